// A model's values at the place, depth and time of each row of a collection.
//
// The rows are taken one time step of the model at a time. For each, the model's columns at their positions are
// interpolated, with the depths of those columns, and each row then finds its own depth in its column.
import type { FeatureCoordinate } from "../../datasets/features/collection.js";
import { FerretError } from "../../diagnostics/errors.js";
import { ABSTRACT_AXIS } from "../../grid/axis.js";
import { type Dimension, DIMENSIONS, T, WORLD_LETTERS, X, Y, Z } from "../../grid/dimensions.js";
import { extentOver, NO_EXTENTS, slabOf } from "../../grid/extent.js";
import { hashOf } from "../../grid/hash.js";
import { lengthOf, SINGLE } from "../../grid/slab.js";
import { unitNamed } from "../../grid/units.js";
import type { Numbers } from "../../grid/values.js";
import type { BracketedPoints } from "../../place/brackets.js";
import { depthOfPressure, valueAtDepth, valueOfLayer } from "../../place/columns.js";
import type { PointRule, Points } from "../../place/place.js";
import { readSlab } from "../load.js";
import { type Plan, withExtents } from "../plan.js";
import type { Scope } from "../scope.js";
import { masked } from "./aligned.js";
import { movedHorizontally, pointsTarget } from "./horizontal-move.js";
import { directionsOf, type Horizontal, horizontalOf, ownHorizontal } from "./position.js";
import { noPosition } from "./request.js";
import { hasLayers } from "./vertical-move.js";
import { depthScale, ownVertical, verticalOf } from "./vertical.js";

/** The most rows that are taken at once. */
const BATCH = 20_000;

export interface Observations {
  /** The rows' values of the collection's coordinate in a direction. It is an error if there is none. */
  coordinate(direction: Dimension): { readonly values: Float64Array; readonly scale: FeatureCoordinate["scale"] };
  /** The rows among the source's time steps, if it has several. */
  readonly times?: BracketedPoints;
}

/** Whether a plan's axes alone do not say where its values are. */
export function needsPlace(source: Plan, scope: Scope): boolean {
  return ownHorizontal(source) !== undefined || ownVertical(source, scope) !== undefined;
}

export function checkObservable(source: Plan): Horizontal {
  const horizontal = horizontalOf(source);
  if (!horizontal) throw noPosition(source, [X, Y]);
  const extra = DIMENSIONS.find(
    (d) => d !== Z && d !== T && !horizontal.extents[d] && lengthOf(source.extents[d] ?? SINGLE) > 1,
  );
  if (extra === undefined) return horizontal;
  throw lackingCoordinate(extra);
}

export function lackingCoordinate(direction: Dimension): FerretError {
  const letter = WORLD_LETTERS[direction];
  return new FerretError(
    `regridding: the field varies along ${letter}, and these features have no ${letter} coordinate`,
    {
      details: [`Choose one ${letter} in the field's square brackets.`],
    },
  );
}

function depthsOf(rows: Observations, lats: Float64Array): Float64Array {
  const { values, scale } = rows.coordinate(Z);
  if (unitNamed(scale.units)?.symbol === "dbar") return values.map((pressure, n) => depthOfPressure(pressure, lats[n]));
  return values.map(depthScale(scale.units || "m", scale.positiveDown ?? false)?.toDepth ?? ((depth) => depth));
}

/** The observations of a profile share one position. */
function distinctPlaces({ lons, lats }: Points, rows: readonly number[]): { points: Points; placeOf: number[] } {
  const firsts: number[] = [];
  const placeOf = rows.map((row, n) => {
    if (n === 0 || lons[row] !== lons[rows[n - 1]] || lats[row] !== lats[rows[n - 1]]) firsts.push(row);
    return firsts.length - 1;
  });
  return {
    points: {
      lons: Float64Array.from(firsts, (row) => lons[row]),
      lats: Float64Array.from(firsts, (row) => lats[row]),
    },
    placeOf,
  };
}

/** The rows that need each time step, counted from 0, and how much of it. */
function rowsByStep(
  count: number,
  times: BracketedPoints | undefined,
): Map<number, { rows: number[]; parts: number[] }> {
  const steps = new Map<number, { rows: number[]; parts: number[] }>();
  function add(step: number, row: number, part: number): void {
    if (!(part > 0)) return;
    const needed = steps.get(step) ?? { rows: [], parts: [] };
    steps.set(step, needed);
    needed.rows.push(row);
    needed.parts.push(part);
  }
  for (let row = 0; row < count; row++) {
    add(times?.lower[row] ?? 0, row, 1 - (times?.weight[row] ?? 0));
    if (times) add(times.upper[row], row, times.weight[row]);
  }
  return steps;
}

export function atObservations(given: Plan, observations: Observations, rule: PointRule, scope: Scope): Float64Array {
  const horizontal = checkObservable(given);
  const source = masked(given, horizontal.mask, scope.monitor);
  const all = { lons: observations.coordinate(X).values, lats: observations.coordinate(Y).values };
  const levels = horizontal.extents[Z] ? 1 : lengthOf(source.extents[Z] ?? SINGLE);
  const depths = levels > 1 ? depthsOf(observations, all.lats) : undefined;
  const results = all.lons.map((_, row) => (Number.isNaN(observations.times?.weight[row] ?? 0) ? NaN : 0));

  function sample(step: Plan, rows: readonly number[], parts: readonly number[]): void {
    const { points, placeOf } = distinctPlaces(all, rows);
    const count = points.lons.length;
    const extents = NO_EXTENTS.with(X, extentOver(ABSTRACT_AXIS, { lo: 1, hi: count }));
    const target = pointsTarget(
      horizontal,
      extents,
      `rows ${hashOf("", [points.lons, points.lats])}`,
      () => points,
      rule,
    );
    /** A function for the column at each place. */
    function columnsOf(plan: Plan): (place: number) => Float64Array {
      const varies = directionsOf(horizontal).every((d) => plan.extents[d]);
      const there = varies ? movedHorizontally(plan, horizontal, target, "ITP", scope) : plan;
      const values = readSlab(there, slabOf(there.extents), scope.monitor) as Numbers;
      return (place) => Float64Array.from({ length: levels }, (_, k) => values[varies ? k * count + place : k]);
    }
    const vertical = depths && verticalOf(step, scope);
    if (depths && !hasLayers(vertical)) throw noPosition(given, [Z]);
    const readers = [
      step,
      ...(hasLayers(vertical) ? [vertical.depth, vertical.layers.top, vertical.layers.bottom] : []),
    ].map(columnsOf);
    let columns: Float64Array[] = [];
    rows.forEach((row, n) => {
      if (n === 0 || placeOf[n] !== placeOf[n - 1]) columns = readers.map((read) => read(placeOf[n]));
      const column = { values: columns[0], depths: columns[1], tops: columns[2], bottoms: columns[3] };
      results[row] +=
        parts[n] * (depths ? (rule === "linear" ? valueAtDepth : valueOfLayer)(column, depths[row]) : columns[0][0]);
    });
  }

  for (const [step, { rows, parts }] of rowsByStep(results.length, observations.times)) {
    const times = source.extents[T];
    const one =
      times && observations.times ? extentOver(times.axis, { lo: times.lo + step, hi: times.lo + step }) : times;
    for (let first = 0; first < rows.length; first += BATCH) {
      scope.monitor.poll();
      sample(
        withExtents(source, source.extents.with(T, one)),
        rows.slice(first, first + BATCH),
        parts.slice(first, first + BATCH),
      );
    }
  }
  return results;
}
