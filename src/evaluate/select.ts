// Applying a region to a plan. This changes what is selected, and never the values at an index.
import { illegalLimits } from "../diagnostics/errors.js";
import { type Monitor, SILENT_MONITOR } from "../diagnostics/monitor.js";
import { MONTH_NAMES } from "../grid/calendar.js";
import { cellsPerPeriod, lowerEdge, upperEdge } from "../grid/cells.js";
import { type Dimension, DIMENSIONS, INDEX_LETTERS, WORLD_LETTERS } from "../grid/dimensions.js";
import { declareExtent, type Extent, extentOver, isFixedPoint, selectWithin, wholeAxis } from "../grid/extent.js";
import { isUnlimited, type Limits, type Position, type Region } from "../grid/region.js";
import { lengthOf, overlap } from "../grid/slab.js";
import { dateAt, isTimeAxis } from "../grid/time.js";
import type { Node } from "../language/syntax.js";
import { readPadded } from "./load.js";
import { hasLimitsInBrackets } from "./modifiers.js";
import { repeating } from "./periodic.js";
import { keyOf, type Plan, reachKey, withExtents } from "./plan.js";
import { titleOrText } from "./provenance.js";

function positionText(position: Position): string {
  if (typeof position === "number") return String(Number(position.toPrecision(7)));
  return `${position.day}-${MONTH_NAMES[position.month - 1]}-${String(position.year).padStart(4, "0")}`;
}

function limitsText(dimension: Dimension, { by, lo, hi }: Limits): string {
  const ends = new Set([positionText(lo), positionText(hi)]);
  return `${(by === "index" ? INDEX_LETTERS : WORLD_LETTERS)[dimension]}=${[...ends].join(":")}`;
}

function outOfRange(plan: Plan, dimension: Dimension, { axis, reach }: Extent, limits: Limits): Error {
  const edges = [lowerEdge(axis, reach.lo), upperEdge(axis, reach.hi)];
  const [lo, hi] = isTimeAxis(axis) && typeof limits.lo !== "number" ? edges.map((edge) => dateAt(axis, edge)) : edges;
  const extremes: Limits = limits.by === "index" ? { by: "index", ...reach } : { by: "world", lo, hi };
  return illegalLimits(
    `${plan.provenance.name.toUpperCase() || "the result"} does not exist at ${limitsText(dimension, limits)}`,
    `Axis extremes are ${limitsText(dimension, extremes)}`,
  );
}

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

/** Limits in square brackets find a limited result in any period of its modulo axis. */
function repeatedFor(plan: Plan, region: Region): Plan {
  return DIMENSIONS.reduce((result, d) => {
    const [extent, limits] = [plan.extents[d], region[d]];
    if (!limits || !extent?.declared || !extent.axis.period || isFixedPoint(extent)) return result;
    const wanted = selectWithin(wholeAxis(extent.axis), limits) as Extent;
    const period = cellsPerPeriod(extent.axis);
    const meetsOtherPeriod = wanted.lo <= extent.reach.hi - period || wanted.hi >= extent.reach.lo + period;
    const repeated = meetsOtherPeriod ? repeating(result, d) : result;
    return repeated === result ? result : { ...repeated, extents: repeated.extents.with(d, wanted) };
  }, plan);
}

/**
 * Cuts a result that square brackets have limited down to the region around it. A single point stays as it is.
 * With a monitor, limits that miss are passed over with a note, as Ferret does for a command's region.
 */
export function trim(plan: Plan, region: Region, monitor?: Monitor): Plan {
  return changeExtents(monitor ? plan : repeatedFor(plan, region), region, (extent, limits, dimension) => {
    if (!extent.declared || isFixedPoint(extent)) return extent;
    const selected = selectWithin(extent, limits);
    if (selected) return selected;
    if (!monitor) throw outOfRange(plan, dimension, extent, limits);
    const letter = (limits.by === "index" ? INDEX_LETTERS : WORLD_LETTERS)[dimension];
    monitor.note(
      `Invalid ${letter} axis limits ignored: ${plan.provenance.name.toUpperCase() || titleOrText(plan.provenance)}`,
    );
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

/**
 * Operands of unequal lengths are cut to the region, unless their limits are written right there. With
 * `let a = v[i=2:8]`, `list/i=3:4 a + v` has two values, where Ferret refuses it.
 */
export function cutToConform(operands: readonly Plan[], nodes: readonly Node[], region: Region): readonly Plan[] {
  if (operands.length < 2 || isUnlimited(region)) return operands;
  const disputed = region.map((limits, d) => {
    const lengths = operands.map(({ extents }) => (extents[d] ? lengthOf(extents[d]) : 1));
    const longest = Math.max(...lengths);
    return lengths.some((length) => length > 1 && length < longest) ? limits : undefined;
  });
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
  return own && lo >= own.lo && hi <= own.hi ? { ...extent, declared: declareExtent(extentOver(axis, own)) } : extent;
}
