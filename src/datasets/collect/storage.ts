// How COLLECT holds a variable: each file's own values, and where on the common axes they lie.
import { bisectLeft } from "d3-array";
import { T, X, Z } from "../../grid/dimensions.js";
import { shapeOf, sizeOf, type Slab, stridesOf } from "../../grid/slab.js";
import { missingValues, type Values, type ValueType } from "../../grid/values.js";
import { COLLECTED_DIRECTIONS } from "./member.js";

export interface CollectedStorage {
  readonly kind: "collected";
  /** One for each file. Nothing where a file lacks the variable. */
  readonly shares: readonly (Values | undefined)[];
  /** By direction and then by file, the rising indices at which the values lie. */
  readonly indices: readonly (readonly ArrayLike<number>[] | undefined)[];
}

const ONLY_INDEX = [1];

export function readCollected({ shares, indices }: CollectedStorage, type: ValueType, slab: Slab): Values {
  const result = missingValues(type, sizeOf(slab));
  const strides = stridesOf(shapeOf(slab));
  for (let index = slab[X].lo; index <= slab[X].hi; index++) {
    const values = shares[index - 1];
    if (!values) continue;
    const [depths, times] = COLLECTED_DIRECTIONS.map((d) => indices[d]?.[index - 1] ?? ONLY_INDEX);
    const firstDepth = bisectLeft(depths, slab[Z].lo);
    for (let l = bisectLeft(times, slab[T].lo); times[l] <= slab[T].hi; l++) {
      const start = (index - slab[X].lo) * strides[X] + (times[l] - slab[T].lo) * strides[T];
      for (let k = firstDepth; depths[k] <= slab[Z].hi; k++)
        result[start + (depths[k] - slab[Z].lo) * strides[Z]] = values[l * depths.length + k];
    }
  }
  return result;
}
