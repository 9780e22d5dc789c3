// Puts a drawing on the page.
import { numberedPen } from "../colour/pens.js";
import type { Panel } from "../figure.js";
import { paintArrows } from "../marks/arrow.js";
import { paintFieldMark } from "../marks/field.js";
import { paintFlow } from "../marks/flow.js";
import { paintLines } from "../marks/line.js";
import { paintPolygons } from "../marks/polygon.js";
import { paintRule } from "../marks/rule.js";
import { paintSticks } from "../marks/stick.js";
import { paintSurface } from "../marks/surface.js";
import type { PlotState } from "../state.js";
import type { PlotStores } from "../stores.js";
import { markChanged } from "../window/finish.js";
import type { Drawing } from "./drawing.js";
import { addPanel, emptyPanel } from "./panels.js";

/** A drawing's own panel, as the settings now stand. Depth runs down, or to the right. */
function newPanel({ panel, sides }: Drawing, plots: PlotState): Panel {
  const { settings, window, viewport } = plots;
  const [horizontal, vertical] = [
    { ...panel.horizontal, ...settings.horizontal },
    { ...panel.vertical, ...settings.vertical },
  ];
  if (vertical.downward && vertical.start < vertical.end)
    [vertical.start, vertical.end] = [vertical.end, vertical.start];
  // Labels move opposite a side that is left out: /AXES=1,0,1,1 has them at the top.
  if (sides?.top && !sides.bottom && horizontal.labelSide < 0) horizontal.labelSide = 1;
  if (sides?.right && !sides.left && vertical.labelSide < 0) vertical.labelSide = 1;
  const { shaped, exact } = window.figure.page;
  const isLaidOut =
    (viewport ? viewport.boundsAxes : shaped || exact) || settings.key.place || Object.keys(settings.axes).length > 0;
  const fresh = emptyPanel(horizontal, vertical, plots);
  return { ...fresh, title: panel.title, sides: sides ?? settings.sides, isFree: panel.isFree && !isLaidOut };
}

function drawCross({ horizontal, vertical, layers }: Panel, plots: PlotState): void {
  const x = Float64Array.of(horizontal.start, horizontal.end, NaN, 0, 0);
  const y = Float64Array.of(0, 0, NaN, vertical.start, vertical.end);
  layers.push({ kind: "series", x, y, pen: { ...numberedPen(1, plots.settings.colours), thickness: 0.7 } });
}

/** Adds a drawing's layers, keys and legend entries to a panel. */
function paint(drawing: Drawing, panel: Panel, stores: PlotStores, verb?: string): void {
  const { mark } = drawing;
  switch (mark.kind) {
    case "line":
      return drawing.sticks ? paintSticks(mark, drawing, panel) : paintLines(mark, drawing, panel, stores);
    case "field":
      return paintFieldMark(mark, drawing, panel, stores, verb);
    case "arrow":
      return paintArrows(mark, drawing, panel, stores);
    case "flow":
      return paintFlow(mark, drawing, panel, stores);
    case "polygon":
      return paintPolygons(mark, drawing, panel, stores);
    case "surface":
      return paintSurface(mark, drawing, panel, stores);
  }
}

/** `verb` is the PPL command that draws it, if one does. */
export async function draw(drawing: Drawing, stores: PlotStores, verb?: string): Promise<void> {
  const { plots } = stores;
  const base = drawing.overlay ? plots.window.panel : undefined;
  const panel = base ?? newPanel(drawing, plots);
  for (const label of drawing.labels.values()) {
    if (label.role === "free") {
      panel.annotations.push(label);
      if (label.units === "inches") panel.isFree = false;
    } else if (!base && label.role !== "legend" && label.shown) panel[label.role].push(label.shown);
  }
  drawing.isDrawn = true;
  paint(drawing, panel, stores, verb);
  for (const rule of drawing.rules) paintRule(rule, panel);
  if (!base && plots.settings.cross) drawCross(panel, plots);
  if (!base) await addPanel(panel, stores);
  markChanged(panel, stores);
}

/** Draws now or, with /SET_UP, leaves the drawing for a PPL command to draw. */
export async function submit(drawing: Drawing, stores: PlotStores): Promise<void> {
  stores.plots.drawing = drawing;
  if (!drawing.options.setUp) await draw(drawing, stores);
}
