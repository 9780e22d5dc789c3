// A slab with steps: in each direction the indices from `lo` to `hi`, so many apart. `hi` is always one of them.
import { DIMENSIONS } from "../grid/dimensions.js";
import { sizeOf, type Slab, withRange } from "../grid/slab.js";
import { copyShared, missingValues, type Values, type ValueType } from "../grid/values.js";

/** For each direction. */
export type StrideSteps = readonly number[];

export const UNIT_STEPS: StrideSteps = DIMENSIONS.map(() => 1);

/** The slab that the values fill, counted from 1: 3 to 9 in steps of 3 becomes 1 to 3. */
export function countedSlab(slab: Slab, steps: StrideSteps): Slab {
  return slab.map(({ lo, hi }, d) => ({ lo: 1, hi: (hi - lo) / steps[d] + 1 }));
}

/** Reads with steps from what can only read whole slabs, by one read for each index. */
export function readIndexByIndex(
  type: ValueType,
  slab: Slab,
  steps: StrideSteps,
  read: (slab: Slab) => Values,
): Values {
  const dimension = DIMENSIONS.findLast((d) => steps[d] > 1);
  if (dimension === undefined) return read(slab);
  const counted = countedSlab(slab, steps);
  const values = missingValues(type, sizeOf(counted));
  for (let place = 1; place <= counted[dimension].hi; place++) {
    const index = slab[dimension].lo + (place - 1) * steps[dimension];
    const layer = withRange(slab, dimension, { lo: index, hi: index });
    const part = readIndexByIndex(type, layer, steps.with(dimension, 1), read);
    copyShared(part, withRange(counted, dimension, { lo: place, hi: place }), values, counted);
  }
  return values;
}
