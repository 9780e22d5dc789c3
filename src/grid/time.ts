import { FerretError } from "../diagnostics/errors.js";
import type { Axis, TimeEncoding } from "./axis.js";
import { dateOfSeconds, type DateTime, secondsOfDate } from "./calendar.js";
import { unitNamed } from "./units.js";

export type TimeAxis = Axis & { readonly time: TimeEncoding };

/** What it takes to convert numbers to dates. A time axis has it, and so may a variable. */
export interface TimeScale {
  readonly units: string;
  readonly time: TimeEncoding;
}

export function isTimeAxis(axis: Axis | undefined): axis is TimeAxis {
  return axis?.time !== undefined;
}

export function secondsPerUnit({ units, time }: TimeScale): number {
  return unitNamed(units, time.calendar)?.size ?? 3600;
}

export function originSeconds({ time }: TimeScale): number {
  return secondsOfDate(time.calendar, time.origin);
}

/** The date of a coordinate, to the millisecond, so that rounding in the coordinate cannot show. */
export function dateAt(scale: TimeScale, value: number): DateTime {
  const seconds = originSeconds(scale) + value * secondsPerUnit(scale);
  return dateOfSeconds(scale.time.calendar, Math.round(seconds * 1000) / 1000);
}

export function valueAtDate(scale: TimeScale, date: DateTime): number {
  return (secondsOfDate(scale.time.calendar, date) - originSeconds(scale)) / secondsPerUnit(scale);
}

/** Converts coordinates of one axis to those of another in the same direction, through their units and origins. */
export function coordinateConverter(from: Axis, to: Axis): (value: number) => number {
  if (isTimeAxis(from) && isTimeAxis(to)) {
    if (from.time.calendar !== to.time.calendar) {
      throw new FerretError("regridding: only @ASN regridding between calendar types", {
        details: [`${from.name} is ${from.time.calendar} and ${to.name} is ${to.time.calendar}`],
      });
    }
    const [fromUnit, toUnit] = [secondsPerUnit(from), secondsPerUnit(to)];
    const shift = originSeconds(from) - originSeconds(to);
    return shift === 0 && fromUnit === toUnit ? (value) => value : (value) => (value * fromUnit + shift) / toUnit;
  }
  const [fromUnit, toUnit] = [unitNamed(from.units), unitNamed(to.units)];
  const factor = fromUnit && toUnit && fromUnit.quantity === toUnit.quantity ? fromUnit.size / toUnit.size : 1;
  return (value) => value * factor;
}
