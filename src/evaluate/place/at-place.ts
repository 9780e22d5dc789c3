// Applies LON=, LAT= and DEPTH= to a plan, on whatever grid it lies.
//
// A point or a section is found first, and then its depth, since that reads least. A reduction over an area comes after
// the depth, so that `temp[lon=@ave,lat=@ave,depth=100]` is a mean at 100 m and not along a sloping layer.
import { notSupported, syntaxError } from "../../diagnostics/errors.js";
import { ABSTRACT_AXIS, regularSpacing } from "../../grid/axis.js";
import { type Dimension, X, Y, Z } from "../../grid/dimensions.js";
import { collapseExtent, declareExtent, type Extent, isFixedPoint } from "../../grid/extent.js";
import { PLACE_DIRECTIONS, PLACE_NAMES } from "../../grid/place-limits.js";
import { type Plan, withExtents } from "../plan.js";
import type { Environment, Scope } from "../scope.js";
import { masked } from "./aligned.js";
import { atDepth, reducedInDepth } from "./at-depth.js";
import { atPosition, WHOLE_EARTH } from "./at-position.js";
import { withPlaceLimits } from "./moved-position.js";
import { type Horizontal, horizontalOf, ownHorizontal } from "./position.js";
import { horizontalOfAxes, regriddedHorizontally, regriddedVertically } from "./regrid.js";
import {
  codeOf,
  type CoordinateRequest,
  isPoint,
  noPosition,
  placeAxis,
  type PlaceRequest,
  singleExtent,
  withTransform,
} from "./request.js";
import { hasLayers } from "./vertical-move.js";
import { axisVertical, verticalOf } from "./vertical.js";

const BY_DELTA = { by: "delta" } as const;

/** Limits for a direction that a variable lacks do nothing, as `z=50` does nothing to `sst`. Lists are not places. */
function lacks(extent: Extent | undefined, request: CoordinateRequest | undefined): boolean {
  return !extent || isFixedPoint(extent) || (extent.axis === ABSTRACT_AXIS && !request?.isWritten);
}

function deltaAxis(d: Dimension, { limits, delta }: CoordinateRequest, depthUnits?: string): Extent["axis"] {
  if (!limits || !delta || delta < 0) throw syntaxError(`${PLACE_NAMES[d]}=lo:hi:delta needs a delta above zero`);
  const size = Math.floor((limits.hi - limits.lo) / delta + 1e-9) + 1;
  const isRepeated = d === X && (size - 1) * delta === 360;
  return placeAxis(d, regularSpacing(limits.lo, delta, isRepeated ? size - 1 : size), depthUnits);
}

function declared(plan: Plan, directions: readonly Dimension[]): Plan {
  return withExtents(
    plan,
    plan.extents.map((extent, d) => (extent && directions.includes(d as Dimension) ? declareExtent(extent) : extent)),
  );
}

function inHorizontal(source: Plan, request: PlaceRequest, scope: Scope, factors?: Plan): Plan {
  const asked = ([X, Y] as const).filter((d) => request[d]);
  if (asked.length === 0) return source;
  const horizontal = horizontalOf(source);
  if (!horizontal) {
    const isUnplaced = ([X, Y] as const).some((d) => !lacks(source.extents[d], request[asked[0]]));
    if (isUnplaced) throw noPosition(source, asked);
    return source;
  }
  return asked.some((d) => request[d]?.delta !== undefined)
    ? onNewAxes(source, horizontal, request, scope)
    : atPosition(source, horizontal, request, scope, factors);
}

function onNewAxes(source: Plan, from: Horizontal, request: PlaceRequest, scope: Scope): Plan {
  const [x, y] = ([X, Y] as const).map((d) => {
    const asked = request[d];
    if (asked?.delta !== undefined) return deltaAxis(d, asked);
    if (isPoint(asked)) return placeAxis(d, regularSpacing(asked.limits.lo, request[1 - d]?.delta ?? 1, 1));
    if (codeOf(asked)) return singleExtent(d, asked?.limits ?? WHOLE_EARTH[d]).axis;
    throw notSupported(
      `a delta in only one of LON= and LAT=`,
      "Give the other a delta too, one position, or a reduction.",
    );
  });
  const method = [request[X], request[Y]].find((each) => each?.transform)?.transform?.name;
  const plan = regriddedHorizontally(
    source,
    from,
    horizontalOfAxes(x, y) as Horizontal,
    { method, requested: BY_DELTA },
    scope,
  );
  const reduced = ([X, Y] as const).find((d) => request[d]?.delta === undefined && codeOf(request[d]));
  if (reduced === undefined) return declared(plan, [X, Y]);
  const extents = plan.extents.with(reduced, collapseExtent(plan.extents[reduced] as Extent));
  return declared(withTransform(withExtents(plan, extents), reduced, codeOf(request[reduced]) as string), [X, Y]);
}

