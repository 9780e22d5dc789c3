// Chooses the reader for a file that is not NetCDF.
import { readFortranRecords } from "../../datasets/binary/fortran-records.js";
import { readStream } from "../../datasets/binary/stream.js";
import type { Dataset } from "../../datasets/dataset.js";
import { isJson, readGeoJson } from "../../datasets/geojson/read.js";
import type { ReadOptions, Table } from "../../datasets/text/column.js";
import { type FileContents, openContents, placeTable } from "../../datasets/text/dataset.js";
import { readDelimited } from "../../datasets/text/delimited.js";
import { readFixedFormat } from "../../datasets/text/fixed-format.js";
import { readFreeFormat } from "../../datasets/text/free-format.js";
import { sizeOfGrid } from "../../datasets/text/placement.js";
import { readTable } from "../../datasets/text/table.js";
import { invalidCommand, syntaxError } from "../../errors.js";
import type { Grid } from "../../grid/axis.js";
import type { Monitor } from "../../monitor.js";
import { axesOfName } from "../define/expression-grid.js";
import type { Invocation } from "../invocation.js";
import type { Workspace } from "../workspace.js";
import { readOptionsOf, TABLE_QUALIFIERS } from "./options.js";

export { TABLE_QUALIFIERS };

interface Request {
  readonly path: string;
  /** As /FORMAT gives it. */
  readonly format: string;
  readonly grid: Grid | undefined;
  readonly options: ReadOptions;
  readonly monitor: Monitor;
}

interface Reader {
  readonly description: string;
  /** The qualifiers that it has a use for, besides /TITLE. */
  readonly takes: readonly string[];
  read(request: Request): FileContents;
}

const ON_A_GRID = ["VARIABLES", "GRID", "SKIP", "ORDER"];

function placing(read: (path: string, options: ReadOptions, monitor: Monitor) => Table): Reader["read"] {
  return ({ path, grid, options, monitor }) => placeTable(read(path, options, monitor), grid, options, monitor);
}

const READERS: Readonly<Record<string, Reader>> = {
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
    takes: [...ON_A_GRID, "TYPE", "SWAP"],
    read: ({ path, grid, options, monitor }) => readStream(path, grid, options, monitor),
  },
};

const FIXED_FORMAT: Reader = {
  description: "a file with a Fortran format",
  takes: [...ON_A_GRID, "COLUMNS"],
  read: ({ path, format, grid, options, monitor }) =>
    placeTable(readFixedFormat(path, format, options, monitor), grid, options, monitor),
};

const TABLE: Reader = {
  description: "a table",
  takes: [...ON_A_GRID, "TYPE", "DELIMITERS", "DECIMAL", "DATES", "HEADER", "RAGGED"],
  read: placing(readTable),
};

const GEOJSON: Reader = {
  description: "a GeoJSON file",
  takes: [],
  read: ({ path, monitor }) => readGeoJson(path, monitor),
};

function readerFor(path: string, format: string): Reader {
  if (format.toUpperCase() === "CDF") return isJson(path) ? GEOJSON : TABLE;
  if (format.startsWith("(")) return FIXED_FORMAT;
  const name = Object.keys(READERS).find(
    (each) => format.length >= 3 && each.startsWith(format.slice(0, 3).toUpperCase()),
  );
  if (name) return READERS[name];
  const formats = `${Object.keys(READERS).join(", ")}, CDF, or a Fortran format in parentheses`;
  throw syntaxError(`unknown file format: /FORMAT=${format}`, `The formats are ${formats}.`);
}

function gridOf(call: Invocation, workspace: Workspace): Grid | undefined {
  const name = call.value("GRID");
  if (name === undefined) return undefined;
  const grid = workspace.grids.grid(name) ?? { name: "", axes: axesOfName(name, workspace) };
  if (sizeOfGrid(grid) > Number.MAX_SAFE_INTEGER) throw invalidCommand(`/GRID=${name} has too many points for a file`);
  return grid;
}

/** Opens a file that is not NetCDF. */
export function openTable(path: string, call: Invocation, workspace: Workspace): Dataset {
  const { monitor } = workspace;
  const format = call.value("FORMAT")?.trim() ?? (call.has("EZ") ? "FREE" : "CDF");
  const reader = readerFor(path, format);
  const idle = call.qualifierNames.filter(
    (name) => name in TABLE_QUALIFIERS && name !== "TITLE" && !reader.takes.includes(name),
  );
  for (const name of idle) monitor.note(`/${name} has no effect on ${reader.description}`);

  const grid = gridOf(call, workspace);
  const given = readOptionsOf(call);
  // Other files have the variables in turn, which is what V in first place says.
  if (reader !== READERS.STREAM && !idle.includes("ORDER") && given.order?.includes("V", 1))
    throw invalidCommand("variable permutations only allowed for STREAM format", "Leave V out of /ORDER.");
  const options = {
    ...given,
    order: idle.includes("ORDER") ? undefined : given.order,
    mostRows: grid && sizeOfGrid(grid),
  };
  const dataset = openContents(path, () => reader.read({ path, format, grid, options, monitor }), monitor);
  dataset.title = call.text("TITLE") ?? "";
  return dataset;
}
