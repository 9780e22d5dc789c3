// FILE: numbers between blanks or commas, as Fortran's list-directed input reads them. A record starts on a new line
// and goes on over as many as it needs, and the rest of its last line is not read.
import type { Monitor } from "../../diagnostics/monitor.js";
import type { Source } from "../sources/source.js";
import { type ReadOptions, settingsOf, SKIPPED, type Table } from "./column.js";
import { commentMarkLength, isValue, isWord, semicolonStyle } from "./dialect.js";
import { type DecimalMark, isMissingWord, markedDegreesIn, numberAt, numberIn } from "./numbers.js";
import { namesOf, readRecords, recordLength, type RecordReader } from "./records.js";
import { cellText, RowReader } from "./rows.js";
import { shown, TextFile } from "./text-file.js";

/** A whole field may be written on one line. */
const MOST_IN_A_LINE = 10_000_000;

/** Fortran leaves out the E of an exponent, as in 1.5-101. */
function spelledNumber(text: string, decimal: DecimalMark): number | undefined {
  if (isMissingWord(text)) return NaN;
  const number = numberIn(text.replace(/(?<=[\d.])(?=[-+]\d+$)/, "E"), decimal);
  return number ?? markedDegreesIn(text);
}

/** `3*7` is three sevens, and a slash ends the record. */
function cellParts(text: string): { repeats: number; written: string; endsRecord: boolean } {
  if (isMissingWord(text)) return { repeats: 1, written: text, endsRecord: false };
  const [, repeats = "1", written, slash] = /^(?:([1-9]\d*)\*)?([^/]*)(\/)?/.exec(text) as RegExpExecArray;
  return { repeats: Number(repeats), written, endsRecord: slash !== undefined };
}

class FreeReader implements RecordReader {
  private readonly row: RowReader;
  private readonly names: readonly string[];
  private readonly decimalByte: number;
  private readonly noted = new Set<string>();
  /** How many values of the record have been read. */
  private filled = 0;

  constructor(
    private readonly file: TextFile,
    private readonly decimal: DecimalMark,
    options: ReadOptions,
    private readonly monitor: Monitor,
  ) {
    const dialect = { delimiters: decimal === "," ? ";" : ",;", blanks: " \t" };
    this.row = new RowReader(file, dialect, file.skipLines(0, options.skip ?? 0), MOST_IN_A_LINE);
    this.names = namesOf(options);
    this.decimalByte = decimal.charCodeAt(0);
    this.skipHeadings();
  }

  get fraction(): number {
    return this.row.position / this.file.bytes.length;
  }

  next(record: Float64Array): boolean {
    const { row } = this;
    let start = 0;
    this.filled = 0;
    while (this.filled < record.length && row.next()) {
      const before = this.filled;
      if (before === 0) start = row.start;
      const unread = this.readLine(record);
      if (before === 0 || unread === 0) continue;
      const advice = "If it has empty cells, USE or COLUMNS keeps them in place";
      this.noteOnce(
        "short",
        start,
        `has fewer than ${record.length} values, so it takes some from the next. ${advice}`,
      );
    }
    if (this.filled > 0 && this.filled < record.length) {
      const what = `starts a last record that has ${this.filled} of ${record.length} values, and is left out`;
      this.noteOnce("last", start, `${what}. Check /VARIABLES and /COLUMNS`);
    }
    return this.filled === record.length;
  }

  private noteOnce(kind: string, offset: number, what: string): void {
    if (!this.noted.has(kind)) this.monitor.note(`${this.file.place(offset)} ${what}`);
    this.noted.add(kind);
  }

  /** Ferret stops at a title or header. The lines up to the last such before the data are passed over. */
  private skipHeadings(): void {
    const { row } = this;
    let dataStart = row.position;
    while (row.next()) {
      this.monitor.poll();
      if (row.filled === 0 || this.skipsComment()) continue;
      if (!this.isHeading()) break;
      this.noteOnce("heading", row.start, "starts a title or header, which is passed over");
      dataStart = row.position;
    }
    row.position = dataStart;
  }

