// Opening, closing and listing windows. Each is a page with a figure of its own.
import { DEFAULT_PAGE, type Page } from "../page.js";
import type { PlotState } from "../state.js";
import type { PlotStores } from "../stores.js";
import { clearPage, finishFigure } from "./finish.js";
import { setViewportSymbols } from "./symbols.js";

export const MOST_WINDOWS = 9;

export interface WindowOptions {
  readonly number: number;
  readonly page: Page;
  readonly clears: boolean;
  /** The page has new settings, so what was drawn under the old ones is shown first. */
  readonly changesPage: boolean;
}

/** Finished figures stay in the notebook, so with no window free the active one can serve again. */
export function freeWindow({ windows, windowNumber }: PlotState): number {
  for (let number = 1; number <= MOST_WINDOWS; number++) if (!windows.has(number)) return number;
  return windowNumber;
}

export function pageOfWindow(number: number, { windows }: PlotState): Page {
  return windows.get(number)?.figure.page ?? DEFAULT_PAGE;
}

export async function setWindow(
  { number, page, clears, changesPage }: WindowOptions,
  stores: PlotStores,
): Promise<void> {
  const { plots } = stores;
  const isReshaped = page.width !== pageOfWindow(number, plots).width;
  if (number !== plots.windowNumber) await finishFigure(stores);
  plots.windowNumber = number;
  if (isReshaped || clears) await clearPage(stores);
  else if (changesPage) await finishFigure(stores);
  if (isReshaped) plots.settings.axes = {};
  plots.window.figure = { ...plots.window.figure, page };
  setViewportSymbols(stores);
}

export async function closeWindow(number: number | "all", stores: PlotStores): Promise<void> {
  const { plots } = stores;
  const closesActive = number === "all" || number === plots.windowNumber;
  if (closesActive) await finishFigure(stores);
  if (number === "all") plots.windows.clear();
  else plots.windows.delete(number);
  if (closesActive) plots.windowNumber = [...plots.windows.keys()][0] ?? 1;
}

/** The lines of SHOW WINDOW. */
export function windowListing(plots: PlotState, showsFigures: boolean): string[] {
  const windows = [...plots.windows].sort(([a], [b]) => a - b);
  const rows = windows.map(([number, { figure }]) => {
    const factors = [figure.page.thickening, figure.page.prominence].map((each = 1) => each.toFixed(2).padStart(9));
    const active = number === plots.windowNumber ? "*" : " ";
    return `   ${number}      ${active}       YES       HIGH     ${showsFigures ? "YES" : " NO"} ${factors.join("")}`;
  });
  return [" OPEN  ACTIVE  ANTIALIAS  QUALITY  DISPLAY  THICKEN  TEXTPROM", ...rows];
}
