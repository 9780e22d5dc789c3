import { type Dimension, DIMENSIONS, INDEX_LETTERS, WORLD_LETTERS } from "../../grid/dimensions.js";
import { isStringField } from "../../grid/field.js";
import { lengthsOf } from "../arguments.js";
import { along, type FieldFunction, numbers, resultAxes } from "../declaration.js";
import { layerStarts } from "../vertical/layers.js";
import { sortByKeys } from "./ordering.js";

/** Numbers that are in the same order as the strings, by character code. An empty string is missing. */
function ranksOf(texts: readonly string[]): Float64Array {
  const ranks = new Map([...new Set(texts)].sort().map((text, rank) => [text, text === "" ? NaN : rank]));
  return Float64Array.from(texts, (text) => ranks.get(text) ?? NaN);
}

function sortFunction(dimension: Dimension): FieldFunction {
  const [letter, world] = [INDEX_LETTERS[dimension], WORLD_LETTERS[dimension]];
  return {
    kind: "field",
    name: `SORT${letter}`,
    aliases: [`SORT${letter}_STR`],
    summary: `The ${letter} indices that put values in increasing order, followed by a missing value for each that is missing`,
    example: `LIST SORT${letter}(${world}SEQUENCE({30, 10, 20}))`,
    parameters: [{ name: "DAT", description: `Numbers or strings to sort along ${world}`, type: "either" }],
    axes: resultAxes(along(0)).with(dimension, { kind: "abstract", size: ([source]) => lengthsOf(source)[dimension] }),
    compute({ fields: [source], result, monitor }) {
      const values = isStringField(source) ? ranksOf(source.values) : numbers(source).values;
      const sorted = numbers(result).values;
      const [length, step] = [source.shape[dimension], source.strides[dimension]];
      const first = source.extents[dimension]?.lo ?? 1;
      const [keys, order] = [new Float64Array(length), new Int32Array(length)];
      for (const start of layerStarts(source, result, [dimension])) {
        let count = 0;
        for (let i = 0; i < length; i++) {
          keys[count] = values[start + i * step];
          if (!Number.isNaN(keys[count])) order[count++] = i;
        }
        if (count > 256) monitor.poll();
        sortByKeys(keys, order, count, monitor);
        for (let i = 0; i < count; i++) sorted[start + i * step] = first + order[i];
      }
    },
  };
}

export const SORT_FUNCTIONS: readonly FieldFunction[] = DIMENSIONS.map(sortFunction);
