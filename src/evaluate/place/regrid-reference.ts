// Decides whether G= means true position, and if so regrids by it.
//
// It does when the source or the target has a position that its axes do not give, and both have one. `tos[g=coarse]`
// and `sst[g=tos]` do. `tos[g=other@asn]`, `tos[gx=axis]` and `temp[gz=axis]` stay on the variable's own axes.
import { FerretError } from "../../diagnostics/errors.js";
import { regularSpacing } from "../../grid/axis.js";
import { type Dimension, X, Y, Z } from "../../grid/dimensions.js";
import { NO_REGION } from "../../grid/region.js";
import type { Reference } from "../../language/syntax.js";
import { hasFeatures } from "../features/feature-plan.js";
import type { RegridTarget } from "../grid-targets.js";
import type { Plan } from "../plan.js";
import { regridPlan } from "../regrid.js";
import { type Environment, inContext, withImpliedAxes } from "../scope.js";
import { select } from "../select.js";
import { over } from "./aligned.js";
import { horizontalOfCoordinates } from "./file-horizontal.js";
import { directionsOf, type Horizontal, horizontalOf, inheriting, ownHorizontal } from "./position.js";
import { horizontalOfAxes, regriddedHorizontally, regriddedVertically } from "./regrid.js";
import { placeAxis } from "./request.js";
import { hasLayers } from "./vertical-move.js";
import { axisVertical, mappedVertical, ownVertical, verticalOf } from "./vertical.js";

type ResolveSource = (env: Environment) => Plan;

/** The position that `GXY(lon,lat)=` gives the source. */
function auxiliaryHorizontal(names: readonly Reference[], env: Environment): Horizontal {
  const [longitude, latitude] = names.map((name) =>
    env.resolve(name, withImpliedAxes(inContext(env, { region: NO_REGION }), undefined)),
  );
  const horizontal = horizontalOfCoordinates([longitude, latitude], env);
  if (horizontal) return horizontal;
  throw new FerretError("regridding: auxiliary longitudes and latitudes must vary in one or two directions");
}

/** Nothing if the variable's own axes serve. */
export function placeRegridPlan(
  resolveSource: ResolveSource,
  targets: readonly RegridTarget[],
  env: Environment,
): Plan | undefined {
  const { scope, context } = env;
  const [x, y, z] = [X, Y, Z].map((d) => targets.find(({ dimension }) => dimension === d));
  const leader = x ?? y;
  if (!leader || leader.method?.name.startsWith("ASN") || (leader.requested.by === "delta" && !leader.auxiliary))
    return undefined;
  const isWhole = (d: number): boolean =>
    d <= Y || (d === Z && !!z) || targets.some(({ dimension }) => dimension === d);
  const sourceEnv = inContext(env, { region: context.region.map((limits, d) => (isWhole(d) ? undefined : limits)) });
  const probe = resolveSource(sourceEnv);
  if (hasFeatures(probe)) return undefined;
  const auxiliaries = x?.auxiliary && y?.auxiliary ? [x.auxiliary, y.auxiliary] : undefined;
  if (!auxiliaries && (x?.auxiliary || y?.auxiliary)) return undefined;

  const like = leader.requested.by === "grid" || (x && y) ? leader.variable : undefined;
  const [own, theirs] = [
    auxiliaries ? auxiliaryHorizontal(auxiliaries, env) : ownHorizontal(probe),
    like && ownHorizontal(like),
  ];
  const from = own ?? horizontalOf(probe);
  const to = theirs ?? horizontalOfAxes(x?.axis(auxiliaries && degreesAxis(X)), y?.axis(auxiliaries && degreesAxis(Y)));
  if (auxiliaries && !to) throw new FerretError("regridding: GXY(lon,lat)= needs a grid of longitudes and latitudes");
  const isSameGrid =
    own &&
    (own.key === theirs?.key ||
      (!theirs && directionsOf(own).every((d) => own.extents[d]?.axis === to?.extents[d]?.axis)));
  if (!from || !to || (!own && !theirs) || isSameGrid || (!own && directionsOf(from).length < 2)) return undefined;

  const how = { method: leader.method?.name, requested: leader.requested };
  let plan = probe;
  const levels =
    z && !z.auxiliary && !to.extents[Z] && !from.extents[Z] && probe.extents[Z]
      ? z.axis(probe.extents[Z].axis)
      : undefined;
  const [ownDepths, theirDepths] = levels ? [ownVertical(probe, scope), like && ownVertical(like, scope)] : [];
  const inDepth = { method: z?.method?.name, requested: leader.requested };
  const flat = levels && !theirDepths ? axisVertical(levels) : undefined;
  // Terrain-following layers are made level before they are mixed, and level ones are moved before they are bent.
  const levelsFirst = hasLayers(ownDepths) && hasLayers(flat);
  if (levelsFirst) plan = regriddedVertically(plan, ownDepths, flat, inDepth, scope);
  plan = regriddedHorizontally(plan, from, to, how, scope);
  const depths = theirDepths && verticalOf(plan, scope);
  const bendsLast = hasLayers(depths) && hasLayers(theirDepths);
  const isDone = (d: Dimension): boolean => d <= Y || !!to.extents[d] || (d === Z && (levelsFirst || bendsLast));
  const rest = targets.filter(({ dimension }) => !isDone(dimension));
  const moved = plan;
  const restEnv = inContext(env, {
    region: context.region.map((limits, d) => (rest.some(({ dimension }) => dimension === d) ? limits : undefined)),
  });
  if (rest.length > 0)
    plan = inheriting(
      regridPlan((at) => select(moved, at.context.region), rest, restEnv),
      [moved],
    );
  if (bendsLast) {
    const bent = mappedVertical(
      ownVertical({ ...plan, extents: plan.extents.with(Z, like?.extents[Z]), positions: like?.positions }, scope) ??
        theirDepths,
      (each) => over(each, plan.extents.with(Z, undefined)),
    );
    const now = verticalOf(plan, scope);
    if (hasLayers(now) && hasLayers(bent)) plan = regriddedVertically(plan, now, bent, inDepth, scope);
  }
  const result = select(
    plan,
    context.region.map((limits, d) => (isDone(d as Dimension) ? limits : undefined)),
  );
  const regriddings = [
    ...moved.provenance.regriddings,
    ...(plan === moved
      ? []
      : plan.provenance.regriddings.filter((each) => !moved.provenance.regriddings.includes(each))),
  ];
  return { ...result, provenance: { ...result.provenance, regriddings } };
}

/** What `GX(lon)=0:360:1` takes its units from. */
function degreesAxis(direction: Dimension): ReturnType<RegridTarget["axis"]> {
  return placeAxis(direction, regularSpacing(0, 1, 1));
}
