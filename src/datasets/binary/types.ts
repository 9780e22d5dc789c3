// The /TYPEs of a binary file.
import { syntaxError } from "../../diagnostics/errors.js";
import type { ReadOptions } from "../text/column.js";
import { namesOf } from "../text/records.js";

export interface BinaryType {
  readonly size: number;
  read(view: DataView, offset: number, littleEndian: boolean): number;
}

export const BINARY_TYPES: Readonly<Record<string, BinaryType>> = {
  I1: { size: 1, read: (view, offset) => view.getInt8(offset) },
  I2: { size: 2, read: (view, offset, littleEndian) => view.getInt16(offset, littleEndian) },
  I4: { size: 4, read: (view, offset, littleEndian) => view.getInt32(offset, littleEndian) },
  R4: { size: 4, read: (view, offset, littleEndian) => view.getFloat32(offset, littleEndian) },
  R8: { size: 8, read: (view, offset, littleEndian) => view.getFloat64(offset, littleEndian) },
};

/** A type for each variable. One type serves for all. */
export function binaryTypes(options: ReadOptions, fallback = "R8"): BinaryType[] {
  const { types = [fallback] } = options;
  const names = namesOf(options);
  if (types.length !== 1 && types.length !== names.length)
    throw syntaxError(`/TYPE names ${types.length} types for ${names.length} variables`, "Give one, or one for each.");
  return names.map((_, v) => {
    const name = types[v] ?? types[0];
    if (Object.hasOwn(BINARY_TYPES, name.toUpperCase())) return BINARY_TYPES[name.toUpperCase()];
    throw syntaxError(`unknown binary type: /TYPE=${name}`, `The types are ${Object.keys(BINARY_TYPES).join(", ")}.`);
  });
}

export function totalSize(types: readonly BinaryType[]): number {
  return types.reduce((total, { size }) => total + size, 0);
}
