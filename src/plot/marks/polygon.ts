// POLYGON: polygons that values colour, or one shape at many points.
import type { Plan } from "../../evaluate/plan.js";
import { fullTitle } from "../../report/labels.js";
import { onAxis, valueAxis } from "../axes/fit.js";
import { valueRangeOf } from "../data/plans.js";
import { type Polygons, readPolygons } from "../data/polygons.js";
import { choosePalette, type LevelledValues, paintColours, prepareColours } from "../drawing/colours.js";
import { type Drawing, legendTexts } from "../drawing/drawing.js";
import { isLabelled, quantityOf } from "../drawing/labels.js";
import { NO_DATA, reportEmptiness, underlay } from "../drawing/panels.js";
import { prepare } from "../drawing/prepare.js";
import { setLineSymbols } from "../drawing/symbols.js";
import type { Panel, PlotAxis } from "../figure.js";
import type { Polyline } from "../geometry/polyline.js";
import type { Marker, Pen } from "../layers.js";
import { pathThrough } from "../markers.js";
import type { ColourOptions, PlotOptions } from "../options.js";
import { extremesOf } from "../round-numbers.js";
import type { PlotStores } from "../stores.js";

export interface PolygonOptions extends PlotOptions {
  /** An outline to draw at each point, in inches from it. It keeps its shape on any axes, and as the reader zooms. */
  readonly shape?: Polyline;
  /** In a table of vertices, the direction along which each polygon's lie, as written. */
  readonly vertexDirection?: string;
  readonly filled: boolean;
  readonly outlined: boolean;
  readonly colours: ColourOptions;
}

export interface PolygonMark {
  readonly kind: "polygon";
  readonly polygons: Polygons;
  /** What the coordinates count, which may not be what the panel's axes do. */
  readonly horizontal: PlotAxis;
  readonly vertical: PlotAxis;
  readonly values: LevelledValues;
  /** With no third expression, all take one colour. */
  readonly hasValues: boolean;
  readonly options: PolygonOptions;
}

export function preparePolygons(plans: readonly Plan[], options: PolygonOptions, stores: PlotStores): Drawing {
  const { modes, plots, paths, symbols, monitor } = stores;
  const read = readPolygons(plans, options, monitor);
  const polygons = options.transpose ? { ...read, x: read.y, y: read.x } : read;
  const [xPlan, yPlan] = options.transpose ? [plans[1], plans[0]] : plans;
  const ends = options.shape ? "round" : "exact";
  const horizontal = valueAxis(xPlan, extremesOf(polygons.x), ends, modes);
  const vertical = valueAxis(yPlan, extremesOf(polygons.y), ends, modes);
  const valued = plans.at(2);
  const quantity = valued ? quantityOf(valued, modes) : { title: "", units: "" };
  const values = { spread: valueRangeOf(polygons.values), quantity, options: options.colours };
  const mark: PolygonMark = {
    kind: "polygon",
    polygons,
    horizontal,
    vertical,
    values,
    hasValues: valued !== undefined,
    options,
  };

  const title = valued ? fullTitle(valued, modes) : "";
  const text = options.title ?? (isLabelled(options, modes) ? title : "");
  const subject = {
    horizontal,
    vertical,
    title,
    plans: valued ? [valued] : plans,
    along: [],
    isTransposed: options.transpose,
    legend: underlay(options, plots) && text ? [text] : [],
  };
  const drawing = prepare(mark, subject, options, stores);
  if (valued && options.filled) prepareColours(drawing, values, stores);
  else {
    drawing.levels = [{ value: 0 }];
    choosePalette(drawing, options.colours, paths);
  }
  setLineSymbols([polygons], symbols);
  return drawing;
}

function markerOf({ x, y }: Polyline, pen: Pen, { filled, outlined }: PolygonOptions): Marker {
  const reach = Math.max(...Array.from(x, Math.abs), ...Array.from(y, Math.abs)) || Number.MIN_VALUE;
  const vertices = Array.from(x, (across, i) => [across / reach, -y[i] / reach] as const);
  const outline = outlined ? pen.colour : undefined;
  return { path: `${pathThrough(vertices)}Z`, vertices, size: 2 * reach, filled, pen, outline };
}

export function paintPolygons(mark: PolygonMark, drawing: Drawing, panel: Panel, stores: PlotStores): void {
  const { options } = mark;
  const { x, y, values, owners } = mark.polygons;
  const scale = options.filled ? paintColours(mark.values, drawing, panel, stores) : undefined;
  const [{ pen }] = drawing.lines;
  const look = options.shape
    ? ({ kind: "series", marker: markerOf(options.shape, pen, options) } as const)
    : ({ kind: "polygons", owners, outline: options.outlined ? pen : undefined } as const);
  panel.layers.push({
    ...look,
    unclipped: !stores.plots.settings.clipped,
    x: onAxis(x, mark.horizontal.notation, panel.horizontal),
    y: onAxis(y, mark.vertical.notation, panel.vertical),
    colouring: scale && { values, scale },
    quantity: mark.hasValues ? mark.values.quantity : undefined,
  });
  const [text] = legendTexts(drawing);
  if (text && !drawing.showsKey) panel.legend.push({ text });
  reportEmptiness(panel, drawing, values.length === 0 ? NO_DATA : undefined, stores.modes);
}
