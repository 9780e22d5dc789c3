// What every reader of a file without self-description gives: named runs of values, in the file's order.
import type { TimeEncoding } from "../../grid/axis.js";
import type { Dimension } from "../../grid/dimensions.js";
import type { DateOrder } from "./dates.js";
import type { DecimalMark } from "./numbers.js";

/** Text that is decoded only when it is asked for. */
export interface TextValues {
  readonly length: number;
  text(row: number): string;
}

/** What a column holds, apart from its name. */
export interface ColumnContents {
  readonly values: Float64Array | TextValues;
  readonly units?: string;
  /** What listings put in parentheses after the title. */
  readonly remark?: string;
  /** The /TYPE that made numbers of its text. */
  readonly conversion?: string;
  readonly time?: TimeEncoding;
}

export interface Column extends ColumnContents {
  readonly name: string;
  readonly title: string;
}

export interface Table {
  readonly format: string;
  /** All of one length, and at least one. */
  readonly columns: readonly Column[];
  /** How the file was read, for SHOW DATA/FULL. */
  readonly settings: readonly string[];
}

/** What the user said about a file. */
export interface ReadOptions {
  /** With "-" for a column that is not wanted. */
  readonly names?: readonly string[];
  readonly types?: readonly string[];
  readonly skip?: number;
  /** Values in each record. */
  readonly columns?: number;
  /** The size of the grid. Values past it are not read. */
  readonly mostRows?: number;
  /** Fastest first. "V" is the place of the variables in a stream file. */
  readonly order?: readonly (Dimension | "V")[];
  readonly delimiters?: string;
  readonly decimal?: DecimalMark;
  readonly dateOrder?: DateOrder;
  /** The header's line, or 0 for none. */
  readonly headerLine?: number;
  readonly ragged?: boolean;
  readonly swap?: boolean;
}

export const SKIPPED = "-";

export function settingsOf(format: string, { skip = 0 }: ReadOptions, columns: number): string[] {
  return [`/FORMAT = ${format}`, `/SKIP = ${skip}`, `/COLUMNS = ${columns}`];
}
