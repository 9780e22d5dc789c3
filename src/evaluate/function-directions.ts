// Where each direction of a function's result comes from, and which part of each argument it needs.
import type { Argument, KnownAxis } from "../functions/declaration.js";
import { ABSTRACT_AXIS } from "../grid/axis.js";
import type { Dimension } from "../grid/dimensions.js";
import { declareExtent, type Extent, extentOver, slabOf, wholeAxis } from "../grid/extent.js";
import { fastestDimension, lengthOf, shapeOf, sizeOf, type Slab } from "../grid/slab.js";
import { conformAlong, type Link, linkedRange } from "./conform.js";
import type { Plan } from "./plan.js";
import type { Scope } from "./scope.js";

/** An argument that the result follows in some direction: in which of its own directions, and how. */
interface Follower {
  readonly argument: number;
  readonly dimension: Dimension;
  readonly link: Link;
  readonly margin: number;
}

/** One direction of a function's result. */
export interface ResultDirection {
  readonly extent?: Extent;
  /** It may be computed in pieces. */
  readonly divisible: boolean;
  readonly followers: readonly Follower[];
}

function inherited(
  axis: KnownAxis & { kind: "along" | "whole" },
  dimension: Dimension,
  plans: readonly Plan[],
  args: readonly Argument[],
  scope: Scope,
): ResultDirection {
  const { extent, links } = conformAlong(
    axis.from.map((n) => plans[n]),
    dimension,
    scope.monitor,
  );
  const margin = axis.kind === "whole" ? (axis.margin?.(args) ?? 0) : 0;
  const followers = axis.from.map((argument, n) => ({ argument, dimension, link: links[n], margin }));
  // A direction that a transform has reduced to one value is not passed on, so Ferret's headings leave it out.
  if (axis.kind === "along" && extent?.collapsed) return { divisible: true, followers };
  if (axis.kind === "along" || !extent) return { extent, divisible: true, followers };
  return { extent: { ...extent, reach: { lo: extent.lo, hi: extent.hi } }, divisible: false, followers };
}

function listed(
  axis: KnownAxis & { kind: "abstract" },
  plans: readonly Plan[],
  args: readonly Argument[],
): ResultDirection {
  const size = axis.size(args);
  const extent = declareExtent(extentOver(ABSTRACT_AXIS, { lo: 1, hi: size }));
  if (axis.inPieces) return { extent, divisible: true, followers: [] };
  const lists = (axis.indexedBy ?? []).map((argument) => ({ argument, slab: slabOf(plans[argument].extents) }));
  const followers = lists.map(({ argument, slab }): Follower => {
    const dimension = fastestDimension(shapeOf(slab));
    return { argument, dimension, link: { offset: slab[dimension].lo - 1 }, margin: 0 };
  });
  const divisible =
    lists.length > 0 &&
    lists.every(({ slab }, n) => sizeOf(slab) === size && lengthOf(slab[followers[n].dimension]) === size);
  return { extent, divisible, followers: divisible ? followers : [] };
}

export function directionOf(
  axis: KnownAxis,
  dimension: Dimension,
  plans: readonly Plan[],
  args: readonly Argument[],
  scope: Scope,
): ResultDirection {
  if (axis.kind === "none") return { divisible: true, followers: [] };
  if (axis.kind === "abstract") return listed(axis, plans, args);
  if (axis.kind === "extent") return { extent: declareExtent(axis.extent), divisible: false, followers: [] };
  if (axis.kind !== "custom") return inherited(axis, dimension, plans, args, scope);
  const custom = axis.axis(args);
  return { extent: custom && declareExtent(wholeAxis(custom)), divisible: false, followers: [] };
}

export function argumentSlab(plan: Plan, argument: number, directions: readonly ResultDirection[], block: Slab): Slab {
  const slab = [...slabOf(plan.extents)];
  directions.forEach(({ followers }, d) => {
    for (const { dimension, link, margin } of followers.filter((follower) => follower.argument === argument)) {
      slab[dimension] = linkedRange(link, { lo: block[d].lo - margin, hi: block[d].hi + margin });
    }
  });
  return slab;
}
