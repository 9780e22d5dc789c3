// Ferret's plain files are runs of records, each of /COLUMNS values that are dealt to the variables in turn.
import type { Monitor } from "../../diagnostics/monitor.js";
import { checkSize } from "../../grid/values.js";
import { PROGRESS_STEP } from "./cells.js";
import { type Column, type ReadOptions, SKIPPED } from "./column.js";
import { unreadable } from "./text-file.js";

export interface RecordReader {
  /** Reads the next record. False at the end of the file. */
  next(record: Float64Array): boolean;
  /** How much of the file has been read, from 0 to 1. */
  readonly fraction: number;
}

export function namesOf({ names }: ReadOptions): readonly string[] {
  return names ?? ["V1"];
}

export function recordLength(options: ReadOptions): number {
  return Math.max(options.columns ?? 1, namesOf(options).length);
}

function enlarged(values: Float64Array, size: number): Float64Array {
  checkSize(size);
  const larger = new Float64Array(size);
  larger.set(values);
  return larger;
}

/** Values at the end of a record that do not make up a whole set of the variables are passed over. */
export function readRecords(location: string, reader: RecordReader, options: ReadOptions, monitor: Monitor): Column[] {
  const names = namesOf(options);
  const { mostRows = Infinity } = options;
  const record = new Float64Array(recordLength(options));
  const sets = Math.floor(record.length / names.length);
  const wanted = names.flatMap((name, place) => (name === SKIPPED ? [] : [place]));
  let arrays: Float64Array[] = wanted.map(() => new Float64Array(sets));
  let [rows, work] = [0, 0];
  while (rows < mostRows && reader.next(record)) {
    if (rows + sets > arrays[0].length) arrays = arrays.map((values) => enlarged(values, 2 * values.length));
    for (let set = 0; set < sets; set++, rows++)
      for (let v = 0; v < wanted.length; v++) arrays[v][rows] = record[set * names.length + wanted[v]];
    if ((work += record.length) < PROGRESS_STEP) continue;
    work = 0;
    monitor.progress(`Reading ${location}`, reader.fraction);
  }
  if (rows === 0) {
    const advice = "Check /SKIP, /VARIABLES and /COLUMNS. USE reads a table of text and dates.";
    throw unreadable(
      location,
      `holds no whole record of ${record.length} number${record.length > 1 ? "s" : ""}`,
      advice,
    );
  }
  return wanted.map((place, v) => ({
    name: names[place],
    title: names[place],
    values: arrays[v].subarray(0, Math.min(rows, mostRows)),
  }));
}
