// SAVE writes a collection as contiguous ragged arrays, with all that it takes to read it as one again.
import type { DataVariable } from "../../datasets/dataset.js";
import { type FeatureCollection, featureKind, type Tier } from "../../datasets/features/collection.js";
import { declaredType } from "../../datasets/features/declaration.js";
import { actualRange } from "../../datasets/features/ranges.js";
import { rowsWithin } from "../../datasets/features/rows.js";
import { type DraftDimension, legalName } from "../../datasets/write/draft.js";
import { invalidCommand, notSupported } from "../../diagnostics/errors.js";
import type { Alignment } from "../../evaluate/features/combine.js";
import { selectRows, sharedRows } from "../../evaluate/features/selection.js";
import { fileVariablePlan } from "../../evaluate/file-variable.js";
import type { Plan } from "../../evaluate/plan.js";
import { type Attribute, findAttribute, textAttribute } from "../../grid/attributes.js";
import { dimensionOfLetter, WORLD_LETTERS } from "../../grid/dimensions.js";
import { contextOf } from "../context.js";
import type { Invocation } from "../invocation.js";
import { addGlobalAttributes, signFile } from "../save/globals.js";
import { type SaveJob, text } from "../save/job.js";
import { storedDimensions } from "./append.js";
import { addColumn, planColumn, type SavedColumn } from "./columns.js";

const GRID_QUALIFIERS = /^(.LIMITS|.CHUNK|EDGES|BOUNDS|NOCOORDS)$/;

/** The attributes that tell how a file holds its features. They are written afresh, and only where they apply. */
const STRUCTURAL = ["cf_role", "sample_dimension", "instance_dimension", "axis", "coordinates"];

/** The rows of each tier that the file is to hold. */
type Kept = readonly Int32Array[];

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
    const title = text("long_name", `Number of Observations for this ${featureKind(type)}`);
    return integerColumn(tier.link?.name ?? "rowSize", outer, counts, [title, text("sample_dimension", tier.name)]);
  }
  const indices = rows.map((row) => rowsWithin(outerRows, 0, tier.owners[row]).length);
  const title = text("long_name", `The ${outer.name} to which this profile belongs`);
  return integerColumn(tier.link?.name ?? "index", tier, indices, [title, text("instance_dimension", outer.name)]);
}

/** The names, counts and coordinates, in Ferret's order. */
function structureOf({ dataset }: Alignment, kept: Kept, job: SaveJob): SavedColumn[] {
  const { features: collection } = dataset;
  const columnOf = (variable: DataVariable, tier: Tier): SavedColumn =>
    planColumn(variable.name, fileVariablePlan(dataset, variable, job.workspace), tier, kept[tier.level], job);
  const named = collection.type === "Point" ? [] : collection.tiers.slice(0, -1);
  const ids = named.map((tier) => {
    const numbers = (): SavedColumn =>
      integerColumn(
        `${tier.name}_id`,
        tier,
        kept[tier.level].map((row) => row + 1),
        [],
      );
    return withAttributes(tier.id ? columnOf(tier.id, tier) : numbers(), [text("cf_role", roleOf(collection, tier))]);
  });
  const links = collection.tiers.slice(1).map((tier) => linkColumn(collection, tier, kept));
  const coordinates = collection.coordinates.flatMap((coordinate) => {
    if (!coordinate) return [];
    const { variable, tier, scale } = coordinate;
    const letter = WORLD_LETTERS[scale.direction];
    const sense = letter === "Z" ? [text("positive", scale.positiveDown ? "down" : "up")] : [];
    const spacing = findAttribute(variable.attributes, "point_spacing") ?? [];
    const column = withAttributes(columnOf(variable, tier), [text("axis", letter), ...sense].concat(spacing));
    return inOrderOf(variable, withOwnRange(column, kept[tier.level].length));
  });
  return [...ids, ...links, ...coordinates];
}

/** `DEFINE ATTRIBUTE depth.axis = "Z"` makes a definition the coordinate of a collection that has none along Z. */
function newCoordinateMarks({ attributes }: SavedColumn, { coordinates }: FeatureCollection): Attribute[] {
  const letter = textAttribute(attributes, "axis") ?? "";
  const direction = dimensionOfLetter(letter)?.dimension;
  return direction === undefined || coordinates.at(direction) ? [] : [text("axis", letter)];
}

