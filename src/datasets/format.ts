// What a file format declares. formats.ts lists them all.
import type { Monitor } from "../diagnostics/monitor.js";
import type { Grid } from "../grid/axis.js";
import type { Descriptor } from "./aggregate/descriptor-file.js";
import type { ChunkCache } from "./netcdf/chunk-cache.js";
import type { RawFile } from "./raw-file.js";
import { readStart, type Source } from "./sources/source.js";
import type { ReadOptions } from "./text/column.js";
import type { FileContents } from "./text/dataset.js";

const HEAD_LENGTH = 8192;

interface Recognisable {
  /** `head` is what `headOf` gives, and `name` is the location. */
  recognises(head: string, name: string): boolean;
  /** Loads a library that it needs. `open` cannot wait for one, as it may run in the middle of an evaluation. */
  prepare?(): Promise<unknown>;
}

/** Arrays with dimensions and attributes, which cf/ decodes. The file closes its source when it is closed. */
export interface ArrayFormat extends Recognisable {
  readonly holds: "arrays";
  open(source: Source, cache: ChunkCache): RawFile;
}

/** A list of other files, with the time steps that each holds. */
export interface DescriptorFormat extends Recognisable {
  readonly holds: "descriptor";
  open(source: Source): Descriptor;
}

/** Reads columns of text or binary values. */
export interface TableReader {
  readonly description: string;
  /** The qualifiers that it has a use for, besides /TITLE. */
  readonly takes: readonly string[];
  /** V may stand anywhere in /ORDER. */
  readonly ordersVariables?: boolean;
  open(source: Source, request: TableRequest, monitor: Monitor): FileContents;
}

/** A table that needs no /FORMAT. */
export interface TableFormat extends Recognisable, TableReader {
  readonly holds: "table";
}

export type SourceFormat = ArrayFormat | DescriptorFormat | TableFormat;

/** How to read a text or binary file. */
export interface TableRequest {
  /** As /FORMAT gives it. "CDF", which USE supplies, leaves it to the file's contents. */
  readonly format: string;
  readonly grid: Grid | undefined;
  readonly options: ReadOptions;
}

/** A source's first bytes, one to a character. */
export function headOf(source: Source): string {
  return readStart(source, HEAD_LENGTH).toString("latin1");
}

/** The ASCII in a head, whether its text is UTF-8 or UTF-16, and without a byte-order mark. */
export function plainHead(head: string): string {
  return head.replaceAll("\0", "").replace(/^(\xef\xbb\xbf|\xff\xfe|\xfe\xff)/, "");
}
