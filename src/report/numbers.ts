// Ferret's two ways to write a number: as short as it can be, and in a column where all have the same decimals.
import { exponentText, fixedText, leadingDigits } from "../fortran/numbers.js";
import type { Numbers } from "../grid/values.js";

export const MISSING_TEXT = "....";
/** A double has no more digits than this that are worth listing. */
export const MOST_DIGITS = 16;

function nonFiniteText(value: number): string {
  if (Number.isNaN(value)) return "NaN";
  return value < 0 ? "-Inf" : "Inf";
}

/** To at most this many decimals, with no zeros at the end: 140.5, 20. */
export function withDecimals(value: number, decimals: number): string {
  if (!Number.isFinite(value)) return nonFiniteText(value);
  const text = fixedText(value, decimals);
  const trimmed = decimals > 0 ? text.replace(/\.?0*$/, "") : text;
  return trimmed === "-0" ? "0" : trimmed;
}

/** To at most this many significant digits: 16.52, 0.00015, 1.2346E+08, -1.E+34. */
export function withDigits(value: number, count: number): string {
  if (!Number.isFinite(value)) return nonFiniteText(value);
  if (value === 0) return "0";
  const { digits, exponent } = leadingDigits(value, count);
  // Only where no decimals are left does Ferret round a half away from zero.
  const whole = Math.round(Math.abs(value));
  if (exponent === count - 1 && whole < 10 ** count) return String(Math.sign(value) * whole);
  const needed = digits.replace(/0+$/, "");
  const decimals = needed.length - 1 - exponent;
  if (exponent < count && (exponent >= -3 || decimals <= count)) return withDecimals(value, count - 1 - exponent);
  return `${value < 0 ? "-" : ""}${needed[0]}.${needed.slice(1)}${exponentText(exponent).replace(/^(?!E)/, "E")}`;
}

/** How the numbers of one column of a listing are written. */
export interface NumberFormat {
  /** Leaves room for a sign and a space. */
  readonly width: number;
  text(value: number): string;
}

function largestSize(values: Numbers): number | undefined {
  let largest = -1;
  for (let i = 0; i < values.length; i++) {
    const size = Math.abs(values[i]);
    if (size > largest && size < Infinity) largest = size;
  }
  return largest < 0 ? undefined : largest;
}

function formatOf(width: number, finiteText: (value: number) => string): NumberFormat {
  const otherText = (value: number): string => (Number.isNaN(value) ? MISSING_TEXT : nonFiniteText(value));
  return { width, text: (value) => (Number.isFinite(value) ? finiteText(value) : otherText(value)) };
}

/** The format that gives the largest value `precision` digits. A precision of 0 or less counts decimals. */
export function columnFormat(values: Numbers, precision: number): NumberFormat {
  const largest = largestSize(values);
  if (largest === undefined) return formatOf(MISSING_TEXT.length, String);
  const power = largest === 0 ? -0.5 : Math.log10(largest);
  const wholeDigits = Math.trunc(power) + (power >= 0 ? 1 : 0);

  if (precision > 0 && (wholeDigits <= -3 || wholeDigits > precision + 3)) {
    return formatOf(precision + 7, (value) => {
      const { digits, exponent } = leadingDigits(value, precision);
      return `${value < 0 ? "-" : ""}${digits[0]}.${digits.slice(1)}${exponentText(exponent)}`;
    });
  }
  const decimals = precision > 0 ? Math.max(0, precision - wholeDigits) : -precision;
  const point = decimals === 0 ? "." : "";
  return formatOf(Math.max(1, wholeDigits) + decimals + 3, (value) => fixedText(value, decimals) + point);
}
