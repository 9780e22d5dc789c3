// The qualifiers of SET DATA and CANCEL DATA that concern collections of features.
import type { Dataset } from "../../datasets/dataset.js";
import { FEATURE_TYPES, type FeatureCollection, type Tier } from "../../datasets/features/collection.js";
import type { FeatureRequest } from "../../datasets/features/declaration.js";
import { fileNameOf } from "../../datasets/store.js";
import { invalidCommand } from "../../diagnostics/errors.js";
import { hasFeatures, openCollections } from "../../evaluate/features/feature-plan.js";
import { maskOf, refreshMasks } from "../../evaluate/features/masks.js";
import { resolveNode } from "../../evaluate/resolve.js";
import type { Scope } from "../../evaluate/scope.js";
import { expandAbbreviation } from "../../language/abbreviation.js";
import type { Qualifiers } from "../command.js";
import type { Invocation } from "../invocation.js";
import type { Workspace } from "../workspace.js";

export const FEATURE_QUALIFIERS: Qualifiers = {
  FEATURE: "Read the file as features of this type, such as PROFILE or TIMESERIES. NONE reads plain arrays",
  FMASK: "Use only the features where this variable is neither 0 nor missing",
  SMASK: "The same for the stations or trajectories that profiles belong to",
};

export const UNMASKING_QUALIFIERS: Qualifiers = {
  FMASK: "Only remove the mask on its features",
  SMASK: "Only remove the mask on its stations or trajectories",
};

export function featureRequestOf(call: Invocation): FeatureRequest | undefined {
  const typed = call.value("FEATURE")?.trim();
  if (typed === undefined) return undefined;
  const requests = [...FEATURE_TYPES, "none"] as const;
  const names = requests.map((request) => request.toUpperCase());
  const name = names.includes(typed.toUpperCase()) ? typed.toUpperCase() : expandAbbreviation(typed, names);
  if (name === undefined) throw invalidCommand(`/FEATURE=${typed}`, `The types are ${names.join(", ")}.`);
  return requests[names.indexOf(name)];
}

export function usualFeatureRequest({ modes }: Pick<Workspace, "modes">): FeatureRequest {
  return modes.isSet("DSG") ? "declared" : "none";
}

function tierMaskedBy(name: string, collection: FeatureCollection | undefined): Tier | undefined {
  return name === "FMASK" ? collection?.features : collection?.stations;
}

export function setMasks(dataset: Dataset, call: Invocation, scope: Scope): void {
  for (const name of Object.keys(UNMASKING_QUALIFIERS)) {
    const text = call.value(name);
    if (text === undefined) continue;
    const tier = tierMaskedBy(name, dataset.features);
    if (!tier || !hasFeatures(dataset)) {
      const needed = name === "FMASK" ? "a collection of features" : "profiles that belong to stations or trajectories";
      throw invalidCommand(`/${name} needs ${needed}, which ${fileNameOf(dataset)} is not`);
    }
    const mask = maskOf(text, dataset, tier, { scope, resolve: resolveNode });
    dataset.features.masks = new Map(dataset.features.masks).set(tier, mask);
  }
}

/** With no data set named, those of the default one. */
export function cancelMasks(call: Invocation, { datasets }: Pick<Scope, "datasets">): void {
  const named = call.words.length > 0 ? call.words.map((name) => datasets.require(name)) : [datasets.current];
  for (const dataset of (call.has("ALL") ? datasets.all : named).filter(hasFeatures)) {
    const { features } = dataset;
    const tiers = call.qualifierNames.flatMap((name) =>
      name in UNMASKING_QUALIFIERS ? [tierMaskedBy(name, features)] : [],
    );
    features.masks = new Map([...features.masks].filter(([tier]) => !tiers.includes(tier)));
  }
}

export function refreshAllMasks(scope: Scope): void {
  for (const dataset of openCollections(scope)) refreshMasks(dataset, { scope, resolve: resolveNode });
}
