// Regridding that takes each destination point from one source point, or from between two.
import type { Axis } from "../../grid/axis.js";
import { cellAt, cellSize, coordinate } from "../../grid/cells.js";
import { doublesToFill, type Scratch } from "../../grid/scratch.js";
import { lengthOf, type Range } from "../../grid/slab.js";
import type { Numbers, Values } from "../../grid/values.js";
import { kernelsAt, kernelsFor, staged, zeroIntegers } from "../../wasm/heap.js";

/** Where each destination point lies among the source's points. */
export interface Stencil {
  /** The source index at or below it. NaN where the result is missing. */
  readonly below: Float64Array;
  /** The part of the way from there to the next index. */
  readonly fractions: Float64Array;
  /** The source indices that are used, if any. */
  readonly range?: Range;
  /** It takes each point of its range as it is. */
  readonly isIdentity: boolean;
}

/** A source index and the part of the way to the next, or nothing. */
export type SourcePosition = readonly [index: number, fraction: number] | undefined;

/** Coordinates that differ by less than this part of a cell are the same point. */
const SAME_POINT = 1e-9;

/** The index whose coordinate is this position, to within rounding. */
export function pointAt(axis: Axis, position: number, precision = 4 * Number.EPSILON): number | undefined {
  const cell = cellAt(axis, position, "upper");
  for (const index of [cell, cell - 1, cell + 1]) {
    if (!axis.period && (index < 1 || index > axis.size)) continue;
    const size = cellSize(axis, index);
    const slack = SAME_POINT * size + Math.min(precision * Math.abs(position), size / 100);
    if (Math.abs(coordinate(axis, index) - position) <= slack) return index;
  }
  return undefined;
}

export function buildStencil(destination: Range, reach: Range, placeOf: (index: number) => SourcePosition): Stencil {
  const below = new Float64Array(lengthOf(destination)).fill(NaN);
  const fractions = new Float64Array(below.length);
  let [lo, hi] = [Infinity, -Infinity];
  for (let n = 0; n < below.length; n++) {
    const place = placeOf(destination.lo + n);
    if (!place) continue;
    const last = place[1] > 0 ? place[0] + 1 : place[0];
    if (place[0] < reach.lo || last > reach.hi) continue;
    [below[n], fractions[n]] = place;
    lo = Math.min(lo, place[0]);
    hi = Math.max(hi, last);
  }
  const isIdentity = below.every((index, n) => index === lo + n && fractions[n] === 0);
  return { below, fractions, range: lo <= hi ? { lo, hi } : undefined, isIdentity };
}

interface LineLayout {
  readonly inner: number;
  readonly length: number;
  readonly outer: number;
}

function interpolateLine(
  values: Numbers,
  from: number,
  result: Float64Array,
  to: number,
  offsets: Int32Array,
  fractions: Float64Array,
): void {
  const kernels = kernelsAt(offsets) && kernelsAt(fractions) && kernelsFor(values, result);
  if (kernels) {
    const [source, target] = [values.byteOffset + 8 * from, result.byteOffset + 8 * to];
    return kernels.blendPoints(source, offsets.length, offsets.byteOffset, fractions.byteOffset, target);
  }
  for (let point = 0; point < offsets.length; point++) {
    const at = from + offsets[point];
    const fraction = fractions[point];
    if (at < from) result[to + point] = NaN;
    else result[to + point] = fraction === 0 ? values[at] : values[at] + fraction * (values[at + 1] - values[at]);
  }
}

function interpolateRun(
  values: Numbers,
  from: number,
  result: Float64Array,
  to: number,
  count: number,
  fraction: number,
): void {
  const kernels = count >= 8 ? kernelsFor(values, result) : undefined;
  kernels?.blendRun(values.byteOffset + 8 * from, count & ~1, 8 * count, fraction, result.byteOffset + 8 * to);
  for (let i = kernels ? count & ~1 : 0; i < count; i++) {
    const value = values[from + i];
    result[to + i] = value + fraction * (values[from + count + i] - value);
  }
}

/**
 * Applies a stencil to values that cover its range. A result between two points is missing if either is.
 * It takes space from the heap, so it runs within `withHeap`.
 */
export function applyStencil(
  values: Values,
  { inner, length, outer }: LineLayout,
  { below, fractions, range }: Stencil,
  scratch?: Scratch,
): Values {
  const points = below.length;
  const offsets = zeroIntegers(points);
  for (let n = 0; n < points; n++) offsets[n] = range && below[n] === below[n] ? below[n] - range.lo : -1;
  if (Array.isArray(values)) {
    return Array.from({ length: inner * points * outer }, (_, at) => {
      const row = Math.floor(at / inner);
      const offset = offsets[row % points];
      return offset < 0 ? "" : values[(Math.floor(row / points) * length + offset) * inner + (at % inner)];
    });
  }
  const result = doublesToFill(inner * points * outer, scratch);
  const weights = staged(fractions);
  for (let block = 0; block < outer; block++) {
    if (inner === 1) {
      interpolateLine(values, block * length, result, block * points, offsets, weights);
      continue;
    }
    for (let point = 0; point < points; point++) {
      const from = (block * length + offsets[point]) * inner;
      const to = (block * points + point) * inner;
      if (offsets[point] < 0) result.fill(NaN, to, to + inner);
      else if (fractions[point] === 0) result.set(values.subarray(from, from + inner), to);
      else interpolateRun(values, from, result, to, inner, fractions[point]);
    }
  }
  return result;
}
