// Opens a file that is not NetCDF, with the reader that /FORMAT or its contents call for.
import { invalidCommand } from "../diagnostics/errors.js";
import type { Monitor } from "../diagnostics/monitor.js";
import type { TableReader, TableRequest } from "./format.js";
import { tableFormatOf } from "./formats.js";
import type { Origin } from "./origin.js";
import { openSource } from "./sources/open.js";
import { closing, type Source } from "./sources/source.js";
import type { StoredDataset } from "./stored.js";
import { tableReaderNamed } from "./table-readers.js";
import { openContents } from "./text/dataset.js";
import { sizeOfGrid } from "./text/placement.js";

/** What a command says of a text or binary file. */
export interface TableDescription extends TableRequest {
  /** The qualifiers that were given, so that one which the reader has no use for gets a note. */
  readonly qualifiers: readonly string[];
}

function readerFor(source: Source, format: string): TableReader {
  return format.toUpperCase() === "CDF" ? closing(source, tableFormatOf) : tableReaderNamed(format);
}

export function tableOrigin(location: string, description: TableDescription, monitor: Monitor): Origin {
  const { format, grid, options: given, qualifiers } = description;
  const reader = readerFor(openSource(location), format);
  const idle = qualifiers.filter((name) => !reader.takes.includes(name));
  for (const name of idle) monitor.note(`/${name} has no effect on ${reader.description}`);

  const order = idle.includes("ORDER") ? undefined : given.order;
  // Other files have the variables in turn, which is what V in first place says.
  if (!reader.ordersVariables && order?.includes("V", 1))
    throw invalidCommand("variable permutations only allowed for STREAM format", "Leave V out of /ORDER.");
  const options = { ...given, order, mostRows: grid && sizeOfGrid(grid) };
  return { kind: "table", location, format, grid, options };
}

export function openTable(source: Source, request: TableRequest, monitor: Monitor): StoredDataset {
  const reader = readerFor(source, request.format);
  return openContents(source, () => reader.open(source, request, monitor), monitor);
}
