// A time series as its mean plus a sum of a cos(2 pi f t) + b sin(2 pi f t). Ferret calls a "real" and b "imaginary".
import { type Axis, makeAxis, regularSpacing } from "../../grid/axis.js";
import { T } from "../../grid/dimensions.js";
import { extentAlong } from "../arguments.js";
import {
  along,
  type Argument,
  ArgumentError,
  type Computation,
  type FieldFunction,
  resultAxes,
} from "../declaration.js";
import { abstractAxis, lengthAlong, mapLines, regularStep } from "../lines.js";
import { fourierTransform } from "./fourier-transform.js";

/** From one cycle in the whole series, up to one in two steps. */
function frequencyAxis(args: readonly Argument[]): Axis {
  const [step, length] = [regularStep(args, 0, T), lengthAlong(args, 0, T)];
  if (length < 2) throw new ArgumentError("the series must have at least 2 points in T");
  const lowest = 1 / (length * step);
  const units = `CYC/${extentAlong(args, 0, T).axis.units}`;
  return makeAxis({ name: "", direction: T, units, spacing: regularSpacing(lowest, lowest, Math.floor(length / 2)) });
}

/** A line with no values, as over land, gives missing results. One with only some is an error. */
function isComplete(line: Float64Array, firstIndex: number): boolean {
  const gap = line.findIndex(Number.isNaN);
  if (gap < 0) return true;
  if (line.every(Number.isNaN)) return false;
  throw new ArgumentError(
    `encountered missing data at L=${firstIndex + gap}`,
    "Fill the gaps first, as with var[L=@FLN].",
  );
}

function analyse(computation: Computation, describe: (a: number, b: number) => number): void {
  const { lo, hi } = extentAlong(computation.fields, 0, T);
  const length = hi - lo + 1;
  const [transform, signal] = [fourierTransform(length, computation.monitor), new Float64Array(2 * length)];
  mapLines(computation, T, ([series], output) => {
    if (!isComplete(series, lo)) return;
    for (let j = 0; j < length; j++) signal[2 * j] = series[j];
    const sums = transform(signal);
    for (let k = 1; k <= output.length; k++) {
      // The wave of two steps has no sine, and no twin at a negative frequency.
      const isShortest = 2 * k === length;
      output[k - 1] = isShortest
        ? describe(sums[2 * k] / length, 0)
        : describe((2 * sums[2 * k]) / length, (-2 * sums[2 * k + 1]) / length);
    }
  });
}

function spectrum(
  name: string,
  aliases: string[],
  what: string,
  describe: (a: number, b: number) => number,
): FieldFunction {
  return {
    kind: "field",
    name,
    aliases,
    summary: `The ${what} at each frequency of a time series`,
    example: `LIST ${name}(TSEQUENCE({3, 1, 4, 1, 5, 9}))`,
    parameters: [
      { name: "A", description: "A variable with no gaps on a regular T axis. Give its limits in square brackets" },
    ],
    axes: resultAxes(along(0), { [T]: { kind: "custom", axis: frequencyAxis } }),
    compute: (computation) => analyse(computation, describe),
  };
}

const FFT_INVERSE: FieldFunction = {
  kind: "field",
  name: "FFT_INVERSE",
  summary: "The series, with a mean of 0, that has these Fourier coefficients. It lies on an abstract T axis",
  example: "LET series = TSEQUENCE({3, 1, 4, 1, 5, 9})\nLIST FFT_INVERSE(FFT_RE(series), FFT_IM(series))",
  parameters: [
    { name: "A", description: "The coefficients of the cosines, from FFT_RE" },
    { name: "B", description: "The coefficients of the sines, from FFT_IM" },
  ],
  axes: resultAxes(along(0, 1), { [T]: abstractAxis((args) => 2 * lengthAlong(args, 0, T)) }),
  check(args) {
    if (lengthAlong(args, 0, T) !== lengthAlong(args, 1, T))
      throw new ArgumentError("arguments 1 and 2 must have the same length in T");
  },
  compute(computation) {
    const length = computation.result.shape[T];
    const [transform, coefficients] = [fourierTransform(length, computation.monitor), new Float64Array(2 * length)];
    mapLines(computation, T, ([cosines, sines], output) => {
      if (!isComplete(cosines, 1) || !isComplete(sines, 1)) return;
      for (let k = 1; k <= cosines.length; k++)
        [coefficients[2 * k], coefficients[2 * k + 1]] = [cosines[k - 1], sines[k - 1]];
      // The real part of (a + ib) exp(-i angle) is a cos(angle) + b sin(angle).
      const sums = transform(coefficients);
      for (let j = 0; j < length; j++) output[j] = sums[2 * j];
    });
  },
};

export const SPECTRUM_FUNCTIONS: readonly FieldFunction[] = [
  spectrum("FFTA", ["FFT_AMP"], "amplitude", Math.hypot),
  spectrum("FFTP", ["FFT_PHAS"], "phase in degrees", (a, b) => (Math.atan2(-b, a) * 180) / Math.PI),
  spectrum("FFT_RE", [], "coefficient of the cosine", (a) => a),
  spectrum("FFT_IM", [], "coefficient of the sine", (_, b) => b),
  FFT_INVERSE,
];
