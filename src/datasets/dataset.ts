// A data set as a session holds it: plain data, with no open file in it. Each variable says where its values are kept,
// and `DatasetStore` reads them from there. What a format gives when it opens a file is in stored.ts.
import type { Attribute, StoredType } from "../grid/attributes.js";
import type { Axis, Grid, TimeEncoding } from "../grid/axis.js";
import type { Dimension } from "../grid/dimensions.js";
import type { Extents } from "../grid/extent.js";
import type { Range, Slab } from "../grid/slab.js";
import type { Values, ValueType } from "../grid/values.js";
import type { CollectedStorage } from "./collect/storage.js";
import type { FeatureCollection } from "./features/collection.js";
import type { Origin } from "./origin.js";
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

/** All that is known of a variable without its values. It is decoded: on a grid, unpacked, with NaN for missing. */
export interface VariableHeader {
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
}

/** A variable that an ensemble's member supplies with LET/D, and the cells that it covered at the time. */
export interface DefinedStorage {
  readonly kind: "defined";
  readonly name: string;
  readonly member: Dataset;
  readonly type: ValueType;
  readonly extents: Extents;
}

/** Where a variable's values are. */
export type Storage =
  /** In the variable of this place and name among those that opening `origin` gives. */
  | { readonly kind: "file"; readonly origin: Origin; readonly index: number; readonly name: string }
  | { readonly kind: "memory"; readonly values: Values; readonly slab: Slab }
  /** Nowhere: all are missing. */
  | { readonly kind: "absent" }
  /** In another variable, at the same indices, as in a union. */
  | { readonly kind: "view"; readonly of: DataVariable }
  /** In another variable, in their order, as after SET VARIABLE/GRID. */
  | { readonly kind: "reshaped"; readonly of: DataVariable }
  /** In one variable of each member of an ensemble or a forecast aggregation. */
  | { readonly kind: "stacked"; readonly members: readonly DataVariable[]; readonly along: Dimension }
  | CollectedStorage
  | DefinedStorage;

export interface DataVariable extends VariableHeader {
  readonly storage: Storage;
  adjustment?: Adjustment;
  /** For each direction. */
  strides?: readonly (Stride | undefined)[];
  /** The type that SET VARIABLE/OUTTYPE chose for SAVE. */
  outputType?: StoredType;
}

/** The coordinate variable behind an axis, which `(name).attribute` refers to. */
export interface Coordinate {
  readonly name: string;
  axis: Axis;
  readonly storedType: StoredType;
  attributes: Attribute[];
  /** Once the axis has been changed: the attributes as they were given, and the axis that they described. */
  given?: Pick<Coordinate, "axis" | "attributes">;
}

/** One of the files or data sets that an aggregation joins. */
export interface Member {
  readonly location: string;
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

export interface DatasetHeader<Variable extends VariableHeader> {
  /** As found on the search path. For an aggregation, its name. */
  readonly location: string;
  /** "netcdf", "ascii", "delimited" and so on. */
  readonly format: string;
  title: string;
  attributes: Attribute[];
  readonly variables: Variable[];
  /** In the file's order. A dimension that has no valid coordinate variable has no entry. */
  readonly coordinates: readonly Coordinate[];
  readonly dimensions?: readonly RawDimension[];
  readonly aggregation?: Aggregation;
  /** Set when it is read as profiles, time series, trajectories or points. */
  readonly features?: FeatureCollection<Variable>;
  /** How a text or binary file is read, as SHOW DATA/FULL lists it: "/SKIP = 0". */
  readonly settings?: readonly string[];
}

export interface Dataset extends DatasetHeader<DataVariable> {
  /** How it was opened. Nothing for one that is made of other data sets, or that is held in memory. */
  readonly origin?: Origin;
  /** A member that DEFINE DATA/HIDE keeps out of SHOW DATA. */
  hidden?: boolean;
}

/** The flag of every computed result, and of a variable whose file names none. */
export const DEFAULT_MISSING = -1e34;

export function findVariable<Variable extends VariableHeader>(
  dataset: DatasetHeader<Variable>,
  name: string,
  exactCase = false,
): Variable | undefined {
  const upper = name.toUpperCase();
  if (exactCase) return dataset.variables.find((variable) => variable.name === name);
  const matches = dataset.variables.filter((variable) => variable.name.toUpperCase() === upper);
  return matches.find((variable) => variable.name === upper) ?? matches[0];
}
