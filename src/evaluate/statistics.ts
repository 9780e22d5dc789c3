// STAT: counts, extremes, mean and standard deviation, in one pass over a result that need not fit in memory.
import type { Monitor } from "../diagnostics/monitor.js";
import { slabOf } from "../grid/extent.js";
import { type Dispersion, mergedDispersion, Moments, NO_DISPERSION } from "../grid/moments.js";
import { Scratch } from "../grid/scratch.js";
import { sizeOf } from "../grid/slab.js";
import type { Numbers } from "../grid/values.js";
import { staged } from "../wasm/heap.js";
import { checkBounded, forEachChunk, forEachPiece } from "./load.js";
import type { Plan } from "./plan.js";

export interface Statistics extends Dispersion {
  /** How many values are not missing. */
  readonly count: number;
  readonly minimum: number;
  readonly maximum: number;
}

export function statisticsOf(plan: Plan, monitor: Monitor): Statistics {
  checkBounded(plan.extents);
  let [dispersion, minimum, maximum] = [NO_DISPERSION, Infinity, -Infinity];
  function add(values: Numbers): void {
    const moments = new Moments(1);
    const extremes = moments.fill(0, values);
    dispersion = mergedDispersion(dispersion, moments.dispersion(0));
    minimum = Math.min(minimum, extremes.minimum);
    maximum = Math.max(maximum, extremes.maximum);
  }
  const scratch = new Scratch();
  forEachPiece(plan, slabOf(plan.extents), monitor, (chunk) =>
    scratch.lend(sizeOf(chunk), (buffer) => add(staged(plan.read(chunk, buffer) as Numbers))),
  );
  return { ...dispersion, count: dispersion.weight, minimum, maximum };
}

export function longestString(plan: Plan, monitor: Monitor): number {
  let longest = 0;
  forEachChunk(plan, slabOf(plan.extents), monitor, (values) => {
    for (const value of values as string[]) longest = Math.max(longest, value.length);
  });
  return longest;
}
