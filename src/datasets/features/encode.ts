// Writes a collection as CF's contiguous ragged arrays. Each tier is a dimension, and a count for each feature tells
// how many of the observations, which lie one after another, are its own:
//
//   profile   A     B            the variable with cf_role
//   rowSize   3     2            the variable with sample_dimension
//   obs       a a a b b
import { type Attribute, findAttribute, textAttribute } from "../../grid/attributes.js";
import { dimensionOfLetter, WORLD_LETTERS } from "../../grid/dimensions.js";
import { charAttribute } from "../cf/strings.js";
import type { DataVariable } from "../dataset.js";
import type { Draft, DraftDimension } from "../write/draft.js";
import {
  type FeatureCollection,
  type FeatureCoordinate,
  featureKind,
  type FeatureType,
  type Tier,
} from "./collection.js";
import type { SavedColumn } from "./columns.js";
import { actualRange } from "./ranges.js";
import { rowsWithin } from "./rows.js";

/** The attributes that tell how a file holds its features. They are written afresh, and only where they apply. */
const STRUCTURAL = ["cf_role", "sample_dimension", "instance_dimension", "axis", "coordinates"];

/** The rows of each tier that the file is to hold. */
export type Kept = readonly Int32Array[];

function withAttributes(column: SavedColumn, added: readonly Attribute[]): SavedColumn {
  const isKept = ({ name }: Attribute): boolean => !STRUCTURAL.includes(name) && !findAttribute(added, name);
  return { ...column, attributes: [...column.attributes.filter(isKept), ...added] };
}

/** The range that is written is that of the rows which are. */
function withOwnRange(column: SavedColumn, length: number): SavedColumn {
  const given = findAttribute(column.attributes, "actual_range");
  if (!given) return column;
  const value = actualRange(column.read(0, length) as Float64Array);
  const current = (each: Attribute): Attribute[] => (each !== given ? [each] : value ? [{ ...each, value }] : []);
  return { ...column, attributes: column.attributes.flatMap(current) };
}

/** The flags come first, then what the variable had in its file, in that order, and then what is new. */
function inOrderOf({ attributes: own }: DataVariable, column: SavedColumn): SavedColumn {
  const names = ["missing_value", "_FillValue", ...own.map(({ name }) => name)];
  const placeOf = ({ name }: Attribute): number => (names.includes(name) ? names.indexOf(name) : names.length);
  return { ...column, attributes: column.attributes.toSorted((a, b) => placeOf(a) - placeOf(b)) };
}

function integerColumn(name: string, tier: Tier, values: Int32Array, attributes: readonly Attribute[]): SavedColumn {
  return { name, tier, type: "int", attributes, read: (first, end) => Float64Array.from(values.subarray(first, end)) };
}

function roleOf({ type, features }: FeatureCollection, tier: Tier): string {
  return `${(tier === features ? featureKind(type) : type.replace(/profile$/, "")).toLowerCase()}_id`;
}

/** The counts or indices that tie a tier to the one above, for the rows that are kept. */
function linkColumn(collection: FeatureCollection, tier: Tier, kept: Kept): SavedColumn {
  const outer = collection.tiers[tier.level - 1];
  const [rows, outerRows] = [kept[tier.level], kept[outer.level]];
  if (tier === collection.observations) {
    const { starts, type } = collection;
    const counts = outerRows.map((feature) => rowsWithin(rows, starts[feature], starts[feature + 1]).length);
    const title = charAttribute("long_name", `Number of Observations for this ${featureKind(type)}`);
    return integerColumn(tier.link?.name ?? "rowSize", outer, counts, [
      title,
      charAttribute("sample_dimension", tier.name),
    ]);
  }
  const indices = rows.map((row) => rowsWithin(outerRows, 0, tier.owners[row]).length);
  const title = charAttribute("long_name", `The ${outer.name} to which this profile belongs`);
  return integerColumn(tier.link?.name ?? "index", tier, indices, [
    title,
    charAttribute("instance_dimension", outer.name),
  ]);
}

/** Makes the column of one of the collection's own variables. */
type ColumnMaker = (variable: DataVariable, tier: Tier) => SavedColumn;

/** Features that have no names are numbered as in their file. */
function idColumn(collection: FeatureCollection, tier: Tier, kept: Kept, columnOf: ColumnMaker): SavedColumn {
  const numbers = (): Int32Array => kept[tier.level].map((row) => row + 1);
  const column = tier.id ? columnOf(tier.id, tier) : integerColumn(`${tier.name}_id`, tier, numbers(), []);
  return withAttributes(column, [charAttribute("cf_role", roleOf(collection, tier))]);
}

function coordinateColumn(
  { variable, tier, scale }: FeatureCoordinate,
  kept: Kept,
  columnOf: ColumnMaker,
): SavedColumn {
  const letter = WORLD_LETTERS[scale.direction];
  const marks = [charAttribute("axis", letter)];
  if (letter === "Z") marks.push(charAttribute("positive", scale.positiveDown ? "down" : "up"));
  const spacing = findAttribute(variable.attributes, "point_spacing");
  if (spacing) marks.push(spacing);
  const column = withAttributes(columnOf(variable, tier), marks);
  return inOrderOf(variable, withOwnRange(column, kept[tier.level].length));
}

/** The names, counts and coordinates, in Ferret's order. */
export function structureColumns(collection: FeatureCollection, kept: Kept, columnOf: ColumnMaker): SavedColumn[] {
  const { type, tiers, coordinates } = collection;
  const named = type === "Point" ? [] : tiers.slice(0, -1);
  return [
    ...named.map((tier) => idColumn(collection, tier, kept, columnOf)),
    ...tiers.slice(1).map((tier) => linkColumn(collection, tier, kept)),
    ...coordinates.flatMap((coordinate) => (coordinate ? coordinateColumn(coordinate, kept, columnOf) : [])),
  ];
}

/** `DEFINE ATTRIBUTE depth.axis = "Z"` makes a definition the coordinate of a collection that has none along Z. */
function newCoordinateMarks({ attributes }: SavedColumn, { coordinates }: FeatureCollection): Attribute[] {
  const letter = textAttribute(attributes, "axis") ?? "";
  const direction = dimensionOfLetter(letter)?.dimension;
  return direction === undefined || coordinates.at(direction) ? [] : [charAttribute("axis", letter)];
}

/** A column of data loses the marks of structure that it came with. One that `isDefined` by LET may be a coordinate. */
export function asDataColumn(column: SavedColumn, collection: FeatureCollection, isDefined: boolean): SavedColumn {
  return withAttributes(column, isDefined ? newCoordinateMarks(column, collection) : []);
}

/** Declares the type of a new file's features, and gives its dimension for each tier. `declared` is the source's. */
export function encodeTiers(
  draft: Draft,
  { type, tiers }: FeatureCollection,
  kept: Kept,
  declared: FeatureType | undefined,
): DraftDimension[] {
  draft.setAttribute(charAttribute("featureType", type));
  if (declared === "Trajectory" && type !== "Trajectory")
    draft.setAttribute(charAttribute("comment", `Written from trajectory file treated as Feature-Type = ${type}`));
  return tiers.map(({ name, level }) => draft.addDimension(name, kept[level].length));
}
