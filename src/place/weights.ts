// Sparse weights from the cells of one layer to some targets, and the statistics that they give.
import { checkSize, type Numbers } from "../grid/values.js";

/** Entry n gives `amounts[n]` of cell `sources[n]` to target `targets[n]`. */
export interface Weights {
  /** How many targets there are. */
  readonly size: number;
  readonly targets: Int32Array;
  readonly sources: Int32Array;
  readonly amounts: Float64Array;
}

export class WeightsBuilder {
  private targets = new Int32Array(64);
  private sources = new Int32Array(64);
  private amounts = new Float64Array(64);
  private count = 0;
  /** Each target's last entry, counted from 1. */
  private readonly latest: Int32Array;

  constructor(private readonly size: number) {
    checkSize(size);
    this.latest = new Int32Array(size);
  }

  /** A weight of zero is left out, so that a missing neighbour of a point on a grid line does not count. */
  add(target: number, source: number, amount: number): void {
    if (amount === 0) return;
    const last = this.latest[target] - 1;
    if (last >= 0 && this.sources[last] === source) return void (this.amounts[last] += amount);
    if (this.count === this.targets.length) this.grow();
    this.targets[this.count] = target;
    this.sources[this.count] = source;
    this.amounts[this.count] = amount;
    this.latest[target] = ++this.count;
  }

  build(): Weights {
    const { size, count } = this;
    const [targets, sources] = [this.targets.slice(0, count), this.sources.slice(0, count)];
    return { size, targets, sources, amounts: this.amounts.slice(0, count) };
  }

  private grow(): void {
    const length = 2 * this.count;
    checkSize(length);
    const [targets, sources, amounts] = [new Int32Array(length), new Int32Array(length), new Float64Array(length)];
    targets.set(this.targets);
    sources.set(this.sources);
    amounts.set(this.amounts);
    [this.targets, this.sources, this.amounts] = [targets, sources, amounts];
  }
}

/** The reductions that weights can make, by the codes of their transforms. */
export const STATISTICS = ["AVE", "DIN", "SUM", "MIN", "MAX", "VAR", "STD", "NGD", "NBD"] as const;
export type Statistic = (typeof STATISTICS)[number];

/** ITP is the weighted sum, and is missing if any of its values is. A statistic passes over missing values. */
export type Combination = Statistic | "ITP";

export function isStatistic(code: string): code is Statistic {
  return (STATISTICS as readonly string[]).includes(code);
}

/** A layer of values, whose cell `source` is at `values[start + source]`. */
export interface WeightedLayer {
  readonly values: Numbers;
  readonly start: number;
  /** Laid out as the values are. Each multiplies its cell's weights, as a thickness does to make them volumes. */
  readonly factors?: Numbers;
}

function addWeighted(weights: Weights, layer: WeightedLayer, sums: Float64Array, totals: Float64Array): void {
  const { targets, sources, amounts } = weights;
  const { values, start, factors } = layer;
  for (let n = 0; n < targets.length; n++) {
    const at = start + sources[n];
    const amount = factors ? amounts[n] * factors[at] : amounts[n];
    const term = amount * values[at];
    if (Number.isNaN(term)) continue;
    sums[targets[n]] += term;
    totals[targets[n]] += amount;
  }
}

function interpolate({ targets, sources, amounts }: Weights, layer: WeightedLayer, sums: Float64Array): void {
  const { values, start } = layer;
  sums.fill(NaN);
  for (let n = 0; n < targets.length; n++) sums[targets[n]] = 0;
  for (let n = 0; n < targets.length; n++) sums[targets[n]] += amounts[n] * values[start + sources[n]];
}

function spreadAbout(weights: Weights, layer: WeightedLayer, means: Float64Array): Float64Array {
  const { targets, sources, amounts } = weights;
  const squares = new Float64Array(means.length);
  for (let n = 0; n < targets.length; n++) {
    const at = layer.start + sources[n];
    const term = amounts[n] * (layer.factors?.[at] ?? 1) * (layer.values[at] - means[targets[n]]) ** 2;
    if (!Number.isNaN(term)) squares[targets[n]] += term;
  }
  return squares;
}

type Tally = (soFar: number, value: number) => number;

/** The statistics in which a cell counts once, however little of it is inside: their start, and their step. */
const TALLIES: Partial<Record<Combination, readonly [number, Tally]>> = {
  SUM: [NaN, (sum, value) => (Number.isNaN(value) ? sum : Number.isNaN(sum) ? value : sum + value)],
  MIN: [NaN, (least, value) => (value < least || Number.isNaN(least) ? value : least)],
  MAX: [NaN, (greatest, value) => (value > greatest || Number.isNaN(greatest) ? value : greatest)],
  NGD: [0, (count, value) => (Number.isNaN(value) ? count : count + 1)],
  NBD: [0, (count, value) => (Number.isNaN(value) ? count + 1 : count)],
};

/** Fills `results` with a value for each target. `totals`, of the same length, is room to work in. */
export function combine(
  code: Combination,
  weights: Weights,
  layer: WeightedLayer,
  results: Float64Array,
  totals: Float64Array,
): void {
  if (code === "ITP") return interpolate(weights, layer, results);
  const tally = TALLIES[code];
  if (tally) {
    const [{ targets, sources }, [start, step]] = [weights, tally];
    results.fill(start);
    for (let n = 0; n < targets.length; n++)
      results[targets[n]] = step(results[targets[n]], layer.values[layer.start + sources[n]]);
    return;
  }
  addWeighted(weights, layer, results.fill(0), totals.fill(0));
  for (let n = 0; n < results.length; n++) {
    if (!(totals[n] > 0)) results[n] = NaN;
    else if (code !== "DIN") results[n] /= totals[n];
  }
  if (code !== "VAR" && code !== "STD") return;
  const squares = spreadAbout(weights, layer, results);
  for (let n = 0; n < results.length; n++)
    results[n] = code === "VAR" ? squares[n] / totals[n] : Math.sqrt(squares[n] / totals[n]);
}
