// SHADE, FILL and CONTOUR.
import { invalidCommand } from "../../../diagnostics/errors.js";
import type { Plan } from "../../../evaluate/plan.js";
import { formatValue } from "../../../plot/axes/notation.js";
import { numberedPen } from "../../../plot/colour/pens.js";
import type { Drawing } from "../../../plot/drawing.js";
import type { Panel } from "../../../plot/figure.js";
import type { ContourLayer, Pen, PlottedQuantity } from "../../../plot/layers.js";
import { contourStyle, type Level } from "../../../plot/levels.js";
import { extremesOf } from "../../../plot/round-numbers.js";
import { fullTitle } from "../../../report/labels.js";
import type { Invocation } from "../../invocation.js";
import type { Workspace } from "../../workspace.js";
import { optionalNumber } from "../options.js";
import { chooseDrawingLevels, paintColours, prepareColours } from "./colours.js";
import { curvilinearPlane, namedCoordinates } from "./curvilinear.js";
import {
  givenTitle,
  isLabelled,
  legendTexts,
  NO_DATA,
  numberPlans,
  prepare,
  reportEmptiness,
  submit,
  underlay,
} from "./drawing.js";
import { distinction, quantityOf, withSubtitle } from "./labels.js";
import { penOf, thinner } from "./pens.js";
import { type Plane, type Reading, rectilinearPlane } from "./plane.js";
import { setExtremeSymbols } from "./symbols.js";

const CONTOUR_DASHES = [0.055, 0.035];

/** A field on its coordinates: those given, those that its file names, or its own axes. */
export function planeOf(
  plan: Plan,
  given: readonly Plan[],
  reading: Reading,
  call: Invocation,
  workspace: Workspace,
): Plane {
  const coordinates = given.length === 2 ? ([given[0], given[1]] as const) : namedCoordinates(plan, call, workspace);
  return coordinates
    ? curvilinearPlane(plan, coordinates, reading, call, workspace)
    : rectilinearPlane(plan, reading, call, workspace);
}

/** What the legend says of an overlaid field: its title, and how its position differs from that of the plot beneath. */
export function overlayText(
  title: string,
  plan: Plan,
  { along }: Plane,
  call: Invocation,
  workspace: Workspace,
): string | undefined {
  const base = underlay(call, workspace);
  if (!base || !isLabelled(call, workspace)) return base && givenTitle(call);
  const differences = distinction(plan, along, [...base.position, ...base.source], workspace.modes);
  return givenTitle(call) ?? `${title} ${differences}`.trim();
}

function contourPen(level: Level, usual: Pen, { plots }: Workspace): Pen {
  const { penNumber } = level;
  const pen = thinner(penNumber === undefined ? usual : numberedPen(penNumber, plots.settings.colours), 0.9);
  const look = contourStyle(level);
  return look === "DASH" ? { ...pen, dashes: CONTOUR_DASHES } : thinner(pen, look === "DARK" ? 2 : 1);
}

function contourLayer(
  plane: Plane,
  quantity: PlottedQuantity,
  drawing: Drawing,
  call: Invocation,
  workspace: Workspace,
): ContourLayer {
  const { contours } = workspace.plots.settings;
  const decimals = optionalNumber(call, "SIGDIG", -3, 15);
  const levels = (drawing.levels ?? [])
    .filter(({ value }) => Number.isFinite(value))
    .map((level) => ({
      ...level,
      decimals: level.decimals ?? decimals,
      pen: contourPen(level, drawing.lines[0].pen, workspace),
    }));
  return {
    kind: "contours",
    mesh: plane.mesh,
    levels,
    quantity,
    ...contours,
    labelSize: optionalNumber(call, "SIZE", 0, 2) ?? contours.labelSize,
    labelSpacing: optionalNumber(call, "SPACING", 0, 1000) ?? contours.labelSpacing,
  };
}

/** What to say on a field that has no variation to show. */
function remarkOn({ spread }: Plane, { units, notation }: PlottedQuantity, isPlain: boolean): string | undefined {
  if (spread.least > spread.greatest) return NO_DATA;
  if (spread.least < spread.greatest || !isPlain) return undefined;
  const first = Array.prototype.findIndex.call(spread.values, Number.isFinite);
  const isAlone = first === Array.prototype.findLastIndex.call(spread.values, Number.isFinite);
  return `${isAlone ? "One valid value" : "Constant value"}: ${formatValue(spread.least, notation)} ${units}`.trim();
}

export async function plotField(call: Invocation, workspace: Workspace): Promise<void> {
  const { modes } = workspace;
  const [plan, ...coordinates] = numberPlans(call, workspace);
  if (coordinates.length !== 0 && coordinates.length !== 2)
    throw invalidCommand(`can only ${call.command.name} single fields`, "Use /OVERLAY for multiple variables.");
  const style = call.command.name === "SHADE" ? "SHADE" : call.has("FILL") ? "FILL" : "CONTOUR";
  const reading: Reading = { ends: style === "SHADE" && !call.has("TRIM") ? "cells" : "points", merges: true };
  const plane = planeOf(plan, coordinates, reading, call, workspace);
  const { mesh, spread } = plane;
  const quantity = quantityOf(plan, modes);
  const pen = penOf(call, workspace);

  const paint = (panel: Panel, verb?: string): void => {
    const drawn = verb === "SHADE" || verb === "FILL" || verb === "CONTOUR" ? verb : style;
    if (drawn !== "CONTOUR") {
      const scale = paintColours(drawing, panel, { spread, quantity }, call, workspace);
      panel.layers.push({ kind: "field", mesh, smooth: drawn === "FILL", scale, quantity });
    }
    if (drawn === "CONTOUR" || (call.has("LINE") && verb === undefined))
      panel.layers.push(contourLayer(plane, quantity, drawing, call, workspace));
    const [text] = legendTexts(drawing);
    if (text && drawn === "CONTOUR") panel.legend.push({ text, pen: drawing.lines[0].pen });
    else if (text && !drawing.showsKey) panel.legend.push({ text: `Shading: ${text}` });
    // A constant field with no labels is a script's way to make a background or a blank frame.
    reportEmptiness(
      panel,
      drawing,
      remarkOn(plane, quantity, isLabelled(call, workspace) && !call.has("LEVELS")),
      workspace,
    );
  };
  const title = withSubtitle(fullTitle(plan, modes), plan);
  const text = overlayText(title, plan, plane, call, workspace);
  const subject = { ...plane, title, plans: [plan], legend: text ? [text] : [], isField: true };
  const drawing = prepare(subject, call, workspace, paint);
  drawing.lines = [{ pen, joined: true }];
  setExtremeSymbols("X", "", extremesOf(mesh.x), workspace);
  setExtremeSymbols("Y", "", extremesOf(mesh.y), workspace);
  setExtremeSymbols("Z", "", spread, workspace);
  if (style === "CONTOUR") chooseDrawingLevels(drawing, spread, false, call, workspace);
  else prepareColours(drawing, spread, call, workspace);
  if (call.has("LINE") && !call.has("KEY")) drawing.showsKey = false;
  await submit(drawing, call, workspace);
}
