// SHOW AXIS, and the parts of it that SHOW GRID shares.
import type { DatasetStore } from "../../datasets/store.js";
import type { Axis } from "../../grid/axis.js";
import { cellAt, cellSize, coordinate, hasVoid, spanOf } from "../../grid/cells.js";
import { type Dimension, INDEX_LETTERS, T, WORLD_LETTERS } from "../../grid/dimensions.js";
import { type Limits, positionOn } from "../../grid/region.js";
import { overlap, type Range } from "../../grid/slab.js";
import type { GridStore } from "../../grid/store.js";
import { dateAt, type TimeAxis } from "../../grid/time.js";
import {
  axisName,
  axisTitle,
  formatPosition,
  formatTime,
  notationOf,
  unusualCalendar,
  writtenEdges,
} from "../coordinates.js";
import type { DatePrecision } from "../dates.js";
import { type Content, quiet, unbroken } from "../html.js";
import type { LabelModes } from "../label-modes.js";
import { withDigits } from "../numbers.js";

export interface ShownStride extends Range {
  readonly step: number;
}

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
  const room = Math.max(name.length, COUNT_END - String(axis.size).length - 1);
  const names = `${name} ${dimension === undefined ? "" : axisTitle(axis, dimension, modes)}`
    .slice(0, room)
    .padEnd(room);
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

/** The cells that limits touch, if only at an edge. With no limits, all of them. */
export function cellsTouched(axis: Axis, limits: Limits | undefined): Range | undefined {
  const whole = { lo: 1, hi: axis.size };
  if (!limits) return whole;
  const range =
    limits.by === "index"
      ? limits
      : {
          lo: cellAt(axis, positionOn(axis, limits.lo), "lower"),
          hi: cellAt(axis, positionOn(axis, limits.hi), "upper"),
        };
  return axis.modulo === undefined ? overlap(range, whole) : range;
}

function monthsFromOrigin(axis: TimeAxis, value: number): number {
  const [date, origin] = [dateAt(axis, value), axis.time.origin];
  return 12 * (date.year - origin.year) + date.month - origin.month;
}

/** Seven digits, or four if those would not fit the column. */
function sizeText(size: number): string {
  const text = withDigits(size, 7);
  return text.length <= 9 ? text : withDigits(size, 4);
}

/** Each cell's index, coordinate, size and lower edge. */
export function* cellLines(
  axis: Axis,
  dimension: Dimension,
  { lo, hi, step: stride }: ShownStride,
  modes: LabelModes,
): Generator<string> {
  const notation = notationOf(axis, modes);
  const isDate = notation === "date";
  const text = (value: number, monthly: DatePrecision): string =>
    isDate
      ? formatTime(axis as TimeAxis, value, modes, axis.trueMonths ? monthly : "seconds")
      : formatPosition(notation, value, 7);
  const letter = WORLD_LETTERS[dimension];
  const step = isDate ? `                TSTEP (${axis.trueMonths ? "TRUMONTH" : axis.units})` : "";
  const edgeWidth = axis.trueMonths ? 25 : 31 - Math.min(6, axis.units.length);
  yield " ";
  yield `       ${INDEX_LETTERS[dimension]}     ${letter}                       ${letter}BOX          ${letter}BOXLO${step}`;
  for (let index = lo; index <= hi; index += stride) {
    const [value, size] = [coordinate(axis, index), cellSize(axis, index)];
    const start = `${String(index).padStart(8)}>  ${text(value, "months").padEnd(25)} ${sizeText(size).padEnd(10)} `;
    const edge = text(writtenEdges(axis, index)[0], "days");
    yield (
      start +
      (isDate
        ? `${edge.padEnd(edgeWidth)} ${withDigits(axis.trueMonths ? monthsFromOrigin(axis as TimeAxis, value) : value, 7)}`
        : edge)
    );
  }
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
