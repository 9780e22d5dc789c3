// Decides whether G= means true position, and if so regrids by it.
//
// It does when the source or the target has a position that its axes do not give, and both have one. `tos[g=coarse]`
// and `sst[g=tos]` do. `tos[g=other@asn]`, `tos[gx=axis]` and `temp[gz=axis]` stay on the variable's own axes.
import { FerretError } from "../../diagnostics/errors.js";
import { ABSTRACT_AXIS, type Axis, isDepth, regularSpacing } from "../../grid/axis.js";
import { type Dimension, T, X, Y, Z } from "../../grid/dimensions.js";
import type { Extent } from "../../grid/extent.js";
import { NO_REGION, type Region } from "../../grid/region.js";
import type { Reference } from "../../language/syntax.js";
import { hasFeatures } from "../features/feature-plan.js";
import type { RegridTarget } from "../grid-targets.js";
import { amended, type Plan } from "../plan.js";
import { regridPlan } from "../regrid.js";
import { type Environment, inContext, type Scope, withImpliedAxes } from "../scope.js";
import { select } from "../select.js";
import { over } from "./aligned.js";
import { pointsTrue, withTrueDirections } from "./directions.js";
import { axesOf } from "./file-coordinates.js";
import { BlankCoordinates, horizontalOfCoordinates } from "./file-horizontal.js";
import { directionsOf, type Horizontal, horizontalOf, inheriting, ownHorizontal } from "./position.js";
import { horizontalOfAxes, type PlaceRegridding, regriddedHorizontally, regriddedVertically } from "./regrid.js";
import { placeAxis } from "./request.js";
import { regriddedToRows } from "./table-rows.js";
import { hasLayers, type LayeredVertical } from "./vertical-move.js";
import { axisVertical, mappedVertical, ownVertical, verticalOf } from "./vertical.js";

type ResolveSource = (env: Environment) => Plan;

interface HorizontalMove {
  readonly from: Horizontal;
  readonly to: Horizontal;
}

/** Terrain-following layers are made level before they are mixed, and level ones are moved before they are bent. */
interface DepthMove {
  readonly levelling?: { readonly from: LayeredVertical; readonly to: LayeredVertical };
  /** The depths of the target's own layers. */
  readonly bendingTo?: LayeredVertical;
}

function limitedTo(region: Region, applies: (d: Dimension) => boolean): Region {
  return region.map((limits, d) => (applies(d as Dimension) ? limits : undefined));
}

function names(targets: readonly RegridTarget[], d: Dimension): boolean {
  return targets.some(({ dimension }) => dimension === d);
}

/** Whether it is the direction of a mesh's cells or of a table's rows, which need not be X or Y. */
function liesAcross({ dimension, variable, requested }: RegridTarget): boolean {
  return requested.by === "grid" && !!variable && !!ownHorizontal(variable)?.extents[dimension];
}

/** The position that `GXY(lon,lat)=` gives the source. */
function auxiliaryHorizontal(coordinates: readonly Plan[], source: Plan, env: Environment): Horizontal {
  const horizontal = horizontalOfCoordinates([coordinates[0], coordinates[1]], env);
  if (!horizontal)
    throw new FerretError("regridding: auxiliary longitudes and latitudes must vary in one or two directions");
  const sizeOf = (extent?: Extent): number | undefined =>
    extent?.axis === ABSTRACT_AXIS ? extent.reach.hi : extent?.axis.size;
  if (directionsOf(horizontal).some((d) => sizeOf(source.extents[d]) !== sizeOf(horizontal.extents[d])))
    throw new FerretError("regridding: auxiliary longitudes and latitudes must lie on the variable's own axes");
  return horizontal;
}

/** Plain numbers, as in `GX(lon)=0:360:1` or `GX(lon)=220`, are degrees. */
function axisInDegrees({ axis, dimension, requested }: RegridTarget): Axis {
  const given = axis(placeAxis(dimension, regularSpacing(0, 1, 1)));
  return requested.by === "delta" && given.units === "" ? placeAxis(dimension, given.spacing) : given;
}

function auxiliaryMove(x: RegridTarget, y: RegridTarget, source: Plan, env: Environment): HorizontalMove {
  const whole = withImpliedAxes(inContext(env, { region: NO_REGION }), axesOf(source));
  const coordinates = [x, y].map(({ auxiliary }) => env.resolve(auxiliary as Reference, whole));
  if ((x.method?.name ?? "LIN").slice(0, 3) !== (y.method?.name ?? "LIN").slice(0, 3))
    throw new FerretError("regridding: GX(lon)= and GY(lat)= work together, and need the same transform");
  const from = auxiliaryHorizontal(coordinates, source, env);
  const theirs = x.requested === y.requested && x.variable ? ownHorizontal(x.variable) : undefined;
  const to = theirs ?? horizontalOfAxes(axisInDegrees(x), axisInDegrees(y));
  if (to) return { from, to };
  throw new FerretError("regridding: GXY(lon,lat)= needs a grid of longitudes and latitudes", {
    details: ["Define its axes with /UNITS=degrees_east and /UNITS=degrees_north."],
  });
}

/** Nothing if neither side has more to its position than its axes, or both have the same. */
function positionMove(source: Plan, like?: Plan, x?: RegridTarget, y?: RegridTarget): HorizontalMove | undefined {
  const [own, theirs] = [ownHorizontal(source), like && ownHorizontal(like)];
  if (!own && !theirs) return undefined;
  const from = own ?? horizontalOf(source);
  const to = theirs ?? horizontalOfAxes(x?.axis(undefined), y?.axis(undefined));
  if (!from || !to) return undefined;
  if (!own) return directionsOf(from).length === 2 ? { from, to } : undefined;
  const isSameGrid = theirs
    ? own.key === theirs.key
    : directionsOf(own).every((d) => own.extents[d]?.axis === to.extents[d]?.axis);
  return isSameGrid ? undefined : { from, to };
}

