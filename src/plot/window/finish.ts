// When a figure is shown. Commands only add to it, so a cell's overlays come out as one figure.
import type { Panel } from "../figure.js";
import type { PlotStores } from "../stores.js";
import { saveFigure } from "./save.js";

/** Shows the figure that is being drawn, if it has changed. The session calls this at the end of each cell or script. */
export async function finishFigure(stores: PlotStores): Promise<void> {
  const { plots, printer, monitor } = stores;
  const window = plots.windows.get(plots.windowNumber);
  if (!window || window.unshown.size === 0 || plots.animating) return;
  window.unshown.clear();
  if (window.metafile !== undefined) await saveFigure(window.figure, window.metafile, {}, stores);
  if (!printer.showsFigures) return;
  const { notebookOutput } = await import("../output.js");
  printer.figure(await notebookOutput(window.animation ?? window.figure, monitor));
}

/** Finishes the figure, and starts an empty one on the same page. */
export async function clearPage(stores: PlotStores): Promise<void> {
  await finishFigure(stores);
  const { window } = stores.plots;
  window.figure = { page: window.figure.page, panels: [] };
  window.panel = window.animation = undefined;
  window.unshown.clear();
}

/** Records that a panel has something new, so that the figure is shown again. */
export function markChanged(panel: Panel, { plots, printer, modes }: PlotStores): void {
  const { window } = plots;
  window.unshown.add(panel);
  window.animation = undefined;
  window.metafile = modes.isSet("METAFILE") ? modes.argument("METAFILE") : undefined;
  printer.beginFigure();
}
