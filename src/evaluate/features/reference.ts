// What square brackets do to a variable of a collection, and G= to or from one.
import { areAlike, orderingDirection } from "../../datasets/features/collection.js";
import { FerretError } from "../../diagnostics/errors.js";
import type { Limits, Region } from "../../grid/region.js";
import type { BracketRule } from "../../place/brackets.js";
import type { RegridTarget } from "../grid-targets.js";
import type { Brackets } from "../modifiers.js";
import { keyOf, type Plan } from "../plan.js";
import { type Environment, inContext } from "../scope.js";
import { type FeaturePlan, featurePlan, hasFeatures, openCollections } from "./feature-plan.js";
import { sampledPlan } from "./sampling.js";
import { selectRows, sharedRows } from "./selection.js";
import { regriddedFeatures } from "./to-axis.js";
import { perFeaturePlan, transformedFeatures } from "./transforms.js";
import { type FeatureTier, placeOn, selectFeatures } from "./variables.js";

function isPoint(limits: Limits | undefined): boolean {
  return limits !== undefined && JSON.stringify(limits.lo) === JSON.stringify(limits.hi);
}

/** The collection whose variable G= names. */
export function targetPlace(targets: readonly RegridTarget[], { scope }: Environment): FeatureTier | undefined {
  const [target] = targets;
  if (targets.length !== 1 || target.requested.by === "delta" || target.auxiliary) return undefined;
  const place = placeOn([target.axis(undefined)], scope);
  return target.requested.by === "grid" || place?.tier === place?.dataset.features.observations ? place : undefined;
}

/** Ferret takes the value of the cell that holds each observation. */
function ruleOf({ method }: RegridTarget): BracketRule {
  const code = method?.name.slice(0, 3) ?? "NRS";
  if (code === "NRS" || code === "LIN") return code === "LIN" ? "linear" : "nearest";
  throw new FerretError(`regridding: a field is sampled at features with @NRST or @LIN, not @${method?.name}`);
}

/** A single coordinate or an index in the square brackets picks a part of the field. Other limits pick observations. */
function sampledAt(
  resolve: (env: Environment) => Plan,
  place: FeatureTier,
  target: RegridTarget,
  brackets: Region,
  env: Environment,
): Plan {
  const { features: collection } = place.dataset;
  const { region } = env.context;
  const isForField = (d: number): boolean =>
    collection.coordinates.at(d)
      ? isPoint(brackets[d]) || brackets[d]?.by === "index"
      : !collection.tiers.some(({ axis }) => axis.direction === d);
  const source = resolve(inContext(env, { region: region.map((limits, d) => (isForField(d) ? limits : undefined)) }));
  if (hasFeatures(source)) {
    if (areAlike(source.features.dataset.features, collection)) return resolve(env);
    throw new FerretError("regridding: one collection of features cannot be regridded to another");
  }
  const forRows = region.map((limits, d) => (isForField(d) ? undefined : limits));
  return selectFeatures(
    sampledPlan(source, place, ruleOf(target), env.scope),
    place,
    inContext(env, { region: forRows }),
  );
}

/** Nothing if neither the variable nor the grid belongs to a collection. */
export function featureRegridPlan(
  resolve: (env: Environment) => Plan,
  targets: readonly RegridTarget[],
  brackets: Region,
  env: Environment,
): Plan | undefined {
  if (openCollections(env.scope).length === 0) return undefined;
  const place = targetPlace(targets, env);
  if (place) return sampledAt(resolve, place, targets[0], brackets, env);
  const without = (some: readonly RegridTarget[]): Environment =>
    inContext(env, {
      region: env.context.region.map((limits, d) =>
        some.some(({ dimension }) => dimension === d) ? undefined : limits,
      ),
    });
  const probe = resolve(without(targets));
  if (!hasFeatures(probe)) return undefined;
  const along = orderingDirection(probe.features.dataset.features.type);
  const source = resolve(without(targets.filter(({ dimension }) => dimension === along)));
  return regriddedFeatures(hasFeatures(source) ? source : probe, targets, env);
}

/** Limits on a definition cut it further, even if it has limits of its own. */
function withinBrackets(source: FeaturePlan, brackets: Region, { scope }: Environment): FeaturePlan {
  const { dataset, selection } = source.features;
  if (!brackets.some(Boolean)) return source;
  const shared = sharedRows(dataset.features, selection.tier, [
    selection,
    selectRows(dataset, selection.tier, brackets),
  ]);
  return featurePlan({ ...source.features, selection: shared }, scope.monitor, source.provenance);
}

/** One depth or time gives each feature one value, so that `temp - temp[Z=10]` is as it would be on a grid. */
function atOnePosition(source: FeaturePlan, { region, transforms }: Brackets, { scope }: Environment): FeaturePlan {
  const { dataset, all, selection } = source.features;
  const along = orderingDirection(dataset.features.type);
  const isTransformed = transforms.some(({ dimension }) => dimension <= along);
  if (selection.tier !== dataset.features.observations || !isPoint(region[along]) || isTransformed) return source;
  const result = { type: source.type, provenance: source.provenance, key: keyOf("first", all.key, selection.key) };
  return perFeaturePlan(source, result, (_feature, selected, values, first) => values[selected[0] - first], scope);
}

export function bracketedFeatures(source: FeaturePlan, brackets: Brackets, isDefined: boolean, env: Environment): Plan {
  const { region, transforms, grids } = brackets;
  const limited = isDefined && grids.length === 0 ? withinBrackets(source, region, env) : source;
  const selected = grids.length > 0 ? source : atOnePosition(limited, brackets, env);
  const plan = transformedFeatures(selected, transforms, region, env.scope);
  if (!hasFeatures(plan)) return plan;
  const { tier } = plan.features.selection;
  const namesOne = tier !== plan.features.dataset.features.observations && isPoint(region[tier.axis.direction]);
  return namesOne ? { ...plan, features: { ...plan.features, isFixed: true } } : plan;
}
