// Resolves a variable on the axes that G=, GX= or a delta ask for, as in `sst[gx=coarse@ave,x=160:200]`.
//
//   1. resolve the source with no limits where it may change: X=160:200 is meant for the new axis
//   2. compare its axes with the targets, and keep those that differ     regrid-changes.ts
//   3. resolve a definition again, over the cells that will be read      regrid-narrowing.ts
//   4. move the values, in one step for each direction or joint pair     move.ts, auxiliary.ts
//   5. on a modulo axis, repeat the new cells in every period            periodic.ts
//   6. select the region among the new cells
import type { Monitor } from "../diagnostics/monitor.js";
import type { Dimension } from "../grid/dimensions.js";
import { type Extent, extentOver } from "../grid/extent.js";
import type { Region } from "../grid/region.js";
import type { Reference } from "../language/syntax.js";
import { AUXILIARY_METHODS, findAuxiliaryMethod } from "../transforms/regrid/auxiliary.js";
import { cellsTouching } from "../transforms/regrid/geometry.js";
import { findRegridMethod } from "../transforms/regrid/methods.js";
import { ASN } from "../transforms/regrid/point-methods.js";
import { auxiliaryPlan, skillPlan } from "./auxiliary.js";
import type { RegridTarget } from "./grid-targets.js";
import { cellPlan, integralPlan, pointPlan } from "./move.js";
import { leavesPeriod, repeating, withEmptyVoids } from "./periodic.js";
import { type Plan, withExtents } from "./plan.js";
import { type Change, changeFor, methodNamed, methodOf, pointMethodOf, stepsOf } from "./regrid-changes.js";
import { narrowed, type Resolve } from "./regrid-narrowing.js";
import { regriddedProvenance } from "./regrid-provenance.js";
import { type Environment, inContext } from "./scope.js";
import { select, withOwnLimits } from "./select.js";

function noteStretching({ from, to, code, auxiliary }: Change, monitor: Monitor): void {
  const [source, destination] = [from.time?.calendar, to.time?.calendar];
  if (auxiliary || source === destination || findRegridMethod(code)?.calendars !== "scaled") return;
  monitor.note(
    `Regridding from the ${source} calendar to ${destination} stretches the year, so dates move. @DATE matches by date`,
  );
}

function without(region: Region, some: readonly { dimension: Dimension }[]): Region {
  return region.map((limits, d) => (some.some(({ dimension }) => dimension === d) ? undefined : limits));
}

function applyAuxiliary(plan: Plan, changes: readonly Change[], auxiliary: Reference, env: Environment): Plan {
  const { monitor } = env.scope;
  const coordinates = env.resolve(auxiliary, { ...env, impliedAxes: plan.extents.map((extent) => extent?.axis) });
  const [change, lag] = changes;
  if (lag) return skillPlan(plan, coordinates, change.to, lag.to, monitor);
  return auxiliaryPlan(plan, coordinates, methodNamed(change, findAuxiliaryMethod, AUXILIARY_METHODS), change, monitor);
}

/** A limited source still wraps. With `let a = sst[x=350:370]`, `a[gx=axis]` has values from -10 to 10. */
function wrappedFor(plan: Plan, { dimension, from, to }: Change, monitor: Monitor): Plan {
  const source = withEmptyVoids(plan, dimension, monitor);
  const { reach } = source.extents[dimension] as Extent;
  if (!from.period) return source;
  const under = cellsTouching(from, to, { lo: 1, hi: to.size });
  const meetsOtherPeriod = under.lo <= reach.hi - from.period.cells || under.hi >= reach.lo + from.period.cells;
  return meetsOtherPeriod ? repeating(source, dimension, monitor) : source;
}

