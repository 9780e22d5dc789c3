// What the encoders of an axis are given.
import type { Axis } from "../../grid/axis.js";
import { cellsPerPeriod, hasVoid } from "../../grid/cells.js";
import type { Dimension } from "../../grid/dimensions.js";
import type { Range } from "../../grid/slab.js";
import type { Coordinate } from "../dataset.js";

/** A run of an axis as it goes into a file. */
export interface AxisPart {
  readonly axis: Axis;
  readonly direction: Dimension;
  readonly range: Range;
  /** The coordinate variable that it was read from, if any. */
  readonly source?: Coordinate;
  readonly isRecord: boolean;
  /** SET MODE DATE:ISO is on. */
  readonly isoDates: boolean;
}

/** The void cell that fills out a short modulo axis is wider than the others: 0E to 6E has one at 177W. */
export function isEven({ axis, range }: AxisPart): boolean {
  const periodOf = (index: number): number => Math.floor(index / cellsPerPeriod(axis));
  return axis.spacing.regular && !(hasVoid(axis) && periodOf(range.hi) > periodOf(range.lo - 1));
}

export function isWhole({ axis, range }: AxisPart): boolean {
  return range.lo === 1 && range.hi === axis.size;
}
