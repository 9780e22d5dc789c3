// Resolves a definition again, over just the cells that a regridding reads.
//
// With `let a = v - v[l=@ave]`, the mean in `a[gt=months@ave,l=3:4]` is that of the steps in March and April.
import { sameAxis } from "../grid/axis.js";
import { wrapIndex } from "../grid/cells.js";
import { type Extent, selectWithin, wholeAxis } from "../grid/extent.js";
import type { Limits, Region } from "../grid/region.js";
import { EVERYWHERE, overlap, type Range } from "../grid/slab.js";
import { cellsTouching, cellsUnder } from "../transforms/regrid/geometry.js";
import { LIN, NRST, XACT } from "../transforms/regrid/point-methods.js";
import type { Plan } from "./plan.js";
import { type Change, methodOf, pointMethodOf } from "./regrid-changes.js";
import { type Environment, inContext } from "./scope.js";

export type Resolve = (env: Environment) => Plan;

/** The same cells, starting in the new axis's own period. They may cross its seam only if the source goes round too. */
function inFirstPeriod({ from, to }: Change, range: Range): Range | undefined {
  const lo = wrapIndex(to, range.lo);
  const hi = lo + range.hi - range.lo;
  return hi <= to.size || (from.period && from.modulo === to.modulo) ? { lo, hi } : undefined;
}

/** The source's indices that the selected part of the new axis draws on, where those are not simply all. */
function indicesNeeded(change: Change, source: Extent, limits: Limits | undefined): Range | undefined {
  const whole = wholeAxis(change.to);
  const selected = limits ? selectWithin(whole, limits) : whole;
  const wanted = selected && change.isPeriodic ? inFirstPeriod(change, selected) : selected;
  if (!wanted || change.auxiliary || source.declared) return undefined;
  if (!limits && change.requested.by !== "delta") return undefined;
  const method = methodOf(change);
  if (method.calendars === "by date") return undefined;
  if (method.kind === "integral" || (method.kind === "cell" && method.folds)) return undefined;
  if (method.kind === "cell") return cellsTouching(source.axis, change.to, wanted);
  // @NRST and @XACT look at the points on both sides.
  const chosen = pointMethodOf(change, method === NRST || method === XACT ? LIN : method).method;
  const placeOf = chosen.locator({ source, destination: change.to, byArea: false });
  // Places increase along the axis. An end that has none lies off the source, or between its points.
  const [first, last] = [placeOf(wanted.lo), placeOf(wanted.hi)];
  const under = first && last ? undefined : cellsUnder(source.axis, change.to, wanted);
  const [lo, hi] = [first ? first[0] : under?.lo, last ? last[0] + Math.ceil(last[1]) : under?.hi];
  return lo === undefined || hi === undefined ? undefined : { lo, hi };
}

/**
 * A definition that depends on its region, as `sst - sst[L=@AVE]` does, is worked out over the part that is needed.
 * Gives nothing for any other source.
 */
export function narrowed(
  resolveSource: Resolve,
  source: Plan,
  changes: readonly Change[],
  sourceEnv: Environment,
  region: Region,
): Plan | undefined {
  const limits = [...sourceEnv.context.region];
  for (const change of changes) {
    const extent = source.extents[change.dimension] as Extent;
    const needed = indicesNeeded(change, extent, region[change.dimension]);
    const range = needed && overlap(needed, extent.axis.period ? EVERYWHERE : extent.reach);
    if (range) limits[change.dimension] = { by: "index", ...range };
  }
  if (changes.every(({ dimension }) => !limits[dimension])) return undefined;
  const plan = resolveSource(inContext(sourceEnv, { region: limits }));
  const keepsAxes = changes.every(({ dimension, from }) => {
    const extent = plan.extents[dimension];
    return extent && !extent.collapsed && sameAxis(extent.axis, from);
  });
  return keepsAxes && plan.key !== source.key ? plan : undefined;
}
