import { type Dimension, DIMENSIONS } from "../../grid/dimensions.js";
import type { Field } from "../../grid/field.js";

/**
 * A function works in some directions and carries the rest through. Each position of the result in the rest is
 * a layer. This gives where each layer starts in a field's values.
 */
export function layerStarts(field: Field, result: Field, working: readonly Dimension[]): Int32Array {
  let starts = Int32Array.of(0);
  for (const d of DIMENSIONS) {
    if (working.includes(d) || result.shape[d] === 1) continue;
    const [inner, stride] = [starts, field.strides[d]];
    starts = new Int32Array(inner.length * result.shape[d]);
    starts.set(inner);
    for (let n = inner.length; n < starts.length; n++) starts[n] = starts[n - inner.length] + stride;
  }
  return starts;
}
