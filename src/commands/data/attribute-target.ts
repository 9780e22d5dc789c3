// What the attribute commands act on, and how a change to an attribute takes effect.
import { adjustReading } from "../../datasets/adjust.js";
import { syntaxError } from "../../diagnostics/errors.js";
import { type AttributeHolder, holderOf, storedAttributes } from "../../evaluate/attribute-holder.js";
import { type Attribute, findAttribute } from "../../grid/attributes.js";
import type { Axis } from "../../grid/axis.js";
import type { GridStore } from "../../grid/store.js";
import { parseExpression } from "../../language/parse.js";
import type { Reference } from "../../language/syntax.js";
import { SET_AXIS } from "../define/set-axis.js";
import { Invocation } from "../invocation.js";
import type { Workspace } from "../workspace.js";

export interface AttributeTarget {
  readonly holder: AttributeHolder;
  readonly attribute: Reference["attribute"];
}

function referenceIn(text: string): Reference {
  // A data set or an axis is an expression only with an attribute after it, so it is lent one.
  const isBare = text === "." || (text.startsWith("(") && text.endsWith(")"));
  const { tree } = parseExpression(isBare ? `${text}.attribute` : text);
  if (tree.kind !== "reference")
    throw syntaxError(text, "Name a variable, an (axis) or . for the data set, then .attribute");
  return isBare ? { ...tree, attribute: undefined } : tree;
}

/** `var`, `(axis)` or `.`, with or without an attribute's name and a data set in square brackets. */
export function targetOf(text: string, call: Invocation, workspace: Workspace): AttributeTarget {
  if (text.trim() === "")
    throw syntaxError(`${call.command.name} needs a name`, `For example: ${call.command.example}`);
  const reference = referenceIn(text.trim());
  const named = reference.modifiers.find((modifier) => modifier.kind === "dataset")?.name ?? call.value("DATASET");
  const dataset = named === undefined ? workspace.datasets.current : workspace.datasets.require(named);
  return { holder: holderOf(reference, dataset, workspace), attribute: reference.attribute };
}

export function storeAttributes(holder: AttributeHolder, attributes: readonly Attribute[], grids: GridStore): void {
  if (holder.kind === "global") holder.dataset.attributes = [...attributes];
  else if (holder.kind === "file") holder.variable.attributes = [...attributes];
  else if (holder.kind === "defined") holder.definition.attributes = [...attributes];
  else if (holder.kind === "axis") holder.axis = grids.replaceAxis(holder.axis, { ...holder.axis, attributes });
  else {
    const { coordinate } = holder;
    const ofAxis = attributes.filter(({ name }) => name !== "orig_file_axname");
    grids.replaceAxis(coordinate.axis, { ...coordinate.axis, attributes: ofAxis });
    coordinate.attributes = [...attributes];
    coordinate.given = undefined;
  }
}

/** A variable's title, units and flag are the same thing as three of its attributes. */
export function takeEffect(holder: AttributeHolder, { name, value }: Attribute): void {
  if (holder.kind !== "file" && holder.kind !== "defined") return;
  const variable = holder.kind === "file" ? holder.variable : holder.definition;
  const lower = name.toLowerCase();
  if (typeof value === "string") {
    if (lower === "long_name") variable.title = value;
    if (lower === "units") variable.units = value;
  } else if (lower === "missing_value" && value[0] !== variable.missing) {
    if (holder.kind === "defined") variable.missing = value[0];
    else if (holder.variable.type === "number") adjustReading(holder.variable, { flag: value[0] });
  }
}

const AXIS_QUALIFIERS = new Map([
  ["units", "UNITS"],
  ["time_origin", "T0"],
]);

/** `SET ATTRIBUTE (coadsx).units = "meters"` is `SET AXIS/UNITS="meters" coadsx`, and time_origin is /T0. */
export function changeAxis(holder: AttributeHolder, { name, value }: Attribute, workspace: Workspace): void {
  const axis = holder.kind === "coordinate" ? holder.coordinate.axis : holder.kind === "axis" && holder.axis;
  const qualifier = AXIS_QUALIFIERS.get(name.toLowerCase());
  if (!axis || qualifier === undefined || typeof value !== "string") return;
  void SET_AXIS.run(new Invocation(SET_AXIS, [{ name: qualifier, value: `"${value}"` }], axis.name), workspace);
  if (holder.kind === "axis") holder.axis = workspace.grids.axis(axis.name) as Axis;
}

/** Adds an attribute, or replaces the one of its name where it stands. */
export function putAttribute(holder: AttributeHolder, attribute: Attribute, grids: GridStore): void {
  const stored = storedAttributes(holder);
  const old = findAttribute(stored, attribute.name);
  storeAttributes(holder, old ? stored.with(stored.indexOf(old), attribute) : [...stored, attribute], grids);
}
