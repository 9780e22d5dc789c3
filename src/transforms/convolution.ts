// A convolution is the same at every point, so it runs through a chunk's values as they lie, all lines at once.
import type { layoutAlong } from "../grid/slab.js";
import type { Numbers } from "../grid/values.js";
import { heapDoubles, kernelsFor, staged, withHeap } from "../wasm/heap.js";

/** The part of a transform's input that exists: `count` values in each line, after `skipped` that do not. */
export interface Lines {
  readonly values: Numbers;
  readonly skipped: number;
  readonly count: number;
}

const PRODUCTS_BETWEEN_POLLS = 1e7;

/** Sets `count` results, each from values that lie `step` apart. */
function convolve(
  values: Numbers,
  from: number,
  step: number,
  weights: Float64Array,
  result: Float64Array,
  to: number,
  count: number,
): void {
  const kernels = count >= 4 && kernelsFor(weights) ? kernelsFor(values, result) : undefined;
  kernels?.convolve(
    values.byteOffset + 8 * from,
    count & ~3,
    step,
    weights.byteOffset,
    weights.length,
    result.byteOffset + 8 * to,
  );
  for (let i = kernels ? count & ~3 : 0; i < count; i++) {
    let sum = 0;
    for (let n = 0; n < weights.length; n++) sum += weights[n] * values[from + i + n * step];
    result[to + i] = sum;
  }
}

/** Fills a result that is laid out as `layout` says. It is missing where the window leaves the values. */
export function convolveLines(
  window: Float64Array,
  { values: given, skipped, count }: Lines,
  { inner, length, outer }: ReturnType<typeof layoutAlong>,
  result: Float64Array,
  poll: () => void,
): void {
  const first = Math.min(length, skipped) * inner;
  const end = Math.max(first, Math.min(length, skipped + count - window.length + 1) * inner);
  const batch = Math.ceil(PRODUCTS_BETWEEN_POLLS / window.length);
  withHeap(given.length, () => {
    const [values, weights] = [staged(given), staged(window)];
    const sums = kernelsFor(result) ? result : (heapDoubles(result.length) ?? result);
    for (let block = 0; block < outer; block++) {
      const [from, to] = [(block * count - skipped) * inner, block * length * inner];
      sums.fill(NaN, to, to + first);
      sums.fill(NaN, to + end, to + length * inner);
      for (let at = first; at < end; at += batch) {
        if (at > first) poll();
        convolve(values, from + at, inner, weights, sums, to + at, Math.min(batch, end - at));
      }
    }
    if (sums !== result) result.set(sums);
  });
}
