// Coordinates and the names of axes, as the label modes ask for them.
import { textAttribute } from "../grid/attributes.js";
import { type Axis, isDepth, isLatitude, isLongitude } from "../grid/axis.js";
import { dateOfSeconds, type DateTime, midnight, secondsOfDate } from "../grid/calendar.js";
import { cellSize, coordinate, lowerEdge, spanOf, upperEdge } from "../grid/cells.js";
import { type Dimension, F, WORLD_LETTERS } from "../grid/dimensions.js";
import type { Extent } from "../grid/extent.js";
import { dateAt, isTimeAxis, originSeconds, secondsPerUnit, type TimeAxis, valueAtDate } from "../grid/time.js";
import { unitNamed } from "../grid/units.js";
import { DATE_PRECISIONS, type DatePrecision, dateStyleOf, formatDate, precisionForStep } from "./dates.js";
import type { LabelModes } from "./label-modes.js";
import { MOST_DIGITS, withDecimals, withDigits } from "./numbers.js";

const LABEL_MODES = ["LONG_LABEL", "LATIT_LABEL", "DEPTH_LABEL", "CALENDAR", "E_LABEL", "F_LABEL"] as const;
/** What Ferret calls an axis that points down, by its units. Others are just Z. */
const DOWNWARD_TITLES: Readonly<Record<string, string>> = { m: "DEPTH", dbar: "DEPTH", mb: "HEIGHT" };

export type Notation = "longitude" | "latitude" | "depth" | "date" | "plain";

function downwardUnit({ units }: Axis): string {
  return /^hpa$/i.test(units) ? "" : (unitNamed(units)?.symbol ?? "");
}

/** How an axis's coordinates are written. Cancelling a label mode makes those of its direction plain numbers. */
export function notationOf(axis: Axis, modes: LabelModes): Notation {
  if (!modes.isSet(LABEL_MODES[axis.direction])) return "plain";
  if (isTimeAxis(axis)) return "date";
  if (isLongitude(axis)) return "longitude";
  if (isLatitude(axis)) return "latitude";
  return isDepth(axis) && downwardUnit(axis) in DOWNWARD_TITLES ? "depth" : "plain";
}

/** Ferret numbers the axes that expressions make. Ours have no names. One defined in quotes keeps them. */
export function axisName({ name, storedType }: Axis): string {
  const wasQuoted = storedType === undefined && /\W/.test(name) && !/^\(AX\d+\)$/.test(name);
  return wasQuoted ? `'${name.toUpperCase()}'` : name.toUpperCase() || "(AX###)";
}

/** Whether it is the time since the start of each run, in an aggregation of forecasts. */
export function isElapsedTime(axis: Axis | undefined): boolean {
  return axis?.name.startsWith("TF_LAG_T") === true;
}

/** LONGITUDE, DEPTH (m), TIME, X (KM) or Y. The direction is given since the abstract axis serves in all six. */
export function axisTitle(axis: Axis | undefined, dimension: Dimension, modes: LabelModes): string {
  const letter = WORLD_LETTERS[dimension];
  if (!axis) return letter;
  switch (notationOf(axis, modes)) {
    case "longitude":
      return "LONGITUDE";
    case "latitude":
      return "LATITUDE";
    case "depth":
      return `${DOWNWARD_TITLES[downwardUnit(axis)]} (${downwardUnit(axis) === "m" ? "m" : axis.units})`;
    case "date":
      return dimension === F ? "FORECAST" : "TIME";
    case "plain":
      return (
        (isElapsedTime(axis) ? "MODEL ELAPSED TIME" : letter) + (axis.units.trim() === "" ? "" : ` (${axis.units})`)
      );
  }
}

/** The decimals that a direction's label mode asks for. A negative number counts significant digits. */
export function labelDecimals(dimension: Dimension, modes: LabelModes): number {
  const decimals = Number.parseInt(modes.argument(LABEL_MODES[dimension]) ?? "");
  if (!Number.isNaN(decimals)) return Math.max(-MOST_DIGITS, Math.min(MOST_DIGITS, decimals));
  // Times that are not dates get five decimals or, once MODE CALENDAR is changed, a digit for each of its units.
  const { precision } = dateStyleOf(modes);
  return precision === "minutes" ? 5 : -(DATE_PRECISIONS.indexOf(precision) + 1);
}

function numberText(value: number, decimals: number): string {
  return decimals < 0 ? withDigits(value, -decimals) : withDecimals(value, decimals);
}

/**
 * Ferret rounds degrees twice: first to one more place than it shows, or to three if it counts digits.
 * So 10.046 becomes 10.05, and then 10.1E.
 */
function roundDegrees(value: number, decimals: number): number {
  return Number(withDecimals(value, decimals < 0 ? 3 : decimals + 1));
}

/** Degrees east, from 0 up to 360. */
function eastOf(longitude: number): number {
  return longitude - 360 * Math.floor(longitude / 360);
}

/** 140W. */
export function formatLongitude(value: number, decimals: number): string {
  const east = eastOf(roundDegrees(value, decimals));
  return east > 180 ? `${numberText(360 - east, decimals)}W` : `${numberText(east, decimals)}E`;
}

