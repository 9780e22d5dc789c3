import { type DateTime, MONTH_NAMES, SECONDS_PER_DAY } from "../grid/calendar.js";
import type { LabelModes } from "./label-modes.js";

/** The smallest unit that a date shows, from coarse to fine. */
export const DATE_PRECISIONS = ["years", "months", "days", "hours", "minutes", "seconds"] as const;
export type DatePrecision = (typeof DATE_PRECISIONS)[number];

/** The length of a date that has its year. */
export const DATE_WIDTHS: Readonly<Record<DatePrecision, number>> = {
  years: 4,
  months: 8,
  days: 11,
  hours: 14,
  minutes: 17,
  seconds: 20,
};

export interface DateStyle {
  readonly precision: DatePrecision;
  /** 1990-01-15, and not 15-JAN-1990. */
  readonly iso?: boolean;
  /** The date is on a modulo axis, where years up to 2 mark a climatology and are left out. */
  readonly repeats?: boolean;
}

/** The style that MODE CALENDAR (or F_LABEL) and MODE DATE_FORMAT ask for. */
export function dateStyleOf(
  modes: LabelModes,
  mode: "CALENDAR" | "F_LABEL" = "CALENDAR",
): DateStyle & { readonly iso: boolean } {
  const typed = (modes.argument(mode) ?? "").toLowerCase().slice(0, 3);
  return {
    precision: DATE_PRECISIONS.find((precision) => precision.slice(0, 3) === typed) ?? "minutes",
    iso: modes.isSet("DATE_FORMAT") && /^ISO/i.test(modes.argument("DATE_FORMAT") ?? ""),
  };
}

/** The precision that tells apart dates which are this many seconds apart. */
export function precisionForStep(seconds: number): DatePrecision {
  if (seconds >= 360 * SECONDS_PER_DAY) return "months";
  if (seconds >= 30 * SECONDS_PER_DAY) return "days";
  if (seconds >= SECONDS_PER_DAY) return "hours";
  return seconds >= 3600 ? "minutes" : "seconds";
}

export function twoDigits(value: number): string {
  return String(Math.floor(value)).padStart(2, "0");
}

/** Smaller units are dropped, not rounded. */
export function formatDate(date: DateTime, { precision, iso, repeats }: DateStyle): string {
  const count = DATE_PRECISIONS.indexOf(precision) + 1;
  const year = (date.year < 0 ? "-" : "") + String(Math.abs(date.year)).padStart(4, "0");
  const parts = iso
    ? [year, twoDigits(date.month), twoDigits(date.day)]
    : [repeats && date.year <= 2 ? "" : year, MONTH_NAMES[date.month - 1], twoDigits(date.day)];
  const shown = parts.slice(0, count).filter((part) => part !== "");
  const day = (iso ? shown : shown.reverse()).join("-");
  if (count <= 3) return day;
  const clock = [date.hour, date.minute, date.second].slice(0, count - 3);
  return `${day} ${clock.map(twoDigits).join(":")}`;
}
