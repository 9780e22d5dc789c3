// The readers of text and binary files, and the names by which /FORMAT chooses one.
import { syntaxError } from "../diagnostics/errors.js";
import type { Monitor } from "../diagnostics/monitor.js";
import { readFortranRecords } from "./binary/fortran-records.js";
import { readStream } from "./binary/stream.js";
import type { TableFormat, TableReader } from "./format.js";
import type { Source } from "./sources/source.js";
import type { ReadOptions, Table } from "./text/column.js";
import { placeTable } from "./text/dataset.js";
import { readDelimited } from "./text/delimited.js";
import { readFixedFormat } from "./text/fixed-format.js";
import { readFreeFormat } from "./text/free-format.js";
import { readTable } from "./text/table.js";

const ON_A_GRID = ["VARIABLES", "GRID", "SKIP", "ORDER"];

function placing(read: (source: Source, options: ReadOptions, monitor: Monitor) => Table): TableReader["open"] {
  return (source, { grid, options }, monitor) => placeTable(read(source, options, monitor), grid, options, monitor);
}

const READERS: Readonly<Record<string, TableReader>> = {
  FREE: {
    description: "a free-format file",
    takes: [...ON_A_GRID, "COLUMNS", "DECIMAL"],
    open: placing(readFreeFormat),
  },
  DELIMITED: {
    description: "a delimited file",
    takes: ["VARIABLES", "GRID", "SKIP", "TYPE", "DELIMITERS", "DECIMAL", "DATES"],
    open: placing(readDelimited),
  },
  UNFORMATTED: {
    description: "a file of Fortran records",
    takes: [...ON_A_GRID, "COLUMNS", "TYPE", "SWAP"],
    open: placing(readFortranRecords),
  },
  STREAM: {
    description: "a stream file",
    ordersVariables: true,
    takes: [...ON_A_GRID, "TYPE", "SWAP"],
    open: (source, { grid, options }, monitor) => readStream(source, grid, options, monitor),
  },
};

const FIXED_FORMAT: TableReader = {
  description: "a file with a Fortran format",
  takes: [...ON_A_GRID, "COLUMNS"],
  open: (source, { format, grid, options }, monitor) =>
    placeTable(readFixedFormat(source, format, options, monitor), grid, options, monitor),
};

export const TABLE: TableFormat = {
  holds: "table",
  recognises: () => true,
  description: "a table",
  takes: [...ON_A_GRID, "TYPE", "DELIMITERS", "DECIMAL", "DATES", "HEADER", "RAGGED"],
  open: placing(readTable),
};

export function tableReaderNamed(format: string): TableReader {
  if (format.startsWith("(")) return FIXED_FORMAT;
  const start = format.slice(0, 3).toUpperCase();
  const name = Object.keys(READERS).find((each) => start.length === 3 && each.startsWith(start));
  if (name) return READERS[name];
  const formats = `${Object.keys(READERS).join(", ")}, CDF, or a Fortran format in parentheses`;
  throw syntaxError(`unknown file format: /FORMAT=${format}`, `The formats are ${formats}.`);
}
