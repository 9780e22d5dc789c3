// Statistics of the scattered values that fall in each cell of a grid.
import { type Dimension, T, WORLD_LETTERS, X, Y, Z } from "../../grid/dimensions.js";
import { Moments, standardDeviation } from "../../grid/moments.js";
import { checkEqualCounts, extentAlong, runOf } from "../arguments.js";
import { type Computation, type FieldFunction, NONE, numbers, resultAxes, whole } from "../declaration.js";
import { positionsParameter } from "../sampling/points.js";
import { cellsOfPoints, type Tie } from "./cells-of-points.js";
import { axisParameter, lettersOf } from "./scattered.js";

/** Sets each cell of `into` that has values in it. A point whose cell is -1 is left out. */
type Statistic = (cells: Int32Array, values: Float64Array, into: Float64Array, computation: Computation) => void;

function sumsOf(cells: Int32Array, size: number, term: (n: number) => number): Float64Array {
  const sums = new Float64Array(size);
  for (let n = 0; n < cells.length; n++) if (cells[n] >= 0) sums[cells[n]] += term(n);
  return sums;
}

function meansOf(cells: Int32Array, values: Float64Array, size: number): Float64Array {
  const counts = sumsOf(cells, size, () => 1);
  return sumsOf(cells, size, (n) => values[n]).map((sum, cell) => sum / counts[cell]);
}

const count: Statistic = (cells, _values, into) => {
  for (const cell of cells) if (cell >= 0) into[cell]++;
};

const mean: Statistic = (cells, values, into) => {
  meansOf(cells, values, into.length).forEach((value, cell) => {
    if (!Number.isNaN(value)) into[cell] = value;
  });
};

const deviation: Statistic = (cells, values, into) => {
  const moments = new Moments(into.length);
  cells.forEach((cell, n) => {
    if (cell >= 0) moments.add(cell, values[n], 1);
  });
  for (let cell = 0; cell < into.length; cell++) {
    into[cell] = standardDeviation(moments.dispersion(cell)) ?? into[cell];
  }
};

const extremes: Statistic = (cells, values, into, { result }) => {
  cells.forEach((cell, n) => {
    if (cell < 0) return;
    if (!(into[cell] <= values[n])) into[cell] = values[n];
    if (!(into[cell + result.strides[Z]] >= values[n])) into[cell + result.strides[Z]] = values[n];
  });
};

interface Binning {
  readonly summary: string;
  readonly statistic: Statistic;
  /** Whether it takes values, and not positions alone. */
  readonly valued: boolean;
}

function binningFunction(name: string, dimensions: readonly Dimension[], tie: Tie, binning: Binning): FieldFunction {
  const { summary, statistic, valued } = binning;
  const lists = dimensions.length + Number(valued);
  const examples = [
    ...dimensions.map(() => "{0.9, 1.2, 2.1}"),
    ...(valued ? ["{10, 20, 40}"] : []),
    ...dimensions.map((d) => `${WORLD_LETTERS[d]}[${WORLD_LETTERS[d]}=1:2:1]`),
  ];
  return {
    kind: "field",
    name,
    summary: `For each cell of a grid in ${lettersOf(dimensions)}, ${summary}`,
    example: `LIST ${name}(${examples.join(", ")})`,
    parameters: [
      ...dimensions.map(positionsParameter),
      ...(valued ? [{ name: "F", description: "The value at each point" }] : []),
      ...dimensions.map(axisParameter),
    ],
    axes: resultAxes(NONE, Object.fromEntries(dimensions.map((d, n) => [d, whole(lists + n)]))),
    check(args) {
      checkEqualCounts(args, runOf(0, lists));
      dimensions.forEach((d, n) => extentAlong(args, lists + n, d));
    },
    compute(computation) {
      const { values } = numbers(computation.fields[lists - 1]);
      const into = numbers(computation.result).values;
      if (statistic === count) into.fill(0);
      for (const cells of cellsOfPoints(computation, { dimensions, firstPositions: 0, firstAxis: lists, tie })) {
        const valid = cells.map((cell, n) => (Number.isNaN(values[n]) ? -1 : cell));
        statistic(valid, values, into, computation);
      }
    },
  };
}

const MEAN: Binning = { summary: "the mean of the scattered values in it", statistic: mean, valued: true };
const VALID: Binning = { summary: "the number of valid scattered values in it", statistic: count, valued: true };
const POINTS: Binning = { summary: "the number of scattered points in it", statistic: count, valued: false };
const DEVIATION: Binning = {
  summary: "the sample standard deviation of the scattered values in it",
  statistic: deviation,
  valued: true,
};
const EXTREMES: Binning = {
  summary: "the least (K=1) and the greatest (K=2) of the scattered values in it",
  statistic: extremes,
  valued: true,
};

function withTwoLevels(declaration: FieldFunction): FieldFunction {
  return { ...declaration, axes: declaration.axes.with(Z, { kind: "abstract", size: () => 2 }) };
}

export const BINNING_FUNCTIONS: readonly FieldFunction[] = [
  binningFunction("SCAT2GRID_BIN_XY", [X, Y], "lower", MEAN),
  binningFunction("SCAT2GRID_BIN_XYZ", [X, Y, Z], "upper", MEAN),
  binningFunction("SCAT2GRID_BIN_XYT", [X, Y, T], "upper", MEAN),
  binningFunction("SCAT2GRID_BIN_XYZT", [X, Y, Z, T], "upper", MEAN),
  binningFunction("SCAT2GRID_NBIN_XY", [X, Y], "lower", VALID),
  binningFunction("SCAT2GRID_NBIN_XYT", [X, Y, T], "upper", VALID),
  binningFunction("SCAT2GRID_NOBS_XY", [X, Y], "upper", POINTS),
  binningFunction("SCAT2GRID_NOBS_XYT", [X, Y, T], "upper", POINTS),
  binningFunction("SCAT2GRID_STD_XYT", [X, Y, T], "upper", DEVIATION),
  withTwoLevels(binningFunction("SCAT2GRID_MINMAX_XYT", [X, Y, T], "upper", EXTREMES)),
  binningFunction("SCAT2GRID_T", [T], "lower", POINTS),
  binningFunction("AVE_SCAT2GRID_T", [T], "lower", MEAN),
];
