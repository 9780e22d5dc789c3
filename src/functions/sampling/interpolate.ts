// Sampling a gridded variable at points that have been bracketed in each of some directions.
import { type Dimension, DIMENSIONS } from "../../grid/dimensions.js";
import { slabOf } from "../../grid/extent.js";
import type { NumberField } from "../../grid/field.js";
import { lengthOf, type Range, sizeOf, stridesOf } from "../../grid/slab.js";
import type { BracketedPoints } from "../../place/brackets.js";
import {
  filledDoubles,
  filledWith,
  kernelsAt,
  kernelsFor,
  resident,
  staged,
  stagedIntegers,
  withHeap,
  zeroIntegers,
} from "../../wasm/heap.js";
import { countOf } from "../arguments.js";
import { type Computation, numbers } from "../declaration.js";
import { layerStarts } from "../vertical/layers.js";

/** The most values that are read at once. A track through years of model output is sampled a window at a time. */
const WINDOW = 1 << 24;
const CORNERS_AT_ONCE = 4;

/** The grid points that the samples in one window are made of: `each` places in a layer for a sample, with weights. */
interface Corners {
  readonly samples: Int32Array;
  readonly each: number;
  readonly places: Int32Array;
  readonly weights: Float64Array;
}

function isWithin(point: number, { lo, hi }: Range): boolean {
  return point >= lo && point <= hi;
}

/** The samples that take any weight from a window. */
function samplesIn({ lower, upper, weight }: BracketedPoints, window: Range): Int32Array {
  const samples = new Int32Array(weight.length);
  let count = 0;
  for (let n = 0; n < weight.length; n++) {
    if ((weight[n] !== 1 && isWithin(lower[n], window)) || (weight[n] !== 0 && isWithin(upper[n], window)))
      samples[count++] = n;
  }
  return samples.subarray(0, count);
}

/**
 * Splits the first `count` corners of every sample in two along one more direction. A corner of no weight, or outside
 * the window, takes the place of its partner, so that a missing value there does not count.
 */
function split(
  corners: Corners,
  count: number,
  { lower, upper, weight }: BracketedPoints,
  { lo, hi }: Range,
  stride: number,
): void {
  const { samples, each, places, weights } = corners;
  for (let s = 0; s < samples.length; s++) {
    const n = samples[s];
    const below = lower[n];
    const above = upper[n];
    const lowerWeight = below >= lo && below <= hi ? 1 - weight[n] : 0;
    const upperWeight = above >= lo && above <= hi ? weight[n] : 0;
    const lowerPlace = ((lowerWeight === 0 ? above : below) - lo) * stride;
    const upperPlace = ((upperWeight === 0 ? below : above) - lo) * stride;
    for (let corner = s * each; corner < s * each + count; corner++) {
      places[corner + count] = places[corner] + upperPlace;
      weights[corner + count] = weights[corner] * upperWeight;
      places[corner] += lowerPlace;
      weights[corner] *= lowerWeight;
    }
  }
}

function addSamples(
  corners: Corners,
  source: NumberField,
  result: NumberField,
  dimensions: readonly Dimension[],
): void {
  const { samples, each, places, weights } = corners;
  const [sourceStarts, resultStarts] = [source, result].map((field) => layerStarts(field, result, dimensions));
  const { values } = source;
  const sums = result.values;
  const step = result.strides[dimensions[0]];
  for (let s = 0; s < samples.length; s++) {
    const to = samples[s] * step;
    for (let corner = s * each; corner < (s + 1) * each; corner += CORNERS_AT_ONCE) {
      const place0 = places[corner];
      const place1 = places[corner + 1];
      const place2 = places[corner + 2];
      const place3 = places[corner + 3];
      const weight0 = weights[corner];
      const weight1 = weights[corner + 1];
      const weight2 = weights[corner + 2];
      const weight3 = weights[corner + 3];
      for (let layer = 0; layer < sourceStarts.length; layer++) {
        const from = sourceStarts[layer];
        const near = weight0 * values[from + place0] + weight1 * values[from + place1];
        const far = weight2 * values[from + place2] + weight3 * values[from + place3];
        sums[resultStarts[layer] + to] += near + far;
      }
    }
  }
}

