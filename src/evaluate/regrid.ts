// Resolves a variable on the axes that G=, GX= or a delta ask for.
import { FerretError, invalidCommand } from "../diagnostics/errors.js";
import type { Monitor } from "../diagnostics/monitor.js";
import { didYouMean } from "../diagnostics/suggest.js";
import { type Axis, type Grid, sameAxis } from "../grid/axis.js";
import { wrapIndex } from "../grid/cells.js";
import { type Dimension, F, T, WORLD_LETTERS, X, Y } from "../grid/dimensions.js";
import { type Extent, extentOver, selectWithin, wholeAxis } from "../grid/extent.js";
import type { Limits, Region } from "../grid/region.js";
import { EVERYWHERE, overlap, type Range } from "../grid/slab.js";
import type { Reference } from "../language/syntax.js";
import type { TransformHelp } from "../transforms/declaration.js";
import { AUXILIARY_METHODS, findAuxiliaryMethod } from "../transforms/regrid/auxiliary.js";
import { AVE, MOD } from "../transforms/regrid/cell-methods.js";
import type { PointMethod, RegridMethod } from "../transforms/regrid/declaration.js";
import { cellsTouching, cellsUnder, checkCalendars } from "../transforms/regrid/geometry.js";
import { findRegridMethod, REGRID_METHODS } from "../transforms/regrid/methods.js";
import { ASN, LIN, NRST, striding, XACT } from "../transforms/regrid/point-methods.js";
import { auxiliaryPlan, skillPlan } from "./auxiliary.js";
import { type RegridTarget, severalAuxiliaries } from "./grid-targets.js";
import { cellPlan, integralPlan, type Move, pointPlan } from "./move.js";
import { leavesPeriod, repeating, withEmptyVoids } from "./periodic.js";
import { type Plan, withExtents } from "./plan.js";
import type { AppliedRegridding, KnownGrid, Provenance } from "./provenance.js";
import { type Environment, inContext } from "./scope.js";
import { select, withOwnLimits } from "./select.js";

type Resolve = (env: Environment) => Plan;

/** A direction in which the variable really changes. */
interface Change extends RegridTarget, Move {
  readonly from: Axis;
  readonly code: string;
  /** It fills the new axis's own cells, and repeats from there if that is modulo. */
  readonly isPeriodic: boolean;
}

function methodNamed<Method extends TransformHelp>(
  { method }: RegridTarget,
  find: (name: string) => Method | undefined,
  known: readonly Method[],
): Method {
  const name = method?.name ?? LIN.code;
  const found = find(name);
  if (found) return found;
  const codes = known.map(({ code }) => `@${code}`);
  const details = [...didYouMean(`@${name}`, codes), `This regridding takes ${codes.join(" ")}`];
  throw new FerretError(`regridding: @${name} : ?? transform`, { details });
}

function methodOf(target: RegridTarget): RegridMethod {
  return methodNamed(target, findRegridMethod, REGRID_METHODS);
}

/** Two axes with the same cells are one, unless they have different names. */
function isOneAxis(from: Axis, to: Axis, { type }: Plan, { collapsed }: Extent): boolean {
  const namesCount = from.name !== "" && to.name !== "" && type === "number" && !collapsed;
  return from === to || (!namesCount && sameAxis(from, to));
}

/**
 * A formula of position is moved at the coordinates that are asked for, in whichever period of the new axis they lie.
 * That needs a method that heeds coordinates: `months[gt=month_reg@asn]` has its first value again at L=13.
 */
function isPeriodic(method: RegridMethod, from: Axis, isFormula: boolean): boolean {
  if (method.kind === "integral") return false;
  return !isFormula || (method === ASN && !from.period) || (method.kind === "cell" && method.folds === true);
}

function changeFor(target: RegridTarget, source: Plan, isFormula: boolean): Change[] {
  const extent = source.extents[target.dimension];
  const { by } = target.requested;
  if (target.auxiliary) {
    const { code } = methodNamed(target, findAuxiliaryMethod, AUXILIARY_METHODS);
    if (extent) return [{ ...target, from: extent.axis, to: target.axis(undefined), code, isPeriodic: true }];
    if (by === "grid") return [];
    throw invalidCommand(
      `there is no ${WORLD_LETTERS[target.dimension]} axis to regrid by ${target.auxiliary.name.toUpperCase()}`,
    );
  }
  const method = methodOf(target);
  if (!extent || (extent.collapsed && by === "grid")) return [];
  const [from, to] = [extent.axis, target.axis(extent.axis)];
  if (by !== "delta" && !method.actsOnSameAxis && isOneAxis(from, to, source, extent)) return [];
  if (extent.collapsed) throw invalidCommand("attempt to regrid on a compressed axis");
  checkCalendars(from, to, method);
  return [{ ...target, from, to, code: method.code, isPeriodic: isPeriodic(method, from, isFormula) }];
}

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

