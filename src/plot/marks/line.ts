// PLOT: lines, symbols and ribbons.
import type { Numbers } from "../../grid/values.js";
import type { SearchPath } from "../../system/search-path.js";
import { onAxis } from "../axes/fit.js";
import { type Colour, hexColour } from "../colour/colour.js";
import type { Graph } from "../data/graph.js";
import { valueRangeOf } from "../data/plans.js";
import { type LevelledValues, paintColours, paletteNamed, prepareColours } from "../drawing/colours.js";
import { type Drawing, legendTexts, type LineStyle } from "../drawing/drawing.js";
import { isLabelled, quantityOf } from "../drawing/labels.js";
import { graphLegend, ownTitles } from "../drawing/legend.js";
import { NO_DATA, reportEmptiness } from "../drawing/panels.js";
import { lineStyles, SYMBOL_SIZE, thinner } from "../drawing/pens.js";
import { prepare } from "../drawing/prepare.js";
import { setLineSymbols } from "../drawing/symbols.js";
import type { Panel, PlotAxis } from "../figure.js";
import type { Marker, PlottedQuantity, SeriesLayer } from "../layers.js";
import { DOT } from "../markers.js";
import type { LineOptions } from "../options.js";
import type { PlotStores } from "../stores.js";

/** A graph's line is drawn heavier than its axes, so that the data stand out. */
const LINE_WEIGHT = 1.4;
const GUIDE_WEIGHT = 0.8;
const MISSING_GREY = hexColour("c8c8c8");

interface MarkedLine {
  readonly x: Numbers;
  readonly y: Numbers;
  /** Its variable's name, if it has one. */
  readonly name: string;
  readonly quantity: PlottedQuantity;
}

export interface LineMark {
  readonly kind: "line";
  readonly lines: readonly MarkedLine[];
  /** What the coordinates count, which may not be what the panel's axes do. */
  readonly horizontal: PlotAxis;
  readonly vertical: PlotAxis;
  readonly valuesAlong?: "x" | "y";
  readonly ribbon?: LevelledValues & { readonly values: Numbers };
  readonly options: LineOptions;
}

export function prepareLines(graph: Graph, options: LineOptions, stores: PlotStores): Drawing {
  const { modes, symbols } = stores;
  const { series, horizontal, vertical, valuesAlong, impliedTitle } = graph;
  const styles = lineStyles(series.length, options, stores);
  const lines = series.map(({ x, y, plan }) => ({
    x,
    y,
    name: plan.provenance.name,
    quantity: quantityOf(plan, modes),
  }));
  const ribbon = graph.ribbon && {
    values: graph.ribbon.values,
    spread: valueRangeOf(graph.ribbon.values),
    quantity: quantityOf(graph.ribbon.plan, modes),
    options: options.colours,
  };
  const mark: LineMark = { kind: "line", lines, horizontal, vertical, valuesAlong, ribbon, options };
  const legend = graphLegend(graph, "script", options, stores);
  const shownLegend = ownTitles(graph, options, modes) ?? graphLegend(graph, "figure", options, stores);
  const drawing = prepare(mark, { ...graph, legend, shownLegend }, options, stores);
  drawing.lines = styles;
  if (ribbon) prepareColours(drawing, ribbon, stores);
  if (impliedTitle && isLabelled(options, modes) && options.title === undefined) drawing.panel.title = impliedTitle;
  setLineSymbols(series, symbols);
  return drawing;
}

function missingColour(named: string | undefined, paths: SearchPath): Colour | undefined {
  if (named === undefined) return MISSING_GREY;
  return /^blank?$/i.test(named) ? undefined : paletteNamed(named, paths).stops[0].colour;
}

/** How many valid points a line has, counted no further than two. */
function pointCount({ x, y }: MarkedLine): number {
  let count = 0;
  for (let i = 0; i < x.length && count < 2; i++) if (Number.isFinite(x[i] + y[i])) count++;
  return count;
}

/** A line of one point would not be seen, so it gets a dot. */
function markerFor(line: MarkedLine, { marker, pen }: LineStyle): Marker | undefined {
  const shape = marker ?? (pointCount(line) === 1 ? { ...DOT, size: SYMBOL_SIZE } : undefined);
  return shape && { ...shape, pen };
}

export function paintLines(mark: LineMark, drawing: Drawing, panel: Panel, stores: PlotStores): void {
  const { modes, plots, paths } = stores;
  const { lines, ribbon, options } = mark;
  const colouring = ribbon && {
    values: ribbon.values,
    scale: paintColours(ribbon, drawing, panel, stores),
    missing: missingColour(options.missing, paths),
  };
  const texts = legendTexts(drawing);
  const labelled = isLabelled(options, modes);
  lines.forEach((line, n) => {
    const style = drawing.lines[n];
    // A bare line over a plot is a coast or a guide, whose points are not data to read.
    const isGuide = drawing.overlay && !labelled && !style.marker && !colouring && options.versus;
    const { quantity } = ribbon ?? line;
    const title = lines.length > 1 && texts[n] ? texts[n] : quantity.title;
    const layer: SeriesLayer = {
      kind: "series",
      x: onAxis(line.x, mark.horizontal.notation, panel.horizontal),
      y: onAxis(line.y, mark.vertical.notation, panel.vertical),
      marker: markerFor(line, style),
      pen: style.joined ? thinner(style.pen, isGuide ? GUIDE_WEIGHT : LINE_WEIGHT) : undefined,
      colouring,
      blended: options.blended,
      markerInterval: Math.round(options.symbolInterval ?? 1) || 1,
      quantity: isGuide ? undefined : { ...quantity, title, plottedAs: colouring ? undefined : mark.valuesAlong },
      unclipped: !plots.settings.clipped,
    };
    panel.layers.push(layer);
    const sample = { pen: layer.pen, marker: layer.marker, layer };
    if (texts[n]) panel.legend.push({ ...sample, text: texts[n] });
    else if (labelled && !drawing.overlay && !colouring && lines.length === 1)
      panel.legend.push({ ...sample, text: line.name.toUpperCase() || quantity.title, implied: true });
  });
  const hasData = lines.some((line) => pointCount(line) > 0);
  reportEmptiness(panel, drawing, hasData ? undefined : NO_DATA, modes);
}
