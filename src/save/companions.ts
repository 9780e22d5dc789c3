// The variables that go with another, as its coordinates do. Variables that lie in one place share them.
import { createHash } from "node:crypto";
import { charAttribute } from "../datasets/cf/strings.js";
import type { FixedType } from "../datasets/netcdf/stored-types.js";
import { type Patch, variableNamed, wholeBlock } from "../datasets/write/contents.js";
import { type DraftDimension, type DraftVariable, legalName } from "../datasets/write/draft.js";
import { defaultFill, flagOf, storedArray } from "../datasets/write/stored-values.js";
import type { Plan } from "../evaluate/plan.js";
import { type Attribute, findAttribute, textAttribute } from "../grid/attributes.js";
import type { SaveJob } from "./job.js";
import { patchOf, type PlacedBlock } from "./transfer.js";

export type Texts = Readonly<Record<string, string | undefined>>;

/** Values with their dimensions in the file. */
export interface Content {
  /** Equal for equal values. */
  readonly key: string;
  readonly dimensions: readonly DraftDimension[];
  patch(variable: DraftVariable): Patch;
}

export interface Companion {
  /** It gets a number if the file has something else of this name. */
  readonly name: string;
  readonly content: Content;
  readonly texts: Texts;
  readonly type?: FixedType;
  readonly numbers?: readonly Attribute[];
}

/** A stored variable is not the one wanted if it differs in any of these. */
const DEFINING = ["standard_name", "units", "bounds", "node_coordinates", "face_node_connectivity"];
/** Coordinates that were once stored as floats are still the same. */
const TOLERANCE = 1e-6;

/** The values of a plan where a variable lies. Several plans are the corners of its cells, along `corners`. */
export function contentOf(
  plans: readonly Plan[],
  placed: readonly PlacedBlock[],
  job: SaveJob,
  corners?: DraftDimension,
): Content {
  const [first, ...others] = plans;
  const own = placed.filter(({ direction }) => first.extents[direction] && !first.extents[direction].collapsed);
  return {
    key: first.key,
    dimensions: [...own.map(({ dimension }) => dimension).reverse(), ...(corners ? [corners] : [])],
    patch: (variable) => patchOf(first, variable, own, job.monitor, others),
  };
}

export function wholeContent(key: string, dimensions: readonly DraftDimension[], values: Float64Array): Content {
  function patch(variable: DraftVariable): Patch {
    const block = wholeBlock(variable);
    const produce: Patch["produce"] = (put) => put(block, storedArray(variable.type as FixedType, values.slice()));
    return { variable: variable.name, ...block, produce };
  }
  return { key, dimensions, patch };
}

/** Whether the file had the variable before this command. */
export function isStored(name: string, { draft: { stored } }: SaveJob): boolean {
  return stored !== undefined && variableNamed(stored, name) !== undefined;
}

function attributesOf(texts: Texts): Attribute[] {
  return Object.entries(texts).flatMap(([name, value]) => (value ? charAttribute(name, value) : []));
}

/** Sets attributes of a variable that is new to the file. One with no value is taken away. */
export function setTexts(name: string, texts: Texts, { draft }: SaveJob): void {
  const at = draft.variables.findIndex((each) => each.name === name);
  const kept = draft.variables[at].attributes.filter((attribute) => !Object.hasOwn(texts, attribute.name));
  draft.variables[at] = { ...draft.variables[at], attributes: [...kept, ...attributesOf(texts)] };
}

/** How a patch stands to what the file holds: it is all there, it adds to it, or it contradicts it. */
function compared(patch: Patch, { draft: { stored } }: SaveJob): "same" | "more" | "other" {
  const variable = stored && variableNamed(stored, patch.variable);
  const rows = variable?.dimensions[0]?.size ?? 1;
  if (!stored || !variable || patch.start[0] >= rows) return "more";
  const blank = flagOf(variable) ?? defaultFill(variable.type as FixedType);
  let [adds, contradicts] = [patch.start[0] + patch.count[0] > rows, false];
  patch.produce(({ start, count }, values) => {
    if (contradicts || start[0] >= rows) return;
    const within = count.map((length, d) => (d === 0 ? Math.min(length, rows - start[0]) : length));
    const old = stored.read(variable, start, within) as ArrayLike<number>;
    for (let n = 0; n < old.length; n++) {
      const value = Number(values[n]);
      if (Object.is(old[n], value) || Math.abs(old[n] - value) <= TOLERANCE * Math.abs(value)) continue;
      if (old[n] === blank || Number.isNaN(old[n])) adds = true;
      else contradicts = true;
    }
  });
  return contradicts ? "other" : adds ? "more" : "same";
}

function digestOf(patch: Patch): string {
  const hash = createHash("sha256");
  patch.produce((_, { buffer, byteOffset, byteLength }) => hash.update(new Uint8Array(buffer, byteOffset, byteLength)));
  return hash.digest("base64");
}

export function hasShapeOf({ dimensions }: Content, variable: DraftVariable): boolean {
  return (
    dimensions.length === variable.dimensions.length && dimensions.every((each, d) => each === variable.dimensions[d])
  );
}

/** Writes whatever the variable still lacks of the content. False, with nothing written, if it holds other values. */
export function complete(variable: DraftVariable, content: Content, job: SaveJob): boolean {
  const { draft, written } = job;
  const patch = content.patch(variable);
  const blockOf = ({ variable: name, start, count }: Patch): string => [name, ...start, ...count].join();
  const given = written.get(variable.name);
  const twin = draft.patches.find((other) => blockOf(other) === blockOf(patch));
  // Keys differ for equal values that come from two files, or from one that was written a moment ago.
  if (twin) return given === content.key || digestOf(twin) === digestOf(patch);
  const isOpen = given === content.key || isStored(variable.name, job);
  const standing = isOpen ? compared(patch, job) : "other";
  if (standing === "more") {
    draft.patches.push(patch);
    written.set(variable.name, content.key);
  }
  return standing !== "other";
}

/** Puts a companion in the file, unless it is there already, and gives its name. */
export function saveCompanion(
  { name, content, texts, type = "double", numbers = [] }: Companion,
  job: SaveJob,
): string {
  const { draft, options, reservedNames, written } = job;
  const base = legalName(options.upperCase ? name.toUpperCase() : name);
  for (let n = 0; ; n++) {
    const numbered = n === 0 ? base : `${base}${n}`;
    const found = draft.variable(numbered);
    if (!found) {
      if (draft.dimension(numbered) || reservedNames.has(numbered.toUpperCase())) continue;
      const attributes = [...attributesOf(texts), ...numbers];
      draft.patches.push(
        content.patch(draft.addVariable({ name: numbered, type, dimensions: content.dimensions, attributes })),
      );
      written.set(numbered, content.key);
      return numbered;
    }
    const isOld = isStored(found.name, job);
    const isAlike = !isOld || DEFINING.every((each) => textAttribute(found.attributes, each) === texts[each]);
    if (!isAlike || !hasShapeOf(content, found) || !complete(found, content, job)) continue;
    // The user may have saved the coordinate too, with fewer attributes.
    const lacking = Object.entries(texts).filter(([each]) => !findAttribute(found.attributes, each));
    if (!isOld) setTexts(found.name, Object.fromEntries(lacking), job);
    return found.name;
  }
}
