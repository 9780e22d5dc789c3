// "days since 1990-01-01" and the other ways in which files give a time origin, read and written.
import type { TimeEncoding } from "../../grid/axis.js";
import {
  type Calendar,
  dateOfSeconds,
  type DateTime,
  isValidDate,
  MONTH_NAMES,
  secondsOfDate,
} from "../../grid/calendar.js";

const YEAR_FIRST = /^(?<year>-?\d{1,6})(?:[-/](?<month>\d{1,2})(?:[-/] ?(?<day>\d{1,2}))?)?(?![\d\-/])/;
const DAY_FIRST = /^(?<day>\d{1,2})[- ](?<month>[a-z]{3})[a-z]*[- ](?<year>\d{1,4})/i;
const COMPACT = /^(?<year>\d{4})(?<month>\d\d)(?<day>\d\d)/;
const CLOCK = /^(?:[T:_]|\s+)(\d{1,2})(?:: ?(\d{1,2})(?:: ?(\d{1,2}(?:\.\d*)?))?)?/i;
const ZONE = /^\s*(?:Z|UTC|GMT|UT)?\s*(?:([-+]?)(\d{1,2}):?(\d\d)?)?$/i;

/** The unit and the origin of "unit since origin". */
export function splitTimeUnits(units: string): { unit: string; since: string } | undefined {
  const [unit, since] = units.trim().split(/ +(?:since|after) +/i);
  return since === undefined ? undefined : { unit, since };
}

function digits(value: number, length = 2): string {
  return (value < 0 ? "-" : "") + String(Math.floor(Math.abs(value))).padStart(length, "0");
}

export function timeEncoding(calendar: Calendar, origin: DateTime, showsClock: boolean): TimeEncoding {
  const date = `${digits(origin.day)}-${MONTH_NAMES[origin.month - 1]}-${digits(origin.year, 4)}`;
  const clock = [origin.hour, origin.minute, origin.second].map((part) => digits(part)).join(":");
  return { calendar, origin, originText: showsClock ? `${date} ${clock}` : date };
}

/** The origin in universal time. Nothing if the text is not a date of the calendar. */
export function parseOrigin(written: string, calendar: Calendar): TimeEncoding | undefined {
  const text = written.trim();
  const date = DAY_FIRST.exec(text) ?? COMPACT.exec(text) ?? YEAR_FIRST.exec(text);
  if (!date?.groups) return undefined;
  const afterDate = text.slice(date[0].length);
  const clock = CLOCK.exec(afterDate);
  const zone = ZONE.exec(afterDate.slice(clock?.[0].length).trim());
  if (!zone) return undefined;

  const { year, month = "1", day = "1" } = date.groups;
  const [hour, minute, second] = [1, 2, 3].map((part) => Number(clock?.[part] ?? 0));
  const monthNumber = Number(month) || MONTH_NAMES.indexOf(month.toUpperCase()) + 1;
  const local = { year: Number(year), month: monthNumber, day: Number(day), hour, minute, second };
  if (!isValidDate(calendar, local)) return undefined;
  const ahead = (zone[1] === "-" ? -1 : 1) * (Number(zone[2] ?? 0) * 3600 + Number(zone[3] ?? 0) * 60);
  const origin = ahead === 0 ? local : dateOfSeconds(calendar, secondsOfDate(calendar, local) - ahead);
  return timeEncoding(calendar, origin, clock !== null || ahead !== 0);
}

/** The time of day has as many parts as the user gave it: /T0="1-JAN-1990 06:00" gives " 06:00". */
function clockOf({ origin, originText }: TimeEncoding): string {
  const written = /[\s:](\d+(?::[\d.]+){0,2})\s*$/.exec(originText)?.[1].split(":").length ?? 0;
  const parts = [origin.hour, origin.minute, origin.second];
  const length = Math.max(written, parts.findLastIndex((part) => part !== 0) + 1);
  const shown = parts.slice(0, length).map((part) => (part < 10 ? `0${part}` : `${part}`));
  return length === 0 ? "" : ` ${shown.join(":")}`;
}

export function isoOrigin(time: TimeEncoding): string {
  const { year, month, day } = time.origin;
  return `${digits(year, 4)}-${digits(month)}-${digits(day)}${clockOf(time)}`;
}

/** As in "days since 1990-01-01". */
export function unitsSince(units: string, time: TimeEncoding): string {
  return `${units.toLowerCase()} since ${isoOrigin(time)}`;
}

/** As Ferret's attribute time_origin has it: "01-JAN-1990", or "1-JAN-1990" with a `dayWidth` of 1. */
export function dayFirstOrigin(time: TimeEncoding, dayWidth: number): string {
  const { year, month, day } = time.origin;
  return `${digits(day, dayWidth)}-${MONTH_NAMES[month - 1]}-${digits(year, 4)}${clockOf(time)}`;
}
