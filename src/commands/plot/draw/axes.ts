// A plot's axes: from a grid's axis or from values, and then as the qualifiers change them.
import { syntaxError } from "../../../diagnostics/errors.js";
import { limitsOf } from "../../../evaluate/limits.js";
import { textAttribute } from "../../../grid/attributes.js";
import { isDepth } from "../../../grid/axis.js";
import { type DateTime, midnight, SECONDS_PER_DAY } from "../../../grid/calendar.js";
import { coordinate, lowerEdge, upperEdge, wrapIndex } from "../../../grid/cells.js";
import type { Dimension } from "../../../grid/dimensions.js";
import type { Extent } from "../../../grid/extent.js";
import type { Position } from "../../../grid/region.js";
import { dateAt, isTimeAxis, originSeconds, secondsPerUnit, type TimeScale, valueAtDate } from "../../../grid/time.js";
import type { Numbers } from "../../../grid/values.js";
import type { ModeStore } from "../../../language/modes.js";
import { parseLimits } from "../../../language/parse.js";
import { formatNumber } from "../../../plot/axes/notation.js";
import { rangeOf } from "../../../plot/axes/ticks.js";
import { PLAIN_NUMBERS, type PlotAxis, plotAxis, type TickNotation } from "../../../plot/figure.js";
import { enclosingMultiples, type Extremes, roundStep } from "../../../plot/round-numbers.js";
import { axisTitle, notationOf } from "../../../report/coordinates.js";
import { fullTitle, type Labelled, unitsOf } from "../../../report/labels.js";
import type { Invocation } from "../../invocation.js";
import type { Workspace } from "../../workspace.js";
import { outOfRange } from "../options.js";
import { graticulePen } from "./pens.js";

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
  if (/^(deg(rees?)?[_ ]?e(ast)?|lon(gitude)?)$/i.test(units) && modes.isSet("LONG_LABEL"))
    return { kind: "longitude" };
  if (/^(deg(rees?)?[_ ]?n(orth)?|lat(itude)?)$/i.test(units) && modes.isSet("LATIT_LABEL"))
    return { kind: "latitude" };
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

/** Ferret ends a time axis on whole hours, days or months, according to its length. */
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
  const title = { number: fullTitle(plan, modes), longitude: "LONGITUDE", latitude: "LATITUDE", time: "" }[
    notation.kind
  ];
  return plotAxis(start, end, { notation, title, fitted: { ...extremes, isRounded } });
}

export function valueOfPosition(position: Position, axis: PlotAxis | undefined, text: string): number {
  if (typeof position === "number") return position;
  const scale = axis?.notation.kind === "time" ? axis.notation.scale : axis?.timeScale;
  if (!scale) throw syntaxError(`${text} has a date, but the axis has no calendar`);
  return valueAtDate(scale, position);
}

/** Sets an axis's ends. A second end below the first, or a negative step, reverses it. */
export function limitAxis(axis: PlotAxis, first: number, last: number, step: number | undefined): void {
  if (first === last || !Number.isFinite(first + last)) throw outOfRange(`an axis from ${first} to ${last}`);
  const isReversed = last < first || (step ?? 0) < 0;
  [axis.start, axis.end] = isReversed ? [Math.max(first, last), Math.min(first, last)] : [first, last];
  axis.step = step ? Math.abs(step) : undefined;
  axis.fitted = undefined;
  axis.isLimited = true;
}

function applyLimits(axis: PlotAxis, name: string, text: string): void {
  const written = text.replace(/^\((.*)\)$/, "$1").replaceAll(",", ":");
  const { span } = parseLimits(written.replace(/:$/, ""));
  if (!span?.hi) throw syntaxError(`${name}=${text}`, "Limits are lo:hi or lo:hi:step.");
  const { lo, hi } = limitsOf(span, "world");
  limitAxis(axis, valueOfPosition(lo, axis, text), valueOfPosition(hi, axis, text), span.delta);
}

/** Makes an axis logarithmic. Unless the user has given its ends, they are powers of ten. */
export function makeLogarithmic(axis: PlotAxis): void {
  const [lo, hi] = axis.fitted ? openedRange(axis.fitted) : rangeOf(axis);
  if (lo <= 0) {
    const limits = `${formatNumber(lo, 3)} : ${formatNumber(hi, 3)}`.replaceAll("−", "-");
    throw outOfRange(`Limits for log axis negative or too small: ${limits}`, "Give limits above zero.");
  }
  const [first, last] = [10 ** Math.floor(Math.log10(lo) + 1e-9), 10 ** Math.ceil(Math.log10(hi) - 1e-9)];
  if (!axis.isLimited && first < last) [axis.start, axis.end] = [first, last];
  Object.assign(axis, { log: true, period: undefined });
}

function angleNotation(notation: TickNotation, call: Invocation): TickNotation {
  if (notation.kind !== "longitude" && notation.kind !== "latitude") return notation;
  const parts = call.has("DEGMINSEC")
    ? ([undefined, "minutes", "seconds"] as const)[Number(call.text("DEGMINSEC") ?? 1)]
    : undefined;
  return { ...notation, parts, spaced: call.has("HALFSPACE") };
}

/**
 * Applies /HLIMITS, /HLOG, /HGRATICULE and the like, or their vertical twins. The older /XLIMITS and /YLIMITS turn
 * with a plot: in `PLOT/XLIMITS=0:500 temp[z=0:1000]` they limit the depth, which is drawn vertically.
 */
export function qualifyAxis(
  axis: PlotAxis,
  letter: "H" | "V",
  isTurned: boolean,
  call: Invocation,
  workspace: Workspace,
): void {
  for (const name of [(letter === "H") === isTurned ? "YLIMITS" : "XLIMITS", `${letter}LIMITS`]) {
    const text = call.has(name) ? call.value(name) : undefined;
    if (text !== undefined) applyLimits(axis, name, call.raw(name)?.includes('":') ? (call.raw(name) ?? "") : text);
  }
  if (call.has(`${letter}LOG`)) makeLogarithmic(axis);
  if (letter === "H" && call.has("MODULO")) axis.period = 360;
  axis.notation = angleNotation(axis.notation, call);
  const name = [`${letter}GRATICULE`, "GRATICULE"].find((each) => call.has(each));
  const { modes } = workspace;
  if (name) axis.graticule = graticulePen(call.text(name) ?? "", workspace);
  else if (modes.isSet("GRATICULE")) axis.graticule = graticulePen(modes.argument("GRATICULE") ?? "", workspace);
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
