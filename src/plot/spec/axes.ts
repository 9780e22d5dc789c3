// The scales and axes of a panel. Ticks are chosen here for the first view, and by expressions once it is zoomed.
//
// Vega knows neither Ferret's calendars nor its labels, such as 140°W. So an axis gives it three expressions: for the
// values of the ticks, and for the label and the length of each. Until the reader zooms, they look these up in tables
// made here. After that, numbers and angles take Vega's own ticks, and times take a table for the degree of zoom.
import { type LabelSpace, rangeOf, type Tick, ticksOf } from "../axes/ticks.js";
import { css } from "../colour/colour.js";
import type { PlotAxis, Side } from "../figure.js";
import { LINE_HEIGHT, shortened, textWidth } from "../text.js";
import {
  dashPattern,
  INK,
  type Lettering,
  letteringOf,
  lineWidth,
  literal,
  magnification,
  pixelsPerInch,
  type Scene,
} from "./scene.js";
import type { AxisGuide, PositionEncoding } from "./vega-lite.js";

export interface AxisSpec {
  readonly encoding: PositionEncoding;
  readonly side: Side;
  /** How far its ticks, labels and title reach from the frame, in pixels. */
  readonly depth: number;
}

const ALL_TICKS = 10_000;
const LABEL_PADDING = 3;
const TITLE_PADDING = 7;
/** A calendar has no formula in Vega, so a time axis carries its ticks for each of these degrees of zoom. */
const TIME_ZOOMS = [1 / 4, 1, 3, 9, 27, 81];

/** Expressions for an axis's tick values, and for the label and length of the tick in `datum`. */
interface TickExpressions {
  readonly values: string;
  readonly label: string;
  readonly length: string;
}

function fixedTicks(ticks: readonly Tick[]): TickExpressions {
  const values = literal(ticks.map(({ value }) => value));
  const lookUp = (table: readonly unknown[]): string => `${literal(table)}[indexof(${values}, datum.value)]`;
  return {
    values,
    label: lookUp(ticks.map(({ label }) => (label.includes("\n") ? label.split("\n") : label))),
    length: ticks.every(({ length }) => length === 1) ? "1" : lookUp(ticks.map(({ length }) => length)),
  };
}

function choice(condition: string, yes: TickExpressions, no: TickExpressions): TickExpressions {
  const either = (part: keyof TickExpressions): string =>
    yes[part] === no[part] ? yes[part] : `(${condition} ? ${yes[part]} : ${no[part]})`;
  return { values: either("values"), label: either("label"), length: either("length") };
}

function zoomedTimeTicks(axis: PlotAxis, space: LabelSpace, range: string): TickExpressions {
  const [lo, hi] = rangeOf(axis);
  const tiers = TIME_ZOOMS.map((zoom) => {
    const margin = (hi - lo) / zoom;
    const wider = { ...axis, start: lo - margin, end: hi + margin };
    return { margin, ticks: fixedTicks(ticksOf(wider, { ...space, length: space.length * (zoom + 2) })) };
  });
  const select = (wide: TickExpressions, { margin, ticks }: (typeof tiers)[number]): TickExpressions =>
    choice(`abs(span(${range})) < ${1.05 * margin}`, ticks, wide);
  return tiers.slice(1).reduce(select, tiers[0].ticks);
}

function zoomedTicks(axis: PlotAxis, space: LabelSpace, range: string): TickExpressions {
  const { kind } = axis.notation;
  if (kind === "time") return zoomedTimeTicks(axis, space, range);
  const value = axis.labelOffset ? `(datum.value + ${axis.labelOffset})` : "datum.value";
  if (kind === "number") {
    const label = axis.labelOffset ? `format(${value}, '.12~g')` : "datum.label";
    return { values: "null", label, length: "1" };
  }
  const signed = kind === "longitude" ? `(${value} - 360 * round(${value} / 360))` : value;
  const [positive, negative] = kind === "longitude" ? "EW" : "NS";
  const hemisphere = `(${signed} % 180 == 0 ? '' : ${signed} > 0 ? '${positive}' : '${negative}')`;
  return { values: "null", label: `format(abs(${signed}), '.5~f') + '°' + ${hemisphere}`, length: "1" };
}

function lettered(labels: Lettering, title: Lettering): AxisGuide {
  return {
    labelFontSize: labels.size,
    labelColor: labels.colour,
    labelFont: labels.font,
    labelFontWeight: labels.bold ? "bold" : "normal",
    labelFontStyle: labels.italic ? "italic" : "normal",
    titleFontSize: title.size,
    titleColor: title.colour,
    titleFont: title.font,
    titleFontWeight: title.bold ? "bold" : "normal",
    titleFontStyle: title.italic ? "italic" : "normal",
  };
}

