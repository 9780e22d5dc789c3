// Splits delimited text into cells, without copying or decoding them.
import { POWERS_OF_TEN } from "./numbers.js";
import { NEWLINE, type TextFile } from "./text-file.js";

export interface Dialect {
  /** Each of these characters ends a cell, so two together enclose an empty one. */
  readonly delimiters: string;
  /** A run of these ends a cell. */
  readonly blanks?: string;
  /** One space is part of a cell, and it takes two to end it. */
  readonly wideBlanks?: boolean;
}

export const MOST_COLUMNS = 100_000;

const [TAB, SPACE, QUOTE, MINUS, POINT, ZERO] = [9, 32, 34, 45, 46, 48];
/** A double holds every whole number of this many digits. */
const EXACT_DIGITS = 15;

// What a byte does. From BLANK upwards it may end a cell.
const [ORDINARY, PADDING, BLANK, DELIMITER, LINE_END] = [0, 1, 2, 3, 4];

/** The text of a cell. In one that was quoted, two quotes stand for one. */
export function cellText(file: TextFile, start: number, end: number): string {
  const text = file.text(start, end);
  return file.bytes[start - 1] === QUOTE ? text.replaceAll('""', '"') : text;
}

/** A cursor over the rows of a file. Its fields describe the row that `next` last read. */
export class RowReader {
  start = 0;
  count = 0;
  readonly starts: number[] = [];
  readonly ends: number[] = [];
  /** The value of each cell that is only digits, a sign and a point, found on the way. NaN for the others. */
  readonly decimals: number[] = [NaN];
  /** A cell of this row opens a quote that its line does not close. The quote was taken as an ordinary character. */
  unclosedQuote = false;
  /** What each byte does. */
  readonly roles: Uint8Array = new Uint8Array(256).fill(ORDINARY);
  readonly splitsNumbers: boolean;

  constructor(
    readonly file: TextFile,
    readonly dialect: Dialect,
    /** Where the next row starts. */
    public position: number,
    private readonly mostCells = MOST_COLUMNS,
  ) {
    this.roles[SPACE] = this.roles[TAB] = PADDING;
    for (const character of dialect.blanks ?? "") this.roles[character.charCodeAt(0)] = BLANK;
    for (const character of dialect.delimiters) this.roles[character.charCodeAt(0)] = DELIMITER;
    this.roles[NEWLINE] = LINE_END;
    this.splitsNumbers = /[-.\d]/.test(dialect.delimiters + (dialect.blanks ?? ""));
  }

  next(): boolean {
    const { roles } = this;
    const { bytes } = this.file;
    if (this.position >= bytes.length) return false;
    this.start = this.position;
    this.count = 0;
    this.unclosedQuote = false;
    let at = this.pastBlanks(this.position);
    for (;;) {
      at = this.pastBlanks((bytes[at] === QUOTE && this.quotedCell(at)) || this.decimalCell(at) || this.plainCell(at));
      const role = roles[bytes[at]];
      if (role === LINE_END) break;
      if (role === DELIMITER) at = this.pastBlanks(at + 1);
    }
    this.position = at + 1;
    return true;
  }

  /** The number of cells up to the last that is not empty. */
  get filled(): number {
    let count = this.count;
    while (count > 0 && this.starts[count - 1] === this.ends[count - 1]) count--;
    return count;
  }

  texts(most = MOST_COLUMNS): string[] {
    const texts: string[] = [];
    for (let i = 0; i < most && i < this.count; i++) texts.push(cellText(this.file, this.starts[i], this.ends[i]));
    return texts;
  }

  private pastBlanks(at: number): number {
    const { roles } = this;
    const { bytes } = this.file;
    while (roles[bytes[at]] === PADDING || roles[bytes[at]] === BLANK) at++;
    return at;
  }

  private add(start: number, end: number, decimal = NaN): void {
    if (this.count === this.mostCells) throw this.file.fault(this.start, `it has more than ${this.mostCells} cells`);
    this.decimals[this.count] = decimal;
    this.starts[this.count] = start;
    this.ends[this.count++] = end;
  }

  /** Gives the position after a cell that is a short decimal number, or 0 for any other. It saves a second reading. */
  private decimalCell(start: number): number {
    const { bytes } = this.file;
    const first = bytes[start] === MINUS ? start + 1 : start;
    let at = first;
    let mantissa = 0;
    let point = -1;
    for (; ; at++) {
      const digit = bytes[at] - ZERO;
      if (digit >= 0 && digit <= 9) mantissa = mantissa * 10 + digit;
      else if (bytes[at] === POINT && point < 0) point = at;
      else break;
    }
    const digits = at - first - (point < 0 ? 0 : 1);
    if (digits === 0 || digits > EXACT_DIGITS || this.roles[bytes[at]] < DELIMITER || this.splitsNumbers) return 0;
    const size = point < 0 ? mantissa : mantissa / POWERS_OF_TEN[at - point - 1];
    this.add(start, at, first > start ? -size : size);
    return at;
  }

  private plainCell(start: number): number {
    const { roles } = this;
    const { bytes } = this.file;
    let at = start;
    for (; ; at++) {
      while (roles[bytes[at]] < BLANK) at++;
      if (!(this.dialect.wideBlanks && bytes[at] === SPACE && roles[bytes[at + 1]] === ORDINARY)) break;
    }
    let end = at;
    while (end > start && roles[bytes[end - 1]] === PADDING) end--;
    this.add(start, end);
    return at;
  }

  /** Gives the position after the closing quote, or 0 if the quotes do not enclose the whole cell. */
  private quotedCell(open: number): number {
    const { roles } = this;
    const { bytes } = this.file;
    let close = bytes.indexOf(QUOTE, open + 1);
    while (close >= 0 && bytes[close + 1] === QUOTE) close = bytes.indexOf(QUOTE, close + 2);
    let after = close + 1;
    while (close >= 0 && roles[bytes[after]] === PADDING) after++;
    if (close < 0 || roles[bytes[after]] === ORDINARY) {
      this.unclosedQuote ||= close < 0 || bytes.subarray(open, close).includes(NEWLINE);
      return 0;
    }
    this.add(open + 1, close);
    return close + 1;
  }
}
