// A plot's axes, fitted to a grid's axis or to values.
import { angleOfUnits } from "../../evaluate/place/file-coordinates.js";
import { textAttribute } from "../../grid/attributes.js";
import { isDepth } from "../../grid/axis.js";
import { type DateTime, midnight, SECONDS_PER_DAY } from "../../grid/calendar.js";
import { coordinate, lowerEdge, upperEdge, wrapIndex } from "../../grid/cells.js";
import type { Dimension } from "../../grid/dimensions.js";
import type { Extent } from "../../grid/extent.js";
import { dateAt, isTimeAxis, originSeconds, secondsPerUnit, type TimeScale, valueAtDate } from "../../grid/time.js";
import type { Numbers } from "../../grid/values.js";
import type { ModeStore } from "../../language/modes.js";
import { axisTitle, notationOf } from "../../report/coordinates.js";
import { fullTitle, type Labelled, unitsOf } from "../../report/labels.js";
import { PLAIN_NUMBERS, type PlotAxis, plotAxis, type TickNotation } from "../figure.js";
import { enclosingMultiples, type Extremes, roundStep } from "../round-numbers.js";

export function extentNotation({ axis }: Extent, modes: ModeStore): TickNotation {
  const kind = notationOf(axis, modes);
  if (kind === "longitude" || kind === "latitude") return { kind };
  if (kind !== "date" || !isTimeAxis(axis)) return PLAIN_NUMBERS;
  const climatological = axis.modulo !== undefined && dateAt(axis, coordinate(axis, 1)).year <= 1;
  return { kind: "time", scale: { units: axis.units, time: axis.time }, climatological };
}

/** What a variable's values are, by their units. */
export function valueNotation(plan: Labelled, modes: ModeStore): TickNotation {
  const { time, kind, name } = plan.provenance;
  const units = unitsOf(plan);
  const own = kind === "pseudo" && /^[XYTF]$/i.test(name) ? plan.extents.find(Boolean) : undefined;
  if (own) return extentNotation(own, modes);
  if (time && modes.isSet("CALENDAR"))
    return { kind: "time", scale: { units: units.split(" ")[0], time }, climatological: false };
  const angle = angleOfUnits(units);
  if (angle && modes.isSet(angle === "longitude" ? "LONG_LABEL" : "LATIT_LABEL")) return { kind: angle };
  return PLAIN_NUMBERS;
}

export function isDownward({ provenance, extents }: Labelled): boolean {
  const axis = provenance.kind === "pseudo" && provenance.name.toUpperCase() === "Z" ? extents[2]?.axis : undefined;
  return axis
    ? isDepth(axis)
    : textAttribute(provenance.variable?.attributes ?? [], "positive")?.toLowerCase() === "down";
}

/** A range that has some length, even if the values are all one, or there are none. */
export function openedRange({ least, greatest }: Extremes): [number, number] {
  if (least > greatest) return [-1, 1];
  if (greatest - least > 1e-13 * Math.abs(least)) return [least, greatest];
  const margin = Math.abs(least) / 10 || 1;
  return [least - margin, least + margin];
}

/** What a time axis of some length is marked in. Dates with no year of their own are marked in months. */
function dateUnit(scale: TimeScale, [lo, hi]: readonly [number, number]): "minutes" | "hours" | "days" | "months" {
  const days = daysIn(scale, hi - lo);
  if (days < 1 / 32) return "minutes";
  if (days >= 120 || (days >= 1.5 && dateAt(scale, lo).year <= 1)) return "months";
  return days < 6 ? "hours" : "days";
}

function daysIn(scale: TimeScale, length: number): number {
  return (length * secondsPerUnit(scale)) / SECONDS_PER_DAY;
}

/** The year in which a time axis starts, if it is one of days, whose own labels in Ferret have no year. */
export function yearOfDays({ axis, lo, hi }: Extent): number | undefined {
  if (!isTimeAxis(axis)) return undefined;
  const range = [coordinate(axis, lo), coordinate(axis, hi)] as const;
  const isOfDays = daysIn(axis, range[1] - range[0]) >= 1.5 && dateUnit(axis, range) !== "months";
  return isOfDays ? dateAt(axis, range[0]).year : undefined;
}

/**
 * Ferret ends a time axis on whole hours, days or months, according to its length. One from 16 January to 16 December
 * runs from 1 January to the next 1 January.
 */
