// The type of a table's column, from all of its cells and from its heading.
import type { Monitor } from "../../diagnostics/monitor.js";
import { SECONDS_PER_DAY } from "../../grid/calendar.js";
import { unitNamed } from "../../grid/units.js";
import type { Cells } from "./cells.js";
import type { ColumnContents } from "./column.js";
import { convertAll, convertPositions, dateConverter, LATITUDE, LONGITUDE, TIME_OF_DAY } from "./conversions.js";
import { dateIn, type DateOrder, daysSince1900, hoursIn, SINCE_1900 } from "./dates.js";
import { isValue, isWord } from "./dialect.js";
import { type Heading, isUnits } from "./headings.js";
import { type DecimalMark, markedDegreesIn, numberIn } from "./numbers.js";
import { shown } from "./text-file.js";

export interface Evidence {
  readonly heading: Heading;
  /** The mark of the rest of the file, and whether the user named it. */
  readonly decimal: DecimalMark | undefined;
  readonly decimalIsGiven: boolean;
  readonly dateOrder: DateOrder | undefined;
  readonly monitor: Monitor;
}

export const AS_DATES = { units: "days", time: SINCE_1900 };

const LONGITUDE_NAME = /^(\w+_)?(LONG?|LONGITUDE|LNG)(_(DEG\w*|DD|E|EAST))?$/;
const LATITUDE_NAME = /^(\w+_)?(LAT|LATITUDE)(_(DEG\w*|DD|N|NORTH))?$/;

/** Compact dates such as 20240131 look like numbers, so a column that is named for dates is read as text first. */
export function mayHoldDates({ name, units }: Heading): boolean {
  return /(^|_)(DATE|DATUM|DATETIME|TIMESTAMP|YYYYMMDD)(_|$)/.test(name) || /^yyyymmdd/i.test(units);
}

function withTimeUnits(values: Float64Array, written: string): ColumnContents | undefined {
  const [units, since] = written.split(/ since /i);
  const date = since === undefined ? undefined : dateIn(since.trim());
  const days = date?.separator ? undefined : date && daysSince1900(date, "MDY");
  if (days === undefined || Number.isNaN(days) || unitNamed(units)?.quantity !== "time") return undefined;
  const perDay = SECONDS_PER_DAY / (unitNamed(units)?.size ?? NaN);
  return { values: values.map((value) => days + value / perDay), ...AS_DATES };
}

/** Numbers with the meaning that their heading gives them. */
export function describeNumbers(values: Float64Array, { name, units }: Heading): ColumnContents {
  const inDegrees = (side: string): boolean =>
    new RegExp(`^((dec\\w* )?deg(rees?)?|°|dd)?[_ ]?(${side})?$`, "i").test(units);
  const within = (most: number): boolean => !values.some((value) => Math.abs(value) > most && value > -999);
  if (LONGITUDE_NAME.test(name) && inDegrees("e|east") && within(720)) return { values, units: LONGITUDE.units };
  if (LATITUDE_NAME.test(name) && inDegrees("n|north") && within(90)) return { values, units: LATITUDE.units };
  return withTimeUnits(values, units) ?? { values };
}

/** `1,234` is a thousand or so, or a little over one. The rest of the column or of the file must tell. */
function asNumbers(cells: Cells, { heading, decimal, decimalIsGiven, monitor }: Evidence): ColumnContents | undefined {
  const reading = (mark: DecimalMark): Float64Array | undefined =>
    decimalIsGiven && mark !== decimal ? undefined : convertAll(cells, (text) => numberIn(text, mark), monitor);
  const [byPoint, byComma] = [reading("."), reading(",")];
  const row = byPoint && byComma ? byPoint.findIndex((value, i) => !Object.is(value, byComma[i])) : -1;
  if (row >= 0 && decimal !== ".") {
    const advice = "Say which mark is the decimal one, with /DECIMAL=POINT or /DECIMAL=COMMA.";
    throw cells.file.fault(
      cells.starts[row],
      `${shown(cells.text(row))} could be ${byPoint?.[row]} or ${byComma?.[row]}`,
      advice,
    );
  }
  const values = byPoint ?? byComma;
  return values && describeNumbers(values, heading);
}

