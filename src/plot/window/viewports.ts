// Choosing, forgetting and listing viewports.
import { invalidCommand } from "../../diagnostics/errors.js";
import { didYouMean } from "../../diagnostics/suggest.js";
import { hasWildcard, matchesWildcard } from "../../language/wildcard.js";
import { layoutOf, type Viewport } from "../page.js";
import type { PlotState } from "../state.js";
import type { PlotStores } from "../stores.js";
import { clearPage } from "./finish.js";
import { setViewportSymbols } from "./symbols.js";

/** A name may be cut short, as in `SET VIEWPORT up`. */
function findViewport(written: string, { viewports }: PlotState): Viewport | undefined {
  const name = written.toUpperCase();
  return viewports.get(name) ?? [...viewports.values()].find((each) => each.name.startsWith(name));
}

/** The viewports that some words name. A word may have * in it, and one that names none gets a note. */
function viewportsNamed(words: readonly string[], { plots, monitor }: PlotStores): Viewport[] {
  return words.flatMap((word) => {
    const all = [...plots.viewports.values()];
    const found = hasWildcard(word) ? all.filter(({ name }) => matchesWildcard(word, name)) : findViewport(word, plots);
    if (!found) monitor.note(`No viewport is named ${word.toUpperCase()}`);
    return found ?? [];
  });
}

function viewportNamed(written: string, plots: PlotState): Viewport {
  const viewport = findViewport(written, plots);
  if (viewport) return viewport;
  throw invalidCommand(
    `Unknown argument:${written}`,
    ...didYouMean(written.toUpperCase(), plots.viewports.keys()),
    "SHOW VIEWPORT lists them.",
  );
}

function select(viewport: Viewport | undefined, stores: PlotStores): void {
  const { plots } = stores;
  plots.viewport = viewport;
  plots.settings.axes = {};
  if (viewport) plots.window.panel = plots.window.figure.panels.findLast((panel) => panel.viewport === viewport.name);
  setViewportSymbols(stores);
}

/** The first viewport after a whole page starts a new figure. */
export async function setViewport(written: string, stores: PlotStores): Promise<void> {
  const viewport = viewportNamed(written, stores.plots);
  if (!stores.plots.viewport) await clearPage(stores);
  select(viewport, stores);
}

/** Forgets the viewports that are named. With no names, it only leaves the current one. */
export function cancelViewports(words: readonly string[], stores: PlotStores): void {
  const { plots } = stores;
  const named = viewportsNamed(words, stores);
  for (const { name } of named) plots.viewports.delete(name);
  if (words.length === 0 || named.some(({ name }) => name === plots.viewport?.name)) select(undefined, stores);
}

/** The lines of SHOW VIEWPORT. With no names, it lists them all. */
export function viewportListing(words: readonly string[], stores: PlotStores): string[] {
  const { plots } = stores;
  const viewports = words.length > 0 ? viewportsNamed(words, stores) : [...plots.viewports.values()];
  const rows = viewports.map((viewport) => {
    const text = (layoutOf(viewport, plots.window.figure.page).scale ** 2).toFixed(2);
    const limits = [viewport.x, viewport.y].map((ends) => ends.map((end) => end.toFixed(2)).join());
    const mode = viewport.boundsAxes ? "axes" : "edges";
    return ` ${viewport.name.padEnd(15)} ${text.padStart(5)}   ${limits.join("   ")}   ${mode}`;
  });
  const heading = " name             text    xlimits     ylimits    mode";
  return [" ", heading, " ", ...rows, `   current viewport is ${plots.viewport?.name ?? "NONE"}`];
}
