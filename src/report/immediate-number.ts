import { exponentText, fixedText, leadingDigits } from "../fortran/numbers.js";

/** A fixed number of decimals gives way to significant digits when it would be longer than this. */
const WIDEST_FIXED = 18;
export const FULL_PRECISION = 16;

/** An exact half goes to the even digit, as 1.25 to 1.2, unless that digit is the units: 12.5 becomes 13. */
function withTieSettled(value: number, count: number): number {
  if (count > 15 || (Number.isSafeInteger(value) && Math.abs(value) < 10 ** count)) return value;
  const { digits, exponent } = leadingDigits(value, count);
  return exponent === count - 1 ? value : Math.sign(value) * Number(`${digits}e${exponent - count + 1}`);
}

function significant(value: number, digits: number): string {
  if (value === 0) return "0";
  if (Number.isSafeInteger(value) && Math.abs(value) < 10 ** digits) return String(value);
  // Fifteen digits come back from a double as they went in.
  if (digits <= 15 && Math.abs(value) >= 1 && Math.abs(value) < 10 ** (digits - 1))
    return String(Number(value.toPrecision(digits)));
  const shortest = value.toExponential();
  const fits = shortest.replace(/^-|\.|e.*/g, "").length <= digits;
  const [written, power] = (fits ? shortest : value.toExponential(digits - 1)).split("e");
  const exponent = Number(power);
  const mantissa = written.includes(".") ? written.replace(/0+$/, "") : `${written}.`;
  const decimals = Math.max(0, mantissa.length - mantissa.indexOf(".") - 1 - exponent);
  const readsWell = exponent >= 0 ? exponent < digits : -exponent <= digits && (exponent >= -3 || decimals <= digits);
  if (readsWell) return exponent >= 0 ? Number(`${mantissa}e${power}`).toFixed(decimals) : value.toFixed(decimals);
  return mantissa + exponentText(exponent).replace(/^E?/, "E");
}

/** A number as grave accents give it. A precision of 0 or less counts decimal places, not digits. */
export function immediateNumber(value: number, precision: number): string {
  if (!Number.isFinite(value)) return String(value);
  if (precision > 0) return significant(withTieSettled(value, precision), precision);
  const text = Math.abs(value) < 1e18 ? fixedText(value, -precision).replace(/\.$/, "") : undefined;
  if (text === undefined || text.length > WIDEST_FIXED) return significant(value, FULL_PRECISION);
  return text === "-0" ? "0" : text;
}

/** Decimals that do not fit the width are dropped. The whole part is never cut. */
export function immediateWithin(value: number, precision: number, width = Infinity): string {
  const text = immediateNumber(value, precision);
  const point = text.indexOf(".");
  if (text.length <= width || point < 0 || text.includes("E")) return text;
  return text.slice(0, Math.max(width, point));
}

/** Ferret puts the zeros before a minus sign, as in 00-5, which no longer reads as a number. */
export function zeroFilled(text: string, width: number): string {
  return text.startsWith("-") ? `-${text.slice(1).padStart(width - 1, "0")}` : text.padStart(width, "0");
}
