// Compares two Ferret listings by their words and numbers, whatever the spacing.

// Fortran's output may hold form feeds and other separators, which end a line too.
// eslint-disable-next-line no-control-regex
const LINE_END = /\r\n|[\n\r\v\f\x1c-\x1e\x85\u2028\u2029]/;
const NUMBER = /(-?(?:\d+\.\d*|\.\d+|\d+)(?:E[-+]?\d+)?)/;
const FOLDER = /(?<!\S)(?:\.{0,2}\/(?:[\w.+-]+\/)+|\.{1,2}\/|data\/)/g;
const NOT_A_RESULT =
  /^!|FILEPATH|FERRET (V|Ver)|ferret-kernel|[:.] ?history|^Linux|^\d+-[A-Z][a-z]{2}-\d\d \d\d:\d\d$/i;
/** A column that PyFerret names from its own tables, such as (C001,V002), may be named EX#2 instead. */
const HIDDEN_COLUMN = /\(C\d{3},V\d*\)?|\bEX#\d+/g;

export function squeeze(line: string): string {
  return line.trim().replace(/\s+/g, " ");
}

/** The lines of a text that are not blank, with single spaces. */
export function linesOf(text: string): string[] {
  const lines = text.split(LINE_END).map(squeeze);
  return lines.filter((line) => line !== "");
}

/** The lines of a listing, less commands echoed from the scripts' source, folders, versions and the day's date. */
export function resultsOf(output: string, source: string): string[] {
  const commands = new Set(linesOf(source));
  const results = linesOf(output).filter((line) => !commands.has(line) && !NOT_A_RESULT.test(line));
  return results.map((line) => line.replace(FOLDER, ""));
}

/** Whole numbers must be equal; a decimal may be off by one in its last printed digit. */
function isClose(expected: string, actual: string): boolean {
  if (!expected.includes(".")) return Number(expected) === Number(actual);
  const [digits, exponent = "0"] = expected.split("E");
  const decimals = digits.split(".")[1].length;
  const lastDigit = 10 ** Math.min(300, Number(exponent) - decimals);
  const tolerance = Math.max(1.001 * lastDigit, 1e-12 * Math.abs(Number(expected)));
  return Math.abs(Number(expected) - Number(actual)) <= tolerance;
}

function isSameLine(expected: string, actual: string): boolean {
  // Words fall at the even places, and numbers at the odd ones.
  const left = expected.split(NUMBER);
  const right = actual.split(NUMBER);
  if (left.length !== right.length) return false;
  return left.every((part, n) => (n % 2 ? isClose(part, right[n]) : part.trim() === right[n].trim()));
}

function comparable(lines: readonly string[]): string[] {
  return lines.filter((line) => !NOT_A_RESULT.test(line)).map((line) => line.replace(HIDDEN_COLUMN, "#"));
}

/** How many lines to skip in each listing to reach the nearest line that they share, or else their ends. */
function distanceToSharedLine(left: readonly string[], right: readonly string[]): [number, number] {
  let best: [number, number] = [left.length, right.length];
  for (let i = 0; i < left.length && i < best[0] + best[1]; i++) {
    const j = right.indexOf(left[i]);
    if (j >= 0 && i + j < best[0] + best[1]) best = [i, j];
  }
  return best;
}

/** Lines that only PyFerret printed, marked `-`, and that only we printed, marked `+`. None means agreement. */
export function differences(expected: readonly string[], actual: readonly string[]): string[] {
  const left = comparable(expected);
  const right = comparable(actual);
  const found: string[] = [];
  let [i, j] = [0, 0];
  while (i < left.length || j < right.length) {
    const inStep = i < left.length && j < right.length && isSameLine(left[i], right[j]);
    const [theirs, ours] = inStep ? [1, 1] : distanceToSharedLine(left.slice(i), right.slice(j));
    for (let n = 0; n < Math.max(theirs, ours); n++) {
      if (n < theirs && n < ours && isSameLine(left[i + n], right[j + n])) continue;
      if (n < theirs) found.push(`- ${left[i + n]}`);
      if (n < ours) found.push(`+ ${right[j + n]}`);
    }
    i += theirs;
    j += ours;
  }
  return found;
}
