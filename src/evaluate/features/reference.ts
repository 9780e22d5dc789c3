// What square brackets do to a variable of a collection, and G= to or from one.
import { areAlike, orderingDirection } from "../../datasets/features/collection.js";
import { FerretError } from "../../diagnostics/errors.js";
import type { Rule } from "../../functions/sampling/brackets.js";
import type { Limits, Region } from "../../grid/region.js";
import type { Target } from "../grid-targets.js";
import type { Brackets } from "../modifiers.js";
import { keyOf, type Plan } from "../plan.js";
import { inContext, type Site } from "../scope.js";
import { type FeaturePlan, featurePlan, hasFeatures, openCollections } from "./feature-plan.js";
import { sampledPlan } from "./sampling.js";
import { selectRows, sharedRows } from "./selection.js";
import { regriddedFeatures } from "./to-axis.js";
import { perFeaturePlan, transformedFeatures } from "./transforms.js";
import { type Place, placeOn, selectFeatures } from "./variables.js";

function isPoint(limits: Limits | undefined): boolean {
  return limits !== undefined && JSON.stringify(limits.lo) === JSON.stringify(limits.hi);
}

/** The collection whose variable G= names. */
export function targetPlace(targets: readonly Target[], { scope }: Site): Place | undefined {
  const [target] = targets;
  if (targets.length !== 1 || target.requested.by === "delta" || target.auxiliary) return undefined;
  const place = placeOn([target.axis(undefined)], scope);
  return target.requested.by === "grid" || place?.tier === place?.dataset.features.observations ? place : undefined;
}

/** Ferret takes the value of the cell that holds each observation. */
function ruleOf({ method }: Target): Rule {
  const code = method?.name.slice(0, 3) ?? "NRS";
  if (code === "NRS" || code === "LIN") return code === "LIN" ? "linear" : "nearest";
  throw new FerretError(`regridding: a field is sampled at features with @NRST or @LIN, not @${method?.name}`);
}

/** A single coordinate or an index in the square brackets picks a part of the field. Other limits pick observations. */
function sampledAt(resolve: (site: Site) => Plan, place: Place, target: Target, brackets: Region, site: Site): Plan {
  const { features: collection } = place.dataset;
  const { region } = site.context;
  const isForField = (d: number): boolean =>
    collection.coordinates.at(d)
      ? isPoint(brackets[d]) || brackets[d]?.by === "index"
      : !collection.tiers.some(({ axis }) => axis.direction === d);
  const source = resolve(inContext(site, { region: region.map((limits, d) => (isForField(d) ? limits : undefined)) }));
  if (hasFeatures(source)) {
    if (areAlike(source.features.dataset.features, collection)) return resolve(site);
    throw new FerretError("regridding: one collection of features cannot be regridded to another");
  }
  const forRows = region.map((limits, d) => (isForField(d) ? undefined : limits));
  return selectFeatures(
    sampledPlan(source, place, ruleOf(target), site.scope),
    place,
    inContext(site, { region: forRows }),
  );
}

/** Nothing if neither the variable nor the grid belongs to a collection. */
export function featureRegridPlan(
  resolve: (site: Site) => Plan,
  targets: readonly Target[],
  brackets: Region,
  site: Site,
): Plan | undefined {
  if (openCollections(site.scope).length === 0) return undefined;
  const place = targetPlace(targets, site);
  if (place) return sampledAt(resolve, place, targets[0], brackets, site);
  const without = (some: readonly Target[]): Site =>
    inContext(site, {
      region: site.context.region.map((limits, d) =>
        some.some(({ dimension }) => dimension === d) ? undefined : limits,
      ),
    });
  const probe = resolve(without(targets));
  if (!hasFeatures(probe)) return undefined;
  const along = orderingDirection(probe.features.dataset.features.type);
  const source = resolve(without(targets.filter(({ dimension }) => dimension === along)));
  return regriddedFeatures(hasFeatures(source) ? source : probe, targets, site);
}

/** Limits on a definition cut it further, even if it has limits of its own. */
function withinBrackets(source: FeaturePlan, brackets: Region, { scope }: Site): FeaturePlan {
  const { dataset, selection } = source.features;
  if (!brackets.some(Boolean)) return source;
  const shared = sharedRows(dataset.features, selection.tier, [
    selection,
    selectRows(dataset, selection.tier, brackets),
  ]);
  return featurePlan({ ...source.features, selection: shared }, scope.monitor, source.about);
}

/** One depth or time gives each feature one value, so that `temp - temp[Z=10]` is as it would be on a grid. */
function atOnePosition(source: FeaturePlan, { region, transforms }: Brackets, { scope }: Site): FeaturePlan {
  const { dataset, all, selection } = source.features;
  const along = orderingDirection(dataset.features.type);
  const isTransformed = transforms.some(({ dimension }) => dimension <= along);
  if (selection.tier !== dataset.features.observations || !isPoint(region[along]) || isTransformed) return source;
  const result = { type: source.type, about: source.about, key: keyOf("first", all.key, selection.key) };
  return perFeaturePlan(source, result, (_feature, selected, values, first) => values[selected[0] - first], scope);
}

export function bracketedFeatures(source: FeaturePlan, brackets: Brackets, isDefined: boolean, site: Site): Plan {
  const { region, transforms, grids } = brackets;
  const limited = isDefined && grids.length === 0 ? withinBrackets(source, region, site) : source;
  const selected = grids.length > 0 ? source : atOnePosition(limited, brackets, site);
  const plan = transformedFeatures(selected, transforms, region, site.scope);
  if (!hasFeatures(plan)) return plan;
  const { tier } = plan.features.selection;
  const namesOne = tier !== plan.features.dataset.features.observations && isPoint(region[tier.axis.direction]);
  return namesOne ? { ...plan, features: { ...plan.features, isFixed: true } } : plan;
}
