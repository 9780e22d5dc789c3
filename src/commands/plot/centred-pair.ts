// VECTOR of a model's staggered components, which lie at different points.
import { ownHorizontal } from "../../evaluate/place/position.js";
import { type Plan, withProvenance } from "../../evaluate/plan.js";
import { resolveExpression } from "../../evaluate/resolve.js";
import { parseExpression } from "../../language/parse.js";
import { mapCoordinates } from "../../plot/data/own-coordinates.js";
import { contextOf } from "../context.js";
import type { Invocation } from "../invocation.js";
import type { Workspace } from "../workspace.js";

/** A staggered pair on a map is drawn as its EASTWARD and NORTHWARD, under its own titles. Any other is as given. */
export function centredPair(plans: readonly Plan[], call: Invocation, workspace: Workspace): readonly Plan[] {
  const isMap = plans.length === 2 && plans.every((plan) => mapCoordinates(plan, workspace));
  if (!isMap || ownHorizontal(plans[0])?.key === ownHorizontal(plans[1])?.key) return plans;
  const context = contextOf(call, workspace);
  return ["EASTWARD", "NORTHWARD"].map((name, n) => {
    const turned = resolveExpression(parseExpression(`${name}(${workspace.lastExpression.text})`), context, workspace);
    return withProvenance(turned, plans[n].provenance);
  });
}
