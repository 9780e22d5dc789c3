// PPL commands for the size, range and look of axes. Most take a value for the horizontal axis, then the vertical.
import { notSupported } from "../../diagnostics/errors.js";
import { type DateTime, midnight } from "../../grid/calendar.js";
import { valueAtDate } from "../../grid/time.js";
import { limitAxis, makeLogarithmic } from "../axes/adjust.js";
import { panelToMark } from "../drawing/annotate.js";
import { emptyPanel } from "../drawing/panels.js";
import { setAxisSymbols } from "../drawing/symbols.js";
import { NO_SIDES, type PlotAxis, plotAxis, type TextGroup, type TickNotation } from "../figure.js";
import { frameOf } from "../geometry/frame.js";
import { outOfRange } from "../messages.js";
import type { PplusSettings } from "../state.js";
import type { PlotStores } from "../stores.js";
import { markChanged } from "../window/finish.js";
import { setPageSymbols } from "../window/symbols.js";
import { checkInches, given, type PplusCommand, type PplusCommands, pplusError } from "./statement.js";

type PageDirection = "horizontal" | "vertical";
const DIRECTIONS: readonly PageDirection[] = ["horizontal", "vertical"];

function forBothAxes(property: keyof PplusSettings[PageDirection]): PplusCommand {
  return ({ numbers }, { plots: { settings } }) =>
    DIRECTIONS.forEach((direction, n) => Object.assign(settings[direction], given({ [property]: numbers[n] })));
}

export function setTextSizes(groups: readonly TextGroup[]): PplusCommand {
  return ({ numbers }, { plots }) =>
    groups.forEach((group, n) => {
      const size = numbers[n] === undefined ? undefined : Math.min(2, Math.abs(numbers[n]));
      plots.textStyles = { ...plots.textStyles, [group]: { ...plots.textStyles[group], ...given({ size }) } };
    });
}

function place(lengths: PplusSettings["axes"], stores: PlotStores): void {
  const { width = 1, height = 1 } = lengths;
  if (!(width > 0 && height > 0)) throw outOfRange("the length of an axis", "It must be above zero.");
  checkInches(Object.values(lengths), "the size or place of the axes");
  Object.assign(stores.plots.settings.axes, lengths);
  setPageSymbols(stores);
}

/** A command that changes an axis of the prepared plot. With none prepared, the next plot sets its own anyway. */
function onPreparedAxis(
  direction: PageDirection,
  change: (axis: PlotAxis, ...rest: Parameters<PplusCommand>) => void,
): PplusCommand {
  return (statement, stores) => {
    const { drawing } = stores.plots;
    if (!drawing || drawing.overlay) return;
    change(drawing.panel[direction], statement, stores);
    setAxisSymbols(drawing.panel, false, stores.symbols);
  };
}

function setRange(direction: PageDirection): PplusCommand {
  return onPreparedAxis(direction, (axis, { numbers: [first, last, step] }) => {
    if (first === undefined || last === undefined) axis.step = step && Math.abs(step);
    else if (axis.log) limitAxis(axis, 10 ** first, 10 ** last, undefined);
    else limitAxis(axis, first, last, step);
  });
}

/** The notation of a Fortran format such as (F6.2), (I4) or (I5,''LONE''). */
function notationOf(format: string, usual: TickNotation): TickNotation {
  if (/LON/i.test(format)) return { kind: "longitude" };
  if (/LAT/i.test(format)) return { kind: "latitude" };
  if (/^\(DMS?\)/i.test(format) && (usual.kind === "longitude" || usual.kind === "latitude"))
    return { ...usual, parts: /DMS/i.test(format) ? "seconds" : "minutes" };
  const [, decimals, whole] = /F\d+\.(\d+)|(I)\d/i.exec(format) ?? [];
  return usual.kind === "time" || !(decimals || whole) ? usual : { kind: "number", decimals: Number(decimals ?? 0) };
}

function setFormat(direction: PageDirection): PplusCommand {
  return onPreparedAxis(direction, (axis, { rest }) => {
    axis.notation = notationOf(rest, axis.notation);
    if (axis.notation.kind === "longitude") axis.period = 360;
  });
}

function setLabelOffset(direction: PageDirection): PplusCommand {
  return onPreparedAxis(direction, (axis, { numbers: [offset] }) => (axis.labelOffset = offset));
}

/** Draws one more axis, whose scale later overlays use: its ends, step and place, and after three more, its side. */
function addAxis(direction: PageDirection): PplusCommand {
  return async (statement, stores) => {
    const [first, last, step, position = 0, minorTicks, , , side = -1] = statement.numbersAndText(8).numbers;
    if (first === undefined || last === undefined)
      throw pplusError(statement.text, "It needs the two ends of the axis.");
    const base = await panelToMark(stores);
    const { box, scale } = base;
    const frame = frameOf(base.horizontal, base.vertical, box.width / scale, box.height / scale);
    const [crossed, upright] = direction === "vertical" ? [frame.x, true] : [frame.y, false];
    const measured = upright ? crossed.pixel(position) : crossed.length - crossed.pixel(position);
    const inches = statement.has("NOUSER") ? position : measured;
    const axis = plotAxis(0, 1, {
      minorTicks,
      labelSide: side,
      displacement: side > 0 ? inches - crossed.length : -inches,
    });
    limitAxis(axis, first, last, step);
    const [near, far] = upright ? ["left", "right"] : ["bottom", "top"];
    const sides = { ...NO_SIDES, [side > 0 ? far : near]: true };
    const [horizontal, vertical] = upright ? [base.horizontal, axis] : [axis, base.vertical];
    const panel = {
      ...emptyPanel(horizontal, vertical, stores.plots),
      box,
      sides,
      legend: base.legend,
      isCompanion: true,
    };
    const { window } = stores.plots;
    window.panel = panel;
    window.figure.panels.push(panel);
    markChanged(panel, stores);
  };
}

