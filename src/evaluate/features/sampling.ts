// Samples a gridded field at the places and times of a collection.
import { type FeatureCoordinate, ownersOf } from "../../datasets/features/collection.js";
import { rowsBetween, valuesAt } from "../../datasets/features/rows.js";
import { FerretError } from "../../diagnostics/errors.js";
import type { Monitor } from "../../diagnostics/monitor.js";
import { type Dimension, DIMENSIONS, T } from "../../grid/dimensions.js";
import { type Extent, slabOf } from "../../grid/extent.js";
import { lengthOf, shapeOf, sizeOf, type Slab, stridesOf } from "../../grid/slab.js";
import { missingValues, type Numbers } from "../../grid/values.js";
import { type BracketedPoints, type BracketRule, bracketsOn } from "../../place/brackets.js";
import { checkCalendars, converter } from "../../transforms/regrid/geometry.js";
import { LIN } from "../../transforms/regrid/point-methods.js";
import { checkBounded, readSlab } from "../load.js";
import {
  atObservations,
  checkObservable,
  lackingCoordinate,
  needsPlace,
  type Observations,
} from "../place/observations.js";
import { extentsKey, keyOf, NOWHERE_WHOLE, type Plan } from "../plan.js";
import type { Scope } from "../scope.js";
import { tierExtents } from "./feature-plan.js";
import type { FeatureTier } from "./variables.js";

/** The most values of the field that are read at once. */
const LARGEST_BOX = 1 << 20;

interface Sampled extends BracketedPoints {
  readonly dimension: Dimension;
}

function coordinateFor({ dataset, tier }: FeatureTier, dimension: Dimension): FeatureCoordinate {
  const coordinate = dataset.features.coordinates.at(dimension);
  if (coordinate && coordinate.tier.level <= tier.level) return coordinate;
  throw lackingCoordinate(dimension);
}

/** How to find rows along one axis of the field. */
function locator(
  extent: Extent,
  dimension: Dimension,
  place: FeatureTier,
  rule: BracketRule,
): (rows: Int32Array) => Sampled {
  const { dataset, tier } = place;
  const coordinate = coordinateFor(place, dimension);
  checkCalendars(extent.axis, coordinate.scale, LIN);
  const convert = converter(coordinate.scale, extent.axis);
  const sense = extent.axis.positiveDown && !coordinate.scale.positiveDown ? -1 : 1;
  return (rows) => {
    const own = valuesAt(coordinate.values, ownersOf(dataset.features, rows, tier, coordinate.tier));
    return {
      dimension,
      ...bracketsOn(
        extent,
        own.map((value) => sense * convert(value)),
        rule,
      ),
    };
  };
}

/** The part of the field around some points. */
function boxAround(field: Slab, directions: readonly Sampled[], points: Int32Array): Slab {
  return directions.reduce((box, { dimension, lower, upper, weight }) => {
    let [least, greatest] = [Infinity, -Infinity];
    for (const n of points) {
      if (weight[n] < 1) [least, greatest] = [Math.min(least, lower[n]), Math.max(greatest, lower[n])];
      if (weight[n] > 0) [least, greatest] = [Math.min(least, upper[n]), Math.max(greatest, upper[n])];
    }
    return box.with(dimension, { lo: field[dimension].lo + least, hi: field[dimension].lo + greatest });
  }, field);
}

function sampleInto(
  results: Float64Array,
  source: Plan,
  directions: readonly Sampled[],
  points: Int32Array,
  monitor: Monitor,
): void {
  const field = slabOf(source.extents);
  const box = boxAround(field, directions, points);
  monitor.poll();
  if (sizeOf(box) > LARGEST_BOX && points.length > 1) {
    const half = points.length >> 1;
    for (const part of [points.subarray(0, half), points.subarray(half)])
      sampleInto(results, source, directions, part, monitor);
    return;
  }
  const [values, strides] = [readSlab(source, box, monitor) as Numbers, stridesOf(shapeOf(box))];
  function blend(n: number, depth: number, at: number): number {
    if (depth === directions.length) return values[at];
    const { dimension, lower, upper, weight } = directions[depth];
    const [origin, stride] = [box[dimension].lo - field[dimension].lo, strides[dimension]];
    const below = weight[n] < 1 ? (1 - weight[n]) * blend(n, depth + 1, at + (lower[n] - origin) * stride) : 0;
    return weight[n] > 0 ? below + weight[n] * blend(n, depth + 1, at + (upper[n] - origin) * stride) : below;
  }
  for (const n of points) results[n] = blend(n, 0, 0);
}

/** A value for every row of the tier. Where the field has one point in a direction, that serves everywhere. */
export function sampledPlan(source: Plan, place: FeatureTier, rule: BracketRule, scope: Scope): Plan {
  const { cache, monitor } = scope;
  if (source.type === "string") throw new FerretError("regridding: strings cannot be sampled at features");
  checkBounded(source.extents);
  const { dataset, tier } = place;
  const isPlaced = needsPlace(source, scope);
  if (isPlaced) checkObservable(source);
  const locators = DIMENSIONS.flatMap((d) => {
    const extent = source.extents[d];
    return extent && lengthOf(extent) > 1 && (!isPlaced || d === T) ? [locator(extent, d, place, rule)] : [];
  });
  const key = keyOf(rule, tier.axis.id, dataset.features.version, source.key, extentsKey(source.extents));
  function compute({ [tier.axis.direction]: { lo, hi } }: Slab): Float64Array {
    const rows = rowsBetween(lo - 1, hi);
    const directions = locators.map((locate) => locate(rows));
    function coordinate(dimension: Dimension): ReturnType<Observations["coordinate"]> {
      const { values, tier: own, scale } = coordinateFor(place, dimension);
      return { values: valuesAt(values, ownersOf(dataset.features, rows, tier, own)), scale };
    }
    if (isPlaced)
      return atObservations(
        source,
        { coordinate, times: directions.at(0) },
        rule === "linear" ? rule : "nearest",
        scope,
      );
    const inside = rowsBetween(0, rows.length).filter((n) =>
      directions.every(({ weight }) => !Number.isNaN(weight[n])),
    );
    const results = missingValues("number", rows.length);
    if (inside.length > 0) sampleInto(results, source, directions, inside, monitor);
    return results;
  }
  return {
    extents: tierExtents(tier),
    type: "number",
    provenance: { ...source.provenance, gridName: "" },
    key,
    whole: NOWHERE_WHOLE,
    read: (slab) => cache.read(key, slab, () => compute(slab)),
  };
}
