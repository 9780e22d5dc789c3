// What COLLECT makes, a compilation: one data set of many members, with the sequence of the members as its X axis.
import { FerretError } from "../../diagnostics/errors.js";
import type { Monitor } from "../../diagnostics/monitor.js";
import type { Attribute } from "../../grid/attributes.js";
import { type Axis, makeAxis, regularSpacing } from "../../grid/axis.js";
import { type Dimension, DIMENSIONS, WORLD_LETTERS, X } from "../../grid/dimensions.js";
import type { GridStore } from "../../grid/store.js";
import { typeOf, type Values } from "../../grid/values.js";
import { type Dataset, type DataVariable, DEFAULT_MISSING } from "../dataset.js";
import { type Blend, blend, converterBetween, type Technique } from "./blend.js";
import { withFacts } from "./facts.js";
import { COLLECTED_DIRECTIONS, type CollectedFile, type CollectedQuantity, isPresent } from "./member.js";

/** The format's name as users see it. */
export const COMPILATION_FORMAT = "collection";

export interface CompilationRequest {
  readonly name: string;
  readonly members: readonly CollectedFile[];
  /** The global attributes of each member. */
  readonly attributes: readonly Attribute[][];
  /** The directions for which the user named an axis. */
  readonly given: ReadonlyMap<Dimension, Technique>;
  /** The technique for the others. */
  readonly otherwise: Technique;
}

/** A member's share of one variable. */
interface FileVariable extends CollectedQuantity {
  readonly fileName: string;
}

/** These describe how one file stored the values, or have fields of their own. */
const NOT_CARRIED = [
  "scale_factor",
  "add_offset",
  "missing_value",
  "_FillValue",
  "history",
  "coordinates",
  "actual_range",
  "long_name",
  "units",
];

function directionsOf({ members, given }: CompilationRequest): Dimension[] {
  const longest = (d: Dimension): number =>
    members.reduce((most, { tracks }) => Math.max(most, tracks.get(d)?.values.length ?? 0), 0);
  const long = COLLECTED_DIRECTIONS.filter((d) => longest(d) > 1 || given.has(d));
  return long.length > 0 ? long : COLLECTED_DIRECTIONS.filter((d) => longest(d) > 0).slice(0, 1);
}

/** Each variable's shares, by member. Names match in any letter case. */
function sharesByName(members: readonly CollectedFile[]): (FileVariable | undefined)[][] {
  const byName = new Map<string, (FileVariable | undefined)[]>();
  members.forEach(({ quantities, fileName }, n) => {
    for (const quantity of quantities) {
      const key = quantity.name.toUpperCase();
      if (!byName.has(key)) byName.set(key, Array<undefined>(members.length).fill(undefined));
      (byName.get(key) as (FileVariable | undefined)[])[n] ??= { ...quantity, fileName };
    }
  });
  return [...byName.values()];
}

function hasValues(share: FileVariable | undefined): share is FileVariable {
  return share !== undefined && (share.values as (number | string)[]).some(isPresent);
}

/** Times go onto the first member's scale, and numbers become text where other members have text, as station names do. */
function likeModel(share: FileVariable, model: FileVariable, isText: boolean, monitor: Monitor): Values {
  const { values, name, fileName } = share;
  const along = ({ directions }: FileVariable): string => directions.map((d) => WORLD_LETTERS[d]).join("") || "no axis";
  if (along(share) !== along(model))
    throw new FerretError(
      `cannot collect ${fileName}: ${name} lies along ${along(share)}, but along ${along(model)} in ${model.fileName}`,
    );
  if (Array.isArray(values)) return values;
  if (isText && share.directions.length > 0)
    throw new FerretError(`cannot collect ${fileName}: ${name} holds numbers, but text in another file`);
  if (isText) return Array.from(values, String);
  if (share.time || model.time) return Float64Array.from(values).map(converterBetween(share, model, fileName));
  if (share.units.toUpperCase() !== model.units.toUpperCase() && share.units !== "" && model.units !== "")
    monitor.note(
      `${name} is in "${share.units}" in some files, and in "${model.units}" in ${model.fileName}. It is not converted`,
    );
  return values;
}

function collectVariable(
  shares: readonly (FileVariable | undefined)[],
  sequence: Axis,
  blends: ReadonlyMap<Dimension, Blend>,
  monitor: Monitor,
): DataVariable {
  const filled = shares.filter(hasValues);
  const model = filled[0] ?? shares.find(Boolean);
  const isText = [model, ...filled].some(({ values }) => typeOf(values) === "string");
  const values = shares.map((share) => (hasValues(share) ? likeModel(share, model, isText, monitor) : undefined));
  const own = DIMENSIONS.map((d) => (model.directions.includes(d) ? blends.get(d) : undefined));
  const { name, units, time, source } = model;
  const title = model.title.trim();
  const texts = Object.entries({ long_name: title, units }).filter(([, value]) => value !== "");
  return {
    name,
    title,
    units,
    time,
    missing: DEFAULT_MISSING,
    attributes: [
      ...texts.map(([name, value]): Attribute => ({ name, type: "char", value })),
      ...(source?.attributes ?? []).filter(({ name }) => !NOT_CARRIED.includes(name)),
    ],
    grid: { name: "", axes: own.map((each) => each?.axis).with(X, sequence) },
    type: isText ? "string" : "number",
    storedType: isText ? "string" : "double",
    storage: { kind: "collected", shares: values, indices: own.map((each) => each?.indices) },
  };
}

/** The attributes that every member has, with one value. */
function sharedAttributes([first, ...others]: readonly Attribute[][]): Attribute[] {
  const key = ({ name, value }: Attribute): string => JSON.stringify([name, value]);
  const keys = others.map((attributes) => new Set(attributes.map(key)));
  return first.filter((attribute) => keys.every((each) => each.has(key(attribute))));
}

export function compilationOf(request: CompilationRequest, grids: GridStore, monitor: Monitor): Dataset {
  const { name, given, otherwise, attributes } = request;
  const axisName = (d: Dimension): string => `${name.toUpperCase().replace(/\W/g, "_")}_${WORLD_LETTERS[d]}`;
  const directions = directionsOf(request);
  let members: readonly CollectedFile[] = withFacts(request.members, attributes, directions);
  const blends = new Map<Dimension, Blend>();
  for (const d of directions) {
    const blended = blend(members, d, given.get(d) ?? otherwise, axisName(d), monitor);
    blends.set(d, { ...blended, axis: given.has(d) ? blended.axis : grids.adoptAxis(blended.axis) });
    members = blended.members;
  }
  const spacing = regularSpacing(1, 1, members.length);
  const sequence = grids.adoptAxis(makeAxis({ name: axisName(X), direction: X, spacing }));
  const variables = sharesByName(members).map((shares) => collectVariable(shares, sequence, blends, monitor));
  return {
    location: name,
    format: COMPILATION_FORMAT,
    title: `${members.length} files collected along X`,
    attributes: sharedAttributes(attributes),
    variables: variables.sort((a, b) => b.grid.axes.filter(Boolean).length - a.grid.axes.filter(Boolean).length),
    coordinates: [],
  };
}
