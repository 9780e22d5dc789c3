// Finds the header, the units and the first row of data in a table that has titles or comments above them.
import type { ReadOptions } from "./column.js";
import {
  dialectOf,
  findDecimalMark,
  findDialect,
  isValue,
  isWord,
  ONE_COLUMN,
  type SampleRow,
  tellingRows,
  usualWidth,
} from "./dialect.js";
import { isUnitsRow } from "./headings.js";
import type { DecimalMark } from "./numbers.js";
import type { Dialect } from "./rows.js";
import { type TextFile, unreadable } from "./text-file.js";

interface Head {
  readonly names?: SampleRow;
  readonly units?: SampleRow;
}

export interface TableLayout extends Head {
  readonly dialect: Dialect;
  /** Nothing if the first rows do not tell. */
  readonly decimal: DecimalMark | undefined;
  readonly width: number;
  /** Where the first line that is not blank starts, and where the data do. */
  readonly top: number;
  readonly start: number;
}

function filledWidth({ cells }: SampleRow): number {
  return cells.findLastIndex((cell) => cell !== "") + 1;
}

function countWritten({ cells }: SampleRow): number {
  return cells.filter((cell) => cell !== "").length;
}

/** What the rows of data look like, against which the lines above them are judged. */
class Pattern {
  readonly width: number;
  /** Up to the last column that holds anything. */
  private readonly used: number;
  private readonly valueColumns: number[] = [];

  constructor(rows: readonly SampleRow[]) {
    this.width = usualWidth(rows);
    const fitting = rows.filter(({ cells }) => cells.length === this.width);
    const withValues = fitting.filter(({ cells }) => cells.some(isValue));
    this.used = Math.max(...(withValues.length > 0 ? withValues : fitting).map(filledWidth));
    for (let c = 0; c < this.width; c++) {
      const cells = withValues.map((row) => row.cells[c]);
      const values = cells.filter(isValue).length;
      if (values > 0 && values >= cells.filter(isWord).length) this.valueColumns.push(c);
    }
  }

  /** How many cells have a word where the data have values. */
  words({ cells }: SampleRow): number {
    return this.valueColumns.filter((c) => isWord(cells[c] ?? "")).length;
  }

  values({ cells }: SampleRow): number {
    return this.valueColumns.filter((c) => isValue(cells[c] ?? "")).length;
  }

  isData(row: SampleRow): boolean {
    return !row.isComment && row.cells.length === this.width && this.values(row) > 0 && this.words(row) === 0;
  }

  /** A spreadsheet pads a title to the table's width, so a header must also name most of the columns. */
  mayBeHeader(row: SampleRow): boolean {
    const isWideEnough = row.cells.length === this.width || filledWidth(row) >= this.used;
    return (
      isWideEnough &&
      (countWritten(row) > 1 || this.used === 1 || row.cells[0] === "") &&
      2 * countWritten(row) >= this.used
    );
  }
}

/** The row under the names, if it has words where the data have values. Salinity's unit may be 1 or 1e-3. */
function wordsBelow(names: SampleRow, rows: readonly SampleRow[], pattern: Pattern): SampleRow | undefined {
  const next = rows.slice(rows.indexOf(names) + 1).find((row) => row.isComment === names.isComment);
  if (!next || next.cells.length !== names.cells.length || pattern.words(next) === 0) return undefined;
  return next.cells.some((cell) => isValue(cell) && !/^1(e-\d)?$/i.test(cell)) ? undefined : next;
}

/** Two full rows of words, one under the other, of which the first does not read like a sentence. */
function areRivals(file: TextFile, upper: SampleRow, lower: SampleRow, { delimiters }: Dialect): boolean {
  if (delimiters === "" || upper.end !== lower.start || upper.isComment) return false;
  const isProse = (row: SampleRow): boolean => file.lineAt(row.start).includes(`${delimiters[0]} `);
  return upper.cells.length === lower.cells.length && !(isProse(upper) && !isProse(lower));
}

/** The rows above the data that could be its header. A comment can be only if it is one of the last two lines. */
function headerCandidates(above: readonly SampleRow[], pattern: Pattern, { delimiters }: Dialect): SampleRow[] {
  const mayBe = (row: SampleRow): boolean => pattern.words(row) > 0 && pattern.mayBeHeader(row);
  const fits = ({ cells }: SampleRow): boolean => cells.length === pattern.width;
  const plain = above.filter((row) => !row.isComment && mayBe(row));
  if (plain.some(fits)) return plain.filter(fits);
  const isSetting = ({ cells }: SampleRow): boolean => cells.some((cell) => /=|:$/.test(cell) || isValue(cell));
  const comments = above.slice(-2).filter((row) => mayBe(row) && fits(row) && !isSetting(row));
  // Between blanks, a row of another width is a title. Between delimiters it is a header that the rows must fit.
  return comments.length > 0 || delimiters === "" ? comments : plain;
}

