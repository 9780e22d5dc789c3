// Reads a variable as the session's settings have it: with the strides of SET AXIS, and the flags, scale and offset
// of SET VARIABLE. The settings are plain fields of the variable, so one never undoes another.
import type { Dimension } from "../grid/dimensions.js";
import type { Scratch } from "../grid/scratch.js";
import { sizeOf, type Slab, withRange } from "../grid/slab.js";
import { copyShared, missingValues, type Numbers, type Values } from "../grid/values.js";
import type { Adjustment, DataVariable, Stride } from "./dataset.js";

const AS_STORED: Adjustment = { flags: [], scale: 1, offset: 0 };

export function adjustmentOf(variable: DataVariable | undefined): Adjustment {
  return variable?.adjustment ?? AS_STORED;
}

function adjusted(stored: Numbers, { flags, scale, offset }: Adjustment): Float64Array {
  const asStored = stored instanceof Float32Array ? flags.map(Math.fround) : flags;
  const values = new Float64Array(stored.length);
  for (let i = 0; i < values.length; i++) values[i] = asStored.includes(stored[i]) ? NaN : stored[i] * scale + offset;
  return values;
}

export function storedIndex({ step, offset }: Stride, index: number): number {
  return offset + 1 + (index - 1) * step;
}

function readStrided(variable: DataVariable, strides: readonly (Stride | undefined)[], slab: Slab): Values {
  const dimension = strides.findLastIndex(Boolean) as Dimension | -1;
  if (dimension === -1) return variable.read(slab);
  const others = strides.with(dimension, undefined);
  const values = missingValues(variable.type, sizeOf(slab));
  for (let index = slab[dimension].lo; index <= slab[dimension].hi; index++) {
    const stored = storedIndex(strides[dimension] as Stride, index);
    const part = readStrided(variable, others, withRange(slab, dimension, { lo: stored, hi: stored }));
    copyShared(part, withRange(slab, dimension, { lo: index, hi: index }), values, slab);
  }
  return values;
}

/** The values over a slab of the variable's grid as it is now. The caller does not write to them. */
export function readVariable(variable: DataVariable, slab: Slab, scratch?: Scratch): Values {
  const { strides, adjustment } = variable;
  const values = strides?.some(Boolean) ? readStrided(variable, strides, slab) : variable.read(slab, scratch);
  return adjustment ? adjusted(values as Numbers, adjustment) : values;
}

/** A copy that reads through the original, so that the original's settings apply once. */
export function viewOf(variable: DataVariable): DataVariable {
  const read: DataVariable["read"] = (slab) => readVariable(variable, slab);
  return { ...variable, attributes: [...variable.attributes], adjustment: undefined, strides: undefined, read };
}