export function formatLatitude(value: number, decimals: number): string {
  const rounded = roundDegrees(value, decimals);
  return rounded === 0 ? "0" : `${numberText(Math.abs(rounded), decimals)}${rounded < 0 ? "S" : "N"}`;
}

/** A coordinate that is not a date. A longitude that is wrapped or rounded is followed by its number: 20E(380). */
export function formatPosition(notation: Notation, value: number, decimals: number): string {
  if (notation === "latitude") return formatLatitude(value, decimals);
  if (notation !== "longitude") return numberText(value, decimals);
  const isChanged = Math.abs(eastOf(roundDegrees(value, decimals)) - value) > (decimals < 0 ? 1e-9 : 1e-5);
  return formatLongitude(value, decimals) + (isChanged ? `(${numberText(value, decimals)})` : "");
}

/** Ferret counts a time in year 0 back from the year's end, which rounds away the last bit of the smaller ones. */
function cutDateAt(axis: TimeAxis, value: number): DateTime {
  const { calendar } = axis.time;
  const seconds = originSeconds(axis) + value * secondsPerUnit(axis);
  const yearEnd = secondsOfDate(calendar, midnight(1, 1, 1));
  return dateOfSeconds(calendar, Math.floor(seconds < yearEnd ? seconds - yearEnd + yearEnd : seconds));
}

/** A time as a date, to the precision of its label mode unless another is given. */
export function formatTime(axis: TimeAxis, value: number, modes: LabelModes, precision?: DatePrecision): string {
  const mode = axis.direction === F ? "F_LABEL" : "CALENDAR";
  const style = dateStyleOf(modes, mode);
  // With SET MODE CALENDAR:auto, a monthly axis shows days and a daily one hours.
  const isAutomatic = /^auto/i.test(modes.argument(mode) ?? "");
  const usual = isAutomatic ? precisionForStep((spanOf(axis) / axis.size) * secondsPerUnit(axis)) : style.precision;
  const showsFraction = modes.cutsTimes && precision === "seconds" && secondsPerUnit(axis) === 1;
  const fraction = showsFraction ? withDecimals(value - Math.floor(value), 4).slice(1) : "";
  const date = formatDate((modes.cutsTimes ? cutDateAt : dateAt)(axis, value), {
    ...style,
    precision: precision ?? usual,
    repeats: axis.modulo !== undefined,
  });
  return date + fraction;
}

/** A coordinate as Ferret writes it: 140W, 20S, 15-JAN-1990 12:00. `toSeconds` writes a time in full. */
export function formatCoordinate(axis: Axis, value: number, modes: LabelModes, toSeconds = false): string {
  const notation = notationOf(axis, modes);
  if (notation === "date") return formatTime(axis as TimeAxis, value, modes, toSeconds ? "seconds" : undefined);
  return formatPosition(notation, value, labelDecimals(axis.direction, modes));
}

/** Ferret finds the edges of a regular cell from its point, which may round so as to cut a time at another second. */
export function writtenEdges(axis: Axis, index: number): [number, number] {
  if (!axis.spacing.regular) return [lowerEdge(axis, index), upperEdge(axis, index)];
  const [point, half] = [coordinate(axis, index), cellSize(axis, index) / 2];
  return [point - half, point + half];
}

/** Ferret's calendars start with year 0, so the edge of a first cell that reaches back before it is shown there. */
function writtenLimits(extent: Extent): readonly [number, number] {
  const { axis, world } = extent;
  if (!isTimeAxis(axis) || world[0] === world[1]) return world;
  const { lo, hi } = extent.collapsed ?? extent;
  const lower = world[0] === lowerEdge(axis, lo) ? writtenEdges(axis, lo)[0] : world[0];
  const upper = world[1] === upperEdge(axis, hi) ? writtenEdges(axis, hi)[1] : world[1];
  const start = valueAtDate(axis, midnight(0, 1, 1));
  return [lower < start && start <= coordinate(axis, lo) ? start : lower, upper];
}

/** The one coordinate that an extent stands for, or its two limits. */
function limitsOfExtent(extent: Extent): number[] {
  const [lo, hi] = writtenLimits(extent);
  if (extent.collapsed) return lo === hi ? [lo] : [lo, hi];
  return extent.lo === extent.hi ? [coordinate(extent.axis, extent.lo)] : [lo, hi];
}

/** "140W", or "160E to 160W". */
export function formatExtent(extent: Extent, modes: LabelModes, separator = " to "): string {
  return limitsOfExtent(extent)
    .map((value) => formatCoordinate(extent.axis, value, modes))
    .join(separator);
}

/** The name of an axis's calendar, if it is not the usual one. */
export function unusualCalendar({ time, attributes = [] }: Axis): string | undefined {
  const written = textAttribute(attributes, "calendar")?.trim().toUpperCase();
  if (time && (written === "PROLEPTIC_GREGORIAN" || written === "360DAY")) return written;
  return time?.calendar === "GREGORIAN" ? undefined : time?.calendar;
}
