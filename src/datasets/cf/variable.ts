// A stored array as a variable on a grid, and values as an array to store.
import { textAttribute } from "../../grid/attributes.js";
import type { Grid } from "../../grid/axis.js";
import type { Dimension } from "../../grid/dimensions.js";
import type { Scratch } from "../../grid/scratch.js";
import { fastestDimension, forEachLine, lengthOf, shapeOf, type Slab, stridesOf } from "../../grid/slab.js";
import type { Values } from "../../grid/values.js";
import { DEFAULT_MISSING } from "../dataset.js";
import { isText, type RawDimension, type RawFile, type RawNumbers, type RawVariable } from "../raw-file.js";
import type { StoredVariable } from "../stored.js";
import type { StoredArray } from "../write/contents.js";
import { pack, packingOf, unpack } from "./packing.js";
import { decodeStrings, encodeStrings } from "./strings.js";

/** How one of a variable's dimensions lies on its grid. */
export interface DimensionPlacement {
  readonly direction: Dimension;
  readonly reversed: boolean;
}

/** The dimensions that become axes, in the file's order. The last of a character array is the length of its strings. */
export function axisDimensions({ type, dimensions }: RawVariable): readonly RawDimension[] {
  return type === "char" ? dimensions.slice(0, -1) : dimensions;
}

/** Puts values that are in the file's order into Ferret's: X fastest, and every axis increasing. */
function arranged(values: Values, slab: Slab, placements: readonly DimensionPlacement[]): Values {
  const shape = shapeOf(slab);
  const wanted = stridesOf(shape);
  const strides = shape.map(() => 0);
  let [stride, first] = [1, 0];
  for (const { direction, reversed } of placements.toReversed()) {
    if (shape[direction] === 1) continue;
    strides[direction] = reversed ? -stride : stride;
    if (reversed) first += stride * (shape[direction] - 1);
    stride *= shape[direction];
  }
  if (strides.every((step, d) => step === wanted[d])) return values;

  const result = values.slice();
  const along = fastestDimension(shape);
  const [length, step] = [shape[along], strides[along]];
  forEachLine(shape, along, [strides, wanted], ([from, to]) => {
    for (let i = 0; i < length; i++) result[to + i] = values[first + from + i * step];
  });
  return result;
}

/** `placements` has an entry for each of the variable's `axisDimensions`. */
export function decodeVariable(
  file: RawFile,
  variable: RawVariable,
  grid: Grid,
  placements: readonly DimensionPlacement[],
): StoredVariable {
  const { name, type, attributes, dimensions } = variable;
  const packing = packingOf(variable);
  const read = (slab: Slab, scratch?: Scratch): Values => {
    const count = placements.map(({ direction }) => lengthOf(slab[direction]));
    const start = placements.map(({ direction, reversed }, d) =>
      reversed ? dimensions[d].size - slab[direction].hi : slab[direction].lo - 1,
    );
    if (type === "char") return arranged(decodeStrings(file, variable, start, count), slab, placements);
    const raw = file.read(variable, start, count, scratch);
    return arranged(type === "string" ? (raw as string[]) : unpack(raw as RawNumbers, packing), slab, placements);
  };
  return {
    name,
    title: textAttribute(attributes, "long_name")?.trimEnd() ?? "",
    units: textAttribute(attributes, "units")?.trimEnd() ?? "",
    missing: isText(variable) ? DEFAULT_MISSING : packing.missing,
    attributes: [...attributes],
    grid,
    type: isText(variable) ? "string" : "number",
    storedType: type,
    dimensions,
    read,
  };
}

/** Values that are in the file's order already, as the variable stores them. */
export function encodeValues(values: Values, variable: RawVariable): StoredArray {
  return Array.isArray(values) ? encodeStrings(values, variable) : pack(values, variable);
}
