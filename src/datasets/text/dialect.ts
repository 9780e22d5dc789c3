// Works out from a sample of rows what separates the cells of a table.
import { dateIn, hoursIn } from "./dates.js";
import {
  type DecimalMark,
  decimalMarkOf,
  isMissingWord,
  isSimpleNumber,
  markedDegreesIn,
  numberIn,
} from "./numbers.js";
import { type Dialect, RowReader } from "./rows.js";
import { NEWLINE, type TextFile } from "./text-file.js";

export interface SampleRow {
  readonly start: number;
  /** Where the next row starts. */
  readonly end: number;
  /** Without the mark that starts a comment. */
  readonly cells: readonly string[];
  readonly isComment: boolean;
}

export const ONE_COLUMN: Dialect = { delimiters: "" };

/** Each with a handicap, because almost any text can be split at blanks, or not at all. The first wins a tie. */
const CANDIDATES: readonly (readonly [Dialect, number])[] = [
  [{ delimiters: "\t" }, 0],
  [{ delimiters: ";" }, 0],
  [{ delimiters: "," }, 0],
  [{ delimiters: "|" }, 0],
  [{ delimiters: "", blanks: " \t" }, 0.25],
  [{ delimiters: "", blanks: " \t", wideBlanks: true }, 0.26],
  [ONE_COLUMN, 0.3],
];

