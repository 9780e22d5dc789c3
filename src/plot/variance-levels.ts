// The levels of /LEVELS=V: fine steps within a standard deviation of the mean, and coarse ones out to two.
//
//   (-inf)  |    |    |  | | | | | | | | | | |  |    |    |  (inf)
//          -2 sd     -1 sd      mean         +1 sd       +2 sd
//           lower run        fine run            upper run
//
// With a mean of 20.37 and a deviation of 3, the runs are (14,17,1), (17.2,23.2,0.2) and (23,27,1).
import { dispersionOf } from "../grid/moments.js";
import { type Extremes, roundStep, steps, tidy } from "./round-numbers.js";

/** Even levels: the first, the last and the step. */
export type LevelRun = readonly [first: number, last: number, step: number];

/** The lower, the fine and the upper run. They may overlap by a step. */
export type VarianceRuns = readonly [LevelRun, LevelRun, LevelRun];

export interface Bulk {
  readonly mean: number;
  readonly deviation: number;
}

/** The share of the levels in each outer run, and in the fine one. */
const OUTER_SHARE = 0.1;
const FINE_SHARE = 0.8;

const down = (value: number, step: number): number => tidy(Math.floor(value / step + 1e-7) * step);
const up = (value: number, step: number): number => -down(-value, step) + 0;

/** The mean and deviation, after twice leaving out what lies more than three standard deviations away. */
export function bulkOf(values: Float64Array, passes = 2): Bulk {
  const { weight, mean, squares } = dispersionOf(values);
  const deviation = Math.sqrt(squares / (weight - 1));
  const near = values.filter((value) => Math.abs(value - mean) <= 3 * deviation);
  const inner = passes > 0 && near.length < values.length ? bulkOf(near, passes - 1) : undefined;
  return inner && inner.deviation > 0 ? inner : { mean, deviation };
}

function runOf(first: number, stepCount: number, step: number): LevelRun {
  return [first, tidy(first + Math.max(0, stepCount) * step), step];
}

/** With C: fine steps on each side of zero to two deviations or the mean, then one step four times as large. */
export function centredRuns({ mean, deviation }: Bulk, count: number, given?: number): VarianceRuns {
  const reach = Math.max(2 * deviation, Math.abs(mean));
  const fine = given ?? roundStep((2 * reach) / (FINE_SHARE * count));
  const [edge, coarse] = [up(reach, fine), tidy(4 * fine)];
  return [runOf(tidy(-edge - coarse), 1, coarse), [-edge, edge, fine], runOf(edge, 1, coarse)];
}

/** An outer run ends where the data do. Both take the mean of their own round steps, so 0.5 and 1 give 0.75. */
export function runsAbout({ mean, deviation }: Bulk, data: Extremes, count: number, given?: number): VarianceRuns {
  const fine = given ?? roundStep((2 * deviation) / (FINE_SHARE * count));
  const [below, above] = [mean - deviation, mean + deviation];
  const outerStep = ([lo, hi]: number[]): number =>
    given ? 2 * given : roundStep((hi - lo || fine) / Math.max(1, Math.floor(OUTER_SHARE * count + 1e-9)));

  const endsWithinFine = data.least > below;
  const lower = endsWithinFine ? [down(below, fine), data.least] : [Math.max(data.least, below - deviation), below];
  // Data that end short of two deviations get next to no upper run: the open band takes all above the fine one.
  const upper = [above, data.greatest < above + deviation ? up(above, fine) : above + deviation];
  const [lowerStep, upperStep] = [outerStep(lower), outerStep(upper)];
  const coarse = tidy((lowerStep + upperStep) / 2);

  const [lowerStart, upperStart] = [down(lower[0], lowerStep), down(above, upperStep)];
  const fineStart = endsWithinFine ? down((lower[0] + lower[1] + fine) / 2, fine) : down(below, fine);
  const lowerSteps = (fineStart - lowerStart) / coarse;
  return [
    runOf(lowerStart, Math.floor(lowerSteps + (endsWithinFine ? 0.5 : 1e-7)), coarse),
    runOf(fineStart, Math.floor((upperStart - fineStart) / fine + 1e-7) + 1, fine),
    runOf(upperStart, Math.round((up(upper[1], upperStep) - upperStart) / coarse), coarse),
  ];
}

/** The levels of the runs, in order. Where two overlap, the later one holds. */
export function levelsOfRuns(runs: VarianceRuns): number[] {
  return runs.flatMap((run, n) => {
    const next = runs[n + 1]?.[0] ?? Infinity;
    return steps(...run).filter((level) => level < next - 1e-6 * run[2]);
  });
}
