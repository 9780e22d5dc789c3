// Dates in the standard calendar, counted in days from 1 January 1900.
import {
  dateOfSeconds,
  type DateTime,
  isValidDate,
  midnight,
  SECONDS_PER_DAY,
  secondsOfDate,
} from "../../grid/calendar.js";
import { Z } from "../../grid/dimensions.js";
import {
  along,
  ArgumentError,
  type ElementwiseFunction,
  type FieldFunction,
  type FunctionDeclaration,
  resultAxes,
} from "../declaration.js";
import { abstractAxis, lengthAlong, mapLines } from "../lines.js";
import { pointwiseFunction } from "../pointwise.js";
import { stringParameter } from "../strings/strings.js";
import { DATE_UNITS, readClock, readDate, writeDate } from "./date-text.js";

const DAYS_BEFORE_1900 = 693_961;

/** Whole days, whatever the time of day. */
export function daysSince1900({ year, month, day }: Pick<DateTime, "year" | "month" | "day">): number {
  return secondsOfDate("GREGORIAN", midnight(year, month, day)) / SECONDS_PER_DAY - DAYS_BEFORE_1900;
}

const DAYS1900: ElementwiseFunction = {
  kind: "elementwise",
  name: "DAYS1900",
  summary: "The number of days from 1 January 1900 to a date",
  example: "LIST DAYS1900(1997, 12, 25)",
  parameters: [
    { name: "YEAR", description: "The year" },
    { name: "MONTH", description: "The month, from 1 to 12" },
    { name: "DAY", description: "The day, whose fraction is dropped. It may run on past the month's end" },
  ],
  apply(year, month, day) {
    const date = { year: Math.trunc(year), month: Math.trunc(month), day: Math.trunc(day) };
    return date.month >= 1 && date.month <= 12 && day >= 0 ? daysSince1900(date) : NaN;
  },
};

const DAYS1900TOYMDHMS: FieldFunction = {
  kind: "field",
  name: "DAYS1900TOYMDHMS",
  summary: "The year, month, day, hour, minute and second, as K=1 to 6, of a count of days from 1 January 1900",
  example: "LIST DAYS1900TOYMDHMS(35787.75)",
  parameters: [{ name: "DAY1900", description: "Days, with any fraction" }],
  axes: resultAxes(along(0), { [Z]: abstractAxis(() => 6) }),
  check(args) {
    if (lengthAlong(args, 0, Z) > 1) throw new ArgumentError("the days cannot vary in Z, which the result uses");
  },
  compute: (computation) =>
    mapLines(computation, Z, ([[days]], output) => {
      if (!Number.isFinite(days)) return;
      const seconds = DAYS_BEFORE_1900 * SECONDS_PER_DAY + Math.round(days * SECONDS_PER_DAY);
      const { year, month, day, hour, minute, second } = dateOfSeconds("GREGORIAN", seconds);
      output.set([year, month, day, hour, minute, second]);
    }),
};

function daysOfText(text: string): number {
  const date = readDate(text);
  return date && isValidDate("GREGORIAN", date) ? daysSince1900(date) : NaN;
}

function minutesOfText(text: string): number {
  const clock = text.includes(":") ? readClock(text) : undefined;
  return clock ? clock.hour * 60 + clock.minute + clock.second / 60 : NaN;
}

function reformat(text: string): string {
  if (text.trim() === "") return "";
  const date = readDate(text);
  // The calendar is not known, so any day that one of them has will do.
  if (!date || !(isValidDate("ALL_LEAP", date) || isValidDate("360_DAY", date))) {
    throw new ArgumentError(
      `Could not translate string to Ferret date format: ${text}`,
      "Write it as 1992-04-23 12:30:01.",
    );
  }
  return writeDate(date, text.includes(":") ? DATE_UNITS.length : 3);
}

export const DATE_FUNCTIONS: readonly FunctionDeclaration[] = [
  DAYS1900,
  DAYS1900TOYMDHMS,
  pointwiseFunction(
    {
      name: "DATE1900",
      summary: "The number of whole days from 1 January 1900 to a date that is written out",
      example: 'LIST DATE1900("25-Dec-1997")',
      parameters: [stringParameter("DATE", "Dates, as 25-Dec-1997, 25-Dec-97 or 1997-12-25")],
    },
    daysOfText,
  ),
  pointwiseFunction(
    {
      name: "MINUTES24",
      summary: "The number of minutes from midnight to a time of day",
      example: 'LIST MINUTES24("12:24:13")',
      parameters: [stringParameter("TIME", "Times, as hh:mm or hh:mm:ss.s")],
    },
    minutesOfText,
  ),
  pointwiseFunction(
    {
      name: "TIME_REFORMAT",
      summary: "A date in Ferret's own layout",
      example: 'LIST TIME_REFORMAT("1992-04-23 12:30:01")',
      parameters: [stringParameter("A", "Dates, as 1992-04-23 12:30:01")],
      returns: "string",
    },
    reformat,
  ),
];
