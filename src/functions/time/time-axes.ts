// The TAX_ functions, which convert the coordinates of a time axis to dates and parts of dates.
import {
  type DateTime,
  daysInYear,
  isValidDate,
  MEAN_YEAR_DAYS,
  midnight,
  SECONDS_PER_DAY,
  secondsOfDate,
} from "../../grid/calendar.js";
import { F, T } from "../../grid/dimensions.js";
import { fieldCoordinates, makeField } from "../../grid/field.js";
import { dateAt, isTimeAxis, secondsPerUnit, type TimeAxis, valueAtDate } from "../../grid/time.js";
import { unitNamed } from "../../grid/units.js";
import {
  along,
  type Argument,
  ArgumentError,
  type FieldFunction,
  NONE,
  type Parameter,
  resultAxes,
} from "../declaration.js";
import { fillPointwise, type Scalar } from "../pointwise.js";
import { singleString, stringParameter } from "../strings/strings.js";
import { DATE_UNITS, readDate, writeDate } from "./date-text.js";
import { daysSince1900 } from "./dates.js";

const STEPS: Parameter = { name: "A", description: "Coordinates on the time axis, such as T[GT=var]" };
const REFERENCE: Parameter = {
  name: "B",
  description: "Any variable on that axis, in T or F",
  type: "either",
  gridOnly: true,
};
const DEFINE_DAYS = "DEFINE AXIS/T=28-FEB-2000:1-MAR-2000:18/UNITS=hours/T0=1-JAN-2000 tax\nLET tt = T[GT=tax]\n";

/** Where the reference has dates in both T and F, the steps' own direction decides. */
function directionOfDates(reference: Argument, steps = reference): typeof T | typeof F {
  const dated = ([T, F] as const).filter((d) => isTimeAxis(reference.extents[d]?.axis));
  if (dated.length > 0) return dated.find((d) => steps.extents[d]) ?? dated[0];
  throw new ArgumentError(
    "the variable has no T or F axis with dates",
    "An axis has dates when it has units and a /T0.",
  );
}

function timeAxisOf(reference: Argument, steps = reference): TimeAxis {
  return reference.extents[directionOfDates(reference, steps)]?.axis as TimeAxis;
}

function dayFraction({ hour, minute, second }: DateTime): number {
  return (hour * 3600 + minute * 60 + second) / SECONDS_PER_DAY;
}

/** Whether the axis is one year that stands for every year. */
function isClimatology(axis: TimeAxis): boolean {
  const days = ((axis.modulo ?? Infinity) * secondsPerUnit(axis)) / SECONDS_PER_DAY;
  return days < MEAN_YEAR_DAYS[axis.time.calendar] + 1;
}

const COMMON_YEAR = 1901;

/** A climatology's days are counted as in a common year, even if it is written in year 0: 1 March is day 60. */
function countedYear(date: DateTime, axis: TimeAxis): number {
  return isClimatology(axis) ? COMMON_YEAR : date.year;
}

function dayOfYear(date: DateTime, axis: TimeAxis): number {
  const [{ calendar }, { month, day }, year] = [axis.time, date, countedYear(date, axis)];
  const seconds = secondsOfDate(calendar, midnight(year, month, day)) - secondsOfDate(calendar, midnight(year, 1, 1));
  return seconds / SECONDS_PER_DAY + 1;
}

/** Ferret counts 1 January as day 1 here too, so a year starts at 1/365 and ends just past 1. */
function yearFraction(date: DateTime, axis: TimeAxis): number {
  return (dayOfYear(date, axis) + dayFraction(date)) / daysInYear(axis.time.calendar, countedYear(date, axis));
}

function datePart(name: string, summary: string, part: (date: DateTime, axis: TimeAxis) => number): FieldFunction {
  return {
    kind: "field",
    name,
    summary,
    example: `${DEFINE_DAYS}LIST ${name}(tt, tt)`,
    parameters: [STEPS, REFERENCE],
    axes: resultAxes(along(0)),
    compute({ fields: [steps], args, result }) {
      const axis = timeAxisOf(args[1], args[0]);
      fillPointwise({ fields: [steps], result }, ([step]) =>
        Number.isFinite(step) ? part(dateAt(axis, step as number), axis) : NaN,
      );
    },
  };
}

function needingYears(declaration: FieldFunction): FieldFunction {
  return {
    ...declaration,
    compute(computation) {
      const [steps, reference] = computation.args;
      if (timeAxisOf(reference, steps).modulo !== undefined)
        throw new ArgumentError("Function not valid for modulo time axis");
      declaration.compute(computation);
    },
  };
}

/** What Ferret writes for a date that it cannot give. */
const NO_DATE = "...";

/** A climatology's dates have no year. */
function dateText(axis: TimeAxis, step: Scalar, units: number): string {
  if (!Number.isFinite(step)) return NO_DATE;
  const date = dateAt(axis, step as number);
  return writeDate(date, units, axis.modulo === undefined || (date.year > 2 && !isClimatology(axis))) || NO_DATE;
}

const DECIMALS = 4;

/** On an axis that counts seconds, they have from one to four decimals: 23:00:33.26 and 23:00:00.0. */
function withDecimals(axis: TimeAxis, step: Scalar): string {
  if (!Number.isFinite(step)) return NO_DATE;
  const [atOrigin, ticksPerSecond] = [axis.time.origin.second % 1, 10 ** DECIMALS];
  const ticks = Math.round(((step as number) + atOrigin) * ticksPerSecond);
  const seconds = Math.floor(ticks / ticksPerSecond);
  const decimals = String(ticks - seconds * ticksPerSecond).padStart(DECIMALS, "0");
  return `${dateText(axis, seconds - atOrigin, DATE_UNITS.length)}.${decimals.replace(/(?<=.)0+$/, "")}`;
}

