// The depths of a result whose values have moved horizontally. They move by the same weights.
import type { PlaceLimits } from "../../grid/place-limits.js";
import type { Combination } from "../../place/weights.js";
import { type Plan, withPositions } from "../plan.js";
import type { Scope } from "../scope.js";
import { masked } from "./aligned.js";
import { type HorizontalTarget, movedHorizontally } from "./horizontal-move.js";
import { directionsOf, type Horizontal, once, type Vertical } from "./position.js";
import { mappedVertical, ownVertical } from "./vertical.js";

/** A result with depths that are worked out when they are asked for, and perhaps with the position of another grid. */
export function withMadePosition(result: Plan, vertical: () => Vertical | undefined, horizontal?: Horizontal): Plan {
  return withPositions(result, [
    { owner: result, isMade: true, horizontal: () => horizontal, vertical: once(vertical) },
  ]);
}

/** The depths of a reduction are the mean ones at sea. `to` is the position of the target, if its axes do not give it. */
export function withMovedDepths(
  result: Plan,
  source: Plan,
  from: Horizontal,
  target: HorizontalTarget,
  code: Combination,
  scope: Scope,
  to?: Horizontal,
): Plan {
  const mask = code === "ITP" ? undefined : from.mask;
  const move = (plan: Plan): Plan =>
    directionsOf(from).every((d) => plan.extents[d])
      ? movedHorizontally(masked(plan, mask, scope.monitor), from, target, code === "ITP" ? code : "AVE", scope)
      : plan;
  function vertical(): Vertical | undefined {
    const own = ownVertical(source, scope);
    return own && mappedVertical(own, move);
  }
  return withMadePosition(result, vertical, to);
}

/** Records the limits in true position that made a result. */
export function withPlaceLimits(result: Plan, limits: PlaceLimits, window = limits): Plan {
  const position = { owner: limits, limits, window, horizontal: () => undefined, vertical: () => undefined };
  return withPositions(result, [position, ...(result.positions ?? [])]);
}
