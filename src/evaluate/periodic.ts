// Reading a modulo axis one period at a time.
import { type Monitor, SILENT_MONITOR } from "../diagnostics/monitor.js";
import type { Axis } from "../grid/axis.js";
import { cellsPerPeriod, hasVoid } from "../grid/cells.js";
import { type Dimension, DIMENSIONS } from "../grid/dimensions.js";
import type { Extent } from "../grid/extent.js";
import type { Scratch } from "../grid/scratch.js";
import { EVERYWHERE, lengthOf, overlap, type Range, type Slab, withRange } from "../grid/slab.js";
import type { Values, ValueType } from "../grid/values.js";
import { assemble } from "./load.js";
import { keyOf, type Plan, withExtents } from "./plan.js";

/** Makes a slab from its part in each repeat of the cells `first`. What lies between the repeats is missing. */
export function readPeriods(
  type: ValueType,
  axis: Axis,
  dimension: Dimension,
  slab: Slab,
  monitor: Monitor,
  read: (piece: Slab, period: Range) => Values,
  first: Range = { lo: 1, hi: axis.size },
  scratch?: Scratch,
): Values {
  const length = cellsPerPeriod(axis);
  const periodAt = (index: number): Range => {
    const shift = Math.floor((index - first.lo) / length) * length;
    return { lo: first.lo + shift, hi: first.hi + shift };
  };
  const pieces: Slab[] = [];
  for (let index = periodAt(slab[dimension].lo).lo; index <= slab[dimension].hi; index += length) {
    const range = overlap(periodAt(index), slab[dimension]);
    if (range) pieces.push(withRange(slab, dimension, range));
  }
  return assemble(type, slab, pieces, (piece) => read(piece, periodAt(piece[dimension].lo)), monitor, scratch);
}

/** Repeats what a plan can reach on a modulo axis in every other period. Any other plan stays as it is. */
export function repeating(source: Plan, dimension: Dimension, monitor: Monitor = SILENT_MONITOR): Plan {
  const extent = source.extents[dimension] as Extent;
  const { axis, reach } = extent;
  if (!axis.period || reach.hi - reach.lo === Infinity) return source;
  const first = { lo: reach.lo, hi: Math.min(reach.hi, reach.lo + cellsPerPeriod(axis) - 1) };

  function read(slab: Slab, scratch?: Scratch): Values {
    if (reach.lo <= slab[dimension].lo && slab[dimension].hi <= reach.hi) return source.read(slab, scratch);
    // Every full period has the same values.
    let latest: { range: Range; values: Values } | undefined;
    const readPiece = (piece: Slab, period: Range): Values => {
      const shift = reach.lo - period.lo;
      const range = { lo: piece[dimension].lo + shift, hi: piece[dimension].hi + shift };
      if (latest?.range.lo !== range.lo || latest.range.hi !== range.hi) {
        latest = { range, values: source.read(withRange(piece, dimension, range)) };
      }
      return latest.values;
    };
    return readPeriods(source.type, axis, dimension, slab, monitor, readPiece, first, scratch);
  }

  return {
    extents: source.extents.with(dimension, { ...extent, reach: EVERYWHERE, declared: undefined }),
    type: source.type,
    provenance: source.provenance,
    key: keyOf("repeating", dimension, reach.lo, reach.hi, source.key),
    whole: source.whole,
    read,
  };
}

/** A function's result that covers all of a modulo axis wraps, as a file's variable on that axis does. */
export function wrapping(result: Plan, monitor: Monitor): Plan {
  return DIMENSIONS.reduce((plan, dimension): Plan => {
    const extent = plan.extents[dimension];
    if (!extent?.axis.period || extent.collapsed || lengthOf(extent.reach) !== extent.axis.size) return plan;
    const wrapped = repeating(plan, dimension, monitor);
    return withExtents(wrapped, plan.extents.with(dimension, { ...extent, reach: EVERYWHERE }));
  }, result);
}

/** Makes a plan missing in the void of a modulo axis. */
export function withEmptyVoids(plan: Plan, dimension: Dimension, monitor: Monitor): Plan {
  const extent = plan.extents[dimension];
  if (!extent || extent.collapsed || !hasVoid(extent.axis)) return plan;
  const { axis } = extent;
  const isStored = ({ lo, hi }: Range): boolean => lo >= 1 && hi <= axis.size;
  if (isStored(extent.reach)) return plan;
  return {
    ...plan,
    key: keyOf("voids", dimension, plan.key),
    formula: isStored(extent) ? plan.formula : undefined,
    read(slab, scratch) {
      if (isStored(slab[dimension])) return plan.read(slab, scratch);
      return readPeriods(plan.type, axis, dimension, slab, monitor, (piece) => plan.read(piece));
    },
  };
}

/** Whether a selection goes beyond the axis's own cells and the void that follows them. */
export function leavesPeriod({ axis, lo, hi }: Extent): boolean {
  return lo < 1 || hi > cellsPerPeriod(axis);
}
