// The empirical orthogonal functions of a set of time series.
import type * as Matrices from "ml-matrix";
import type { Monitor } from "../../diagnostics/monitor.js";
import { callLibrary, type LibraryCall } from "../../system/side-thread.js";
import { ArgumentError } from "../declaration.js";

/** The most points or times, whichever are fewer. The eigenvalue problem of this size takes half a minute. */
const LARGEST_PROBLEM = 1500;

/** An eigenvalue below this share of the first is rounding error. */
const NEGLIGIBLE = 1e-13;

/** The departures from the mean are the sum, over the modes, of pattern times amplitude. */
export interface Mode {
  /** A value for each point, in the units of the data. */
  readonly pattern: Float64Array;
  /** A value for each time, with a mean square of 1. */
  readonly amplitude: Float64Array;
}

export interface EofModes {
  /** The variance that each explains, summed over the points: the greatest first, and none that is negligible. */
  readonly eigenvalues: readonly number[];
  /** Works out one of them, counted from 0. */
  mode(n: number): Mode;
}

/** Of a symmetric matrix, the least first. */
const EIGENPROBLEM: LibraryCall<[typeof Matrices], Float64Array[], { values: number[]; vectors: Float64Array[] }> = {
  label: "EOF eigenvalues",
  libraries: ["ml-matrix"],
  work: ([{ EigenvalueDecomposition }], matrix) => {
    const { realEigenvalues, eigenvectorMatrix } = new EigenvalueDecomposition(matrix, { assumeSymmetric: true });
    const vectors = realEigenvalues.map((_, n) => new Float64Array(eigenvectorMatrix.getColumn(n)));
    return { values: realEigenvalues, vectors };
  },
};

function innerProduct(first: Float64Array, second: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < first.length; i++) sum += first[i] * second[i];
  return sum;
}

function innerProducts(rows: readonly Float64Array[], monitor: Monitor): Float64Array[] {
  const products = rows.map(() => new Float64Array(rows.length));
  rows.forEach((row, i) => {
    monitor.progress("EOF", (i / rows.length) ** 2);
    for (let j = 0; j <= i; j++) products[i][j] = products[j][i] = innerProduct(row, rows[j]);
  });
  return products;
}

function combination(rows: readonly Float64Array[], weights: Float64Array): Float64Array {
  const sum = new Float64Array(rows[0].length);
  rows.forEach((row, n) => {
    for (let i = 0; i < row.length; i++) sum[i] += weights[n] * row[i];
  });
  return sum;
}

function transposed(rows: readonly Float64Array[]): Float64Array[] {
  return Array.from(rows[0], (_, column) => new Float64Array(rows.length).map((_, row) => rows[row][column]));
}

/** `series` are departures from their means. The problem is solved over points or over times, whichever are fewer. */
export function modesOf(series: readonly Float64Array[], monitor: Monitor): EofModes {
  const times = series[0].length;
  const overPoints = series.length <= times;
  if (Math.min(series.length, times) > LARGEST_PROBLEM) {
    throw new ArgumentError(
      `${series.length} points by ${times} times are too many: one of the two must be at most ${LARGEST_PROBLEM}`,
      "Regrid to a coarser grid or time axis, or take a smaller region.",
    );
  }
  const rows = overPoints ? series : transposed(series);
  const { values, vectors } = callLibrary(EIGENPROBLEM, innerProducts(rows, monitor), 9e-9 * rows.length ** 3, monitor);
  const squares = values.toReversed();
  const eigenvalues = squares.filter((square) => square > NEGLIGIBLE * squares[0]).map((square) => square / times);

  function mode(n: number): Mode {
    const short = vectors[rows.length - 1 - n];
    const long = combination(rows, short);
    // A mode's sign is arbitrary. In PyFerret's leading mode, the shorter vector starts opposite to the first datum.
    const sign = short[0] * (rows[0][0] || 1) > 0 ? -1 : 1;
    const scaled = (vector: Float64Array, factor: number): Float64Array => vector.map((value) => sign * factor * value);
    const deviation = Math.sqrt(eigenvalues[n]);
    return overPoints
      ? { pattern: scaled(short, deviation), amplitude: scaled(long, 1 / deviation) }
      : { pattern: scaled(long, 1 / Math.sqrt(times)), amplitude: scaled(short, Math.sqrt(times)) };
  }
  return { eigenvalues, mode };
}
