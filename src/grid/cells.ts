// The geometry of an axis's cells. Indices start at 1, as in Ferret, and on a modulo axis they run on
// past both ends. A modulo axis that covers only part of its period has one more cell, the void, for the rest.
// Longitudes with a repeated column at the seam, such as 0:360:10, go on by 360 degrees: index 0 is 350 less 360.
import type { Axis, Spacing } from "./axis.js";
import type { Range } from "./slab.js";

function storedEdge(spacing: Spacing, position: number): number {
  return spacing.regular ? spacing.start + (position - 0.5) * spacing.step : spacing.edges[position];
}

export { spanOf } from "./axis.js";

export function hasVoid(axis: Axis): boolean {
  return cellsPerPeriod(axis) > axis.size;
}

/** How many indices one period of a modulo axis takes. */
export function cellsPerPeriod(axis: Axis): number {
  return axis.period?.cells ?? axis.size;
}

/** The stored cell that an index stands for. The void of a modulo axis is `size + 1`. */
export function wrapIndex(axis: Axis, index: number): number {
  if (!axis.period || (index >= 1 && index <= axis.size)) return index;
  const period = cellsPerPeriod(axis);
  return index - Math.floor((index - 1) / period) * period;
}

function periodOffset(axis: Axis, index: number, stored: number): number {
  return index === stored ? 0 : ((index - stored) / cellsPerPeriod(axis)) * (axis.period?.length ?? 0);
}

export function lowerEdge(axis: Axis, index: number): number {
  const stored = wrapIndex(axis, index);
  return storedEdge(axis.spacing, stored - 1) + periodOffset(axis, index, stored);
}

export function upperEdge(axis: Axis, index: number): number {
  const stored = wrapIndex(axis, index);
  if (axis.period !== undefined && stored > axis.size) return lowerEdge(axis, index + 1);
  return storedEdge(axis.spacing, stored) + periodOffset(axis, index, stored);
}

export function cellSize(axis: Axis, index: number): number {
  const inVoid = axis.period !== undefined && wrapIndex(axis, index) > axis.size;
  return axis.spacing.regular && !inVoid ? axis.spacing.step : upperEdge(axis, index) - lowerEdge(axis, index);
}

export function coordinate(axis: Axis, index: number): number {
  const { spacing } = axis;
  const stored = wrapIndex(axis, index);
  if (axis.period !== undefined && stored > axis.size) return (lowerEdge(axis, index) + upperEdge(axis, index)) / 2;
  const value = spacing.regular ? spacing.start + (stored - 1) * spacing.step : spacing.coordinates[stored - 1];
  return value + periodOffset(axis, index, stored);
}

export function coordinatesOf(axis: Axis, { lo, hi }: Range = { lo: 1, hi: axis.size }): Float64Array {
  const values = new Float64Array(hi - lo + 1);
  for (let index = lo; index <= hi; index++) values[index - lo] = coordinate(axis, index);
  return values;
}

/** The edges of a run of cells: one more than there are cells. */
export function edgesOf(axis: Axis, { lo, hi }: Range = { lo: 1, hi: axis.size }): Float64Array {
  const values = new Float64Array(hi - lo + 2);
  for (let index = lo; index <= hi; index++) values[index - lo] = lowerEdge(axis, index);
  values[hi - lo + 1] = upperEdge(axis, hi);
  return values;
}

/** The stored cell whose lower edge is the last at or below a position: 0 before the first, size + 1 after the last. */
function storedCellAt({ spacing }: Axis, position: number): number {
  if (spacing.regular) {
    const index = Math.floor((position - spacing.start) / spacing.step + 0.5) + 1;
    return Math.max(0, Math.min(spacing.size + 1, index));
  }
  let [below, above] = [0, spacing.size + 1];
  while (below < above) {
    const middle = (below + above) >>> 1;
    if (spacing.edges[middle] <= position) below = middle + 1;
    else above = middle;
  }
  return below;
}

/**
 * The cell that holds a position. On an edge, to within rounding, `side` chooses between the two cells.
 * Beyond the ends of an axis that does not repeat, the answer is 0 or `size + 1`.
 */
export function cellAt(axis: Axis, position: number, side: "lower" | "upper" = "lower"): number {
  const first = storedEdge(axis.spacing, 0);
  const periods = axis.period ? Math.floor((position - first) / axis.period.length) : 0;
  const index = storedCellAt(axis, position - periods * (axis.period?.length ?? 0)) + periods * cellsPerPeriod(axis);

  const inside = axis.period ? index : Math.max(1, Math.min(axis.size, index));
  const slack = 1e-9 * cellSize(axis, inside) + 4 * Number.EPSILON * Math.abs(position);
  const exists = (cell: number): boolean => axis.period !== undefined || (cell >= 1 && cell <= axis.size);
  const choose = (lower: number): number => {
    const [wanted, other] = side === "lower" ? [lower, lower + 1] : [lower + 1, lower];
    return exists(wanted) ? wanted : other;
  };
  if (Math.abs(position - lowerEdge(axis, inside)) <= slack) return choose(inside - 1);
  if (Math.abs(position - upperEdge(axis, inside)) <= slack) return choose(inside);
  return index;
}

/** The last index whose coordinate is at or below a position: 0 before the first of an axis that does not repeat. */
export function pointAtOrBelow(axis: Axis, position: number): number {
  const cell = cellAt(axis, position, "upper");
  if (!axis.period && (cell < 1 || cell > axis.size)) return Math.min(cell, axis.size);
  return coordinate(axis, cell) <= position ? cell : cell - 1;
}