  /** Adds a line's values to the record, and gives the number of its cells that were left over. */
  private readLine(record: Float64Array): number {
    const { row } = this;
    const { starts, ends } = row;
    const hasLastCell = starts[row.count - 1] < ends[row.count - 1] || this.endsInEmptyCell(record);
    const count = hasLastCell ? row.count : row.count - 1;
    let cell = 0;
    for (; cell < count && this.filled < record.length; cell++) {
      const value = numberAt(this.file.bytes, starts[cell], ends[cell], this.decimalByte);
      if (!Number.isNaN(value)) record[this.filled++] = value;
      else if (cell === 0 && this.skipsComment()) return 0;
      else this.readSpelled(record, cell);
    }
    return count - cell;
  }

  /** To Fortran a comma at the end of a line is nothing. In a table of even rows it is before an empty cell. */
  private endsInEmptyCell(record: Float64Array): boolean {
    const { row } = this;
    if (row.count === 1 || this.filled > 0 || row.count !== record.length) return false;
    const ahead = new RowReader(this.file, row.dialect, row.position, MOST_IN_A_LINE);
    while (ahead.next()) if (ahead.filled > 0) return ahead.count === row.count;
    return true;
  }

  private skipsComment(): boolean {
    const { row, file } = this;
    if (commentMarkLength(file.lineAt(row.start)) === 0) return false;
    row.position = file.skipLines(row.start);
    return true;
  }

  /** Reads a cell that is not a plain number. */
  private readSpelled(record: Float64Array, cell: number): void {
    const { row, file } = this;
    const text = cellText(file, row.starts[cell], row.ends[cell]);
    const { repeats, written, endsRecord } = cellParts(text);
    const isSkipped = this.names[this.filled % this.names.length] === SKIPPED;
    const value = spelledNumber(written, this.decimal);
    if (value === undefined && !isSkipped) {
      const advice = "FILE reads numbers only. /SKIP passes over lines, and USE and COLUMNS read text and dates.";
      throw file.fault(row.start, `${shown(text)} is not a number`, advice);
    }
    const end = Math.min(record.length, this.filled + repeats);
    record.fill(value ?? NaN, this.filled, end);
    this.filled = end;
    if (endsRecord && !isSkipped) {
      this.noteOnce("slash", row.start, "has a slash, which ends a record. USE and COLUMNS read dates");
      record.fill(NaN, end);
      this.filled = record.length;
    }
  }

  /** Words are where the variables' values should be, and the line has more of them than values. */
  private isHeading(): boolean {
    const cells = this.row.texts(200);
    const isUnreadable = (cell: string): boolean => spelledNumber(cellParts(cell).written, this.decimal) === undefined;
    const isWanted = (cell: number): boolean => cell < this.names.length && this.names[cell] !== SKIPPED;
    const [words, values] = [cells.filter(isWord).length, cells.filter(isValue).length];
    return words > values && cells.some((cell, c) => isWanted(c) && isUnreadable(cell));
  }
}

/** Ferret opens an empty file whose variables the command names. Each has two points, which are missing. */
function emptyTable(location: string, options: ReadOptions, monitor: Monitor): Table {
  monitor.note(`${location} is empty, so its variables have no values`);
  const names = namesOf(options).filter((name) => name !== SKIPPED);
  const columns = names.map((name) => ({ name, title: name, values: Float64Array.of(NaN, NaN) }));
  return { format: "ascii", columns, settings: settingsOf("FREE", options, recordLength(options)) };
}

export function readFreeFormat(source: Source, options: ReadOptions, monitor: Monitor): Table {
  const { location } = source;
  if (options.names && source.size() === 0) return emptyTable(location, options, monitor);
  const file = new TextFile(source, monitor);
  const decimal = options.decimal ?? semicolonStyle(file, file.skipLines(0, options.skip ?? 0))?.decimal ?? ".";
  const columns = readRecords(location, new FreeReader(file, decimal, options, monitor), options, monitor);
  return { format: "ascii", columns, settings: settingsOf("FREE", options, recordLength(options)) };
}
