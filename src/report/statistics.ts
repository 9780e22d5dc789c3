// STAT: counts, extremes, mean and standard deviation, in one pass over a result that need not fit in memory.
import type { Monitor } from "../diagnostics/monitor.js";
import { checkBounded, forEachChunk, forEachPiece } from "../evaluate/load.js";
import type { Plan } from "../evaluate/plan.js";
import { slabOf } from "../grid/extent.js";
import { Scratch } from "../grid/scratch.js";
import { sizeOf } from "../grid/slab.js";
import type { Numbers } from "../grid/values.js";
import { heapDoubles, kernelsFor, staged } from "../wasm/heap.js";

export interface Statistics {
  /** How many values are not missing. */
  count: number;
  minimum: number;
  maximum: number;
  mean: number;
  /** The sum of squared differences from the mean. */
  squares: number;
}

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

/** Sums are taken about the chunk's first value, so that a small spread about a large mean is not lost to rounding. */
function statisticsOfChunk(values: Numbers): Statistics {
  let first = 0;
  while (first < values.length && Number.isNaN(values[first])) first++;
  const origin = Number.isFinite(values[first]) ? values[first] : 0;
  const { done, lanes } = summaryOfPairs(values, origin);
  let count = lanes[0] + lanes[1];
  let sum = lanes[2] + lanes[3];
  let squares = lanes[4] + lanes[5];
  let minimum = Math.min(lanes[6], lanes[7]);
  let maximum = Math.max(lanes[8], lanes[9]);
  for (let i = done; i < values.length; i++) {
    const value = values[i];
    if (value !== value) continue;
    const difference = value - origin;
    count++;
    sum += difference;
    squares += difference * difference;
    if (value < minimum) minimum = value;
    if (value > maximum) maximum = value;
  }
  return { count, minimum, maximum, mean: origin + sum / count, squares: Math.max(0, squares - (sum * sum) / count) };
}

function merge(total: Statistics, part: Statistics): void {
  if (part.count === 0) return;
  const share = part.count / (total.count + part.count);
  const shift = part.mean - total.mean;
  total.squares += part.squares + shift * (total.count * share) * shift;
  total.mean = Number.isFinite(shift) ? total.mean + shift * share : total.mean + part.mean;
  total.count += part.count;
  total.minimum = Math.min(total.minimum, part.minimum);
  total.maximum = Math.max(total.maximum, part.maximum);
}

export function statisticsOf(plan: Plan, monitor: Monitor): Statistics {
  checkBounded(plan.extents);
  const total = { count: 0, minimum: Infinity, maximum: -Infinity, mean: 0, squares: 0 };
  const scratch = new Scratch();
  forEachPiece(plan, slabOf(plan.extents), monitor, (chunk) =>
    scratch.lend(sizeOf(chunk), (room) => merge(total, statisticsOfChunk(staged(plan.read(chunk, room) as Numbers)))),
  );
  return total;
}

/** The standard deviation of a sample. A single value has none. */
export function standardDeviation({ count, squares }: Statistics): number | undefined {
  return count > 1 ? Math.sqrt(squares / (count - 1)) : undefined;
}

export function longestString(plan: Plan, monitor: Monitor): number {
  let longest = 0;
  forEachChunk(plan, slabOf(plan.extents), monitor, (values) => {
    for (const value of values as string[]) longest = Math.max(longest, value.length);
  });
  return longest;
}
