// Lines that follow a flow, evenly spread: each stops where it meets another. They are traced in grid indices.
import type { Monitor } from "../../diagnostics/monitor.js";

/** Rates of change of column and row, at each point of a grid. */
export interface Flow {
  readonly columns: number;
  readonly rows: number;
  readonly across: Float64Array;
  readonly up: Float64Array;
}

/** A column and a row, with fractions. */
export type GridPoint = readonly [number, number];

/** Steps for each cell of the grid that keeps lines apart. */
const STEPS_PER_CELL = 4;
const SHORTEST_LINE = 3 * STEPS_PER_CELL;

/** The value between grid points. NaN outside the grid, or next to a missing one. */
export function interpolate(values: ArrayLike<number>, columns: number, rows: number, [i, j]: GridPoint): number {
  if (!(i >= 0 && i <= columns - 1 && j >= 0 && j <= rows - 1)) return NaN;
  const [column, row] = [Math.min(columns - 2, Math.floor(i)), Math.min(rows - 2, Math.floor(j))];
  const along = (at: number): number => values[at] + (i - column) * (values[at + 1] - values[at]);
  const [below, above] = [along(row * columns + column), along((row + 1) * columns + column)];
  return below + (j - row) * (above - below);
}

/** About `lanes` lines fit side by side, across and up. Each runs downstream. */
export function streamlines(flow: Flow, lanes: readonly [number, number], monitor: Monitor): GridPoint[][] {
  const { columns, rows } = flow;
  const [cellWidth, cellHeight] = [(columns - 1) / lanes[0], (rows - 1) / lanes[1]];
  const cellOf = ([i, j]: GridPoint): number => Math.floor(i / cellWidth) + Math.floor(j / cellHeight) * (lanes[0] + 1);
  const taken = new Set<number>();

  const moved = (from: GridPoint, by: GridPoint, steps: number): GridPoint => {
    const [across, up] = [interpolate(flow.across, columns, rows, by), interpolate(flow.up, columns, rows, by)];
    const factor = steps / STEPS_PER_CELL / Math.hypot(across / cellWidth, up / cellHeight);
    return [from[0] + across * factor, from[1] + up * factor];
  };

  /** Follows the flow by the midpoint rule, forward or back, and claims the cells that it enters. */
  const follow = (start: GridPoint, direction: number, claimed: Set<number>): GridPoint[] => {
    const points: GridPoint[] = [];
    let stepsInCell = 0;
    for (let at = start; stepsInCell < 3 * STEPS_PER_CELL; stepsInCell++) {
      const next = moved(at, moved(at, at, direction / 2), direction);
      if (Number.isNaN(interpolate(flow.across, columns, rows, next))) break;
      const cell = cellOf(next);
      if (cell !== cellOf(at)) {
        if (taken.has(cell) || claimed.has(cell)) break;
        claimed.add(cell);
        stepsInCell = 0;
      }
      points.push((at = next));
    }
    return points;
  };

  const lines: GridPoint[][] = [];
  for (let row = 0; row < lanes[1]; row++) {
    monitor.poll();
    for (let column = 0; column < lanes[0]; column++) {
      const start: GridPoint = [(column + 0.5) * cellWidth, (row + 0.5) * cellHeight];
      if (taken.has(cellOf(start))) continue;
      const claimed = new Set([cellOf(start)]);
      const line = [...follow(start, -1, claimed).reverse(), start, ...follow(start, 1, claimed)];
      if (line.length < SHORTEST_LINE || claimed.size < 3) continue;
      for (const cell of claimed) taken.add(cell);
      lines.push(line);
    }
  }
  return lines;
}
