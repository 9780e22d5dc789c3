// Finds what `name`, `(name)` or `.` stands for in front of an attribute's name.
import {
  type Coordinate,
  type Dataset,
  type DataVariable,
  DEFAULT_MISSING,
  findVariable,
} from "../datasets/dataset.js";
import { FerretError, invalidCommand, syntaxError } from "../diagnostics/errors.js";
import { didYouMean } from "../diagnostics/suggest.js";
import { type Attribute, findAttribute, textAttribute, isShown } from "../grid/attributes.js";
import type { Axis } from "../grid/axis.js";
import { WORLD_LETTERS, Z } from "../grid/dimensions.js";
import type { Reference } from "../language/syntax.js";
import type { Definition } from "./definitions.js";
import { expressionText } from "./expression-text.js";
import type { Scope } from "./scope.js";
import { meaningOf, unknownVariable } from "./variable.js";

export type AttributeHolder =
  | { readonly kind: "global"; readonly dataset: Dataset }
  | { readonly kind: "file"; readonly dataset: Dataset; readonly variable: DataVariable }
  | { readonly kind: "defined"; readonly definition: Definition }
  | { readonly kind: "coordinate"; readonly dataset: Dataset; readonly coordinate: Coordinate }
  | { readonly kind: "axis"; axis: Axis };

export type HolderName = Pick<Reference, "name" | "quoted" | "ofAxis">;

/** By its name in the file, or by that of its axis, which may have had to take a number. */
function coordinateIn(dataset: Dataset | undefined, name: string): AttributeHolder | undefined {
  const upper = name.toUpperCase();
  const coordinate =
    dataset?.coordinates.find(({ axis }) => axis.name.toUpperCase() === upper) ??
    dataset?.coordinates.find((each) => each.name.toUpperCase() === upper);
  return dataset && coordinate && { kind: "coordinate", dataset, coordinate };
}

function axisHolder(name: string, dataset: Dataset | undefined, { datasets, grids }: Scope): AttributeHolder {
  const [inFile] = [dataset, ...datasets.all].flatMap((each) => coordinateIn(each, name) ?? []);
  const axis = grids.axis(name);
  if (inFile) return inFile;
  // The names of a collection's features may be a coordinate variable in the file, as in `int profile(profile)`.
  const variable = dataset?.features && findVariable(dataset, name);
  if (dataset && variable) return { kind: "file", dataset, variable };
  if (axis) return { kind: "axis", axis };
  throw invalidCommand(`variable, axis, or attribute does not exist (${name})`);
}

export function holderOf(name: HolderName, dataset: Dataset | undefined, scope: Scope): AttributeHolder {
  if (name.ofAxis) return axisHolder(name.name, dataset, scope);
  if (name.name === ".") {
    if (!dataset) throw invalidCommand("no data set is open, so there are no global attributes");
    return { kind: "global", dataset };
  }
  const meaning = meaningOf(name, dataset, scope);
  // Here a file's variable that is named in quotes must match in letter case: 'sst'.units is not that of SST.
  const isOtherCase = name.quoted && meaning?.kind === "file" && meaning.variable.name !== name.name;
  if (meaning && meaning.kind !== "pseudo" && !isOtherCase) return meaning;
  if (coordinateIn(dataset, name.name))
    throw syntaxError("enclose coordinate variable name in parentheses", `For example: (${name.name}).units`);
  throw unknownVariable(name, dataset, scope);
}

function spellingOf({ name, spelling }: Axis): string {
  return spelling?.toUpperCase() === name.toUpperCase() ? spelling : name;
}

/** As it is written in front of the dot and an attribute's name. */
export function holderName(holder: AttributeHolder): string {
  switch (holder.kind) {
    case "global":
      return ".";
    case "file":
      return holder.variable.name;
    case "defined":
      return holder.definition.name;
    case "coordinate":
      return `(${holder.coordinate.name})`;
    case "axis":
      return `(${spellingOf(holder.axis)})`;
  }
}

function text(name: string, value: string | undefined): Attribute[] {
  return value ? [{ name, type: "char", value }] : [];
}