function inVertical(source: Plan, request: CoordinateRequest | undefined, scope: Scope): Plan {
  if (!request) return source;
  const levels = ownHorizontal(source)?.extents[Z] ? undefined : source.extents[Z];
  const isOneLevel = levels && isFixedPoint(levels) && !codeOf(request);
  const vertical = isOneLevel ? undefined : verticalOf(source, scope);
  if (!vertical) {
    if (!lacks(levels, request)) throw noPosition(source, [Z]);
    if (request.isWritten)
      scope.monitor.note(
        `DEPTH= has no effect on ${source.provenance.name.toUpperCase()}, which does not vary in depth`,
      );
    return source;
  }
  if (request.delta === undefined) return atDepth(source, vertical, request, scope);
  const to = axisVertical(deltaAxis(Z, request, vertical.units));
  if (!hasLayers(vertical) || !hasLayers(to))
    throw notSupported("DEPTH=lo:hi:delta on the rows of a table", "Use GZ(depth)=.");
  return declared(
    regriddedVertically(source, vertical, to, { method: request.transform?.name, requested: BY_DELTA }, scope),
    [Z],
  );
}

/** A mean in depth and across is by volume, and a count in both is of all the cells. */
function inVolume(source: Plan, request: PlaceRequest, scope: Scope): Plan {
  const [code, vertical] = [codeOf(request[Z]), verticalOf(source, scope)];
  const across = [request[X], request[Y]].map(codeOf);
  const columns = inVertical(source, request[Z], scope);
  if (!hasLayers(vertical) || !across.includes(code) || request[Z]?.delta !== undefined)
    return inHorizontal(columns, request, scope);
  if (code === "VAR" || code === "STD")
    throw notSupported(`@${code} over depth and position at once`, "Take the mean of the squared anomaly.");
  if (code === "AVE")
    return inHorizontal(
      columns,
      request,
      scope,
      reducedInDepth(source, vertical, request[Z]?.limits, "THICKNESS", scope),
    );
  const summed = (each: CoordinateRequest | undefined): CoordinateRequest | undefined =>
    codeOf(each) === code && (code === "NGD" || code === "NBD") ? { ...each, transform: { name: "SUM" } } : each;
  return inHorizontal(columns, request.map(summed), scope);
}

export function atPlace(given: Plan, request: PlaceRequest, scope: Scope): Plan {
  const own = ownHorizontal(given);
  const source = masked(given, own?.mask, scope.monitor);
  const isAcross = [request[X], request[Y]].some((each) => codeOf(each) || each?.delta !== undefined);
  const isOfRows = own?.kind === "scattered" && !given.extents[Z];
  // A range of depths only leaves layers out, which must not change the means of the others.
  const isRange = !isPoint(request[Z]) && !codeOf(request[Z]) && request[Z]?.delta === undefined;
  const plan =
    request[Z] && ((isAcross && !isRange) || isOfRows)
      ? inVolume(source, request, scope)
      : inVertical(inHorizontal(source, request, scope), request[Z], scope);
  return withPlaceLimits(
    plan,
    PLACE_DIRECTIONS.map((d) => request[d]?.limits),
    PLACE_DIRECTIONS.map((d) => (codeOf(request[d]) ? undefined : request[d]?.limits)),
  );
}

/** A function's result, at the limits that its command gives in true position. */
export function atCommandPlace(plan: Plan, { context: { place, placesOperands }, scope }: Environment): Plan {
  if (!place || !placesOperands || plan.features) return plan;
  return atPlace(
    plan,
    place.map((limits) => limits && { limits }),
    scope,
  );
}
