// Lists that hold several profiles, tracks or time series end to end, with the length of each in another list.
import { makeAxis, regularSpacing } from "../../grid/axis.js";
import { X } from "../../grid/dimensions.js";
import type { Field } from "../../grid/field.js";
import { checkEqualCounts, checkIsList, countOf, singleValue } from "../arguments.js";
import {
  ArgumentError,
  type FieldFunction,
  NONE,
  numbers,
  type Parameter,
  resultAxes,
  strings,
} from "../declaration.js";
import { abstractAxis, lengthGivenBy, sizeGivenBy, wholeOf } from "../lines.js";
import { stringParameter } from "../strings/strings.js";

export const RAGGED: Parameter = {
  name: "DAT",
  description: "A list of all the features' values, end to end",
  type: "either",
};
export const ROW_SIZES: Parameter = { name: "ROWSIZE", description: "The number of values in each feature" };

/** A feature's place in the list: from `start`, counted from 0, and up to but not including `end`. */
export interface RaggedRow {
  readonly start: number;
  readonly end: number;
}

/** A feature whose size is missing is empty. */
export function rowsOf(sizes: Field, available = Infinity): RaggedRow[] {
  let end = 0;
  const rows = Array.from(numbers(sizes).values, (size): RaggedRow => {
    if (size < 0) throw new ArgumentError(`a length cannot be negative, and one is ${size}`);
    const start = end;
    end += Math.trunc(size) || 0;
    return { start, end };
  });
  if (end > available) throw new ArgumentError(`the lengths add up to ${end}, but there are only ${available} values`);
  return rows;
}

/** A greater step in longitude than this is taken to cross the branch cut. */
const LONGEST_STEP = 200;

function unwrap(longitudes: Float64Array): void {
  let previous = NaN;
  for (let i = 0; i < longitudes.length; i++) {
    const step = longitudes[i] - previous;
    if (Math.abs(step) > LONGEST_STEP) longitudes[i] -= 360 * Math.round(step / 360);
    if (!Number.isNaN(longitudes[i])) previous = longitudes[i];
  }
}

const SEPARATE: FieldFunction = {
  kind: "field",
  name: "SEPARATE",
  aliases: ["SEPARATE_STR"],
  summary: "A list of features with a missing value between each and the next, so that a line breaks there",
  example: "LIST SEPARATE({170, -170, 10, 20}, {2, 2}, 1)",
  parameters: [
    RAGGED,
    ROW_SIZES,
    { name: "FIXLONGITUDES", description: "1 to remove jumps of 360 within each feature, else 0" },
  ],
  returns: { like: 0 },
  axes: resultAxes(NONE, { [X]: abstractAxis(([list, sizes]) => countOf(list) + countOf(sizes) - 1) }),
  check: (args) => [0, 1].forEach((n) => checkIsList(args, n)),
  compute({ fields: [list, sizes, option], result: { values } }) {
    const areLongitudes = singleValue(option, "FIXLONGITUDES") === 1;
    rowsOf(sizes, list.values.length).forEach(({ start, end }, gaps) => {
      for (let i = start; i < end; i++) values[i + gaps] = list.values[i];
      if (Array.isArray(values)) values.fill(" ", end + gaps, end + gaps + 1);
      else if (areLongitudes) unwrap(values.subarray(start + gaps, end + gaps));
    });
  },
};

const EXPND_BY_LEN: FieldFunction = {
  kind: "field",
  name: "EXPND_BY_LEN",
  aliases: ["EXPND_BY_LEN_STR"],
  summary: "Each value of a list, repeated as many times as another list says",
  example: "LIST EXPND_BY_LEN({5, 6}, {2, 3}, 5)",
  parameters: [
    { name: "VAR", description: "One value for each feature", type: "either" },
    ROW_SIZES,
    { name: "NX", description: "The length of the result" },
  ],
  returns: { like: 0 },
  axes: resultAxes(NONE, { [X]: sizeGivenBy(2) }),
  check: (args) => checkEqualCounts(args, [0, 1]),
  compute({ fields: [source, sizes], result: { values } }) {
    rowsOf(sizes).forEach(({ start, end }, row) => {
      for (let i = start; i < Math.min(end, values.length); i++) values[i] = source.values[row];
    });
  },
};

const FC_ISUBSET: FieldFunction = {
  kind: "field",
  name: "FC_ISUBSET",
  summary: "Some of the features of a list, end to end",
  example: "LIST FC_ISUBSET({2, 5}, {2, 1}, 3, {11, 12, 13, 14, 15})",
  parameters: [
    { name: "INDEX_LIST", description: "Where each wanted feature starts, from 1" },
    { name: "LENGTHS", description: "The number of values in each of them" },
    { name: "NX", description: "The length of the result" },
    RAGGED,
  ],
  returns: { like: 3 },
  axes: resultAxes(NONE, {
    [X]: {
      kind: "custom",
      axis: (args) =>
        makeAxis({ name: "", direction: X, units: "X", spacing: regularSpacing(1, 1, lengthGivenBy(args, 2)) }),
    },
  }),
  check: (args) => checkEqualCounts(args, [0, 1]),
  compute({ fields: [starts, sizes, , list], result: { values } }) {
    rowsOf(sizes).forEach(({ start, end }, row) => {
      const shift = Math.trunc(numbers(starts).values[row]) - 1 - start;
      for (let i = start; i < Math.min(end, values.length); i++) values[i] = list.values[i + shift] ?? values[i];
    });
  },
};

const DSG_FMASK_STR: FieldFunction = {
  kind: "field",
  name: "DSG_FMASK_STR",
  summary: "1 at each observation of the features that have one of some names, and missing elsewhere",
  example: 'LIST DSG_FMASK_STR({1, 2, 3, 4, 5}, {2, 1, 2}, {"a", "b", "c"}, {"a", "b"})',
  parameters: [
    { name: "OBSVAR", description: "Any variable on the axis of the observations", type: "either", gridOnly: true },
    ROW_SIZES,
    stringParameter("FVAR", "The name of each feature"),
    stringParameter("SUBSET", "The names to keep. Letter case matters"),
  ],
  axes: resultAxes(wholeOf(0)),
  check: (args) => checkEqualCounts(args, [1, 2]),
  compute({ fields: [, sizes, names, subset], result }) {
    const wanted = new Set(strings(subset).values);
    rowsOf(sizes, result.values.length).forEach(({ start, end }, row) => {
      if (wanted.has(strings(names).values[row])) numbers(result).values.fill(1, start, end);
    });
  },
};

export const RAGGED_FUNCTIONS: readonly FieldFunction[] = [SEPARATE, EXPND_BY_LEN, FC_ISUBSET, DSG_FMASK_STR];
