// Lines as two arrays of coordinates, in which a missing point is a break.
import type { Numbers } from "../../grid/values.js";
import type { PlotAxis } from "../figure.js";
import { extremesOf } from "../round-numbers.js";
import { type Frame, nearestCopy, periodsInView, type Ruler, shiftsInView } from "./frame.js";

export interface Polyline {
  readonly x: ArrayLike<number>;
  readonly y: ArrayLike<number>;
}

/** A break, in a list of the indices of points. */
export const BREAK = -1;

/** The first and one past the last index of each unbroken run. */
export function runsOf({ x, y }: Polyline): [number, number][] {
  const runs: [number, number][] = [];
  let start = 0;
  for (let i = 0; i <= x.length; i++) {
    if (i < x.length && Number.isFinite(x[i] + y[i])) continue;
    if (i > start) runs.push([start, i]);
    start = i + 1;
  }
  return runs;
}

export function picked(values: ArrayLike<number>, indices: ArrayLike<number>): Float64Array {
  const result = new Float64Array(indices.length);
  for (let i = 0; i < indices.length; i++) result[i] = indices[i] === BREAK ? NaN : values[indices[i]];
  return result;
}

/** Arrays end to end, with a break between one and the next. */
export function joined(arrays: readonly ArrayLike<number>[]): Float64Array {
  const result = new Float64Array(
    Math.max(
      0,
      arrays.reduce((sum, { length }) => sum + length + 1, -1),
    ),
  ).fill(NaN);
  let at = 0;
  for (const values of arrays) {
    result.set(values, at);
    at += values.length + 1;
  }
  return result;
}

/** A jump of nearly a whole period is a short step across the seam. One of exactly a period is a line round the globe. */
function acrossSeams(x: Numbers, period: number): Numbers {
  const unwrapped = new Float64Array(x);
  let shift = 0;
  for (let i = 1; i < x.length; i++) {
    const jump = Math.abs(x[i] - x[i - 1]);
    if (Number.isNaN(jump)) shift = 0;
    else if (jump > 0.9 * period && jump < period) shift += nearestCopy(x[i], x[i - 1], period) - x[i];
    unwrapped[i] += shift;
  }
  return unwrapped;
}

/** The x coordinates of each copy of a line that a periodic axis shows. */
export function copiesInView(x: Numbers, axis: PlotAxis): Numbers[] {
  if (axis.period === undefined) return [x];
  const unwrapped = acrossSeams(x, axis.period);
  const before = shiftsInView(axis, extremesOf(x));
  const crossesSeam = unwrapped.some((value, i) => Math.abs(value - x[i]) > 0);
  const shifts = crossesSeam ? periodsInView(axis, extremesOf(unwrapped)) : before;
  return shifts.map((shift) => unwrapped.map((value) => value + shift));
}

function isMonotonic(values: ArrayLike<number>): boolean {
  let [rises, falls, previous] = [false, false, NaN];
  for (let i = 0; i < values.length; i++) {
    rises ||= values[i] > previous;
    falls ||= values[i] < previous;
    if (!Number.isNaN(values[i])) previous = values[i];
  }
  return !(rises && falls);
}

/** In each narrow strip of a graph, the first, last, least and greatest points draw the same picture as all do. */
function keepExtremes(along: ArrayLike<number>, across: ArrayLike<number>, ruler: Ruler, width: number): number[] {
  const kept: number[] = [];
  let [strip, first, last, least, greatest] = [NaN, BREAK, BREAK, BREAK, BREAK];
  const close = (): void => {
    if (first !== BREAK) kept.push(...new Set([first, Math.min(least, greatest), Math.max(least, greatest), last]));
  };
  for (let i = 0; i < along.length; i++) {
    const pixel = ruler.pixel(along[i]);
    if (!Number.isFinite(pixel + across[i])) continue;
    const here = Math.floor(Math.max(-width, Math.min(ruler.length + width, pixel)) / width);
    if (here !== strip) {
      close();
      if (last !== BREAK && last < i - 1) kept.push(BREAK);
      strip = here;
      first = least = greatest = i;
    } else if (across[i] < across[least]) least = i;
    else if (across[i] > across[greatest]) greatest = i;
    last = i;
  }
  close();
  return kept;
}

/** Leaves out points that are within `distance` pixels of the last one kept. */
export function keepDistant(line: Polyline, frame: Frame, distance: number): number[] {
  const kept: number[] = [];
  for (const [start, end] of runsOf(line)) {
    if (kept.length > 0) kept.push(BREAK);
    let [lastX, lastY] = [NaN, NaN];
    for (let i = start; i < end; i++) {
      const x = frame.x.pixel(line.x[i]);
      const y = frame.y.pixel(line.y[i]);
      if (i < end - 1 && (x - lastX) ** 2 + (y - lastY) ** 2 < distance ** 2) continue;
      kept.push(i);
      lastX = x;
      lastY = y;
    }
  }
  return kept;
}

/** The indices of the points that show a line to within `distance` pixels. Its extremes are among them. */
export function thinned(line: Polyline, frame: Frame, distance: number): number[] {
  if (isMonotonic(line.x)) return keepExtremes(line.x, line.y, frame.x, distance);
  if (isMonotonic(line.y)) return keepExtremes(line.y, line.x, frame.y, distance);
  return keepDistant(line, frame, distance);
}
