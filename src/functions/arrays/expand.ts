// Functions that spread a list of features over a grid, with a direction for the features and another along them.
import { cellAt } from "../../grid/cells.js";
import { E, F, T, WORLD_LETTERS, X, Z } from "../../grid/dimensions.js";
import type { Field } from "../../grid/field.js";
import { forEachLine } from "../../grid/slab.js";
import { checkEqualCounts, checkIsList, countOf, extentAlong, positionsOn } from "../arguments.js";
import {
  along,
  type Argument,
  ArgumentError,
  type FieldFunction,
  NONE,
  numbers,
  type Parameter,
  resultAxes,
} from "../declaration.js";
import { axisParameter } from "../gridding/scattered.js";
import { abstractAxis, lengthAlong, type Line, mapLines, sizeGivenBy, wholeOf } from "../lines.js";
import type { Scalar } from "../pointwise.js";
import { RAGGED, type RaggedRow, ROW_SIZES, rowsOf } from "./ragged.js";

const LONGEST: Parameter = { name: "MAX_PROFILE_LEN", description: "The length of the longest feature" };

const EXPNDI_BY: FieldFunction = {
  kind: "field",
  name: "EXPNDI_BY",
  summary: "A variable with a missing value put in, along X, before each point where a mask is valid",
  example: "LIST EXPNDI_BY({1, 2, 3, 4}, {, , 1, }, 5)",
  parameters: [
    RAGGED,
    { name: "MASK", description: "Valid where a gap is to come first" },
    { name: "OUTSIZE", description: "The length of the result in X" },
  ],
  returns: { like: 0 },
  axes: resultAxes(along(0, 1), { [X]: sizeGivenBy(2) }),
  compute: (computation) =>
    mapLines<Line>(computation, X, ([line, mask], output) => {
      for (let from = 0, to = 0; from < line.length; from++, to++) {
        if (Number.isFinite(mask[from])) to++;
        if (to >= output.length)
          throw new ArgumentError(`Arg 3 size too small: value ${from + 1} belongs at point ${to + 1}`);
        output[to] = line[from];
      }
    }),
};

function splitByMask(dimension: typeof Z | typeof T): FieldFunction {
  const letter = WORLD_LETTERS[dimension];
  return {
    kind: "field",
    name: `EXPNDI_BY_${letter}`,
    summary: `A list along X as columns along ${letter}, with a new column wherever a mask is valid`,
    example: `LIST EXPNDI_BY_${letter}({1, 2, 3, 4, 5}, {, , 1, , }, 2, 3)`,
    parameters: [
      RAGGED,
      { name: "MASK", description: "Valid at the start of each feature after the first" },
      { name: "N_PROFILES", description: "The number of features" },
      LONGEST,
    ],
    returns: { like: 0 },
    axes: resultAxes(along(0, 1), { [X]: sizeGivenBy(2), [dimension]: sizeGivenBy(3) }),
    check(args) {
      if (lengthAlong(args, 0, dimension) > 1)
        throw new ArgumentError(`argument 1 cannot vary in ${letter}, which the result uses`);
    },
    compute({ fields: [source, mask], result }) {
      const { shape, strides } = result;
      forEachLine(shape.with(dimension, 1), X, [source.strides, mask.strides, strides], ([from, masked, to]) => {
        for (let i = 0, column = 0, level = 0; i < source.shape[X]; i++, level++) {
          if (i > 0 && i < mask.shape[X] && !Number.isNaN(mask.values[masked + i])) [column, level] = [column + 1, 0];
          if (column >= shape[X])
            throw new ArgumentError(`Arg 3 size too small: there are more than ${shape[X]} features`);
          if (level >= shape[dimension])
            throw new ArgumentError(`Arg 4 size too small: feature ${column + 1} is longer than ${level}`);
          result.values[to + column * strides[X] + level * strides[dimension]] = source.values[from + i];
        }
      });
    },
  };
}

/** Puts each feature along one direction, as far as there is space, and the features side by side in another. */
function spread(
  result: Field,
  rows: readonly RaggedRow[],
  [across, down]: readonly number[],
  valueAt: (index: number, row: number) => Scalar,
): void {
  const { values, shape, strides } = result;
  rows.forEach(({ start, end }, row) => {
    for (let i = 0; i < Math.min(end - start, shape[down]); i++)
      values[row * strides[across] + i * strides[down]] = valueAt(start + i, row);
  });
}

const EXPNDI_BY_Z_COUNTS: FieldFunction = {
  kind: "field",
  name: "EXPNDI_BY_Z_COUNTS",
  summary: "A list of profiles on a grid, with the profiles along X and their levels along Z",
  example: "LIST EXPNDI_BY_Z_COUNTS({1, 2, 3, 4, 5}, {2, 3}, 3)",
  parameters: [RAGGED, ROW_SIZES, LONGEST],
  returns: { like: 0 },
  axes: resultAxes(NONE, { [X]: abstractAxis(([, sizes]) => countOf(sizes)), [Z]: sizeGivenBy(2) }),
  check: (args) => [0, 1].forEach((n) => checkIsList(args, n)),
  compute: ({ fields: [{ values }, sizes], result }) =>
    spread(result, rowsOf(sizes, values.length), [X, Z], (i) => values[i]),
};

