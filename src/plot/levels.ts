// The levels of a contour or colour plot, from the text of /LEVELS and the data.
//
// A text with parentheses names its levels, as "(0,30,2)DARK(20)" does, and `editLevels` applies it group by group.
// Any other asks for an automatic choice: even steps ("20", "20C", "0.5D"), bands that hold as many values each
// ("10H"), or fine steps near the mean and coarse ones beyond ("30V").
import { FerretError, invalidCommand, syntaxError } from "../diagnostics/errors.js";
import { parseNumber } from "../language/parse.js";
import { enclosingMultiples, type Extremes, roundStep, steps, tidy } from "./round-numbers.js";
import { bulkOf, centredRuns, levelsOfRuns, runsAbout, type VarianceRuns } from "./variance-levels.js";

export interface Level {
  /** Infinite for an open end. */
  readonly value: number;
  /** Unless given, negative contours are dashed and zero is dark. */
  readonly style?: "LINE" | "DASH" | "DARK";
  readonly penNumber?: number;
  /** Decimal places in its labels: -1 for a whole number, and -3 for no label. */
  readonly decimals?: number;
  /** It was chosen from the data, and gives way to any levels that a script names. */
  readonly isAutomatic?: boolean;
}

export function contourStyle({ value, style }: Level): NonNullable<Level["style"]> {
  return style ?? (value < 0 ? "DASH" : value === 0 ? "DARK" : "LINE");
}

/** The data that levels are chosen for. Of a large field, `values` may be a sample. */
export interface ValueRange extends Extremes {
  readonly values: ArrayLike<number>;
}

const MOST_LEVELS = 500;
/** The most that an automatic choice may be asked for. */
const MOST_COUNT = 250;

/** The settings of an automatic choice, such as "20C" or "50V,0MIN". */
type LevelsRequest = Partial<Record<"count" | "C" | "V" | "H" | "D" | "MEAN" | "STD" | "MIN" | "MAX", number>>;

function tooMany(count: number): FerretError {
  return new FerretError(`a program limit has been reached: ${Math.round(count)} levels were asked for`, {
    details: [`A plot can have ${MOST_LEVELS}. Use a larger step.`],
  });
}

function run(first: number, last: number, step: number): number[] {
  if ((last - first) / step > 2 * MOST_LEVELS) throw tooMany((last - first) / step);
  return steps(first, last, step);
}

function parseRequest(text: string): LevelsRequest {
  const request: LevelsRequest = {};
  const rest = text
    .toUpperCase()
    .replace(/\s/g, "")
    .replace(/([-+]?[\d.]+(?:E[-+]?\d+)?)?(MEAN|STD|MIN|MAX|[CVHD])?,?/g, (_, digits, word) => {
      const number = digits === undefined ? undefined : Number(digits);
      const isFlag = word === undefined || "CVH".includes(word);
      if (word !== undefined) request[word as keyof LevelsRequest] = isFlag ? 1 : (number ?? NaN);
      if (isFlag && number !== undefined) request.count = number;
      return "";
    });
  const { count = 1, D = 1, STD = 1 } = request;
  if (rest !== "" || Object.values(request).some(Number.isNaN) || count < 1 || count > MOST_COUNT)
    throw invalidCommand(
      `"${text.toUpperCase()}": Number of contour levels must be between 1 and ${MOST_COUNT}`,
      "Levels are written like 20, 20C, 0.5D, 30V, 10H or (lo,hi,step).",
    );
  if (D <= 0 || STD <= 0) throw invalidCommand(`"${text}": the step between levels must be above zero`);
  return request;
}

function evenLevels({ least, greatest }: Extremes, count: number, request: LevelsRequest): number[] {
  const reach = Math.max(Math.abs(least), Math.abs(greatest));
  const step = request.D ?? roundStep((request.C ? 2 * reach : greatest - least) / count);
  const [lo, hi] = enclosingMultiples(request.MIN ?? least, request.MAX ?? (request.C ? reach : greatest), step);
  const levels = run(request.C ? -hi : lo, hi, step);
  return levels.length > MOST_COUNT + 1 && !request.D ? evenLevels({ least, greatest }, count / 2, request) : levels;
}

function validValues({ values }: ValueRange): Float64Array {
  return Float64Array.from(values).filter(Number.isFinite);
}

/** Each band holds about as many values as the next. */
function histogramLevels(spread: ValueRange, count: number): number[] {
  const sorted = validValues(spread).sort();
  const inner = steps(1, count - 1, 1).map(
    (band) => sorted[Math.max(0, Math.floor((band * sorted.length) / count) - 1)],
  );
  return [spread.least, ...inner, spread.greatest];
}

function varianceRuns(spread: ValueRange, count: number, request: LevelsRequest): VarianceRuns | undefined {
  const bulk = bulkOf(validValues(spread));
  const [mean, deviation] = [request.MEAN ?? bulk.mean, request.STD ?? bulk.deviation];
  if (!(deviation > 0)) return undefined;
  const span = Math.max(4 * deviation, request.C ? 2 * Math.abs(mean) : 0);
  if (request.D && span / request.D > 2 * MOST_LEVELS) throw tooMany(span / request.D);
  return request.C
    ? centredRuns({ mean, deviation }, count, request.D)
    : runsAbout({ mean, deviation }, spread, count, request.D);
}

