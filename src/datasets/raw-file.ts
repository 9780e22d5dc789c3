// What a NetCDF-like format supplies. Grids, times, packing and missing values are decoded once, in cf/.
import type { Attribute, StoredType } from "../grid/attributes.js";
import type { Scratch } from "../grid/scratch.js";
import { checkSize } from "../grid/values.js";

export interface RawDimension {
  readonly name: string;
  readonly size: number;
  readonly unlimited: boolean;
}

export interface RawVariable {
  readonly name: string;
  readonly type: StoredType;
  /** In the file's order: the last varies fastest. */
  readonly dimensions: readonly RawDimension[];
  readonly attributes: readonly Attribute[];
  /** For each dimension, the length of the pieces that are stored together. A variable yet to be written has none. */
  readonly chunkShape?: readonly number[];
}

/** Indices in a file's own order, from 0: in each dimension `count` of them, from `start`, `stride` apart. */
export interface RawSelection {
  readonly start: readonly number[];
  readonly count: readonly number[];
  /** 1 in every dimension, if not given. */
  readonly stride?: readonly number[];
}

/** 64-bit integers come as doubles, and characters as bytes. */
export type RawNumbers =
  Int8Array | Uint8Array | Int16Array | Uint16Array | Int32Array | Uint32Array | Float32Array | Float64Array;
export type RawArray = RawNumbers | string[];

export interface RawFile {
  readonly dimensions: readonly RawDimension[];
  readonly variables: readonly RawVariable[];
  readonly attributes: readonly Attribute[];
  /** What the file holds that cannot be read, such as "group ocean". */
  readonly omitted?: readonly string[];
  /** The values of a `RawSelection`, in a new array or in `scratch`. */
  read(
    variable: RawVariable,
    start: readonly number[],
    count: readonly number[],
    scratch?: Scratch,
    stride?: readonly number[],
  ): RawArray;
  /** Passes reads to come on to its source. It has this only if the source takes them. */
  readonly expect?: (variable: RawVariable, selections: readonly RawSelection[]) => void;
  close(): void;
}

/** What the NetCDF library leaves in values that were never written, unless the variable has a _FillValue. */
export const DEFAULT_FILLS: Readonly<Partial<Record<StoredType, number>>> = {
  byte: -127,
  ubyte: 255,
  short: -32767,
  ushort: 65535,
  int: -2147483647,
  uint: 4294967295,
  int64: Number(-9223372036854775806n),
  uint64: Number(18446744073709551614n),
  float: 9.969209968386869e36,
  double: 9.969209968386869e36,
};

export function productOf(lengths: readonly number[]): number {
  return lengths.reduce((product, length) => product * length, 1);
}

/** The chunk shape of an array that is stored in one piece: a row. */
export function rowShape(dimensions: readonly RawDimension[]): number[] {
  return dimensions.map(({ size }, d) => (d === dimensions.length - 1 ? size : 1));
}

export function readWhole(file: RawFile, variable: RawVariable): RawArray {
  const count = variable.dimensions.map(({ size }) => size);
  checkSize(productOf(count));
  return file.read(variable, new Array<number>(count.length).fill(0), count);
}

export function isText({ type }: RawVariable): boolean {
  return type === "char" || type === "string";
}
