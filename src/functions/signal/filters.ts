// Running weighted sums, and the correlation of a series with itself.
import type { Monitor } from "../../diagnostics/monitor.js";
import { type Dimension, DIMENSIONS, INDEX_LETTERS, T, WORLD_LETTERS, X } from "../../grid/dimensions.js";
import type { Field } from "../../grid/field.js";
import { layoutAlong } from "../../grid/slab.js";
import { checkIsList, positiveValue, singleValue } from "../arguments.js";
import {
  along,
  ArgumentError,
  type Computation,
  type FieldFunction,
  numbers,
  resultAxes,
  whole,
} from "../declaration.js";
import { asLongAs, mapLines, regularStep } from "../lines.js";

/** How many values are summed together. They stay in the processor's cache while every weight is applied. */
const BLOCK_SIZE = 4096;

/**
 * The first weight applies to the earliest point, and an even number of weights reaches one point further ahead than
 * behind. The result is missing wherever they reach a missing value or pass an end.
 */
function convolve(
  { fields: [source], result, monitor }: Computation,
  dimension: Dimension,
  weights: Float64Array,
): void {
  const [{ values }, sums] = [numbers(source), numbers(result).values];
  const { inner, length, outer } = layoutAlong(result.shape, dimension);
  const behind = Math.floor((weights.length - 1) / 2) * inner;
  for (let block = 0; block < outer; block++) {
    const first = block * length * inner + behind;
    const last = first + (length - weights.length + 1) * inner;
    for (let start = first; start < last; start += BLOCK_SIZE) {
      monitor.poll();
      const end = Math.min(last, start + BLOCK_SIZE);
      sums.fill(0, start, end);
      for (let k = 0; k < weights.length; k++) {
        const [weight, shift] = [weights[k], k * inner - behind];
        for (let i = start; i < end; i++) sums[i] += weight * values[i + shift];
      }
    }
  }
}

function convolution(dimension: Dimension): FieldFunction {
  const [name, letter] = [`CONVOLVE${INDEX_LETTERS[dimension]}`, WORLD_LETTERS[dimension]];
  return {
    kind: "field",
    name,
    summary: `The running weighted sum along ${letter}. It is missing where the weights pass the end of the region`,
    example: `LIST ${name}(${letter}SEQUENCE({1, 2, 4, 8, 16}), {0.25, 0.5, 0.25})`,
    parameters: [
      { name: "COM", description: "The values" },
      { name: "WEIGHT", description: "A list of weights, the first of which applies to the lowest index" },
    ],
    axes: resultAxes(along(0), { [dimension]: whole(0) }),
    check: (args) => checkIsList(args, 1),
    compute: (computation) => convolve(computation, dimension, numbers(computation.fields[1]).values),
  };
}

function sinc(x: number): number {
  return x === 0 ? 1 : Math.sin(Math.PI * x) / (Math.PI * x);
}

/** The weight, `lag` steps from the centre, of the ideal filter that passes frequencies up to `cutoff`. */
function idealLowPass(cutoff: number, lag: number): number {
  return 2 * cutoff * sinc(2 * cutoff * lag);
}

function weightCount(field: Field, name: string): number {
  const count = Math.trunc(singleValue(field, name));
  if (count < 1) throw new ArgumentError(`${name} must be 1 or more, and is ${count}`);
  return count;
}

/** Filters in time with `2 * reach + 1` weights. A filter that is longer than the series leaves it all missing. */
function filterInTime(
  computation: Computation,
  reach: number,
  weightsOver: (lags: Float64Array) => Float64Array,
): void {
  const { result, monitor } = computation;
  if (2 * reach >= result.shape[T]) {
    return monitor.note(
      `A filter of ${2 * reach + 1} weights leaves all of ${result.shape[T]} times missing. ` +
        "It sees only the region, unless the variable has limits in square brackets.",
    );
  }
  convolve(computation, T, weightsOver(Float64Array.from({ length: 2 * reach + 1 }, (_, k) => k - reach)));
}

const FILTERED = { name: "A", description: "A variable on a regular T axis" };
const SERIES = "SIN(T[T=1:12:1]) + SIN(3*T[T=1:12:1])";

