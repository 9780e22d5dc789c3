// From the limits that a user writes to those of a region.
import { syntaxError } from "../diagnostics/errors.js";
import { type DateTime, isValidDate, MONTH_NAMES } from "../grid/calendar.js";
import type { Limits, Position } from "../grid/region.js";
import type { DateSyntax, PositionSyntax, SpanSyntax } from "../language/syntax.js";

/** A date with no year is in year 0, where climatologies lie. A year of two digits is in the 1900s. */
export function dateOf({ text, year = 0, month: written, day, hour, minute, second }: DateSyntax): DateTime {
  const month = typeof written === "number" ? written : MONTH_NAMES.indexOf(written.slice(0, 3).toUpperCase()) + 1;
  const shortYear = /[a-z]-\d\d(?!\d)/i.test(text);
  const date = { year: shortYear ? 1900 + year : year, month, day, hour, minute, second };
  if (!isValidDate("ALL_LEAP", date) && !isValidDate("360_DAY", date)) throw syntaxError(`${text} is not a date`);
  return date;
}

/** West longitudes count down from 360, and south latitudes are negative. */
export function positionOf(syntax: PositionSyntax): Position {
  if (syntax.kind === "date") return dateOf(syntax);
  if (syntax.hemisphere === "W") return 360 - syntax.value;
  return syntax.hemisphere === "S" ? -syntax.value : syntax.value;
}

function isLongitudeSyntax(syntax: PositionSyntax | undefined): boolean {
  return syntax?.kind === "coordinate" && (syntax.hemisphere === "E" || syntax.hemisphere === "W");
}

/** How far a computed index may be from a whole number. */
const INDEX_ROUNDING = 5e-4;

/** `u[l=1.0001]` is `u[l=1]`, and `u[l=1.5]` is refused. */
function wholeIndex(value: number): number {
  const index = Math.round(value);
  if (Math.abs(value - index) <= INDEX_ROUNDING) return index;
  throw syntaxError(String(value), "An index is a whole number. INT makes one, and X= to F= take coordinates.");
}

export function limitsOf(span: SpanSyntax, by: Limits["by"]): Limits {
  const lo = positionOf(span.lo);
  const hi = span.hi ? positionOf(span.hi) : lo;
  if (by === "index") {
    if (typeof lo !== "number" || typeof hi !== "number")
      throw syntaxError("a date cannot be an index: use T= and not L=");
    return { by, lo: wholeIndex(Math.min(lo, hi)), hi: wholeIndex(Math.max(lo, hi)) };
  }
  // A range of longitudes runs east, so 160W:160E goes the long way round, and 20E:20E all the way.
  const runsEast = span.hi !== undefined && (isLongitudeSyntax(span.lo) || isLongitudeSyntax(span.hi));
  if (runsEast && typeof lo === "number" && typeof hi === "number" && hi <= lo) return { by, lo, hi: hi + 360 };
  return { by, lo, hi };
}
