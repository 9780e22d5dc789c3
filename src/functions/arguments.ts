// What the functions of this folder ask of their arguments.
import { ABSTRACT_AXIS, type Axis } from "../grid/axis.js";
import { type Dimension, WORLD_LETTERS } from "../grid/dimensions.js";
import { type Extent, type Extents, slabOf } from "../grid/extent.js";
import type { Field } from "../grid/field.js";
import { shapeOf, sizeOf } from "../grid/slab.js";
import { dateAt, isTimeAxis, originSeconds, secondsPerUnit, valueAtDate } from "../grid/time.js";
import { type Argument, ArgumentError, type KnownAxis, numbers } from "./declaration.js";

interface Gridded {
  readonly extents: Extents;
}

export function countOf({ extents }: Gridded): number {
  return sizeOf(slabOf(extents));
}

export function lengthsOf({ extents }: Gridded): number[] {
  return shapeOf(slabOf(extents));
}

/** The whole numbers from `first`, `count` of them. They name a run of arguments. */
export function runOf(first: number, count: number): number[] {
  return Array.from({ length: count }, (_, n) => first + n);
}

export function checkIsList(args: readonly Argument[], n: number): void {
  if (lengthsOf(args[n]).filter((length) => length > 1).length <= 1) return;
  throw new ArgumentError(`argument ${n + 1} must be a 1-dimensional list`, "XSEQUENCE makes a list of any variable.");
}

export function checkEqualCounts(args: readonly Argument[], which: readonly number[]): void {
  const other = which.find((n) => countOf(args[n]) !== countOf(args[which[0]]));
  if (other === undefined) return;
  throw new ArgumentError(
    `arguments ${which[0] + 1} and ${other + 1} must be of equal length`,
    `They have ${countOf(args[which[0]])} and ${countOf(args[other])} values.`,
  );
}

/** The direction of a result that has one point for each entry of these lists. */
export function perPoint(lists: readonly number[]): KnownAxis {
  return {
    kind: "abstract",
    indexedBy: lists,
    size(args) {
      for (const n of lists) checkIsList(args, n);
      checkEqualCounts(args, lists);
      return countOf(args[lists[0]]);
    },
  };
}

/** The extent of an argument that must have this direction. */
export function extentAlong(args: readonly Gridded[], n: number, dimension: Dimension): Extent {
  const extent = args[n].extents[dimension];
  const letter = WORLD_LETTERS[dimension];
  if (!extent) throw new ArgumentError(`argument ${n + 1} has no ${letter} axis`);
  if (extent.unbounded || (extent.axis === ABSTRACT_AXIS && extent.hi === ABSTRACT_AXIS.size)) {
    throw new ArgumentError(`argument ${n + 1} has no limits in ${letter}`, `Name an axis: ${letter}[G${letter}=name]`);
  }
  return extent;
}

export function singleValue(field: Field, name: string): number {
  const { values } = numbers(field);
  if (values.length !== 1) throw new ArgumentError(`${name} must be a single value, and has ${values.length}`);
  if (Number.isNaN(values[0])) throw new ArgumentError(`${name} is missing`);
  return values[0];
}

export function positiveValue(field: Field, name: string): number {
  const value = singleValue(field, name);
  if (value <= 0) throw new ArgumentError(`${name} must be positive, and is ${value}`);
  return value;
}

/** An argument's values as coordinates of an axis. Times that know their own origin and unit are converted. */
export function positionsOn(axis: Axis, { time, units }: Argument, field: Field): Float64Array {
  const { values } = numbers(field);
  if (!time || !isTimeAxis(axis)) return values;
  const scale = { time, units };
  if (time.calendar !== axis.time.calendar) {
    return values.map((value) => (Number.isFinite(value) ? valueAtDate(axis, dateAt(scale, value)) : NaN));
  }
  const [fromUnit, toUnit] = [secondsPerUnit(scale), secondsPerUnit(axis)];
  const shift = originSeconds(scale) - originSeconds(axis);
  return shift === 0 && fromUnit === toUnit ? values : values.map((value) => (value * fromUnit + shift) / toUnit);
}

/** Keeps what was built from some fields for as long as the pieces of a result are given those same fields. */
export function builtOnce<Built>(build: (...fields: Field[]) => Built): (...fields: Field[]) => Built {
  const kept = new WeakMap<Field, { fields: Field[]; built: Built }>();
  return (...fields) => {
    const known = kept.get(fields[0]);
    if (known?.fields.every((field, n) => field === fields[n])) return known.built;
    const built = build(...fields);
    kept.set(fields[0], { fields, built });
    return built;
  };
}
