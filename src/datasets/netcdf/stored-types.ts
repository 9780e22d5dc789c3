// The atomic types of NetCDF, and how their bytes become values.
import { isUtf8 } from "node:buffer";
import { endianness } from "node:os";
import type { StoredType } from "../../grid/attributes.js";
import { swapFours } from "../../wasm/decoding.js";
import type { RawNumbers } from "../raw-file.js";

export type FixedType = Exclude<StoredType, "string">;

export const ARRAYS = {
  byte: Int8Array,
  char: Uint8Array,
  short: Int16Array,
  int: Int32Array,
  float: Float32Array,
  double: Float64Array,
  ubyte: Uint8Array,
  ushort: Uint16Array,
  uint: Uint32Array,
  int64: BigInt64Array,
  uint64: BigUint64Array,
} as const;

/** In the order of their codes in a file, which start at 1. */
export const FIXED_TYPES = Object.keys(ARRAYS) as FixedType[];

export function widthOf(type: FixedType): number {
  return ARRAYS[type].BYTES_PER_ELEMENT;
}

/** The numbers in bytes of the given order. The bytes, which must be aligned, are taken over and may be changed. */
export function numbersFrom(bytes: Buffer, type: FixedType, order: "BE" | "LE"): RawNumbers {
  const width = widthOf(type);
  if (order !== endianness()) {
    if (width === 2) bytes.swap16();
    else if (width === 4) swapFours(bytes);
    else if (width === 8) bytes.swap64();
  }
  const values = new ARRAYS[type](bytes.buffer as ArrayBuffer, bytes.byteOffset, bytes.length / width);
  if (!(values instanceof BigInt64Array || values instanceof BigUint64Array)) return values;
  const doubles = new Float64Array(values.length);
  for (let i = 0; i < values.length; i++) doubles[i] = Number(values[i]);
  return doubles;
}

/** Text up to the first NUL. The format asks for UTF-8, but older files hold Latin-1, as in a degree sign. */
export function textFrom(bytes: Uint8Array): string {
  const end = bytes.indexOf(0);
  const text = Buffer.from(bytes.buffer, bytes.byteOffset, end < 0 ? bytes.length : end);
  return text.toString(isUtf8(text) ? "utf8" : "latin1");
}
