// Which directions a regridding really changes, by what method, and in what order.
import { FerretError, invalidCommand } from "../diagnostics/errors.js";
import { didYouMean } from "../diagnostics/suggest.js";
import { type Axis, sameAxis } from "../grid/axis.js";
import { type Dimension, F, T, WORLD_LETTERS, X, Y } from "../grid/dimensions.js";
import type { Extent } from "../grid/extent.js";
import type { TransformHelp } from "../transforms/declaration.js";
import { AUXILIARY_METHODS, findAuxiliaryMethod } from "../transforms/regrid/auxiliary.js";
import { AVE } from "../transforms/regrid/cell-methods.js";
import type { PointMethod, RegridMethod } from "../transforms/regrid/declaration.js";
import { checkCalendars } from "../transforms/regrid/geometry.js";
import { findRegridMethod, REGRID_METHODS } from "../transforms/regrid/methods.js";
import { ASN, LIN, striding } from "../transforms/regrid/point-methods.js";
import { type RegridTarget, severalAuxiliaries } from "./grid-targets.js";
import type { Move } from "./move.js";
import type { Plan } from "./plan.js";

/** A direction in which the variable really changes. */
export interface Change extends RegridTarget, Move {
  readonly from: Axis;
  readonly code: string;
  /** It fills the new axis's own cells, and repeats from there if that is modulo. */
  readonly isPeriodic: boolean;
}

export function methodNamed<Method extends TransformHelp>(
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

export function methodOf(target: RegridTarget): RegridMethod {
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

export function changeFor(target: RegridTarget, source: Plan, isFormula: boolean): Change[] {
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

export function pointMethodOf(change: Change, method: PointMethod): { method: PointMethod; name: string } {
  if (!change.stride || method !== LIN) return { method, name: method.code };
  const { first, step } = change.stride(change.from);
  return { method: striding(first, step), name: `stride ${first}:${step}` };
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
export function stepsOf(changes: readonly Change[]): Change[][] {
  const groups = changes.map((change) => changes.filter((other) => goTogether(change, other)));
  const steps = groups.filter(([first], n) => first === changes[n]);
  // An auxiliary variable lies on the source's own axes, so it is used before any of them changes.
  const ordered = steps.toReversed();
  const byAuxiliary = ordered.filter(([{ auxiliary }]) => auxiliary);
  if (byAuxiliary.length > 1) throw severalAuxiliaries();
  return [...byAuxiliary, ...ordered.filter(([{ auxiliary }]) => !auxiliary)];
}
