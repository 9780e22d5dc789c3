import type { Attribute, StoredType } from "../grid/attributes.js";
import type { Axis, Grid, TimeEncoding } from "../grid/axis.js";
import type { Scratch } from "../grid/scratch.js";
import type { Range, Slab } from "../grid/slab.js";
import type { Values, ValueType } from "../grid/values.js";
import type { FeatureCollection } from "./features/collection.js";
import type { RawDimension } from "./raw-file.js";

/** What SET VARIABLE does to values as they are read: further flags for missing, then a scale, then an offset. */
export interface Adjustment {
  readonly flags: readonly number[];
  readonly scale: number;
  readonly offset: number;
}

/** SET AXIS/STRIDE: every `step`th point is read, after skipping `offset`. */
export interface Stride {
  readonly step: number;
  readonly offset: number;
}

/** A variable of a data set, decoded: on a grid, unpacked, and with NaN for what is missing. */
export interface DataVariable {
  /** In the file's own letter case. */
  name: string;
  /** Empty if the file gives none. */
  title: string;
  units: string;
  /** The flag that stands for a missing value in files and in RETURN=BAD. */
  missing: number;
  attributes: Attribute[];
  grid: Grid;
  readonly type: ValueType;
  readonly storedType: StoredType;
  /** Where the variable fills only part of an axis, as a short text file does on a long grid. */
  readonly ranges?: readonly (Range | undefined)[];
  /** Set when the values are times, which list and plot as dates. */
  readonly time?: TimeEncoding;
  /** What LIST and SHOW DATA put in parentheses after the title, as "Time of day". */
  readonly remark?: string;
  /** The /TYPE with which COLUMNS made numbers of its text. */
  readonly conversion?: string;
  /** What SHOW DATA puts in parentheses on a line of its own, as "invalid coordinate axis". */
  readonly warning?: string;
  /** Its dimensions in a NetCDF file, slowest first. The last of a character array is the length of its strings. */
  readonly dimensions?: readonly RawDimension[];
  adjustment?: Adjustment;
  /** For each direction. */
  strides?: readonly (Stride | undefined)[];
  /** The stored values over a slab that lies within them. `readVariable` applies the settings above. */
  read(slab: Slab, scratch?: Scratch): Values;
}

/** The coordinate variable behind an axis, which `(name).attribute` refers to. */
export interface Coordinate {
  readonly name: string;
  readonly axis: Axis;
  readonly storedType: StoredType;
  attributes: Attribute[];
}

/** One of the files or data sets that an aggregation joins. */
export interface Member {
  readonly path: string;
  /** Set if it is an open data set in its own right, as the members of an ensemble are. */
  readonly dataset?: Dataset;
  /** For a time series, its first and last coordinates on the joined axis. */
  readonly times?: readonly [number, number];
}

export interface Aggregation {
  /** A descriptor file makes a T aggregation, and has the format "descriptor". U is a union. */
  readonly direction: "T" | "E" | "F" | "U";
  readonly members: readonly Member[];
}

export interface Dataset {
  /** As found on the search path. For an aggregation, its name. */
  readonly path: string;
  /** "netcdf", "ascii", "delimited" and so on. */
  readonly format: string;
  title: string;
  attributes: Attribute[];
  readonly variables: DataVariable[];
  /** In the file's order. A dimension that has no valid coordinate variable has no entry. */
  readonly coordinates: readonly Coordinate[];
  readonly dimensions?: readonly RawDimension[];
  readonly aggregation?: Aggregation;
  /** Set when it is read as profiles, time series, trajectories or points. */
  readonly features?: FeatureCollection;
  /** How a text or binary file is read, as SHOW DATA/FULL lists it: "/SKIP = 0". */
  readonly settings?: readonly string[];
  /** A member that DEFINE DATA/HIDE keeps out of SHOW DATA. */
  hidden?: boolean;
  /**
   * Changes whenever reading could give other values, so that cached results follow. The evaluator asks once
   * per command, and a reader may throw here if its file has changed in a way that it cannot follow.
   */
  version(): string;
  /** Whether opening it again might find other variables or longer axes. */
  hasChanged?(): boolean;
  close(): void;
}

/** The flag of every computed result, and of a variable whose file names none. */
export const DEFAULT_MISSING = -1e34;

export function findVariable(dataset: Dataset, name: string, exactCase = false): DataVariable | undefined {
  const upper = name.toUpperCase();
  if (exactCase) return dataset.variables.find((variable) => variable.name === name);
  const matches = dataset.variables.filter((variable) => variable.name.toUpperCase() === upper);
  return matches.find((variable) => variable.name === upper) ?? matches[0];
}
