// How numbers, angles and dates are written on a plot.
import { type DateTime, MONTH_NAMES } from "../../grid/calendar.js";
import { dateAt } from "../../grid/time.js";
import { twoDigits } from "../../report/dates.js";
import type { TickNotation } from "../figure.js";

type AngleNotation = Extract<TickNotation, { kind: "longitude" | "latitude" }>;

function withMinusSign(text: string): string {
  return /^-[0.]*$/.test(text) ? text.slice(1) : text.replaceAll("-", "−");
}

/** A number in at most so many significant digits. */
export function formatNumber(value: number, digits = 6): string {
  const rounded = Number(value.toPrecision(digits));
  const size = Math.abs(rounded);
  const isPlain = size === 0 || (size >= 1e-4 && size < Math.max(1e6, 10 ** digits));
  return withMinusSign(isPlain ? String(rounded) : rounded.toExponential().replace("e+", "e"));
}

export function formatFixed(value: number, decimals: number): string {
  return withMinusSign(value.toFixed(Math.min(20, decimals)));
}

/** Numbers that stand together, as along an axis: in one form, with the fewest digits that show them truly. */
export function formatTogether(values: readonly number[]): string[] {
  const finite = values.filter(Number.isFinite);
  const largest = Math.max(0, ...finite.map(Math.abs));
  const gaps = finite.slice(1).map((value, i) => Math.abs(value - finite[i]));
  const tolerance = Math.min(largest * 1e-3, ...gaps.filter((gap) => gap > 0).map((gap) => gap / 50));
  const fewest = (write: (value: number, count: number) => string): number => {
    let count = 0;
    while (count < 14 && finite.some((value) => Math.abs(Number(write(value, count)) - value) > tolerance)) count++;
    return count;
  };
  const decimals = fewest((value, count) => value.toFixed(count));
  const digits = fewest((value, count) => value.toExponential(count));
  const isLong = (largest > 1e6 && digits < 4) || largest >= 1e15 || (largest > 0 && largest < 1e-3);
  if (!isLong) return values.map((value) => formatFixed(value, decimals));
  return values.map((value) => (value === 0 ? "0" : withMinusSign(value.toExponential(digits).replace("e+", "e"))));
}

function angleSize(degrees: number, parts: AngleNotation["parts"]): string {
  if (parts === undefined) return `${Number(degrees.toFixed(4))}°`;
  const seconds = parts === "seconds" ? Math.round(degrees * 3600) : Math.round(degrees * 60) * 60;
  const whole = `${Math.floor(seconds / 3600)}°`;
  if (seconds % 3600 === 0) return whole;
  return `${whole}${twoDigits((seconds % 3600) / 60)}′${seconds % 60 === 0 ? "" : `${twoDigits(seconds % 60)}″`}`;
}

export function formatAngle(value: number, { kind, parts, spaced }: AngleNotation): string {
  const signed = kind === "latitude" ? value : value - 360 * Math.round(value / 360);
  const size = angleSize(Math.abs(signed), parts);
  if (size === "0°" || size === "180°") return size;
  return size + (spaced ? " " : "") + (kind === "latitude" ? "NS" : "EW")[signed < 0 ? 1 : 0];
}

export function monthName(month: number): string {
  return MONTH_NAMES[month - 1][0] + MONTH_NAMES[month - 1].slice(1).toLowerCase();
}

export function formatClock({ hour, minute, second }: DateTime, withSeconds = second >= 1): string {
  return `${twoDigits(hour)}:${twoDigits(minute)}${withSeconds ? `:${twoDigits(second)}` : ""}`;
}

/** One value in full, as a tooltip gives it. */
export function formatValue(value: number, notation: TickNotation | undefined): string {
  if (notation === undefined || notation.kind === "number") return formatNumber(value);
  if (notation.kind !== "time") return formatAngle(value, notation);
  const date = dateAt(notation.scale, value);
  const day = `${date.day} ${monthName(date.month)}${notation.climatological ? "" : ` ${date.year}`}`;
  return formatClock(date) === "00:00" ? day : `${day} ${formatClock(date)}`;
}
