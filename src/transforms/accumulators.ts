// The statistics that reductions and regridding share. `value !== value` is the quickest test for a missing number.
// Where a vector kernel can take the pairs of a run, the plain loop after it takes only what is left.
import { Moments, SHORTEST_VECTOR_RUN } from "../grid/moments.js";
import type { Numbers } from "../grid/values.js";
import { filledDoubles, kernelsAt, kernelsFor } from "../wasm/heap.js";

/** Adds a row of a chunk, given where it starts, the cell from which its runs count theirs, and its weight. */
export type RowAdder = (from: number, cell: number, weight: number) => void;

/** Gathers values into the cells of a result, one by one, so that the input may come in pieces of any size. */
export interface Accumulator {
  /** Adds `count` adjacent values to one cell. Value `n` has the weight `weight * weights[firstWeight + n]`. */
  addToOne(
    values: Numbers,
    from: number,
    count: number,
    cell: number,
    weight: number,
    weights: Float64Array,
    firstWeight: number,
  ): void;
  /** Adds `count` adjacent values to as many adjacent cells, all with one weight. */
  addToEach(values: Numbers, from: number, count: number, firstCell: number, weight: number): void;
  /**
   * A faster way, if there is one, to call `addToOne` for each run of a row. A run is three integers: its first value,
   * its count and its cell. The weights of all the runs follow one another.
   */
  rowAdder?(values: Numbers, runs: Int32Array, weights: Float64Array): RowAdder | undefined;
  finish(): Float64Array;
}

function address(array: Numbers, index: number): number {
  return array.byteOffset + 8 * index;
}

/** The weighted sum of the valid values in each cell, and the sum of their weights. */
class Sums implements Accumulator {
  private readonly sums: Float64Array;
  private readonly totals: Float64Array;

  constructor(
    cells: number,
    private readonly result: "mean" | "sum" | "weight",
  ) {
    const both = filledDoubles(2 * cells, 0);
    this.sums = both.subarray(0, cells);
    this.totals = both.subarray(cells);
  }

  rowAdder(values: Numbers, runs: Int32Array, weights: Float64Array): RowAdder | undefined {
    const kernels = kernelsAt(runs) && kernelsFor(weights) && kernelsFor(values, this.sums);
    if (!kernels) return undefined;
    const [valuesAt, runsAt, weightsAt, sumsAt, totalsAt] = [values, runs, weights, this.sums, this.totals].map(
      (array) => array.byteOffset,
    );
    const count = runs.length / 3;
    return (from, cell, weight) =>
      kernels.sumRuns(valuesAt + 8 * from, runsAt, count, weightsAt, weight, sumsAt + 8 * cell, totalsAt + 8 * cell);
  }

  addToOne(
    values: Numbers,
    from: number,
    count: number,
    cell: number,
    weight: number,
    weights: Float64Array,
    firstWeight: number,
  ): void {
    const { sums, totals } = this;
    let sum = 0;
    let total = 0;
    for (let n = 0; n < count; n++) {
      const value = values[from + n];
      if (value !== value) continue;
      const share = weights[firstWeight + n];
      sum += value * share;
      total += share;
    }
    sums[cell] += sum * weight;
    totals[cell] += total * weight;
  }

  addToEach(values: Numbers, from: number, count: number, firstCell: number, weight: number): void {
    const { sums, totals } = this;
    const kernels = count >= SHORTEST_VECTOR_RUN ? kernelsFor(values, sums) : undefined;
    kernels?.sumEach(address(values, from), count & ~1, weight, address(sums, firstCell), address(totals, firstCell));
    for (let n = kernels ? count & ~1 : 0; n < count; n++) {
      const value = values[from + n];
      if (value !== value) continue;
      sums[firstCell + n] += value * weight;
      totals[firstCell + n] += weight;
    }
  }

