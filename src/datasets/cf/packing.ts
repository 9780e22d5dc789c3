// Flags, scale and offset. Decoding turns flags into NaN, and then applies the scale and the offset. Encoding undoes
// those two, puts the flag in place of NaN, and refuses what the type cannot hold.
import { type Attribute, findAttribute, textAttribute } from "../../grid/attributes.js";
import type { Numbers } from "../../grid/values.js";
import { blankSingles } from "../../wasm/decoding.js";
import { DEFAULT_MISSING } from "../dataset.js";
import { type FixedType, widthOf } from "../netcdf/stored-types.js";
import { DEFAULT_FILLS, type RawFile, type RawNumbers, type RawVariable, readWhole } from "../raw-file.js";
import type { StoredArray } from "../write/contents.js";
import { defaultFill, flagOf, holds, isInteger, notRepresentable, storedArray } from "../write/stored-values.js";

export interface Packing {
  /** The flag that RETURN=BAD reports. */
  readonly missing: number;
  /** The stored values that mean missing. */
  readonly flags: readonly number[];
  readonly scale: number;
  readonly offset: number;
  /** What a negative stored value lacks, where _Unsigned says that a signed type holds unsigned numbers. */
  readonly wrap: number;
}

const SIGNED_BITS: Readonly<Record<string, number>> = { byte: 8, short: 16, int: 32 };

/** Some programs write numbers as text, such as "-999.f". */
export function numbersOfAttribute(attributes: readonly Attribute[], name: string): readonly number[] {
  const value = findAttribute(attributes, name)?.value ?? [];
  if (typeof value !== "string") return value;
  const number = parseFloat(value.replace(/d/i, "e"));
  return Number.isNaN(number) ? [] : [number];
}

/** A classic file marks with an attribute the integers whose bits are to be read without a sign. */
function isMarkedUnsigned(attributes: readonly Attribute[]): boolean {
  return textAttribute(attributes, "_Unsigned")?.toLowerCase() === "true";
}

export function packingOf({ type, attributes }: RawVariable): Packing {
  const [missing, fill] = ["missing_value", "_FillValue"].map((name) => numbersOfAttribute(attributes, name));
  const declared = [...missing, ...fill];
  // Bytes and shorts may well use their whole range, but in wider types the default fill is never data.
  const isNarrow = /byte|short/.test(type);
  const unwritten = fill.length > 0 || isNarrow ? [] : [DEFAULT_FILLS[type] ?? NaN];
  const flags = [...(declared.length > 0 ? declared : [DEFAULT_MISSING]), ...unwritten];
  const isUnsigned = type in SIGNED_BITS && isMarkedUnsigned(attributes);
  const wrap = isUnsigned ? 2 ** SIGNED_BITS[type] : 0;
  const stored = (flag: number): number => (type === "float" ? Math.fround(flag) : flag < 0 ? flag + wrap : flag);
  return {
    missing: declared[0] ?? DEFAULT_MISSING,
    flags: [...new Set(flags.map(stored))].filter((flag) => !Number.isNaN(flag)),
    scale: numbersOfAttribute(attributes, "scale_factor")[0] ?? 1,
    offset: numbersOfAttribute(attributes, "add_offset")[0] ?? 0,
    wrap,
  };
}

function blankDoubles(values: Float64Array, first: number, second: number): void {
  for (let i = 0; i < values.length; i++) if (values[i] === first || values[i] === second) values[i] = NaN;
}

/** Takes over `raw`, and may change it. */
export function unpack(raw: RawNumbers, { flags, scale, offset, wrap }: Packing): Numbers {
  const isScaled = scale !== 1 || offset !== 0;
  if (raw instanceof Float32Array && !isScaled) {
    for (let n = 0; n < flags.length; n += 2) blankSingles(raw, flags[n], flags[n + 1] ?? flags[n]);
    return raw;
  }
  const values = raw instanceof Float64Array ? raw : new Float64Array(raw);
  if (wrap > 0) for (let i = 0; i < values.length; i++) if (values[i] < 0) values[i] += wrap;
  for (let n = 0; n < flags.length; n += 2) blankDoubles(values, flags[n], flags[n + 1] ?? flags[n]);
  if (isScaled) for (let i = 0; i < values.length; i++) values[i] = values[i] * scale + offset;
  return values;
}

/** Coordinates or bounds. Some programs give them a _FillValue of 0, which is also a real coordinate. */
export function readUnpacked(file: RawFile, variable: RawVariable): Float64Array {
  const packing = packingOf(variable);
  const flags = packing.flags.filter((flag) => flag !== 0);
  return Float64Array.from(unpack(readWhole(file, variable) as RawNumbers, { ...packing, flags }));
}

const UNSIGNED: Partial<Record<FixedType, FixedType>> = { byte: "ubyte", short: "ushort", int: "uint" };

function valueTypeOf({ type, attributes }: RawVariable): FixedType {
  return (isMarkedUnsigned(attributes) && UNSIGNED[type as FixedType]) || (type as FixedType);
}

function flaggedFloats(values: Numbers, variable: RawVariable, flag: number): StoredArray {
  const stored = variable.type === "float" ? new Float32Array(values) : new Float64Array(values);
  for (let i = 0; i < stored.length; i++) {
    if (Number.isFinite(stored[i])) continue;
    if (Number.isNaN(stored[i])) stored[i] = flag;
    else if (Number.isFinite(values[i]))
      throw notRepresentable(`variable ${variable.name}`, "float", `It has the value ${values[i]}.`);
  }
  return stored;
}

/** Packed values are rounded to the nearest step. Others lose their fractions in an integer type: 2.7 is 2. */
export function pack(values: Numbers, variable: RawVariable): StoredArray {
  const type = valueTypeOf(variable);
  const { scale, offset } = packingOf(variable);
  const isPacked = scale !== 1 || offset !== 0;
  const flag = flagOf(variable) ?? (isInteger(type) ? defaultFill(type) : NaN);
  if (!isPacked && !isInteger(type)) return flaggedFloats(values, variable, flag);

  // Readers take the default fill of so narrow a type for a value.
  if (flagOf(variable) === undefined && widthOf(type) <= 2 && values.some(Number.isNaN))
    throw notRepresentable(`variable ${variable.name}`, type, "Some values are missing, and it has no flag for that.");
  const rounds = isPacked && isInteger(type);
  const packed = new Float64Array(values.length);
  for (let i = 0; i < values.length; i++) {
    if (Number.isNaN(values[i])) {
      packed[i] = flag;
      continue;
    }
    const scaled = (values[i] - offset) / scale;
    packed[i] = rounds ? Math.round(scaled) : scaled;
    if (holds(type, packed[i])) continue;
    const packing = isPacked ? `, which packs to ${packed[i]}` : "";
    const found = `It has the value ${values[i]}${packing}. /OUTTYPE chooses another type for a new variable.`;
    throw notRepresentable(`variable ${variable.name}`, type, found);
  }
  return storedArray(variable.type as FixedType, packed);
}
