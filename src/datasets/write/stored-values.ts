// Values as a file's types hold them.
import { FerretError } from "../../diagnostics/errors.js";
import { numberAttribute } from "../../grid/attributes.js";
import { ARRAYS, type FixedType } from "../netcdf/stored-types.js";
import { DEFAULT_FILLS, type RawVariable } from "../raw-file.js";
import type { StoredArray } from "./contents.js";

const LARGEST_FLOAT = 3.4028234663852886e38;

const RANGES: Readonly<Record<FixedType, readonly [number, number]>> = {
  byte: [-128, 127],
  char: [0, 255],
  short: [-32768, 32767],
  int: [-(2 ** 31), 2 ** 31 - 1],
  float: [-LARGEST_FLOAT, LARGEST_FLOAT],
  double: [-Infinity, Infinity],
  ubyte: [0, 255],
  ushort: [0, 65535],
  uint: [0, 2 ** 32 - 1],
  int64: [-(2 ** 63), 2 ** 63],
  uint64: [0, 2 ** 64],
};

const WIDENED: Readonly<Partial<Record<FixedType, FixedType>>> = {
  ubyte: "short",
  ushort: "int",
  uint: "double",
  int64: "double",
  uint64: "double",
};

/** The nearest type of the classic format that holds the values of a type. */
export function classicType(type: FixedType): FixedType {
  return WIDENED[type] ?? type;
}

export function defaultFill(type: FixedType): number {
  return DEFAULT_FILLS[type] ?? 0;
}

export function isInteger(type: FixedType): boolean {
  return type !== "float" && type !== "double";
}

/** Whether a type holds a value, after dropping any fraction. */
export function holds(type: FixedType, value: number): boolean {
  const [least, most] = RANGES[type];
  if (isInteger(type)) return Math.trunc(value) >= least && Math.trunc(value) <= most;
  return !Number.isFinite(value) || (value >= least && value <= most);
}

/** A double cannot tell the default fill of a 64-bit integer from its neighbours, so the nearest one stands for it. */
function toBigInteger(type: FixedType, value: number): bigint {
  if (value === defaultFill(type)) return type === "int64" ? 2n - 2n ** 63n : 2n ** 64n - 2n;
  return type === "int64" && value === 2 ** 63 ? 2n ** 63n - 1n : BigInt(Math.trunc(value));
}

/** A new array of a type, of values that it holds. */
export function storedArray(type: FixedType, values: ArrayLike<number>): StoredArray {
  const array = new ARRAYS[type](values.length);
  if (array instanceof BigInt64Array || array instanceof BigUint64Array) {
    for (let i = 0; i < values.length; i++) array[i] = toBigInteger(type, values[i]);
  } else array.set(values);
  return array;
}

export function bytesOf(values: StoredArray): Buffer {
  return Buffer.from(values.buffer, values.byteOffset, values.byteLength);
}

/** The value that marks what is missing in a variable, if it names one. */
export function flagOf({ attributes }: Pick<RawVariable, "attributes">): number | undefined {
  return numberAttribute(attributes, "_FillValue") ?? numberAttribute(attributes, "missing_value");
}

export function fillValues(variable: RawVariable, length: number): StoredArray {
  const type = variable.type as FixedType;
  const flag = flagOf(variable);
  const fill = flag !== undefined && holds(type, flag) ? flag : defaultFill(type);
  return storedArray(type, new Float64Array(length).fill(fill));
}

/** Whether rising coordinates stay distinct in a type, and exact if it is an integer. */
export function canStore(type: FixedType, values: Float64Array): boolean {
  if (type === "double") return true;
  if (isInteger(type)) return values.every((value) => Number.isInteger(value) && holds(type, value));
  return values.every((value, i) => holds(type, value) && Math.fround(value) !== Math.fround(values[i - 1]));
}

export function unstorable(axisName: string, type: FixedType): FerretError {
  return new FerretError(`coordinates of axis ${axisName} not representable in output type ${type.toUpperCase()}`, {
    details: [`SET AXIS/OUTTYPE=DOUBLE ${axisName} before the file is first written keeps them exact.`],
  });
}

export function notRepresentable(what: string, type: FixedType, ...details: string[]): FerretError {
  return new FerretError(`data in ${what} not representable in output type ${type.toUpperCase()}`, { details });
}