function findHead(file: TextFile, rows: readonly SampleRow[], pattern: Pattern, dialect: Dialect): Head {
  const firstData = rows.findIndex((row) => pattern.isData(row));
  if (firstData < 0) {
    const fitting = rows.filter((row) => !row.isComment && row.cells.length === pattern.width);
    return { names: fitting.find((row) => pattern.mayBeHeader(row)) };
  }
  const candidates = headerCandidates(rows.slice(0, firstData), pattern, dialect);
  const withUnits = candidates.findLast((row) => isUnitsRow(wordsBelow(row, rows, pattern)?.cells ?? []));
  if (withUnits) return { names: withUnits, units: wordsBelow(withUnits, rows, pattern) };

  const mostWords = Math.max(...candidates.map((row) => pattern.words(row)));
  const [names, upper] = candidates.filter((row) => pattern.words(row) === mostWords).reverse();
  if (names && pattern.values(names) > 0) {
    const advice = `/HEADER=${file.lineNumber(names.start)} takes it as the header, and /HEADER=0 as data.`;
    throw file.fault(names.start, "it has both words and numbers where the rows below have numbers", advice);
  }
  if (upper && areRivals(file, upper, names, dialect)) {
    const [first, second] = [upper, names].map(({ start }) => file.lineNumber(start));
    const advice = `/HEADER=${first} takes the next line as units, and /HEADER=${second} takes this one as a title.`;
    throw file.fault(upper.start, "either this line or the next could be the header", advice);
  }
  return { names };
}

/** With no header, all is data but what stands above the first row that has values, or that fits and has no words. */
function firstRow(rows: readonly SampleRow[], pattern: Pattern): SampleRow {
  const isData = (row: SampleRow): boolean =>
    (row.cells.length === pattern.width && pattern.words(row) === 0) ||
    2 * row.cells.filter(isValue).length > countWritten(row);
  return rows.find(isData) ?? rows[0];
}

/** A header with too few names would otherwise pass for a title, and `1,5` under one name for two columns. */
function checkShortHeader(file: TextFile, rows: readonly SampleRow[], first: SampleRow, dialect: Dialect): void {
  const above = rows[rows.indexOf(first) - 1];
  if (!above || above.isComment || dialect.delimiters === "" || countWritten(above) < 2) return;
  const what = `the row has ${first.cells.length} cells, but the line above it has ${filledWidth(above)}`;
  const advice = `/SKIP=${file.lineNumber(first.start) - 1} reads the table with no header, and /VARIABLES names its columns.`;
  throw file.fault(
    first.start,
    what,
    advice,
    "A number with a decimal comma needs quotes, or semicolons between the cells.",
  );
}

function checkLoneCommas(file: TextFile, rows: readonly SampleRow[], dialect: Dialect): void {
  const paired = rows.filter(({ cells }) => /^[-+]?\d+,\d+$/.test(cells[0]));
  if (dialect !== ONE_COLUMN || paired.length === 0) return;
  const advice = '/DECIMAL=COMMA reads one number, and /DELIMITERS="," two.';
  throw file.fault(paired[0].start, "the comma could be a decimal mark or part two columns", advice);
}

export function findLayout(file: TextFile, options: ReadOptions): TableLayout {
  const { headerLine, delimiters } = options;
  const from = file.skipLines(0, headerLine ? headerLine - 1 : (options.skip ?? 0));
  const dialect = delimiters === undefined ? findDialect(file, from, options.decimal) : dialectOf(delimiters);
  const rows = tellingRows(file, dialect, from);
  const plain = rows.filter(({ isComment }) => !isComment);
  if (plain.length === 0)
    throw unreadable(file.location, "holds no rows of data", "/SKIP and /HEADER count lines from the top.");
  if (options.decimal === undefined) checkLoneCommas(file, plain, dialect);

  const pattern = new Pattern(plain);
  const given = headerLine ? { names: rows[0], units: wordsBelow(rows[0], rows, pattern) } : {};
  const { names, units } = headerLine === undefined ? findHead(file, rows, pattern, dialect) : given;
  const first = headerLine === undefined ? firstRow(plain, pattern) : plain[0];
  if (!names) checkShortHeader(file, rows, first, dialect);

  const start = (units ?? names)?.end ?? first.start;
  const decimal =
    options.decimal ??
    findDecimalMark(
      plain.filter((row) => row.start >= start),
      dialect,
    );
  const width = names && names.cells.length !== pattern.width ? filledWidth(names) : pattern.width;
  return { dialect, decimal, names, units, width, top: plain[0].start, start };
}