/** A time as Wyymmddhhmm, in the 1900s, or with all four digits of its year. */
function dateOf(written: string): DateTime {
  const fields = /^W?(\d\d|\d{4})(\d\d)(\d\d)(\d\d)(\d\d)$/i.exec(written)?.slice(1) ?? [];
  const [year, month, day, hour, minute] = fields.map(Number);
  if (!(month >= 1 && month <= 12 && day >= 1 && day <= 31 && hour <= 24 && minute < 60))
    throw pplusError(`${written} is not a time`, "Write one like W199001311200.");
  return { ...midnight(fields[0].length === 2 ? 1900 + year : year, month, day), hour, minute };
}

/** The two ends of the prepared plot's time axis. */
const setTimeRange: PplusCommand = ({ rest }, stores) => {
  const [first, last, dataStart] = rest.split(/\s*,\s*|\s+/);
  if (dataStart) throw notSupported("PPL TIME with a third time", "DEFINE AXIS/T0= says when data start.");
  const { drawing } = stores.plots;
  if (!drawing || drawing.overlay) return;
  for (const axis of [drawing.panel.horizontal, drawing.panel.vertical]) {
    if (axis.notation.kind !== "time") continue;
    const { scale } = axis.notation;
    const valueOf = (written: string, usual: number): number => (written ? valueAtDate(scale, dateOf(written)) : usual);
    limitAxis(axis, valueOf(first, axis.start), valueOf(last, axis.end), undefined);
    return setAxisSymbols(drawing.panel, false, stores.symbols);
  }
};

export const AXIS_COMMANDS: PplusCommands = {
  TIME: setTimeRange,
  "%XAXIS": addAxis("horizontal"),
  "%YAXIS": addAxis("vertical"),
  XVALOFF: setLabelOffset("horizontal"),
  YVALOFF: setLabelOffset("vertical"),
  AXLEN: ({ numbers: [width, height] }, stores) => place(given({ width, height }), stores),
  ORIGIN: ({ numbers: [left, bottom] }, stores) => place(given({ left, bottom }), stores),
  AXLABP: forBothAxes("labelSide"),
  AXLINT: forBothAxes("labelInterval"),
  AXNMTC: forBothAxes("minorTicks"),
  AXLSZE: setTextSizes(["HTICS", "VTICS"]),
  TXLSZE: setTextSizes(["HTICS"]),
  TXLABP: forBothAxes("labelSide"),
  XAXIS: setRange("horizontal"),
  YAXIS: setRange("vertical"),
  XFOR: setFormat("horizontal"),
  YFOR: setFormat("vertical"),
  AXSET({ numbers }, { plots }) {
    const [top, bottom, left, right] = numbers.map((flag) => (flag === undefined ? undefined : flag !== 0));
    const sides = given({ top, bottom, left, right });
    plots.settings.sides = { ...plots.settings.sides, ...sides };
    if (plots.drawing?.sides) plots.drawing.sides = { ...plots.drawing.sides, ...sides };
  },
  /** The lengths of small and large ticks on each axis, and then the side that they stand on. */
  TICS({ numbers }, { plots: { settings } }) {
    DIRECTIONS.forEach((direction, n) => {
      const length = numbers[2 * n + 1] ?? settings[direction].tickLength;
      const inward = (numbers[4 + n] ?? -1) > 0;
      settings[direction].tickLength = inward ? -Math.abs(length ?? 0.12) : length && Math.min(0.25, Math.abs(length));
    });
  },
  /** 1 is linear, 2 logarithmic, and 3 logarithmic and reversed. Given limits are then powers: 0:2 is 1 to 100. */
  AXTYPE({ numbers }, { plots: { drawing } }) {
    if (drawing?.isDrawn) return;
    DIRECTIONS.forEach((direction, n) => {
      const axis = drawing?.panel[direction];
      if (!axis || axis.log || (numbers[n] ?? 1) < 2) return;
      if (axis.isLimited && Math.max(Math.abs(axis.start), Math.abs(axis.end)) < 38)
        limitAxis(axis, 10 ** axis.start, 10 ** axis.end, undefined);
      makeLogarithmic(axis);
      if (numbers[n] === 3) [axis.start, axis.end] = [axis.end, axis.start];
    });
  },
  CROSS(statement, { plots }) {
    const isWord = /^(ON|OFF)$/i.test(statement.rest);
    plots.settings.cross = isWord ? /^ON/i.test(statement.rest) : statement.numbers[0] !== 0;
  },
  WINDOW({ rest }, { plots }) {
    plots.settings.clipped = !/^OFF/i.test(rest);
  },
};
