// VECTOR/FLOWLINE: lines that follow a flow.
import type { Plan } from "../../evaluate/plan.js";
import { readVectors, type VectorOptions } from "../data/vectors.js";
import { type Drawing, legendTexts } from "../drawing/drawing.js";
import { NO_DATA, reportEmptiness } from "../drawing/panels.js";
import { thinner } from "../drawing/pens.js";
import { prepare } from "../drawing/prepare.js";
import type { Panel } from "../figure.js";
import { flowLayers, type GridVectors, pageVectors } from "../geometry/vector-field.js";
import type { CellMesh, PolygonLayer } from "../layers.js";
import type { PlotScope, PlotStores } from "../stores.js";
import { ARROW_WEIGHT, SAMPLE_ARROW } from "./arrow.js";

const USUAL_DENSITY = 5;

export interface FlowOptions extends VectorOptions {
  /** How close the lines lie, from 1 to 20. */
  readonly density?: number;
}

export interface FlowMark {
  readonly kind: "flow";
  readonly mesh: CellMesh;
  readonly components: GridVectors;
  readonly density: number;
  readonly floor?: PolygonLayer;
}

export function prepareFlow(plans: readonly Plan[], options: FlowOptions, scope: PlotScope): Drawing {
  const { mesh, components, subject, floor } = readVectors(plans, "flow", options, scope);
  const { density = USUAL_DENSITY } = options;
  return prepare({ kind: "flow", mesh, components, density, floor }, subject, options, scope);
}

export function paintFlow(
  { mesh, components, density, floor }: FlowMark,
  drawing: Drawing,
  panel: Panel,
  { monitor, modes }: PlotStores,
): void {
  const pen = thinner(drawing.lines[0].pen, ARROW_WEIGHT);
  const vectors = pageVectors(mesh, components, panel);
  const [lines, heads] = flowLayers(mesh, vectors, panel, { density, pen }, monitor);
  if (floor && !drawing.overlay) panel.layers.push(floor);
  panel.layers.push(lines, heads);
  for (const text of legendTexts(drawing).filter(Boolean)) panel.legend.push({ text, pen, arrow: SAMPLE_ARROW });
  reportEmptiness(panel, drawing, lines.x.length === 0 ? NO_DATA : undefined, modes);
}
