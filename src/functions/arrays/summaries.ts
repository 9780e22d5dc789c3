// Functions that reduce a variable, or describe its axis.
import { edgesOf } from "../../grid/cells.js";
import { type Dimension, DIMENSIONS, WORLD_LETTERS, X } from "../../grid/dimensions.js";
import { type Extent, slabOf } from "../../grid/extent.js";
import { chunksOf, lengthOf } from "../../grid/slab.js";
import { checkIsList, extentAlong } from "../arguments.js";
import {
  along,
  type Argument,
  ArgumentError,
  type Computation,
  type FieldFunction,
  NONE,
  numbers,
  resultAxes,
} from "../declaration.js";
import { abstractAxis, lengthAlong, mapLines } from "../lines.js";
import { dimensionGivenBy } from "./sequences.js";

const CHUNK_SIZE = 1 << 20;

const MINMAX: FieldFunction = {
  kind: "field",
  name: "MINMAX",
  summary: "The least (I=1) and the greatest (I=2) of all a variable's values",
  example: "LIST MINMAX({3, , 1, 7})",
  parameters: [{ name: "A", description: "Values. Give their limits in square brackets", onDemand: true }],
  axes: resultAxes(NONE, { [X]: abstractAxis(() => 2) }),
  check: (args) => DIMENSIONS.forEach((d) => lengthAlong(args, 0, d)),
  compute({ args: [source], result, monitor }) {
    let [least, greatest] = [Infinity, -Infinity];
    for (const chunk of chunksOf(slabOf(source.extents), CHUNK_SIZE)) {
      monitor.poll();
      const { values } = numbers(source.read(chunk));
      for (let i = 0; i < values.length; i++) {
        if (values[i] < least) least = values[i];
        if (values[i] > greatest) greatest = values[i];
      }
    }
    if (least <= greatest) numbers(result).values.set([least, greatest]);
  },
};

function onlyExtent(args: readonly Argument[]): Extent {
  checkIsList(args, 0);
  const present = DIMENSIONS.filter((d) => args[0].extents[d]);
  return extentAlong(args, 0, present.find((d) => lengthAlong(args, 0, d) > 1) ?? present[0] ?? X);
}

const BOX_EDGES: FieldFunction = {
  kind: "field",
  name: "BOX_EDGES",
  summary: "The edges of the cells of a 1-dimensional variable: one more than it has points",
  example: "LIST BOX_EDGES(Z[Z=0:20:10])",
  parameters: [{ name: "A", description: "Any variable on the axis", type: "either", gridOnly: true }],
  axes: resultAxes(NONE, { [X]: abstractAxis((args) => lengthOf(onlyExtent(args)) + 1) }),
  compute({ args, result }) {
    const extent = onlyExtent(args);
    numbers(result).values.set(edgesOf(extent.axis, extent));
  },
};

const FACTORS = [
  { name: "VAR1", description: "First values" },
  { name: "VAR2", description: "Second values" },
];

function checkSameLength(args: readonly Argument[], dimension: Dimension): void {
  const [first, second] = [lengthAlong(args, 0, dimension), lengthAlong(args, 1, dimension)];
  if (first === second) return;
  throw new ArgumentError(
    `${WORLD_LETTERS[dimension]} axis of Arguments 1 and 2 must be the same length`,
    `They have ${first} and ${second} points.`,
  );
}

function innerProduct(computation: Computation, dimension: Dimension): void {
  mapLines({ ...computation, fields: computation.fields.slice(0, 2) }, dimension, ([first, second], output) => {
    let sum: number | undefined;
    for (let i = 0; i < first.length; i++) {
      const product = first[i] * second[i];
      if (!Number.isNaN(product)) sum = (sum ?? 0) + product;
    }
    output[0] = sum ?? NaN;
  });
}

function dotAlong(dimension: Dimension): FieldFunction {
  const letter = WORLD_LETTERS[dimension];
  return {
    kind: "field",
    name: `DOT_${letter}`,
    summary: `The sum along ${letter} of the valid products of two variables`,
    example: `LIST DOT_${letter}(${letter}SEQUENCE({1, 2}), ${letter}SEQUENCE({3, 4}))`,
    parameters: FACTORS,
    axes: resultAxes(along(0, 1), { [dimension]: NONE }),
    check: (args) => checkSameLength(args, dimension),
    compute: (computation) => innerProduct(computation, dimension),
  };
}

const DOT: FieldFunction = {
  kind: "field",
  name: "DOT",
  summary: "The sum along one direction of the valid products of two variables",
  example: "LIST DOT({1, 2}, {3, 4}, 1)",
  parameters: [...FACTORS, { name: "IDIM", description: "The direction, from 1 (X) to 6 (F)" }],
  axes: DIMENSIONS.map((d) => ({
    kind: "chosen",
    choose: (args) => (d === dimensionGivenBy(args, 2) ? NONE : along(0, 1)),
    // Unlike DOT_X, it sums only the region: LIST/I=2:3 DOT(a, b, 1) has two terms.
    limits: [0, 1],
  })),
  check: (args) => checkSameLength(args, dimensionGivenBy(args, 2)),
  compute: (computation) => innerProduct(computation, dimensionGivenBy(computation.args, 2)),
};

export const SUMMARY_FUNCTIONS: readonly FieldFunction[] = [MINMAX, BOX_EDGES, DOT, ...DIMENSIONS.map(dotAlong)];
