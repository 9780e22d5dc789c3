// The position of a variable that is thinned by strides, as in `tos[i=1:360:4]`. Its coordinates are thinned alike.
import { Z } from "../../grid/dimensions.js";
import { NO_REGION } from "../../grid/region.js";
import type { RegridTarget } from "../grid-targets.js";
import { amended, type Plan, withPositions } from "../plan.js";
import { regridPlan } from "../regrid.js";
import { type Environment, inContext } from "../scope.js";
import { horizontalOfCoordinates } from "./file-horizontal.js";
import { type Horizontal, once, ownHorizontal, type Vertical } from "./position.js";
import { mappedVertical, ownVertical } from "./vertical.js";

/** A mesh that is thinned has no faces, and so no position. */
export function withStridedPosition(
  result: Plan,
  source: Plan | undefined,
  targets: readonly RegridTarget[],
  env: Environment,
): Plan {
  if (!source?.positions || !targets.every(({ stride, method }) => stride && !method)) return result;
  const given = source;
  function thinned(plan: Plan): Plan {
    const own = targets.filter(({ dimension }) => plan.extents[dimension]);
    return own.length > 0 ? regridPlan(() => plan, own, inContext(env, { region: NO_REGION })) : plan;
  }
  function horizontal(): Horizontal | undefined {
    const own = ownHorizontal(given);
    if (!own?.coordinates || own.kind === "mesh" || !targets.some(({ dimension }) => own.extents[dimension]))
      return undefined;
    // The file's corners are those of the cells before they were thinned.
    const [longitude, latitude] = own.coordinates.map((plan) => amended(thinned(plan), "variable", undefined));
    const found = horizontalOfCoordinates([longitude, latitude], env);
    return found && { ...found, mask: own.mask && thinned(own.mask) };
  }
  function vertical(): Vertical | undefined {
    const own = targets.some(({ dimension }) => dimension === Z) ? undefined : ownVertical(given, env.scope);
    return own && mappedVertical(own, thinned);
  }
  const position = { owner: result, horizontal: once(horizontal), vertical: once(vertical) };
  return withPositions(result, [...(result.positions ?? []), position]);
}