/** Each expression stays on its own tier. Its name keeps its letter case, as in Ferret. */
function dataOf(
  plans: readonly Plan[],
  { dataset, operands, selection }: Alignment,
  kept: Kept,
  job: SaveJob,
): SavedColumn[] {
  return plans.map(({ provenance, features }, n) => {
    const tier = dataset.features.tiers[(features?.selection ?? selection).tier.level];
    const all = features ? { ...features.all, provenance } : operands[n];
    const name =
      provenance.kind === "file" || provenance.kind === "defined" ? legalName(provenance.name) : unusedName(n, job);
    const column = planColumn(name, all, tier, kept[tier.level], job);
    return withAttributes(column, provenance.kind === "defined" ? newCoordinateMarks(column, dataset.features) : []);
  });
}

function unusedName(n: number, { draft }: SaveJob): string {
  const numbered = (number: number): string => `E${String(number).padStart(3, "0")}`;
  let first = 1;
  while (draft.variable(numbered(first))) first++;
  return numbered(first + n);
}

/** The rows that go with those of the expressions. The region also cuts the observations of a feature's variable. */
function keptRows({ dataset, selection }: Alignment, call: Invocation, { workspace }: SaveJob): Kept {
  const { features: collection } = dataset;
  const innermost = collection.tiers[collection.tiers.length - 1];
  const inRegion =
    selection.tier === innermost ? [] : [selectRows(dataset, innermost, contextOf(call, workspace).region)];
  const inner = sharedRows(collection, innermost, [selection, ...inRegion]);
  if (inner.rows.length === 0) throw invalidCommand("there is nothing to save: no observation lies in the region");
  return collection.tiers.map((tier) =>
    tier.level > selection.tier.level
      ? sharedRows(collection, tier, [inner]).rows
      : sharedRows(collection, tier, [selection]).rows,
  );
}

function startFile({ dataset }: Alignment, kept: Kept, { draft }: SaveJob): DraftDimension[] {
  const { type, tiers } = dataset.features;
  draft.setAttribute(text("featureType", type));
  if (declaredType(dataset) === "Trajectory" && type !== "Trajectory")
    draft.setAttribute(text("comment", `Written from trajectory file treated as Feature-Type = ${type}`));
  return tiers.map(({ name, level }) => draft.addDimension(name, kept[level].length));
}

/** Ferret starts no new line in the history of a collection. */
function signOnOneLine(job: SaveJob): void {
  signFile(job);
  const history = textAttribute(job.draft.attributes, "history") ?? "";
  job.draft.setAttribute(text("history", history.replace(/\n(?=.*$)/, " ")));
}

export function saveFeatures(plans: readonly Plan[], alignment: Alignment, call: Invocation, job: SaveJob): void {
  const unfit = call.qualifierNames.find((name) => GRID_QUALIFIERS.test(name));
  if (unfit) throw notSupported(`SAVE/${unfit} for a collection of features, which has no grid`);
  const { draft } = job;
  const { features: collection } = alignment.dataset;
  const kept = keptRows(alignment, call, job);
  const structure = structureOf(alignment, kept, job);
  const isStructure = ({ provenance }: Plan, { name }: SavedColumn): boolean =>
    provenance.kind === "file" &&
    provenance.transforms.length === 0 &&
    provenance.dataset === alignment.dataset &&
    structure.some((each) => each.name === name);
  const data = dataOf(plans, alignment, kept, job).filter((column, n) => !isStructure(plans[n], column));
  const names = [...structure, ...data].map(({ name }) => name.toUpperCase());
  const repeated = names.find((name, n) => names.indexOf(name) < n);
  if (repeated)
    throw invalidCommand(`two variables would both be written as ${repeated}`, "LET gives one of them another name.");

  signOnOneLine(job);
  const dimensions = draft.stored
    ? storedDimensions(collection, kept, draft.stored, draft)
    : startFile(alignment, kept, job);
  for (const column of draft.stored ? data : [...structure, ...data])
    addColumn(column, dimensions[column.tier.level], job);
  addGlobalAttributes(plans, job);
}
