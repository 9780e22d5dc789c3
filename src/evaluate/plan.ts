import { createHash } from "node:crypto";
import { type Dataset, type DataVariable, DEFAULT_MISSING } from "../datasets/dataset.js";
import type { Axis, TimeEncoding } from "../grid/axis.js";
import type { Dimension } from "../grid/dimensions.js";
import type { Extent, Extents } from "../grid/extent.js";
import type { Scratch } from "../grid/scratch.js";
import type { Slab } from "../grid/slab.js";
import type { Values, ValueType } from "../grid/values.js";
import type { Definition } from "./definitions.js";
import type { FeatureView } from "./features/feature-plan.js";
import type { Formula } from "./formula.js";

/** A transform that was applied to a variable, for labels. */
export interface AppliedTransform {
  readonly dimension: Dimension;
  readonly code: string;
  readonly label: string;
  readonly argument?: number;
}

/** A change of axis that was applied to a variable, for labels. */
export interface AppliedRegridding {
  readonly dimension: Dimension;
  readonly code: string;
  readonly from: Axis;
  readonly to: Axis;
  /** How the user asked for it: with G= and the name of a grid or variable, with GX= and the like, or with a delta. */
  readonly requested: { readonly by: "grid" | "axis" | "delta"; readonly name?: string };
  /** The variable that gave the coordinates, as in GZ(depth)=. */
  readonly auxiliary?: string;
}

/** What a result is, for titles, listings and files. An operator or a function starts this afresh. */
export interface Description {
  readonly kind: "file" | "defined" | "pseudo" | "attribute" | "constant" | "expression";
  /** Empty for an expression. */
  readonly name: string;
  /** As given by the file or the user. Where there is none, it is the text of the expression or definition. */
  readonly title: string;
  readonly units: string;
  readonly missing: number;
  /** Set when the values are times. */
  readonly time?: TimeEncoding;
  readonly dataset?: Dataset;
  /** The data set was asked for with D=, here or in a definition, and is not simply the default one. */
  readonly datasetIsNamed?: boolean;
  /** A definition all of whose variables name their own data sets. */
  readonly datasetIsInner?: boolean;
  readonly variable?: DataVariable;
  readonly definition?: Definition;
  /** Empty unless the result lies on a named grid. */
  readonly gridName: string;
  readonly transforms: readonly AppliedTransform[];
  readonly regriddings: readonly AppliedRegridding[];
  /** What Ferret calls the grid that regridding led to, if it is one that is known already. */
  readonly regriddedTo?: string;
  /** For a climatology, and whatever is made of one: the times that @MOD folded. */
  readonly folded?: readonly Extent[];
}

/**
 * An expression resolved in a context. Its grid and index ranges are known, and no data have been read.
 * Any part of it can then be read, which reads only what that part needs.
 */
export interface Plan {
  readonly extents: Extents;
  readonly type: ValueType;
  readonly about: Description;
  /** Equal for two plans that give equal values at equal indices. Results are cached under it. */
  readonly key: string;
  /** The directions in which reading it piece by piece would repeat work. */
  readonly whole: readonly boolean[];
  /** Set when it is point-by-point arithmetic, so that the arithmetic above it can join the same loop. */
  readonly formula?: Formula;
  /** Set when its values are some rows of a collection of features. */
  readonly features?: FeatureView;
  /**
   * The values over a slab within the extents' reach. The caller does not write to them.
   * They may be put in `scratch`, which a caller offers only if it is done with them before its next read.
   */
  read(slab: Slab, scratch?: Scratch): Values;
}

export const NOWHERE_WHOLE: readonly boolean[] = [false, false, false, false, false, false];
const NOTHING_APPLIED: readonly never[] = [];

// A loop resolves thousands of small expressions. V8 gives the copy that a spread makes a hidden class of its own, and
// dozens of those slow all the code that they pass through. So the commonest copies name every field.

export function describe(kind: Description["kind"], details: Partial<Description> = {}): Description {
  return {
    kind,
    name: details.name ?? "",
    title: details.title ?? "",
    units: details.units ?? "",
    missing: details.missing ?? DEFAULT_MISSING,
    time: details.time,
    dataset: details.dataset,
    datasetIsNamed: details.datasetIsNamed,
    datasetIsInner: details.datasetIsInner,
    variable: details.variable,
    definition: details.definition,
    gridName: details.gridName ?? "",
    transforms: details.transforms ?? NOTHING_APPLIED,
    regriddings: details.regriddings ?? NOTHING_APPLIED,
    regriddedTo: details.regriddedTo,
    folded: details.folded,
  } satisfies Record<keyof Description, unknown>;
}

export function withExtents(plan: Plan, extents: Extents, about = plan.about): Plan {
  const { type, key, whole, formula, features, read } = plan;
  return { extents, type, about, key, whole, formula, features, read } satisfies Record<keyof Plan, unknown>;
}

export function withAbout(plan: Plan, about: Description): Plan {
  return withExtents(plan, plan.extents, about);
}

/** The same plan, with one thing changed in its description. */
export function amended<Key extends keyof Description>(plan: Plan, key: Key, value: Description[Key]): Plan {
  const about: { -readonly [Each in keyof Description]: Description[Each] } = describe(plan.about.kind, plan.about);
  about[key] = value;
  return withAbout(plan, about);
}

/** The data set that labels name. Ferret names none for what is computed only from variables with their own D=. */
export function labelledDataset({ kind, dataset, datasetIsNamed, datasetIsInner }: Description): Dataset | undefined {
  return datasetIsInner || (kind === "expression" && datasetIsNamed) ? undefined : dataset;
}

const LONGEST_KEY = 400;

/** Joins the parts of a plan's key. Long ones are hashed, as definitions that share parts would double at each level. */
export function keyOf(...parts: readonly (string | number | undefined)[]): string {
  const key = `(${parts.join(" ")})`;
  return key.length <= LONGEST_KEY ? key : createHash("sha256").update(key).digest("base64");
}

export function extentsKey(extents: Extents): string {
  let key = "";
  for (const extent of extents)
    key += extent ? `${extent.axis.id}:${extent.lo}:${extent.hi}:${extent.world[0]}:${extent.world[1]},` : ",";
  return key;
}

/** What a plan built on another must add to its key if it reads beyond the other's selection. */
export function reachKey(extents: Extents): string {
  return extents.map((extent) => (extent ? `${extent.reach.lo}:${extent.reach.hi}` : "")).join();
}
