// MODE INTERPOLATE, in which one coordinate means the value there.
//
// On points at 179 and 181, `sst[x=180]` is then `sst[x=180@itp]`, and otherwise the cell at 179.
import { lowerEdge, upperEdge } from "../grid/cells.js";
import { DIMENSIONS, WORLD_LETTERS } from "../grid/dimensions.js";
import { wholeAxis } from "../grid/extent.js";
import type { Limits, Region } from "../grid/region.js";
import { overlap } from "../grid/slab.js";
import { ITP } from "../transforms/locating.js";
import type { Plan } from "./plan.js";
import type { Context, Scope } from "./scope.js";
import { type Resolver, withMargins } from "./transform-margins.js";
import { illegalUse, type Requested } from "./transform-requests.js";
import { applyInOrder } from "./transform-steps.js";

/** What MODE INTERPOLATE adds: @ITP wherever these limits name one coordinate that lies between points. */
export function interpolations(source: Plan, limits: Region, written: readonly Requested[]): Requested[] {
  return DIMENSIONS.flatMap((dimension) => {
    const extent = source.extents[dimension];
    if (!extent || extent.collapsed || limits[dimension]?.by !== "world" || extent.world[0] !== extent.world[1])
      return [];
    const other = written.find((request) => request.dimension === dimension)?.transform;
    const { lo, hi } = ITP.needs(extent, extent, 0);
    if (lo === hi || other === ITP) return [];
    if (!other) return [{ transform: ITP, dimension }];
    throw illegalUse(
      "cannot perform interpolation",
      `The ${WORLD_LETTERS[dimension]} axis is already transformed. Define a variable for that, and interpolate it.`,
    );
  });
}

/**
 * In MODE INTERPOLATE, a coordinate between two points stands for both of them when it reaches a reduction.
 * With `let a = temp[x=@ave]` on points at 177.5 and 178.5, `list/x=178 a` is their mean.
 */
export function resolvedForInterpolation(resolver: Resolver, region: Region, points: Region): Plan {
  const source = resolver.resolve(region);
  const wider = region.map((limits, d): Limits | undefined => {
    const extent = source.extents[d];
    if (!extent?.collapsed || points[d]?.by !== "world" || extent.world[0] !== extent.world[1]) return limits;
    const { axis } = extent;
    const both = overlap(ITP.needs(extent, extent, 0), wholeAxis(axis).reach);
    return both && both.lo < both.hi
      ? { by: "world", lo: lowerEdge(axis, both.lo), hi: upperEdge(axis, both.hi) }
      : limits;
  });
  return wider.every((limits, d) => limits === region[d]) ? source : resolver.resolve(wider);
}

/** Resolves a command's expression. In MODE INTERPOLATE it is the whole result that is interpolated, not its parts. */
export function interpolatedPlan(resolver: Resolver, { region, interpolate }: Context, scope: Scope): Plan {
  if (!interpolate) return resolver.resolve(region);
  const source = resolvedForInterpolation(resolver, region, region);
  const requests = source.type === "number" ? interpolations(source, region, []) : [];
  return requests.length > 0 ? applyInOrder(withMargins(source, requests, region, resolver), requests, scope) : source;
}
