// One feature as a line of values on an axis of its own, to which the ordinary transforms and regridding apply.
import type { FeatureCollection, FeatureCoordinate } from "../../datasets/features/collection.js";
import { rowsWithin, slabAlong, valuesAt } from "../../datasets/features/rows.js";
import type { Monitor } from "../../diagnostics/monitor.js";
import { type Axis, makeAxis, midpointEdges, regularSpacing, type Spacing } from "../../grid/axis.js";
import { type Dimension, X, Y } from "../../grid/dimensions.js";
import { NO_EXTENTS, wholeAxis } from "../../grid/extent.js";
import { reframe, typeOf, type Values } from "../../grid/values.js";
import { arcBetween } from "../../place/sphere.js";
import { ResultCache } from "../cache.js";
import { readSlab } from "../load.js";
import { NOWHERE_WHOLE, type Plan } from "../plan.js";
import { provenanceOf } from "../provenance.js";
import type { Scope } from "../scope.js";
import type { FeatureView } from "./feature-plan.js";

/** Some observations of one feature, and the axis that they make in that order. */
export interface FeatureLine {
  readonly rows: Int32Array;
  readonly axis: Axis;
}

/** Where the observations lie along their features. */
export interface LineCoordinates {
  readonly scale: Axis;
  /** For one feature's observations, from `first` up to `end`. */
  positions(first: number, end: number): Float64Array;
  /** The size of each one's cell, given the steps between them. */
  cellSize(before: number, after: number): number;
}

/** In metres. Ferret measures tracks on a slightly larger sphere than grids. */
const EARTH_RADIUS = 6_371_200;

/** Metres along the track. Ferret gives each observation the leg that leads to it. */
function trackRuler({ coordinates }: FeatureCollection): LineCoordinates {
  const [east, north] = [X, Y].map((d) => coordinates[d] as FeatureCoordinate);
  const [longitudes, latitudes] = [east.values, north.values];
  function positions(first: number, end: number): Float64Array {
    const distances = new Float64Array(end - first).fill(NaN);
    for (let row = first, last = -1; row < end; row++) {
      if (Number.isNaN(longitudes[row] + latitudes[row])) continue;
      const leg = arcBetween(longitudes[last], latitudes[last], longitudes[row], latitudes[row]);
      distances[row - first] = last < 0 ? 0 : distances[last - first] + EARTH_RADIUS * leg;
      last = row;
    }
    return distances;
  }
  return { scale: makeAxis({ ...east.scale, units: "m" }), positions, cellSize: (before) => before };
}

export function rulerAlong(collection: FeatureCollection, direction: Dimension): LineCoordinates {
  if (direction === X) return trackRuler(collection);
  const coordinate = collection.coordinates[direction] as FeatureCoordinate;
  const values = coordinate.values;
  return {
    scale: coordinate.scale,
    positions: (first, end) => values.subarray(first, end),
    cellSize: (before, after) => (before + after) / 2,
  };
}

/** In increasing order of position, without observations that have none or that repeat one. */
export function sortedLine(ruler: LineCoordinates, rows: Int32Array, first: number, end: number): FeatureLine {
  const positions = ruler.positions(first, end);
  const at = (row: number): number => positions[row - first];
  const sorted = rows.filter((row) => !Number.isNaN(at(row))).sort((a, b) => at(a) - at(b) || a - b);
  const distinct = sorted.filter((row, n) => n === 0 || at(row) > at(sorted[n - 1]));
  const coordinates = valuesAt(positions, distinct, first);
  const edges = distinct.length > 1 ? midpointEdges(coordinates) : Float64Array.of(coordinates[0], coordinates[0]);
  const spacing: Spacing = { regular: false, size: distinct.length, coordinates, edges };
  return { rows: distinct, axis: makeAxis({ ...ruler.scale, spacing }) };
}

