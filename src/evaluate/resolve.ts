// From an expression and a context to a plan. No data are read here, except for a function whose grid depends on them.
//
//   expression + context --resolve--> plan (grid, index ranges) --read(slab)--> values
//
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
import { hasLimitsInBrackets } from "./modifiers.js";
import { choicePlan, negationPlan, operationPlan, partsOfChoice } from "./operations.js";
import { amended, type Plan, withExtents } from "./plan.js";
import { findPseudoVariable } from "./pseudo-variables.js";
import { referencePlan } from "./reference.js";
import { type Context, inContext, type Scope, type Site, withImpliedAxes } from "./scope.js";
import { cutToConform, trim } from "./select.js";
import { interpolatedPlan } from "./transform.js";
import { meaningOf } from "./variable.js";

/** The variables that operators and point-by-point functions combine directly. */
function combinedReferences(node: Node, site: Site, found: Reference[] = []): Reference[] {
  if (node.kind === "reference") found.push(node);
  else if (node.kind !== "call" || site.scope.functions.find(node.name)?.kind === "elementwise")
    for (const child of childrenOf(node)) combinedReferences(child, site, found);
  return found;
}

/** In `sst + x`, X lies on the axis of SST. */
function impliedAxesOf(node: Node, site: Site): Axes {
  const isBare = (reference: Reference): boolean =>
    findPseudoVariable(reference.name) !== undefined &&
    meaningOf(reference, site.context.dataset, site.scope)?.kind === "pseudo" &&
    reference.modifiers.every(
      (modifier) => modifier.kind !== "grid" && (modifier.kind !== "limits" || modifier.span?.delta === undefined),
    );
  const references = combinedReferences(node, site);
  if (!references.some(isBare)) return [];
  const plans = references
    .filter((reference) => !isBare(reference))
    .map((reference) => resolveNode(reference, withImpliedAxes(site, [])));
  return DIMENSIONS.map(
    (d) => plans.map(({ extents }) => extents[d]).find((extent) => extent && !extent.collapsed)?.axis,
  );
}

function planOfNode(node: Node, site: Site): Plan {
  const { monitor } = site.scope;
  const ofOperands = (build: (operands: readonly Plan[]) => Plan, children = childrenOf(node)): Plan => {
    const operands = children.map((child) => resolveNode(child, site));
    return combined(cutToConform(operands, children, site.context.region), build, monitor);
  };
  switch (node.kind) {
    case "number":
    case "string":
      return scalarPlan(node.value);
    case "array":
      return arrayPlan(node.elements);
    case "spawn": {
      const lines = site.scope.spawn(node.command);
      return listPlan(lines.length > 0 ? lines : [""]);
    }
    case "reference":
      return referencePlan(node, site);
    case "call":
      return callPlan(node, site);
    case "negation":
      return ofOperands(([operand]) => negationPlan(operand, monitor));
    case "choice":
      return ofOperands((operands) => choicePlan(node.test, operands, monitor), partsOfChoice(node));
    case "operation":
      return ofOperands(([left, right]) => operationPlan(node.operator, left, right, monitor));
  }
}

export function resolveNode(node: Node, site: Site): Plan {
  try {
    return planOfNode(node, site.impliedAxes ? site : withImpliedAxes(site, impliedAxesOf(node, site)));
  } catch (error) {
    if (error instanceof FerretError)
      error.place ??= { text: site.expression.source, start: node.start, end: node.end };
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

export function siteFor(expression: Expression, context: Context, scope: Scope): Site {
  return {
    scope,
    expression,
    context,
    expanding: [],
    impliedAxes: undefined,
    resolved: new Map(),
    limitings: new Map(),
    resolve: resolveNode,
  };
}

export function resolveExpression(expression: Expression, context: Context, scope: Scope): Plan {
  function resolveIn(region: Region): Plan {
    const plan = resolveNode(expression.tree, inContext(siteFor(expression, context, scope), { region }));
    const titled = plan.about.name === "" ? amended(plan, "written", asWritten(expression, scope.datasets)) : plan;
    const cutting = region.map((limits, d) => context.commandRegion?.[d] && limits);
    return trim(inWholeCells(titled, expression.tree), cutting, scope.monitor);
  }
  return interpolatedPlan({ resolve: resolveIn, dependsOnRegion: true }, context, scope);
}