function pointMethodOf(change: Change, method: PointMethod): { method: PointMethod; name: string } {
  if (!change.stride || method !== LIN) return { method, name: method.code };
  const { first, step } = change.stride(change.from);
  return { method: striding(first, step), name: `stride ${first}:${step}` };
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

/** Whether two directions change in one step. */
function goTogether(a: Change, b: Change): boolean {
  const both = (...dimensions: Dimension[]): boolean => [a, b].every(({ dimension }) => dimensions.includes(dimension));
  if (a === b) return true;
  if (a.auxiliary || b.auxiliary) return a.auxiliary !== undefined && b.auxiliary !== undefined && both(T, F);
  const method = methodOf(a);
  return a.code === b.code && method.kind === "cell" && (method === AVE ? both(X, Y) : method.joint === true);
}

/**
 * Directions change one by one from F to X, but for an average in X and Y, a forecast's T and F, and a statistic that
 * must see a box's points all at once: `v[gxy=boxes@var]` is not the variance of variances.
 */
function stepsOf(changes: readonly Change[]): Change[][] {
  const groups = changes.map((change) => changes.filter((other) => goTogether(change, other)));
  const steps = groups.filter(([first], n) => first === changes[n]);
  // An auxiliary variable lies on the source's own axes, so it is used before any of them changes.
  const ordered = steps.toReversed();
  const byAuxiliary = ordered.filter(([{ auxiliary }]) => auxiliary);
  if (byAuxiliary.length > 1) throw severalAuxiliaries();
  return [...byAuxiliary, ...ordered.filter(([{ auxiliary }]) => !auxiliary)];
}

/** The same cells, starting in the new axis's own period. They may cross its seam only if the source goes round too. */
function inFirstPeriod({ from, to }: Change, range: Range): Range | undefined {
  const lo = wrapIndex(to, range.lo);
  const hi = lo + range.hi - range.lo;
  return hi <= to.size || (from.period && from.modulo === to.modulo) ? { lo, hi } : undefined;
}

/** The source's indices that the selected part of the new axis draws on, where those are not simply all. */
function indicesNeeded(change: Change, source: Extent, limits: Limits | undefined): Range | undefined {
  const whole = wholeAxis(change.to);
  const selected = limits ? selectWithin(whole, limits) : whole;
  const wanted = selected && change.isPeriodic ? inFirstPeriod(change, selected) : selected;
  if (!wanted || change.auxiliary || source.declared) return undefined;
  if (!limits && change.requested.by !== "delta") return undefined;
  const method = methodOf(change);
  if (method.calendars === "by date") return undefined;
  if (method.kind === "integral" || (method.kind === "cell" && method.folds)) return undefined;
  if (method.kind === "cell") return cellsTouching(source.axis, change.to, wanted);
  // @NRST and @XACT look at the points on both sides.
  const chosen = pointMethodOf(change, method === NRST || method === XACT ? LIN : method).method;
  const placeOf = chosen.locator({ source, destination: change.to, byArea: false });
  // Places increase along the axis. An end that has none lies off the source, or between its points.
  const [first, last] = [placeOf(wanted.lo), placeOf(wanted.hi)];
  const under = first && last ? undefined : cellsUnder(source.axis, change.to, wanted);
  const [lo, hi] = [first ? first[0] : under?.lo, last ? last[0] + Math.ceil(last[1]) : under?.hi];
  return lo === undefined || hi === undefined ? undefined : { lo, hi };
}

/**
 * A definition that depends on its region, as `sst - sst[L=@AVE]` does, is worked out over the part that is needed.
 * Gives nothing for any other source.
 */
function narrowed(
  resolveSource: Resolve,
  source: Plan,
  changes: readonly Change[],
  sourceEnv: Environment,
  region: Region,
): Plan | undefined {
  const limits = [...sourceEnv.context.region];
  for (const change of changes) {
    const extent = source.extents[change.dimension] as Extent;
    const needed = indicesNeeded(change, extent, region[change.dimension]);
    const range = needed && overlap(needed, extent.axis.period ? EVERYWHERE : extent.reach);
    if (range) limits[change.dimension] = { by: "index", ...range };
  }
  if (changes.every(({ dimension }) => !limits[dimension])) return undefined;
  const plan = resolveSource(inContext(sourceEnv, { region: limits }));
  const keepsAxes = changes.every(({ dimension, from }) => {
    const extent = plan.extents[dimension];
    return extent && !extent.collapsed && sameAxis(extent.axis, from);
  });
  return keepsAxes && plan.key !== source.key ? plan : undefined;
}

function described({ dimension, code, from, to, requested, auxiliary }: Change): AppliedRegridding {
  return { dimension, code, from, to, requested, auxiliary: auxiliary?.name };
}

/** The names of a grid with just these axes: the one that was asked for, or a data set's, or any that is defined. */
function knownGrid(
  { extents, provenance }: Plan,
  [{ requested }]: readonly Change[],
  { scope }: Environment,
): Pick<Provenance, "gridName" | "regriddedTo"> {
  const fits = ({ axes }: Grid): boolean => axes.every((axis, d) => axis === extents[d]?.axis);
  const named = ({ name }: Grid): { gridName: string; regriddedTo: KnownGrid } => ({
    gridName: name,
    regriddedTo: { name },
  });
  const asked = scope.grids.grid(requested.name ?? "");
  const isInFile = (grid: Grid): boolean =>
    scope.datasets.all.some(({ variables }) => variables.some((each) => each.grid === grid));
  if (asked && fits(asked) && !isInFile(asked)) return named(asked);
  for (const dataset of provenance.dataset ? [provenance.dataset, ...scope.datasets.all] : scope.datasets.all) {
    const variable = dataset.variables.find(({ grid }) => fits(grid));
    if (variable) return { gridName: variable.grid.name, regriddedTo: { variable, dataset } };
  }
  const defined = scope.grids.grids.find(fits);
  return defined ? named(defined) : { gridName: "", regriddedTo: undefined };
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
  const times = changeIn(T)?.code.startsWith(MOD.code) ? source.extents[T] : undefined;
  const folded = times ? [times] : source.provenance.folded;
  return {
    ...plan,
    extents,
    provenance: { ...source.provenance, ...knownGrid(plan, changes, env), folded, regriddings: changes.map(described) },
  };
}
