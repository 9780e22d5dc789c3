// Reads ANNOTATE and DEFINE ANNOTATION.
import { invalidCommand } from "../../diagnostics/errors.js";
import { positionOf } from "../../evaluate/limits.js";
import { parsePosition } from "../../language/parse.js";
import { valueOfPosition } from "../../plot/axes/adjust.js";
import { addAnnotation, markedText, preparedDrawing } from "../../plot/drawing/annotate.js";
import type { Annotation, Panel, PlotAxis } from "../../plot/figure.js";
import { noGraphics } from "../../plot/messages.js";
import type { PlotState } from "../../plot/state.js";
import type { PlotStores } from "../../plot/stores.js";
import type { Invocation } from "../invocation.js";
import { numberWithin } from "./options.js";

/** In inches. */
const USUAL_SIZE = 0.14;

/** A number, a longitude or latitude such as 140W, or a date. */
function coordinateOf(text: string, axis: PlotAxis | undefined): number {
  return valueOfPosition(positionOf(parsePosition(text)), axis, text);
}

function annotationOf(call: Invocation, panel: Panel | undefined, plots: PlotState): Annotation {
  const [x, y] = [call.text("XPOS"), call.text("YPOS")];
  if (x === undefined || y === undefined) throw invalidCommand("/XPOS and /YPOS are required for ANNOTATE");
  return {
    ...markedText(call.argument, plots),
    x: coordinateOf(x, panel?.horizontal),
    y: coordinateOf(y, panel?.vertical),
    units: call.has("NORMALIZED") ? "fraction" : call.has("NOUSER") ? "inches" : "data",
    horizontalAlignment: call.number("HALIGN") ?? -1,
    verticalAlignment: call.number("VALIGN") ?? -1,
    angle: call.number("ANGLE") ?? 0,
    size: numberWithin(call, "SIZE", 0, 5) ?? USUAL_SIZE,
  };
}

export function annotate(call: Invocation, stores: PlotStores): Promise<void> {
  const { window, viewport } = stores.plots;
  const annotation = annotationOf(call, window.panel, stores.plots);
  if (!window.panel && !viewport) throw noGraphics();
  return addAnnotation(annotation, stores);
}

export function defineAnnotation(call: Invocation, plots: PlotState): void {
  const { labels, panel } = preparedDrawing("DEFINE ANNOTATION", plots);
  const number = numberWithin(call, "NLAB", 1, 500) ?? Math.max(0, ...labels.keys()) + 1;
  labels.set(number, { role: "free", ...annotationOf(call, panel, plots) });
}
