// From an expression and a context to a plan. No data are read here, except for a function whose
// grid depends on them.
//
// The words, by one example:
//
//   let a = sst[x=160:200]
//   set region/l=1
//   list/x=170:180/y=0 a[x=@sbx:5]
//
//   region           Limits for some of the six directions, by index or by coordinate, and on no
//                    axis yet. Here it is X=170:180, Y=0, L=1.
//   context          What flows down the tree: the region, the data set and MODE INTERPOLATE.
//                    Square brackets override it for the variable that they stand on.
//   extent           The part of one axis that a result selects. In X, the cells from 170 to 180.
//   reach            The part of that axis that can be read. The smoother takes two more cells on
//                    each side, and the reach of `a`, 160 to 200, has them.
//   declared limits  Those that square brackets gave: 160 to 200. They narrow the reach, where a
//                    region narrows only the selection. SET REGION does not replace them.
//   slab             Six ranges of indices, to be read. It knows nothing of axes.
//   plan             Six extents, and `read(slab)`, which asks the plans beneath it for only the
//                    slabs that it needs.
//
// The context goes down the tree, and plans come back up. Operators line up their operands
// (conform.ts), and functions choose their result's axes (function-call.ts). A variable takes
// these steps (reference.ts):
//
//   name[d=2, gx=axis@ave, x=170:180, l=@sbx]
//     |
//     1. sort the brackets into data set, targets, limits, transforms   modifiers.ts
//     2. drop the region where the variable has limits of its own,      own-limits.ts
//     |  and lay the brackets' limits over what is left
//     3. find what the name means, and resolve it in that region        variable.ts
//     |    a file's variable: select the region                         file-variable.ts
//     |    a definition: resolve its expression, from the top
//     |    a pseudo-variable: take the axis of G=, or of its neighbours pseudo-variables.ts
//     4. regrid, and select among the new cells                         regrid.ts
//     5. apply the transforms                                           transform.ts
//     |    LON=, LAT= and DEPTH= follow those along X, Y and Z          place/at-place.ts
//     6. declare the brackets' limits                                   select.ts
//     v
//   plan
//
// Steps 4 and 5 may repeat step 3 with another region, as a definition's values can depend on it.
// Last, the command's own limits cut the whole result, and MODE INTERPOLATE interpolates it.
import { FerretError } from "../diagnostics/errors.js";
import type { Axes } from "../grid/axis.js";
import { DIMENSIONS } from "../grid/dimensions.js";
import { withWholeCells } from "../grid/extent.js";
import type { Region } from "../grid/region.js";
import { childrenOf, type Expression, type Node, type Reference } from "../language/syntax.js";
import { arrayPlan, listPlan, scalarPlan } from "./constants.js";
import { asWritten } from "./expression-text.js";
import { combined } from "./features/combine.js";
import { callPlan } from "./function-call.js";
import { interpolatedPlan } from "./interpolation.js";
import { hasLimitsInBrackets } from "./modifiers.js";
import { choicePlan, negationPlan, operationPlan, partsOfChoice } from "./operations.js";
import { inheriting } from "./place/position.js";
import { meansTruePosition } from "./place/reference.js";
import { asTruePosition, type PlaceLimits, placeLimitsIn, withoutPlace } from "../grid/place-limits.js";
import { amended, type Plan, withExtents } from "./plan.js";
import { findPseudoVariable } from "./pseudo-variables.js";
import { referencePlan } from "./reference.js";
import { type Context, type Environment, inContext, type Scope, withImpliedAxes } from "./scope.js";
import { cutToConform, trim } from "./select.js";
import { meaningOf } from "./variable.js";

/** The variables that operators and point-by-point functions combine directly. */
function combinedReferences(node: Node, env: Environment, found: Reference[] = []): Reference[] {
  if (node.kind === "reference") found.push(node);
  else if (node.kind !== "call" || env.scope.functions.find(node.name)?.kind === "elementwise")
    for (const child of childrenOf(node)) combinedReferences(child, env, found);
  return found;
}

