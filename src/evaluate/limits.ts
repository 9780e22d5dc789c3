// From the limits that a user writes to those of a region.
import { illegalLimits, syntaxError } from "../diagnostics/errors.js";
import { type DateTime, isValidDate, MONTH_NAMES } from "../grid/calendar.js";
import { type Dimension, X, Y } from "../grid/dimensions.js";
import { PLACE_NAMES } from "../grid/place-limits.js";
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

/** Ten times round the Earth. */
const MOST_DEGREES = 3600;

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
  const end = runsEast && typeof lo === "number" && typeof hi === "number" && hi <= lo ? hi + 360 : hi;
  return hemispheresIn(span) === "" ? { by, lo, hi: end } : { by, lo, hi: end, meaning: "hemisphere" };
}

function hemispheresIn({ lo, hi }: SpanSyntax): string {
  return [lo, hi].map((end) => (end?.kind === "coordinate" ? (end.hemisphere ?? "") : "")).join("");
}

/** The limits of LON=, LAT= or DEPTH=. Longitudes run east, so `lon=350:10` is twenty degrees. */
export function truePositionOf(span: SpanSyntax, direction: Dimension): Limits {
  const name = PLACE_NAMES[direction];
  const { lo, hi } = limitsOf(span, "world");
  if (typeof lo !== "number" || typeof hi !== "number") throw syntaxError(`${name}= takes numbers, and not dates`);
  if (![/^[EW]*$/, /^[NS]*$/, /^$/][direction].test(hemispheresIn(span)))
    throw syntaxError(
      `${name}= with the letter ${hemispheresIn(span)[0]}`,
      "E and W go with LON, and N and S with LAT.",
    );
  if (direction === Y && Math.max(Math.abs(lo), Math.abs(hi)) > 90) throw illegalLimits("LAT= goes from 90S to 90N");
  if (direction === X && Math.max(Math.abs(lo), Math.abs(hi)) > MOST_DEGREES)
    throw illegalLimits(`LON= goes from -${MOST_DEGREES} to ${MOST_DEGREES}`);
  const end = direction === X && hi < lo ? hi + 360 * Math.ceil((lo - hi) / 360) : hi;
  return { by: "world", lo, hi: end, meaning: "true" };
}
