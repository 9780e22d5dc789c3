import { type LineGeometry, type LineKernel, type LineTransform, monthlyExample, windowAround } from "./declaration.js";

const POINTS_BETWEEN_POLLS = 256;

function smoother(
  code: string,
  label: string,
  summary: string,
  points: LineTransform["points"],
  prepare: LineTransform["prepare"],
): LineTransform {
  const example = monthlyExample(`${code}:5`);
  return { kind: "line", code, label, summary, example, defaultArgument: 3, points, needs: windowAround, prepare };
}

/** The weight at a distance from the middle of a window. */
type WindowShape = (distance: number, width: number) => number;

/** A box of even width is centred by giving its two end points half weight. */
const box: WindowShape = (distance, width) => (2 * distance === width ? 0.5 : 1);
const parzen: WindowShape = (distance, width) => 1 - (2 * distance) / (width + 1);
const welch: WindowShape = (distance, width) => 1 - ((2 * distance) / (width + 1)) ** 2;
const hanning: WindowShape = (distance, width) => 1 + Math.cos((2 * Math.PI * distance) / (width + 1));

function windowOf(shape: WindowShape): (width: number) => Float64Array {
  return (width) => Float64Array.from({ length: width | 1 }, (_, n) => shape(Math.abs(n - (width >> 1)), width));
}

/** Built from the middle outwards, since the coefficients themselves overflow in a wide window. */
function binomial(width: number): Float64Array {
  const half = width >> 1;
  const weights = new Float64Array(width).fill(1);
  for (let n = 1; n <= half; n++) {
    weights[half - n] = weights[half + n] = (weights[half + n - 1] * (half - n + 1)) / (half + n);
  }
  return weights;
}

/** A weighted running mean. It is missing wherever any value under the window is. */
function convolution(weightsOf: (width: number) => Float64Array): LineTransform["prepare"] {
  return ({ argument }) => {
    const raw = weightsOf(argument);
    const total = raw.reduce((a, b) => a + b);
    return { weights: raw.map((weight) => weight / total) };
  };
}

/** The weighted mean of the valid values under a window that starts at `first`. */
export function meanOfValid(input: Float64Array, first: number, weights: Float64Array): number {
  let sum = 0;
  let total = 0;
  for (let n = 0; n < weights.length; n++) {
    const value = input[first + n];
    if (Number.isNaN(value)) continue;
    sum += weights[n] * value;
    total += weights[n];
  }
  return sum / total;
}

/** Missing values under the window are passed over, but the window must lie within the axis. */
function boxOfValid({ extent: { reach }, input: range, argument, poll }: LineGeometry): LineKernel {
  const weights = windowOf(box)(argument);
  const [first, last] = [Math.max(0, reach.lo - range.lo), reach.hi - range.lo - weights.length + 1];
  return (input, output) => {
    for (let i = first; i < output.length && i <= last; i++) {
      if ((i + 1) % POINTS_BETWEEN_POLLS === 0) poll();
      output[i] = meanOfValid(input, i, weights);
    }
  };
}

/** The first position in the first `count` of sorted values that holds no less than `value`. */
function rankOf(sorted: Float64Array, count: number, value: number): number {
  let below = 0;
  for (let above = count; below < above;) {
    const middle = (below + above) >>> 1;
    if (sorted[middle] < value) below = middle + 1;
    else above = middle;
  }
  return below;
}

/** Picks by rank among the valid values under the window, which are kept in order as it slides. */
function ranking(pick: (count: number) => number): LineTransform["prepare"] {
  return ({ argument, poll }) => {
    const width = argument | 1;
    const sorted = new Float64Array(width);
    return (input, output) => {
      let count = 0;
      for (let i = 0; i < input.length; i++) {
        if ((i + 1) % POINTS_BETWEEN_POLLS === 0) poll();
        if (i >= width && !Number.isNaN(input[i - width])) {
          count--;
          for (let n = rankOf(sorted, count, input[i - width]); n < count; n++) sorted[n] = sorted[n + 1];
        }
        if (!Number.isNaN(input[i])) {
          let n = count++;
          for (; n > 0 && sorted[n - 1] > input[i]; n--) sorted[n] = sorted[n - 1];
          sorted[n] = input[i];
        }
        if (i + 1 >= width && count > 0) output[i + 1 - width] = sorted[pick(count)];
      }
    };
  };
}

function tapered(code: string, name: string, weightsOf: (width: number) => Float64Array): LineTransform {
  const summary = `A running mean over n points with ${name} weights`;
  return smoother(code, `${name} smoothed`, summary, "odd", convolution(weightsOf));
}

export const SBX = smoother("SBX", "box smoothed", "A running mean over n points", "any", convolution(windowOf(box)));
export const SPX = smoother(
  "SPX",
  "box smooth w/missing",
  "A running mean of the valid values among n points",
  "any",
  boxOfValid,
);
export const SBN = tapered("SBN", "binomial", binomial);
export const SWL = tapered("SWL", "Welch", windowOf(welch));
export const SHN = tapered("SHN", "Hanning", windowOf(hanning));
export const SPZ = tapered("SPZ", "Parzen", windowOf(parzen));
export const MED = smoother(
  "MED",
  "median smoothed",
  "The median of the valid values among n points: the upper, if there are two",
  "odd",
  ranking((count) => count >> 1),
);
export const SMX = smoother(
  "SMX",
  "maximum smoothed",
  "The greatest value among n points",
  "any",
  ranking((count) => count - 1),
);
export const SMN = smoother(
  "SMN",
  "minimum smoothed",
  "The least value among n points",
  "any",
  ranking(() => 0),
);
