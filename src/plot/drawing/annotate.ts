// ANNOTATE, and the labels of PPL commands.
import { invalidCommand } from "../../diagnostics/errors.js";
import { plainText } from "../../language/quotes.js";
import { numberedPen } from "../colour/pens.js";
import { type Annotation, NO_SIDES, type Panel, plotAxis } from "../figure.js";
import { readMarkup } from "../markup.js";
import { noGraphics } from "../messages.js";
import type { PlotState } from "../state.js";
import type { PlotStores } from "../stores.js";
import { markChanged } from "../window/finish.js";
import type { Drawing } from "./drawing.js";
import { addPanel, emptyPanel } from "./panels.js";

/** A label's text, with the colour and slant that its codes give it. */
export function markedText(written: string, plots: PlotState): Pick<Annotation, "text" | "colour" | "italic"> {
  const { text, penNumber, italic } = readMarkup(plainText(written));
  return {
    text,
    italic,
    colour: penNumber === undefined ? undefined : numberedPen(penNumber, plots.settings.colours).colour,
  };
}

/** The current panel. A viewport that has no plot gets a blank one, so that text can stand anywhere on the page. */
export async function panelToMark(stores: PlotStores): Promise<Panel> {
  const { window, viewport } = stores.plots;
  if (window.panel) return window.panel;
  if (!viewport && window.figure.panels.length > 0) throw noGraphics();
  const panel = { ...emptyPanel(plotAxis(0, 1), plotAxis(0, 1), stores.plots), sides: NO_SIDES, isBlank: true };
  await addPanel(panel, stores);
  return panel;
}

export async function addAnnotation(annotation: Annotation, stores: PlotStores): Promise<void> {
  const panel = await panelToMark(stores);
  const { font, colour, bold, italic } = {
    ...stores.plots.textStyles.default,
    ...stores.plots.textStyles.MOVEABLE,
  };
  panel.annotations.push({
    font,
    bold,
    ...annotation,
    colour: annotation.colour ?? colour,
    italic: annotation.italic ?? italic,
  });
  if (annotation.units === "inches") panel.isFree = false;
  markChanged(panel, stores);
}

export function preparedDrawing(what: string, plots: PlotState): Drawing {
  if (plots.drawing) return plots.drawing;
  throw invalidCommand(`${what} needs a plot that has been prepared`, "Give a plotting command with /SET_UP first.");
}
