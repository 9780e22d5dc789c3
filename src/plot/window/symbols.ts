// The symbols that tell scripts the size of the page, the viewport and the axes.
import type { PlotStores } from "../stores.js";

type SymbolStores = Pick<PlotStores, "plots" | "symbols">;

const HEIGHT_SYMBOL = "PPL$YLEN";

/** A script that measures the axes will draw to that measure, so they must then have just that shape. */
function watchHeightSymbol({ plots, symbols }: SymbolStores): void {
  symbols.set(HEIGHT_SYMBOL, () => {
    const panels = [plots.drawing?.panel, plots.windows.get(plots.windowNumber)?.panel];
    for (const panel of panels) if (panel) panel.isFree = false;
    return plots.reportedHeight;
  });
}

/** A copy of a session's symbols has the names of those that are computed, but cannot compute them. */
export function restorePageSymbols(stores: SymbolStores): void {
  const { symbols } = stores;
  if (symbols.names.includes(HEIGHT_SYMBOL) && symbols.get(HEIGHT_SYMBOL) === undefined) watchHeightSymbol(stores);
}

export function setPageSymbols(stores: SymbolStores): void {
  const { plots, symbols } = stores;
  const { page } = plots.window.figure;
  const { axes, width, height } = plots.layout;
  const inches = (length: number): string => Number(length.toFixed(3)).toPrecision(6);
  symbols.set("PPL$XPIXEL", String(Math.round(page.width * page.pixelsPerInch)));
  symbols.set("PPL$YPIXEL", String(Math.round(page.height * page.pixelsPerInch)));
  symbols.set("PPL$XLEN", inches(axes.width));
  plots.reportedHeight = inches(axes.height);
  watchHeightSymbol(stores);
  symbols.set("PPL$XORG", inches(axes.left));
  symbols.set("PPL$YORG", inches(axes.bottom));
  symbols.set("PPL$WIDTH", inches(page.width));
  symbols.set("PPL$HEIGHT", inches(page.height));
  symbols.set("VP_WIDTH", width.toFixed(3));
  symbols.set("VP_HEIGHT", height.toFixed(3));
}

export function setViewportSymbols(stores: SymbolStores): void {
  setPageSymbols(stores);
  const { axes, width, height, scale, x, y } = stores.plots.layout;
  const values = {
    VP_SCALE: 1 / scale,
    VP_RT_MARGIN: width - axes.left - axes.width,
    VP_TOP_MARGIN: height - axes.bottom - axes.height,
    VP_XLO: x[0],
    VP_XHI: x[1],
    VP_YLO: y[0],
    VP_YHI: y[1],
  };
  for (const [name, value] of Object.entries(values)) stores.symbols.set(name, value.toFixed(3));
}