/** A step is from the last observation that has a position. The first and the last have only one, which serves twice. */
function cellSizes(ruler: LineCoordinates, positions: Float64Array): Float64Array {
  const sizes = new Float64Array(positions.length);
  let [last, before] = [-1, NaN];
  for (let n = 0; n < positions.length; n++) {
    if (Number.isNaN(positions[n])) continue;
    const step = last < 0 ? NaN : Math.abs(positions[n] - positions[last]);
    if (last >= 0) sizes[last] = ruler.cellSize(Number.isNaN(before) ? step : before, step);
    last = n;
    before = step;
  }
  if (before >= 0) sizes[last] = before;
  return sizes;
}

/**
 * In the file's order, with the cells laid end to end, so that a cast may go down and up again.
 * With `evenIfFlat`, observations that are all in one place count the same.
 */
export function storedLine(
  ruler: LineCoordinates,
  rows: Int32Array,
  first: number,
  end: number,
  evenIfFlat: boolean,
): FeatureLine {
  const positions = ruler.positions(first, end);
  const sizes = valuesAt(cellSizes(ruler, positions), rows, first);
  const [coordinates, edges] = [new Float64Array(rows.length), new Float64Array(rows.length + 1)];
  for (let n = 0; n < rows.length; n++) {
    edges[n + 1] = edges[n] + sizes[n];
    coordinates[n] =
      n === 0 ? 0 : coordinates[n - 1] + (Math.abs(positions[rows[n] - first] - positions[rows[n - 1] - first]) || 0);
  }
  const isFlat = evenIfFlat && edges[rows.length] === 0;
  const spacing: Spacing = isFlat
    ? regularSpacing(1, 1, rows.length)
    : { regular: false, size: rows.length, coordinates, edges };
  return { rows, axis: makeAxis({ ...ruler.scale, spacing }) };
}

/**
 * In the file's order, each at its own coordinate even where a cast doubles back. A gap is then filled from the
 * observations stored on either side of it, on the line through their depths and values.
 */
export function unsortedLine(ruler: LineCoordinates, rows: Int32Array, first: number, end: number): FeatureLine {
  const { axis } = storedLine(ruler, rows, first, end, true);
  if (axis.spacing.regular) return { rows, axis };
  const coordinates = valuesAt(ruler.positions(first, end), rows, first);
  return { rows, axis: makeAxis({ ...axis, spacing: { ...axis.spacing, coordinates } }) };
}

/** `first` is the row of the first of the values. */
export function linePlanOf({ rows, axis }: FeatureLine, values: Values, first: number): Plan {
  const own = valuesAt(values, rows, first);
  const stored = slabAlong(axis.direction, { lo: 1, hi: rows.length });
  return {
    extents: NO_EXTENTS.with(axis.direction, wholeAxis(axis)),
    type: typeOf(values),
    provenance: provenanceOf("expression"),
    key: "line",
    whole: NOWHERE_WHOLE,
    read: (slab) => reframe(own, stored, slab),
  };
}

/** Lines share one key, so nothing that is worked out on them may be kept. */
export function forgetful(scope: Scope): Scope {
  const cache = new ResultCache();
  cache.resize(0);
  return { ...scope, cache };
}

/** About how many observations are read at a time. */
const BATCH_SIZE = 1 << 18;

/** Visits the features from `from` to `to`, counted from 0, that have selected observations. */
export function forEachFeature(
  { all, dataset, selection }: FeatureView,
  from: number,
  to: number,
  monitor: Monitor,
  visit: (feature: number, selected: Int32Array, values: Values, first: number) => void,
): void {
  const { starts } = dataset.features;
  let batch: { values: Values; first: number; end: number } | undefined;
  for (let feature = from; feature <= to; feature++) {
    const selected = rowsWithin(selection.rows, starts[feature], starts[feature + 1]);
    if (selected.length === 0) continue;
    monitor.poll();
    if (!batch || starts[feature + 1] > batch.end) {
      const first = starts[feature];
      const end = Math.max(starts[feature + 1], Math.min(starts[to + 1], first + BATCH_SIZE));
      batch = {
        first,
        end,
        values: readSlab(all, slabAlong(selection.tier.axis.direction, { lo: first + 1, hi: end }), monitor),
      };
    }
    visit(feature, selected, batch.values, batch.first);
  }
}
