// Resolves a call: finds the function, and passes each argument the part of the region that it takes.
//
// `list/l=1/i=1:3 sorti(sst)` resolves `sst` at L=1 but over all of X, because the result takes T from
// its argument and has a new X axis. The limits in X then cut the result.
import { FerretError, syntaxError } from "../diagnostics/errors.js";
import { didYouMean } from "../diagnostics/suggest.js";
import type { KnownFunction, ResultAxis } from "../functions/declaration.js";
import { type Extent, isFixedPoint, selectWithin } from "../grid/extent.js";
import type { Region } from "../grid/region.js";
import type { Call, Node } from "../language/syntax.js";
import { listPlan } from "./constants.js";
import { combined, combinedAmong } from "./features/combine.js";
import { formulaPlan } from "./formula.js";
import { fieldFunctionPlan } from "./function-plan.js";
import { load } from "./load.js";
import { wrapping } from "./periodic.js";
import { atCommandPlace } from "./place/at-place.js";
import { placeArguments, placeFunctionPlan } from "./place/functions.js";
import { inheriting } from "./place/position.js";
import type { Plan } from "./plan.js";
import { type Environment, inContext, withImpliedAxes } from "./scope.js";
import { cutToConform, select } from "./select.js";
import { systemOf } from "./system.js";

function checkArguments({ name, parameters }: KnownFunction, plans: readonly Plan[]): void {
  parameters.forEach(({ name: parameter, type = "number" }, n) => {
    if (type === "either" || type === plans[n].type) return;
    throw new FerretError(`illegal data type (float,string,...) for operation: ${name}`, {
      details: [`Argument ${n + 1}, ${parameter}, must hold ${type}s.`],
    });
  });
}

function passesRegion(axis: ResultAxis, argument: number): boolean {
  if (axis.kind === "chosen") return axis.limits?.includes(argument) ?? false;
  return (axis.kind === "along" || (axis.kind === "whole" && !axis.ignoresRegion)) && axis.from.includes(argument);
}

/** An extent that square brackets have limited is left for the caller to trim. */
function isCutAfterwards(axis: ResultAxis, extent: Extent | undefined): boolean {
  return axis.kind === "chosen" ? !extent?.declared : axis.kind === "whole" && axis.ignoresRegion === true;
}

/** Limits that miss a new axis are left for the caller, which passes over them with a note. */
function withinRegion(plan: Plan, axes: readonly ResultAxis[], region: Region): Plan {
  const extents = plan.extents.map((extent, d) => {
    const limits = region[d];
    if (!limits || !extent?.declared || isFixedPoint(extent) || "from" in axes[d]) return extent;
    return selectWithin({ ...extent, declared: undefined }, limits) ?? extent;
  });
  return { ...plan, extents };
}

/**
 * Numbers a call of a function that varies, for the key of its result. A definition keeps its numbers: after
 * `let noise = randu(0*i)`, two commands that list `noise[i=1:5]` show the same values.
 */
function callIdOf(call: Call, env: Environment): number {
  const { definitions, random } = env.scope;
  const definition = definitions.all.findLast(({ expression }) => expression === env.expression);
  const callIds = definition ? (definition.callIds ??= new Map<Call, number>()) : env.callIds;
  const known = callIds.get(call);
  if (known !== undefined) return known;
  random.callCount = (random.callCount ?? 0) + 1;
  callIds.set(call, random.callCount);
  return random.callCount;
}

export function callPlan(call: Call, env: Environment): Plan {
  const { name, args } = call;
  const { scope, context } = env;
  const declaration = scope.functions.find(name);
  if (!declaration) throw syntaxError(`unknown function "${name}"`, ...didYouMean(name, scope.functions.names));
  const { parameters } = declaration;
  if (args.length !== parameters.length) {
    const signature = `${declaration.name}(${parameters.map((parameter) => parameter.name).join(", ")})`;
    throw syntaxError(`The ${name} function has an incorrect number of arguments`, `It takes ${signature}.`);
  }

  if (declaration.kind === "place") {
    const plans = placeArguments(declaration, args, env);
    checkArguments(declaration, plans);
    return placeFunctionPlan(declaration, args, plans, env);
  }
  if (declaration.kind !== "field") {
    const resolved = args.map((node) => env.resolve(node, env));
    const plans = cutToConform(resolved, args, context.region);
    checkArguments(declaration, plans);
    if (declaration.kind === "elementwise")
      return inheriting(
        combined(plans, (operands) => formulaPlan(declaration, operands, scope.monitor), scope.monitor),
        plans,
      );
    const fields = plans.map((plan) => load(plan, scope.monitor));
    return listPlan(declaration.lines(fields, systemOf(scope)));
  }

  const regionFor = (argument: number): Region =>
    context.region.map((limits, d) => (passesRegion(declaration.axes[d], argument) ? limits : undefined));
  const shared = context.region.map((limits, d) =>
    args.every((_, n) => passesRegion(declaration.axes[d], n)) ? limits : undefined,
  );
  const isPointwise = (n: number): boolean =>
    declaration.axes.every((axis) => axis.kind === "along" && axis.from.includes(n));
  const resolveArgument = (node: Node, n: number): Plan =>
    env.resolve(
      node,
      withImpliedAxes(
        inContext(env, { region: regionFor(n), placesOperands: context.placesOperands && isPointwise(n) }),
        undefined,
      ),
    );
  const plans = cutToConform(args.map(resolveArgument), args, shared);
  checkArguments(declaration, plans);
  const callId = declaration.varies ? callIdOf(call, env) : 0;
  const plan = combinedAmong(
    plans,
    isPointwise,
    (all) => wrapping(fieldFunctionPlan(declaration, all, scope, callId), scope.monitor),
    scope.monitor,
  );
  const region = context.region.map((limits, d) =>
    isCutAfterwards(declaration.axes[d], plan.extents[d]) ? limits : undefined,
  );
  const selected = select(
    declaration.followsRegion ? withinRegion(plan, declaration.axes, context.region) : plan,
    region,
  );
  return atCommandPlace(inheriting(selected, plans), env);
}
