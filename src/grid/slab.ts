import { type Dimension, DIMENSIONS } from "./dimensions.js";

/** A run of indices, both ends included. */
export interface Range {
  readonly lo: number;
  readonly hi: number;
}

/** A box of indices: six ranges, X to F. A direction that a variable lacks has the range 1:1. */
export type Slab = readonly Range[];

export const SINGLE: Range = { lo: 1, hi: 1 };
export const EVERYWHERE: Range = { lo: -Infinity, hi: Infinity };

export function lengthOf({ lo, hi }: Range): number {
  return hi - lo + 1;
}

export function overlap(a: Range, b: Range): Range | undefined {
  const [lo, hi] = [Math.max(a.lo, b.lo), Math.min(a.hi, b.hi)];
  return lo <= hi ? { lo, hi } : undefined;
}

export function shapeOf(slab: Slab): number[] {
  return slab.map(lengthOf);
}

export function sizeOf(slab: Slab): number {
  let size = 1;
  for (const range of slab) size *= lengthOf(range);
  return size;
}

/** The step through an array, X fastest, for one index in each direction. It is 0 where there is one point. */
export function stridesOf(shape: readonly number[]): number[] {
  let stride = 1;
  return shape.map((length) => {
    const step = length === 1 ? 0 : stride;
    stride *= length;
    return step;
  });
}

export function withRange(slab: Slab, dimension: Dimension, range: Range): Slab {
  return slab.with(dimension, range);
}

export function contains(outer: Slab, inner: Slab): boolean {
  return outer.every((range, d) => range.lo <= inner[d].lo && inner[d].hi <= range.hi);
}

export function slabKey(slab: Slab): string {
  return slab.map(({ lo, hi }) => `${lo}:${hi}`).join();
}

/** An array seen along one direction: `outer` blocks, each of `length` runs of `inner` adjacent values. */
export function layoutAlong(
  shape: readonly number[],
  dimension: Dimension,
): { inner: number; length: number; outer: number } {
  const product = (lengths: readonly number[]): number => lengths.reduce((a, b) => a * b, 1);
  return {
    inner: product(shape.slice(0, dimension)),
    length: shape[dimension],
    outer: product(shape.slice(dimension + 1)),
  };
}

/**
 * Visits each position of a shape except along `along`, in storage order, so the caller handles a line at a time.
 * `offsets` has an entry for each set of strides, and is reused between calls.
 */
export function forEachLine(
  shape: readonly number[],
  along: Dimension,
  strides: readonly (readonly number[])[],
  visit: (offsets: readonly number[], position: readonly number[]) => void,
): void {
  const moving = DIMENSIONS.filter((d) => d !== along && shape[d] > 1);
  const position = [0, 0, 0, 0, 0, 0];
  const offsets = strides.map(() => 0);
  for (;;) {
    visit(offsets, position);
    let level = 0;
    for (; level < moving.length; level++) {
      const d = moving[level];
      const steps = ++position[d] < shape[d] ? 1 : 1 - shape[d];
      for (let i = 0; i < offsets.length; i++) offsets[i] += steps * strides[i][d];
      if (steps === 1) break;
      position[d] = 0;
    }
    if (level === moving.length) return;
  }
}

/** Makes one direction of the first ones, as far as every array runs straight through them or stands still. */
export function mergedShape(
  shape: readonly number[],
  along: Dimension,
  strides: readonly (readonly number[])[],
): number[] {
  const merged = [...shape];
  for (let d = along + 1; d < shape.length; d++) {
    if (shape[d] > 1 && strides.some((steps) => steps[d] !== steps[along] * merged[along])) break;
    merged[along] *= shape[d];
    merged[d] = 1;
  }
  return merged;
}

/** The first direction with more than one point, along which values are adjacent. */
export function fastestDimension(shape: readonly number[]): Dimension {
  return DIMENSIONS.find((d) => shape[d] > 1) ?? 0;
}

/**
 * Cuts a slab into pieces of about `target` values, in storage order. Directions marked in `whole` are not cut.
 */
export function chunksOf(slab: Slab, target: number, whole: readonly boolean[] = []): Slab[] {
  const shape = shapeOf(slab);
  let size = shape.reduce((product, length, d) => (whole[d] ? product * length : product), 1);
  let chunks: Slab[] = [slab];
  for (const d of DIMENSIONS) {
    if (whole[d]) continue;
    const step = Math.max(1, Math.min(shape[d], Math.floor(target / size)));
    size = step < shape[d] ? Infinity : size * step;
    if (step === shape[d]) continue;
    const pieces: Slab[] = [];
    for (let lo = slab[d].lo; lo <= slab[d].hi; lo += step) {
      const range = { lo, hi: Math.min(slab[d].hi, lo + step - 1) };
      for (const chunk of chunks) pieces.push(withRange(chunk, d, range));
    }
    chunks = pieces;
  }
  return chunks;
}