const EXPNDI_ID_BY_Z_COUNTS: FieldFunction = {
  kind: "field",
  name: "EXPNDI_ID_BY_Z_COUNTS",
  summary: "Each profile's number at each of its levels, on the grid that EXPNDI_BY_Z_COUNTS makes",
  example: "LIST EXPNDI_ID_BY_Z_COUNTS({2, 3}, 3)",
  parameters: [ROW_SIZES, LONGEST],
  axes: resultAxes(NONE, { [X]: abstractAxis(([sizes]) => countOf(sizes)), [Z]: sizeGivenBy(1) }),
  check: (args) => checkIsList(args, 0),
  compute: ({ fields: [sizes], result }) => spread(result, rowsOf(sizes), [X, Z], (_, row) => row + 1),
};

const SIZES_ALONG_E: Parameter = { ...ROW_SIZES, description: `${ROW_SIZES.description}, along E` };

function checkSizesAlongE(args: readonly Argument[], n: number): void {
  if (lengthAlong(args, n, E) !== countOf(args[n]))
    throw new ArgumentError(`argument ${n + 1} must be a list along E`, "ESEQUENCE makes one.");
}

const EXPNDI_BY_M_COUNTS: FieldFunction = {
  kind: "field",
  name: "EXPNDI_BY_M_COUNTS",
  aliases: ["EXPNDI_BY_M_COUNTS_STR"],
  summary: "A list of features on a grid, with the features along E and their values along X",
  example: "LIST EXPNDI_BY_M_COUNTS({1, 2, 3, 4, 5}, ESEQUENCE({2, 3}), X[X=1:3:1])",
  parameters: [RAGGED, SIZES_ALONG_E, axisParameter(X)],
  returns: { like: 0 },
  axes: resultAxes(NONE, { [X]: wholeOf(2), [E]: wholeOf(1) }),
  check(args) {
    checkIsList(args, 0);
    checkSizesAlongE(args, 1);
    extentAlong(args, 2, X);
  },
  compute: ({ fields: [{ values }, sizes], result }) =>
    spread(result, rowsOf(sizes, values.length), [E, X], (i) => values[i]),
};

/** The place along the result's T axis, from 0, of the cell that holds each time. It is NaN outside the axis. */
function timeCells(result: Field, argument: Argument, times: Field): Float64Array {
  const { axis, lo, hi } = extentAlong([result], 0, T);
  return positionsOn(axis, argument, times).map((time) => {
    const cell = Number.isFinite(time) ? cellAt(axis, time) : NaN;
    return cell >= lo && cell <= hi ? cell - lo : NaN;
  });
}

const EXPNDI_TO_ET: FieldFunction = {
  kind: "field",
  name: "EXPNDI_TO_ET",
  summary: "A list of time series on a grid, with the series along E and the mean of their values in each cell along T",
  example: "LIST EXPNDI_TO_ET({5, 6, 7, 8}, {1, 3, 2, 3}, ESEQUENCE({2, 2}), T[T=1:3:1])",
  parameters: [
    { ...RAGGED, type: "number" },
    { name: "TIMES", description: "The time of each value" },
    SIZES_ALONG_E,
    axisParameter(T),
  ],
  axes: resultAxes(NONE, { [T]: wholeOf(3), [E]: wholeOf(2) }),
  check(args) {
    checkEqualCounts(args, [0, 1]);
    checkSizesAlongE(args, 2);
    extentAlong(args, 3, T);
  },
  compute({ fields: [source, times, sizes], args, result }) {
    const [{ values }, means] = [numbers(source), numbers(result).values];
    const cells = timeCells(result, args[1], times);
    const [sums, counts] = [new Float64Array(means.length), new Float64Array(means.length)];
    rowsOf(sizes, values.length).forEach(({ start, end }, row) => {
      for (let i = start; i < end; i++) {
        if (Number.isNaN(values[i] + cells[i])) continue;
        const at = row * result.strides[E] + cells[i];
        sums[at] += values[i];
        means[at] = sums[at] / ++counts[at];
      }
    });
  },
};

const FT_TO_ORTHOGONAL: FieldFunction = {
  kind: "field",
  name: "FT_TO_ORTHOGONAL",
  summary: "Forecasts, whose times vary in T and F, on one T axis that they all share",
  example: "LET when = T[T=1:2:1] + _F[F=0:1:1]\nLIST FT_TO_ORTHOGONAL(10*when, when, T[T=1:3:1])",
  parameters: [
    { name: "VAR", description: "The forecasts" },
    { name: "TIME2D", description: "The time of each point in T and F" },
    axisParameter(T),
  ],
  axes: resultAxes(along(0), { [T]: wholeOf(2), [F]: along(0, 1) }),
  check(args) {
    extentAlong(args, 2, T);
    if (lengthAlong(args, 0, T) !== lengthAlong(args, 1, T))
      throw new ArgumentError("arguments 1 and 2 must have the same length in T");
    if (countOf(args[1]) !== lengthAlong(args, 1, T) * lengthAlong(args, 1, F))
      throw new ArgumentError("argument 2 can vary only in T and F");
  },
  compute({ fields: [source, times], args, result, monitor }) {
    const fields = [source, { ...times, values: timeCells(result, args[1], times) }];
    mapLines({ fields, result, monitor }, T, ([line, cells], output) => {
      for (let i = 0; i < line.length; i++) if (!Number.isNaN(cells[i])) output[cells[i]] = line[i];
    });
  },
};

export const EXPAND_FUNCTIONS: readonly FieldFunction[] = [
  EXPNDI_BY,
  splitByMask(Z),
  splitByMask(T),
  EXPNDI_BY_Z_COUNTS,
  EXPNDI_ID_BY_Z_COUNTS,
  EXPNDI_BY_M_COUNTS,
  EXPNDI_TO_ET,
  FT_TO_ORTHOGONAL,
];
