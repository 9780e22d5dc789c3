// A curvilinear grid: points in rows and columns, each with its own longitude and latitude.
//
//   p + width --- p + width + 1      Points are numbered along the rows. A cell is named by its first
//       |    cell p    |             corner, p, and a place in it has a bilinear weight for each corner.
//       p ---------- p + 1           On a global grid the last column's cells end at the first column.
//
// Two indexes are built on first use: one of the points, to find the nearest, and one of the cells' boxes.
import Flatbush from "flatbush";
import { X, Y } from "../grid/dimensions.js";
import type { NumberField } from "../grid/field.js";
import { columnsOf, type MeshColumns } from "./mesh-seam.js";
import { intoPeriod } from "./periods.js";
import { arcBetween, boxOfCorners, seenFrom, SphereIndex, unitVector } from "./sphere.js";

/** A place in a cell: its four corners, and their bilinear weights. */
export interface MeshStencil {
  readonly points: readonly number[];
  readonly weights: readonly number[];
}

/** A field's first XY layer as `width` by `height` values, repeating a direction that it lacks. */
export function sheetOf({ values, strides }: NumberField, width: number, height: number): Float64Array {
  const sheet = new Float64Array(width * height);
  for (let j = 0; j < height; j++) {
    for (let i = 0; i < width; i++) sheet[j * width + i] = values[i * strides[X] + j * strides[Y]];
  }
  return sheet;
}

/** Where the origin lies in a quadrilateral, as fractions along its two sides, by Newton's method. */
function fractionsIn([x0, x1, x2, x3]: number[], [y0, y1, y2, y3]: number[]): [number, number] | undefined {
  const [twistX, twistY] = [x0 - x1 - x2 + x3, y0 - y1 - y2 + y3];
  let [s, t] = [0.5, 0.5];
  for (let step = 0; step < 40; step++) {
    const [xs, ys] = [x1 - x0 + twistX * t, y1 - y0 + twistY * t];
    const [xt, yt] = [x2 - x0 + twistX * s, y2 - y0 + twistY * s];
    const [x, y] = [x0 + xs * s + (x2 - x0) * t, y0 + ys * s + (y2 - y0) * t];
    const determinant = xs * yt - xt * ys;
    const [ds, dt] =
      determinant === 0 && x === 0 && y === 0
        ? [0, 0]
        : [(x * yt - y * xt) / determinant, (y * xs - x * ys) / determinant];
    [s, t] = [s - ds, t - dt];
    if (Math.abs(ds) + Math.abs(dt) > 1e-9) continue;
    const snap = (fraction: number): number =>
      Math.abs(fraction - Math.round(fraction)) < 1e-7 ? Math.round(fraction) : fraction;
    const fractions: [number, number] = [snap(s), snap(t)];
    return fractions.every((fraction) => fraction >= 0 && fraction <= 1) ? fractions : undefined;
  }
  return undefined;
}

export class Mesh {
  readonly width: number;
  readonly height: number;
  readonly lons: Float64Array;
  readonly lats: Float64Array;
  /** Degrees for one unit of the coordinates. Those that cannot be degrees are shrunk to a nearly flat patch. */
  readonly scale: number;
  private readonly columns: MeshColumns;
  private pointIndex?: SphereIndex;
  private cellIndex?: { readonly tree?: Flatbush; readonly cells: readonly number[] };
  private widestStep?: number;

  constructor(lon: NumberField, lat: NumberField, mayBeDegrees = true) {
    [this.width, this.height] = [X, Y].map((d) => Math.max(lon.shape[d], lat.shape[d]));
    const [lons, lats] = [lon, lat].map((field) => sheetOf(field, this.width, this.height));
    const largest = (values: Float64Array): number =>
      values.reduce((most, value) => Math.max(most, Math.abs(value) || 0), 0);
    this.scale = mayBeDegrees && largest(lats) <= 90.001 ? 1 : 0.01 / Math.max(largest(lons), largest(lats));
    [this.lons, this.lats] = [lons, lats].map((values) => values.map((value) => value * this.scale));
    this.columns = columnsOf(this.width, this.height, (a, b) => this.arc(a, b));
  }

  /** Whether a point is in a column that repeats another across the seam. Such a point is never used. */
  isRepeat(point: number): boolean {
    const column = (point % this.width) - this.columns.first;
    return column < 0 || column >= this.columns.count;
  }

  /** The next point in a row (step 1) or the previous (step -1), across the seam too. It is -1 past the row's end. */
  beside(point: number, step: 1 | -1): number {
    const { first, count, isCyclic } = this.columns;
    const column = (point % this.width) - first + step;
    if (column >= 0 && column < count) return point + step;
    return isCyclic ? point + step - step * count : -1;
  }

  get isCyclic(): boolean {
    return this.columns.isCyclic;
  }

