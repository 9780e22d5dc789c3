// Gridding of ships' tracks, in which each cruise through a cell counts once however often it sampled there.
import { type Dimension, T, X, Y } from "../../grid/dimensions.js";
import { dispersionOf, standardDeviation } from "../../grid/moments.js";
import { checkEqualCounts, countOf, extentAlong } from "../arguments.js";
import {
  type Argument,
  ArgumentError,
  type Computation,
  type FieldFunction,
  NONE,
  numbers,
  resultAxes,
  whole,
} from "../declaration.js";
import { fillPointwise } from "../pointwise.js";
import { positionsParameter } from "../sampling/points.js";
import { cellsOfPoints, type Placing } from "./cells-of-points.js";
import { axisParameter } from "./scattered.js";

const DIRECTIONS: readonly Dimension[] = [X, Y, T];
const FIRST_AXIS = 5;
const PLACING: Placing = { dimensions: DIRECTIONS, firstPositions: 1, firstAxis: FIRST_AXIS, tie: "upper" };

/** For each cell that was visited, the mean of each cruise in it. A cruise is a run of points with one identifier. */
function cruiseMeans(computation: Computation): Map<number, number[]> {
  const { fields, monitor } = computation;
  const [{ values, strides }, cruises] = [numbers(fields[0]), fields[4].values];
  const [means, current] = [new Map<number, number[]>(), new Map<number, { sum: number; count: number }>()];
  function visit(cell: number, n: number): void {
    const value = values[strides.some(Boolean) ? n : 0];
    if (cell >= 0 && !Number.isNaN(value)) {
      const { sum, count } = current.get(cell) ?? { sum: 0, count: 0 };
      current.set(cell, { sum: sum + value, count: count + 1 });
    }
    if (Object.is(cruises[n], cruises[n + 1])) return;
    monitor.poll();
    for (const [visited, { sum, count }] of current) means.set(visited, [...(means.get(visited) ?? []), sum / count]);
    current.clear();
  }
  for (const cells of cellsOfPoints(computation, PLACING)) cells.forEach(visit);
  return means;
}

function meanOf(values: readonly number[]): number {
  return values.reduce((sum, value) => sum + value) / values.length;
}

function deviationOf(values: readonly number[]): number {
  return standardDeviation(dispersionOf(Float64Array.from(values))) ?? NaN;
}

function checkTracks(args: readonly Argument[]): void {
  checkEqualCounts(args, countOf(args[0]) === 1 ? [1, 2, 3, 4] : [0, 1, 2, 3, 4]);
  DIRECTIONS.forEach((d, n) => extentAlong(args, FIRST_AXIS + n, d));
}

const SAMPLE =
  "{1, 2, 6, 10}, {1, 1, 1, 1}, {1, 1, 1, 1}, {1, 1, 1, 1}, {7, 7, 7, 8}, X[X=1:2:1], Y[Y=1:2:1], T[T=1:2:1]";

const TRACKS2GRID_STD_XYT: FieldFunction = {
  kind: "field",
  name: "TRACKS2GRID_STD_XYT",
  summary: "For each cell of a grid in X, Y and T, the sample standard deviation of the means of the cruises in it",
  example: `LIST TRACKS2GRID_STD_XYT(${SAMPLE})`,
  parameters: [
    { name: "VAR", description: "The value at each point" },
    ...DIRECTIONS.map(positionsParameter),
    { name: "ICRUISE", description: "The cruise of each point. Those of one cruise must be together", type: "either" },
    ...DIRECTIONS.map(axisParameter),
  ],
  axes: resultAxes(NONE, Object.fromEntries(DIRECTIONS.map((d, n) => [d, whole(FIRST_AXIS + n)]))),
  check: checkTracks,
  compute(computation) {
    for (const [cell, means] of cruiseMeans(computation)) computation.result.values[cell] = deviationOf(means);
  },
};

const MASK = FIRST_AXIS + DIRECTIONS.length;

const TRACKS2GRID_MASK_AVE_XYT: FieldFunction = {
  ...TRACKS2GRID_STD_XYT,
  name: "TRACKS2GRID_MASK_AVE_XYT",
  summary: "For each cell of a grid in X, Y and T, the mean of its cruises' means, or their number if VAR is one value",
  example: `LIST TRACKS2GRID_MASK_AVE_XYT(${SAMPLE}, 1)`,
  parameters: [
    ...TRACKS2GRID_STD_XYT.parameters,
    { name: "MASK", description: "On the grid's X and Y: 0 or missing where points are to be ignored" },
  ],
  axes: TRACKS2GRID_STD_XYT.axes.with(X, whole(FIRST_AXIS, MASK)).with(Y, whole(FIRST_AXIS + 1, MASK)),
  compute(computation) {
    const { fields, result } = computation;
    const [mask, { values }] = [fields[MASK], numbers(result)];
    if (mask.values.length !== mask.shape[X] * mask.shape[Y]) throw new ArgumentError("MASK can vary only in X and Y");
    const isCounting = fields[0].values.length === 1;
    const empty = isCounting ? 0 : NaN;
    values.fill(empty);
    for (const [cell, means] of cruiseMeans(computation)) values[cell] = isCounting ? means.length : meanOf(means);
    fillPointwise({ fields: [result, mask], result }, ([value, isKept]) => (isKept ? value : empty));
  },
};

export const TRACK_GRIDDING_FUNCTIONS: readonly FieldFunction[] = [TRACKS2GRID_MASK_AVE_XYT, TRACKS2GRID_STD_XYT];
