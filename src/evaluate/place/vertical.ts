// The depths of a plan's values: those that its file gives, or those of its Z axis.
import { type Axis, isDepth } from "../../grid/axis.js";
import { coordinatesOf, edgesOf } from "../../grid/cells.js";
import { DIMENSIONS, Z } from "../../grid/dimensions.js";
import { type Extent, extentOver, type Extents, NO_EXTENTS } from "../../grid/extent.js";
import { lengthOf, SINGLE } from "../../grid/slab.js";
import { unitNamed } from "../../grid/units.js";
import { depthOfPressure, halfwayEdges } from "../../place/columns.js";
import { scalarPlan } from "../constants.js";
import { extentsKey, keyOf, type Plan } from "../plan.js";
import type { Scope } from "../scope.js";
import { lookUp } from "../transform-requests.js";
import { applyInOrder } from "../transform-steps.js";
import { lazyPlan, over } from "./aligned.js";
import { columnPlan } from "./column-plan.js";
import { liesOn, type Vertical } from "./position.js";

/** Where a pressure in decibars has no latitude. The depth is then within 0.3% anywhere. */
const MIDDLE_LATITUDE = 45;

/** How values in some units become depths. A pressure of the air stays as it is. Nothing if they cannot. */
export function depthScale(
  units: string,
  isDown: boolean,
): { units: string; toDepth: (value: number) => number } | undefined {
  const unit = /^pa(scals?)?$/i.test(units) ? { quantity: "pressure", symbol: "Pa", size: 1 } : unitNamed(units);
  if (unit?.symbol === "dbar") return { units: "m", toDepth: (pressure) => depthOfPressure(pressure, MIDDLE_LATITUDE) };
  if (unit?.quantity === "pressure") return { units, toDepth: (pressure) => pressure };
  if (unit ? unit.quantity !== "length" : !(isDown && units.trim() === "")) return undefined;
  const factor = (isDown ? 1 : -1) * (unit?.size ?? 1);
  return { units: "m", toDepth: (value) => factor * value };
}

/** The depths of a Z axis, in all its cells. */
export function axisVertical(axis: Axis): Vertical | undefined {
  const scale = depthScale(axis.units, isDepth({ ...axis, direction: Z }));
  if (!scale) return undefined;
  const extents = NO_EXTENTS.with(Z, extentOver(axis, { lo: 1, hi: axis.size }));
  const plan = (name: string, values: () => Float64Array): Plan =>
    lazyPlan(keyOf(name, extentsKey(extents)), extents, values);
  const side = (pick: (a: number, b: number) => number): Float64Array => {
    const edges = edgesOf(axis).map(scale.toDepth);
    const depths = coordinatesOf(axis).map(scale.toDepth);
    // A top layer centred on the surface is half a layer.
    return depths.map((depth, k) => Math.max(pick(edges[k], edges[k + 1]), depth >= 0 ? 0 : -Infinity));
  };
  return {
    isAxis: true,
    units: scale.units,
    depth: plan("depths", () => coordinatesOf(axis).map(scale.toDepth)),
    layers: { top: plan("tops", () => side(Math.min)), bottom: plan("bottoms", () => side(Math.max)) },
  };
}

/** Layers that meet halfway between their depths, and end at the surface and the floor if those are known. */
export function halfwayLayers(
  depth: Plan,
  surface: Plan | undefined,
  floor: Plan | undefined,
  scope: Scope,
): Vertical["layers"] {
  const edge = (side: "top" | "bottom", end: Plan = scalarPlan(NaN)): Plan =>
    columnPlan(
      side,
      [depth, end],
      depth.extents[Z] as Extent,
      ([depths, [outer]], edges) => halfwayEdges(depths, side, outer, edges),
      scope,
    );
  return { top: edge("top", surface), bottom: edge("bottom", floor) };
}

/** The same position, with each of its plans changed. */
export function mappedVertical(vertical: Vertical, change: (plan: Plan) => Plan): Vertical {
  const { depth, layers, floor } = vertical;
  return {
    ...vertical,
    depth: change(depth),
    layers: layers && { top: change(layers.top), bottom: change(layers.bottom) },
    floor: floor && change(floor),
  };
}

/** Whether depths can go with some extents. Those may have been reduced in any direction but Z, or regridded in time. */
function suits({ depth }: Vertical, extents: Extents): boolean {
  return depth.extents.every(
    (own, d) => !own || d > Z || liesOn(extents[d], own.axis) || (d < Z && extents[d]?.axis.id === own.axis.id),
  );
}

/** Where the values have been reduced or regridded, as `temp[l=@ave]` has, they lie at the mean depth. */
function averagedAs(plan: Plan, extents: Extents, scope: Scope): Plan {
  const others = DIMENSIONS.filter(
    (d) => plan.extents[d] && !plan.extents[d].collapsed && !liesOn(extents[d], plan.extents[d].axis),
  );
  const part = over(plan, extents);
  if (others.length === 0) return part;
  const limited = part.extents.map((own, d) => {
    const { axis, collapsed } = extents[d] ?? {};
    return own && collapsed && axis?.id === own.axis.id && !own.collapsed ? extentOver(own.axis, collapsed) : own;
  });
  const mean = applyInOrder(
    { ...part, extents: limited },
    others.map((dimension) => lookUp({ name: "AVE", dimension })),
    scope,
  );
  const isGone = (d: number): boolean => others.some((other) => other === d);
  return {
    ...mean,
    extents: mean.extents.map((extent, d) => (isGone(d) ? undefined : extent)),
    read: (slab) => mean.read(slab.map((range, d) => (isGone(d) ? (mean.extents[d] ?? SINGLE) : range))),
    formula: undefined,
  };
}

/** The depths that a plan's file or its making gives it, over the plan's own cells. */
export function ownVertical({ positions, extents }: Plan, scope: Scope): Vertical | undefined {
  for (const position of positions ?? []) {
    const vertical = position.vertical();
    if (vertical && suits(vertical, extents))
      return mappedVertical(vertical, (plan) => averagedAs(plan, extents, scope));
  }
  return undefined;
}

export function verticalOf(plan: Plan, scope: Scope): Vertical | undefined {
  const levels = plan.extents[Z];
  const own = ownVertical(plan, scope);
  if (own || !levels || levels.collapsed || lengthOf(levels) > levels.axis.size) return own;
  const ofAxis = axisVertical(levels.axis);
  return ofAxis && mappedVertical(ofAxis, (each) => over(each, plan.extents));
}
