// The /TYPEs of a delimited file: how a column's cells become numbers.
import { syntaxError } from "../../diagnostics/errors.js";
import type { Monitor } from "../../diagnostics/monitor.js";
import { type Cells, PROGRESS_STEP } from "./cells.js";
import { type ColumnContents, SKIPPED } from "./column.js";
import { dateIn, type DateOrder, daysSince1900, hoursIn } from "./dates.js";
import { type DecimalMark, degreesIn, isMissingWord, numberIn } from "./numbers.js";
import { shown } from "./text-file.js";

const TYPES = ["NUMERIC", "TEXT", "LATITUDE", "LONGITUDE", "DATE", "EURODATE", "DATIME", "EDATIME", "TIME"] as const;
export type ColumnType = (typeof TYPES)[number];

/** Gives nothing for text that is not of its type. */
export type Converter = (text: string) => number | undefined;

export const LATITUDE = { units: "degrees_north", remark: "Latitude", conversion: "LATITUDE" };
export const LONGITUDE = { units: "degrees_east", remark: "Longitude", conversion: "LONGITUDE" };
export const TIME_OF_DAY = { units: "hours", remark: "Time of day", conversion: "TIME" };
export const DATE = { units: "days", remark: "Julian days since 1-Jan-1900", conversion: "DATE" };

export function columnTypeNamed(name: string): ColumnType | typeof SKIPPED {
  if (name === SKIPPED) return SKIPPED;
  const typed = name.toUpperCase();
  const type = TYPES.find((each) => each.startsWith(typed)) ?? TYPES.find((each) => typed.startsWith(each.slice(0, 2)));
  if (type === undefined || typed.length < 2)
    throw syntaxError(`unknown column type: /TYPE=${name}`, `The types are ${TYPES.join(", ")}, and - to skip.`);
  return type;
}

/** A whole column through a converter, which is given the row for its messages. Stops at a cell that it refuses. */
export function convertAll(
  cells: Cells,
  convert: (text: string, row: number) => number | undefined,
  monitor: Monitor,
): Float64Array | undefined {
  const values = new Float64Array(cells.length);
  for (let row = 0; row < cells.length; row++) {
    if (row % PROGRESS_STEP === 0) monitor.progress(`Reading ${cells.file.location}`, row / cells.length);
    const text = cells.text(row).trim();
    const value = convert(text, row) ?? (isMissingWord(text) ? NaN : undefined);
    if (value === undefined) return undefined;
    values[row] = value;
  }
  return values;
}

/** A column of hemispheres, or of plain degrees, that stays on the globe. */
export function convertPositions(cells: Cells, monitor: Monitor): ColumnContents | undefined {
  const within = (hemispheres: "NS" | "EW", most: number): Float64Array | undefined => {
    const convert: Converter = (text) => {
      const degrees = degreesIn(text, hemispheres);
      return degrees !== undefined && Math.abs(degrees) <= most ? degrees : undefined;
    };
    return convertAll(cells, convert, monitor);
  };
  const latitudes = within("NS", 90);
  const longitudes = latitudes ? undefined : within("EW", 720);
  return latitudes ? { values: latitudes, ...LATITUDE } : longitudes && { values: longitudes, ...LONGITUDE };
}

const EIGHT_DIGITS = /^(\d{4})(\d\d)(\d\d)(?!\d)/;

/** A date that does not exist is an error, as it most often means that day and month are the other way round. */
export function dateConverter(cells: Cells, order: DateOrder): (text: string, row: number) => number | undefined {
  return (text, row) => {
    const date = dateIn(text);
    const days = date && daysSince1900(date, order);
    if (date === undefined || days !== undefined) return days;
    const [first, other] = order === "MDY" ? ["month", "EURODATE or EDATIME"] : ["day", "DATE or DATIME"];
    const advice = date.separator ? [`It was read ${first} first. /TYPE=${other} reads a column the other way.`] : [];
    throw cells.file.fault(cells.starts[row], `${shown(text)} is not a date that exists`, ...advice);
  };
}

/** To Ferret a EURODATE of eight digits is yyyyddmm, as in 20013007. A column that cannot be so is read as yyyymmdd. */
function europeanConverter(cells: Cells, monitor: Monitor): (text: string, row: number) => number | undefined {
  const convert = dateConverter(cells, "DMY");
  const isMonthLast = convertAll(cells, (text) => (Number(EIGHT_DIGITS.exec(text)?.[3]) > 12 ? undefined : 0), monitor);
  return isMonthLast ? (text, row) => convert(text.replace(EIGHT_DIGITS, "$1$3$2"), row) : convert;
}

const ODD_YEAR = /(?<=^\d\d?\/\d\d?\/)(\d|\d{3})(?!\d)|^\d{3}(?=-\d\d?-\d)/;

/** Where the user says that a column holds dates, a year may have one digit or three: 8/1/9 is in 2009, 8/1/999 in 999. */
function withUsualYear(text: string): string {
  return text.replace(ODD_YEAR, (digits) => {
    const year = Number(digits);
    return String(year).padStart(year < 100 ? 2 : 4, "0");
  });
}

interface Conversion {
  readonly type: ColumnType;
  readonly name: string;
  readonly decimal: DecimalMark;
}

/** As in Ferret, a cell that is not of the type that the user named is missing. A note names the first. */
export function convertAs(cells: Cells, { type, name, decimal }: Conversion, monitor: Monitor): ColumnContents {
  const lenient = (convert: (text: string, row: number) => number | undefined): Float64Array => {
    let [refused, first] = [0, 0];
    const orMissing = (text: string, row: number): number => {
      const value = convert(text, row);
      if (value === undefined && !isMissingWord(text) && refused++ === 0) first = row;
      return value ?? NaN;
    };
    const values = convertAll(cells, orMissing, monitor) as Float64Array;
    if (refused > 0) {
      const example = `${shown(cells.text(first))} on ${cells.file.place(cells.starts[first])}`;
      const others = refused > 1 ? `, as are ${refused - 1} more` : "";
      monitor.note(`${name} has /TYPE=${type}, so ${example} is taken as missing${others}`);
    }
    return values;
  };
  switch (type) {
    case "TEXT":
      return { values: cells };
    case "NUMERIC":
      return { values: lenient((text) => numberIn(text, decimal)) };
    case "LATITUDE":
      return { values: lenient((text) => degreesIn(text, "NS")), ...LATITUDE };
    case "LONGITUDE":
      return { values: lenient((text) => degreesIn(text, "EW")), ...LONGITUDE };
    case "TIME":
      return { values: lenient(hoursIn), ...TIME_OF_DAY };
    default: {
      const convert = type.startsWith("E") ? europeanConverter(cells, monitor) : dateConverter(cells, "MDY");
      const values = lenient((text, row) => convert(text, row) ?? convert(withUsualYear(text), row));
      return { values, ...DATE, conversion: type };
    }
  }
}