  finish(): Float64Array {
    const { totals, result } = this;
    if (result === "weight") return totals.slice();
    const sums = this.sums.slice();
    for (let cell = 0; cell < sums.length; cell++) {
      if (totals[cell] === 0) sums[cell] = NaN;
      else if (result === "mean") sums[cell] /= totals[cell];
    }
    return sums;
  }
}

/** The greatest of the values times `sign`. */
class ExtremeAccumulator implements Accumulator {
  private readonly best: Float64Array;

  constructor(
    cells: number,
    private readonly sign: 1 | -1,
  ) {
    this.best = filledDoubles(cells, -Infinity);
  }

  addToOne(values: Numbers, from: number, count: number, cell: number): void {
    const { sign } = this;
    let best = this.best[cell];
    for (let n = 0; n < count; n++) {
      const value = sign * values[from + n];
      if (value > best) best = value;
    }
    this.best[cell] = best;
  }

  addToEach(values: Numbers, from: number, count: number, firstCell: number): void {
    const { best, sign } = this;
    const kernels = count >= SHORTEST_VECTOR_RUN ? kernelsFor(values, best) : undefined;
    kernels?.keepGreater(address(values, from), count & ~1, sign, address(best, firstCell));
    for (let n = kernels ? count & ~1 : 0; n < count; n++) {
      const value = sign * values[from + n];
      if (value > best[firstCell + n]) best[firstCell + n] = value;
    }
  }

  finish(): Float64Array {
    const { sign } = this;
    const best = this.best.slice();
    for (let cell = 0; cell < best.length; cell++) best[cell] = best[cell] === -Infinity ? NaN : sign * best[cell];
    return best;
  }
}

/** Makes a result of the weighted sum of squared deviations, the sum of the weights, and whether there are several values. */
export type SpreadRule = (squares: number, weight: number, several: boolean) => number;

class Deviations implements Accumulator {
  private readonly moments: Moments;

  constructor(
    cells: number,
    private readonly rule: SpreadRule,
  ) {
    this.moments = new Moments(cells);
  }

  addToOne(
    values: Numbers,
    from: number,
    count: number,
    cell: number,
    weight: number,
    weights: Float64Array,
    firstWeight: number,
  ): void {
    for (let n = 0; n < count; n++) this.moments.add(cell, values[from + n], weight * weights[firstWeight + n]);
  }

  addToEach(values: Numbers, from: number, count: number, firstCell: number, weight: number): void {
    this.moments.addToEach(values, from, count, firstCell, weight);
  }

  finish(): Float64Array {
    const { moments, rule } = this;
    const result = new Float64Array(moments.cells);
    for (let cell = 0; cell < result.length; cell++) {
      result[cell] = rule(moments.squares(cell), moments.weight(cell), moments.hasSeveral(cell));
    }
    return result;
  }
}

class MissingCounts implements Accumulator {
  private readonly counts: Float64Array;

  constructor(cells: number) {
    this.counts = new Float64Array(cells);
  }

  addToOne(values: Numbers, from: number, count: number, cell: number): void {
    for (let n = 0; n < count; n++) if (Number.isNaN(values[from + n])) this.counts[cell]++;
  }

  addToEach(values: Numbers, from: number, count: number, firstCell: number): void {
    for (let n = 0; n < count; n++) if (Number.isNaN(values[from + n])) this.counts[firstCell + n]++;
  }

  finish(): Float64Array {
    return this.counts;
  }
}

export const means = (cells: number): Accumulator => new Sums(cells, "mean");
export const sums = (cells: number): Accumulator => new Sums(cells, "sum");
export const validCounts = (cells: number): Accumulator => new Sums(cells, "weight");
export const missingCounts = (cells: number): Accumulator => new MissingCounts(cells);
export const minima = (cells: number): Accumulator => new ExtremeAccumulator(cells, -1);
export const maxima = (cells: number): Accumulator => new ExtremeAccumulator(cells, 1);
export const deviations = (cells: number, rule: SpreadRule): Accumulator => new Deviations(cells, rule);
export const variances = (cells: number): Accumulator => deviations(cells, (squares, weight) => squares / weight);
