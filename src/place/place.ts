// Where a grid's values are on the Earth. Each kind of grid has its own Place, and all else is written once:
//
//   Place --weightsAt--> weights for points ---+
//     |                                        +--> combine (weights.ts) --> points, means, sections, new grids
//     +--forEachCell--> overlaps.ts --> weights for areas
import type { Weights } from "./weights.js";

export type PlaceKind = "rectilinear" | "curvilinear" | "mesh" | "scattered";

export type PointRule = "linear" | "nearest";

/** Positions in degrees. */
export interface Points {
  readonly lons: Float64Array;
  readonly lats: Float64Array;
}

/** Takes one polygon of a cell. Its corners are the first `count` points, which the next call may overwrite. */
export type CellVisitor = (cell: number, corners: Points, count: number) => void;

/** The cells of one layer, numbered from 0 in the order in which their values are stored. */
export interface Place {
  readonly kind: PlaceKind;
  readonly size: number;
  /** The middle of each cell. It is NaN where the file gives none. */
  readonly centres: Points;
  /** The usual distance between neighbours, in degrees of arc. */
  readonly spacing: number;
  /** A target for each point. One that is outside the grid has no weights. */
  weightsAt(points: Points, rule: PointRule): Weights;
  /**
   * Visits the cells in order, leaving out those that repeat another. A cell may have several polygons.
   * Scattered points have no cells, and lack this.
   */
  readonly forEachCell?: (visit: CellVisitor) => void;
}

/** West to east, and south to north. `east` is above `west`, by 360 at most. */
export interface LonLatBox {
  readonly west: number;
  readonly east: number;
  readonly south: number;
  readonly north: number;
}

export function emptyPoints(count: number): Points {
  return { lons: new Float64Array(count), lats: new Float64Array(count) };
}

/** All the crossings of some longitudes and latitudes, a row at a time. */
export function latticeOf(lons: Float64Array, lats: Float64Array): Points {
  const points = emptyPoints(lons.length * lats.length);
  lats.forEach((lat, row) => {
    points.lons.set(lons, row * lons.length);
    points.lats.fill(lat, row * lons.length, (row + 1) * lons.length);
  });
  return points;
}

const MOST_SAMPLES = 2000;

/** The median of a size over some cells, from a sample of them. */
export function typicalSize(count: number, sizeOf: (cell: number) => number): number {
  const length = Math.min(count, MOST_SAMPLES);
  // The golden ratio spreads the sample over rows and columns alike.
  const cellOf = (n: number): number => (length === count ? n : Math.floor(((n * 0.6180339887) % 1) * count));
  const sizes = Float64Array.from({ length }, (_, n) => sizeOf(cellOf(n))).filter((size) => size > 0);
  return sizes.sort()[sizes.length >> 1] ?? 1;
}
