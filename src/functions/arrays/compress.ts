// Functions that close the gaps in a line of values.
import { type Dimension, DIMENSIONS, INDEX_LETTERS, WORLD_LETTERS } from "../../grid/dimensions.js";
import { along, type FieldFunction, resultAxes } from "../declaration.js";
import { abstractAxis, asLongAs, isMissing, lengthAlong, type Line, mapLines } from "../lines.js";

function keepWhereValid(line: Line, guide: Line, output: Line): void {
  let kept = 0;
  for (let i = 0; i < Math.min(line.length, guide.length); i++) if (!isMissing(guide[i])) output[kept++] = line[i];
}

function compression(dimension: Dimension): FieldFunction {
  const [name, letter] = [`COMPRESS${INDEX_LETTERS[dimension]}`, WORLD_LETTERS[dimension]];
  return {
    kind: "field",
    name,
    summary: `A variable with its missing values moved to the end of an abstract ${letter} axis`,
    example: `LIST ${name}(${letter}SEQUENCE({1, , 3}))`,
    parameters: [{ name: "DAT", description: "The values", type: "either" }],
    returns: { like: 0 },
    axes: resultAxes(along(0), { [dimension]: asLongAs(0, dimension) }),
    compute: (computation) =>
      mapLines<Line>(computation, dimension, ([line], output) => keepWhereValid(line, line, output)),
  };
}

function compressionByMask(dimension: Dimension): FieldFunction {
  const [name, letter] = [`COMPRESS${INDEX_LETTERS[dimension]}_BY`, WORLD_LETTERS[dimension]];
  const shorter = abstractAxis((args) => Math.min(lengthAlong(args, 0, dimension), lengthAlong(args, 1, dimension)));
  return {
    kind: "field",
    name,
    summary: `The values where a mask is valid, moved to the start of an abstract ${letter} axis`,
    example: `LIST ${name}(${letter}SEQUENCE({1, 2, 3}), ${letter}SEQUENCE({1, , 1}))`,
    parameters: [
      { name: "DAT", description: "The values", type: "either" },
      { name: "MASK", description: "Missing where a value is to be dropped" },
    ],
    returns: { like: 0 },
    axes: resultAxes(along(0, 1), { [dimension]: shorter }),
    compute: (computation) =>
      mapLines<Line>(computation, dimension, ([line, mask], output) => keepWhereValid(line, mask, output)),
  };
}

export const COMPRESS_FUNCTIONS: readonly FieldFunction[] = DIMENSIONS.flatMap((d) => [
  compression(d),
  compressionByMask(d),
]);