/** The levels of "V". An end is open where the data go beyond the last level, and with C both ends are if one is. */
function varianceLevels(spread: ValueRange, count: number, request: LevelsRequest): number[] {
  const runs = varianceRuns(spread, count, request);
  if (!runs) return evenLevels(spread, count, request);
  const all = levelsOfRuns(runs);
  const reach = Math.max(Math.abs(spread.least), Math.abs(spread.greatest));
  const [least, greatest] = request.C ? [-reach, reach] : [spread.least, spread.greatest];
  const lo = request.MIN ?? (least < all[0] ? -Infinity : all[0]);
  const hi = request.MAX ?? (greatest > all[all.length - 1] ? Infinity : all[all.length - 1]);
  return [lo, ...all.filter((level) => level > lo && level < hi), hi];
}

/** The runs that a request for levels by variance is made of, or nothing for any other text. */
export function runsOfRequest(text: string, spread: ValueRange, defaultCount: number): VarianceRuns | undefined {
  if (text.includes("(") || !(spread.least < spread.greatest)) return undefined;
  const request = parseRequest(text);
  return request.V ? varianceRuns(spread, Math.round(request.count ?? defaultCount), request) : undefined;
}

function automaticLevels(text: string, spread: ValueRange, defaultCount: number): number[] {
  const request = parseRequest(text);
  const count = Math.round(request.count ?? defaultCount);
  if (spread.least > spread.greatest) return [];
  if (tidy(spread.least) === tidy(spread.greatest)) return [spread.least];
  if (request.H) return histogramLevels(spread, count);
  return request.V ? varianceLevels(spread, count, request) : evenLevels(spread, count, request);
}

/**
 * The levels of "(value)", "(lo,hi)" or "(lo,hi,step)". Rising levels go one step past `hi` unless they end within a
 * hundredth of it: (0,365,50) ends at 400, and (0,352,50) at 350. Falling ones do not: (120,0,-50) ends at 20.
 */
function levelsInGroup([lo, hi, step]: readonly (number | undefined)[]): number[] {
  if (lo === undefined) return [];
  if (hi === undefined || hi === lo) return [lo];
  if (step && !Number.isFinite(lo + hi)) throw syntaxError("an open end with a step", "Write (-inf)(lo,hi,step)(inf).");
  if (!step) return [lo, hi];
  if (hi < lo && step < 0) return run(lo, hi, step);
  const [first, last, size] = [Math.min(lo, hi), Math.max(lo, hi), Math.abs(step)];
  const levels = run(first, last, size);
  const top = levels[levels.length - 1];
  return last - top > Math.max(Math.abs(last) / 100, 1e-6 * size) ? [...levels, tidy(top + size)] : levels;
}

function numbersInGroup(inside: string, whole: string): (number | undefined)[] {
  const items = inside.trim().split(/\s*[,:]\s*|\s+/);
  return items.map((item) => {
    if (/^[-+]?INF$/.test(item)) return item.startsWith("-") ? -Infinity : Infinity;
    const number = parseNumber(item);
    if (item !== "" && number === undefined) throw syntaxError(`${item} is not a number, in the levels ${whole}`);
    return number;
  });
}

/** Applies groups such as "(0,30,2)DARK(20)DEL(0)" to some levels. "()" clears them, as do new levels after automatic ones. */
export function editLevels(text: string, before: readonly Level[] = []): Level[] {
  const key = (value: number): number => Number(value.toPrecision(12));
  const levels = new Map(before.map((level) => [key(level.value), level]));
  const rest = text.toUpperCase().replace(/(DARK|DASH|LINE|DEL|PEN)?\s*\(([^()]*)\)/g, (_, word, inside) => {
    const numbers = numbersInGroup(inside, text);
    const penNumber = word === "PEN" ? numbers.pop() : undefined;
    if (word === undefined && numbers[0] === undefined) levels.clear();
    if (word === undefined) for (const [at, { isAutomatic }] of levels) if (isAutomatic) levels.delete(at);
    for (const value of levelsInGroup(numbers)) {
      const level = levels.get(key(value));
      if (word === undefined) levels.set(key(value), { ...level, value, decimals: numbers[3] });
      else if (word === "DEL") levels.delete(key(value));
      else if (level) levels.set(key(value), word === "PEN" ? { ...level, penNumber } : { ...level, style: word });
    }
    return "";
  });
  if (/[^\s,]/.test(rest))
    throw syntaxError(`levels ${text}`, "They are groups such as (0,30,2), with DARK, DASH, LINE, DEL or PEN before.");
  if (levels.size > MOST_LEVELS + 3) throw tooMany(levels.size);
  return [...levels.values()].sort((a, b) => a.value - b.value);
}

/** The levels that a /LEVELS text asks for. An empty text leaves the choice open. */
export function chooseLevels(text: string, spread: ValueRange, defaultCount: number): Level[] {
  if (text.includes("(")) return editLevels(text);
  const values = [...new Set(automaticLevels(text, spread, defaultCount))];
  if (values.length > MOST_LEVELS + 3) throw tooMany(values.length);
  return values.sort((a, b) => a - b).map((value) => ({ value, isAutomatic: true }));
}

/** Boundaries that put each level in the middle of a band, as a key with centred labels needs. */
export function boundariesAround(levels: readonly number[]): number[] {
  const finite = levels.filter(Number.isFinite);
  if (finite.length < 2) return [...levels];
  const middles = finite.slice(1).map((value, i) => tidy((finite[i] + value) / 2));
  const [first, last] = [2 * finite[0] - middles[0], 2 * finite[finite.length - 1] - middles[middles.length - 1]];
  const all = [levels[0], tidy(first), ...middles, tidy(last), levels[levels.length - 1]];
  return all.filter((value, i) => (i > 0 && i < all.length - 1) || !Number.isFinite(value));
}
