// Builds the axis that DEFINE AXIS asks for. Each step needs the one before:
//
//   meaning (units, origin) ──▶ spacing (dates become coordinates) ──▶ period (it must hold the cells)
import { improperAxis } from "../../diagnostics/errors.js";
import type { Monitor } from "../../diagnostics/monitor.js";
import { ABSTRACT_AXIS, type Axis, type AxisDefinition, isLongitude, makeAxis } from "../axis.js";
import { coordinate, hasVoid } from "../cells.js";
import { WORLD_LETTERS, Z } from "../dimensions.js";
import { dateAt, isTimeAxis } from "../time.js";
import { calendarAttribute, meaningOfAxis } from "./meaning.js";
import type { NewAxisOptions } from "./options.js";
import { fitsInPeriod, withNaturalPeriod, withPeriod } from "./period.js";
import { spacingOfAxis } from "./spacing.js";

function startsInYearZero(definition: AxisDefinition): boolean {
  const axis = makeAxis(definition);
  return isTimeAxis(axis) && dateAt(axis, coordinate(axis, 1)).year === 0;
}

/** Longitudes repeat every 360 degrees and climatologies every year, without being asked to: /X=0E:90E:10 does. */
function withChosenPeriod(axis: AxisDefinition, { modulo, model, byEdges, hasBounds }: NewAxisOptions): AxisDefinition {
  const hasOwnEdges = byEdges || hasBounds;
  const fits = (length: number): boolean => fitsInPeriod(axis, length, hasOwnEdges);
  if (modulo) return withPeriod(axis, modulo.length ?? (isLongitude(axis) && fits(360) ? 360 : undefined), hasOwnEdges);

  // Unlike a file's axis, a defined one that starts on 1-JAN-0001 is not taken for a climatology.
  const isClimatology = !axis.trueMonths && startsInYearZero(axis);
  if (isClimatology || isLongitude(axis)) {
    const natural = withNaturalPeriod(axis, hasOwnEdges);
    if (axis.spacing.size > 1) return natural ?? axis;
    return isClimatology ? (natural ?? withPeriod(axis, undefined, hasOwnEdges)) : axis;
  }
  if (model?.modulo === undefined || axis.units !== model.units) return axis;
  // The period of a model that fills it, as 1:5 does a period of 5, says only that the axis closes on itself.
  if (!hasVoid(model) && !model.time) return withPeriod(axis, undefined, hasOwnEdges);
  return fits(model.modulo) ? withPeriod(axis, model.modulo, hasOwnEdges) : axis;
}

/** An axis that replaces another keeps that one's name, in its letter case. */
export function buildAxis(options: NewAxisOptions, replaced: Axis | undefined, monitor: Monitor): AxisDefinition {
  if (replaced === ABSTRACT_AXIS) throw improperAxis("protected axis: ABSTRACT");
  if (options.isDepth && options.direction !== Z) monitor.note("/DEPTH has no effect: it is for Z axes");
  if (options.model && options.model.direction !== options.direction)
    throw improperAxis(`/LIKE=${options.model.name} is not a ${WORLD_LETTERS[options.direction]} axis`);
  const meaning = meaningOfAxis(replaced?.name ?? options.name.toUpperCase(), options);
  const spacing = spacingOfAxis(options, meaning, monitor);
  return {
    ...withChosenPeriod({ ...meaning, spacing }, options),
    spelling: options.name,
    attributes: calendarAttribute(options.calendarSpelling, meaning),
    definedByDates: typeof options.span?.lo === "object",
  };
}