  /** The point at a column that may be past either end of its row. It is -1 there, unless the rows go round. */
  pointAt(column: number, row: number): number {
    const { first, count, isCyclic } = this.columns;
    if (isCyclic) return row * this.width + intoPeriod(column, first, count);
    return column >= 0 && column < this.width ? row * this.width + column : -1;
  }

  get index(): SphereIndex {
    return (this.pointIndex ??= this.indexFrom(0));
  }

  /** An index of the points from `start` on, which it counts from 0. */
  indexFrom(start: number): SphereIndex {
    const distinct = this.lons.subarray(start).map((lon, n) => (this.isRepeat(start + n) ? NaN : lon));
    return new SphereIndex(distinct, this.lats.subarray(start));
  }

  /** The nearest point, or -1 if the place is farther from it than its own neighbours are. */
  nearestPoint(x: number, y: number): number {
    this.widestStep ??= this.lons.reduce((widest, _, point) => Math.max(widest, this.stepAround(point)), 0);
    const [found] = this.index.nearest(x * this.scale, y * this.scale, 1, this.widestStep);
    if (!found) return -1;
    return found.distance <= this.stepAround(found.point) || this.stencilAt(x, y) ? found.point : -1;
  }

  /** The corners of the cell that starts at a point. From the last column it runs on to the first. */
  cornersOf(point: number): number[] {
    const next = this.beside(point, 1);
    return [point, next, point + this.width, next + this.width];
  }

  /** The cell that holds a place, if any does. */
  stencilAt(x: number, y: number): MeshStencil | undefined {
    const { tree, cells } = (this.cellIndex ??= this.indexCells());
    const [lon, lat] = [intoPeriod(x * this.scale, 0, 360), y * this.scale];
    if (!tree || Number.isNaN(lon + lat)) return undefined;
    for (const entry of [...tree.search(lon, lat, lon, lat), ...tree.search(lon + 360, lat, lon + 360, lat)]) {
      const points = this.cornersOf(cells[entry]);
      const fractions = fractionsIn(...seenFrom(lon, lat, this, points));
      if (!fractions) continue;
      const [s, t] = fractions;
      return { points, weights: [(1 - s) * (1 - t), s * (1 - t), (1 - s) * t, s * t] };
    }
    return undefined;
  }

  /** The area of a point's own cell, in square radians, from the steps to its neighbours on either side. */
  areaAround(point: number): number {
    const [below, above] = [point - this.width, point + this.width];
    const a = this.stepThrough(this.beside(point, -1), point, this.beside(point, 1));
    const b = this.stepThrough(below, point, above);
    const inward = this.isPlaced(below) ? below : above;
    // The cells of a row on a pole are triangles, half as high and half as wide at the base as those of the next row.
    if (this.isOnPole(point) && Math.hypot(...a) < 1e-6 * Math.hypot(...b) && !this.isOnPole(inward))
      return this.areaAround(inward) / 8;
    return Math.hypot(a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]);
  }

  private isOnPole(point: number): boolean {
    return Math.abs(this.lats[point]) > 90 - 1e-6;
  }

  private isPlaced(point: number): boolean {
    return Number.isFinite(this.lons[point] + this.lats[point]);
  }

  /** One step along a row or a column, as a vector in space: centred, or one-sided where a neighbour is lacking. */
  private stepThrough(before: number, point: number, after: number): number[] {
    const ends = [before, after].map((each) => (this.isPlaced(each) ? each : point));
    const steps = ends.filter((each) => each !== point).length;
    const [from, to] = ends.map((each) => unitVector(this.lons[each], this.lats[each]));
    return to.map((value, axis) => (value - from[axis]) / steps);
  }

  arc(a: number, b: number): number {
    return arcBetween(this.lons[a], this.lats[a], this.lons[b], this.lats[b]);
  }

  /** The distance from a point to the farther of the next points in its row and its column. */
  stepAround(point: number): number {
    const inRow = this.beside(point, 1) < 0 ? point - 1 : this.beside(point, 1);
    const inColumn = point + this.width < this.lons.length ? point + this.width : point - this.width;
    return Math.max((this.width > 1 && this.arc(point, inRow)) || 0, this.arc(point, inColumn) || 0);
  }

  private indexCells(): { tree?: Flatbush; cells: number[] } {
    const cells: number[] = [];
    for (let cell = 0; cell + this.width < this.lons.length; cell++) {
      if (!this.isRepeat(cell) && this.cornersOf(cell).every((point) => this.isPlaced(point))) cells.push(cell);
    }
    if (cells.length === 0) return { cells };
    const tree = new Flatbush(cells.length);
    for (const cell of cells) tree.add(...boxOfCorners(this, this.cornersOf(cell)));
    tree.finish();
    return { tree, cells };
  }
}