/** The order that the column's own dates show, or its units. With dots between, the day comes first. */
function orderOf(cells: Cells, { heading }: Evidence): DateOrder {
  if (/^(dd?\W*mm?|mm?\W*dd?)/i.test(heading.units)) return /^d/i.test(heading.units) ? "DMY" : "MDY";
  let doubtful: number | undefined;
  for (let row = 0; row < cells.length; row++) {
    const date = dateIn(cells.text(row).trim());
    if (date?.separator === undefined) continue;
    if (date.month > 12 || date.day > 12) return date.month > 12 ? "DMY" : "MDY";
    if (date.month !== date.day && date.separator !== ".") doubtful ??= row;
  }
  if (doubtful === undefined) return "DMY";
  const what = `day and month cannot be told apart in ${shown(cells.text(doubtful))}, or in the rest of ${heading.name}`;
  const advice = "/DATES=DMY reads the day first and /DATES=MDY the month, as EURODATE and DATE do in /TYPE.";
  throw cells.file.fault(cells.starts[doubtful], what, advice);
}

function asDates(cells: Cells, evidence: Evidence): ColumnContents | undefined {
  const { monitor } = evidence;
  let hasOrder = false;
  const inEitherOrder = (text: string): number | undefined => {
    const date = dateIn(text);
    hasOrder ||= date?.separator !== undefined;
    return date && (daysSince1900(date, "MDY") ?? (/\D/.test(text) ? Infinity : undefined));
  };
  const values = convertAll(cells, inEitherOrder, monitor);
  if (values === undefined || values.every(Number.isNaN)) return undefined;
  if (!hasOrder && !values.includes(Infinity)) return { values, ...AS_DATES };
  const order = evidence.dateOrder ?? orderOf(cells, evidence);
  return { values: convertAll(cells, dateConverter(cells, order), monitor) as Float64Array, ...AS_DATES };
}

/** `12N` may as well be the name of a station, so the heading or a fraction of a degree must show that it is not. */
function asPositions(cells: Cells, { heading: { name }, monitor }: Evidence): ColumnContents | undefined {
  const isNamed = LONGITUDE_NAME.test(name) || LATITUDE_NAME.test(name);
  const isUnnamed = /^(V\d+|[XY]_)$/.test(name);
  const isMarked = (text: string): boolean => markedDegreesIn(text) !== undefined && (isUnnamed || /[.,]/.test(text));
  const positions = isNamed || firstTexts(cells).some(isMarked) ? convertPositions(cells, monitor) : undefined;
  return (
    positions && { values: positions.values, units: LONGITUDE_NAME.test(name) ? LONGITUDE.units : positions.units }
  );
}

function firstTexts(cells: Cells): string[] {
  return Array.from({ length: Math.min(cells.length, 200) }, (_, row) => cells.text(row));
}

/** Numbers that each have the same unit after them, as `10 m` or `35%`. */
function asQuantities(cells: Cells, { decimal = ".", heading, monitor }: Evidence): ColumnContents | undefined {
  let units: string | undefined;
  const withoutUnits = (text: string): number | undefined => {
    const [, number, suffix] = /^([-+]?[\d.,]+)(?: |(?=[%°]))(\D\S*)$/.exec(text) ?? [];
    units ??= suffix;
    return suffix && suffix === units && isUnits(suffix) ? numberIn(number, decimal) : undefined;
  };
  const values = convertAll(cells, withoutUnits, monitor);
  return values && { values, units: units ?? heading.units };
}

/** A column of values with a slip in it becomes text. That loses nothing, but the user must be told. */
function asText(cells: Cells, { heading, monitor }: Evidence): ColumnContents {
  const sample = firstTexts(cells);
  const values = sample.filter(isValue).length;
  const isForTimes = (mayHoldDates(heading) || heading.name === "TIME") && sample.some((text) => /\d/.test(text));
  if (!isForTimes && (values === 0 || values < sample.filter(isWord).length)) return { values: cells };
  let row = 0;
  while (row < cells.length && !isWord(cells.text(row))) row++;
  const cause =
    row < cells.length
      ? `${cells.file.place(cells.starts[row])} has ${shown(cells.text(row))}`
      : "its values are of several kinds";
  monitor.note(`${heading.name} is read as text, because ${cause}. With /TYPE, such cells are missing`);
  return { values: cells };
}

export function inferContents(cells: Cells, evidence: Evidence): ColumnContents {
  const asHours = (): ColumnContents | undefined => {
    const values = convertAll(cells, hoursIn, evidence.monitor);
    return values && { values, ...TIME_OF_DAY };
  };
  return (
    (mayHoldDates(evidence.heading) ? asDates(cells, evidence) : undefined) ??
    asNumbers(cells, evidence) ??
    asDates(cells, evidence) ??
    asHours() ??
    asPositions(cells, evidence) ??
    asQuantities(cells, evidence) ??
    asText(cells, evidence)
  );
}