function impliedByDefinition(
  { title, units, missing, expression, attributes }: Definition,
  scope: Pick<Scope, "datasets">,
): Attribute[] {
  return [
    ...text("long_name", title ?? textAttribute(attributes, "long_name") ?? expressionText(expression, scope.datasets)),
    ...text("units", units),
    { name: "missing_value", type: "double", value: [missing ?? DEFAULT_MISSING] },
  ];
}

function impliedByAxis(axis: Axis): Attribute[] {
  const { name, units, spacing, direction, modulo, positiveDown, time } = axis;
  return [
    ...text("units", units),
    ...text("point_spacing", spacing.regular ? "even" : "uneven"),
    ...text("axis", WORLD_LETTERS[direction]),
    ...(modulo === undefined ? [] : [{ name: "modulo", type: "double", value: [modulo] } as const]),
    ...text("bounds", spacing.regular ? undefined : `${name.toUpperCase()}_bnds`),
    ...text("positive", direction === Z ? (positiveDown ? "down" : "up") : undefined),
    ...text("calendar", time?.calendar),
    ...text("time_origin", time?.originText),
  ];
}

/** The attributes that have been read from a file or given by a command. */
export function storedAttributes(holder: AttributeHolder): readonly Attribute[] {
  switch (holder.kind) {
    case "global":
      return holder.dataset.attributes;
    case "file":
      return holder.variable.attributes.filter(isShown);
    case "defined":
      return holder.definition.attributes.filter(isShown);
    case "coordinate":
      return holder.coordinate.attributes;
    case "axis":
      return holder.axis.attributes ?? [];
  }
}

/** After `LET a = 1; DEFINE ATTRIBUTE a.units = "m"`, the units follow the flag. With LET/UNITS they precede it. */
function inOrderGained(all: readonly Attribute[], { firstAttributes, attributes }: Definition): readonly Attribute[] {
  if (!firstAttributes) return all;
  const names = [...firstAttributes, ...attributes.map(({ name }) => name.toLowerCase())];
  const placeOf = ({ name }: Attribute): number => {
    const place = names.indexOf(name.toLowerCase());
    return place < 0 ? names.length : place;
  };
  return all.toSorted((a, b) => placeOf(a) - placeOf(b));
}

/** All attributes, starting with those that follow from a LET or a DEFINE AXIS. */
export function attributesOf(holder: AttributeHolder, scope: Pick<Scope, "datasets">): readonly Attribute[] {
  const stored = storedAttributes(holder);
  if (holder.kind !== "defined" && holder.kind !== "axis") return stored;
  const implied = holder.kind === "axis" ? impliedByAxis(holder.axis) : impliedByDefinition(holder.definition, scope);
  const first = implied.map((attribute) => {
    const same = findAttribute(stored, attribute.name);
    // SET VARIABLE may have changed a definition's title or units since they were stored.
    return holder.kind === "defined" && same ? { ...attribute, output: same.output } : (same ?? attribute);
  });
  const all = [...first, ...stored.filter(({ name }) => !findAttribute(implied, name))];
  return holder.kind === "defined" ? inOrderGained(all, holder.definition) : all;
}

/** By name, or by its place counted from 1. A name in single quotes must match in letter case. */
export function attributeNamed(
  attributes: readonly Attribute[],
  { name, quoted }: { name: string; quoted: boolean },
): Attribute | undefined {
  if (quoted) return attributes.find((attribute) => attribute.name === name);
  return findAttribute(attributes, name) ?? (/^\d+$/.test(name) ? attributes[Number(name) - 1] : undefined);
}

export function unknownAttribute(holder: AttributeHolder, name: string, scope: Pick<Scope, "datasets">): FerretError {
  const owner = holder.kind === "global" ? "dataset" : `variable ${holderName(holder)}`;
  const known = attributesOf(holder, scope).map((attribute) => attribute.name);
  return new FerretError(`attribute undefined or invalid attribute name: ${holderName(holder)}.${name}`, {
    details: [`attribute ${name} not found for ${owner}`, ...didYouMean(name, known)],
  });
}
