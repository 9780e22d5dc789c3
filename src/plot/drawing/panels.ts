// The panels of the page: which one a drawing goes on, and how a new one takes its place.
import type { ModeStore } from "../../language/modes.js";
import type { Panel, PlotAxis } from "../figure.js";
import type { PlotOptions } from "../options.js";
import { axesOnPage } from "../page.js";
import type { PlotState } from "../state.js";
import type { PlotStores } from "../stores.js";
import { clearPage, finishFigure } from "../window/finish.js";
import type { Drawing } from "./drawing.js";

export const NO_DATA = "No valid data";

/** The panel that a command draws over. With nothing to draw over, an overlay is a plot of its own. */
export function underlay({ overlay }: Pick<PlotOptions, "overlay">, plots: PlotState): Panel | undefined {
  const { panel } = plots.window;
  return overlay && !panel?.isBlank ? panel : undefined;
}

export function emptyPanel(horizontal: PlotAxis, vertical: PlotAxis, plots: PlotState): Panel {
  const { layout, viewport, settings, textStyles: styles } = plots;
  const place = { viewport: viewport?.name, box: axesOnPage(layout, plots.window.figure.page), scale: layout.scale };
  const contents = { title: "", position: [], source: [], layers: [], legend: [], keys: [], annotations: [] };
  return { ...place, ...contents, horizontal, vertical, isFree: false, sides: settings.sides, styles };
}

/** Puts a panel on the page: in place of the one in its viewport or, with no viewport, in place of all. */
export async function addPanel(panel: Panel, stores: PlotStores): Promise<void> {
  const { window } = stores.plots;
  const replaced = window.figure.panels.find(({ viewport }) => viewport === panel.viewport);
  if (panel.viewport === undefined) await clearPage(stores);
  else if (replaced && !replaced.isBlank && window.unshown.has(replaced)) await finishFigure(stores);
  if (replaced?.isBlank && panel.viewport !== undefined) panel.annotations.push(...replaced.annotations);
  window.figure.panels = [...window.figure.panels.filter((each) => each.viewport !== panel.viewport), panel];
  window.panel = panel;
}

/** Says so on a panel whose own data are all missing, and takes that back once an overlay has some. */
export function reportEmptiness(panel: Panel, drawing: Drawing, message: string | undefined, modes: ModeStore): void {
  if (!drawing.overlay) panel.message = modes.isSet("NODATA_LAB") ? message : undefined;
  else if (message === undefined && panel.message === NO_DATA && panel.layers.at(-1)?.quantity)
    panel.message = undefined;
}
