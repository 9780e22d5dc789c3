// The cells of an axis, as SHOW GRID/X and SHOW AXIS/X list them.
import { FerretError } from "../../diagnostics/errors.js";
import type { Axis } from "../../grid/axis.js";
import { cellAt, cellSize, coordinate } from "../../grid/cells.js";
import { type Dimension, INDEX_LETTERS, WORLD_LETTERS } from "../../grid/dimensions.js";
import { type Limits, positionOn } from "../../grid/region.js";
import { lengthOf, overlap, type Range } from "../../grid/slab.js";
import { dateAt, type TimeAxis } from "../../grid/time.js";
import { formatPosition, formatTime, notationOf, writtenEdges } from "../coordinates.js";
import type { DatePrecision } from "../dates.js";
import { inText, type LabelModes } from "../label-modes.js";
import { withDigits } from "../numbers.js";
import type { ReportContext } from "../report-context.js";

/** More cells than this are listed only between limits. The abstract axis has a hundred million. */
const MOST_CELLS = 2_000_000;

export interface ShownStride extends Range {
  readonly step: number;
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
function* cellLines(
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

/** At most `most` cells, and then a line that says how to see the rest. */
export function firstCellLines(
  axis: Axis,
  dimension: Dimension,
  cells: ShownStride,
  most: number,
  { modes, monitor }: ReportContext,
): string[] {
  const shown = { ...cells, hi: Math.min(cells.hi, cells.lo + most * cells.step - 1) };
  const hint = `Give limits, as in /${INDEX_LETTERS[dimension]}=1:10`;
  if (lengthOf(shown) / shown.step > MOST_CELLS) {
    throw new FerretError(`a program limit has been reached: over ${MOST_CELLS} cells to show`, { details: [hint] });
  }
  const lines: string[] = [];
  for (const line of cellLines(axis, dimension, shown, inText(modes))) {
    if (lines.push(line) % 4096 === 0) monitor.poll();
  }
  return shown.hi < cells.hi ? [...lines, ` ... ${hint}, or write them all with /OUTFILE=name.`] : lines;
}