/** Some ROMS files have only zeros in `lon_u`. Between two of their grids, `u[g=temp]` then goes by the axes. */
function isBlank(horizontal: Horizontal, { monitor }: Scope): boolean {
  try {
    if (horizontal.kind === "curvilinear") horizontal.place();
    return false;
  } catch (error) {
    if (!(error instanceof BlankCoordinates)) throw error;
    monitor.note(`${error.message}. G= goes by the variable's own axes`);
    return true;
  }
}

function depthMove(source: Plan, like: Plan | undefined, z: RegridTarget, scope: Scope): DepthMove {
  const levels = source.extents[Z];
  if (z.auxiliary || !levels) return {};
  const theirs = like && ownVertical(like, scope);
  if (theirs) return hasLayers(theirs) ? { bendingTo: theirs } : {};
  const axis = z.axis(levels.axis);
  // Heights and depths have no coordinates in common.
  const from = isDepth(axis) === isDepth(levels.axis) ? ownVertical(source, scope) : verticalOf(source, scope);
  const to = axisVertical(axis);
  return hasLayers(from) && hasLayers(to) ? { levelling: { from, to } } : {};
}

/** Nothing unless the target is a table that gives depths or times. A range around it does not cut the source. */
function atRows(
  resolveSource: ResolveSource,
  table: Plan,
  to: Horizontal,
  how: PlaceRegridding,
  env: Environment,
): Plan | undefined {
  const { region } = env.context;
  const isPoint = (d: Dimension): boolean => JSON.stringify(region[d]?.lo) === JSON.stringify(region[d]?.hi);
  const applies = (d: Dimension): boolean => d > Y && !to.extents[d] && (d > T || isPoint(d));
  const source = resolveSource(inContext(env, { region: limitedTo(region, applies) }));
  const rows = regriddedToRows(source, table, to, how, env.scope);
  return (
    rows &&
    select(
      rows,
      limitedTo(region, (d) => !!to.extents[d]),
    )
  );
}

/** Regrids along the axes that true position leaves, such as time. */
function alongOtherAxes(moved: Plan, targets: readonly RegridTarget[], env: Environment): Plan {
  if (targets.length === 0) return moved;
  const region = limitedTo(env.context.region, (d) => names(targets, d));
  const plan = regridPlan((at) => select(moved, at.context.region), targets, inContext(env, { region }));
  return inheriting(plan, [moved]);
}

/** Moves to the layers of `like`, at the plan's own times. */
function bent(plan: Plan, like: Plan, depths: LayeredVertical, how: PlaceRegridding, scope: Scope): Plan {
  const onTheirLevels = { ...plan, extents: plan.extents.with(Z, like.extents[Z]), positions: like.positions };
  const to = mappedVertical(ownVertical(onTheirLevels, scope) ?? depths, (each) =>
    over(each, plan.extents.with(Z, undefined)),
  );
  const from = verticalOf(plan, scope);
  return hasLayers(from) && hasLayers(to) ? regriddedVertically(plan, from, to, how, scope) : plan;
}

/** Nothing if the variable's own axes serve. */
export function placeRegridPlan(
  resolveSource: ResolveSource,
  targets: readonly RegridTarget[],
  env: Environment,
): Plan | undefined {
  const { scope, context } = env;
  const [x, y, z] = [X, Y, Z].map((d) => targets.find(({ dimension }) => dimension === d));
  const leader = x ?? y ?? targets.find(liesAcross);
  if (!leader || leader.method?.name.startsWith("ASN") || !x?.auxiliary !== !y?.auxiliary) return undefined;
  const { requested, auxiliary } = leader;
  if (requested.by === "delta" && !auxiliary) return undefined;
  const source = resolveSource(
    inContext(env, { region: limitedTo(context.region, (d) => d > Y && !names(targets, d)) }),
  );
  if (hasFeatures(source)) return undefined;
  const like = requested.by === "grid" || (x && y) ? leader.variable : undefined;
  const move = auxiliary && x && y ? auxiliaryMove(x, y, source, env) : positionMove(source, like, x, y);
  if (!move || (!auxiliary && move.to.kind === "curvilinear" && isBlank(move.from, scope))) return undefined;

  const { from, to } = move;
  const across = { method: leader.method?.name, requested };
  const rows = like && !auxiliary && to.kind === "scattered" && atRows(resolveSource, like, to, across, env);
  if (rows) return rows;
  const { levelling, bendingTo } = z && !from.extents[Z] && !to.extents[Z] ? depthMove(source, like, z, scope) : {};
  const inDepth = { method: z?.method?.name, requested };
  const level = levelling ? regriddedVertically(source, levelling.from, levelling.to, inDepth, scope) : source;
  const moved = regriddedHorizontally(level, from, to, across, scope);
  const bends = like && bendingTo && hasLayers(verticalOf(moved, scope));
  const isDone = (d: Dimension): boolean => d <= Y || !!to.extents[d] || (d === Z && !!(levelling ?? bends));
  const others = targets.filter(({ dimension }) => !isDone(dimension));
  const timed = alongOtherAxes(moved, others, env);
  const plan = bends ? bent(timed, like, bendingTo, inDepth, scope) : timed;

  const regriddings = [...new Set([...moved.provenance.regriddings, ...plan.provenance.regriddings])];
  const result = amended(select(plan, limitedTo(context.region, isDone)), "regriddings", regriddings);
  return to.kind === "curvilinear" && pointsTrue(source) ? withTrueDirections(result) : result;
}