/** `addSamples` by a kernel, for a source whose layers lie side by side. It tells whether it could. */
function addDense(
  { samples, each, places, weights }: Corners,
  source: NumberField,
  result: NumberField,
  dimensions: readonly Dimension[],
): boolean {
  const [sourceStarts, resultStarts] = [source, result].map((field) => layerStarts(field, result, dimensions));
  const layers = resultStarts.length;
  const isEven = resultStarts.every((start, n) => start === n * resultStarts[1] && sourceStarts[n] === n);
  if (!isEven) return false;
  const [sums, chosen] = [staged(result.values), stagedIntegers(samples)];
  const values = resident(source.values);
  const kernels = [chosen, places, weights].every(kernelsAt) && kernelsFor(values, sums);
  if (!kernels) return false;
  for (let corner = 0; corner < each; corner += CORNERS_AT_ONCE) {
    kernels.addCorners(
      values.byteOffset,
      layers,
      chosen.byteOffset,
      chosen.length,
      places.byteOffset + 4 * corner,
      weights.byteOffset + 8 * corner,
      each,
      sums.byteOffset,
      8 * result.strides[dimensions[0]],
      8 * resultStarts[1],
    );
  }
  if (sums !== result.values) result.values.set(sums);
  return true;
}

/** Makes four corners of each sample's two, by counting each twice at half its weight. */
function doubleCorners({ places, weights }: Corners): void {
  for (let corner = 0; corner < places.length; corner += CORNERS_AT_ONCE) {
    for (let n = corner; n < corner + 2; n++) {
      places[n + 2] = places[n];
      weights[n + 2] = weights[n] /= 2;
    }
  }
}

/** `window` is the part of the last direction that the source holds. */
function cornersOf(
  samples: Int32Array,
  source: NumberField,
  dimensions: readonly Dimension[],
  brackets: readonly BracketedPoints[],
  window: Range,
): Corners {
  const each = Math.max(CORNERS_AT_ONCE, 2 ** dimensions.length);
  const size = samples.length * each;
  const places = zeroIntegers(size);
  const weights = filledDoubles(size, 1);
  const corners = { samples, each, places, weights };
  dimensions.forEach((d, n) => {
    const held = n === dimensions.length - 1 ? window : { lo: 0, hi: source.shape[d] - 1 };
    split(corners, 2 ** n, brackets[n], held, source.strides[d]);
  });
  if (dimensions.length === 1) doubleCorners(corners);
  return corners;
}

const rearranged = new WeakMap<NumberField, NumberField>();

/** A copy in which all the layers of a grid point lie side by side, so that one fetch from memory serves them. */
function withLayersTogether(source: NumberField, dimensions: readonly Dimension[]): NumberField {
  const known = rearranged.get(source);
  if (known) return known;
  const order = [...DIMENSIONS.filter((d) => !dimensions.includes(d)), ...dimensions];
  const steps = stridesOf(order.map((d) => source.shape[d]));
  const copy = {
    ...source,
    strides: DIMENSIONS.map((d) => steps[order.indexOf(d)]),
    values: new Float64Array(source.values.length),
  };
  const places = layerStarts(copy, source, []);
  for (let n = 0; n < places.length; n++) copy.values[places[n]] = source.values[n];
  rearranged.set(source, copy);
  return copy;
}

/** Fills a result with samples of the first argument, which is read on demand. They lie along the first direction. */
export function interpolate(
  { fields, args, result, monitor }: Computation,
  dimensions: readonly Dimension[],
  brackets: readonly BracketedPoints[],
): void {
  const slab = slabOf(fields[0].extents);
  const last = dimensions.length - 1;
  const { lo } = slab[dimensions[last]];
  const length = lengthOf(slab[dimensions[last]]);
  const thickness = Math.max(1, Math.floor((WINDOW * length) / sizeOf(slab)));
  const layers = result.values.length / brackets[0].weight.length;
  const isDense = layers > 1 && countOf(args[1]) * layers > sizeOf(slab);
  filledWith(numbers(result).values, 0);
  for (let first = 0; first < length; first += thickness) {
    const window = { lo: first, hi: Math.min(length, first + thickness) - 1 };
    const samples = samplesIn(brackets[last], window);
    if (samples.length === 0) continue;
    monitor.poll();
    const part = numbers(args[0].read(slab.with(dimensions[last], { lo: lo + window.lo, hi: lo + window.hi })));
    const source = isDense ? withLayersTogether(part, dimensions) : part;
    withHeap(isDense ? samples.length * layers : 0, () => {
      const corners = cornersOf(samples, source, dimensions, brackets, window);
      if (!isDense || !addDense(corners, source, numbers(result), dimensions))
        addSamples(corners, source, numbers(result), dimensions);
    });
  }
}
