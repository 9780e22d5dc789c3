// ANNOTATE, and the labels of PPL commands.
import { invalidCommand } from "../../../diagnostics/errors.js";
import { positionOf } from "../../../evaluate/limits.js";
import { parsePosition } from "../../../language/parse.js";
import { plainText } from "../../../language/quotes.js";
import { numberedPen } from "../../../plot/colour/pens.js";
import type { Drawing } from "../../../plot/drawing.js";
import { type Annotation, NO_SIDES, type Panel, type PlotAxis, plotAxis } from "../../../plot/figure.js";
import { readMarkup } from "../../../plot/markup.js";
import type { Invocation } from "../../invocation.js";
import type { Workspace } from "../../workspace.js";
import { markChanged } from "../finish.js";
import { noGraphics } from "../frame.js";
import { numberWithin } from "../options.js";
import { valueOfPosition } from "./axes.js";
import { addPanel, emptyPanel } from "./drawing.js";

const USUAL_SIZE = 0.14;

/** A label's text, with the colour and slant that its codes give it. */
export function markedText(written: string, { plots }: Workspace): Pick<Annotation, "text" | "colour" | "italic"> {
  const { text, penNumber, italic } = readMarkup(plainText(written));
  return {
    text,
    italic,
    colour: penNumber === undefined ? undefined : numberedPen(penNumber, plots.settings.colours).colour,
  };
}

/** The current panel. A viewport that has no plot gets a blank one, so that text can stand anywhere on the page. */
export async function panelToMark(workspace: Workspace): Promise<Panel> {
  const { window, viewport } = workspace.plots;
  if (window.panel) return window.panel;
  if (!viewport && window.figure.panels.length > 0) throw noGraphics();
  const panel = { ...emptyPanel(plotAxis(0, 1), plotAxis(0, 1), workspace), sides: NO_SIDES, isBlank: true };
  await addPanel(panel, workspace);
  return panel;
}

export async function addAnnotation(annotation: Annotation, workspace: Workspace): Promise<void> {
  const panel = await panelToMark(workspace);
  const { font, colour, bold, italic } = {
    ...workspace.plots.textStyles.default,
    ...workspace.plots.textStyles.MOVEABLE,
  };
  panel.annotations.push({
    font,
    bold,
    ...annotation,
    colour: annotation.colour ?? colour,
    italic: annotation.italic ?? italic,
  });
  if (annotation.units === "inches") panel.isFree = false;
  markChanged(panel, workspace);
}

/** A number, a longitude or latitude such as 140W, or a date. */
function coordinateOf(text: string, axis: PlotAxis | undefined): number {
  return valueOfPosition(positionOf(parsePosition(text)), axis, text);
}

function annotationOf(call: Invocation, panel: Panel | undefined, workspace: Workspace): Annotation {
  const [x, y] = [call.text("XPOS"), call.text("YPOS")];
  if (x === undefined || y === undefined) throw invalidCommand("/XPOS and /YPOS are required for ANNOTATE");
  return {
    ...markedText(call.argument, workspace),
    x: coordinateOf(x, panel?.horizontal),
    y: coordinateOf(y, panel?.vertical),
    units: call.has("NORMALIZED") ? "fraction" : call.has("NOUSER") ? "inches" : "data",
    horizontalAlignment: call.number("HALIGN") ?? -1,
    verticalAlignment: call.number("VALIGN") ?? -1,
    angle: call.number("ANGLE") ?? 0,
    size: numberWithin(call, "SIZE", 0, 5) ?? USUAL_SIZE,
  };
}

export function annotate(call: Invocation, workspace: Workspace): Promise<void> {
  const { window, viewport } = workspace.plots;
  const annotation = annotationOf(call, window.panel, workspace);
  if (!window.panel && !viewport) throw noGraphics();
  return addAnnotation(annotation, workspace);
}

export function preparedDrawing(what: string, { plots }: Workspace): Drawing {
  if (plots.drawing) return plots.drawing;
  throw invalidCommand(`${what} needs a plot that has been prepared`, "Give a plotting command with /SET_UP first.");
}

export function defineAnnotation(call: Invocation, workspace: Workspace): void {
  const { labels, panel } = preparedDrawing("DEFINE ANNOTATION", workspace);
  const number = numberWithin(call, "NLAB", 1, 500) ?? Math.max(0, ...labels.keys()) + 1;
  labels.set(number, { role: "free", ...annotationOf(call, panel, workspace) });
}
