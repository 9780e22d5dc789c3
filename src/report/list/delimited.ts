// LIST/FORMAT=COMMA and TAB. These files go into spreadsheets, so text that one would run as a formula is made inert.
import { fixedText } from "../../fortran/numbers.js";
import type { Numbers } from "../../grid/values.js";
import type { LabelModes } from "../label-modes.js";
import { withDigits } from "../numbers.js";
import { type LayoutOptions, type ListingPage, rowPrefix } from "./aligned.js";
import { dateFormat } from "./cells.js";
import { columnName } from "./heading.js";
import type { ListedColumn } from "./listing.js";
import { flagged } from "./records.js";
import { indicesAcross, rowsOf, sectionLines } from "./table.js";

export type Delimiter = "," | "\t";

const FORMULA_START = /^[\s"]*[-=+@]/;
/** A signed number, with at most the brackets of an expression after it. */
const HARMLESS = /^[\s"]*[-+][\d.]+(E[-+]?\d+)?[\s)\]}"]*$/i;

/** Puts an apostrophe before each cell that a spreadsheet could cut from this text and take for a formula. */
export function inertText(text: string, delimiter: Delimiter): string {
  const pieces = text.split(new RegExp(`(?<=[${delimiter}\r\n])`));
  const isFormula = (piece: string): boolean => FORMULA_START.test(piece) && !HARMLESS.test(piece.replace(/,$/, ""));
  return pieces.map((piece) => (isFormula(piece) ? `'${piece}` : piece)).join("");
}

export function stringField(value: string, delimiter: Delimiter, alwaysQuoted: boolean): string {
  const text = inertText(value, delimiter);
  const needsQuotes = alwaysQuoted || text.includes(delimiter) || /["\r\n]/.test(text);
  return needsQuotes ? `"${text.replaceAll('"', '""')}"` : text;
}

export function numberField(value: number, precision: number): string {
  return precision > 0 || !Number.isFinite(value) ? withDigits(value, precision) : fixedText(value, -precision);
}

type DelimitedField = (position: readonly number[]) => string;

function fieldOf(
  column: ListedColumn,
  page: ListingPage,
  delimiter: Delimiter,
  precision: number,
  modes: LabelModes,
): DelimitedField {
  if (Array.isArray(column.values)) {
    return (position) => stringField(column.at(position) as string, delimiter, page.columns.length > 1);
  }
  const dates = dateFormat(column.plan.provenance, column.values as Numbers, modes);
  if (dates) return (position) => (Number.isNaN(column.at(position)) ? "" : dates.text(column.at(position)));
  return (position) => numberField(flagged(column, position) as number, precision);
}

function* gridLines(
  page: ListingPage,
  field: DelimitedField,
  delimiter: Delimiter,
  options: LayoutOptions,
  modes: LabelModes,
): Generator<string> {
  const { table, slab } = page;
  const { across, down } = table;
  const indices = across ? indicesAcross(slab[across.dimension]) : [];
  if (across && options.heading) {
    const labels = indices.map((index) => across.labels.full(index).padEnd(across.labels.fullWidth)).join(delimiter);
    yield (delimiter === "," ? "   " : "  \t") + labels;
  }
  for (const row of rowsOf(table, slab)) {
    yield* sectionLines(row, modes);
    const { position } = row;
    const fields = across ? indices.map((index) => field(position.with(across.dimension, index))) : [field(position)];
    yield (down && options.rowLabels ? [down.labels.full(position[down.dimension]), ...fields] : fields).join(
      delimiter,
    );
  }
}

export function* delimitedLines(
  page: ListingPage,
  delimiter: Delimiter,
  options: LayoutOptions,
  modes: LabelModes,
): Generator<string> {
  const { table, slab, columns } = page;
  const fields = columns.map((column) => fieldOf(column, page, delimiter, options.precision, modes));
  if (columns.length === 1) return yield* gridLines(page, fields[0], delimiter, options, modes);

  const prefix = rowPrefix(table, options);
  if (options.heading) {
    const names = columns.map((_, n) => columnName(table.listing, n)).join(delimiter);
    yield (
      prefix(slab.map(({ lo }) => lo))
        .replace(/./g, " ")
        .slice(1) + inertText(names, delimiter)
    );
  }
  for (const row of rowsOf(table, slab)) {
    yield* sectionLines(row, modes);
    yield prefix(row.position) + fields.map((field) => field(row.position)).join(delimiter);
  }
}
