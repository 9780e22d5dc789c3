// Regridding by true position, where the source or the target has more to its position than its axes say.
import { FerretError, notSupported } from "../../diagnostics/errors.js";
import { isLatitude, isLongitude } from "../../grid/axis.js";
import { edgesOf } from "../../grid/cells.js";
import { X, Y, Z } from "../../grid/dimensions.js";
import { type Extent, type Extents, NO_EXTENTS, wholeAxis } from "../../grid/extent.js";
import { cellAreas, overlapsWithBoxes, overlapsWithCells } from "../../place/overlaps.js";
import { type Combination, isStatistic, type Weights } from "../../place/weights.js";
import { repeating } from "../periodic.js";
import { amended, type Plan } from "../plan.js";
import type { AppliedRegridding } from "../provenance.js";
import type { Scope } from "../scope.js";
import { masked } from "./aligned.js";
import { areasTarget, closed, type HorizontalTarget, movedHorizontally, pointsTarget } from "./horizontal-move.js";
import { withMadePosition, withMovedDepths } from "./moved-position.js";
import { axisHorizontal, directionsOf, type Horizontal, ownHorizontal } from "./position.js";
import { type LayeredVertical, movedVertically } from "./vertical-move.js";

/** How the user asked for it. */
export interface PlaceRegridding {
  /** The name after the @, if there is one. */
  readonly method: string | undefined;
  readonly requested: AppliedRegridding["requested"];
}

function methodOf({ method = "LIN" }: PlaceRegridding): "LIN" | "NRS" | Exclude<Combination, "ITP" | "DIN"> {
  const code = method.slice(0, 3).replace("AAV", "AVE").replace("BIN", "AVE").replace("NBI", "NGD");
  if (code === "LIN" || code === "NRS" || (isStatistic(code) && code !== "DIN")) return code;
  throw new FerretError(`regridding: @${method} does not work by true position`, {
    details: ["Use @LIN, @NRST, @AVE, @MIN, @MAX, @SUM, @VAR, @STD, @NGD or @NBD. @ASN pairs cells by their order."],
  });
}

function recorded(plan: Plan, source: Plan, to: Extents, how: PlaceRegridding): Plan {
  const done = directionsOf({ extents: to }).map((dimension) => {
    const { axis } = to[dimension] as Extent;
    return {
      dimension,
      code: methodOf(how),
      from: source.extents[dimension]?.axis ?? axis,
      to: axis,
      requested: how.requested,
    };
  });
  return amended(plan, "regriddings", [...source.provenance.regriddings, ...done]);
}

/** All the cells of two axes, if they are of longitude and latitude. */
export function horizontalOfAxes(x: Extent["axis"] | undefined, y: Extent["axis"] | undefined): Horizontal | undefined {
  if (!x || !y || !isLongitude(x) || !isLatitude(y)) return undefined;
  return axisHorizontal(NO_EXTENTS.with(X, closed(wholeAxis(x))).with(Y, closed(wholeAxis(y))));
}

function overlapsOf(from: Horizontal, to: Horizontal, { monitor }: Scope): Weights {
  if (to.kind !== "rectilinear") return overlapsWithCells(from.place(), to.place(), monitor);
  const [lons, lats] = [X, Y].map((d) => edgesOf((to.extents[d] as Extent).axis, to.extents[d]));
  return overlapsWithBoxes(from.place(), { lons, lats }, monitor);
}

/** @SUM shares each cell's value among the new cells by area, so that the total stays. */
function sharedOut(target: HorizontalTarget, from: Horizontal, wholes: () => Float64Array): HorizontalTarget {
  function weights(): Weights {
    const [parts, whole] = [target.weights(), wholes()];
    return { ...parts, amounts: parts.amounts.map((amount, n) => amount / whole[parts.sources[n]]) };
  }
  return from.kind === "scattered" ? target : { ...target, key: `${target.key} shared`, weights };
}

export function regriddedHorizontally(
  given: Plan,
  from: Horizontal,
  to: Horizontal,
  how: PlaceRegridding,
  scope: Scope,
): Plan {
  const method = methodOf(how);
  const source = masked(given, from.mask, scope.monitor);
  const isAtPoints = method === "LIN" || method === "NRS";
  if (!isAtPoints && to.kind !== "rectilinear" && (to.kind === "scattered" || from.kind === "scattered"))
    throw notSupported(
      `@${how.method} between scattered points and a ${to.kind} grid`,
      "Points have no cells. Use @LIN or @NRST.",
    );
  const plain = isAtPoints
    ? pointsTarget(from, to.extents, to.key, () => to.place().centres, method === "LIN" ? "linear" : "nearest")
    : areasTarget(
        method === "SUM" ? { ...from, areas: undefined } : from,
        to.extents,
        to.key,
        () => overlapsOf(from, to, scope),
        scope,
      );
  const target = method === "SUM" ? sharedOut(plain, from, () => cellAreas(from.place(), scope.monitor)) : plain;
  const code = isAtPoints ? "ITP" : method === "SUM" && from.kind !== "scattered" ? "DIN" : method;
  const own = to.kind === "rectilinear" ? undefined : to;
  const plan = masked(movedHorizontally(source, from, target, code, scope), to.mask, scope.monitor);
  const wrapping = to.extents[X]?.axis.period ? repeating(plan, X, scope.monitor) : plan;
  return withMovedDepths(recorded(wrapping, source, to.extents, how), source, from, plain, code, scope, own);
}

export function regriddedVertically(
  source: Plan,
  from: LayeredVertical,
  to: LayeredVertical,
  how: PlaceRegridding,
  scope: Scope,
): Plan {
  const horizontal = ownHorizontal(source);
  const plan = movedVertically(masked(source, horizontal?.mask, scope.monitor), from, to, methodOf(how), scope);
  const result = recorded(plan, source, NO_EXTENTS.with(Z, plan.extents[Z]), how);
  return withMadePosition(result, () => (to.isAxis ? undefined : to), horizontal);
}
