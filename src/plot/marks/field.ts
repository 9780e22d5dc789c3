// SHADE, FILL and CONTOUR. They are one kind of mark, as PPL FILL may draw what CONTOUR/SET_UP has prepared.
import type { Plan } from "../../evaluate/plan.js";
import type { ModeStore } from "../../language/modes.js";
import { fullTitle } from "../../report/labels.js";
import { formatValue } from "../axes/notation.js";
import { type FieldPlane, readLattice, readPlane } from "../data/field.js";
import { atSea, latticeFor } from "../data/lattice.js";
import { plottedValues, valueRangeOf } from "../data/plans.js";
import { chooseDrawingLevels, type LevelledValues, paintColours, prepareColours } from "../drawing/colours.js";
import { type Drawing, legendTexts } from "../drawing/drawing.js";
import { isLabelled, quantityOf, withSubtitle } from "../drawing/labels.js";
import { fieldLegend } from "../drawing/legend.js";
import { NO_DATA, reportEmptiness } from "../drawing/panels.js";
import { prepare } from "../drawing/prepare.js";
import { setExtremeSymbols } from "../drawing/symbols.js";
import type { Panel } from "../figure.js";
import { hasArea, isInView } from "../geometry/mesh.js";
import type { CellMesh, PolygonLayer } from "../layers.js";
import type { ColourOptions, PlotOptions } from "../options.js";
import { extremesOf } from "../round-numbers.js";
import type { PlotScope, PlotStores } from "../stores.js";
import { CONTOUR_COUNT, contourLayer, type ContourOptions } from "./contour.js";

const FIELD_STYLES = ["SHADE", "FILL", "CONTOUR"] as const;

export interface FieldOptions extends PlotOptions {
  readonly style: (typeof FIELD_STYLES)[number];
  /** Shading ends at the outer points, and not at the edges of their cells. */
  readonly trim: boolean;
  /** Contours are drawn over the colours. */
  readonly line: boolean;
  readonly colours: ColourOptions;
  readonly contours: ContourOptions;
}

export interface FieldMark {
  readonly kind: "field";
  readonly mesh: CellMesh;
  readonly values: LevelledValues;
  readonly options: FieldOptions;
  /** The sea floor under a section. */
  readonly floor?: PolygonLayer;
}

/** The levels of a sampled mesh are those of its own values, which the samples may miss or overshoot. */
function readField(plan: Plan, coordinates: readonly Plan[], options: FieldOptions, scope: PlotScope): FieldPlane {
  const isShaded = options.style === "SHADE";
  const lattice = coordinates.length > 0 ? undefined : latticeFor(plan, isShaded ? "cells" : "smooth", options, scope);
  const ends = isShaded && !options.trim ? "cells" : "points";
  if (!lattice) return readPlane(plan, coordinates, { ends, merges: true }, options, scope);
  const plane = readLattice(plan, lattice, true, options, scope);
  if (plane.spread.least > plane.spread.greatest) return plane;
  const spread = valueRangeOf(plottedValues(atSea(plan, scope), scope.monitor));
  const values = plane.mesh.values.map((value) => Math.max(spread.least, Math.min(spread.greatest, value)));
  return { ...plane, spread, mesh: { ...plane.mesh, values } };
}

export function prepareField(
  given: Plan,
  coordinates: readonly Plan[],
  options: FieldOptions,
  scope: PlotScope,
): Drawing {
  const { modes, symbols } = scope;
  const { mesh, spread, plan, floor, ...axes } = readField(given, coordinates, options, scope);
  const values = { spread, quantity: quantityOf(plan, modes), options: options.colours };
  const subject = { ...axes, title: withSubtitle(fullTitle(plan, modes), given), plans: [plan], isField: true };
  const legend = fieldLegend(subject, options, scope);
  const drawing = prepare({ kind: "field", mesh, values, options, floor }, { ...subject, legend }, options, scope);
  setExtremeSymbols("X", "", extremesOf(mesh.x), symbols);
  setExtremeSymbols("Y", "", extremesOf(mesh.y), symbols);
  setExtremeSymbols("Z", "", spread, symbols);
  if (options.style === "CONTOUR") chooseDrawingLevels(drawing, values, CONTOUR_COUNT, scope);
  else prepareColours(drawing, values, scope);
  if (options.line && !options.key) drawing.showsKey = false;
  return drawing;
}

/** What to say on a field that has no variation to show. */
function remarkOn({ mesh, values, options }: FieldMark, panel: Panel, modes: ModeStore): string | undefined {
  const { spread, quantity } = values;
  if (spread.least > spread.greatest) return NO_DATA;
  if (!hasArea(mesh)) return "The coordinates give the cells no area";
  if (isLabelled(options, modes) && !isInView(mesh, panel)) return "No data within these axes";
  // A constant field with no labels is a script's way to make a background or a blank frame.
  const isPlain = isLabelled(options, modes) && !options.colours.levels;
  if (spread.least < spread.greatest || !isPlain) return undefined;
  const first = Array.prototype.findIndex.call(spread.values, Number.isFinite);
  const isAlone = first === Array.prototype.findLastIndex.call(spread.values, Number.isFinite);
  const value = formatValue(spread.least, quantity.notation);
  return `${isAlone ? "One valid value" : "Constant value"}: ${value} ${quantity.units}`.trim();
}

export function paintFieldMark(
  mark: FieldMark,
  drawing: Drawing,
  panel: Panel,
  stores: PlotStores,
  verb?: string,
): void {
  const { mesh, values, options } = mark;
  const style = FIELD_STYLES.find((each) => each === verb) ?? options.style;
  if (style !== "CONTOUR") {
    const scale = paintColours(values, drawing, panel, stores);
    panel.layers.push({ kind: "field", mesh, smooth: style === "FILL", scale, quantity: values.quantity });
  }
  if (style === "CONTOUR" || (options.line && verb === undefined))
    panel.layers.push(contourLayer(mark, drawing, stores.plots.settings));
  if (mark.floor && !drawing.overlay) panel.layers.push(mark.floor);
  const [text] = legendTexts(drawing);
  if (text && style === "CONTOUR") panel.legend.push({ text, pen: drawing.lines[0].pen });
  else if (text && !drawing.showsKey) panel.legend.push({ text: `Shading: ${text}` });
  reportEmptiness(panel, drawing, remarkOn(mark, panel, stores.modes), stores.modes);
}
