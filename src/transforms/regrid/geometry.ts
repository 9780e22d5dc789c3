// How the cells of two axes lie against each other.
import { FerretError } from "../../diagnostics/errors.js";
import type { Axis } from "../../grid/axis.js";
import { isValidDate, MEAN_YEAR_DAYS } from "../../grid/calendar.js";
import { cellAt, lowerEdge, upperEdge } from "../../grid/cells.js";
import { overlap, type Range } from "../../grid/slab.js";
import {
  coordinateConverter,
  dateAt,
  isTimeAxis,
  originSeconds,
  secondsPerUnit,
  valueAtDate,
} from "../../grid/time.js";
import type { RegridMethod } from "./declaration.js";

export function checkCalendars(from: Axis, to: Axis, { calendars }: RegridMethod): void {
  if (calendars === "ignored" || from.time?.calendar === to.time?.calendar) return;
  const details = [from, to].map(
    ({ name, time }) => `${name || "The new axis"} has ${time ? `the ${time.calendar}` : "no"} calendar.`,
  );
  if (!from.time || !to.time) {
    throw new FerretError("regridding: only @ASN regridding between calendar and non-calendar axes", { details });
  }
  if (calendars === undefined) {
    details.push("@DATE interpolates to the same dates.");
    throw new FerretError("regridding: only @ASN, @LIN, or @NRST regridding between calendar types", { details });
  }
}

/** Converts coordinates of one axis to another's. Between calendars, time is stretched so that their mean years agree. */
export function converter(from: Axis, to: Axis): (value: number) => number {
  if (!isTimeAxis(from) || !isTimeAxis(to) || from.time.calendar === to.time.calendar)
    return coordinateConverter(from, to);
  const stretch = MEAN_YEAR_DAYS[to.time.calendar] / MEAN_YEAR_DAYS[from.time.calendar];
  const [fromOrigin, fromUnit] = [originSeconds(from), secondsPerUnit(from)];
  const [toOrigin, toUnit] = [originSeconds(to), secondsPerUnit(to)];
  return (value) => ((fromOrigin + value * fromUnit) * stretch - toOrigin) / toUnit;
}

/** Converts coordinates of one time axis to those of the same date on another: NaN for 30 February in most calendars. */
export function dateConverter(from: Axis, to: Axis): (value: number) => number {
  if (!isTimeAxis(from) || !isTimeAxis(to) || from.time.calendar === to.time.calendar)
    return coordinateConverter(from, to);
  return (value) => {
    const date = dateAt(from, value);
    return isValidDate(to.time.calendar, date) ? valueAtDate(to, date) : NaN;
  };
}

/** The cells of an axis that share more than an edge with a stretch of it. */
export function cellsBetween(axis: Axis, lo: number, hi: number): Range | undefined {
  const cells = { lo: cellAt(axis, lo, "upper"), hi: cellAt(axis, hi, "lower") };
  if (axis.period !== undefined) return cells.lo <= cells.hi ? cells : undefined;
  const inside = lo < upperEdge(axis, axis.size) && hi > lowerEdge(axis, 1);
  return inside ? overlap(cells, { lo: 1, hi: axis.size }) : undefined;
}

/** The cells of one axis that lie under a run of cells of another. */
export function cellsUnder(axis: Axis, other: Axis, { lo, hi }: Range): Range | undefined {
  const convert = converter(other, axis);
  return cellsBetween(axis, convert(lowerEdge(other, lo)), convert(upperEdge(other, hi)));
}

/** The same, and those that only meet the run at an edge. */
export function cellsTouching(axis: Axis, other: Axis, { lo, hi }: Range): Range {
  const convert = converter(other, axis);
  return {
    lo: cellAt(axis, convert(lowerEdge(other, lo)), "lower"),
    hi: cellAt(axis, convert(upperEdge(other, hi)), "upper"),
  };
}
