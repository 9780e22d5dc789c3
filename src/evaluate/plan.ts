import { createHash } from "node:crypto";
import type { Extents } from "../grid/extent.js";
import type { Scratch } from "../grid/scratch.js";
import type { Slab } from "../grid/slab.js";
import type { Values, ValueType } from "../grid/values.js";
import type { FeatureView } from "./features/feature-plan.js";
import type { Formula } from "./formula.js";
import type { PlanPosition } from "./place/position.js";
import { type Provenance, provenanceOf } from "./provenance.js";

/**
 * An expression resolved in a context. Its grid and index ranges are known, and no data have been read.
 * Any part of it can then be read, which reads only what that part needs. Computing uses every field but `provenance`.
 */
export interface Plan {
  readonly extents: Extents;
  readonly type: ValueType;
  readonly provenance: Provenance;
  /** Equal for two plans that give equal values at equal indices. Results are cached under it. */
  readonly key: string;
  /** The directions in which reading it piece by piece would repeat work. */
  readonly whole: readonly boolean[];
  /** Set when it is point-by-point arithmetic, so that the arithmetic above it can join the same loop. */
  readonly formula?: Formula;
  /** Set when its values are some rows of a collection of features. */
  readonly features?: FeatureView;
  /** Where its values may be on the Earth. place/position.ts chooses among them. */
  readonly positions?: readonly PlanPosition[];
  /**
   * The values over a slab within the extents' reach. The caller does not write to them.
   * They may be put in `scratch`, which a caller offers only if it is done with them before its next read.
   */
  read(slab: Slab, scratch?: Scratch): Values;
  /** Takes the slabs that are about to be read, in their order, so that a source can fetch ahead. It is only a hint. */
  readonly expect?: (slabs: readonly Slab[]) => void;
}

export const NOWHERE_WHOLE: readonly boolean[] = [false, false, false, false, false, false];

// This copy names every field, for the reason given in provenance.ts.
export function withExtents(
  plan: Plan,
  extents: Extents,
  provenance = plan.provenance,
  positions = plan.positions,
): Plan {
  const { type, key, whole, formula, features, read, expect } = plan;
  return { extents, type, provenance, key, whole, formula, features, positions, read, expect } satisfies Record<
    keyof Plan,
    unknown
  >;
}

export function withPositions(plan: Plan, positions: Plan["positions"]): Plan {
  return withExtents(plan, plan.extents, plan.provenance, positions);
}

export function withProvenance(plan: Plan, provenance: Provenance): Plan {
  return withExtents(plan, plan.extents, provenance);
}

/** The same plan, with one thing changed in its description. */
export function amended<Key extends keyof Provenance>(plan: Plan, key: Key, value: Provenance[Key]): Plan {
  const provenance: { -readonly [Each in keyof Provenance]: Provenance[Each] } = provenanceOf(
    plan.provenance.kind,
    plan.provenance,
  );
  provenance[key] = value;
  return withProvenance(plan, provenance);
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
