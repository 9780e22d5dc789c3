// Sections and profiles against true depth, where a variable's levels are not depths.
import { lazyPlan } from "../../evaluate/place/aligned.js";
import { placeAxis } from "../../evaluate/place/request.js";
import { ownVertical } from "../../evaluate/place/vertical.js";
import { hasLayers, type LayeredVertical } from "../../evaluate/place/vertical-move.js";
import { keyOf, type Plan } from "../../evaluate/plan.js";
import { spacingOf } from "../../grid/axis.js";
import { Z } from "../../grid/dimensions.js";
import { edgesOf } from "../../grid/cells.js";
import { type Extent, wholeAxis } from "../../grid/extent.js";
import type { Interval } from "../../grid/place-limits.js";
import type { Numbers } from "../../grid/values.js";
import { openedRange } from "../axes/fit.js";
import { rangeOf } from "../axes/ticks.js";
import { hexColour } from "../colour/colour.js";
import type { PolygonLayer } from "../layers.js";
import { extremesOf } from "../round-numbers.js";
import type { PlotScope } from "../stores.js";
import type { Plane } from "./plane.js";
import { plottedValues, varyingDimensions } from "./plans.js";
import { askedRange } from "./window.js";

const FLOOR_GREY = hexColour("a0a0a0");

/**
 * The depths of a result that has several levels and was asked for by true position, as `temp[lat=30n]` is.
 * `temp[j=10]` stays on its own axes.
 */
export function trueVertical(plan: Plan, scope: PlotScope): LayeredVertical | undefined {
  const isPlaced = plan.positions?.some(({ isMade, limits }) => isMade ?? limits);
  const vertical = isPlaced && varyingDimensions(plan).includes(Z) ? ownVertical(plan, scope) : undefined;
  return hasLayers(vertical) && !vertical.isAxis ? vertical : undefined;
}

/** From the top of the highest layer to the bottom of the lowest. */
export function depthRange({ layers }: LayeredVertical, { monitor }: PlotScope): Interval {
  const extremes = extremesOf(plottedValues(layers.top, monitor), plottedValues(layers.bottom, monitor));
  const [lo, hi] = extremes.least > extremes.greatest ? [0, 1] : openedRange(extremes);
  // A sea surface a little off its level of rest starts the axis at zero.
  return { lo: Math.abs(lo) < hi / 100 ? 0 : lo, hi };
}

/** A profile on an axis of its own depths, within those that were asked for. Any other line stays as it is. */
export function onTrueDepths(plan: Plan, scope: PlotScope): Plan {
  const vertical = trueVertical(plan, scope);
  if (!vertical) return plan;
  const [values, depths, tops, bottoms] = [plan, vertical.depth, vertical.layers.top, vertical.layers.bottom].map(
    (each) => plottedValues(each, scope.monitor),
  );
  const { lo, hi } = askedRange(plan, Z) ?? { lo: -Infinity, hi: Infinity };
  const levels = [...depths.keys()]
    .filter((k) => tops[k] < hi && bottoms[k] > lo)
    .sort((a, b) => depths[a] - depths[b])
    .filter((k, n, sorted) => depths[k] !== depths[sorted[n - 1]]);
  if (levels.length === 0) return plan;
  const edges = [...levels.map((k) => tops[k]), bottoms[levels[levels.length - 1]]];
  const spacing = spacingOf(
    levels.map((k) => depths[k]),
    edges,
  );
  const extents = plan.extents.with(Z, wholeAxis(placeAxis(Z, spacing, vertical.units)));
  const profile = (): Numbers => Float64Array.from(levels, (k) => values[k]);
  return lazyPlan(keyOf("profile", plan.key), extents, profile, plan.provenance);
}

/** The ground under each column of a section, to the foot of the plot. */
export function floorLayer(floor: Plan, section: Plan, { along, ...axes }: Plane, scope: PlotScope): PolygonLayer {
  const isUpright = along[1] === Z;
  const columns = section.extents[along[isUpright ? 0 : 1]] as Extent;
  const edges = edgesOf(columns.axis, columns);
  const depths: Numbers = plottedValues(floor, scope.monitor);
  const foot = Math.max(rangeOf(isUpright ? axes.vertical : axes.horizontal)[1], extremesOf(depths).greatest);
  const across: number[] = [edges[0]];
  const down: number[] = [foot];
  for (let n = 0; n + 1 < edges.length; n++) {
    // At one place, the floor is the same at all times.
    const depth = depths[depths.length > 1 ? n : 0];
    across.push(edges[n], edges[n + 1]);
    down.push(...Array<number>(2).fill(Number.isNaN(depth) ? foot : depth));
  }
  const [x, y] = [Float64Array.from([...across, edges[edges.length - 1]]), Float64Array.from([...down, foot])];
  const colouring = { values: Float64Array.of(0), scale: { boundaries: [-1, 1], colours: [FLOOR_GREY] } };
  return { kind: "polygons", ...(isUpright ? { x, y } : { x: y, y: x }), colouring };
}
