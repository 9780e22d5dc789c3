// The variables of a collection within a region.
import { type FeatureCollection, type Tier, tierOf, tierOn } from "../../datasets/features/collection.js";
import { illegalLimits } from "../../diagnostics/errors.js";
import type { Axes, Axis } from "../../grid/axis.js";
import { INDEX_LETTERS, T, WORLD_LETTERS } from "../../grid/dimensions.js";
import { fileVariablePlan } from "../file-variable.js";
import type { Plan } from "../plan.js";
import { provenanceOf } from "../provenance.js";
import { type PseudoVariable, pseudoVariablePlan } from "../pseudo-variables.js";
import type { Environment, Scope } from "../scope.js";
import { type FeatureDataset, type FeaturePlan, featurePlan, hasFeatures, openCollections } from "./feature-plan.js";
import { refreshMasks } from "./masks.js";
import { selectRows } from "./selection.js";

/** One tier of an open collection. */
export interface FeatureTier {
  readonly dataset: FeatureDataset;
  readonly tier: Tier;
}

/** Nothing unless all the axes are a collection's. */
export function placeOn(axes: Axes, scope: Scope): FeatureTier | undefined {
  const present = axes.filter((axis) => axis !== undefined);
  const places = openCollections(scope).flatMap((dataset) =>
    present.flatMap((axis) => tierOn(dataset.features, axis) ?? []).map((tier) => ({ dataset, tier })),
  );
  return places.length === present.length ? places.at(0) : undefined;
}

/** Selects the context's region of a plan that has a value for every row. */
export function selectFeatures(all: Plan, { dataset, tier }: FeatureTier, env: Environment): FeaturePlan {
  refreshMasks(dataset, env);
  return featurePlan({ dataset, all, selection: selectRows(dataset, tier, env.context.region) }, env.scope.monitor);
}

/** Nothing unless the plan is that of a whole variable of a collection. */
export function featureVariablePlan(whole: Plan, env: Environment): FeaturePlan | undefined {
  const { dataset, variable } = whole.provenance;
  if (!hasFeatures(dataset) || !variable) return undefined;
  const tier = tierOf(dataset.features, variable);
  return tier && selectFeatures(whole, { dataset, tier }, env);
}

/** I to L count the rows that have their coordinate. For profiles, K is 1, 2, 3 within each, and I is its number. */
function countingPlan(pseudo: PseudoVariable, tier: Tier, { observations, starts }: FeatureCollection): Plan {
  const valueAt = (_axis: Axis, index: number): number =>
    tier === observations ? index - starts[tier.owners[index - 1]] : index;
  return pseudoVariablePlan({ name: pseudo.name, dimension: tier.axis.direction, valueAt }, tier.axis);
}

/** Beside a collection's variables, X, Y, Z and T are its coordinates, and M and N count its features and stations. */
export function featurePseudoPlan(pseudo: PseudoVariable, dataset: FeatureDataset, env: Environment): FeaturePlan {
  const { name, dimension } = pseudo;
  const { coordinates, features, stations } = dataset.features;
  const coordinate = name === WORLD_LETTERS[dimension] ? coordinates.at(dimension) : undefined;
  if (coordinate) {
    const all = fileVariablePlan(dataset, coordinate.variable, env.scope);
    const provenance = provenanceOf("expression", { title: name, dataset });
    return selectFeatures({ ...all, provenance }, { dataset, tier: coordinate.tier }, env);
  }
  if (name === INDEX_LETTERS[dimension] && dimension <= T) {
    const tier = coordinates.at(dimension)?.tier ?? features;
    return selectFeatures(countingPlan(pseudo, tier, dataset.features), { dataset, tier }, env);
  }
  const tier = [features, stations].find((each) => each?.axis.direction === dimension);
  if (!tier || (name !== WORLD_LETTERS[dimension] && name !== INDEX_LETTERS[dimension]))
    throw illegalLimits(`${name} has no meaning for this collection of features`);
  return selectFeatures(pseudoVariablePlan(pseudo, tier.axis), { dataset, tier }, env);
}
