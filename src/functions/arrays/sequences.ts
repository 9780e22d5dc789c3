// Functions that put values in another order.
import { type Dimension, DIMENSIONS, E, WORLD_LETTERS } from "../../grid/dimensions.js";
import { fastestDimension, forEachLine } from "../../grid/slab.js";
import { countOf, singleValue } from "../arguments.js";
import {
  along,
  type Argument,
  ArgumentError,
  type Computation,
  type FieldFunction,
  type KnownAxis,
  NONE,
  resultAxes,
} from "../declaration.js";
import { abstractAxis, asLongAs, lengthAlong, type Line, mapLines } from "../lines.js";

function sequence(dimension: Dimension): FieldFunction {
  const letter = WORLD_LETTERS[dimension];
  return {
    kind: "field",
    name: `${letter}SEQUENCE`,
    aliases: [`${letter}SEQUENCE_STR`],
    summary: `All the values of a variable in one line along ${letter}`,
    example: `LIST ${letter}SEQUENCE(I[I=1:2] + 10*J[J=1:2])`,
    parameters: [{ name: "VAR", description: "The values, which are taken with X varying fastest", type: "either" }],
    returns: { like: 0 },
    followsRegion: true,
    axes: resultAxes(NONE, { [dimension]: abstractAxis(([source]) => countOf(source)) }),
    compute({ fields: [source], result }) {
      for (let i = 0; i < source.values.length; i++) result.values[i] = source.values[i];
    },
  };
}

function concatenation(dimension: Dimension): FieldFunction {
  const letter = WORLD_LETTERS[dimension];
  const joined = abstractAxis((args) => lengthAlong(args, 0, dimension) + lengthAlong(args, 1, dimension));
  return {
    kind: "field",
    name: `${letter}CAT`,
    aliases: [`${letter}CAT_STR`],
    summary: `One variable after another, along an abstract ${letter} axis`,
    example: `LIST ${letter}CAT(${letter}SEQUENCE({1, 2}), 9)`,
    parameters: [
      { name: "A", description: "The values that come first", type: "either" },
      { name: "B", description: "The values that follow", type: "either" },
    ],
    returns: { like: 0 },
    axes: resultAxes(along(0, 1), { [dimension]: joined }),
    check([first, second]) {
      if (first.type !== second.type) throw new ArgumentError("numbers and strings cannot be joined");
    },
    compute: (computation) =>
      mapLines<Line>(computation, dimension, ([first, second], output) => {
        for (let i = 0; i < output.length; i++) output[i] = i < first.length ? first[i] : second[i - first.length];
      }),
  };
}

function reversal(dimension: Dimension): FieldFunction {
  const letter = WORLD_LETTERS[dimension];
  return {
    kind: "field",
    name: `${letter}REVERSE`,
    summary: `A variable in reverse order, along an abstract ${letter} axis`,
    example: `LIST ${letter}REVERSE(${letter}SEQUENCE({1, 2, 3}))`,
    parameters: [{ name: "A", description: "The values to reverse", type: "either" }],
    returns: { like: 0 },
    axes: resultAxes(along(0), { [dimension]: asLongAs(0, dimension) }),
    compute: (computation) =>
      mapLines<Line>(computation, dimension, ([line], output) => {
        for (let i = 0; i < line.length; i++) output[i] = line[line.length - 1 - i];
      }),
  };
}

/** The direction that an argument gives by number, from 1 for X. */
export function dimensionGivenBy(args: readonly Argument[], n: number): Dimension {
  const value = singleValue(args[n].load(), `argument ${n + 1}`);
  const dimension: Dimension | undefined = DIMENSIONS[value - 1];
  if (dimension !== undefined) return dimension;
  throw new ArgumentError(`argument ${n + 1} must be a direction from 1 (X) to 6 (F), and is ${value}`);
}

function transpose({ fields: [source], result }: Computation, first: Dimension, second: Dimension): void {
  const strides = source.strides.with(first, source.strides[second]).with(second, source.strides[first]);
  const fastest = fastestDimension(result.shape);
  const [length, step] = [result.shape[fastest], strides[fastest]];
  forEachLine(result.shape, fastest, [strides, result.strides], ([from, to]) => {
    for (let i = 0; i < length; i++) result.values[to + i] = source.values[from + i * step];
  });
}

function transposedAxis(dimension: Dimension, first: Dimension, second: Dimension): KnownAxis {
  if (dimension === first) return asLongAs(0, second);
  return dimension === second ? asLongAs(0, first) : along(0);
}

function transposition(first: Dimension, second: Dimension): FieldFunction {
  const [a, b] = [WORLD_LETTERS[first], WORLD_LETTERS[second]];
  return {
    kind: "field",
    name: `TRANSPOSE_${a}${b}`,
    summary: `A variable with its ${a} and ${b} directions exchanged, on abstract axes`,
    example: `LIST TRANSPOSE_${a}${b}(${a}SEQUENCE({1, 2}) + ${b}SEQUENCE({10, 20, 30}))`,
    parameters: [{ name: "VAR", description: "The values", type: "either" }],
    returns: { like: 0 },
    axes: DIMENSIONS.map((d) => transposedAxis(d, first, second)),
    compute: (computation) => transpose(computation, first, second),
  };
}

const TRANSPOSE: FieldFunction = {
  kind: "field",
  name: "TRANSPOSE",
  summary: "A variable with two of its directions exchanged, on abstract axes",
  example: "LIST TRANSPOSE(I[I=1:2] + 10*J[J=1:3], 1, 2)",
  parameters: [
    { name: "VAR", description: "The values", type: "either" },
    { name: "DIM1", description: "One direction, from 1 (X) to 6 (F)" },
    { name: "DIM2", description: "The other direction" },
  ],
  returns: { like: 0 },
  axes: DIMENSIONS.map((d) => ({
    kind: "chosen",
    choose: (args) => transposedAxis(d, dimensionGivenBy(args, 1), dimensionGivenBy(args, 2)),
  })),
  compute: (computation) =>
    transpose(computation, dimensionGivenBy(computation.args, 1), dimensionGivenBy(computation.args, 2)),
};

const APPENDE: FieldFunction = {
  ...concatenation(E),
  name: "APPENDE",
  aliases: [],
  summary: "An ensemble with more members after its last, as ECAT gives",
  example: "LIST APPENDE(ESEQUENCE({1, 2}), 9)",
};

export const SEQUENCE_FUNCTIONS: readonly FieldFunction[] = [
  ...DIMENSIONS.flatMap((d) => [sequence(d), concatenation(d), reversal(d)]),
  ...DIMENSIONS.flatMap((first) => DIMENSIONS.slice(first + 1).map((second) => transposition(first, second))),
  TRANSPOSE,
  APPENDE,
];
