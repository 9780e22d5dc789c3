// Resolves a definition again, over the wider region that a transform reads.
//
// With `let a = v - v[i=@ave]`, `a[i=3:5@sbx]` reads points 2 to 6, so the mean is that of 2 to 6.
import { lowerEdge, upperEdge } from "../grid/cells.js";
import { type Extent, wholeAxis } from "../grid/extent.js";
import type { Limits, Region } from "../grid/region.js";
import { overlap, type Range } from "../grid/slab.js";
import type { Plan } from "./plan.js";
import { collapses, type Requested } from "./transform-requests.js";

/** Resolves the variable that is being transformed, in some region. */
export interface Resolver {
  resolve(region: Region): Plan;
  /** Its values may depend on the region, as a definition's can and a file variable's cannot. */
  readonly dependsOnRegion: boolean;
}

function rangeNeeded({ transform, argument = 0 }: Requested, extent: Extent): Range {
  if (transform.kind === "line") return transform.needs(extent, extent, argument);
  const steps = transform.kind === "shift" ? Math.trunc(argument) : 0;
  return { lo: extent.lo + steps, hi: extent.hi + steps };
}

/** The limits that a transform reads its source in, where they are not the region's. One that keeps its axis takes whole cells. */
function widerLimits(request: Requested, extent: Extent, { by }: Limits): Limits | undefined {
  const { axis } = extent;
  const needed = rangeNeeded(request, extent);
  const range = overlap(needed, wholeAxis(axis).reach);
  if (!range || extent.collapsed) return undefined;
  const hasSameCells = range.lo === extent.lo && range.hi === extent.hi;
  if (hasSameCells && (by === "index" || collapses(request.transform))) return undefined;
  return by === "index" ? { by, ...range } : { by, lo: lowerEdge(axis, range.lo), hi: upperEdge(axis, range.hi) };
}

/** A definition that depends on its region, as a running sum or an anomaly does, is worked out over all that a smoother reads. */
export function withMargins(source: Plan, requests: readonly Requested[], region: Region, resolver: Resolver): Plan {
  if (!resolver.dependsOnRegion) return source;
  const wider = [...region];
  for (const request of requests) {
    const [extent, limits] = [source.extents[request.dimension], region[request.dimension]];
    // Limits of the definition's own would stop a wider region too, unless they recur in the next period.
    const isFixed = extent?.declared && !extent.axis.period;
    if (extent && limits && !isFixed) wider[request.dimension] = widerLimits(request, extent, limits) ?? limits;
  }
  if (wider.every((limits, d) => limits === region[d])) return source;
  const plan = resolver.resolve(wider);
  const extents = source.extents.map((extent, d) => {
    const reach = plan.extents[d]?.reach;
    return extent && reach && wider[d] !== region[d] ? { ...extent, reach } : plan.extents[d];
  });
  return { ...plan, extents };
}
