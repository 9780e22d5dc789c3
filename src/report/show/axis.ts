// SHOW AXIS, and the parts of it that SHOW GRID shares.
import type { DatasetStore } from "../../datasets/store.js";
import { ABSTRACT_AXIS, type Axis } from "../../grid/axis.js";
import { coordinate, hasVoid, spanOf } from "../../grid/cells.js";
import { type Dimension, T } from "../../grid/dimensions.js";
import type { Range } from "../../grid/slab.js";
import type { GridStore } from "../../grid/store.js";
import type { TimeAxis } from "../../grid/time.js";
import { axisName, axisTitle, formatPosition, formatTime, notationOf, unusualCalendar } from "../coordinates.js";
import type { DatePrecision } from "../dates.js";
import { type Content, quiet, unbroken } from "../html.js";
import { inText, type LabelModes } from "../label-modes.js";
import { withDigits } from "../numbers.js";

export const AXIS_HEADING = " name       axis              # pts   start                end";
/** The column in which the count of points ends. */
const COUNT_END = 33;

/** A coordinate to five digits, as in the summaries of axes and data sets. */
export function briefCoordinate(axis: Axis, value: number, modes: LabelModes, precision?: DatePrecision): string {
  const notation = notationOf(axis, modes);
  return notation === "date"
    ? formatTime(axis as TimeAxis, value, modes, precision)
    : formatPosition(notation, value, -5);
}

/** The coordinates of the first and last points. They show seconds or more digits if nothing else tells them apart. */
export function endsOf(
  axis: Axis,
  modes: LabelModes,
  { lo, hi }: Range = { lo: 1, hi: axis.size },
  usual?: DatePrecision,
): string[] {
  const ends = (precision?: DatePrecision): string[] =>
    [lo, hi].map((index) => briefCoordinate(axis, coordinate(axis, index), modes, precision));
  if (axis.trueMonths) return ends("months");
  const [start, end] = ends(usual);
  if (start !== end || lo === hi) return [start, end];
  const notation = notationOf(axis, modes);
  return notation === "date"
    ? ends("seconds")
    : [lo, hi].map((index) => formatPosition(notation, coordinate(axis, index), 7));
}

/** After the count of points come m for modulo, r or i for regular or irregular, and - for positive down. */
export function axisLine(axis: Axis, dimension: Dimension | undefined, modes: LabelModes): string {
  const flags = [
    axis.modulo === undefined ? " " : "m",
    axis.spacing.regular ? "r" : "i",
    axis.positiveDown ? "-" : " ",
  ];
  const keepsCase = axis.name !== "" && !modes.isSet("UPCASE_OUTPUT");
  const name = ` ${(keepsCase ? (axis.spelling ?? axis.name) : axisName(axis)).padEnd(9)}`;
  const width = Math.max(name.length, COUNT_END - String(axis.size).length - 1);
  const names = `${name} ${dimension === undefined ? "" : axisTitle(axis, dimension, modes)}`
    .slice(0, width)
    .padEnd(width);
  const [start, end] = endsOf(axis, modes, undefined, "minutes");
  return `${names} ${axis.size}${flags.join("")}  ${start.padEnd(20)} ${end}${axis.trueMonths ? " (True Monthly)" : ""}`;
}

export function axisDetailLines(axis: Axis): string[] {
  const calendar = unusualCalendar(axis);
  // Ferret's mark for a file's T axis that has no dates.
  const origin =
    axis.time?.originText ?? (axis.direction === T && axis.name !== "" && !axis.spelling ? "%%" : undefined);
  const period = hasVoid(axis) ? withDigits(axis.modulo ?? 0, 7) : "axis span";
  const span = withDigits(axis.trueMonths ? axis.size : spanOf(axis), 7);
  return [
    ...(origin ? [`T0 = ${origin}`] : []),
    ...(calendar ? [`CALENDAR = ${calendar}`] : []),
    `   Axis span (to cell edges) = ${span}${axis.modulo === undefined ? "" : ` (modulo length = ${period})`}`,
  ];
}

export const AXIS_TITLES = ["Axis", "Kind", "Points", "From", "To", "Spacing"];

/** An axis as a row of an HTML table. */
export function axisRow(axis: Axis, dimension: Dimension, modes: LabelModes): Content[] {
  const { spacing, units, modulo, time } = axis;
  const unit = units.replace(/ since .*/, "");
  const traits = [
    modulo === undefined ? "" : "modulo",
    axis.positiveDown ? "positive down" : "",
    time && time.calendar !== "GREGORIAN" ? `${time.calendar} calendar` : "",
  ];
  const step = spacing.regular ? `${withDigits(spacing.step, 7)} ${unit}` : "irregular";
  const more = traits.filter(Boolean).map((trait) => `, ${trait}`);
  return [
    axis.name === "" ? quiet("unnamed") : axisName(axis),
    axisTitle(axis, dimension, modes),
    String(axis.size),
    ...endsOf(axis, modes).map(unbroken),
    [step.trim(), quiet(more)],
  ];
}

/** The axes of files come last, those of the newest file first: after `use a; use b`, EZ, then b's, then a's. */
export function axesInOrder({ axes }: GridStore, datasets: DatasetStore): Axis[] {
  const ofFiles = datasets.all.map(({ variables }) => new Set(variables.flatMap(({ grid }) => grid.axes)));
  const fileOf = (axis: Axis): number => (axis.storedType ? ofFiles.findIndex((own) => own.has(axis)) : -1);
  const groups = new Map<number, Axis[]>([[-1, []]]);
  for (const axis of axes) groups.set(fileOf(axis), [...(groups.get(fileOf(axis)) ?? []), axis]);
  const [others, ...byFile] = groups.values();
  return [...others, ...byFile.reverse().flat()];
}

/** SHOW AXIS. `cellsOf` gives the lines that follow each axis's own. */
export function axesLines(
  axes: readonly Axis[],
  isBrief: boolean,
  cellsOf: (axis: Axis) => string[],
  modes: LabelModes,
): string[] {
  const lines = axes.flatMap((axis) => [
    axisLine(axis, axis === ABSTRACT_AXIS ? undefined : axis.direction, inText(modes)),
    ...(isBrief ? [] : axisDetailLines(axis)),
    ...cellsOf(axis),
  ]);
  return [AXIS_HEADING, ...lines];
}
