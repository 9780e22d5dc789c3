// DEPTH=: the values at one depth, those between two, or a reduction of them.
import { illegalLimits, notSupported } from "../../diagnostics/errors.js";
import { Z } from "../../grid/dimensions.js";
import { collapseExtent, declareExtent, type Extent, NO_EXTENTS } from "../../grid/extent.js";
import type { Interval } from "../../grid/place-limits.js";
import { isStatistic } from "../../place/weights.js";
import { formulaPlan } from "../formula.js";
import { keyOf, type Plan, withExtents } from "../plan.js";
import type { Scope } from "../scope.js";
import { lookUp } from "../transform-requests.js";
import { applyInOrder } from "../transform-steps.js";
import { lazyPlan, masked } from "./aligned.js";
import { directionsOf, type Vertical } from "./position.js";
import { codeOf, type CoordinateRequest, isPoint, singleExtent, takesNearest, withTransform } from "./request.js";
import {
  type DepthMethod,
  hasLayers,
  type LayeredVertical,
  levelsAround,
  locatedVertically,
  movedVertically,
} from "./vertical-move.js";

const ALL_DEPTHS: Interval = { lo: -Infinity, hi: Infinity };

function oneLayer(level: Extent, { lo, hi }: Interval, units: string): LayeredVertical {
  const extents = NO_EXTENTS.with(Z, level);
  const at = (depth: number): Plan => lazyPlan(keyOf("depth", depth, level.lo), extents, () => Float64Array.of(depth));
  return { isAxis: true, units, depth: at(lo), layers: { top: at(lo), bottom: at(hi) } };
}

/** With no limits, the result's one cell is all of the variable's own axis. */
function levelOf(source: Plan, { units }: Vertical, limits: Interval | undefined): Extent {
  return limits ? singleExtent(Z, limits, units) : collapseExtent(source.extents[Z] as Extent);
}

export function reducedInDepth(
  source: Plan,
  vertical: LayeredVertical,
  limits: Interval | undefined,
  method: DepthMethod,
  scope: Scope,
): Plan {
  const needed = levelsAround(source, vertical, limits ?? ALL_DEPTHS, scope) ?? source;
  return movedVertically(
    needed,
    vertical,
    oneLayer(levelOf(source, vertical, limits), limits ?? ALL_DEPTHS, vertical.units),
    method,
    scope,
  );
}

/** The layers that the limits touch, or the rows of a table that are within them. */
function between(source: Plan, vertical: Vertical, { lo, hi }: Interval, scope: Scope): Plan {
  if (hasLayers(vertical) && vertical.isAxis) {
    const part = levelsAround(source, vertical, { lo, hi }, scope, 0);
    if (!part)
      throw illegalLimits(
        `${source.provenance.name.toUpperCase() || "the result"} does not exist at DEPTH=${lo}:${hi}`,
      );
    return withExtents(part, part.extents.with(Z, declareExtent(part.extents[Z] as Extent)));
  }
  const { top, bottom } = vertical.layers ?? { top: vertical.depth, bottom: vertical.depth };
  const touches = (upper: number, lower: number): number =>
    Number(vertical.layers ? upper < hi && lower > lo : upper >= lo && lower <= hi);
  const inside = formulaPlan({ name: `between ${lo} ${hi}`, apply: touches }, [top, bottom], scope.monitor);
  return masked(source, inside, scope.monitor);
}

export function atDepth(source: Plan, vertical: Vertical, request: CoordinateRequest, scope: Scope): Plan {
  const { limits, transform } = request;
  const code = codeOf(request);
  if (hasLayers(vertical)) {
    if (isPoint(request) && !code) {
      const plan = reducedInDepth(source, vertical, limits, takesNearest(request) ? "NRS" : "LIN", scope);
      return takesNearest(request) ? plan : withTransform(plan, Z, "ITP");
    }
    if (code && isStatistic(code) && !isPoint(request))
      return withTransform(reducedInDepth(source, vertical, limits, code, scope), Z, code);
    if (code === "LOC") {
      const level = limits
        ? singleExtent(Z, limits, vertical.units)
        : collapseExtent(singleExtent(Z, { lo: 0, hi: 11_000 }, vertical.units));
      const value = transform?.argument ?? 0;
      return withTransform(
        locatedVertically(source, vertical, value, limits ?? ALL_DEPTHS, level, scope),
        Z,
        code,
        value,
      );
    }
  }
  const part = limits ? between(source, vertical, limits, scope) : source;
  if (!code || !transform) return part;
  const isOfRows = !hasLayers(vertical) && isStatistic(code) && code !== "DIN";
  if (isOfRows)
    return applyInOrder(part, [lookUp({ ...transform, dimension: directionsOf(vertical.depth)[0] })], scope);
  if (vertical.isAxis) return applyInOrder(part, [lookUp({ ...transform, dimension: Z })], scope);
  throw notSupported(
    `DEPTH=@${transform.name} on these depths`,
    "Move to even depths first, as with DEPTH=0:500:10, and transform that along Z.",
  );
}
