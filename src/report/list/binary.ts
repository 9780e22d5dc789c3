// LIST/FORMAT=STREAM and UNFORMATTED: values as bytes, little-endian unless /ENDIAN says otherwise.
import { invalidCommand } from "../../diagnostics/errors.js";
import type { Slab } from "../../grid/slab.js";
import { withDigits } from "../numbers.js";
import type { ListedColumn, Listing } from "./listing.js";
import { type DataRecord, linesOf, recordsOf } from "./records.js";

const ARRAYS = { double: Float64Array, float: Float32Array, int: Int32Array, short: Int16Array, byte: Int8Array };
export type BinaryOutputType = keyof typeof ARRAYS;
export const BINARY_TYPES = Object.keys(ARRAYS) as BinaryOutputType[];

const PIECE_LENGTH = 1 << 16;

export interface Encoding {
  readonly type: BinaryOutputType;
  readonly bigEndian: boolean;
}

function numberBytes(numbers: readonly number[], { type, bigEndian }: Encoding): Buffer {
  const isWhole = type !== "double" && type !== "float";
  const wanted = isWhole ? numbers.map(Math.round) : numbers;
  const array = new ARRAYS[type](wanted);
  const unfit = isWhole ? wanted.find((value, n) => value !== array[n]) : undefined;
  if (unfit !== undefined) {
    const hint = "Choose a wider type or, if this is the missing-value flag, set another with SET VARIABLE/BAD=.";
    throw invalidCommand(`${withDigits(unfit, 7)} does not fit /OUTTYPE=${type}`, hint);
  }
  const bytes = Buffer.from(array.buffer);
  if (!bigEndian || type === "byte") return bytes;
  if (type === "short") return bytes.swap16();
  return type === "double" ? bytes.swap64() : bytes.swap32();
}

function recordBytes(record: DataRecord, encoding: Encoding): Buffer {
  if (record.every((value) => typeof value === "number")) return numberBytes(record, encoding);
  return Buffer.concat(
    record.map((value) => (typeof value === "string" ? Buffer.from(value) : numberBytes([value], encoding))),
  );
}

/** Fortran's sequential records, each between two copies of its length. */
export function* unformattedBytes(
  listing: Listing,
  columns: readonly ListedColumn[],
  slab: Slab,
  encoding: Encoding,
): Generator<Buffer> {
  for (const record of recordsOf(listing, columns, slab)) {
    const bytes = recordBytes(record, encoding);
    const length = numberBytes([bytes.length], { ...encoding, type: "int" });
    yield Buffer.concat([length, bytes, length]);
  }
}

/** One variable after another, with no records. Strings are padded with zeros to one more than the longest. */
export function* streamBytes(
  { order }: Listing,
  columns: readonly ListedColumn[],
  slab: Slab,
  encoding: Encoding,
): Generator<Buffer> {
  const longFirst = [...order].sort((a, b) => Number(slab[a].lo === slab[a].hi) - Number(slab[b].lo === slab[b].hi));
  for (const column of columns) {
    const strings = Array.isArray(column.values) ? column.values : undefined;
    const fieldWidth = strings?.reduce((longest, value) => Math.max(longest, Buffer.byteLength(value) + 1), 0);
    for (const line of linesOf(column, slab, longFirst, PIECE_LENGTH)) {
      if (fieldWidth === undefined) yield numberBytes(line as number[], encoding);
      else yield* line.map((value) => Buffer.concat([Buffer.from(value as string)], fieldWidth));
    }
  }
}
