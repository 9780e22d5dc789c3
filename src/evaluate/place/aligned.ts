// Plans that go with another: its mask, its coordinates, and arrays worked out for its grid.
import type { Monitor } from "../../diagnostics/monitor.js";
import { type Extents, slabOf } from "../../grid/extent.js";
import { SINGLE, type Slab } from "../../grid/slab.js";
import { type Numbers, reframe } from "../../grid/values.js";
import { formulaPlan, type Operation } from "../formula.js";
import { NOWHERE_WHOLE, type Plan, withExtents } from "../plan.js";
import { type Provenance, provenanceOf } from "../provenance.js";
import { liesOn } from "./position.js";

const MASKING: Operation = { name: "masked", code: ([value, mask]) => `${mask} > 0.5 ? ${value} : NaN` };

/** A plan over the cells that some extents select, in the directions in which they lie on its axes. */
export function over(plan: Plan, extents: Extents): Plan {
  return withExtents(
    plan,
    plan.extents.map((own, d) => (liesOn(extents[d], own?.axis) ? extents[d] : own)),
  );
}

/** The part of a slab that a plan has directions for. */
export function slabFor({ extents }: Plan, slab: Slab): Slab {
  return slab.map((range, d) => (extents[d] ? range : SINGLE));
}

/** A plan for values that are worked out whole when they are first read. */
export function lazyPlan(
  key: string,
  extents: Extents,
  values: () => Numbers,
  provenance: Provenance = provenanceOf("expression"),
): Plan {
  const read: Plan["read"] = (slab) => reframe(values(), slabOf(extents), slab);
  return { extents, type: "number", provenance, key, whole: NOWHERE_WHOLE, read };
}

/** Missing wherever the mask is not above a half. */
export function masked(plan: Plan, mask: Plan | undefined, monitor: Monitor): Plan {
  if (!mask || plan.type !== "number") return plan;
  const result = formulaPlan(MASKING, [plan, over(mask, plan.extents)], monitor);
  return { ...result, extents: plan.extents, provenance: plan.provenance, positions: plan.positions };
}
