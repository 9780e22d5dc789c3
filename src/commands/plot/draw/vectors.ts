// VECTOR: arrows, and lines that follow a flow.
import { invalidCommand } from "../../../diagnostics/errors.js";
import type { Plan } from "../../../evaluate/plan.js";
import { isDepth } from "../../../grid/axis.js";
import type { Extent } from "../../../grid/extent.js";
import { unitNamed } from "../../../grid/units.js";
import { formatNumber } from "../../../plot/axes/notation.js";
import type { Drawing } from "../../../plot/drawing.js";
import type { Panel } from "../../../plot/figure.js";
import { positionsOf } from "../../../plot/geometry/contours.js";
import { picked } from "../../../plot/geometry/polyline.js";
import { flowLayers, type PageVectors, pageVectors } from "../../../plot/geometry/vector-field.js";
import type { CellMesh } from "../../../plot/layers.js";
import { fullTitle } from "../../../report/labels.js";
import type { Invocation } from "../../invocation.js";
import type { Workspace } from "../../workspace.js";
import { noteOnce, optionalNumber } from "../options.js";
import {
  badDimensions,
  isLabelled,
  legendTexts,
  NO_DATA,
  numberPlans,
  prepare,
  reportEmptiness,
  submit,
} from "./drawing.js";
import { overlayText, planeOf } from "./field.js";
import { type NamedLabel, quantityOf } from "./labels.js";
import { penOf, thinner } from "./pens.js";
import type { Plane } from "./plane.js";
import { general } from "./symbols.js";

/** Unless told, vectors are thinned until they are this many inches apart. */
const VECTOR_SPACING = 0.2;
const MOST_VECTORS = 1_000_000;
/** Ferret has a label for /ASPECT, which scripts remove by its number. */
const ASPECT_LABEL: NamedLabel = {
  role: "position",
  text: "adjustment for differing X/Y scales",
  shown: "",
  symbol: "LABNUM_ASPECT",
};

interface Components {
  readonly plans: readonly [Plan, Plan];
  readonly plane: Plane;
  /** Along the mesh's rows and up its columns. */
  readonly across: ArrayLike<number>;
  readonly up: ArrayLike<number>;
}

function readComponents(call: Invocation, workspace: Workspace): Components {
  const [u, v, ...coordinates] = numberPlans(call, workspace);
  if (!v || (coordinates.length !== 0 && coordinates.length !== 2))
    throw invalidCommand("VECTOR requires paired components");
  const [plane, second] = [u, v].map((plan) =>
    planeOf(plan, coordinates, { ends: "cells", merges: false }, call, workspace),
  );
  const [shape, other] = [plane, second].map(({ mesh }) => `${mesh.columns} by ${mesh.rows}`);
  if (shape !== other || plane.along.join() !== second.along.join())
    throw badDimensions(
      "vector components must lie on matching planes",
      `The first is ${shape}, and the second ${other}.`,
    );
  const [across, up] = plane.along[0] < plane.along[1] ? [plane, second] : [second, plane];
  return { plans: [u, v], plane, across: across.mesh.values, up: up.mesh.values };
}

