// The digits of a number as Fortran writes them. It differs from JavaScript in rounding an exact half to the even digit.

/** Whether a number lies exactly halfway between two with this many decimals. */
function isTie(size: number, decimals: number): boolean {
  if (decimals >= 0) return (size * 2 ** (decimals + 1)) % 2 === 1;
  return size % 10 ** -decimals === 10 ** -decimals / 2;
}

/** JavaScript rounds a tie up, so an odd last digit is one too many. */
function toEven(digits: string): string {
  const last = Number(digits.at(-1));
  return last % 2 === 1 ? digits.slice(0, -1) + String(last - 1) : digits;
}

/** Like `toFixed`, for a finite number of any size. What rounds to zero keeps its sign. */
export function fixedText(value: number, decimals: number): string {
  const size = Math.abs(value);
  const sign = value < 0 ? "-" : "";
  if (size >= 1e21) return `${sign}${BigInt(size)}${decimals > 0 ? "." : ""}${"0".repeat(decimals)}`;
  const digits = size.toFixed(Math.min(decimals, 100)) + "0".repeat(Math.max(0, decimals - 100));
  return sign + (isTie(size, decimals) ? toEven(digits) : digits);
}

/** The first `count` digits of a finite number, rounded, and the power of ten of the first. */
export function leadingDigits(value: number, count: number): { digits: string; exponent: number } {
  const size = Math.abs(value);
  const [mantissa, power] = size.toExponential(Math.min(count - 1, 100)).split("e");
  const digits = mantissa.replace(".", "").padEnd(count, "0");
  const exponent = Number(power);
  return { digits: isTie(size, count - 1 - exponent) ? toEven(digits) : digits, exponent };
}

/** E+05. A power of three digits takes the place of the letter: -100. */
export function exponentText(exponent: number, letter = "E"): string {
  const digits = String(Math.abs(exponent)).padStart(2, "0");
  return `${digits.length > 2 ? "" : letter}${exponent < 0 ? "-" : "+"}${digits}`;
}
