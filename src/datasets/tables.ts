import { syntaxError } from "../diagnostics/errors.js";
import type { Monitor } from "../diagnostics/monitor.js";
import type { Grid } from "../grid/axis.js";
import { readFortranRecords } from "./binary/fortran-records.js";
import { readStream } from "./binary/stream.js";
import { isJson, readGeoJson } from "./geojson/read.js";
import type { StoredDataset } from "./stored.js";
import type { ReadOptions, Table } from "./text/column.js";
import { type FileContents, openContents, placeTable } from "./text/dataset.js";
import { readDelimited } from "./text/delimited.js";
import { readFixedFormat } from "./text/fixed-format.js";
import { readFreeFormat } from "./text/free-format.js";
import { readTable } from "./text/table.js";

// Chooses the reader for a file that is not NetCDF.
export interface TableRequest {
  readonly location: string;
  /** As /FORMAT gives it. */
  readonly format: string;
  readonly grid: Grid | undefined;
  readonly options: ReadOptions;
}

interface TableReader {
  readonly description: string;
  /** The qualifiers that it has a use for, besides /TITLE. */
  readonly takes: readonly string[];
  /** V may stand anywhere in /ORDER. */
  readonly ordersVariables?: boolean;
  read(request: TableRequest, monitor: Monitor): FileContents;
}

const ON_A_GRID = ["VARIABLES", "GRID", "SKIP", "ORDER"];

function placing(read: (location: string, options: ReadOptions, monitor: Monitor) => Table): TableReader["read"] {
  return ({ location, grid, options }, monitor) => placeTable(read(location, options, monitor), grid, options, monitor);
}

const READERS: Readonly<Record<string, TableReader>> = {
  FREE: {
    description: "a free-format file",
    takes: [...ON_A_GRID, "COLUMNS", "DECIMAL"],
    read: placing(readFreeFormat),
  },
  DELIMITED: {
    description: "a delimited file",
    takes: ["VARIABLES", "GRID", "SKIP", "TYPE", "DELIMITERS", "DECIMAL", "DATES"],
    read: placing(readDelimited),
  },
  UNFORMATTED: {
    description: "a file of Fortran records",
    takes: [...ON_A_GRID, "COLUMNS", "TYPE", "SWAP"],
    read: placing(readFortranRecords),
  },
  STREAM: {
    description: "a stream file",
    ordersVariables: true,
    takes: [...ON_A_GRID, "TYPE", "SWAP"],
    read: ({ location, grid, options }, monitor) => readStream(location, grid, options, monitor),
  },
};

const FIXED_FORMAT: TableReader = {
  description: "a file with a Fortran format",
  takes: [...ON_A_GRID, "COLUMNS"],
  read: ({ location, format, grid, options }, monitor) =>
    placeTable(readFixedFormat(location, format, options, monitor), grid, options, monitor),
};

const TABLE: TableReader = {
  description: "a table",
  takes: [...ON_A_GRID, "TYPE", "DELIMITERS", "DECIMAL", "DATES", "HEADER", "RAGGED"],
  read: placing(readTable),
};

const GEOJSON: TableReader = {
  description: "a GeoJSON file",
  takes: [],
  read: ({ location }, monitor) => readGeoJson(location, monitor),
};

export function tableReaderFor(location: string, format: string): TableReader {
  if (format.toUpperCase() === "CDF") return isJson(location) ? GEOJSON : TABLE;
  if (format.startsWith("(")) return FIXED_FORMAT;
  const name = Object.keys(READERS).find(
    (each) => format.length >= 3 && each.startsWith(format.slice(0, 3).toUpperCase()),
  );
  if (name) return READERS[name];
  const formats = `${Object.keys(READERS).join(", ")}, CDF, or a Fortran format in parentheses`;
  throw syntaxError(`unknown file format: /FORMAT=${format}`, `The formats are ${formats}.`);
}

export function openTable(request: TableRequest, monitor: Monitor): StoredDataset {
  const reader = tableReaderFor(request.location, request.format);
  return openContents(request.location, () => reader.read(request, monitor), monitor);
}