const TAX_DATESTRING: FieldFunction = {
  kind: "field",
  name: "TAX_DATESTRING",
  summary: "The dates of time coordinates, as strings",
  example: `${DEFINE_DAYS}LIST TAX_DATESTRING(tt, tt, "hour")`,
  parameters: [
    STEPS,
    REFERENCE,
    stringParameter("C", 'The last unit to show: "year", "month", "day", "hour", "minute" or "second"'),
  ],
  returns: "string",
  axes: resultAxes(along(0)),
  compute({ fields: [steps, , precision], args, result }) {
    const axis = timeAxisOf(args[1], args[0]);
    const typed = singleString(precision, "C").trim().toLowerCase().slice(0, 3);
    const units = DATE_UNITS.indexOf(typed) + 1 || DATE_UNITS.length;
    const hasDecimals = typed === "sec" && secondsPerUnit(axis) === 1;
    fillPointwise({ fields: [steps], result }, ([step]) =>
      hasDecimals ? withDecimals(axis, step) : dateText(axis, step, units),
    );
  },
};

const TAX_TSTEP: FieldFunction = {
  kind: "field",
  name: "TAX_TSTEP",
  summary: "The coordinates of a variable's time axis, counted from another date",
  example: `${DEFINE_DAYS}LIST TAX_TSTEP(tt, "28-FEB-2000")`,
  parameters: [
    { ...REFERENCE, name: "A", description: "Any variable with dates in T or F" },
    stringParameter("B", "The new origin"),
  ],
  axes: resultAxes(along(0)),
  compute({ fields: [, originText], args: [source], result }) {
    const [axis, dimension] = [timeAxisOf(source), directionOfDates(source)];
    const typed = singleString(originText, "B");
    const origin = readDate(typed);
    if (!origin || !isValidDate(axis.time.calendar, origin))
      throw new ArgumentError(`"${typed}" is not a date`, "Write it as 1-JAN-1990 12:00.");
    const shift = valueAtDate(axis, origin);
    const extents = result.extents.map((extent, d) => (d === dimension ? extent : undefined));
    const steps = makeField(extents, fieldCoordinates(result, dimension));
    fillPointwise({ fields: [steps], result }, ([step]) => (step as number) - shift);
  },
};

const TAX_UNITS: FieldFunction = {
  kind: "field",
  name: "TAX_UNITS",
  summary: "The number of seconds in one unit of a variable's time axis",
  example: `${DEFINE_DAYS}LIST TAX_UNITS(tt)`,
  parameters: [{ ...REFERENCE, name: "A", description: "Any variable with a T or F axis" }],
  axes: resultAxes(NONE),
  compute({ args: [{ extents }], result }) {
    const axis = (extents[T] ?? extents[F])?.axis;
    const unit = unitNamed(axis?.units ?? "");
    if (unit?.quantity !== "time") throw new ArgumentError("Unrecognized time axis unit");
    result.values[0] = isTimeAxis(axis) ? secondsPerUnit(axis) : unit.size;
  },
};

function fourDigits(value: number): number {
  return Number(value.toPrecision(4));
}

const LON_LAT_TIME_STRING: FieldFunction = {
  kind: "field",
  name: "LON_LAT_TIME_STRING",
  summary: "A name for each station, made of a prefix, its position and its date",
  example: `${DEFINE_DAYS}LIST LON_LAT_TIME_STRING({10.5, 200}, {-3.25, 4}, {0, 30}, tt, "cast")`,
  parameters: [
    { name: "LONGITUDE", description: "Degrees east" },
    { name: "LATITUDE", description: "Degrees north" },
    { ...STEPS, name: "TIME" },
    { ...REFERENCE, name: "TIME_AXIS" },
    stringParameter("PREFIX", "What each name starts with"),
  ],
  returns: "string",
  axes: resultAxes(along(0, 1, 2)),
  compute({ fields, args, result }) {
    const [axis, prefix] = [timeAxisOf(args[3]), singleString(fields[4], "PREFIX")];
    fillPointwise({ fields: fields.slice(0, 3), result }, (values) => {
      const [longitude, latitude, step] = values as number[];
      if (Number.isNaN(longitude + latitude + step)) return "";
      const east = `${fourDigits(longitude < 0 ? longitude + 360 : longitude)}E`;
      const north = `${fourDigits(Math.abs(latitude))}${latitude < 0 ? "S" : "N"}`;
      return [prefix, east, north, dateText(axis, step, 3)].join("_");
    });
  },
};

export const TIME_AXIS_FUNCTIONS: readonly FieldFunction[] = [
  needingYears(datePart("TAX_YEAR", "The year of each time coordinate", ({ year }) => year)),
  datePart("TAX_MONTH", "The month of each time coordinate, from 1 to 12", ({ month }) => month),
  datePart("TAX_DAY", "The day of the month of each time coordinate", ({ day }) => day),
  datePart("TAX_DAYFRAC", "The time of day of each time coordinate, as a fraction of a day", dayFraction),
  datePart("TAX_JDAY", "The day of the year of each time coordinate, from 1", dayOfYear),
  needingYears(
    datePart(
      "TAX_JDAY1900",
      "The whole days from 1 January 1900 to each time coordinate's date, in the standard calendar",
      daysSince1900,
    ),
  ),
  datePart(
    "TAX_YEARFRAC",
    "The day of the year, from 1 and with its fraction, divided by the year's length",
    yearFraction,
  ),
  TAX_DATESTRING,
  TAX_TSTEP,
  TAX_UNITS,
  LON_LAT_TIME_STRING,
];
