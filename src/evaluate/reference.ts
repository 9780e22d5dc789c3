// A variable with its square brackets: the data set, then regridding, then limits, then transforms.
// The steps are drawn at the top of resolve.ts.
import type { Dataset } from "../datasets/dataset.js";
import { FerretError } from "../diagnostics/errors.js";
import { ABSTRACT_AXIS } from "../grid/axis.js";
import { hasVoid } from "../grid/cells.js";
import { type Dimension, DIMENSIONS, WORLD_LETTERS, Z } from "../grid/dimensions.js";
import { NO_REGION, overlayRegion, type Region } from "../grid/region.js";
import type { Reference } from "../language/syntax.js";
import { attributePlan } from "./attribute-reference.js";
import { hasFeatures } from "./features/feature-plan.js";
import { bracketedFeatures, featureRegridPlan, targetPlace } from "./features/reference.js";
import { featurePseudoPlan, placeOn } from "./features/variables.js";
import { type RegridTarget, targetsOf } from "./grid-targets.js";
import { withLayerDepths } from "./layer-depths.js";
import { type Brackets, inTruePosition, readBrackets } from "./modifiers.js";
import { formulaDirections, inheritedRegion } from "./own-limits.js";
import { leavesPeriod, withEmptyVoids } from "./periodic.js";
import { atPlace } from "./place/at-place.js";
import { inheriting } from "./place/position.js";
import {
  asCollectionBrackets,
  comesFirst,
  meansTruePosition,
  noteIndexMeans,
  placeAround,
  reducedOverRows,
  requestOf,
} from "./place/reference.js";
import { placeRegridPlan } from "./place/regrid-reference.js";
import type { PlaceRequest } from "./place/request.js";
import { withStridedPosition } from "./place/strided.js";
import { amended, type Plan } from "./plan.js";
import { type PseudoVariable, pseudoVariablePlan } from "./pseudo-variables.js";
import { regridPlan } from "./regrid.js";
import { type Environment, inContext, withImpliedAxes } from "./scope.js";
import { declare, select, trim, withOwnLimits } from "./select.js";
import type { Resolver } from "./transform-margins.js";
import { transformedPlan } from "./transform.js";
import { meaningOf, unknownVariable, variablePlan } from "./variable.js";

/** A pseudo-variable belongs to a data set when it takes its axis from a variable of the current one. */
function datasetOfTargets({ grids }: Brackets, env: Environment): Dataset | undefined {
  const named = grids.map(({ target }) => target).find((target) => target?.kind === "reference");
  if (!named || named.modifiers.length > 0 || env.scope.grids.axis(named.name) || env.scope.grids.grid(named.name))
    return undefined;
  return env.resolve(named, withImpliedAxes(inContext(env, { region: NO_REGION }), undefined)).provenance.dataset;
}

/** A pseudo-variable is not regridded: G= says which axis it describes. */
function pseudoPlan(
  pseudo: PseudoVariable,
  brackets: Brackets,
  targets: readonly RegridTarget[],
  env: Environment,
): Plan {
  const place = targets.length > 0 ? targetPlace(targets, env) : placeOn(env.impliedAxes ?? [], env.scope);
  if (place) return featurePseudoPlan(pseudo, place.dataset, env);
  const { dimension } = pseudo;
  const implied = env.impliedAxes?.[dimension] ?? env.scope.grids.defaultGrid.axes[dimension] ?? ABSTRACT_AXIS;
  const target = targets.find((each) => each.dimension === dimension);
  const asksForAxis = brackets.grids.some(
    ({ letters }) => letters === "" || letters.includes(WORLD_LETTERS[dimension]),
  );
  if (!target && asksForAxis) {
    throw new FerretError(
      `illegal limits: ${pseudo.name} needs a grid with a ${WORLD_LETTERS[dimension]} axis, and the one given has none`,
    );
  }
  const plan = pseudoVariablePlan(
    pseudo,
    target ? target.axis(target.overridden ? target.overridden.axis(implied) : implied) : implied,
  );
  const selected = select(amended(plan, "dataset", datasetOfTargets(brackets, env)), env.context.region);
  if (target?.requested.by !== "delta") return selected;
  return { ...selected, extents: selected.extents.map((extent) => extent && withOwnLimits(extent)) };
}

/**
 * A definition is missing in the void of a modulo axis. A formula of position that is asked for beyond the axis's own
 * period is simply worked out there: on the longitudes 10:40:10, `let a = x[gx=lon]` has -155 at I=0.
 */
function withVoidsOfDefinition(source: Plan, reference: Reference, env: Environment): Plan {
  return DIMENSIONS.reduce((plan, d) => {
    const extent = plan.extents[d];
    if (!extent || !hasVoid(extent.axis)) return plan;
    return leavesPeriod(extent) && formulaDirections(reference, env)[d]
      ? plan
      : withEmptyVoids(plan, d, env.scope.monitor);
  }, source);
}

