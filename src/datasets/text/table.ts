// USE of a text file: a table as people save it, with its names, units and types found from the file.
//
//   file -> layout (dialect, header, units) -> cells -> each column's type -> table
import { invalidCommand } from "../../diagnostics/errors.js";
import type { Monitor } from "../../diagnostics/monitor.js";
import type { Source } from "../sources/source.js";
import { type Body, Cells, gatherColumns } from "./cells.js";
import { type Column, type ColumnContents, type ReadOptions, settingsOf, SKIPPED, type Table } from "./column.js";
import { type ColumnType, convertAs, DATE, TIME_OF_DAY } from "./conversions.js";
import { formFor, typeOfColumn } from "./delimited.js";
import { commentMarkLength } from "./dialect.js";
import { type Heading, headingsOf } from "./headings.js";
import { AS_DATES, describeNumbers, type Evidence, inferContents, mayHoldDates } from "./inference.js";
import { findLayout, type TableLayout } from "./layout.js";
import type { RowReader } from "./rows.js";
import { shown, TextFile, unreadable } from "./text-file.js";

const COMMON_FLAGS = [-999, -9999, -99.9, -999.9, -99.99, -99999];
// These two spare most rows the cost of being decoded.
const COMMENT_STARTS = new Set(Buffer.from("#%!/*-=_+|E"));
const DIGITS = new Set(Buffer.from("0123456789"));

/** A name such as `#A` or `*B` can start a row, so a line that fits the table is a comment only with a blank after its mark. */
function isComment(row: RowReader, width: number): boolean {
  const { file, start, starts } = row;
  const { bytes } = file;
  if (!COMMENT_STARTS.has(bytes[starts[0]]) || DIGITS.has(bytes[starts[0] + 1])) return false;
  const line = file.lineAt(start);
  const mark = commentMarkLength(line);
  return mark > 0 && (row.count !== width || mark === line.length || line[mark] === " ");
}

function acceptRows({ width, names }: TableLayout, { ragged }: ReadOptions): Body["accept"] {
  return (row) => {
    const { file, start, count, filled } = row;
    if (filled === 0) return false;
    if (isComment(row, width)) {
      row.position = file.skipLines(start);
      return false;
    }
    if (row.unclosedQuote) throw file.fault(start, "a quote is not closed", "Close it, or read the file with COLUMNS.");
    if (filled <= width && (count >= width || ragged)) return true;
    const what = `the row has ${count} cell${count > 1 ? "s" : ""}, but the ${names ? "header" : "table"} has ${width}`;
    const advice =
      count < width
        ? "With /RAGGED, the cells that a row lacks at its end are missing. /DELIMITERS says what parts the cells."
        : "A cell that holds the delimiter needs quotes. /DELIMITERS says what parts the cells, and /HEADER where the names are.";
    throw file.fault(start, what, advice);
  };
}

function noteLinesPassed(file: TextFile, { top, names, start }: TableLayout, monitor: Monitor): void {
  const first = names?.start ?? start;
  if (top >= first) return;
  const what = names ? "is taken as the header" : "is taken as the first row, with no header";
  monitor.note(`${file.place(first)} ${what}, and the lines above it as a title. /HEADER names another line`);
}

/** What is read faithfully, but is likely not what it seems. */
function noteDoubts({ name, values, time }: Column, monitor: Monitor): void {
  if (!(values instanceof Float64Array)) {
    const last = values.text(values.length - 1);
    if (/^(totals?|sum|mean|average):?$/i.test(last)) monitor.note(`the last row, ${shown(last)}, is read as data`);
    return;
  }
  const flag = COMMON_FLAGS.find((each) => values.includes(each));
  if (flag) monitor.note(`${name} holds ${flag}. If that marks a missing value, say SET VARIABLE/BAD=${flag} ${name}`);
  if (name === "DATE" && !time && values.every((value) => !(value < 10_000 || value > 80_000)))
    monitor.note("DATE holds numbers, not dates. If they are a spreadsheet's, DATE - 2 is days since 1900");
}

function contentsOf(gathered: Float64Array | Cells, type: ColumnType | undefined, evidence: Evidence): ColumnContents {
  const { heading, decimal = ".", monitor } = evidence;
  if (!(gathered instanceof Cells)) return describeNumbers(gathered, heading);
  if (type === undefined) return inferContents(gathered, evidence);
  const contents = convertAs(gathered, { type, name: heading.name, decimal }, monitor);
  if (contents.remark === DATE.remark) return { values: contents.values, ...AS_DATES };
  return type === "NUMERIC" ? describeNumbers(contents.values as Float64Array, heading) : contents;
}

/** A date and a time of day side by side also give the moment that they name together. */
function withMoment(columns: Column[]): Column[] {
  const at = columns.findIndex(({ time }, c) => time && columns[c + 1]?.remark === TIME_OF_DAY.remark);
  if (at < 0 || columns.some(({ name }) => name === "DATETIME")) return columns;
  const [days, hours] = [columns[at].values, columns[at + 1].values] as Float64Array[];
  if (days.some((day) => Math.abs(day % 1) > 0)) return columns;
  const title = `${columns[at].title} and ${columns[at + 1].title}`;
  return [...columns, { name: "DATETIME", title, values: days.map((day, row) => day + hours[row] / 24), ...AS_DATES }];
}

function headingsFor({ width, names, units }: TableLayout, options: ReadOptions, location: string): Heading[] {
  const headings = headingsOf(width, names?.cells, units?.cells);
  if (options.names === undefined) return headings;
  if (options.names.length > width)
    throw invalidCommand(`/VARIABLES has ${options.names.length} names, but ${location} has ${width} columns`);
  return options.names.map((name, c) => ({
    ...headings[c],
    name: name.toUpperCase(),
    title: names ? headings[c].title : name,
  }));
}

export function readTable(source: Source, options: ReadOptions, monitor: Monitor): Table {
  const { location } = source;
  const file = new TextFile(source, monitor);
  const layout = findLayout(file, options);
  const { dialect, start, decimal } = layout;
  const body = {
    file,
    dialect,
    start,
    decimal: decimal ?? ".",
    mostRows: options.mostRows,
    accept: acceptRows(layout, options),
  };

  const headings = headingsFor(layout, options, location);
  const types = headings.map(({ name }, c) => (name === SKIPPED ? SKIPPED : typeOfColumn(options, c)));
  const forms = types.map((type, c) => (type === undefined && mayHoldDates(headings[c]) ? "cells" : formFor(type)));
  const evidence = { decimal, decimalIsGiven: options.decimal !== undefined, dateOrder: options.dateOrder, monitor };
  const columns = gatherColumns(body, forms, monitor).flatMap((gathered, c): Column[] => {
    const [heading, type] = [headings[c], types[c]];
    if (gathered === undefined || type === SKIPPED) return [];
    const isPadding =
      !options.names && !layout.names?.cells[c] && gathered instanceof Float64Array && gathered.every(Number.isNaN);
    return isPadding ? [] : [{ ...heading, ...contentsOf(gathered, type, { ...evidence, heading }) }];
  });
  if (columns.length === 0 || columns[0].values.length === 0)
    throw unreadable(location, "holds no rows of data", "If its first line is data and not a header, say /HEADER=0.");
  for (const column of columns) noteDoubts(column, monitor);
  if (options.headerLine === undefined) noteLinesPassed(file, layout, monitor);
  return {
    format: "delimited",
    columns: withMoment(columns),
    settings: settingsOf("DELIMITED", options, layout.width),
  };
}
