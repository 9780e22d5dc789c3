// From a panel's data coordinates to pixels, and where data on a repeating axis are seen.
import { rangeOf } from "../axes/ticks.js";
import type { PlotAxis } from "../figure.js";
import { type Extremes, extremesOf } from "../round-numbers.js";

/** An axis laid along pixels. */
export interface Ruler {
  readonly axis: PlotAxis;
  readonly length: number;
  /** NaN for a value that a log axis cannot show. */
  pixel(value: number): number;
  value(pixel: number): number;
}

/** A panel's axes in pixels, from its top left corner. */
export interface Frame {
  readonly x: Ruler;
  readonly y: Ruler;
}

function ruler(axis: PlotAxis, length: number, from: number, to: number): Ruler {
  if (!axis.log) {
    const factor = length / (to - from);
    return { axis, length, pixel: (value) => (value - from) * factor, value: (pixel) => from + pixel / factor };
  }
  const factor = length / Math.log(to / from);
  return {
    axis,
    length,
    pixel: (value) => (value > 0 ? Math.log(value / from) * factor : NaN),
    value: (pixel) => from * Math.exp(pixel / factor),
  };
}

export function frameOf(horizontal: PlotAxis, vertical: PlotAxis, width: number, height: number): Frame {
  return {
    x: ruler(horizontal, width, horizontal.start, horizontal.end),
    y: ruler(vertical, height, vertical.end, vertical.start),
  };
}

/** The same longitude, in whichever period is nearest to another. With no period it stays as it is. */
export function nearestCopy(value: number, near: number, period: number | undefined): number {
  return period === undefined ? value : value - period * Math.round((value - near) / period);
}

/** The whole periods by which something between these extremes must move to be seen on an axis. */
export function periodsInView(axis: PlotAxis, { least, greatest }: Extremes): number[] {
  const { period } = axis;
  if (period === undefined || !(greatest - least < 100 * period)) return [0];
  const [lo, hi] = rangeOf(axis);
  const shifts: number[] = [];
  for (let n = Math.ceil((lo - greatest) / period); least + n * period <= hi && shifts.length < 100; n++)
    shifts.push(n * period + 0);
  return shifts;
}

/** Like `periodsInView`, but data that go all the way round, or across the whole axis, are drawn only where they lie. */
export function shiftsInView(axis: PlotAxis, extremes: Extremes): number[] {
  const [lo, hi] = rangeOf(axis);
  const { least, greatest } = extremes;
  const shifts = periodsInView(axis, extremes);
  const isComplete = (least <= lo && greatest >= hi) || greatest - least > 1.1 * (axis.period ?? 0);
  if (isComplete && shifts.includes(0)) return [0];
  const reachingIn = shifts.filter((shift) => least + shift < hi && greatest + shift > lo);
  return reachingIn.length > 0 ? reachingIn : shifts;
}

/** Longitudes lie across their own seam if they come this close to it on both sides, and leave a gap this wide elsewhere. */
const SEAM_DEGREES = { closeness: 30, gap: 90 };

/** The extremes of longitudes, such that a region across the date line is in one piece: 120 to 250, not -180 to 180. */
export function longitudeExtremes(longitudes: ArrayLike<number>): Extremes {
  const extremes = extremesOf(longitudes);
  const { least, greatest } = extremes;
  if (!(greatest - least > 360 - SEAM_DEGREES.closeness && greatest - least < 360)) return extremes;
  const occupied = new Set<number>();
  for (let i = 0; i < longitudes.length; i++)
    if (Number.isFinite(longitudes[i])) occupied.add(Math.floor(longitudes[i]));
  const degrees = [...occupied].sort((a, b) => a - b);
  const gaps = degrees.slice(1).map((degree, i) => degree - degrees[i]);
  const widest = Math.max(...gaps);
  if (widest < SEAM_DEGREES.gap) return extremes;
  const cut = degrees[gaps.indexOf(widest) + 1];
  return extremesOf(Float64Array.from(longitudes, (longitude) => (longitude < cut ? longitude + 360 : longitude)));
}
