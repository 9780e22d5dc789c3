// A result that has a value for each row of one tier of a collection.
//
// A region picks rows by their coordinates, so what it selects is not a box of indices. Such a plan therefore has two
// faces. To the rest of the program it is a plain list of the selected values. In `features` it keeps a plan for every
// row, on which operators and transforms work, and the selection, which they pass on.
import type { Dataset } from "../../datasets/dataset.js";
import { type FeatureCollection, ownersOf, type Tier } from "../../datasets/features/collection.js";
import { rangeOfRows, rowsBetween, slabAlong, valuesAt } from "../../datasets/features/rows.js";
import type { Monitor } from "../../diagnostics/monitor.js";
import { extentOver, type Extents, NO_EXTENTS } from "../../grid/extent.js";
import type { Range } from "../../grid/slab.js";
import { missingValues, type Values } from "../../grid/values.js";
import { readSlab } from "../load.js";
import { keyOf, NOWHERE_WHOLE, type Plan } from "../plan.js";
import type { Scope } from "../scope.js";

export type FeatureDataset = Dataset & { readonly features: FeatureCollection };

/** Some rows of one tier, in order. */
export interface Selection {
  readonly tier: Tier;
  readonly rows: Int32Array;
  /** Equal for equal selections. */
  readonly key: string;
}

export interface FeatureView {
  readonly dataset: FeatureDataset;
  /** The value at every row of the selection's tier. */
  readonly all: Plan;
  readonly selection: Selection;
  /** Square brackets named one feature, so its value stands for any, as in `latitude - latitude[M=1]`. */
  readonly isFixed?: boolean;
}

export type FeaturePlan = Plan & { readonly features: FeatureView };

export function hasFeatures<Subject extends Plan | Dataset>(
  subject: Subject | undefined,
): subject is Subject & { readonly features: NonNullable<Subject["features"]> } {
  return subject?.features !== undefined;
}

export function openCollections({ datasets }: Pick<Scope, "datasets">): FeatureDataset[] {
  return datasets.all.filter(hasFeatures);
}

export function tierExtents({ axis }: Tier, range: Range = { lo: 1, hi: axis.size }): Extents {
  return NO_EXTENTS.with(axis.direction, extentOver(axis, range));
}

/** The values at some rows of a plan that has one for every row of a tier. */
export function readRows(all: Plan, tier: Tier, rows: Int32Array, monitor: Monitor): Values {
  if (rows.length === 0) return missingValues(all.type, 0);
  const range = rangeOfRows(rows);
  return valuesAt(readSlab(all, slabAlong(tier.axis.direction, range), monitor), rows, range.lo - 1);
}

/** Gives each row of an inner tier the value of the row that it belongs to. */
export function spreadTo({ all, dataset, selection }: FeatureView, inner: Tier, monitor: Monitor): Plan {
  const { features: collection } = dataset;
  const [outer, { direction }] = [selection.tier, inner.axis];
  if (outer === inner) return all;
  return {
    extents: tierExtents(inner),
    type: all.type,
    provenance: all.provenance,
    key: keyOf("spread", inner.axis.id, all.key),
    whole: NOWHERE_WHOLE,
    read(slab) {
      const rows = rowsBetween(slab[direction].lo - 1, slab[direction].hi);
      return readRows(all, outer, ownersOf(collection, rows, collection.tiers[inner.level], outer), monitor);
    },
  };
}

/** A run of rows keeps its indices, and scattered ones are numbered afresh. No rows at all make one missing value. */
export function featurePlan(
  features: FeatureView,
  monitor: Monitor,
  provenance = features.all.provenance,
): FeaturePlan {
  const { all, selection } = features;
  const { tier, rows } = selection;
  const run = { lo: rows[0] + 1, hi: rows[rows.length - 1] + 1 };
  if (run.hi - run.lo + 1 === rows.length) return { ...all, provenance, extents: tierExtents(tier, run), features };
  return {
    extents: tierExtents(tier, { lo: 1, hi: Math.max(1, rows.length) }),
    type: all.type,
    provenance,
    key: keyOf("rows", all.key, selection.key),
    whole: all.whole,
    features,
    read(slab) {
      const { lo, hi } = slab[tier.axis.direction];
      return rows.length > 0 ? readRows(all, tier, rows.subarray(lo - 1, hi), monitor) : missingValues(all.type, 1);
    },
  };
}

/** The selected values as a list like any other. */
export function withoutFeatures(plan: Plan): Plan {
  return { ...plan, features: undefined };
}
