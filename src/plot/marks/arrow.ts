// VECTOR: an arrow at every few points of a plane.
import { invalidCommand } from "../../diagnostics/errors.js";
import type { Plan } from "../../evaluate/plan.js";
import { X } from "../../grid/dimensions.js";
import { formatNumber } from "../axes/notation.js";
import { readVectors, type VectorOptions } from "../data/vectors.js";
import { askedRange } from "../data/window.js";
import { type Drawing, legendTexts } from "../drawing/drawing.js";
import { isLabelled, quantityOf } from "../drawing/labels.js";
import { NO_DATA, reportEmptiness } from "../drawing/panels.js";
import { thinner } from "../drawing/pens.js";
import { prepare } from "../drawing/prepare.js";
import { general } from "../drawing/symbols.js";
import type { Panel } from "../figure.js";
import { positionsOf } from "../geometry/contours.js";
import { picked } from "../geometry/polyline.js";
import { type GridVectors, pageVectors } from "../geometry/vector-field.js";
import type { CellMesh, PolygonLayer } from "../layers.js";
import type { PlotScope, PlotStores } from "../stores.js";

/** Unless told, vectors are thinned until they are this many inches apart. */
const VECTOR_SPACING = 0.2;
const MOST_VECTORS = 1_000_000;
export const ARROW_WEIGHT = 0.9;
/** The length in inches of an arrow in the legend that stands for no size. */
export const SAMPLE_ARROW = 0.3;

export interface ArrowOptions extends VectorOptions {
  /** The size of the vector that has the standard length. */
  readonly size?: number | "last";
  /** Every how many vectors one is drawn, across and up. */
  readonly skips: readonly [number | undefined, number | undefined];
}

export interface ArrowMark {
  readonly kind: "arrow";
  readonly mesh: CellMesh;
  readonly components: GridVectors;
  readonly units: string;
  readonly floor?: PolygonLayer;
}

/** The columns that have values. A window across a grid's seam has all the grid's columns, but values only in its own. */
function filledColumns({ columns, values }: CellMesh): number {
  const isFilled = new Uint8Array(columns);
  for (let i = 0; i < values.length; i++) if (!Number.isNaN(values[i])) isFilled[i % columns] = 1;
  return isFilled.reduce((count, filled) => count + filled, 0) || columns;
}

function skipsOf(
  columns: number,
  rows: number,
  options: ArrowOptions,
  { plots, printer }: PlotStores,
): [number, number] {
  const { axes } = plots.layout;
  const [across, up] = [columns / axes.width, rows / axes.height].map((perInch, n) => {
    const given = options.skips[n];
    const skip = Math.round(given ?? Math.ceil(perInch * VECTOR_SPACING - 1e-9));
    if (given === undefined && skip > 1 && !options.setUp && !printer.showsFigures)
      printer.printError(` Using every${String(skip).padStart(4)}th vector in the ${"XY"[n]} direction`);
    return skip;
  });
  return [across, up];
}

export function prepareArrows(plans: readonly Plan[], options: ArrowOptions, scope: PlotScope): Drawing {
  const { modes, plots } = scope;
  const { mesh, components, subject, floor } = readVectors(plans, "arrows", options, scope);
  const { units } = quantityOf(plans[0], modes);
  const drawing = prepare({ kind: "arrow", mesh, components, units, floor }, subject, options, scope);
  const isWindow = mesh.kind === "curvilinear" && askedRange(plans[0], X) !== undefined;
  drawing.vectorSkip = skipsOf(isWindow ? filledColumns(mesh) : mesh.columns, mesh.rows, options, scope);
  drawing.vectorSize = options.size === "last" ? plots.lastVectorSize : options.size;
  drawing.showsKey = options.key || (isLabelled(options, modes) && !options.noKey);
  return drawing;
}

function drawnIndices({ columns, rows }: CellMesh, [across, up]: readonly [number, number]): number[] {
  if ((columns / across) * (rows / up) > MOST_VECTORS)
    throw invalidCommand(
      `a plot may have ${MOST_VECTORS.toLocaleString("en-US")} vectors`,
      "Use larger /XSKIP and /YSKIP.",
    );
  const indices: number[] = [];
  for (let row = 0; row < rows; row += up)
    for (let column = 0; column < columns; column += across) indices.push(row * columns + column);
  return indices;
}

/** Twice the mean size of the vectors that are drawn. NaN if there are none. */
function usualSize({ across, up }: GridVectors, indices: readonly number[]): number {
  const sizes = indices.map((i) => Math.hypot(across[i], up[i])).filter(Number.isFinite);
  return (2 * sizes.reduce((sum, size) => sum + size, 0)) / sizes.length;
}

export function paintArrows(
  { mesh, components, units, floor }: ArrowMark,
  drawing: Drawing,
  panel: Panel,
  { plots, symbols, modes }: PlotStores,
): void {
  const skips = drawing.vectorSkip ?? [1, 1];
  const indices = drawnIndices(mesh, skips);
  const usual = usualSize(components, indices);
  const hasData = !Number.isNaN(usual);
  const size = drawing.vectorSize ?? (usual || 1);
  plots.lastVectorSize = size;
  const { arrowLength } = plots.settings;
  const pen = thinner(drawing.lines[0].pen, ARROW_WEIGHT);
  const { u, v, followsAxes } = pageVectors(mesh, components, panel);
  const { xOf, yOf } = positionsOf(mesh);
  if (floor && !drawing.overlay) panel.layers.push(floor);
  panel.layers.push({
    kind: "arrows",
    x: Float64Array.from(indices, xOf),
    y: Float64Array.from(indices, yOf),
    u: picked(u, indices),
    v: picked(v, indices),
    inchesPerUnit: arrowLength / size,
    followsAxes,
    pen,
    quantity: { title: "Size of vector", units },
  });

  const [text] = legendTexts(drawing);
  if (drawing.showsKey && hasData) {
    // The key shows a round number, at its own length.
    const keyed = drawing.vectorSize ?? Number(size.toPrecision(1));
    const parts = [`${formatNumber(keyed, 3)} ${units}`.trim(), text].filter(Boolean);
    panel.legend.push({ text: parts.join(" · "), pen, arrow: (arrowLength * keyed) / size });
  } else if (text) panel.legend.push({ text, pen, arrow: SAMPLE_ARROW });
  if (drawing.showsKey && !drawing.overlay && skips[0] * skips[1] > 1)
    panel.legend.push({ text: `One arrow for ${skips.join(" × ")} points` });

  symbols.set("PPL_VECLEN", general(size, 3).padStart(6));
  symbols.set("PPL_VEC_XSKIP", String(skips[0]));
  symbols.set("PPL_VEC_YSKIP", String(skips[1]));
  reportEmptiness(panel, drawing, hasData ? undefined : NO_DATA, modes);
}
