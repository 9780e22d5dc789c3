// A few numbers that stand for a calculation's whole result.
import { linesOf } from "../listing.js";

export interface Fingerprint {
  /** The lengths of the six axes, as STAT prints them. */
  readonly shape: string;
  /** How many values are not missing. */
  readonly count: number;
  readonly min: number;
  readonly max: number;
  readonly mean: number;
  /** A mean with a weight for each place, which changes if values or gaps move. */
  readonly placedMean: number;
}

export const STATISTICS = ["min", "max", "mean", "placedMean"] as const;
/** Printed between the STAT and the LIST. */
export const VALUES_MARK = "#values";

const SHAPE = /data points: *\d+ \((.*)\)/;
/** A line that announces the next plane of a listing, such as ` ---- L:2 T: 15-FEB`. */
const PLANE_HEADING = /^ *-+ /;
const VALUE = /^-?\d*\.?\d+\.?(E[-+]\d+)?$/;

/** Sums up what STAT and LIST printed, or gives undefined if either failed. */
export function fingerprintOf(output: string): Fingerprint | undefined {
  const shape = SHAPE.exec(output)?.[1];
  const [, listed = ""] = output.split(VALUES_MARK);
  const rows = listed.split("\n").filter((line) => !PLANE_HEADING.test(line));
  const cells = rows.flatMap(linesOf).flatMap((row) => row.split(" "));
  if (shape === undefined || cells.length === 0) return undefined;

  let [count, min, max, sum, placedSum] = [0, Infinity, -Infinity, 0, 0];
  for (const [n, cell] of cells.entries()) {
    if (!VALUE.test(cell)) continue;
    const value = Number(cell);
    count++;
    min = Math.min(min, value);
    max = Math.max(max, value);
    sum += value;
    placedSum += value * (1 + Math.sin((n + 1) ** 2));
  }
  if (count === 0) return { shape, count, min: 0, max: 0, mean: 0, placedMean: 0 };
  return { shape, count, min, max, mean: sum / count, placedMean: placedSum / count };
}

/** The same shape and count, and statistics that match to six digits of the largest value. */
export function agrees(expected: Fingerprint, actual: Fingerprint | undefined): boolean {
  if (actual?.shape !== expected.shape || actual.count !== expected.count) return false;
  const tolerance = 2e-6 * Math.max(-expected.min, expected.max) + 1e-13;
  return STATISTICS.every((name) => Math.abs(expected[name] - actual[name]) <= tolerance);
}

/** The shape, the count, and the statistics to so many digits. */
export function fieldsOf(fingerprint: Fingerprint, digits: number): (string | number)[] {
  const statistics = STATISTICS.map((name) => Number(fingerprint[name].toPrecision(digits)));
  return [fingerprint.shape, fingerprint.count, ...statistics];
}

/** A calculation and its two answers, as a script that can be run again after the setup. */
export function describeAnswers(
  number: number,
  commands: readonly string[],
  expected: Fingerprint,
  actual: Fingerprint | undefined,
): string {
  const shown = (answer: Fingerprint | undefined) => (answer ? fieldsOf(answer, 7).join(" ") : "refused");
  const answers = [`! PyFerret ${shown(expected)}`, `! here     ${shown(actual)}`];
  return [`! calculation ${number}`, ...commands, ...answers].join("\n");
}
