// Turns values into what a variable of a file stores: packed, flagged where missing, and in its type.
import { packingOf } from "../../datasets/cf/packing.js";
import { type FixedType, widthOf } from "../../datasets/netcdf/stored-types.js";
import type { RawVariable } from "../../datasets/raw-file.js";
import type { StoredArray } from "../../datasets/write/contents.js";
import { defaultFill, flagOf, holds, isInteger, storedArray } from "../../datasets/write/stored-values.js";
import { FerretError } from "../../diagnostics/errors.js";
import { textAttribute } from "../../grid/attributes.js";
import type { Numbers } from "../../grid/values.js";

export function notRepresentable(what: string, type: FixedType, ...details: string[]): FerretError {
  return new FerretError(`data in ${what} not representable in output type ${type.toUpperCase()}`, { details });
}

const UNSIGNED: Partial<Record<FixedType, FixedType>> = { byte: "ubyte", short: "ushort", int: "uint" };

/** A classic file marks with an attribute the integers whose bits are to be read without a sign. */
function valueTypeOf({ type, attributes }: RawVariable): FixedType {
  const isUnsigned = textAttribute(attributes, "_Unsigned")?.toLowerCase() === "true";
  return (isUnsigned && UNSIGNED[type as FixedType]) || (type as FixedType);
}

function encodeUnpackedFloats(values: Numbers, variable: RawVariable, flag: number): StoredArray {
  const stored = variable.type === "float" ? new Float32Array(values) : new Float64Array(values);
  for (let i = 0; i < stored.length; i++) {
    if (Number.isFinite(stored[i])) continue;
    if (Number.isNaN(stored[i])) stored[i] = flag;
    else if (Number.isFinite(values[i]))
      throw notRepresentable(`variable ${variable.name}`, "float", `It has the value ${values[i]}.`);
  }
  return stored;
}

/** Packed values are rounded to the nearest step. Others lose their fractions in an integer type, as in Ferret. */
export function encodeNumbers(values: Numbers, variable: RawVariable): StoredArray {
  const type = valueTypeOf(variable);
  const { scale, offset } = packingOf(variable);
  const isPacked = scale !== 1 || offset !== 0;
  const flag = flagOf(variable) ?? (isInteger(type) ? defaultFill(type) : NaN);
  if (!isPacked && !isInteger(type)) return encodeUnpackedFloats(values, variable, flag);

  // Readers take the default fill of so narrow a type for a value.
  if (flagOf(variable) === undefined && widthOf(type) <= 2 && values.some(Number.isNaN))
    throw notRepresentable(`variable ${variable.name}`, type, "Some values are missing, and it has no flag for that.");
  const rounds = isPacked && isInteger(type);
  const packed = new Float64Array(values.length);
  for (let i = 0; i < values.length; i++) {
    const scaled = (values[i] - offset) / scale;
    if (Number.isNaN(values[i])) packed[i] = flag;
    else if (!holds(type, (packed[i] = rounds ? Math.round(scaled) : scaled))) {
      const packing = isPacked ? `, which packs to ${packed[i]}` : "";
      const found = `It has the value ${values[i]}${packing}. /OUTTYPE chooses another type for a new variable.`;
      throw notRepresentable(`variable ${variable.name}`, type, found);
    }
  }
  return storedArray(variable.type as FixedType, packed);
}

export function longestString(strings: readonly string[]): number {
  return strings.reduce((longest, each) => Math.max(longest, Buffer.byteLength(each)), 0);
}

/** As UTF-8, each padded with zeros to the length. */
export function encodeStrings(strings: readonly string[], name: string, length: number): StoredArray {
  const longest = longestString(strings);
  if (longest > length) {
    throw new FerretError(`String length for variable ${name} inconsistent w/ CDF file`, {
      details: [`It has room for ${length} bytes. On first write, use /STRLEN= at least ${longest}`],
    });
  }
  const bytes = Buffer.alloc(strings.length * length);
  strings.forEach((each, n) => bytes.write(each, n * length));
  return bytes;
}