function wholeDates(scale: TimeScale, [lo, hi]: readonly [number, number]): [number, number] {
  const unit = dateUnit(scale, [lo, hi]);
  if (unit === "minutes") return [lo, hi];
  const start = (date: DateTime): DateTime =>
    unit === "hours"
      ? { ...date, minute: 0, second: 0 }
      : midnight(date.year, date.month, unit === "days" ? date.day : 1);
  const next = (date: DateTime): DateTime => {
    if (unit !== "months") return unit === "hours" ? { ...date, hour: date.hour + 1 } : { ...date, day: date.day + 1 };
    return midnight(date.year + Math.floor(date.month / 12), (date.month % 12) + 1, 1);
  };
  const last = start(dateAt(scale, hi));
  const isWhole = valueAtDate(scale, last) >= hi - 1e-9 * (hi - lo);
  return [valueAtDate(scale, start(dateAt(scale, lo))), valueAtDate(scale, isWhole ? last : next(last))];
}

/** A modulo axis that covers part of its period is shown only as far as it has cells, even if more is asked for. */
function withoutVoidEnds(extent: Extent): Extent {
  const { axis, world } = extent;
  const isVoid = (index: number): boolean => wrapIndex(axis, index) > axis.size;
  const [lo, hi] = [extent.lo + Number(isVoid(extent.lo)), extent.hi - Number(isVoid(extent.hi))];
  if (lo > hi) return extent;
  return {
    ...extent,
    lo,
    hi,
    world: [Math.max(world[0], lowerEdge(axis, lo)), Math.min(world[1], upperEdge(axis, hi))],
  };
}

/** An axis along a grid's: to the limits of its cells, or from its first point to its last. */
export function extentAxis(extent: Extent, direction: Dimension, ends: "cells" | "points", modes: ModeStore): PlotAxis {
  const notation = extentNotation(extent, modes);
  const { axis, lo, hi, world } = withoutVoidEnds(extent);
  const cells = world[0] < world[1] ? world : ([lowerEdge(axis, lo), upperEdge(axis, hi)] as const);
  const range = ends === "cells" || lo === hi ? cells : ([coordinate(axis, lo), coordinate(axis, hi)] as const);
  const [start, end] = notation.kind === "time" ? wholeDates(notation.scale, range) : range;
  const title = notation.kind === "time" ? "" : axisTitle(axis, direction, modes);
  const timeScale = isTimeAxis(axis) ? { units: axis.units, time: axis.time } : undefined;
  return plotAxis(start, end, { notation, title, direction, timeScale, downward: isDepth(axis) });
}

/** An axis for values: to round numbers beyond them, a little beyond them, or just to them. */
export function valueAxis(
  plan: Labelled,
  extremes: Extremes,
  ends: "round" | "near" | "exact",
  modes: ModeStore,
): PlotAxis {
  const [lo, hi] = openedRange(extremes);
  const notation = valueNotation(plan, modes);
  const isOpened = lo !== extremes.least;
  const margin = ends === "near" && !isOpened ? (hi - lo) / 100 : 0;
  const isRounded = ends === "round" && !isOpened && notation.kind !== "time";
  const [start, end] = isRounded ? enclosingMultiples(lo, hi, roundStep((hi - lo) / 10)) : [lo - margin, hi + margin];
  const titles = { number: fullTitle(plan, modes), longitude: "LONGITUDE", latitude: "LATITUDE", time: "" };
  const title = titles[notation.kind];
  return plotAxis(start, end, { notation, title, fitted: { ...extremes, isRounded } });
}

/** Coordinates as the axis of another plot counts them. Only times can differ: by unit, origin or calendar. */
export function onAxis<V extends Numbers>(values: V, own: TickNotation, { notation }: PlotAxis): V | Float64Array {
  if (own.kind !== "time" || notation.kind !== "time") return values;
  const [from, to] = [own.scale, notation.scale];
  if (from.time.calendar !== to.time.calendar)
    return Float64Array.from(values, (value) => (Number.isNaN(value) ? NaN : valueAtDate(to, dateAt(from, value))));
  const [shift, fromUnit, toUnit] = [originSeconds(from) - originSeconds(to), secondsPerUnit(from), secondsPerUnit(to)];
  return shift === 0 && fromUnit === toUnit
    ? values
    : Float64Array.from(values, (value) => (value * fromUnit + shift) / toUnit);
}
