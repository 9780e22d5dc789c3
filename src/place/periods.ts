// How positions repeat along an axis. A place has one value, in whichever period of the globe or the year it is named.
//
// `Axis.period` says how indices repeat. This file applies it to positions, and to a part of an axis.
import { type Axis, isLongitude } from "../grid/axis.js";
import { cellSize, cellsPerPeriod, coordinate, lowerEdge, spanOf, upperEdge } from "../grid/cells.js";
import type { Extent } from "../grid/extent.js";
import type { Range } from "../grid/slab.js";

type RepeatingCells = Pick<Extent, "axis" | "lo" | "hi">;

/** The part of a cell by which a file's rounded coordinates may miss a whole period. */
const SLACK = 1e-2;

function slackAt(axis: Axis, index: number): number {
  return SLACK * cellSize(axis, index);
}

/** Moves a position by whole periods to lie at `start` or less than a period above it. */
export function intoPeriod(position: number, start: number, period: number): number {
  return position - Math.floor((position - start) / period) * period;
}

/**
 * The length after which positions repeat. Longitudes do so after 360 degrees, even where indices do not:
 * on a regional axis from 300 to 350 that is not modulo, -15 is still 345.
 */
export function periodLengthOf({ axis }: Pick<Extent, "axis">): number | undefined {
  if (isLongitude(axis) && (!axis.period || spanOf(axis) > 360)) return 360;
  return axis.period?.length;
}

/** Whether some cells go all the way round, once or more, so that they have no ends. */
export function closesPeriod({ axis, lo, hi }: RepeatingCells): boolean {
  const period = periodLengthOf({ axis });
  if (period === undefined) return false;
  const excess = upperEdge(axis, hi) - lowerEdge(axis, lo) - period;
  if (axis.modulo === undefined) return excess > slackAt(axis, lo);
  return hi - lo + 1 >= cellsPerPeriod(axis) || excess >= -slackAt(axis, lo);
}

/** Cuts cells into runs that each go round at most once. X=0:360:10 is cut into 0 to 350, and 360. */
export function lapsOf({ axis, lo, hi }: RepeatingCells): Range[] {
  const period = periodLengthOf({ axis });
  if (period === undefined) return [{ lo, hi }];
  const laps: Range[] = [];
  let first = lo;
  for (let index = lo + 1; index <= hi; index++) {
    if (upperEdge(axis, index) - lowerEdge(axis, first) <= period + slackAt(axis, index)) continue;
    laps.push({ lo: first, hi: index - 1 });
    first = index;
  }
  return [...laps, { lo: first, hi }];
}

/** After how many cells the first comes again, if the cells reach that far: 36 for X=0:350:10, and for X=0:360:10. */
export function cellsBeforeRepeat(cells: RepeatingCells): number | undefined {
  const { axis, lo } = cells;
  const period = periodLengthOf(cells);
  if (period === undefined || !closesPeriod(cells)) return undefined;
  const next = lapsOf(cells)[0].hi + 1;
  const repeats = Math.abs(coordinate(axis, next) - coordinate(axis, lo) - period) <= slackAt(axis, lo);
  return repeats ? next - lo : undefined;
}

/** The coordinates of cells that close a period. The first comes again at the end, unless they reach it already. */
export function closedCoordinates({ axis, lo, hi }: RepeatingCells, period: number): Float64Array {
  const again = coordinate(axis, lo) + period;
  const size = hi - lo + 1;
  const length = coordinate(axis, hi) < again ? size + 1 : size;
  return Float64Array.from({ length }, (_, n) => (n < size ? coordinate(axis, lo + n) : again));
}