const SAMPLE = { firstRows: 30, rows: 1500, cells: 6000, leastRows: 8, longestValue: 60 };
const COMMENT_MARK = /^\s*(#(?!\d|N\/A)|[%!]|\/\/|\*+(?= *[A-Za-z<]))+/;
const RULE = /^[-=_+|\s]*[-=_]{3}[-=_+|\s]*$|^END_DATA/;

/** The length of the mark that makes a line a comment, or 0. A rule of dashes is all mark. */
export function commentMarkLength(line: string): number {
  return (RULE.test(line) ? line : (COMMENT_MARK.exec(line)?.[0] ?? "")).length;
}

/** Whether a cell is a number, position, date or time, and so not a name. */
export function isValue(text: string): boolean {
  if (text.length > SAMPLE.longestValue) return false;
  if (isSimpleNumber(text)) return true;
  if (!/\d/.test(text)) return false;
  const value = numberIn(text, ".") ?? numberIn(text, ",") ?? hoursIn(text) ?? dateIn(text) ?? markedDegreesIn(text);
  return value !== undefined;
}

export function isWord(text: string): boolean {
  return !isValue(text) && !isMissingWord(text);
}

/** Splitting at blanks parts `depth (m)`. This puts it together again. */
function withUnitsJoined(cells: string[]): string[] {
  const isUnits = (cell: string): boolean => /^[([]/.test(cell);
  if (isUnits(cells[0])) return cells;
  const joined: string[] = [];
  for (const cell of cells) {
    const continues = isUnits(cell) || /[([][^)\]]{0,40}$/.test(joined.at(-1) ?? "");
    joined.push(continues ? `${joined.pop()} ${cell}` : cell);
  }
  return joined;
}

/** The first rows that are not blank. */
export function sampleRows(file: TextFile, dialect: Dialect, start: number, most = SAMPLE.rows): SampleRow[] {
  const reader = new RowReader(file, dialect, start);
  const rows: SampleRow[] = [];
  let budget = SAMPLE.cells;
  while (reader.position < file.bytes.length && rows.length < most) {
    if (budget < 0 && rows.length > SAMPLE.leastRows) break;
    while (file.bytes[reader.position] === NEWLINE) reader.position++;
    const rowStart = reader.position;
    const mark = commentMarkLength(file.lineAt(rowStart));
    reader.position += mark;
    if (!reader.next() || reader.filled === 0) continue;
    // A quote in a comment opens nothing.
    if (mark > 0) reader.position = file.skipLines(rowStart);
    const cells = dialect.blanks ? withUnitsJoined(reader.texts()) : reader.texts();
    rows.push({ start: rowStart, end: reader.position, cells, isComment: mark > 0 });
    if (mark === 0) budget -= cells.length;
  }
  return rows;
}

/** The first rows if they show a plain table, with its header and its decimal mark, and otherwise many more. */
export function tellingRows(file: TextFile, dialect: Dialect, start: number): SampleRow[] {
  const rows = sampleRows(file, dialect, start, SAMPLE.firstRows);
  const last = rows.slice(SAMPLE.firstRows / 2);
  const isPlain = ({ cells, isComment }: SampleRow): boolean =>
    !isComment && cells.length === last[0].cells.length && cells.every(isValue);
  const areEnough = last.every(isPlain) && findDecimalMark(last, dialect) !== undefined;
  return areEnough ? rows : sampleRows(file, dialect, start);
}

/** The number of cells in the rows that hold most of the values. */
export function usualWidth(rows: readonly SampleRow[]): number {
  const weights = new Map<number, number>();
  for (const { cells } of rows) {
    const weight = cells.filter(isValue).length + 0.01 * Math.min(cells.length, 2);
    weights.set(cells.length, (weights.get(cells.length) ?? 0) + weight);
  }
  return [...weights].reduce((best, each) => (each[1] > best[1] ? each : best), [0, 0])[0];
}

/** A good split gives rows of one width, cells that are values, and a header of that width. */
function score(rows: readonly SampleRow[], dialect: Dialect): number {
  const width = usualWidth(rows);
  if (width < (dialect === ONE_COLUMN ? 1 : 2)) return -Infinity;
  const fitting = rows.filter(({ cells }) => cells.length === width);
  const evenness = fitting.length / (rows.length - rows.indexOf(fitting[0]));
  const hasHeader = !fitting[0].cells.some((cell) => isValue(cell) || (width === 1 && /[,;\t]/.test(cell)));
  const cells = fitting.slice(hasHeader ? 1 : 0).flatMap((row) => row.cells.filter((cell) => !isMissingWord(cell)));
  return evenness + cells.filter(isValue).length / Math.max(1, cells.length) + (hasHeader ? 0.5 : 0);
}

/** Rows of one width that are mostly values, where no other split comes close, need no more rows to prove them. */
function isClear(scores: readonly number[]): boolean {
  const [best, next = -Infinity] = scores.toSorted((a, b) => b - a);
  return best >= 2 && best - next >= 1;
}

export function findDialect(file: TextFile, start: number, decimal?: DecimalMark): Dialect {
  const head = file.bytes.subarray(start, start + 1_000_000);
  const possible = CANDIDATES.filter(([{ delimiters }]) => delimiters === "" || head.includes(delimiters));
  const scoresIn = (most: number): number[] =>
    possible.map(([dialect, handicap]) => {
      const rows = sampleRows(file, dialect, start, most).filter(({ isComment }) => !isComment);
      return score(rows, dialect) - (dialect.delimiters === decimal ? 0.5 : handicap);
    });
  const glance = scoresIn(SAMPLE.firstRows);
  const scores = isClear(glance) ? glance : scoresIn(SAMPLE.rows);
  return possible[scores.indexOf(Math.max(...scores))][0];
}

/** The dialect of /DELIMITERS. As in Ferret, a run of spaces counts once. */
export function dialectOf(delimiters: string): Dialect {
  return { delimiters: delimiters.replaceAll(" ", ""), blanks: delimiters.includes(" ") ? " " : undefined };
}

/** Nothing if the rows do not tell. Between semicolons, a comma is a decimal mark unless they show otherwise. */
export function findDecimalMark(rows: readonly SampleRow[], { delimiters }: Dialect): DecimalMark | undefined {
  const cells = rows.flatMap((row) => (row.isComment ? [] : row.cells));
  const hasComma = (cell: string): boolean => /^[-+]?\d+,\d+$/.test(cell);
  return decimalMarkOf(cells) ?? (delimiters === ";" && cells.some(hasComma) ? "," : undefined);
}

/** The semicolons of a spreadsheet saved where the comma is the decimal mark, which Ferret would split wrongly. */
export function semicolonStyle(file: TextFile, start: number): { decimal: DecimalMark } | undefined {
  if (!file.bytes.subarray(start, start + 100_000).includes(";")) return undefined;
  const dialect = findDialect(file, start);
  if (dialect.delimiters !== ";") return undefined;
  return { decimal: findDecimalMark(sampleRows(file, dialect, start), dialect) ?? "." };
}
