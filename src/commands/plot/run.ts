// Runs the plotting commands: each reads its qualifiers into the options of one kind of mark.
import { invalidCommand } from "../../diagnostics/errors.js";
import { aligned } from "../../evaluate/features/combine.js";
import type { Plan } from "../../evaluate/plan.js";
import { readGraphAgainst } from "../../plot/data/against.js";
import { readGraphAlong } from "../../plot/data/along.js";
import { checkPlottable } from "../../plot/data/plans.js";
import type { VectorOptions } from "../../plot/data/vectors.js";
import { submit } from "../../plot/drawing/draw.js";
import { prepareFeatures } from "../../plot/features/picture.js";
import { type ArrowOptions, prepareArrows } from "../../plot/marks/arrow.js";
import { type FieldOptions, prepareField } from "../../plot/marks/field.js";
import { prepareFlow } from "../../plot/marks/flow.js";
import { prepareLines } from "../../plot/marks/line.js";
import { type PolygonOptions, preparePolygons } from "../../plot/marks/polygon.js";
import { prepareSurface, type SurfaceOptions } from "../../plot/marks/surface.js";
import { noteOnce, outOfRange } from "../../plot/messages.js";
import type { LineOptions } from "../../plot/options.js";
import { runStatement } from "../../plot/pplus/run.js";
import { PplusSettings } from "../../plot/state.js";
import type { PlotStores } from "../../plot/stores.js";
import { contextOf, plansOf } from "../context.js";
import type { Invocation } from "../invocation.js";
import type { Workspace } from "../workspace.js";
import { centredPair } from "./centred-pair.js";
import { numbersOf, optionalNumber } from "./options.js";
import { markOutline } from "./outline.js";
import { colourOptions, keyWords, plotOptions } from "./plot-options.js";

const RIBBON_QUALIFIERS = ["LEVELS", "PALETTE", "FAST", "MISSING"];

function numberPlans(call: Invocation, workspace: Workspace): Plan[] {
  const plans = plansOf(call, workspace);
  checkPlottable(plans);
  return plans;
}

function lineOptions(call: Invocation, stores: PlotStores): LineOptions {
  const keys = keyWords(call, call.has("RIBBON") ? undefined : stores);
  const step = call.raw("STEP") === undefined ? "separate" : "connected";
  return {
    ...plotOptions(call, stores),
    versus: call.has("VS"),
    along: call.value("ALONG"),
    step: call.has("STEP") ? step : undefined,
    ribbon: call.has("RIBBON"),
    gaps: call.has("GAPLOC"),
    colours: colourOptions(call, keys),
    ribbonQualifiers: RIBBON_QUALIFIERS.filter((name) => call.has(name)),
    blended: !call.has("FAST"),
    missing: call.text("MISSING"),
    line: call.has("LINE"),
    startsInColour: call.has("COLOR"),
    symbol: call.has("SYMBOL") ? { name: call.text("SYMBOL") } : undefined,
    symbolSize: optionalNumber(call, "SIZE", 0, call.has("SYMBOL") || call.has("VS") ? 10 : Infinity),
    symbolInterval: optionalNumber(call, "SKIPSYM", 0, 1e9),
    highlight: call.has("HIGHLIGHT") ? (call.text("HIGHLIGHT") ?? "black") : undefined,
    titledLegend: keys.includes("TITLE"),
    fixesVertical: call.has("VLIMITS"),
  };
}

export function plotLines(call: Invocation, workspace: Workspace): Promise<void> {
  const context = contextOf(call, workspace);
  const plans = plansOf(call, workspace, context);
  const options = lineOptions(call, workspace);
  const features = options.gaps ? undefined : aligned(plans, workspace.monitor);
  if (features) return submit(prepareFeatures(plans, features, context.region, options, workspace), workspace);

  for (const name of options.ribbon ? [] : options.ribbonQualifiers)
    noteOnce(`PLOT/${name} has no effect without /RIBBON`, workspace);
  if (options.gaps && !options.ribbon) throw invalidCommand("PLOT/GAPLOC needs /RIBBON");
  checkPlottable(plans);
  if (options.versus && plans.length < 2)
    throw invalidCommand(`PLOT/VS ${call.argument} : vs what ?`, "It takes two or more expressions.");
  const graph = (options.versus ? readGraphAgainst : readGraphAlong)(plans, options, workspace);
  return submit(prepareLines(graph, options, workspace), workspace);
}

