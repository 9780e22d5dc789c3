// Applying a region to a plan. This changes what is selected, and never the values at an index.
//
// With `let a = v[i=2:8]`, where `v` has ten points:
//
//   select    I=2:8 of `v`. All ten points can still be read
//   declare   makes 2:8 all that can be read, as it stands in square brackets
//   trim      cuts `a` to a region around it: 3:4 in `list/i=3:4 a`
//   padded    widens it to a region: 1:3 in `list/i=1:3 a[i=@rsum]`
import { type Monitor, SILENT_MONITOR } from "../diagnostics/monitor.js";
import { cellsPerPeriod } from "../grid/cells.js";
import { type Dimension, DIMENSIONS } from "../grid/dimensions.js";
import { declareExtent, type Extent, extentOver, isFixedPoint, selectWithin, wholeAxis } from "../grid/extent.js";
import { isUnlimited, type Limits, type Region } from "../grid/region.js";
import { lengthOf, overlap, type Range } from "../grid/slab.js";
import type { Node } from "../language/syntax.js";
import { ignoredLimitsNote, outOfRange } from "./limits-errors.js";
import { readPadded } from "./load.js";
import { hasLimitsInBrackets } from "./modifiers.js";
import { repeating } from "./periodic.js";
import { keyOf, type Plan, reachKey, withExtents } from "./plan.js";

function changeExtents(
  plan: Plan,
  region: Region,
  change: (extent: Extent, limits: Limits, dimension: Dimension) => Extent,
): Plan {
  if (isUnlimited(region)) return plan;
  const extents = DIMENSIONS.map((d) => {
    const [extent, limits] = [plan.extents[d], region[d]];
    return extent && limits && !extent.collapsed ? change(extent, limits, d) : extent;
  });
  return withExtents(plan, extents);
}

/** Selects a region of something that has not been limited yet. It is an error if the region misses it. */
export function select(plan: Plan, region: Region): Plan {
  return changeExtents(plan, region, (extent, limits, dimension) => {
    const selected = selectWithin(extent, limits);
    if (selected) return selected;
    throw outOfRange(plan, dimension, extent, limits);
  });
}

/** Whether some cells meet a copy of an extent's reach that lies one or more periods away. */
function meetsOtherPeriod({ axis, reach }: Extent, cells: Range): boolean {
  const period = cellsPerPeriod(axis);
  return cells.lo <= reach.hi - period || cells.hi >= reach.lo + period;
}

/**
 * Limits in square brackets find a limited result in any period of its modulo axis.
 * With `let a = sst[x=340:360]`, `a[x=-15:-5]` has values.
 */
function repeatedFor(plan: Plan, region: Region): Plan {
  let result = plan;
  for (const d of DIMENSIONS) {
    const extent = plan.extents[d];
    const limits = region[d];
    if (!limits || !extent?.declared || !extent.axis.period || isFixedPoint(extent)) continue;
    const wanted = selectWithin(wholeAxis(extent.axis), limits) as Extent;
    if (!meetsOtherPeriod(extent, wanted)) continue;
    const repeated = repeating(result, d);
    if (repeated !== result) result = { ...repeated, extents: repeated.extents.with(d, wanted) };
  }
  return result;
}

/**
 * Cuts a result that square brackets have limited down to the region around it. A single point stays as it is.
 * With a monitor, limits that miss are passed over with a note, as Ferret does for a command's region.
 */
export function trim(plan: Plan, region: Region, monitor?: Monitor): Plan {
  const source = monitor ? plan : repeatedFor(plan, region);
  return changeExtents(source, region, (extent, limits, dimension) => {
    if (!extent.declared || isFixedPoint(extent)) return extent;
    const selected = selectWithin(extent, limits);
    if (selected) return selected;
    if (!monitor) throw outOfRange(plan, dimension, extent, limits);
    monitor.note(ignoredLimitsNote(plan, dimension, limits));
    return extent;
  });
}

/** Widens a limited result to a region that it lies partly in. The new points are missing. */
export function padded(plan: Plan, region: Region, monitor: Monitor): Plan {
  const { extents } = changeExtents(plan, region, (extent, limits) => {
    const { axis, reach, declared } = extent;
    if (!declared || isFixedPoint(extent)) return extent;
    const wanted = selectWithin(wholeAxis(axis), limits);
    const shared = wanted && overlap(wanted, reach);
    if (!shared || lengthOf(shared) === lengthOf(wanted)) return extent;
    const both = { lo: Math.min(reach.lo, wanted.lo), hi: Math.max(reach.hi, wanted.hi) };
    return { ...wanted, reach: both, declared: extentOver(axis, both) };
  });
  if (extents.every((extent, d) => extent === plan.extents[d])) return plan;
  return {
    ...withExtents(plan, extents),
    key: keyOf("padded", reachKey(plan.extents), plan.key),
    formula: undefined,
    read: (slab, scratch) => readPadded(plan, slab, monitor, scratch),
  };
}

/** One point goes with any number of them. */
function lengthsDiffer(operands: readonly Plan[], dimension: number): boolean {
  const lengths = operands.map(({ extents }) => (extents[dimension] ? lengthOf(extents[dimension]) : 1));
  const longest = Math.max(...lengths);
  return lengths.some((length) => length > 1 && length < longest);
}

/**
 * Operands of unequal lengths are cut to the region, unless their limits are written right there. With
 * `let a = v[i=2:8]`, `list/i=3:4 a + v` has two values, where Ferret refuses it.
 */
export function cutToConform(operands: readonly Plan[], nodes: readonly Node[], region: Region): readonly Plan[] {
  if (operands.length < 2 || isUnlimited(region)) return operands;
  const disputed = region.map((limits, d) => (lengthsDiffer(operands, d) ? limits : undefined));
  if (isUnlimited(disputed)) return operands;
  return operands.map((plan, n) => {
    const cutting = disputed.map((limits, d) => (hasLimitsInBrackets(nodes[n], d) ? undefined : limits));
    return trim(plan, cutting, SILENT_MONITOR);
  });
}

/** Fixes the selection wherever square brackets gave limits. */
export function declare(plan: Plan, brackets: Region): Plan {
  return changeExtents(plan, brackets, declareExtent);
}

/** Marks a whole axis as the extent's own limits, as a delta does: a reduction then covers it all, whatever the region. */
export function withOwnLimits(extent: Extent): Extent {
  const { axis, reach, lo, hi } = extent;
  const own = overlap(reach, { lo: 1, hi: axis.size });
  if (!own || lo < own.lo || hi > own.hi) return extent;
  return { ...extent, declared: declareExtent(extentOver(axis, own)) };
}
