// Point-by-point work on operands of which some belong to a collection.
import { areAlike, type Tier } from "../../datasets/features/collection.js";
import { valuesAt } from "../../datasets/features/rows.js";
import type { Monitor } from "../../diagnostics/monitor.js";
import { E } from "../../grid/dimensions.js";
import { NO_EXTENTS, slabOf } from "../../grid/extent.js";
import { NO_REGION } from "../../grid/region.js";
import { lengthOf, sizeOf } from "../../grid/slab.js";
import type { Values } from "../../grid/values.js";
import { extentsKey, keyOf, NOWHERE_WHOLE, type Plan } from "../plan.js";
import {
  type FeatureDataset,
  featurePlan,
  type FeatureView,
  readRows,
  type Selection,
  spreadTo,
  tierExtents,
  withoutFeatures,
} from "./feature-plan.js";
import { selectRows, sharedRows } from "./selection.js";

/** A single value loses its axes, so that the result lies on the collection's alone. */
function asScalar(plan: Plan): Plan {
  const { type, provenance, key, extents } = plan;
  if (!extents.some(Boolean)) return plan;
  const read: Plan["read"] = () => plan.read(slabOf(extents));
  return { extents: NO_EXTENTS, type, provenance, key: keyOf(key, extentsKey(extents)), whole: NOWHERE_WHOLE, read };
}

/** A plain list along E with one value for each feature serves as a variable of the features. */
function listAsView(plan: Plan, dataset: FeatureDataset): FeatureView | undefined {
  const { features } = dataset.features;
  const extent = plan.extents[E];
  const { size } = features.axis;
  if (extent?.lo !== 1 || lengthOf(extent) !== size || sizeOf(slabOf(plan.extents)) !== size) return undefined;
  const read: Plan["read"] = (slab) => plan.read(slabOf(plan.extents).with(E, slab[E]));
  const all = { ...plan, extents: tierExtents(features), formula: undefined, read };
  return { dataset, all, selection: selectRows(dataset, features, NO_REGION) };
}

/** Plans brought to one tier of one collection, with the rows that they all select. */
export interface Alignment {
  readonly dataset: FeatureDataset;
  readonly selection: Selection;
  /** Each has a value for every row of the tier, or else has no axes. */
  readonly operands: readonly Plan[];
}

/**
 * A feature's value goes with each of its observations. Nothing if no plan belongs to a collection, if one lies on
 * a grid, or if they select different rows altogether.
 */
export function aligned(plans: readonly Plan[], monitor: Monitor): Alignment | undefined {
  const dataset = plans.find(({ features }) => features)?.features?.dataset;
  if (!dataset) return undefined;
  const { features: collection } = dataset;
  const isSingle = (plan: Plan): boolean => sizeOf(slabOf(plan.extents)) === 1;
  const views = plans.map((plan) => plan.features ?? (isSingle(plan) ? undefined : listAsView(plan, dataset)));
  const fits = views.every((view, n) => (view ? areAlike(view.dataset.features, collection) : isSingle(plans[n])));
  if (!fits) return undefined;

  const selections = views.flatMap((view) => view?.selection ?? []);
  const level = Math.max(...selections.map(({ tier }) => tier.level));
  const selection = sharedRows(collection, collection.tiers[level], selections);
  if (selection.rows.length === 0 && selections.every(({ rows }) => rows.length > 0)) return undefined;

  const operands = views.map((view, n) => {
    if (!view) return asScalar(plans[n]);
    const spread = spreadTo(view, view.dataset.features.tiers[level], monitor);
    return { ...spread, provenance: plans[n].provenance, extents: tierExtents(selection.tier) };
  });
  return { dataset, selection, operands };
}

/** Beside a field with the features along E, as regridding makes, a feature's values keep their places on that axis. */
function besideFields(plan: Plan, plans: readonly Plan[]): Plan {
  if (!plan.features) return plan;
  const { all, selection } = plan.features;
  const isField = ({ extents }: Plan): boolean => extents.filter(Boolean).length > 1;
  const extent = plans.filter(isField).find(({ extents }) => extents[E]?.axis === selection.tier.axis)?.extents[E];
  return extent && !extent.collapsed
    ? { ...all, provenance: plan.provenance, extents: tierExtents(selection.tier, extent) }
    : plan;
}

type Build = (plans: readonly Plan[]) => Plan;

/** Builds a point-by-point result. Operands that cannot be aligned are plain lists, which are paired by order. */
export function combined(plans: readonly Plan[], build: Build, monitor: Monitor): Plan {
  if (!plans.some(({ features }) => features)) return build(plans);
  const unfixed = plans.map((plan) => (plan.features?.isFixed ? withoutFeatures(plan) : plan));
  const alignment = aligned(unfixed, monitor);
  if (!alignment) return build(unfixed.map((plan) => besideFields(plan, plans)));
  const { dataset, selection, operands } = alignment;
  return featurePlan(
    { dataset, selection, all: { ...build(operands), extents: tierExtents(selection.tier) } },
    monitor,
  );
}

/** For a function that works point by point on some of its arguments, and sees the others whole. */
export function combinedAmong(
  plans: readonly Plan[],
  isPointwise: (n: number) => boolean,
  build: Build,
  monitor: Monitor,
): Plan {
  const places = [...plans.keys()].filter(isPointwise);
  const inPlace = (operands: readonly Plan[]): Plan[] => plans.map((plan, n) => operands[places.indexOf(n)] ?? plan);
  return combined(
    places.map((n) => plans[n]),
    (operands) => build(inPlace(operands)),
    monitor,
  );
}

/** The values of an aligned operand at some rows. */
export function operandAt(operand: Plan, tier: Tier, rows: Int32Array, monitor: Monitor): Values {
  if (operand.extents.some(Boolean)) return readRows(operand, tier, rows, monitor);
  return valuesAt(operand.read(slabOf(NO_EXTENTS)), new Int32Array(rows.length));
}
