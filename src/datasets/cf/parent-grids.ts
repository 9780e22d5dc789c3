// Ferret's own convention for a variable that fills part of a larger grid. A character variable lists that grid's
// axes in `axes`, and the data variable has `parent_grid` and `slab_min_index`.
import { type Attribute, findAttribute, textAttribute } from "../../grid/attributes.js";
import { type Dimension, DIMENSIONS } from "../../grid/dimensions.js";
import type { Range, Slab } from "../../grid/slab.js";
import type { RawDimension, RawFile, RawVariable } from "../raw-file.js";
import { readingBy, type StoredVariable } from "../stored.js";
import type { Draft } from "../write/draft.js";
import { numbersOfAttribute } from "./packing.js";
import { charAttribute } from "./strings.js";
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
  const inFile = (slab: Slab): Slab => slab.map(({ lo, hi }, d) => ({ lo: lo - before[d], hi: hi - before[d] }));
  return { ...readingBy(variable, (slab, scratch) => variable.read(inFile(slab), scratch)), ranges };
}

export const CHILD_AXIS_MARK: Attribute = { name: "child_axis", type: "char", value: " " };

/**
 * Adds the variable that defines a grid, unless the file has one on the same axes, and gives its name. `addAxes` puts
 * the whole axes in the file, and gives their dimensions by direction. The definition goes in front of them.
 */
export function encodeParentGrid(
  draft: Draft,
  addAxes: () => (RawDimension | undefined)[],
  freeName: () => string,
): string {
  const dimensions = [draft.plainDimension("grid_definition", 1)];
  const position = draft.variables.length;
  const names = addAxes().map((dimension) => dimension?.name ?? "NORMAL");
  const axes = charAttribute("axes", names.join(" "));
  const existing = draft.variables.find(({ attributes }) => attributes[0]?.value === axes.value);
  if (existing) return existing.name;
  const name = freeName();
  draft.variables.splice(position, 0, { name, type: "char", dimensions, attributes: [axes] });
  return name;
}

/** The attributes that tie a variable to its parent grid. `ranges` are its indices there, along X, Y, Z and T. */
export function parentAttributes(gridName: string, ranges: readonly Range[]): Attribute[] {
  return [
    charAttribute("parent_grid", gridName),
    { name: "slab_min_index", type: "int", value: ranges.map(({ lo }) => lo) },
    { name: "slab_max_index", type: "int", value: ranges.map(({ hi }) => hi) },
  ];
}
