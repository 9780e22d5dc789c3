// What the coordinates of a new axis mean: their units, their origin and calendar, and which way is up.
import { improperAxis } from "../../diagnostics/errors.js";
import type { Attribute } from "../attributes.js";
import type { AxisDefinition, TimeEncoding } from "../axis.js";
import { type Calendar, isValidDate, midnight, secondsOfDate } from "../calendar.js";
import { type Dimension, F, T, X, Y, Z } from "../dimensions.js";
import { unitNamed } from "../units.js";
import type { NewAxisOptions, TimeOrigin } from "./options.js";

export type AxisMeaning = Omit<AxisDefinition, "spacing">;

const DEFAULT_ORIGIN: TimeOrigin = { origin: midnight(1901, 1, 15), originText: "15-JAN-1901" };

export function isTimeDirection(direction: Dimension): boolean {
  return direction === T || direction === F;
}

export function timeEncodingOf({ origin, originText }: TimeOrigin, calendar: Calendar): TimeEncoding {
  if (!isValidDate(calendar, origin)) throw improperAxis(`there is no ${originText} in the ${calendar} calendar`);
  return { calendar, origin, originText };
}

function newYearsDay(year: number): TimeOrigin {
  return { origin: midnight(year, 1, 1), originText: `01-JAN-${String(year).padStart(4, "0")}` };
}

/** An axis that starts before Ferret's usual origin counts from its century: 5-MAR-1850 from 01-JAN-1800. */
function defaultOrigin({ span, monthly }: NewAxisOptions): TimeOrigin | undefined {
  const dates = [span?.lo, span?.hi].filter((end) => typeof end === "object");
  const year = Math.min(...dates.map((date) => date.year));
  if (monthly) return newYearsDay(dates.length > 0 ? year : 0);
  if (typeof span?.lo !== "object") return undefined;
  const usual = secondsOfDate("GREGORIAN", DEFAULT_ORIGIN.origin);
  const isEarly = year < 1901 || dates.some((date) => secondsOfDate("GREGORIAN", date) < usual);
  return isEarly ? newYearsDay(year - (year % 100)) : DEFAULT_ORIGIN;
}

function timeOf(options: NewAxisOptions): TimeEncoding | undefined {
  if (!isTimeDirection(options.direction)) return undefined;
  const ofModel = options.model?.time;
  const inherited = ofModel && { origin: ofModel.origin, originText: ofModel.originText.toUpperCase() };
  const origin = options.origin ?? inherited ?? defaultOrigin(options);
  return origin && timeEncodingOf(origin, options.calendar ?? ofModel?.calendar ?? "GREGORIAN");
}

/** Ferret shows units in capitals: /UNITS=km gives KM. In quotes, "hPa", "s" and unknown ones are spared. */
function spelled(units: string, isQuoted: boolean): string {
  const needsCase = !unitNamed(units) || /.[A-Z]|^[^m]$/.test(units);
  return isQuoted && needsCase ? units : units.toUpperCase();
}

function unitsOf({ units, unitsAreQuoted, direction, span, model }: NewAxisOptions): string | undefined {
  const inherited = model?.trueMonths ? "months" : model?.units;
  const written = units ?? inherited ?? (span?.inDegrees ? "degrees" : undefined);
  if (written === undefined) return undefined;
  const isAngle = unitNamed(written)?.quantity === "angle";
  if (isAngle && direction === X) return "degrees_east";
  if (isAngle && direction === Y) return "degrees_north";
  return units === undefined ? written : spelled(units, unitsAreQuoted);
}

export function meaningOfAxis(name: string, options: NewAxisOptions): AxisMeaning {
  const { direction, model } = options;
  const time = timeOf(options);
  const units = unitsOf(options) ?? (time ? "HOURS" : "");
  if (options.monthly) {
    if (!time) throw improperAxis("DEFINE AXIS/MONTHLY is for T and F axes");
    if (options.units !== undefined && unitNamed(units)?.symbol !== "mon")
      throw improperAxis("DEFINE AXIS/MONTHLY specify /UNITS=month or omit /UNITS (MONTH is default)");
    return { name, direction, units: "days", time, trueMonths: true };
  }
  if (time && unitNamed(units)?.quantity !== "time")
    throw improperAxis(
      `a calendar axis cannot have units of "${units}"`,
      "Use seconds, minutes, hours, days, months or years.",
    );
  const positiveDown = direction === Z && (options.isDepth || model?.positiveDown === true);
  return { name, direction, units, time, positiveDown };
}

/**
 * A calendar waits in an attribute until the axis has an origin, as after `DEFINE AXIS/T=1:9:1/CALENDAR=noleap`.
 * Ferret also shows two spellings as they were typed.
 */
export function calendarAttribute(spelling: string | undefined, { time }: AxisMeaning): Attribute[] | undefined {
  const typed = spelling?.toUpperCase();
  const isKept = typed !== undefined && (["360DAY", "PROLEPTIC_GREGORIAN"].includes(typed) || !time);
  return isKept ? [{ name: "calendar", type: "char", value: typed }] : undefined;
}