/** Duchon (1979), Journal of Applied Meteorology 18, 1016-1022. */
const LANCZOS: FieldFunction = {
  kind: "field",
  name: "LANCZOS",
  summary: "A time series after a Lanczos band-pass filter",
  example: `LIST LANCZOS(${SERIES}, 0.1, 0.3, 7)`,
  parameters: [
    FILTERED,
    { name: "F1", description: "The lowest frequency to pass, in cycles per time step" },
    { name: "F2", description: "The highest frequency to pass, up to 0.5" },
    { name: "N", description: "The number of weights, which must be odd" },
  ],
  axes: resultAxes(along(0), { [T]: whole(0) }),
  check: (args) => regularStep(args, 0, T),
  compute(computation) {
    const { fields } = computation;
    const [low, high, count] = [
      singleValue(fields[1], "F1"),
      singleValue(fields[2], "F2"),
      weightCount(fields[3], "N"),
    ];
    if (count % 2 === 0) throw new ArgumentError(`The number of weights must be odd, and is ${count}`);
    if (low < 0 || low > high || high > 0.5) {
      throw new ArgumentError(
        `the frequencies must rise from 0 to at most 0.5 cycles per time step, and are ${low} and ${high}`,
      );
    }
    const reach = (count - 1) / 2;
    filterInTime(computation, reach, (lags) =>
      lags.map((lag) => (idealLowPass(high, lag) - idealLowPass(low, lag)) * sinc(lag / (reach || 1))),
    );
  },
};

/** Bloomfield (1976), Fourier Analysis of Time Series, chapter 6. */
const LSL_LOWPASS: FieldFunction = {
  kind: "field",
  name: "LSL_LOWPASS",
  summary: "A time series after a least-squares Lanczos low-pass filter",
  example: `LIST LSL_LOWPASS(${SERIES}, 4, 5)`,
  parameters: [
    FILTERED,
    { name: "CUTOFF_PERIOD", description: "The period, in time steps, whose amplitude is halved" },
    { name: "FILTER_SPAN", description: "The number of weights. An even number is lowered by one" },
  ],
  axes: resultAxes(along(0), { [T]: whole(0) }),
  check: (args) => regularStep(args, 0, T),
  compute(computation) {
    const cutoff = 1 / positiveValue(computation.fields[1], "CUTOFF_PERIOD");
    const reach = Math.floor((weightCount(computation.fields[2], "FILTER_SPAN") - 1) / 2);
    filterInTime(computation, reach, (lags) => {
      const weights = lags.map((lag) => idealLowPass(cutoff, lag) * sinc(lag / (reach + 0.5)));
      const total = weights.reduce((sum, weight) => sum + weight);
      return weights.map((weight) => weight / total);
    });
  },
};

export function validMean(values: Float64Array): number {
  let [sum, count] = [0, 0];
  for (let i = 0; i < values.length; i++) {
    if (Number.isNaN(values[i])) continue;
    sum += values[i];
    count++;
  }
  return sum / count;
}

/** The sum of the valid products of departures from the given means, over the length of `second`. */
function sumOfProducts(first: Float64Array, firstMean: number, second: Float64Array, secondMean: number): number {
  let sum = 0;
  for (let i = 0; i < second.length; i++) sum += (first[i] - firstMean) * (second[i] - secondMean) || 0;
  return sum;
}

/** Ferret correlates the whole series with the part that is left after each lag, each about its own mean. */
function autoCorrelate(series: Float64Array, output: Float64Array, monitor: Monitor): void {
  const mean = validMean(series);
  const spread = sumOfProducts(series, mean, series, mean);
  for (let lag = 0; spread > 0 && lag < series.length; lag++) {
    monitor.poll();
    const later = series.subarray(lag);
    const laterMean = validMean(later);
    const laterSpread = sumOfProducts(later, laterMean, later, laterMean);
    if (laterSpread > 0)
      output[lag] = sumOfProducts(series, mean, later, laterMean) / (Math.sqrt(spread) * Math.sqrt(laterSpread));
  }
}

function autoCorrelation(dimension: Dimension): FieldFunction {
  const letter = WORLD_LETTERS[dimension];
  return {
    kind: "field",
    name: `${letter}AUTO_COR`,
    summary: `The correlation of a series with itself at lags of 0, 1, 2 ... points, along an abstract ${letter} axis`,
    example: `LIST ${letter}AUTO_COR(SIN(${letter}[${letter}=1:12:1]))`,
    parameters: [{ name: "A", description: `A series along ${letter}` }],
    axes: resultAxes(along(0), { [dimension]: asLongAs(0, dimension) }),
    compute: (computation) =>
      mapLines(computation, dimension, ([series], output) => autoCorrelate(series, output, computation.monitor)),
  };
}

export const FILTER_FUNCTIONS: readonly FieldFunction[] = [
  ...DIMENSIONS.map(convolution),
  LANCZOS,
  LSL_LOWPASS,
  autoCorrelation(X),
  autoCorrelation(T),
];