function gridLines(scene: Scene, { graticule }: PlotAxis, isFull: string): AxisGuide {
  const opacity = { gridOpacity: { condition: { test: isFull, value: 1 }, value: 0 } };
  if (graticule) {
    const pen = { gridWidth: lineWidth(scene, graticule), gridDash: dashPattern(scene, graticule) };
    return { grid: true, zindex: 1, gridColor: css(graticule.colour), ...pen, ...opacity };
  }
  // A graph is easier to read against faint lines, which would only clutter a field.
  const { layers, sides } = scene.panel;
  const isGraph = layers.every(({ kind }) => kind === "series") && Object.values(sides).every(Boolean);
  return isGraph ? { grid: true, gridColor: "rgba(128,128,128,0.16)", gridWidth: 1, ...opacity } : { grid: false };
}

export function axisSpec(scene: Scene, channel: "x" | "y"): AxisSpec {
  const { axis, length } = scene.frame[channel];
  const vertical = channel === "y";
  const sides: Side[] = vertical ? ["left", "right"] : ["bottom", "top"];
  const side = sides[axis.labelSide > 0 ? 1 : 0];
  const isDrawn = scene.panel.sides[side];
  const labels = letteringOf(scene, vertical ? "VTICS" : "HTICS", 12);
  const heading = letteringOf(scene, vertical ? "VLAB" : "HLAB", 13);
  const hasLabels = isDrawn && axis.labelSide !== 0 && labels.size > 0;
  const space = { length, fontSize: labels.size || 12, vertical };
  const ticks = ticksOf(axis, space);
  const range = `${scene.name}_zoom.${channel}`;
  const first = fixedTicks(ticks);
  const shown = scene.interactive ? choice(`isValid(${range})`, zoomedTicks(axis, space, range), first) : first;

  const tickSize =
    axis.tickLength === undefined ? 5 * magnification(scene) : axis.tickLength * pixelsPerInch(scene) * 0.6;
  const labelDepth = ({ label }: Tick): number =>
    vertical ? textWidth(label, labels.size) : label.split("\n").length * labels.size * LINE_HEIGHT;
  const title = hasLabels && axis.title !== "" ? axis.title.split("\n") : [];
  const displacement = (axis.displacement ?? 0) * pixelsPerInch(scene);
  const depth =
    displacement +
    (isDrawn ? Math.max(0, tickSize) : 0) +
    (hasLabels ? LABEL_PADDING + Math.max(0, ...ticks.map(labelDepth)) : 0) +
    (title.length > 0 ? TITLE_PADDING + title.length * heading.size * LINE_HEIGHT : 0);

  const zoomedCount = Math.max(2, Math.round(length / (vertical ? 60 : 95)));
  const guide: AxisGuide = {
    orient: side,
    offset: displacement,
    domain: false,
    values: { expr: shown.values },
    // Vega drops given values that exceed the count.
    tickCount: {
      expr:
        scene.interactive && axis.notation.kind !== "time"
          ? `isValid(${range}) ? ${zoomedCount} : ${ALL_TICKS}`
          : String(ALL_TICKS),
    },
    ticks: isDrawn,
    tickColor: INK,
    tickSize: { expr: `${tickSize.toFixed(2)} * ${shown.length}` },
    tickWidth: lineWidth(scene, { thickness: 0.9 }),
    labels: hasLabels,
    labelExpr: shown.label,
    labelPadding: {
      expr: `${LABEL_PADDING} + ${Math.max(0, tickSize).toFixed(2)} - ${tickSize.toFixed(2)} * ${shown.length}`,
    },
    labelFlush: false,
    labelOverlap: false,
    labelLimit: 0,
    title: title.length > 0 ? title.map((line) => shortened(line, heading.size, 1.15 * length)) : null,
    titlePadding: TITLE_PADDING,
    ...lettered(labels, heading),
    ...gridLines(scene, axis, `${shown.length} == 1`),
  };
  const scale: PositionEncoding["scale"] = {
    ...(axis.log ? { type: "log" } : { type: "linear", zero: false }),
    domain: rangeOf(axis),
    reverse: axis.start > axis.end,
    nice: false,
  };
  return { encoding: { field: channel, type: "quantitative", scale, axis: guide }, side, depth };
}
