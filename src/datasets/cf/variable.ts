// A stored array as a variable on a grid, and values as an array to store.
import { textAttribute } from "../../grid/attributes.js";
import type { Grid } from "../../grid/axis.js";
import { type Dimension, DIMENSIONS } from "../../grid/dimensions.js";
import type { Scratch } from "../../grid/scratch.js";
import { fastestDimension, forEachLine, lengthOf, shapeOf, type Slab, stridesOf } from "../../grid/slab.js";
import type { Values } from "../../grid/values.js";
import { DEFAULT_MISSING } from "../dataset.js";
import {
  isText,
  type RawDimension,
  type RawFile,
  type RawNumbers,
  type RawSelection,
  type RawVariable,
} from "../raw-file.js";
import type { StoredVariable, VariableAccess } from "../stored.js";
import { countedSlab, type StrideSteps } from "../strided-slab.js";
import type { StoredArray } from "../write/contents.js";
import { pack, type Packing, packingOf, unpack } from "./packing.js";
import { decodeStrings, encodeStrings, withCharacters } from "./strings.js";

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

/** The same indices in the file's own terms. */
function selectionOf(
  { dimensions }: RawVariable,
  placements: readonly DimensionPlacement[],
  slab: Slab,
  steps?: StrideSteps,
): RawSelection {
  const counted = steps ? countedSlab(slab, steps) : slab;
  return {
    start: placements.map(({ direction, reversed }, d) =>
      reversed ? dimensions[d].size - slab[direction].hi : slab[direction].lo - 1,
    ),
    count: placements.map(({ direction }) => lengthOf(counted[direction])),
    stride: steps && placements.map(({ direction }) => steps[direction]),
  };
}

function accessTo(
  file: RawFile,
  variable: RawVariable,
  placements: readonly DimensionPlacement[],
  packing: Packing,
): VariableAccess {
  const { type, chunkShape } = variable;

  function valuesOf(selection: RawSelection, scratch?: Scratch): Values {
    if (type === "char") return decodeStrings(file, variable, selection);
    const raw = file.read(variable, selection.start, selection.count, scratch, selection.stride);
    return type === "string" ? (raw as string[]) : unpack(raw as RawNumbers, packing);
  }

  function expect(slabs: readonly Slab[], steps?: StrideSteps): void {
    const selections = slabs.map((slab) => withCharacters(variable, selectionOf(variable, placements, slab, steps)));
    file.expect?.(variable, selections);
  }

  const placeOf = (d: Dimension): number => placements.findIndex(({ direction }) => direction === d);
  return {
    read: (slab, scratch) => arranged(valuesOf(selectionOf(variable, placements, slab), scratch), slab, placements),
    readStrided(slab, steps) {
      const values = valuesOf(selectionOf(variable, placements, slab, steps));
      return arranged(values, countedSlab(slab, steps), placements);
    },
    expect: file.expect && expect,
    chunkShape: chunkShape && DIMENSIONS.map((d) => chunkShape[placeOf(d)] ?? 1),
  };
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
    ...accessTo(file, variable, placements, packing),
  };
}

/** Values that are in the file's order already, as the variable stores them. */
export function encodeValues(values: Values, variable: RawVariable): StoredArray {
  return Array.isArray(values) ? encodeStrings(values, variable) : pack(values, variable);
}
