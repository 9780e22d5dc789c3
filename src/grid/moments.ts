// The one way that variances are accumulated: for STAT, @VAR and @STD, regridding and binning.
//
// Sums are taken about the first value in each cell. With 1E12+1, 1E12+2 and 1E12+3 they are sums of 0, 1 and 2, so
// a small spread about a large mean is not lost to rounding. `value !== value` is the quickest test for a missing one.
import { filledDoubles, heapDoubles, kernelsFor } from "../wasm/heap.js";
import type { Numbers } from "./values.js";

/** What is known of some values, from which their variance follows. */
export interface Dispersion {
  /** The sum of the weights, which is the count if each is 1. */
  readonly weight: number;
  readonly mean: number;
  /** The weighted sum of squared differences from the mean. */
  readonly squares: number;
}

export const NO_DISPERSION: Dispersion = { weight: 0, mean: 0, squares: 0 };

/** A shorter run is not worth the call of a kernel. */
export const SHORTEST_VECTOR_RUN = 24;

/** The rows of `Moments.rows`, each with a value for every cell. The vector kernel knows this order. */
const [TOTAL, FIRST_WEIGHT, FIRST_VALUE, DEVIATIONS, SQUARES] = [0, 1, 2, 3, 4];

/** Two each of the count, sum, sum of squares, minimum and maximum of no values. */
const NO_LANES = Float64Array.of(0, 0, 0, 0, 0, 0, Infinity, Infinity, -Infinity, -Infinity);

/** A vector kernel takes as many pairs of values as it can, and leaves the rest to the plain loop. */
function summaryOfPairs(values: Numbers, origin: number): { done: number; lanes: Float64Array } {
  const lanes = values.length >= 2 ? heapDoubles(10) : undefined;
  const kernels = lanes && kernelsFor(values, lanes);
  if (!lanes || !kernels) return { done: 0, lanes: NO_LANES };
  kernels.summarise(values.byteOffset, values.length & ~1, origin, lanes.byteOffset);
  return { done: values.length & ~1, lanes };
}

/** Running sums for each of some cells. They may lie in the heap, and then must not outlive `withHeap`. */
export class Moments {
  private readonly rows: Float64Array;

  constructor(readonly cells: number) {
    this.rows = filledDoubles(5 * cells, 0);
  }

  /** A missing value is passed over. */
  add(cell: number, value: number, weight: number): void {
    if (value !== value) return;
    const { rows, cells } = this;
    if (rows[TOTAL * cells + cell] === 0) {
      rows[FIRST_WEIGHT * cells + cell] = weight;
      rows[FIRST_VALUE * cells + cell] = value;
    }
    const deviation = value - rows[FIRST_VALUE * cells + cell];
    rows[TOTAL * cells + cell] += weight;
    rows[DEVIATIONS * cells + cell] += weight * deviation;
    rows[SQUARES * cells + cell] += weight * deviation * deviation;
  }

  /** Adds `count` adjacent values to as many adjacent cells, all with one weight. */
  addToEach(values: Numbers, from: number, count: number, firstCell: number, weight: number): void {
    const { rows, cells } = this;
    const kernels = count >= SHORTEST_VECTOR_RUN ? kernelsFor(values, rows) : undefined;
    const done = kernels ? count & ~1 : 0;
    kernels?.momentsEach(values.byteOffset + 8 * from, done, weight, rows.byteOffset + 8 * firstCell, 8 * cells);
    for (let n = done; n < count; n++) this.add(firstCell + n, values[from + n], weight);
  }

  /** Fills an empty cell with a whole array, unweighted. The same pass finds the extremes. */
  fill(cell: number, values: Numbers): { minimum: number; maximum: number } {
    let first = 0;
    while (first < values.length && Number.isNaN(values[first])) first++;
    const origin = Number.isFinite(values[first]) ? values[first] : 0;
    const { done, lanes } = summaryOfPairs(values, origin);
    let count = lanes[0] + lanes[1];
    let sum = lanes[2] + lanes[3];
    let squares = lanes[4] + lanes[5];
    let minimum = Math.min(lanes[6], lanes[7]);
    let maximum = Math.max(lanes[8], lanes[9]);
    for (let n = done; n < values.length; n++) {
      const value = values[n];
      if (value !== value) continue;
      const deviation = value - origin;
      count++;
      sum += deviation;
      squares += deviation * deviation;
      if (value < minimum) minimum = value;
      if (value > maximum) maximum = value;
    }
    [count, 1, origin, sum, squares].forEach((value, row) => (this.rows[row * this.cells + cell] = value));
    return { minimum, maximum };
  }

  weight(cell: number): number {
    return this.rows[TOTAL * this.cells + cell];
  }

  squares(cell: number): number {
    const { rows, cells } = this;
    const sum = rows[DEVIATIONS * cells + cell];
    return Math.max(0, rows[SQUARES * cells + cell] - (sum * sum) / this.weight(cell));
  }

  hasSeveral(cell: number): boolean {
    return this.weight(cell) > this.rows[FIRST_WEIGHT * this.cells + cell];
  }

  dispersion(cell: number): Dispersion {
    const { rows, cells } = this;
    const weight = this.weight(cell);
    const mean = rows[FIRST_VALUE * cells + cell] + rows[DEVIATIONS * cells + cell] / weight;
    return { weight, mean, squares: this.squares(cell) };
  }
}

/** Of the valid values in an array, unweighted. */
export function dispersionOf(values: Numbers): Dispersion {
  const moments = new Moments(1);
  moments.fill(0, values);
  return moments.dispersion(0);
}

/** Of two sets of values taken together. */
export function mergedDispersion(one: Dispersion, other: Dispersion): Dispersion {
  if (other.weight === 0) return one;
  const share = other.weight / (one.weight + other.weight);
  const shift = other.mean - one.mean;
  return {
    weight: one.weight + other.weight,
    mean: Number.isFinite(shift) ? one.mean + shift * share : one.mean + other.mean,
    squares: one.squares + (other.squares + shift * (one.weight * share) * shift),
  };
}

/** The standard deviation of an unweighted sample. A single value has none. */
export function standardDeviation({ weight, squares }: Dispersion): number | undefined {
  return weight > 1 ? Math.sqrt(squares / (weight - 1)) : undefined;
}
