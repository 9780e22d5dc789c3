// Values at other depths, and reductions between two depths.
import { Z } from "../../grid/dimensions.js";
import { type Extent, extentOver } from "../../grid/extent.js";
import type { Interval } from "../../grid/place-limits.js";
import { lengthOf } from "../../grid/slab.js";
import { ColumnReducer, depthOfValue, valueAtDepth, valueOfLayer, type WaterColumn } from "../../place/columns.js";
import type { Statistic } from "../../place/weights.js";
import { load } from "../load.js";
import { type Plan, withExtents } from "../plan.js";
import type { Scope } from "../scope.js";
import { over } from "./aligned.js";
import { columnPlan } from "./column-plan.js";
import type { Vertical } from "./position.js";
import { mappedVertical } from "./vertical.js";

export type LayeredVertical = Vertical & { readonly layers: NonNullable<Vertical["layers"]> };

export function hasLayers(vertical: Vertical | undefined): vertical is LayeredVertical {
  return vertical?.layers !== undefined;
}

/** How the layers of a column give a value: at a depth, or as a statistic between two. THICKNESS is that of its valid values. */
export type DepthMethod = "LIN" | "NRS" | "THICKNESS" | Statistic;

function waterColumn([values, depths, tops, bottoms]: readonly Float64Array[]): WaterColumn {
  return { values, depths, tops, bottoms };
}

/** Where every column has the same depths, only the levels in and beside some limits need to be read. */
export function levelsAround(
  source: Plan,
  vertical: LayeredVertical,
  { lo, hi }: Interval,
  scope: Scope,
  margin = 1,
): Plan | undefined {
  const levels = source.extents[Z] as Extent;
  if (!vertical.isAxis) return source;
  const [tops, bottoms] = [vertical.layers.top, vertical.layers.bottom].map(
    (plan) => load(plan, scope.monitor).values as Float64Array,
  );
  const touches = (k: number): boolean =>
    lo === hi ? tops[k] <= hi && bottoms[k] >= lo : tops[k] < hi && bottoms[k] > lo;
  const inside = [...tops.keys()].filter(touches);
  if (inside.length === 0) return undefined;
  const range = {
    lo: Math.max(levels.lo, levels.lo + inside[0] - margin),
    hi: Math.min(levels.hi, levels.lo + inside[inside.length - 1] + margin),
  };
  return withExtents(source, source.extents.with(Z, extentOver(levels.axis, range)));
}

/** `to` gives the depths of the result's levels, or the tops and bottoms of its layers for a statistic. */
export function movedVertically(
  source: Plan,
  vertical: LayeredVertical,
  to: LayeredVertical,
  method: DepthMethod,
  scope: Scope,
): Plan {
  const { depth, layers } = mappedVertical(vertical, (plan) => over(plan, source.extents)) as LayeredVertical;
  const isAtPoints = method === "LIN" || method === "NRS";
  const targets = isAtPoints ? [to.depth] : [to.layers.top, to.layers.bottom];
  const reducer = new ColumnReducer(lengthOf(source.extents[Z] as Extent));
  function valueAt(column: WaterColumn, top: number, bottom: number): number {
    if (isAtPoints) return (method === "LIN" ? valueAtDepth : valueOfLayer)(column, top);
    const value = reducer.reduce(method === "THICKNESS" ? "AVE" : method, column, top, bottom);
    return method === "THICKNESS" ? reducer.thickness : value;
  }
  const plan = columnPlan(
    `at depth ${method}`,
    [source, depth, layers.top, layers.bottom, ...targets],
    to.depth.extents[Z] as Extent,
    (columns, results) => {
      const [column, tops, bottoms = tops] = [waterColumn(columns), columns[4], columns.at(5)];
      for (let k = 0; k < results.length; k++) results[k] = valueAt(column, tops[k], bottoms[k]);
    },
    scope,
  );
  return { ...plan, provenance: { ...source.provenance, gridName: "" }, positions: source.positions };
}

/** The depth at which each column first has a value, on the one cell of `level`. */
export function locatedVertically(
  source: Plan,
  vertical: LayeredVertical,
  value: number,
  { lo, hi }: Interval,
  level: Extent,
  scope: Scope,
): Plan {
  const plan = columnPlan(
    `depth of ${value} ${lo} ${hi}`,
    [source, vertical.depth],
    level,
    (columns, results) => (results[0] = depthOfValue(waterColumn(columns), value, lo, hi)),
    scope,
  );
  return { ...plan, provenance: { ...source.provenance, gridName: "" }, positions: source.positions };
}
