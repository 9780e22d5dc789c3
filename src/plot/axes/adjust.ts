// Changes that the user asks for in an axis that has been fitted to its data.
import { syntaxError } from "../../diagnostics/errors.js";
import type { Position } from "../../grid/region.js";
import { valueAtDate } from "../../grid/time.js";
import type { PlotAxis } from "../figure.js";
import { outOfRange } from "../messages.js";
import type { AxesOptions, AxisLimits } from "../options.js";
import { openedRange } from "./fit.js";
import { formatNumber } from "./notation.js";
import { rangeOf } from "./ticks.js";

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

function applyLimits(axis: PlotAxis, { lo, hi, step, written }: AxisLimits): void {
  limitAxis(axis, valueOfPosition(lo, axis, written), valueOfPosition(hi, axis, written), step);
}

/**
 * Applies /HLIMITS, /HLOG, /HGRATICULE and the like, or their vertical twins. The older /XLIMITS and /YLIMITS follow
 * the data: in `PLOT/XLIMITS=0:500 temp[z=0:1000]` they limit the depth, which is drawn vertically.
 */
export function adjustAxis(
  axis: PlotAxis,
  side: "horizontal" | "vertical",
  isTransposed: boolean,
  options: AxesOptions,
): void {
  const { limits, log, modulo, graticule } = options[side];
  const isFirst = (side === "horizontal") !== isTransposed;
  const older = isFirst ? options.firstLimits : options.secondLimits;
  if (older) applyLimits(axis, older);
  if (limits) applyLimits(axis, limits);
  if (log) makeLogarithmic(axis);
  if (modulo) axis.period = 360;
  if (axis.notation.kind === "longitude" || axis.notation.kind === "latitude")
    axis.notation = { ...axis.notation, ...options.angles };
  if (graticule) axis.graticule = graticule;
}