export function plotField(call: Invocation, workspace: Workspace): Promise<void> {
  const { name } = call.command;
  const [plan, ...coordinates] = numberPlans(call, workspace);
  if (coordinates.length !== 0 && coordinates.length !== 2)
    throw invalidCommand(`can only ${name} single fields`, "Use /OVERLAY for multiple variables.");
  const style = name === "SHADE" ? "SHADE" : call.has("FILL") ? "FILL" : "CONTOUR";
  const hasLines = style === "CONTOUR" || call.has("LINE");
  const options: FieldOptions = {
    ...plotOptions(call, workspace),
    style,
    trim: call.has("TRIM"),
    line: call.has("LINE"),
    colours: colourOptions(call),
    contours: {
      decimals: optionalNumber(call, "SIGDIG", -3, 15),
      labelSize: optionalNumber(call, "SIZE", 0, hasLines ? 2 : Infinity),
      labelSpacing: optionalNumber(call, "SPACING", 0, 1000),
    },
  };
  return submit(prepareField(plan, coordinates, options, workspace), workspace);
}

export function plotVectors(call: Invocation, workspace: Workspace): Promise<void> {
  const isFlow = call.has("FLOWLINE");
  const misplaced = (isFlow ? ["XSKIP", "YSKIP"] : ["DENSITY"]).find((name) => call.has(name));
  if (misplaced) noteOnce(`/${misplaced} has no effect ${isFlow ? "with" : "without"} /FLOWLINE`, workspace);
  const given = numberPlans(call, workspace);
  if (given.length !== 2 && given.length !== 4) throw invalidCommand("VECTOR requires paired components");
  const plans = centredPair(given, call, workspace);
  const aspect = call.raw("ASPECT") ? call.number("ASPECT") : "axes";
  const options: VectorOptions = { ...plotOptions(call, workspace), aspect: call.has("ASPECT") ? aspect : undefined };
  const size = optionalNumber(call, "LENGTH", Number.MIN_VALUE, Infinity);
  if (isFlow) {
    const density = optionalNumber(call, "DENSITY", 1, 20);
    return submit(prepareFlow(plans, { ...options, density }, workspace), workspace);
  }
  const arrows: ArrowOptions = {
    ...options,
    size: call.has("LENGTH") ? (size ?? "last") : undefined,
    skips: [optionalNumber(call, "XSKIP", 1, 1e9), optionalNumber(call, "YSKIP", 1, 1e9)],
  };
  return submit(prepareArrows(plans, arrows, workspace), workspace);
}

export function plotPolygons(call: Invocation, workspace: Workspace): Promise<void> {
  const plans = numberPlans(call, workspace);
  const options: PolygonOptions = {
    shape: markOutline(call, workspace),
    ...plotOptions(call, workspace),
    vertexDirection: call.value("COORD_AX"),
    filled: !call.has("LINE") || call.has("FILL") || call.has("PALETTE"),
    outlined: ["LINE", "COLOR", "THICKNESS"].some((name) => call.has(name)),
    colours: colourOptions(call),
  };
  return submit(preparePolygons(plans, options, workspace), workspace);
}

export function plotWire(call: Invocation, workspace: Workspace): Promise<void> {
  const [plan, ...others] = numberPlans(call, workspace);
  if (others.length > 0) throw invalidCommand("can only WIRE single fields", "Use /OVERLAY for multiple variables.");
  const heights = numbersOf(call, "ZLIMITS", 2, 3);
  if (heights && heights[0] >= heights[1])
    throw outOfRange(`/ZLIMITS=${call.raw("ZLIMITS")}`, "The second limit must be the greater.");
  const options: SurfaceOptions = {
    ...plotOptions(call, workspace),
    heights: heights && [heights[0], heights[1]],
    viewpoint: numbersOf(call, "VIEWPOINT", 2, 3)?.concat(0).slice(0, 3),
    heightScale: call.number("ZSCALE"),
    outlined: call.has("COLOR") || call.has("THICKNESS"),
    colours: colourOptions(call),
  };
  return submit(prepareSurface(plan, options, workspace), workspace);
}

export async function runPplus(call: Invocation, stores: PlotStores): Promise<void> {
  if (call.has("RESET")) stores.plots.settings = new PplusSettings();
  if (!call.has("RESET") || call.argument !== "") await runStatement(call.argument, stores);
}
