// The labels of a listing's rows and columns. They have just the digits that tell neighbouring points apart.
import { cellSize, coordinate } from "../../grid/cells.js";
import type { Extent } from "../../grid/extent.js";
import { lengthOf } from "../../grid/slab.js";
import { dateAt, secondsPerUnit, type TimeAxis } from "../../grid/time.js";
import {
  formatLongitude,
  formatPosition,
  formatTime,
  labelDecimals,
  type Notation,
  notationOf,
} from "../coordinates.js";
import { DATE_WIDTHS, precisionForStep } from "../dates.js";
import { inText, type LabelModes } from "../label-modes.js";
import { withDecimals } from "../numbers.js";

export interface PointLabels {
  /** The width that a row's label takes. */
  readonly width: number;
  readonly indexWidth: number;
  text(index: number): string;
  /** As the label mode writes it, or finer if neighbours would then look alike. */
  full(index: number): string;
  readonly fullWidth: number;
  /** The label over a column, centred, and with fewer digits if it would not fit. */
  centred(index: number, width: number): string;
}

function smallestCell({ axis, lo, hi }: Extent): number {
  if (axis.spacing.regular) return axis.spacing.step;
  let smallest = Infinity;
  for (let index = lo; index <= hi; index++) smallest = Math.min(smallest, cellSize(axis, index));
  return smallest;
}

function centre(text: string, space: number, width: number): string {
  const indent = Math.max(0, Math.floor((width - space) / 2));
  return (" ".repeat(indent) + text).padEnd(width);
}

function dateLabels(extent: Extent, modes: LabelModes): Omit<PointLabels, "indexWidth"> {
  const axis = extent.axis as TimeAxis;
  const step = smallestCell(extent) * secondsPerUnit(axis);
  const precision = precisionForStep(step);
  const hasFractions = step < 0.999;
  const rounding = { ...inText(modes), cutsTimes: false };
  const text = (index: number): string => {
    const value = coordinate(axis, index);
    if (!hasFractions) return formatTime(axis, value, modes, precision);
    const fraction = withDecimals(dateAt(axis, value).second % 1, 3).slice(1) || ".0";
    return formatTime(axis, value, rounding, precision) + fraction;
  };
  const firstLengths = Array.from(
    { length: hasFractions ? Math.min(lengthOf(extent), 100) : 0 },
    (_, n) => text(extent.lo + n).length,
  );
  return {
    width: Math.max(DATE_WIDTHS[precision], ...firstLengths),
    text,
    full: (index) => (step < 59.9 ? text(index) : formatTime(axis, coordinate(axis, index), modes)),
    fullWidth: DATE_WIDTHS.minutes,
    centred: (index, width) => centre(formatTime(axis, coordinate(axis, index), modes, "years"), 4, width),
  };
}

/** The width of the whole digits, a point, the decimals, and any sign and compass letter. */
function spaceFor(notation: Notation, value: number, decimals: number): number {
  const sign = value < 0 && notation !== "latitude" ? 1 : 0;
  return sign + String(Math.floor(Math.abs(value))).length + 1 + decimals + (notation === "plain" ? 0 : 1);
}

function positionLabels(extent: Extent, notation: Notation, modes: LabelModes): Omit<PointLabels, "indexWidth"> {
  const { axis, lo, hi } = extent;
  const decimals = Math.min(16, Math.max(1, 1 - Math.floor(Math.log10(smallestCell(extent)))));
  const within = (value: number, places: number, space: number): string => {
    const text = formatPosition(notation, value, places);
    return text.length > space && notation === "longitude" ? formatLongitude(value, places) : text;
  };
  // Ferret measures a longitude past 180 in degrees west, so 720 takes the space of -360 and is written 0E(720).
  const measured = (value: number): number => (notation === "longitude" && value > 180 ? 360 - value : value);
  const ends = [coordinate(axis, lo), coordinate(axis, hi)];
  const widest = notation === "longitude" && ends[0] < 180 && ends[1] > 180 ? [...ends, 180] : ends;
  const width = Math.max(...widest.map((value) => spaceFor(notation, measured(value), decimals)));
  return {
    width,
    text: (index) => within(coordinate(axis, index), decimals, width),
    full: (index) =>
      formatPosition(notation, coordinate(axis, index), Math.max(decimals - 1, labelDecimals(axis.direction, modes))),
    fullWidth: notation === "plain" ? 6 : 9,
    centred(index, columnWidth) {
      const value = coordinate(axis, index);
      const space = spaceFor(notation, value, decimals);
      const places = Math.max(0, decimals - Math.max(0, space - columnWidth));
      // A whole longitude keeps its number wherever the column is wide enough: 20W(-20).
      const longest = Number.isInteger(value) ? columnWidth : Math.min(space, columnWidth);
      return centre(within(value, places, longest), space, columnWidth);
    },
  };
}

export function pointLabels(extent: Extent, modes: LabelModes): PointLabels {
  const notation = notationOf(extent.axis, modes);
  const labels = notation === "date" ? dateLabels(extent, modes) : positionLabels(extent, notation, modes);
  return { ...labels, indexWidth: Math.max(String(extent.lo).length, String(extent.hi).length) };
}
