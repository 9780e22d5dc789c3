// Ferret's own convention for a variable that fills part of a larger grid. A character variable lists that grid's
// axes in `axes`, and the data variable has `parent_grid` and `slab_min_index`.
import { findAttribute, textAttribute } from "../../grid/attributes.js";
import { type Dimension, DIMENSIONS } from "../../grid/dimensions.js";
import type { Range } from "../../grid/slab.js";
import type { RawDimension, RawFile, RawVariable } from "../raw-file.js";
import type { StoredVariable } from "../stored.js";
import { numbersOfAttribute } from "./packing.js";
import { axisDimensions } from "./variable.js";

export interface ParentGrid {
  readonly name: string;
  /** For each of the variable's dimensions, fastest first: the parent's, and the part of it that the variable fills. */
  readonly parts: readonly { dimension: RawDimension; direction: Dimension; range: Range }[];
}

export function isGridDefinition({ dimensions, attributes }: RawVariable): boolean {
  return dimensions[0]?.name === "grid_definition" && textAttribute(attributes, "axes") !== undefined;
}

/** The coordinates of such an axis are its parent's, and need not have been written. */
export function isChildAxis({ attributes }: RawVariable): boolean {
  return findAttribute(attributes, "child_axis") !== undefined;
}

/** Nothing if the variable names no parent grid, or does not fit on it. */
export function parentGridOf(variable: RawVariable, file: RawFile): ParentGrid | undefined {
  const name = textAttribute(variable.attributes, "parent_grid")?.trim();
  const definition = name && file.variables.find((each) => each.name === name && isGridDefinition(each));
  if (!definition) return undefined;
  const axisNames = textAttribute(definition.attributes, "axes")?.trim().split(/\s+/) ?? [];
  const firsts = numbersOfAttribute(variable.attributes, "slab_min_index");
  const parents = DIMENSIONS.flatMap((direction) => {
    const dimension = file.dimensions.find((each) => each.name === axisNames[direction]);
    return dimension ? [{ dimension, direction }] : [];
  });
  const own = axisDimensions(variable).toReversed();
  if (own.length !== parents.length) return undefined;
  const parts = parents.map((parent, place) => {
    // An unlimited dimension has the index 0.
    const lo = Math.round(firsts[parent.direction]) || 1;
    return { ...parent, range: { lo, hi: lo + own[place].size - 1 } };
  });
  return parts.every(({ dimension, range }) => range.lo >= 1 && range.hi <= dimension.size)
    ? { name, parts }
    : undefined;
}

/** A variable that takes the indices of its parent grid. USE/ORDER may have given its parts other `directions`. */
export function withinParent(
  variable: StoredVariable,
  { parts }: ParentGrid,
  directions: readonly Dimension[],
): StoredVariable {
  const ranges = DIMENSIONS.map((d) => {
    const part = parts[directions.indexOf(d)] as ParentGrid["parts"][number] | undefined;
    return part && (part.range.lo > 1 || part.range.hi < part.dimension.size) ? part.range : undefined;
  });
  const before = ranges.map((range) => (range?.lo ?? 1) - 1);
  return {
    ...variable,
    ranges,
    read: (slab, scratch) =>
      variable.read(
        slab.map(({ lo, hi }, d) => ({ lo: lo - before[d], hi: hi - before[d] })),
        scratch,
      ),
  };
}
