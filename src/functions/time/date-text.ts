// Dates as the date functions read and write them.
import { type DateTime, MONTH_NAMES } from "../../grid/calendar.js";

const CLOCK = /^(\d{1,2})(?::(\d{1,2})(?::(\d{1,2}(?:\.\d*)?))?)?\s*Z?$/i;
const DAY_FIRST = /^(?<day>\d{1,2})[-/ ](?<month>[a-z]{3})[a-z]*[-/ ](?<year>\d{1,4})(?:[ :T]+(?<clock>.*))?$/i;
const YEAR_FIRST = /^(?<year>\d{4})[-/](?<month>\d{1,2})[-/](?<day>\d{1,2})(?:[ :T]+(?<clock>.*))?$/i;
const MONTH_FIRST = /^(?<month>\d{1,2})\/(?<day>\d{1,2})\/(?<year>\d{2}|\d{4})(?: +(?<clock>.*))?$/;

/** Ferret reads the years 00 to 29 as 2000 to 2029, and 30 to 99 as 1930 to 1999. */
const FIRST_YEAR_OF_LAST_CENTURY = 30;

export type Clock = Pick<DateTime, "hour" | "minute" | "second">;

export function readClock(text: string): Clock | undefined {
  const parts = CLOCK.exec(text.trim());
  if (!parts) return undefined;
  const [hour, minute, second] = parts.slice(1).map((part) => Number(part ?? 0));
  return hour <= 24 && minute < 60 && second <= 60 ? { hour, minute, second } : undefined;
}

function fullYear(digits: string): number {
  const year = Number(digits);
  if (digits.length !== 2) return year;
  return year + (year < FIRST_YEAR_OF_LAST_CENTURY ? 2000 : 1900);
}

/** Reads 2-JAN-1990, 1990-01-02 or 1/2/1990, each with or without a time. The caller checks that the day exists. */
export function readDate(text: string): DateTime | undefined {
  const typed = text.trim();
  const parts = (DAY_FIRST.exec(typed) ?? YEAR_FIRST.exec(typed) ?? MONTH_FIRST.exec(typed))?.groups;
  const clock = readClock(parts?.clock ?? "0");
  if (!parts || !clock) return undefined;
  const month = Number(parts.month) || MONTH_NAMES.indexOf(parts.month.toUpperCase()) + 1;
  return { year: fullYear(parts.year), month, day: Number(parts.day), ...clock };
}

/** The units that a date may end with, by their first three letters. */
export const DATE_UNITS: readonly string[] = ["yea", "mon", "day", "hou", "min", "sec"];

function padded(value: number, digits: number): string {
  return (value < 0 ? "-" : "") + String(Math.floor(Math.abs(value))).padStart(digits, "0");
}

/** 02-JAN-1990 03:04:05, down to the first `units` of DATE_UNITS. The rest are dropped, not rounded. */
export function writeDate(date: DateTime, units: number, withYear = true): string {
  const day = [padded(date.year, 4), MONTH_NAMES[date.month - 1], padded(date.day, 2)].slice(withYear ? 0 : 1, units);
  const clock = [date.hour, date.minute, date.second].slice(0, Math.max(0, units - 3)).map((part) => padded(part, 2));
  return `${day.reverse().join("-")} ${clock.join(":")}`.trimEnd();
}
