// LIST's default layout: values in aligned columns, with labelled rows.
import { INDEX_LETTERS } from "../../grid/dimensions.js";
import { lengthOf, type Slab } from "../../grid/slab.js";
import type { LabelModes } from "../label-modes.js";
import { MISSING_TEXT } from "../numbers.js";
import { type CellFormat, paddedCell } from "./cells.js";
import { columnName } from "./heading.js";
import type { ListedColumn } from "./listing.js";
import { indicesAcross, type ListedTable, rowLabel, rowsOf, sectionLines, type TableSide } from "./table.js";

export interface LayoutOptions {
  readonly heading: boolean;
  readonly rowLabels: boolean;
  readonly precision: number;
  /** The most characters in a line of one variable's table. */
  readonly width: number;
  readonly title?: string;
}

/** The part of a table that has been read. */
export interface ListingPage {
  readonly table: ListedTable;
  readonly slab: Slab;
  readonly columns: readonly ListedColumn[];
  readonly formats: readonly CellFormat[];
}

const LONGEST_NAME = 7;

function spaces(count: number): string {
  return " ".repeat(Math.max(0, count));
}

/** What stands before the values of each row of several variables. */
export function rowPrefix(
  { down, listing }: ListedTable,
  { rowLabels }: LayoutOptions,
): (position: readonly number[]) => string {
  if (!rowLabels) return () => "";
  return (position) => (down ? rowLabel(down, position) : `${INDEX_LETTERS[listing.order[0]]} / *:   `);
}

function gridPrefix(table: ListedTable, options: LayoutOptions): (position: readonly number[]) => string {
  if (options.rowLabels && !table.down) return () => spaces(8);
  const prefix = rowPrefix(table, options);
  return (position) => ` ${prefix(position)}`;
}

/** A table that is too wide shows only every so many of its columns. */
export function columnStep({ table, slab, formats }: ListingPage, options: LayoutOptions): number {
  if (!table.across) return 1;
  const margin = gridPrefix(table, options)(slab.map(({ hi }) => hi)).length;
  const fitting = Math.max(1, (options.width - margin) / formats[0].width);
  return Math.ceil(lengthOf(table.across.extent) / fitting);
}

function columnLabels(
  across: TableSide,
  indices: number[],
  margin: number,
  width: number,
  rowLabels: boolean,
): string[] {
  const indexEnd = margin + (rowLabels ? Math.floor(width / 2) + 2 : width);
  return [
    spaces(margin + 2) + indices.map((index) => across.labels.centred(index, width)).join(""),
    indices.map((index, n) => String(index).padStart(n === 0 ? indexEnd : width)).join(""),
  ];
}

/** One variable, spread over rows and columns. */
export function* gridLines(page: ListingPage, options: LayoutOptions, modes: LabelModes): Generator<string> {
  const { table, slab } = page;
  const { across } = table;
  const [[column], [format]] = [page.columns, page.formats];
  const prefix = gridPrefix(table, options);
  const step = columnStep(page, options);
  const indices = across ? indicesAcross(across.extent, step) : [];

  if (step > 1) yield `      ... listing every ${String(step).padStart(3)}th point`;
  if (across && options.heading) {
    const margin = prefix(slab.map(({ lo }) => lo)).length;
    yield* columnLabels(across, indices, margin, format.width, options.rowLabels);
  }
  for (const row of rowsOf(table, slab)) {
    yield* sectionLines(row, modes);
    const position = [...row.position];
    let line = prefix(position) + (across ? "" : paddedCell(format, column.at(position)));
    for (const index of indices) {
      position[(across as TableSide).dimension] = index;
      line += paddedCell(format, column.at(position));
    }
    yield line;
  }
}

/** The first name ends near its column's edge. The others are centred, and each may be cut short by the next. */
function namesLine(names: readonly string[], widths: readonly number[], margin: number): string {
  const firstEnd = margin + widths[0] - 1;
  let line = names[0]
    .slice(0, margin || undefined)
    .padStart(firstEnd)
    .slice(-firstEnd);
  let start = margin + widths[0];
  for (let n = 1; n < names.length; n++) {
    line = line.slice(0, start).padEnd(start) + spaces(Math.floor((widths[n] - names[n].length) / 2)) + ` ${names[n]}`;
    start += widths[n];
  }
  return line;
}

/** Several variables, a column each. */
export function* columnLines(page: ListingPage, options: LayoutOptions, modes: LabelModes): Generator<string> {
  const { table, slab, columns, formats } = page;
  const names = columns.map((_, n) => columnName(table.listing, n));
  const widths = formats.map(({ isText, width }, n) =>
    isText ? width + 1 : Math.max(width, MISSING_TEXT.length + 1, Math.min(names[n].length, LONGEST_NAME) + 1),
  );
  const prefix = rowPrefix(table, options);
  if (options.heading) yield namesLine(names, widths, prefix(slab.map(({ lo }) => lo)).length);
  for (const row of rowsOf(table, slab)) {
    yield* sectionLines(row, modes);
    let line = prefix(row.position);
    columns.forEach((column, n) => {
      const value = column.at(row.position);
      line += formats[n].isText ? ` ${paddedCell(formats[n], value)}` : paddedCell(formats[n], value, widths[n]);
    });
    yield line;
  }
}
