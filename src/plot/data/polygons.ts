// The vertices and values of a POLYGON command, which may be lists or tables.
import { invalidCommand, syntaxError } from "../../diagnostics/errors.js";
import type { Monitor } from "../../diagnostics/monitor.js";
import type { Plan } from "../../evaluate/plan.js";
import { type Dimension, dimensionOfLetter, WORLD_LETTERS } from "../../grid/dimensions.js";
import { slabOf } from "../../grid/extent.js";
import { shapeOf, stridesOf } from "../../grid/slab.js";
import type { Numbers } from "../../grid/values.js";
import { BREAK, picked, runsOf } from "../geometry/polyline.js";
import type { PolygonOptions } from "../marks/polygon.js";
import { badDimensions } from "../messages.js";
import { plottedValues, varyingDimensions } from "./plans.js";

/** Vertices with a missing one between polygons, and a value for each polygon. */
export interface Polygons {
  readonly x: Numbers;
  readonly y: Numbers;
  readonly values: Numbers;
  readonly owners?: readonly number[];
}

function mismatch(values: number, polygons: number): Error {
  return invalidCommand(`no. of values (${values}) doesnt match no. of polygons (${polygons})`);
}

/** Vertices in one list. One value serves for all. */
function listedPolygons(x: Numbers, y: Numbers, values: Numbers): Polygons {
  const count = runsOf({ x, y }).length;
  if (values.length === 1 || count === 0) return { x, y, values: new Float64Array(count).fill(values[0]) };
  if (values.length !== count) throw mismatch(values.length, count);
  return { x, y, values };
}

/** The direction along which each polygon's vertices lie: that of /COORD_AX, or the one that the values lack. */
function vertexDimension(plans: readonly Plan[], named: string | undefined, monitor: Monitor): Dimension {
  const both = varyingDimensions(plans[0]);
  const given = both.find((d) => d === dimensionOfLetter(named?.[0] ?? "")?.dimension);
  if (named !== undefined && given === undefined)
    throw syntaxError(
      `/COORD_AX=${named}`,
      `The vertices vary along ${both.map((d) => WORLD_LETTERS[d]).join(" and ")}.`,
    );
  const lacking = both.filter((d) => !plans[2] || !varyingDimensions(plans[2]).includes(d));
  if (given !== undefined || lacking.length === 1) return given ?? lacking[0];
  monitor.note("Ambiguous axes in 2D coordinate arrays");
  monitor.note(`Continuing as /COORD_AX=${WORLD_LETTERS[both[1]]}`);
  return both[1];
}

/**
 * Vertices in a table, with a polygon in each row or column, and missing ones between its rings. One with no valid
 * vertex is left out, with its value.
 */
function tabledPolygons(plan: Plan, along: Dimension, { x, y, values }: Polygons): Polygons {
  const shape = shapeOf(slabOf(plan.extents));
  const strides = stridesOf(shape);
  const [other] = varyingDimensions(plan).filter((d) => d !== along);
  if (values.length !== 1 && values.length !== shape[other]) throw mismatch(values.length, shape[other]);
  const indices: number[] = [];
  const kept: number[] = [];
  const owners: number[] = [];
  for (let polygon = 0; polygon < shape[other]; polygon++) {
    const before = indices.length;
    for (let vertex = 0; vertex < shape[along]; vertex++) {
      const at = polygon * strides[other] + vertex * strides[along];
      if (!Number.isFinite(x[at] + y[at])) continue;
      if (indices.at(-1) !== at - strides[along] || indices.length === before) {
        owners.push(kept.length);
        indices.push(BREAK);
      }
      indices.push(at);
    }
    if (indices.length === before) continue;
    kept.push(values.length === 1 ? 0 : polygon);
  }
  return { x: picked(x, indices), y: picked(y, indices), values: picked(values, kept), owners };
}

/** The points at which marks go, with a value for each. */
function markedPoints(x: Numbers, y: Numbers, values: Numbers): Polygons {
  if (values.length === 1) return { x, y, values: new Float64Array(x.length).fill(values[0]) };
  if (values.length !== x.length) throw mismatch(values.length, x.length);
  return { x, y, values };
}

export function readPolygons(plans: readonly Plan[], options: PolygonOptions, monitor: Monitor): Polygons {
  if (plans.length < 2 || plans.length > 3)
    throw invalidCommand("POLYGON takes x vertices, y vertices and perhaps values");
  const [x, y, values = Float64Array.of(0)] = plans.map((plan) => plottedValues(plan, monitor));
  const [xShape, yShape] = plans.map((plan) => shapeOf(slabOf(plan.extents)).filter((length) => length > 1));
  if (xShape.join() !== yShape.join() || xShape.length > 2)
    throw badDimensions(
      "x and y vertices must be lists or tables of one size",
      `They are ${xShape.join(" by ") || 1} and ${yShape.join(" by ") || 1}.`,
    );
  if (options.shape) return markedPoints(x, y, values);
  if (xShape.length < 2) return listedPolygons(x, y, values);
  return tabledPolygons(plans[0], vertexDimension(plans, options.vertexDirection, monitor), { x, y, values });
}
