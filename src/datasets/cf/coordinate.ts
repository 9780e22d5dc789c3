// A coordinate variable as a session holds it. Its attributes follow what DEFINE AXIS, SET AXIS and CANCEL AXIS do
// to its axis.
import { type Attribute, findAttribute } from "../../grid/attributes.js";
import type { Axis } from "../../grid/axis.js";
import { spanOf } from "../../grid/cells.js";
import { unitNamed } from "../../grid/units.js";
import type { Coordinate } from "../dataset.js";
import type { RawVariable } from "../raw-file.js";
import type { CellEdges } from "./cell-edges.js";
import { degreeUnitsOf } from "./orientation.js";

/** The variable that a coordinate's `bounds` attribute names, where it has become the cells of the axis. */
export type BoundsVariable = Pick<RawVariable, "name" | "type" | "attributes">;

interface FileCoordinate extends Coordinate {
  readonly bounds?: BoundsVariable;
}

export function boundsVariableOf(coordinate: FileCoordinate): BoundsVariable | undefined {
  return coordinate.bounds;
}

/** Degrees get their CF spelling: along X, "DEGREES" and "degree_E" both read as "degrees_east". */
function withStandardDegrees(attribute: Attribute, axis: Axis): Attribute {
  const { name, value } = attribute;
  if (name !== "units" || typeof value !== "string" || unitNamed(value)?.quantity !== "angle") return attribute;
  // Ferret would also rewrite "degrees_west", and so hide that the file counts the other way.
  if (/(west|south|[_ ][ws])\s*$/i.test(value)) return attribute;
  return { ...attribute, value: degreeUnitsOf(axis) ?? value };
}

export function decodeCoordinate(variable: RawVariable, axis: Axis, cells: CellEdges | undefined): FileCoordinate {
  const { name, type, attributes } = variable;
  const origin = { name: "orig_file_axname", type: "char", value: name, output: false } as const;
  const own = attributes.filter((each) => each.name !== origin.name).map((each) => withStandardDegrees(each, axis));
  const source = cells?.kind === "bounds" && cells.edges ? cells.source : undefined;
  const bounds = source && { name: source.name, type: source.type, attributes: source.attributes };
  return { name, axis, storedType: type, attributes: [...own, origin], bounds };
}

function unitsText({ units, time }: Axis): string {
  return time ? `${units} since ${time.originText}` : units;
}

/** A blank stands for the axis's own span. */
function moduloValue(axis: Axis): Attribute["value"] | undefined {
  if (axis.modulo === undefined) return undefined;
  return axis.modulo === spanOf(axis) ? " " : [axis.modulo];
}

/** The new value of each attribute whose meaning has changed. Nothing for one that no longer applies. */
function changesBetween(old: Axis, axis: Axis): Map<string, Attribute["value"] | undefined> {
  const changes = new Map<string, Attribute["value"] | undefined>();
  if (unitsText(old) !== unitsText(axis)) changes.set("units", unitsText(axis) || undefined);
  if (old.time?.originText !== axis.time?.originText) changes.set("time_origin", axis.time?.originText);
  if (old.time?.calendar !== axis.time?.calendar) changes.set("calendar", axis.time?.calendar);
  if (old.modulo !== axis.modulo) changes.set("modulo", moduloValue(axis));
  if (Boolean(old.positiveDown) !== Boolean(axis.positiveDown))
    changes.set("positive", axis.positiveDown ? "down" : "up");
  return changes;
}

function revised(attributes: Attribute[], old: Axis, axis: Axis): Attribute[] {
  let result = attributes;
  for (const [name, value] of changesBetween(old, axis)) {
    const stored = findAttribute(result, name);
    const type = typeof value === "string" ? "char" : "double";
    const replacement: Attribute[] = value === undefined ? [] : [{ name, ...stored, type, value }];
    result = result.toSpliced(stored ? result.indexOf(stored) : result.length, 1, ...replacement);
  }
  return result;
}

/** Puts a coordinate variable on the axis that replaces its own. Undoing the change brings its attributes back. */
export function moveCoordinate(coordinate: Coordinate, axis: Axis): void {
  const given = coordinate.given ?? { axis: coordinate.axis, attributes: coordinate.attributes };
  coordinate.axis = axis;
  coordinate.given = given;
  coordinate.attributes = revised(given.attributes, given.axis, axis);
}
