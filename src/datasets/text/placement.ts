// How a run of values in a file's order lies on a grid.
import { type Grid, makeAxis, regularSpacing } from "../../grid/axis.js";
import { type Dimension, DIMENSIONS, X } from "../../grid/dimensions.js";
import { forEachLine, type Range, shapeOf, type Slab, stridesOf } from "../../grid/slab.js";
import type { ReadOptions } from "./column.js";

/** The grid of a file that was given none: 1, 2, 3 ... along X, and along Y too if there are two lengths. */
export function countingGrid(...lengths: number[]): Grid {
  const axes = DIMENSIONS.map((direction) =>
    direction < lengths.length
      ? makeAxis({ name: "", direction, spacing: regularSpacing(1, 1, lengths[direction]) })
      : undefined,
  );
  return { name: "", axes };
}

export function shapeOfGrid({ axes }: Grid): number[] {
  return axes.map((axis) => axis?.size ?? 1);
}

export function sizeOfGrid(grid: Grid): number {
  return shapeOfGrid(grid).reduce((size, length) => size * length, 1);
}

/** All six directions, fastest first: those that /ORDER names, then the rest. */
export function fullOrder({ order = [] }: ReadOptions): Dimension[] {
  return [...new Set([...order.filter((each) => each !== "V"), ...DIMENSIONS])];
}

/** The step through the file's values for one index in each direction. */
export function fileStrides(grid: Grid, order: readonly Dimension[]): number[] {
  const shape = shapeOfGrid(grid);
  const strides = shape.map(() => 0);
  let stride = 1;
  for (const d of order) {
    strides[d] = stride;
    stride *= shape[d];
  }
  return strides;
}

/** As in Ferret, a short file cuts the grid's last axis to the layers that it fills, or to one. Nothing if not short. */
export function rangesFilled(grid: Grid, order: readonly Dimension[], count: number): Range[] | undefined {
  const lacking = sizeOfGrid(grid) - count;
  if (lacking <= 0) return undefined;
  const last = grid.axes.findLastIndex((axis) => axis !== undefined);
  const unfilled = Math.ceil(lacking / fileStrides(grid, order)[last]);
  return shapeOfGrid(grid).map((length, d) => ({ lo: 1, hi: d === last ? Math.max(1, length - unfilled) : length }));
}

/** A line of a slab: `length` values, from `from` by `fromStep` in the file, and from `to` by `toStep` in memory. */
export interface CopyRun {
  readonly from: number;
  readonly fromStep: number;
  readonly to: number;
  readonly toStep: number;
  readonly length: number;
}

/** Visits a slab in lines along the direction in which its values are closest in the file. */
export function forEachRun(slab: Slab, strides: readonly number[], visit: (run: CopyRun) => void): void {
  const shape = shapeOf(slab);
  const [along = X] = DIMENSIONS.filter((d) => shape[d] > 1).sort((a, b) => strides[a] - strides[b]);
  const first = slab.reduce((offset, { lo }, d) => offset + (lo - 1) * strides[d], 0);
  const targetStrides = stridesOf(shape);
  const [fromStep, toStep, length] = [strides[along], targetStrides[along], shape[along]];
  forEachLine(shape, along, [strides, targetStrides], ([from, to]) =>
    visit({ from: first + from, fromStep, to, toStep, length }),
  );
}