function applyMethod(plan: Plan, changes: readonly Change[], { context, scope }: Environment): Plan {
  const [change] = changes;
  const method = methodOf(change);
  const wrap = (partial: Plan, each: Change): Plan =>
    method === ASN ? repeating(partial, each.dimension, scope.monitor) : wrappedFor(partial, each, scope.monitor);
  const source = changes.reduce(wrap, plan);
  if (method.kind === "cell") return cellPlan(source, method, changes, scope);
  if (method.kind === "integral") return integralPlan(source, change, context.region[change.dimension], scope.monitor);
  const chosen = pointMethodOf(change, method);
  return pointPlan(source, chosen.method, chosen.name, change, scope.monitor);
}

/** The source within the region in the directions that stay, and the changes in the others. */
function sourceOf(
  resolveSource: Resolve,
  targets: readonly RegridTarget[],
  formulas: readonly boolean[],
  env: Environment,
): { source: Plan; changes: Change[]; sourceEnv: Environment } {
  const { region } = env.context;
  // Only the variable's own grid tells which directions really change.
  const probe = resolveSource(inContext(env, { region: without(region, targets) }));
  const changes = targets.flatMap((target) => changeFor(target, probe, formulas[target.dimension]));
  const sourceEnv = inContext(env, { region: without(region, changes) });
  const limitsAgain = targets.some(({ dimension }) => sourceEnv.context.region[dimension]);
  return { source: limitsAgain ? resolveSource(sourceEnv) : probe, changes, sourceEnv };
}

/** With `let a = v[l=1:3]` and `let b = v[l=4:6]`, `a - b[gt=a@asn]` moves nothing, and is not ambiguous. */
function pairedInOrder(source: Plan, targets: readonly RegridTarget[]): Plan {
  const isAssigned = (d: number): boolean =>
    targets.some((target) => target.dimension === d && !target.auxiliary && methodOf(target) === ASN);
  const extents = source.extents.map((extent, d) =>
    extent && isAssigned(d) ? { ...extent, pairsInOrder: true } : extent,
  );
  return withExtents(source, extents);
}

/**
 * Resolves a variable on other axes. The region then selects among the new cells, not the old.
 * `formulas` is given for a definition: the directions in which it is a formula of position.
 */
export function regridPlan(
  resolveSource: Resolve,
  targets: readonly RegridTarget[],
  env: Environment,
  formulas?: readonly boolean[],
): Plan {
  const { region } = env.context;
  const { source, changes, sourceEnv } = sourceOf(resolveSource, targets, formulas ?? [], env);
  if (changes.length === 0) return pairedInOrder(source, targets);
  for (const change of changes) noteStretching(change, env.scope.monitor);
  const part = formulas && narrowed(resolveSource, source, changes, sourceEnv, region);

  let plan = part ?? source;
  for (const step of stepsOf(changes)) {
    const [{ auxiliary }] = step;
    plan = auxiliary ? applyAuxiliary(plan, step, auxiliary, sourceEnv) : applyMethod(plan, step, env);
    for (const { dimension, to } of step.filter((change) => change.isPeriodic)) {
      const once = withExtents(plan, plan.extents.with(dimension, extentOver(to, { lo: 1, hi: to.size })));
      plan = repeating(once, dimension, env.scope.monitor);
    }
  }
  const changeIn = (d: number): Change | undefined => changes.find(({ dimension }) => dimension === d);
  plan = select(
    plan,
    region.map((limits, d) => changeIn(d) && limits),
  );
  for (const { dimension, isPeriodic } of changes) {
    const keepsVoid = !isPeriodic && leavesPeriod(plan.extents[dimension] as Extent);
    if (!keepsVoid) plan = withEmptyVoids(plan, dimension, env.scope.monitor);
  }
  const extents = plan.extents.map((extent, d) => {
    if (!extent || !changeIn(d)) return extent;
    const selected = part && region[d] ? { ...extent, reach: { lo: extent.lo, hi: extent.hi } } : extent;
    return changeIn(d)?.requested.by === "delta" || source.extents[d]?.declared ? withOwnLimits(selected) : selected;
  });
  return { ...plan, extents, provenance: regriddedProvenance(source, plan, changes, env) };
}