function sourcePlan(reference: Reference, brackets: Brackets, outer: Environment, env: Environment): Plan {
  const { dataset } = env.context;
  const changesAxes = brackets.grids.length > 0 || brackets.deltas.length > 0;
  const targets = changesAxes ? targetsOf(brackets, inContext(outer, { dataset })) : [];
  let resolveSource: (at: Environment) => Plan;
  let source: Plan | undefined;
  if (reference.attribute) {
    const plan = attributePlan(reference, reference.attribute.name, env);
    resolveSource = (at) =>
      trim(
        plan,
        at.context.region.map((limits, d) => brackets.region[d] && limits),
      );
  } else {
    const meaning = meaningOf(reference, dataset, env.scope);
    if (!meaning) throw unknownVariable(reference, dataset, env.scope);
    if (meaning.kind === "pseudo") return pseudoPlan(meaning.pseudo, brackets, targets, env);
    resolveSource = (at) => {
      const plan = (source = variablePlan(meaning, brackets.region, at));
      return meaning.kind === "defined" ? inheriting(withVoidsOfDefinition(plan, reference, env), [plan]) : plan;
    };
  }
  if (targets.length === 0) return resolveSource(env);
  const byPosition =
    featureRegridPlan(resolveSource, targets, brackets.region, env) ?? placeRegridPlan(resolveSource, targets, env);
  if (byPosition) return byPosition;
  const formulas = isDefinition(reference, env) ? formulaDirections(reference, env) : undefined;
  // With @ASN the result lies on the target's own axes, and so has its position.
  const plan = inheriting(regridPlan(resolveSource, targets, env, formulas), [source, targets[0].variable]);
  return withStridedPosition(plan, source, targets, env);
}

function isDefinition(reference: Reference, { context, scope }: Environment): boolean {
  return !reference.attribute && meaningOf(reference, context.dataset, scope)?.kind === "defined";
}

/** Brackets in true position replace the limits around them on the variable's own axes. */
function environmentOf(reference: Reference, brackets: Brackets, outer: Environment): Environment {
  const inherited = inheritedRegion(reference, outer);
  const { place } = brackets;
  const isReplaced = (d: number): boolean => !!place?.[d] && (d === Z || inherited[d]?.by === "world");
  return inContext(outer, {
    dataset: brackets.dataset ?? outer.context.dataset,
    region: overlayRegion(
      place ? inherited.map((limits, d) => (isReplaced(d) ? undefined : limits)) : inherited,
      brackets.region,
    ),
    place: placeAround(outer.context, brackets),
  });
}

function withTransforms(
  resolver: Resolver,
  transforms: Brackets["transforms"],
  brackets: Brackets,
  outer: Environment,
  region: Region,
): Plan {
  const around = { ...outer.context, region: overlayRegion(outer.context.region, brackets.region) };
  const plan = transformedPlan(resolver, transforms, brackets.region, around, outer.scope, region);
  return transforms.length > 0 || around.interpolate ? inheriting(plan, [resolver.resolve(region)]) : plan;
}

/** `temp[i=@ddc,lon=180,lat=0,l=@ave]` takes the derivative, then the point, and then the mean in time. */
function atRequest(
  resolver: Resolver,
  request: PlaceRequest,
  brackets: Brackets,
  outer: Environment,
  env: Environment,
): Plan {
  const first = brackets.transforms.filter((transform) => comesFirst(transform, request));
  const last = brackets.transforms.filter((transform) => !first.includes(transform));
  const plain = inContext(outer, { interpolate: false });
  const placed = (region: Region): Plan => {
    const own = brackets.region.map((limits, d) =>
      comesFirst({ dimension: d as Dimension }, request) ? limits : undefined,
    );
    return atPlace(declare(withTransforms(resolver, first, brackets, plain, region), own), request, env.scope);
  };
  const usual = placed(env.context.region);
  const resolve = (region: Region): Plan => (region === env.context.region ? usual : placed(region));
  return withTransforms({ ...resolver, resolve }, last, brackets, outer, env.context.region);
}

function bracketedPlan(reference: Reference, brackets: Brackets, outer: Environment): Plan {
  const env = environmentOf(reference, brackets, outer);
  const source = sourcePlan(reference, brackets, outer, env);
  const isDefined = isDefinition(reference, env);
  const request = requestOf(outer.context, brackets);
  if (hasFeatures(source)) {
    if (!request) return bracketedFeatures(source, brackets, isDefined, env);
    const plain = inContext(outer, { place: undefined });
    const rows = bracketedPlan(reference, asCollectionBrackets(brackets, request, source), plain);
    return reducedOverRows(rows, request, env.scope);
  }
  const resolve = (region: Region): Plan =>
    region === env.context.region ? source : sourcePlan(reference, brackets, outer, inContext(env, { region }));
  const resolver = { resolve, dependsOnRegion: isDefined };
  if (brackets.transforms.length > 0) noteIndexMeans(source, brackets.transforms, env.scope);
  const plan = request
    ? atRequest(resolver, request, brackets, outer, env)
    : withTransforms(resolver, brackets.transforms, brackets, outer, env.context.region);
  const datasetIsNamed =
    brackets.dataset !== undefined ||
    plan.provenance.datasetIsInner ||
    plan.provenance.dataset !== outer.context.dataset;
  return declare(amended(plan, "datasetIsNamed", datasetIsNamed), brackets.region);
}

export function referencePlan(written: Reference, outer: Environment): Plan {
  const reference = withLayerDepths(written, outer);
  const brackets = readBrackets(reference, outer);
  const unlimited = (region: Region): Plan => {
    const plain = { ...brackets, region };
    return sourcePlan(reference, plain, outer, environmentOf(reference, plain, outer));
  };
  const isTrue = meansTruePosition(brackets.region, unlimited, outer.scope);
  return bracketedPlan(reference, isTrue ? inTruePosition(brackets) : brackets, outer);
}
