// Empirical orthogonal functions in X, Y and T. Each position in Z, E and F is analysed by itself.
import type { Monitor } from "../../diagnostics/monitor.js";
import { T, X, Y } from "../../grid/dimensions.js";
import type { Field, NumberField } from "../../grid/field.js";
import { forEachLine } from "../../grid/slab.js";
import { builtOnce, extentAlong, singleValue } from "../arguments.js";
import {
  type Argument,
  ArgumentError,
  type FieldFunction,
  type KnownAxis,
  NONE,
  numbers,
  resultAxes,
  type ResultAxis,
  whole,
} from "../declaration.js";
import { abstractAxis, lengthAlong } from "../lines.js";
import { validMean } from "../signal/filters.js";
import { type EofModes, modesOf } from "./eof-modes.js";

interface Analysis extends EofModes {
  /** Where in the XY plane each series that took part lies. */
  readonly points: readonly number[];
}

/** A gap in a series that takes part counts as its mean. */
function analyse(
  { values, shape, strides }: NumberField,
  start: number,
  fraction: number,
  monitor: Monitor,
): Analysis | undefined {
  const [points, series]: [number[], Float64Array[]] = [[], []];
  const line = new Float64Array(shape[T]);
  for (let point = 0; point < shape[X] * shape[Y]; point++) {
    monitor.poll();
    let valid = 0;
    for (let l = 0; l < line.length; l++) {
      const value = values[start + point + l * strides[T]];
      line[l] = Number.isFinite(value) ? value : NaN;
      if (Number.isFinite(value)) valid++;
    }
    if (valid === 0 || valid / line.length < fraction) continue;
    const mean = validMean(line);
    points.push(point);
    series.push(line.map((value) => value - mean || 0));
  }
  return points.length > 0 ? { ...modesOf(series, monitor), points } : undefined;
}

function fractionOf(field: Field | undefined): number {
  const fraction = field ? singleValue(field, "FRAC_TIMESER") : 1;
  if (fraction < 0 || fraction > 1) throw new ArgumentError(`FRAC_TIMESER must be from 0 to 1, and is ${fraction}`);
  return fraction;
}

/** The analyses of a field's layers by their offsets, kept while the result is made a few modes at a time. */
const analysesOf = builtOnce(() => new Map<number, Analysis | undefined>());

/** What one of the functions gives of an analysis. */
interface Part {
  readonly name: string;
  readonly summary: string;
  readonly axes: readonly ResultAxis[];
  /** Fills the layer of the result that starts at `start`. Modes that explain nothing are 0. */
  fill(analysis: Analysis, result: NumberField, start: number): void;
}

function pointCount(args: readonly Argument[]): number {
  return lengthAlong(args, 0, X) * lengthAlong(args, 0, Y);
}

/** Ferret has a mode for each point of the plane, so only those that are asked for are made. */
const MODES: KnownAxis = { kind: "abstract", size: pointCount, inPieces: true };

const PATTERNS: Part = {
  name: "SPACE",
  summary: "The spatial patterns of a variable's EOFs, in its own units, with the modes along an abstract T axis",
  axes: resultAxes(whole(0), { [T]: MODES }),
  fill({ eigenvalues, mode, points }, result, start) {
    const { lo, hi } = extentAlong([result], 0, T);
    for (let n = lo; n <= hi; n++) {
      const pattern = n <= eigenvalues.length ? mode(n - 1).pattern : undefined;
      const plane = result.values.subarray(start + (n - lo) * result.strides[T]);
      points.forEach((point, i) => (plane[point] = pattern?.[i] ?? 0));
    }
  },
};

const AMPLITUDES: Part = {
  name: "TFUNC",
  summary:
    "The time functions of a variable's EOFs, each with a mean square of 1, with the modes along an abstract X axis",
  axes: resultAxes(whole(0), { [X]: MODES, [Y]: NONE }),
  fill({ eigenvalues, mode }, result, start) {
    const { lo, hi } = extentAlong([result], 0, X);
    for (let n = lo; n <= hi; n++) {
      const amplitude = n <= eigenvalues.length ? mode(n - 1).amplitude : undefined;
      for (let l = 0; l < result.shape[T]; l++)
        result.values[start + n - lo + l * result.strides[T]] = amplitude?.[l] ?? 0;
    }
  },
};

const STATISTICS: Part = {
  name: "STAT",
  summary:
    "For each EOF along X: the number of EOFs (J=1), its percentage of the variance (J=2), and its eigenvalue (J=3)",
  axes: resultAxes(whole(0), { [X]: abstractAxis(pointCount), [Y]: abstractAxis(() => 3), [T]: NONE }),
  fill({ eigenvalues, points }, { values, shape }, start) {
    const total = eigenvalues.reduce((sum, eigenvalue) => sum + eigenvalue, 0);
    for (let n = 0; n < shape[X]; n++) {
      const eigenvalue = eigenvalues[n] ?? 0;
      [points.length, (100 * eigenvalue) / total, eigenvalue].forEach(
        (value, j) => (values[start + n + j * shape[X]] = value),
      );
    }
  },
};

const SAMPLE = "USE coads_climatology\nLET box = sst[X=160W:150W,Y=2S:2N]\n";
const FRACTION = {
  name: "FRAC_TIMESER",
  description: "The share of a point's series, from 0 to 1, that must be valid. Its gaps count as its mean",
};

function eofFunction({ name: part, summary, axes, fill }: Part, allowsGaps: boolean): FieldFunction {
  const name = `${allowsGaps ? "EOF" : "EOFSVD"}_${part}`;
  const source = { name: "A", description: "A variable in X, Y and T. Give its limits in square brackets" };
  return {
    kind: "field",
    name,
    summary: `${summary}. ${allowsGaps ? "Series may have gaps" : "Points with any gap are left out"}`,
    example: `${SAMPLE}LIST/${part === "SPACE" ? "L=1" : "I=1:3"} ${name}(box${allowsGaps ? ", 0.8" : ""})`,
    parameters: allowsGaps ? [source, FRACTION] : [source],
    axes,
    check(args) {
      if (lengthAlong(args, 0, T) < 2) throw new ArgumentError("the variable must have at least 2 points in T");
    },
    compute({ fields, result, monitor }) {
      const [field, fraction, analyses] = [numbers(fields[0]), fractionOf(fields[1]), analysesOf(...fields)];
      forEachLine(field.shape.with(Y, 1).with(T, 1), X, [field.strides, result.strides], ([from, to]) => {
        const analysis = analyses.get(from) ?? analyse(field, from, fraction, monitor);
        analyses.set(from, analysis);
        if (analysis) fill(analysis, numbers(result), to);
      });
    },
  };
}

export const EOF_FUNCTIONS: readonly FieldFunction[] = [PATTERNS, AMPLITUDES, STATISTICS].flatMap((part) => [
  eofFunction(part, false),
  eofFunction(part, true),
]);
