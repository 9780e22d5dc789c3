// How a function is declared. The declaration is the one source for its evaluation, its help and its reference page.
import { FerretError } from "../diagnostics/errors.js";
import type { Monitor } from "../diagnostics/monitor.js";
import type { Axis, Grid, TimeEncoding } from "../grid/axis.js";
import { type Dimension, DIMENSIONS } from "../grid/dimensions.js";
import type { Extent, Extents } from "../grid/extent.js";
import { type Field, isStringField, type NumberField, type StringField } from "../grid/field.js";
import type { Range, Slab } from "../grid/slab.js";
import type { Values, ValueType } from "../grid/values.js";
import type { RandomState } from "./statistics/random-state.js";

export interface Parameter {
  readonly name: string;
  readonly description: string;
  /** Numbers unless stated. */
  readonly type?: ValueType | "either";
  /** Only its grid matters, as with `x[gx=xout]`. It is not read, and its field has no values. */
  readonly gridOnly?: boolean;
  /** Its field has no values: the function reads the parts that it needs with `Argument.read`. */
  readonly onDemand?: boolean;
}

interface FunctionHelp {
  readonly name: string;
  /** Other names that call the same function. */
  readonly aliases?: readonly string[];
  readonly summary: string;
  /** Commands that run as they stand in a new session. */
  readonly example: string;
  readonly parameters: readonly Parameter[];
}

/** A function of numbers, point by point. It joins the operators around it in one loop. Missing values are NaN. */
export interface ElementwiseFunction extends FunctionHelp {
  readonly kind: "elementwise";
  readonly apply: (...args: number[]) => number;
}

/** An argument before it is read: enough to work out the result's grid. */
export interface Argument {
  readonly extents: Extents;
  readonly type: ValueType;
  readonly title: string;
  readonly units: string;
  /** The missing-value flag. */
  readonly missing: number;
  /** Set when the values are times. */
  readonly time?: TimeEncoding;
  /** Set for a file's variable, with the parts of its axes that it fills. */
  readonly variable?: { readonly name: string; readonly grid: Grid; readonly ranges?: readonly (Range | undefined)[] };
  /** Reads all of it. For the few functions whose result grid depends on an argument's values. */
  load(): Field;
  /** Reads a part of it. */
  read(slab: Slab): Field;
}

/** Where one direction of the result comes from. Arguments are counted from 0. */
export type ResultAxis =
  | KnownAxis
  /** Depends on the grids of the arguments. The region cuts the result, and is passed only to those in `limits`. */
  | {
      readonly kind: "chosen";
      readonly choose: (args: readonly Argument[]) => KnownAxis;
      readonly limits?: readonly number[];
    };

export type KnownAxis =
  | { readonly kind: "none" }
  /** From these arguments, which must conform. Each position is independent, so it may be computed in pieces. */
  | { readonly kind: "along"; readonly from: readonly number[] }
  /**
   * From these arguments, computed in one piece. The region limits them, unless `ignoresRegion` is set. They are
   * read `margin` points beyond the result at each end, with missing values where there is no more.
   */
  | {
      readonly kind: "whole";
      readonly from: readonly number[];
      readonly ignoresRegion?: boolean;
      readonly margin?: (args: readonly Argument[]) => number;
    }
  /** The points 1 to `size`. With `indexedBy`, point n depends only on point n of those 1-D lists, so it streams. */
  | {
      readonly kind: "abstract";
      readonly size: (args: readonly Argument[]) => number;
      readonly indexedBy?: readonly number[];
      /** The function can compute any run of the points, which it finds in the result's extent. */
      readonly inPieces?: boolean;
    }
  | { readonly kind: "custom"; readonly axis: (args: readonly Argument[]) => Axis | undefined }
  /** These cells of an axis, computed in one piece. */
  | { readonly kind: "extent"; readonly extent: Extent };

/** What a function's `compute` is given. */
export interface Computation {
  /** In each "along" direction they match the result, or have one point. Elsewhere they are whole. */
  readonly fields: readonly Field[];
  readonly args: readonly Argument[];
  /** To be filled in. It starts as all missing. */
  readonly result: Field;
  readonly monitor: Monitor;
  /** The session's random streams, which RANDU and its kin go on with. */
  readonly random?: RandomState;
}

/** A function that sees its arguments as fields, and may put its result on another grid. */
export interface FieldFunction extends FunctionHelp {
  readonly kind: "field";
  /** Numbers unless stated. `{ like: n }` is the type of that argument. */
  readonly returns?: ValueType | { readonly like: number };
  /** Six entries, X to F. A region limits an argument only in the directions that the result takes from it. */
  readonly axes: readonly ResultAxis[];
  /**
   * The region limits the result's new axes even under a transform, as it does a file's. Otherwise they act as
   * if limited in square brackets. Ferret's sequence functions, SAMPLEI and RESHAPE do this.
   */
  readonly followsRegion?: boolean;
  /** Each command or LET that calls it gets new values, even from the same arguments. */
  readonly varies?: boolean;
  /** Throws if the arguments' grids do not suit the function. It runs before anything is read. */
  check?(args: readonly Argument[]): void;
  compute(computation: Computation): void;
}

/** What a function may ask of the world outside Ferret. */
export interface System {
  readonly spawn: (command: string) => string[];
  /** What a name stands for, in the working folder. It is undefined if there is no such file. */
  readonly kindOfFile: (name: string) => "netcdf" | "other" | undefined;
  readonly monitor: Monitor;
}

/** A function whose result is a list of values from outside Ferret. They are fetched at once, to learn how many there are. */
export interface SourceFunction extends FunctionHelp {
  readonly kind: "source";
  lines(fields: readonly Field[], system: System): Values;
}

export type FunctionDeclaration = ElementwiseFunction | FieldFunction | SourceFunction;

/** A function of where its arguments are, which fields do not say. The evaluator works it out, by its name. */
export interface PlaceFunction extends FunctionHelp {
  readonly kind: "place";
  readonly name: "EASTWARD" | "NORTHWARD" | "TRANSECT";
  /** How many of its first arguments give the result its Z, T, E and F. The rest are lists. */
  readonly variables: number;
}

/** Any function that an expression can call. A user cannot declare one of place. */
export type KnownFunction = FunctionDeclaration | PlaceFunction;

/** Arguments that a function cannot work with. The report to the user adds the function's name. */
export class ArgumentError extends FerretError {
  constructor(message: string, ...details: string[]) {
    super(message, { details });
  }
}

export const NONE: KnownAxis = { kind: "none" };

export function along(...from: number[]): KnownAxis {
  return { kind: "along", from };
}

export function whole(...from: number[]): KnownAxis {
  return { kind: "whole", from };
}

/** Six result axes: `others`, except in the directions given. */
export function resultAxes(others: ResultAxis, given: Partial<Record<Dimension, ResultAxis>> = {}): ResultAxis[] {
  return DIMENSIONS.map((d) => given[d] ?? others);
}

/** A field that the declaration says holds numbers. */
export function numbers(field: Field): NumberField {
  if (isStringField(field)) throw new FerretError("illegal data type: numbers are needed here, not strings");
  return field as NumberField;
}

/** A field that the declaration says holds strings. */
export function strings(field: Field): StringField {
  if (!isStringField(field)) throw new FerretError("illegal data type: strings are needed here, not numbers");
  return field;
}
