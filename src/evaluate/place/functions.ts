// Calls of the functions that work by true position.
//
// Their arguments are whole in the horizontal, and take the region in other directions. The region's X and Y, and
// LON=, LAT= and DEPTH=, apply to the result: `list/i=5 eastward(u,v)` needs `u` at I=4 too.
import type { PlaceFunction } from "../../functions/declaration.js";
import { Y } from "../../grid/dimensions.js";
import { NO_REGION } from "../../grid/region.js";
import type { Node } from "../../language/syntax.js";
import type { Plan } from "../plan.js";
import { type Environment, inContext, withImpliedAxes } from "../scope.js";
import { select } from "../select.js";
import { atCommandPlace } from "./at-place.js";
import { transectPlan } from "./transect.js";
import { needsNoChange, truePair } from "./vectors.js";

export function placeArguments({ variables }: PlaceFunction, args: readonly Node[], env: Environment): Plan[] {
  const beyondHorizontal = env.context.region.map((limits, d) => (d > Y ? limits : undefined));
  return args.map((node, n) => {
    const region = n < variables ? beyondHorizontal : NO_REGION;
    return env.resolve(node, withImpliedAxes(inContext(env, { region, place: undefined }), undefined));
  });
}

/** `plans` are those that `placeArguments` gives for `args`. */
export function placeFunctionPlan(
  { name }: PlaceFunction,
  args: readonly Node[],
  plans: readonly Plan[],
  env: Environment,
): Plan {
  const horizontalRegion = env.context.region.map((limits, d) => (d > Y ? undefined : limits));
  const inRegion = (plan: Plan): Plan => atCommandPlace(select(plan, horizontalRegion), env);
  if (name === "TRANSECT") return inRegion(transectPlan(plans[0], plans[1], plans[2], env.scope));
  const component = name === "EASTWARD" ? 0 : 1;
  if (needsNoChange(plans[0], plans[1])) return env.resolve(args[component], env);
  return inRegion(truePair(plans[0], plans[1], env)[component]);
}