/** In `sst + x`, X lies on the axis of SST. */
function impliedAxesOf(node: Node, env: Environment): Axes {
  const isBare = (reference: Reference): boolean =>
    findPseudoVariable(reference.name) !== undefined &&
    meaningOf(reference, env.context.dataset, env.scope)?.kind === "pseudo" &&
    reference.modifiers.every(
      (modifier) => modifier.kind !== "grid" && (modifier.kind !== "limits" || modifier.span?.delta === undefined),
    );
  const references = combinedReferences(node, env);
  if (!references.some(isBare)) return [];
  const plans = references
    .filter((reference) => !isBare(reference))
    .map((reference) => resolveNode(reference, withImpliedAxes(env, [])));
  return DIMENSIONS.map(
    (d) => plans.map(({ extents }) => extents[d]).find((extent) => extent && !extent.collapsed)?.axis,
  );
}

function planOfNode(node: Node, env: Environment): Plan {
  const { monitor } = env.scope;
  const ofOperands = (build: (operands: readonly Plan[]) => Plan, children = childrenOf(node)): Plan => {
    const operands = children.map((child) => resolveNode(child, env));
    return inheriting(combined(cutToConform(operands, children, env.context.region), build, monitor), operands);
  };
  switch (node.kind) {
    case "number":
    case "string":
      return scalarPlan(node.value);
    case "array":
      return arrayPlan(node.elements);
    case "spawn": {
      const lines = env.scope.spawn(node.command);
      return listPlan(lines.length > 0 ? lines : [""]);
    }
    case "reference":
      return referencePlan(node, env);
    case "call":
      return callPlan(node, env);
    case "negation":
      return ofOperands(([operand]) => negationPlan(operand, monitor));
    case "choice":
      return ofOperands((operands) => choicePlan(node.test, operands, monitor), partsOfChoice(node));
    case "operation":
      return ofOperands(([left, right]) => operationPlan(node.operator, left, right, monitor));
  }
}

export function resolveNode(node: Node, env: Environment): Plan {
  try {
    return planOfNode(node, env.impliedAxes ? env : withImpliedAxes(env, impliedAxesOf(node, env)));
  } catch (error) {
    if (error instanceof FerretError) error.place ??= { text: env.expression.source, start: node.start, end: node.end };
    throw error;
  }
}

/** Once something has been computed from a variable, the limits in its square brackets no longer cut cells. */
function inWholeCells(plan: Plan, tree: Node): Plan {
  return withExtents(
    plan,
    plan.extents.map((extent, d) => (extent && !hasLimitsInBrackets(tree, d) ? withWholeCells(extent) : extent)),
  );
}

export function environmentFor(expression: Expression, context: Context, scope: Scope): Environment {
  return {
    scope,
    expression,
    context,
    expanding: [],
    impliedAxes: undefined,
    resolved: new Map(),
    limitings: new Map(),
    callIds: new Map(),
    resolve: resolveNode,
  };
}

export function resolveExpression(expression: Expression, given: Context, scope: Scope): Plan {
  const resolveAt = (region: Region, place?: PlaceLimits): Plan =>
    resolveNode(
      expression.tree,
      inContext(environmentFor(expression, given, scope), { region, place, placesOperands: !!place }),
    );
  const asked = meansTruePosition(given.region, resolveAt, scope) ? asTruePosition(given.region) : given.region;
  const place = placeLimitsIn(asked);
  const context = place ? { ...given, region: withoutPlace(asked) } : given;
  let uninterpolated: Plan | undefined;
  function resolveIn(region: Region): Plan {
    const plan = (uninterpolated = resolveAt(region, place));
    const titled = plan.provenance.name === "" ? amended(plan, "written", asWritten(expression, scope.datasets)) : plan;
    const cutting = region.map((limits, d) => context.commandRegion?.[d] && limits);
    return trim(inWholeCells(titled, expression.tree), cutting, scope.monitor);
  }
  return inheriting(interpolatedPlan({ resolve: resolveIn, dependsOnRegion: true }, context, scope), [uninterpolated]);
}
