// Gathers the columns of a delimited file. Plain numbers go straight into arrays; other columns take a second pass.
import type { Monitor } from "../../diagnostics/monitor.js";
import { checkSize } from "../../grid/values.js";
import { withHeap } from "../../wasm/heap.js";
import { decimalRowsOf } from "./decimal-rows.js";
import { type DecimalMark, isMissingWord, numberAt } from "./numbers.js";
import { cellText, type Dialect, RowReader } from "./rows.js";
import type { TextFile } from "./text-file.js";

/** How many values are read between looks at the monitor. */
export const PROGRESS_STEP = 50_000;

/** Where the rows of a table are, and how they are split. */
export interface Body {
  readonly file: TextFile;
  readonly dialect: Dialect;
  readonly start: number;
  readonly decimal: DecimalMark;
  /** Rows past this many are not read. */
  readonly mostRows?: number;
  /** Whether a row holds data. It throws for one that does not fit. Rows of equally many numbers get one answer. */
  accept(row: RowReader): boolean;
}

/** A column's cells, as places in the file. */
export class Cells {
  constructor(
    readonly file: TextFile,
    readonly starts: Uint32Array,
    readonly ends: Uint32Array,
  ) {}

  get length(): number {
    return this.starts.length;
  }

  text(row: number): string {
    return cellText(this.file, this.starts[row], this.ends[row]);
  }
}

/** Visits the rows that hold data, and gives their number. A visitor that reads on by itself gives how many more it took. */
export function forEachRow(
  body: Body,
  monitor: Monitor,
  visit: (row: RowReader, index: number) => number | void,
  row: RowReader = new RowReader(body.file, body.dialect, body.start),
): number {
  const { file, mostRows = Infinity } = body;
  let [index, work] = [0, 0];
  while (index < mostRows && row.next()) {
    const taken = body.accept(row) ? 1 + (visit(row, index) ?? 0) : 0;
    index += taken;
    if ((work += row.count * Math.max(1, taken)) < PROGRESS_STEP) continue;
    work = 0;
    monitor.progress(`Reading ${file.location}`, row.position / file.bytes.length);
  }
  return index;
}

/** Stores a row's numbers, and gives up each column that has something else. It tells whether every cell was a number. */
function storeRow(row: RowReader, decimal: DecimalMark, columns: (Float64Array | undefined)[], index: number): boolean {
  const { file, count, starts, ends, decimals } = row;
  let isPlain = count === columns.length;
  for (let c = 0; c < columns.length; c++) {
    const column = columns[c];
    if (decimal === "." && c < count && !Number.isNaN(decimals[c])) {
      if (column) column[index] = decimals[c];
      continue;
    }
    const isEmpty = c >= count || starts[c] === ends[c];
    const value = isEmpty || !column ? NaN : numberAt(file.bytes, starts[c], ends[c], decimal.charCodeAt(0));
    isPlain &&= !Number.isNaN(value);
    if (!column) continue;
    column[index] = value;
    if (Number.isNaN(value) && !isEmpty && !isMissingWord(file.text(starts[c], ends[c]))) columns[c] = undefined;
  }
  return isPlain;
}

function plainNumbers(body: Body, wanted: boolean[], monitor: Monitor): [(Float64Array | undefined)[], number] {
  const { file, decimal } = body;
  const capacity = Math.min(file.countLines(body.start), body.mostRows ?? Infinity);
  checkSize(capacity * wanted.length);
  const columns = wanted.map((isWanted) => (isWanted ? new Float64Array(capacity) : undefined));
  const rows = withHeap(capacity * wanted.length, () => {
    const reader = new RowReader(file, body.dialect, body.start);
    const readOn = decimal === "." ? decimalRowsOf(reader) : undefined;
    const visit = (row: RowReader, index: number): number =>
      storeRow(row, decimal, columns, index) && readOn ? readOn(columns, index + 1, capacity - index - 1) : 0;
    return forEachRow(body, monitor, visit, reader);
  });
  return [columns.map((column) => column?.subarray(0, rows)), rows];
}

/** Each column as numbers if it may be and is plainly numeric, as cells otherwise, and as nothing if it is skipped. */
export function gatherColumns(
  body: Body,
  wanted: readonly ("numbers" | "cells" | "nothing")[],
  monitor: Monitor,
): (Float64Array | Cells | undefined)[] {
  const mayBeNumbers = wanted.map((form) => form === "numbers");
  const [numbers, rows] = plainNumbers(body, mayBeNumbers, monitor);
  const others = wanted.map((form, c) =>
    form === "nothing" || numbers[c] ? undefined : new Cells(body.file, new Uint32Array(rows), new Uint32Array(rows)),
  );
  if (others.some((cells) => cells !== undefined)) {
    forEachRow(body, monitor, ({ start, count, starts, ends }, index) => {
      for (let c = 0; c < others.length; c++) {
        const cells = others[c];
        if (cells === undefined) continue;
        cells.starts[index] = c < count ? starts[c] : start;
        cells.ends[index] = c < count ? ends[c] : start;
      }
    });
  }
  return numbers.map((column, c) => column ?? others[c]);
}
