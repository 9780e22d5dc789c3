// Finding positions among the points of an axis.
import { coordinatesOf, edgesOf } from "../grid/cells.js";
import type { Extent } from "../grid/extent.js";
import { closedCoordinates, closesPeriod, intoPeriod, periodLengthOf } from "./periods.js";

/** How a position takes its value from the points around it. */
export type BracketRule =
  /** Linear between the first point and the last. */
  | "linear"
  /** Linear, and in Ferret's way beyond: extrapolated to the first edge, and constant to the last. */
  | "linear to edges"
  /** From the cell that holds it. On an edge, the upper one. */
  | "cell"
  /** From the nearest point, within the outer edges. Halfway, the lower one. */
  | "nearest"
  /** Only from a point that it coincides with. */
  | "exact";

/** For each position, two points counted from 0 and the weight of the upper. The weight is NaN outside the axis. */
export interface BracketedPoints {
  readonly lower: Int32Array;
  readonly upper: Int32Array;
  readonly weight: Float64Array;
}

/** The fraction of a step within which a position is on a point, so that a missing neighbour does not count. */
export const ROUNDING = 1e-9;
const SINGLE_PRECISION = 2 ** -23;

/** The last entry at or below a value: -1 if there is none. Evenly spaced entries are found without a search. */
export function lastAtOrBelow(sorted: Float64Array, value: number): number {
  const last = sorted.length - 1;
  const guess = Math.floor(((value - sorted[0]) / (sorted[last] - sorted[0])) * last);
  if (guess >= 0 && guess < last && sorted[guess] <= value && value < sorted[guess + 1]) return guess;
  let [below, above] = [0, sorted.length];
  while (below < above) {
    const middle = (below + above) >>> 1;
    if (sorted[middle] <= value) below = middle + 1;
    else above = middle;
  }
  return below - 1;
}

/** The points of an extent. If they close a period, they reach the first one's place again. */
interface AxisPoints {
  readonly points: Float64Array;
  readonly edges: Float64Array;
  readonly rule: BracketRule;
}

function weightBeyondEnds({ points, edges, rule }: AxisPoints, position: number): number {
  const last = points.length - 1;
  const [end, cell] = position < points[0] ? [0, edges[1] - edges[0]] : [last, edges[last + 1] - edges[last]];
  const slack = rule === "exact" ? SINGLE_PRECISION * Math.abs(position) : 0;
  if (Math.abs(position - points[end]) <= ROUNDING * cell + slack) return 0;
  if (rule === "cell") return position >= edges[0] && position <= edges[last + 1] ? 0 : NaN;
  if (rule === "linear" || rule === "exact" || !(position > edges[0] && position < edges[last + 1])) return NaN;
  if (rule === "nearest") return 0;
  if (last === 0) return NaN;
  return end === 0 ? (position - points[0]) / (points[1] - points[0]) : 0;
}

function weightBetween({ points, edges, rule }: AxisPoints, below: number, position: number): number {
  const step = points[below + 1] - points[below];
  const fraction = (position - points[below]) / step;
  if (rule === "cell") return position < edges[below + 1] ? 0 : 1;
  if (rule === "nearest") return fraction <= 0.5 + ROUNDING ? 0 : 1;
  const slack = rule === "exact" ? ROUNDING + (SINGLE_PRECISION * Math.abs(position)) / step : ROUNDING;
  if (fraction <= slack && fraction < 0.5) return 0;
  if (fraction >= 1 - slack) return 1;
  return rule === "exact" ? NaN : fraction;
}

/** Brackets the positions that lie well between the two points where even spacing would put them, as most do. */
function bracketEvenly(points: Float64Array, positions: Float64Array, { lower, upper, weight }: BracketedPoints): void {
  const [first, last] = [points[0], points.length - 1];
  const scale = last / (points[last] - first);
  for (let n = 0; n < positions.length; n++) {
    const place = (positions[n] - first) * scale;
    if (!(place >= 0 && place < last)) continue;
    const below = place | 0;
    const fraction = (positions[n] - points[below]) / (points[below + 1] - points[below]);
    if (!(fraction > ROUNDING && fraction < 1 - ROUNDING)) continue;
    lower[n] = below;
    upper[n] = below + 1;
    weight[n] = fraction;
  }
}

export function bracketsOn(extent: Extent, positions: Float64Array, rule: BracketRule): BracketedPoints {
  const size = extent.hi - extent.lo + 1;
  const period = periodLengthOf(extent);
  const isClosed = period !== undefined && closesPeriod(extent);
  const points = isClosed ? closedCoordinates(extent, period) : coordinatesOf(extent.axis, extent);
  const edges = edgesOf(extent.axis, { lo: extent.lo, hi: extent.lo + points.length - 1 });
  const line = { points, edges, rule };
  // Between its first edge and its first point, a part of a modulo axis has nothing to interpolate from.
  const reachesEdge = !isClosed && (rule !== "linear to edges" || extent.axis.modulo === undefined);
  const start = reachesEdge ? edges[0] : points[0] - ROUNDING * (edges[1] - edges[0]);
  const end = isClosed ? points[points.length - 1] : edges[size];

  const [lower, upper] = [new Int32Array(positions.length), new Int32Array(positions.length)];
  const weight = new Float64Array(positions.length).fill(NaN);
  if (rule === "linear" || rule === "linear to edges")
    bracketEvenly(points.subarray(0, size), positions, { lower, upper, weight });
  for (let n = 0; n < positions.length; n++) {
    if (!Number.isNaN(weight[n])) continue;
    const given = positions[n];
    const position = period !== undefined && (given < start || given > end) ? intoPeriod(given, start, period) : given;
    const below = lastAtOrBelow(points, position);
    const inside = below >= 0 && below < points.length - 1;
    weight[n] = inside ? weightBetween(line, below, position) : weightBeyondEnds(line, position);
    const first = below < 0 || below === size ? 0 : below;
    lower[n] = first;
    upper[n] = first + 1 < size ? first + 1 : 0;
  }
  return { lower, upper, weight };
}
