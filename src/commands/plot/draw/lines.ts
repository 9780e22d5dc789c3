// PLOT: lines along an axis, expressions against one another, and ribbons.
import { invalidCommand } from "../../../diagnostics/errors.js";
import type { Numbers } from "../../../grid/values.js";
import { type Colour, hexColour } from "../../../plot/colour/colour.js";
import type { Drawing, LineStyle } from "../../../plot/drawing.js";
import type { Panel } from "../../../plot/figure.js";
import { picked } from "../../../plot/geometry/polyline.js";
import type { Colouring, SeriesLayer } from "../../../plot/layers.js";
import { DOT } from "../../../plot/markers.js";
import { extremesOf } from "../../../plot/round-numbers.js";
import { fullTitle, titleOf } from "../../../report/labels.js";
import type { Invocation } from "../../invocation.js";
import type { Workspace } from "../../workspace.js";
import { noteOnce, optionalNumber } from "../options.js";
import { onAxis } from "./axes.js";
import { keyWords, paintColours, paletteNamed, prepareColours } from "./colours.js";
import {
  givenTitle,
  isLabelled,
  legendTexts,
  NO_DATA,
  numberPlans,
  prepare,
  reportEmptiness,
  submit,
  underlay,
} from "./drawing.js";
import { type Graph, graphAgainst, graphAlongAxis, type GraphSeries } from "./graph.js";
import { contextLabels, distinction, forDisplay, quantityOf, sharedUnits } from "./labels.js";
import { lineStyles, SYMBOL_SIZE, thinner } from "./pens.js";
import { setLineSymbols } from "./symbols.js";

/** A graph's line is drawn heavier than its axes, so that the data stand out. */
const LINE_WEIGHT = 1.4;
const GUIDE_WEIGHT = 0.8;
const MISSING_GREY = hexColour("c8c8c8");

/** The legend as scripts see it in symbols, or as the figure shows it, which says more. */
function legendOf(graph: Graph, reader: "script" | "figure", call: Invocation, workspace: Workspace): string[] {
  const { modes } = workspace;
  const base = underlay(call, workspace);
  const { series, along } = graph;
  const title = base && series.length === 1 ? givenTitle(call) : undefined;
  const isWanted = (isLabelled(call, workspace) || title !== undefined) && !call.has("NOKEY");
  if (!isWanted || graph.ribbon || (series.length === 1 && !base)) return [];
  if (title !== undefined) return [title];
  const plans = series.map(({ plan }) => plan);
  const own = contextLabels(plans, along, modes).map(({ text }) => forDisplay(text));
  const said = base ? [...base.position, ...base.source] : own;
  const isTitled = (call.has("VS") && reader === "figure") || keyWords(call).includes("TITLE");
  const showsUnits = sharedUnits(plans, modes) === undefined && (isTitled || reader === "figure");
  const names = plans.map((plan) => {
    const { title, units } = quantityOf(plan, modes);
    return (
      ((!isTitled && plan.provenance.name.toUpperCase()) || title) + (showsUnits && units !== "" ? ` (${units})` : "")
    );
  });
  // A title that is the only one of its kind needs no position to tell it from the others.
  const isClear =
    isTitled &&
    new Set([...names, ...(base?.legend ?? []).map(({ text }) => text)]).size ===
      names.length + (base?.legend.length ?? 0);
  return series.map(({ plan, name }, n) => {
    if (name !== undefined) return reader === "script" && call.has("ALONG") ? `${names[n]}[${name}]` : name;
    return names[n] + (isClear ? "" : distinction(plan, along, said, modes));
  });
}

/** The titles of several variables that the user has titled, each differently. They say more than names do. */
function ownTitles({ series }: Graph, call: Invocation, { modes }: Workspace): string[] | undefined {
  const plans = series.map(({ plan }) => plan);
  const titles = new Set(plans.map(({ provenance }) => provenance.definition?.title).filter(Boolean));
  if (plans.length < 2 || titles.size < plans.length || call.has("KEY")) return undefined;
  return plans.map((plan) => (sharedUnits(plans, modes) === undefined ? fullTitle : titleOf)(plan, modes));
}

function missingColour(call: Invocation, workspace: Workspace): Colour | undefined {
  const named = call.text("MISSING");
  if (named === undefined) return MISSING_GREY;
  return /^blank?$/i.test(named) ? undefined : paletteNamed(named, workspace).stops[0].colour;
}

function pointCount({ x, y }: GraphSeries): number {
  let count = 0;
  for (let i = 0; i < x.length && count < 2; i++) if (Number.isFinite(x[i] + y[i])) count++;
  return count;
}

function layerOf(series: GraphSeries, style: LineStyle, panel: Panel, graph: Graph): SeriesLayer {
  // A line of one point would not be seen.
  const shape = style.marker ?? (pointCount(series) === 1 ? { ...DOT, size: SYMBOL_SIZE } : undefined);
  return {
    kind: "series",
    x: onAxis(series.x, graph.horizontal.notation, panel.horizontal),
    y: onAxis(series.y, graph.vertical.notation, panel.vertical),

    marker: shape && { ...shape, pen: style.pen },
  };
}

function spreadOf(values: Numbers): { least: number; greatest: number; values: Numbers } {
  return { ...extremesOf(values), values };
}

