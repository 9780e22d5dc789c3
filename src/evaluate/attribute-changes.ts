// Changes to attributes, for this session. Some attributes are also part of what a variable or an axis means, and
// then that changes with them.
import { adjustReading } from "../datasets/adjust.js";
import { type Attribute, findAttribute, isShown } from "../grid/attributes.js";
import { applyAxisChanges } from "../grid/axes/change.js";
import { isTimeDirection } from "../grid/axes/meaning.js";
import type { AxisChanges } from "../grid/axes/options.js";
import type { GridStore } from "../grid/store.js";
import { type AttributeHolder, attributesOf, storedAttributes } from "./attribute-holder.js";
import { timeOriginOf } from "./axis-input.js";
import type { Scope } from "./scope.js";

type AttributeStores = Pick<Scope, "datasets" | "grids" | "monitor">;

function storeAttributes(holder: AttributeHolder, attributes: readonly Attribute[], grids: GridStore): void {
  const unseen = (header: { attributes: Attribute[] }): Attribute[] =>
    header.attributes.filter((each) => !isShown(each));
  if (holder.kind === "global") holder.dataset.attributes = [...attributes];
  else if (holder.kind === "file") holder.variable.attributes = [...attributes, ...unseen(holder.variable)];
  else if (holder.kind === "defined") holder.definition.attributes = [...attributes, ...unseen(holder.definition)];
  else if (holder.kind === "axis") holder.axis = grids.replaceAxis(holder.axis, { ...holder.axis, attributes });
  else {
    const { coordinate } = holder;
    const ofAxis = attributes.filter(({ name }) => name !== "orig_file_axname");
    grids.replaceAxis(coordinate.axis, { ...coordinate.axis, attributes: ofAxis });
    coordinate.attributes = [...attributes];
    coordinate.given = undefined;
  }
}

/** A variable's title, units and flag are three of its attributes: `SET ATTRIBUTE sst.units = "K"` relabels it. */
function takeEffect(holder: AttributeHolder, { name, value }: Attribute): void {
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

/** `SET ATTRIBUTE (coadsx).units = "meters"` is `SET AXIS/UNITS="meters" coadsx`, and time_origin is /T0. */
function changeAxis(holder: AttributeHolder, { name, value }: Attribute, { grids, monitor }: AttributeStores): void {
  if ((holder.kind !== "coordinate" && holder.kind !== "axis") || typeof value !== "string") return;
  const axis = holder.kind === "axis" ? holder.axis : holder.coordinate.axis;
  const apply = (changes: AxisChanges): void => {
    const changed = applyAxisChanges(axis, changes, grids, monitor);
    if (holder.kind === "axis") holder.axis = changed;
  };
  if (name.toLowerCase() === "units") apply({ units: value });
  if (name.toLowerCase() !== "time_origin") return;
  if (isTimeDirection(axis.direction)) apply({ origin: timeOriginOf(value) });
  else monitor.note(`/T0 has no effect: ${axis.name} is not a T or F axis`);
}

/** Adds an attribute, or replaces the one of its name where it stands. */
export function putAttribute(holder: AttributeHolder, attribute: Attribute, grids: GridStore): void {
  const stored = storedAttributes(holder);
  const old = findAttribute(stored, attribute.name);
  storeAttributes(holder, old ? stored.with(stored.indexOf(old), attribute) : [...stored, attribute], grids);
}

/** Gives an attribute a value, with all that follows from it. */
export function assignAttribute(holder: AttributeHolder, attribute: Attribute, stores: AttributeStores): void {
  changeAxis(holder, attribute, stores);
  putAttribute(holder, attribute, stores.grids);
  takeEffect(holder, attribute);
}

/** Says whether SAVE writes all of the attributes or none. With nothing, it chooses. */
export function setAllOutput(holder: AttributeHolder, output: boolean | undefined, stores: AttributeStores): void {
  const flagged = attributesOf(holder, stores).map((each) =>
    each.name === "orig_file_axname" ? each : { ...each, output },
  );
  storeAttributes(holder, flagged, stores.grids);
}

/** Replaces all of a holder's attributes with those of a model. */
export function copyAttributes(model: AttributeHolder, holder: AttributeHolder, stores: AttributeStores): void {
  const attributes = attributesOf(model, stores);
  storeAttributes(holder, attributes, stores.grids);
  if (holder.kind === "defined") holder.definition.firstAttributes = ["missing_value"];
  for (const attribute of attributes) takeEffect(holder, attribute);
}

/** One that follows from a definition, as its long_name does, cannot go. It stays out of files instead. */
export function removeAttribute(holder: AttributeHolder, old: Attribute, stores: AttributeStores): void {
  const others = storedAttributes(holder).filter(({ name }) => name !== old.name);
  storeAttributes(holder, others, stores.grids);
  if (holder.kind === "defined" && old.name === "units") holder.definition.units = undefined;
  if (holder.kind === "defined" && old.name === "long_name") holder.definition.title = undefined;
  if (attributesOf(holder, stores).some(({ name }) => name === old.name))
    putAttribute(holder, { ...old, output: false }, stores.grids);
}
