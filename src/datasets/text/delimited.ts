// COLUMNS: a delimited file by Ferret's rules. Every line is a row, a blank one or a header too.
import { invalidCommand } from "../../diagnostics/errors.js";
import type { Monitor } from "../../diagnostics/monitor.js";
import type { Source } from "../sources/source.js";
import { type Body, Cells, forEachRow, gatherColumns } from "./cells.js";
import { type Column, type ColumnContents, type ReadOptions, settingsOf, SKIPPED, type Table } from "./column.js";
import {
  type ColumnType,
  columnTypeNamed,
  convertAll,
  convertAs,
  convertPositions,
  TIME_OF_DAY,
} from "./conversions.js";
import { dateIn, hoursIn } from "./dates.js";
import { dialectOf, findDecimalMark, findDialect, isValue, sampleRows, semicolonStyle } from "./dialect.js";
import { type DecimalMark, markedDegreesIn, numberIn } from "./numbers.js";
import { TextFile, unreadable } from "./text-file.js";

/** A column's type from all of its cells. Ferret takes dates to be month first if they can be, and leaves other spellings as text. */
function analysed(cells: Cells, name: string, body: Body, options: ReadOptions, monitor: Monitor): ColumnContents {
  const numbers = convertAll(cells, (text) => numberIn(text, body.decimal), monitor);
  if (numbers) return { values: numbers };
  const hours = convertAll(cells, hoursIn, monitor);
  if (hours) return { values: hours, ...TIME_OF_DAY };
  const firstNumbers = convertAll(cells, (text) => (/^[-/\d]+$/.test(text) ? dateIn(text)?.month : undefined), monitor);
  if (firstNumbers) {
    const order = options.dateOrder ?? (firstNumbers.some((month) => month > 12) ? "DMY" : "MDY");
    const type = order === "DMY" ? "EURODATE" : "DATE";
    return convertAs(cells, { type, name: name.toUpperCase(), decimal: body.decimal }, monitor);
  }
  const isMarked = convertAll(cells, (text) => markedDegreesIn(text) ?? numberIn(text, "."), monitor);
  return (isMarked && convertPositions(cells, monitor)) ?? { values: cells };
}

/** Ferret splits at both tabs and commas, which shifts the columns of a tab-separated file with a comma in a cell. */
function defaultDelimiters(file: TextFile, start: number, monitor: Monitor): string {
  const head = file.bytes.subarray(start, start + 100_000);
  if (!head.includes("\t") || !head.includes(",") || findDialect(file, start).delimiters !== "\t") return "\t,";
  const isEven = (delimiters: string): boolean =>
    new Set(sampleRows(file, { delimiters }, start).map(({ cells }) => cells.length)).size === 1;
  if (isEven("\t") && !isEven("\t,")) return "\t";
  monitor.note(`${file.location} is split at both tabs and commas. /DELIMITERS="\\t" leaves the commas in their cells`);
  return "\t,";
}

function bodyOf(file: TextFile, options: ReadOptions, monitor: Monitor): Body {
  const start = file.skipLines(0, options.skip ?? 0);
  if (start === file.bytes.length) throw unreadable(file.location, `has no lines after /SKIP=${options.skip}`);
  const semicolons = options.delimiters === undefined ? semicolonStyle(file, start) : undefined;
  const dialect = dialectOf(
    options.delimiters ?? (semicolons ? ";" : options.decimal === "," ? "\t" : defaultDelimiters(file, start, monitor)),
  );
  const sample = sampleRows(file, dialect, start, 50);
  const decimal: DecimalMark = options.decimal ?? semicolons?.decimal ?? findDecimalMark(sample, dialect) ?? ".";
  const firstData = sample.find(({ cells, isComment }) => !isComment && cells.some(isValue));
  if (firstData && firstData !== sample[0]) {
    const advice = `/SKIP=${file.lineNumber(firstData.start) - 1} passes over a header, and USE takes names from it`;
    monitor.note(`${file.place(sample[0].start)} holds no values, and is read as a row. ${advice}`);
  }
  return { file, dialect, start, decimal, mostRows: options.mostRows, accept: () => true };
}

/** Rows past the end of a grid count too, though their values are not read. */
function widestRow(body: Body, monitor: Monitor): number {
  let width = 1;
  forEachRow({ ...body, mostRows: undefined }, monitor, ({ count }) => void (width = Math.max(width, count)));
  return width;
}

/** One type serves for every column. Columns past the end of a longer list are analysed. */
export function typeOfColumn({ types = [] }: ReadOptions, column: number): ColumnType | typeof SKIPPED | undefined {
  const name = types.length === 1 ? types[0] : types[column];
  return name ? columnTypeNamed(name) : undefined;
}

/** The form in which a column of this type is to be gathered. */
export function formFor(type: ColumnType | typeof SKIPPED | undefined): "numbers" | "cells" | "nothing" {
  return type === SKIPPED ? "nothing" : type === undefined || type === "NUMERIC" ? "numbers" : "cells";
}

function delimiterSetting({ dialect }: Body): string {
  const escapes: Record<string, string> = { "\t": "\\t", ",": "\\,", " ": "\\b" };
  const characters = [...dialect.delimiters, ...(dialect.blanks ?? "")];
  return `/DELIMITERS="${characters.map((character) => escapes[character] ?? character).join()}"`;
}

export function readDelimited(source: Source, options: ReadOptions, monitor: Monitor): Table {
  const { location } = source;
  const body = bodyOf(new TextFile(source, monitor), options, monitor);
  const listed = options.types && options.types.length > 1 ? options.types.length : undefined;
  const names = options.names ?? Array.from({ length: listed ?? widestRow(body, monitor) }, (_, c) => `V${c + 1}`);
  const types = names.map((name, c) => (name === SKIPPED ? SKIPPED : typeOfColumn(options, c)));
  const columns = gatherColumns(body, types.map(formFor), monitor).flatMap((gathered, c): Column[] => {
    const [name, type] = [names[c], types[c]];
    if (gathered === undefined || type === SKIPPED) return [];
    if (!(gathered instanceof Cells)) return [{ name, title: name, values: gathered }];
    const contents = type
      ? convertAs(gathered, { type, name, decimal: body.decimal }, monitor)
      : analysed(gathered, name.toUpperCase(), body, options, monitor);
    return [{ name, title: name, ...contents }];
  });
  if (columns.length === 0) throw invalidCommand(`every column of ${location} is skipped`);
  const settings = [delimiterSetting(body), ...settingsOf("DELIMITED", options, names.length)];
  return { format: "delimited", columns, settings };
}
