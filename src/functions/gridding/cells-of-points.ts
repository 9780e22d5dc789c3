// Which cell of a grid holds each of some scattered points. The answer does not depend on the region asked for.
import { edgesOf, wrapIndex } from "../../grid/cells.js";
import type { Dimension } from "../../grid/dimensions.js";
import type { Extent } from "../../grid/extent.js";
import type { Range } from "../../grid/slab.js";
import { lastAtOrBelow, ROUNDING } from "../../place/brackets.js";
import { closesPeriod, intoPeriod, lapsOf, periodLengthOf } from "../../place/periods.js";
import { extentAlong, positionsOn } from "../arguments.js";
import type { Computation } from "../declaration.js";

/** Which cell takes a point that lies on the edge between two. Ferret's functions differ. */
export type Tie = "lower" | "upper";

/** Where a function's arguments are: the first list of positions, and the first of the new axes. */
export interface Placing {
  readonly dimensions: readonly Dimension[];
  readonly firstPositions: number;
  readonly firstAxis: number;
  readonly tie: Tie;
}

/** Whether the grid, of which the region may select a part, has a cell just below this one. */
function hasCellBelow({ axis, reach }: Extent, index: number): boolean {
  if (axis.modulo !== undefined && wrapIndex(axis, index - 1) > axis.size) return false;
  return index > reach.lo || closesPeriod({ axis, lo: reach.lo, hi: Math.min(reach.hi, reach.lo + axis.size) });
}

/** Finds a position's cell in a run that goes round at most once. Cells count from 0, and -1 is outside. */
function cellFinder(grid: Extent, lap: Range, tie: Tie): (position: number) => number {
  const [edges, period] = [edgesOf(grid.axis, lap), periodLengthOf(grid)];
  const length = edges.length - 1;
  // Moving a position by a period rounds it: -0.05 must stay on the edge at 359.95.
  const slack = period === undefined ? 0 : ROUNDING * (edges[1] - edges[0]);
  const goesDown = Uint8Array.from(edges, (_, n) => Number(tie === "lower" && hasCellBelow(grid, lap.lo + n)));
  const start = goesDown[0] ? edges[0] + slack : edges[0] - slack;
  return (given) => {
    const position = period === undefined ? given : intoPeriod(given, start, period);
    const above = lastAtOrBelow(edges, position + slack);
    const isOnEdge = position - slack <= edges[above];
    const cell = isOnEdge && goesDown[above] ? above - 1 : above;
    return cell < length ? cell : -1;
  };
}

/**
 * The place in the result of each point's cell, or -1 if it has none. Where the result has a place more than once, as
 * X=0:360:10 has its first column, a point lies in each such cell, so there are several lists. No two share a cell.
 */
export function* cellsOfPoints(
  { fields, args, result, monitor }: Computation,
  { dimensions, firstPositions, firstAxis, tie }: Placing,
): Generator<Int32Array> {
  function* from(which: number, cells: Int32Array): Generator<Int32Array> {
    if (which === dimensions.length) return yield cells;
    const dimension = dimensions[which];
    const [wanted, grid] = [extentAlong([result], 0, dimension), extentAlong(args, firstAxis + which, dimension)];
    const positions = positionsOn(wanted.axis, args[firstPositions + which], fields[firstPositions + which]);
    const stride = result.strides[dimension];
    for (const lap of lapsOf(wanted)) {
      monitor.poll();
      const cellOf = cellFinder(grid, lap, tie);
      const placed = new Int32Array(cells.length);
      for (let n = 0; n < cells.length; n++) {
        const cell = cells[n] < 0 ? -1 : cellOf(positions[n]);
        placed[n] = cell < 0 ? -1 : cells[n] + (lap.lo - wanted.lo + cell) * stride;
      }
      yield* from(which + 1, placed);
    }
  }
  yield* from(0, new Int32Array(fields[firstPositions].values.length));
}
