// Whether an axis that DEFINE AXIS or SET AXIS makes repeats, and after what length.
import { withModulo } from "../../datasets/cf/modulo.js";
import type { Monitor } from "../../diagnostics/monitor.js";
import { type Axis, type AxisDefinition, isLongitude, makeAxis } from "../../grid/axis.js";
import { coordinate, hasVoid, spanOf } from "../../grid/cells.js";
import { dateAt, isTimeAxis } from "../../grid/time.js";
import type { Invocation } from "../invocation.js";
import { improperAxis } from "./axis-meaning.js";

/** Whether an axis fits in one turn, allowing for rounding in single-precision coordinates. */
export function fitsInTurn({ spacing }: AxisDefinition, length: number, hasOwnEdges: boolean): boolean {
  const span = spanOf({ spacing });
  if (span <= length + (1e-3 * span) / spacing.size) return true;
  // Edges that were only guessed give way: 10, 50, 350 fit in 360, with an edge at 0.
  return !spacing.regular && !hasOwnEdges && spacing.coordinates[spacing.size - 1] - spacing.coordinates[0] < length;
}

/** An axis that repeats after a length or, with none, after its own span. */
export function repeating(
  axis: AxisDefinition,
  length: number | undefined,
  hasOwnEdges: boolean,
  monitor: Monitor,
): AxisDefinition {
  if (length === undefined) return { ...axis, modulo: spanOf(axis) };
  if (!fitsInTurn(axis, length, hasOwnEdges))
    throw improperAxis("Axis length exceeds modulo length", `Its cells span ${spanOf(axis)}.`);
  return withModulo(axis, [{ name: "modulo", type: "double", value: [length] }], hasOwnEdges, monitor);
}

/** The length that /MODULO= gives. A length of 0 is none. */
export function moduloLength(call: Invocation): number | undefined {
  return call.raw("MODULO") === undefined ? undefined : Math.abs(call.number("MODULO") as number) || undefined;
}

function startsInYearZero(definition: AxisDefinition): boolean {
  const axis = makeAxis(definition);
  return isTimeAxis(axis) && dateAt(axis, coordinate(axis, 1)).year === 0;
}

/** Longitudes repeat every 360 degrees and climatologies every year, without being asked to. */
export function withRepetition(
  axis: AxisDefinition,
  like: Axis | undefined,
  call: Invocation,
  monitor: Monitor,
): AxisDefinition {
  const hasOwnEdges = call.has("EDGES") || call.has("BOUNDS");
  const ifFits = (length: number): number | undefined => (fitsInTurn(axis, length, hasOwnEdges) ? length : undefined);
  if (call.has("MODULO")) {
    const length = moduloLength(call) ?? (isLongitude(axis) ? ifFits(360) : undefined);
    return repeating(axis, length, hasOwnEdges, monitor);
  }
  if (axis.spacing.size === 1 && !axis.trueMonths && startsInYearZero(axis)) {
    return withModulo(axis, [{ name: "modulo", type: "char", value: " " }], hasOwnEdges, monitor);
  }
  // Unlike a file's axis, a defined one that starts in year 1 is not taken for a climatology.
  if (!axis.trueMonths && (isLongitude(axis) || startsInYearZero(axis)))
    return withModulo(axis, [], hasOwnEdges, monitor);
  if (like?.modulo === undefined || axis.units !== like.units) return axis;
  // The period of a model that fills it, as 1:5 does a period of 5, says only that the axis closes on itself.
  if (!hasVoid(like) && !like.time) return repeating(axis, undefined, hasOwnEdges, monitor);
  return ifFits(like.modulo) ? repeating(axis, like.modulo, hasOwnEdges, monitor) : axis;
}