function ribbonColouring(
  graph: Graph,
  drawing: Drawing,
  panel: Panel,
  call: Invocation,
  workspace: Workspace,
): Colouring | undefined {
  if (!graph.ribbon) return undefined;
  const { plan, values } = graph.ribbon;
  const provenance = { spread: spreadOf(values), quantity: quantityOf(plan, workspace.modes) };
  return {
    values,
    scale: paintColours(drawing, panel, provenance, call, workspace),
    missing: missingColour(call, workspace),
  };
}

function paintGraph(graph: Graph, drawing: Drawing, panel: Panel, call: Invocation, workspace: Workspace): void {
  const { modes, plots } = workspace;
  const colouring = ribbonColouring(graph, drawing, panel, call, workspace);
  const texts = legendTexts(drawing);
  const labelled = isLabelled(call, workspace);
  graph.series.forEach((series, n) => {
    const style = drawing.lines[n];
    // A bare line over a plot is a coast or a guide, whose points are not data to read.
    const isGuide = drawing.overlay && !labelled && !style.marker && !colouring && call.has("VS");
    const own = quantityOf(graph.ribbon?.plan ?? series.plan, modes);
    const title = graph.series.length > 1 && texts[n] ? texts[n] : own.title;
    const layer: SeriesLayer = {
      ...layerOf(series, style, panel, graph),
      pen: style.joined ? thinner(style.pen, isGuide ? GUIDE_WEIGHT : LINE_WEIGHT) : undefined,
      colouring,
      blended: !call.has("FAST"),
      markerInterval: Math.round(optionalNumber(call, "SKIPSYM", 0, 1e9) ?? 1) || 1,
      quantity: isGuide ? undefined : { ...own, title, plottedAs: colouring ? undefined : graph.valuesAlong },
      unclipped: !plots.settings.clipped,
    };
    panel.layers.push(layer);
    const sample = { pen: layer.pen, marker: layer.marker, layer };
    if (texts[n]) panel.legend.push({ ...sample, text: texts[n] });
    else if (labelled && !drawing.overlay && !colouring && graph.series.length === 1)
      panel.legend.push({ ...sample, text: series.plan.provenance.name.toUpperCase() || own.title, implied: true });
  });
  reportEmptiness(
    panel,
    drawing,
    graph.series.some((series) => pointCount(series) > 0) ? undefined : NO_DATA,
    workspace,
  );
}

/** A stick plot. The vertical axis gives the sticks their scale. */
function paintSticks(graph: Graph, drawing: Drawing, panel: Panel, { modes }: Workspace): void {
  const [east, north] = graph.series;
  if (!north || north.y.length !== east.y.length) throw invalidCommand("PPL PLOTUV needs two components of one length");
  const { rotation = 0, interval = 1 } = drawing.sticks ?? {};
  const [cos, sin] = [Math.cos((rotation * Math.PI) / 180), Math.sin((rotation * Math.PI) / 180)];
  const drawn = Array.from({ length: Math.ceil(east.x.length / interval) }, (_, n) => n * interval);
  const { box, scale, vertical } = panel;
  panel.isFree = false;
  panel.layers.push({
    kind: "arrows",
    x: onAxis(picked(east.x, drawn), graph.horizontal.notation, panel.horizontal),
    y: new Float64Array(drawn.length),
    u: Float64Array.from(drawn, (i) => east.y[i] * cos - north.y[i] * sin),
    v: Float64Array.from(drawn, (i) => east.y[i] * sin + north.y[i] * cos),
    inchesPerUnit: box.height / scale / Math.abs(vertical.end - vertical.start),
    followsAxes: false,
    pen: drawing.lines[0].pen,
    quantity: { title: "Size of vector", units: quantityOf(east.plan, modes).units },
  });
}

/** Draws lines that are already in memory, as the qualifiers of a PLOT command ask. */
export async function drawGraph(graph: Graph, call: Invocation, workspace: Workspace): Promise<void> {
  const { series, ribbon } = graph;
  const base = underlay(call, workspace);
  const lines = lineStyles(call, workspace, series.length, base);
  const subject = {
    ...graph,
    legend: legendOf(graph, "script", call, workspace),
    shownLegend: ownTitles(graph, call, workspace) ?? legendOf(graph, "figure", call, workspace),
  };
  const drawing = prepare(subject, call, workspace, (panel) =>
    drawing.sticks ? paintSticks(graph, drawing, panel, workspace) : paintGraph(graph, drawing, panel, call, workspace),
  );
  drawing.lines = lines;
  if (ribbon) prepareColours(drawing, spreadOf(ribbon.values), call, workspace);
  if (graph.impliedTitle && isLabelled(call, workspace) && !call.has("TITLE")) drawing.panel.title = graph.impliedTitle;
  setLineSymbols(series, workspace);
  await submit(drawing, call, workspace);
}

export function plotLines(call: Invocation, workspace: Workspace): Promise<void> {
  for (const name of ["LEVELS", "PALETTE", "FAST", "MISSING"])
    if (call.has(name) && !call.has("RIBBON")) noteOnce(`PLOT/${name} has no effect without /RIBBON`, workspace);
  if (call.has("GAPLOC") && !call.has("RIBBON")) throw invalidCommand("PLOT/GAPLOC needs /RIBBON");
  const plans = numberPlans(call, workspace);
  const graph = call.has("VS") ? graphAgainst(plans, call, workspace) : graphAlongAxis(plans, call, workspace);
  return drawGraph(graph, call, workspace);
}