function skipsOf(mesh: CellMesh, call: Invocation, workspace: Workspace): [number, number] {
  const { axes } = workspace.plots.layout;
  const skips = [mesh.columns / axes.width, mesh.rows / axes.height].map((perInch, n) => {
    const given = optionalNumber(call, `${"XY"[n]}SKIP`, 1, 1e9);
    const skip = Math.round(given ?? Math.ceil(perInch * VECTOR_SPACING - 1e-9));
    if (given === undefined && skip > 1 && !call.has("SET_UP") && !workspace.printer.showsFigures)
      workspace.printer.printError(` Using every${String(skip).padStart(4)}th vector in the ${"XY"[n]} direction`);
    return skip;
  });
  return [skips[0], skips[1]];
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
function usualSize({ across, up }: Components, indices: readonly number[]): number {
  const sizes = indices.map((i) => Math.hypot(across[i], up[i])).filter(Number.isFinite);
  return (2 * sizes.reduce((sum, size) => sum + size, 0)) / sizes.length;
}

function onPage(components: Components, panel: Panel, call: Invocation): PageVectors {
  const { plane, plans, across, up } = components;
  const extents = plane.along.map((d) => plans[0].extents[d] as Extent);
  const [metresAcross, metresUp] = extents.map(({ axis }) => {
    const unit = unitNamed(axis.units);
    return unit?.quantity === "length" || unit?.quantity === "angle" ? unit.size : undefined;
  });
  const followsAxes = call.has("ASPECT") && call.raw("ASPECT") === undefined && plane.mesh.kind === "rectilinear";
  const stretch = call.raw("ASPECT")
    ? (call.number("ASPECT") ?? 1)
    : followsAxes && metresAcross && metresUp
      ? metresAcross / metresUp
      : 1;
  return pageVectors(plane.mesh, { across, up, stretch, followsAxes, rowsRunDown: isDepth(extents[1].axis) }, panel);
}

function paintArrows(
  components: Components,
  drawing: Drawing,
  panel: Panel,
  call: Invocation,
  workspace: Workspace,
): void {
  const { plots, symbols, modes } = workspace;
  const { mesh } = components.plane;
  const skips = drawing.vectorSkip ?? [1, 1];
  const indices = drawnIndices(mesh, skips);
  const usual = usualSize(components, indices);
  const size = drawing.vectorSize ?? (usual || 1);
  plots.lastVectorSize = size;
  const { units } = quantityOf(components.plans[0], modes);
  const { arrowLength } = plots.settings;
  const pen = thinner(drawing.lines[0].pen, 0.9);
  const { u, v, followsAxes } = onPage(components, panel, call);
  const { xOf, yOf } = positionsOf(mesh);
  const arrows = {
    x: Float64Array.from(indices, xOf),
    y: Float64Array.from(indices, yOf),
    u: picked(u, indices),
    v: picked(v, indices),
  };
  const quantity = { title: "Size of vector", units };
  panel.layers.push({ kind: "arrows", ...arrows, inchesPerUnit: arrowLength / size, followsAxes, pen, quantity });

  // The key shows a round number, at its own length.
  const keyed = drawing.vectorSize ?? Number(size.toPrecision(1));
  const sample = { text: `${formatNumber(keyed, 3)} ${units}`.trim(), pen, arrow: (arrowLength * keyed) / size };
  const [text] = legendTexts(drawing);
  if (drawing.showsKey && !Number.isNaN(usual))
    panel.legend.push({ ...sample, text: [sample.text, text].filter(Boolean).join(" · ") });
  else if (text) panel.legend.push({ text, pen, arrow: 0.3 });
  if (drawing.showsKey && !drawing.overlay && skips[0] * skips[1] > 1)
    panel.legend.push({ text: `One arrow for ${skips.join(" × ")} points` });
  symbols.set("PPL_VECLEN", general(size, 3).padStart(6));
  symbols.set("PPL_VEC_XSKIP", String(skips[0]));
  symbols.set("PPL_VEC_YSKIP", String(skips[1]));
  reportEmptiness(panel, drawing, Number.isNaN(usual) ? NO_DATA : undefined, workspace);
}

function paintFlow(
  components: Components,
  drawing: Drawing,
  panel: Panel,
  call: Invocation,
  workspace: Workspace,
): void {
  const pen = thinner(drawing.lines[0].pen, 0.9);
  const density = optionalNumber(call, "DENSITY", 1, 20) ?? 5;
  const [lines, heads] = flowLayers(
    components.plane.mesh,
    onPage(components, panel, call),
    panel,
    { density, pen },
    workspace.monitor,
  );
  panel.layers.push(lines, heads);
  for (const text of legendTexts(drawing).filter(Boolean)) panel.legend.push({ text, pen, arrow: 0.3 });
  reportEmptiness(panel, drawing, lines.x.length === 0 ? NO_DATA : undefined, workspace);
}

export async function plotVectors(call: Invocation, workspace: Workspace): Promise<void> {
  const { modes, plots } = workspace;
  const isFlow = call.has("FLOWLINE");
  const misplaced = (isFlow ? ["XSKIP", "YSKIP"] : ["DENSITY"]).find((name) => call.has(name));
  if (misplaced) noteOnce(`/${misplaced} has no effect ${isFlow ? "with" : "without"} /FLOWLINE`, workspace);
  const components = readComponents(call, workspace);
  const { plans, plane } = components;
  const pen = penOf(call, workspace);
  const size = optionalNumber(call, "LENGTH", Number.MIN_VALUE, Infinity);
  const title = plans.map((plan) => fullTitle(plan, modes)).join(", ");
  const text = overlayText(title, plans[0], plane, call, workspace);
  const remarks = call.has("ASPECT") ? [ASPECT_LABEL] : [];
  const subject = { ...plane, title, plans, remarks, legend: text ? [text] : [], isField: true };
  const paint = isFlow ? paintFlow : paintArrows;
  const drawing = prepare(subject, call, workspace, (panel) => paint(components, drawing, panel, call, workspace));
  drawing.lines = [{ pen, joined: true }];
  drawing.vectorSkip = isFlow ? undefined : skipsOf(plane.mesh, call, workspace);
  drawing.vectorSize = size ?? (call.has("LENGTH") ? plots.lastVectorSize : undefined);
  drawing.showsKey = call.has("KEY") || (isLabelled(call, workspace) && !call.has("NOKEY"));
  await submit(drawing, call, workspace);
}
