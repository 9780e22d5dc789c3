// Lining up the operands of an operator or a function, direction by direction.
//
// Operands are paired by order, never by coordinate. In `v[l=1:3] - v[l=4:6] + v[l=9]` the result lies
// on L=1:3. The second operand follows it at an offset of 3, and the third is fixed at 9.
import { FerretError } from "../diagnostics/errors.js";
import type { Monitor } from "../diagnostics/monitor.js";
import { ABSTRACT_AXIS, type Axis, sameAxis } from "../grid/axis.js";
import { type Dimension, DIMENSIONS, INDEX_LETTERS, WORLD_LETTERS } from "../grid/dimensions.js";
import { type Extent, type Extents, isFixedPoint, withWholeCells } from "../grid/extent.js";
import { lengthOf, overlap, type Range, type Slab } from "../grid/slab.js";
import type { Plan } from "./plan.js";

/** How an operand's index follows the result's: at a constant distance, or not at all. */
export type Link = { readonly offset: number } | { readonly fixed: number };

/** An operand with its six links to the result. */
export interface Linked {
  readonly plan: Plan;
  readonly links: readonly Link[];
}

export function linkedRange(link: Link, { lo, hi }: Range): Range {
  return "fixed" in link ? { lo: link.fixed, hi: link.fixed } : { lo: lo + link.offset, hi: hi + link.offset };
}

export function linkedSlab(links: readonly Link[], slab: Slab): Slab {
  return links.map((link, d) => linkedRange(link, slab[d]));
}

/** The result lies on the first operand that varies in this direction. */
function leaderOf(extents: readonly Extent[]): Extent {
  return (
    extents.find((extent) => lengthOf(extent) > 1 && !extent.unbounded) ??
    extents.find((extent) => !isFixedPoint(extent)) ??
    extents.find((extent) => !extent.collapsed) ??
    extents[0]
  );
}

function mismatch(dimension: Dimension, plan: Plan, extent: Extent, leader: Extent): FerretError {
  const points = (range: Range): string =>
    `${lengthOf(range)} points (${INDEX_LETTERS[dimension]}=${range.lo}:${range.hi})`;
  return new FerretError(`inconsistent sizes of data regions: ${WORLD_LETTERS[dimension]} axis`, {
    details: [
      `${plan.provenance.name.toUpperCase() || "one part"} has ${points(extent)}`,
      `expression has ${points(leader)}`,
    ],
  });
}

/** Rows of a table, samples and casts are all numbered 1, 2, 3, so there is only one way to pair them. */
function isCounter({ units, spacing }: Axis): boolean {
  return units === "" && spacing.regular && spacing.start === 1 && spacing.step === 1;
}

/** Lines up operands in one direction. One point stands for any number; otherwise the lengths must be equal. */
export function conformAlong(
  plans: readonly Plan[],
  dimension: Dimension,
  monitor: Monitor,
): { extent?: Extent; links: Link[] } {
  const present = plans.map((plan) => plan.extents[dimension]).filter((extent) => extent !== undefined);
  if (present.length === 0) return { links: plans.map(() => ({ fixed: 1 })) };

  const leader = leaderOf(present);
  let { reach, declared } = leader;
  let followsRegion = false;
  const links = plans.map((plan): Link => {
    const extent = plan.extents[dimension];
    if (!extent) return { fixed: 1 };
    if (isFixedPoint(extent) || (lengthOf(extent) === 1 && lengthOf(leader) > 1)) return { fixed: extent.lo };
    if (extent.unbounded && leader.axis === ABSTRACT_AXIS) return { offset: 0 };
    if (lengthOf(extent) !== lengthOf(leader)) throw mismatch(dimension, plan, extent, leader);
    const offset = extent.lo - leader.lo;
    const agrees = sameAxis(extent.axis, leader.axis) || (isCounter(extent.axis) && isCounter(leader.axis));
    const isMeant = extent.pairsInOrder || leader.pairsInOrder;
    if (lengthOf(leader) > 1 && (offset !== 0 || !agrees) && !isMeant) {
      monitor.note(`Ambiguous coordinates on ${WORLD_LETTERS[dimension]} axis: values are paired by their order`);
    }
    reach = overlap(reach, { lo: extent.reach.lo - offset, hi: extent.reach.hi - offset }) ?? leader;
    if (extent.declared) declared ??= { ...leader, reach };
    else followsRegion = true;
    return { offset };
  });
  // An operand that took the region has made the result as long as that, so there is nothing left to cut.
  if (declared && followsRegion) return { extent: { ...withWholeCells(leader), reach, declared: undefined }, links };
  return {
    extent: reach === leader.reach && declared === leader.declared ? leader : { ...leader, reach, declared },
    links,
  };
}

export function conform(plans: readonly Plan[], monitor: Monitor): { extents: Extents; operands: Linked[] } {
  const directions = DIMENSIONS.map((d) => conformAlong(plans, d, monitor));
  return {
    extents: directions.map(({ extent }) => extent),
    operands: plans.map((plan, n) => ({ plan, links: directions.map(({ links }) => links[n]) })),
  };
}

/** The directions that any operand wants read whole, among those in which it follows the result. */
export function wholeOf(operands: readonly Linked[]): boolean[] {
  return DIMENSIONS.map((d) => operands.some(({ plan, links }) => plan.whole[d] && "offset" in links[d]));
}
