// What LIST writes, before any layout: variables lined up on one region, and the order in which to go through it.
import type { Monitor } from "../../diagnostics/monitor.js";
import { conform, type Linked, linkedSlab } from "../../evaluate/conform.js";
import { checkBounded, readSlab } from "../../evaluate/load.js";
import type { Plan } from "../../evaluate/plan.js";
import { sameAxis } from "../../grid/axis.js";
import { type Dimension, DIMENSIONS, X, Y } from "../../grid/dimensions.js";
import { type Extents, slabOf } from "../../grid/extent.js";
import { lengthOf, shapeOf, type Slab, stridesOf } from "../../grid/slab.js";
import type { Values } from "../../grid/values.js";
import type { Wording } from "../grid-changing.js";

export interface Listing {
  readonly extents: Extents;
  readonly variables: readonly Linked[];
  /** All six directions, fastest first. In a table of one variable, the first runs across and the second down. */
  readonly order: readonly Dimension[];
  /** The directions in which the variables lie on different cells, so that a row has no one coordinate. */
  readonly ambiguous: readonly Dimension[];
  /** One for each of several variables. */
  readonly wordings?: readonly Wording[];
}

/** A variable's values over part of a listing. */
export interface ListedColumn {
  readonly plan: Plan;
  readonly values: Values;
  /** The value at six indices of the listing. */
  at(position: readonly number[]): number | string;
}

export function varyingDimensions({ extents, order }: Pick<Listing, "extents" | "order">): Dimension[] {
  return order.filter((d) => extents[d] && lengthOf(extents[d]) > 1);
}

/** The directions in which the first variable varies come first. If it is alone and has only one, that runs down. */
function defaultOrder([{ extents }, ...others]: readonly Plan[]): Dimension[] {
  const varying = varyingDimensions({ extents, order: DIMENSIONS });
  return others.length === 0 && varying.length === 1 ? [varying[0] === X ? Y : X, ...varying] : varying;
}

function isAmbiguous(plans: readonly Plan[], dimension: Dimension): boolean {
  const [first, ...others] = plans
    .flatMap(({ extents }) => extents[dimension] ?? [])
    .filter((extent) => lengthOf(extent) > 1);
  return others.some(({ axis, lo }) => lo !== first.lo || axis.name !== first.axis.name || !sameAxis(axis, first.axis));
}

/** `requested` is what /ORDER names. */
export function makeListing(plans: readonly Plan[], requested: readonly Dimension[], monitor: Monitor): Listing {
  const { extents, operands } = conform(plans, monitor);
  checkBounded(extents);
  const first = requested.length > 0 ? requested : defaultOrder(plans);
  return {
    extents,
    variables: operands,
    order: [...new Set([...first, ...DIMENSIONS])],
    ambiguous: DIMENSIONS.filter((d) => isAmbiguous(plans, d)),
  };
}

export function readColumns({ variables, extents }: Listing, monitor: Monitor, slab = slabOf(extents)): ListedColumn[] {
  return variables.map(({ plan, links }) => {
    const part = linkedSlab(links, slab);
    const values = readSlab(plan, part, monitor);
    const strides = stridesOf(shapeOf(part));
    const moving = DIMENSIONS.filter((d) => strides[d] > 0);
    const at = (position: readonly number[]): number | string => {
      let offset = 0;
      for (const d of moving) offset += (position[d] - slab[d].lo) * strides[d];
      return values[offset];
    };
    return { plan, values, at };
  });
}

/** A place in a listing. `position` is reused from one step to the next. */
export interface ListedStep {
  readonly position: number[];
  /** How many of the walk's directions, fastest first, have a new index. */
  readonly changed: number;
}

/** Goes through a slab along some directions, the first fastest. `backwards` is one to run from high to low. */
export function* walk(slab: Slab, along: readonly Dimension[], backwards?: Dimension): Generator<ListedStep> {
  const first = slab.map(({ lo, hi }, d) => (d === backwards ? hi : lo));
  const last = slab.map(({ lo, hi }, d) => (d === backwards ? lo : hi));
  const position = [...first];
  for (let changed = along.length; ;) {
    yield { position, changed };
    let level = 0;
    for (; level < along.length && position[along[level]] === last[along[level]]; level++) {
      position[along[level]] = first[along[level]];
    }
    if (level === along.length) return;
    position[along[level]] += along[level] === backwards ? -1 : 1;
    changed = level + 1;
  }
}
