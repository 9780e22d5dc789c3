// SHADE, FILL and CONTOUR.
import { formatFixed, formatTogether } from "../axes/notation.js";
import { css, isPale } from "../colour/colour.js";
import { ContourLabeller } from "../geometry/contour-labels.js";
import { type Contour, contoursOf } from "../geometry/contours.js";
import { nearestCopy, periodsInView, shiftsInView } from "../geometry/frame.js";
import { closedAround, coarsened } from "../geometry/mesh.js";
import { joined } from "../geometry/polyline.js";
import type { CellMesh, ContourLayer, FieldLayer } from "../layers.js";
import { paintField } from "../raster/field.js";
import { extremesOf } from "../round-numbers.js";
import { textWidth } from "../text.js";
import { type Caption, captionsSpec } from "./overprint.js";
import { pictureSpec } from "./picture.js";
import { letteringOf, pixelsPerInch, type Scene } from "./scene.js";
import { strokesSpec } from "./strokes.js";
import { cellTooltips, pointTooltips } from "./tooltips.js";
import type { MarkSpec } from "./vega-lite.js";

const LABEL_SPACING_INCHES = 4.5;
const NO_LABEL = -3;
/** Contours of a mesh with more cells than this are those of every second, third ... point. */
const MOST_CONTOURED_CELLS = 320_000;

function meshTooltips(scene: Scene, { mesh, quantity }: FieldLayer | ContourLayer): MarkSpec[] {
  if (!scene.interactive || !quantity) return [];
  if (mesh.kind === "rectilinear") return [cellTooltips(scene, mesh, quantity)];
  const { start, end, period } = scene.frame.x.axis;
  const x = Float64Array.from(mesh.x, (value) => nearestCopy(value, (start + end) / 2, period));
  return [pointTooltips(scene, { x, y: mesh.y }, quantity, mesh.values)];
}

export function fieldSpecs(scene: Scene, layer: FieldLayer): MarkSpec[] {
  if (layer.scale.colours.length === 0) return [];
  const hasSeam = layer.smooth && layer.mesh.kind === "curvilinear";
  const mesh = hasSeam ? closedAround(layer.mesh, scene.frame.x.axis.period) : layer.mesh;
  const picture = pictureSpec(scene, layer.scale.colours, (canvas) =>
    paintField(canvas, { ...layer, mesh }, scene.monitor),
  );
  return [picture, ...meshTooltips(scene, layer)];
}

/** The copies of a contour that are in view. On a curvilinear mesh each line finds its own period of longitude. */
function copiesOf(contour: Contour, mesh: CellMesh, scene: Scene): Contour[] {
  const { axis } = scene.frame.x;
  const shifts =
    mesh.kind === "curvilinear"
      ? periodsInView(axis, extremesOf(contour.x))
      : shiftsInView(axis, { least: mesh.xEdges[0], greatest: mesh.xEdges[mesh.columns] });
  return shifts.map((shift) => (shift === 0 ? contour : { x: contour.x.map((x) => x + shift), y: contour.y }));
}

function labelTexts({ levels, labelPrefix = "", labelSuffix = "" }: ContourLayer): (string | undefined)[] {
  const plain = formatTogether(levels.map(({ value }) => value));
  return levels.map(({ value, decimals }, n) => {
    if (decimals === NO_LABEL) return undefined;
    return labelPrefix + (decimals === undefined ? plain[n] : formatFixed(value, Math.max(0, decimals))) + labelSuffix;
  });
}

export function contourSpecs(scene: Scene, layer: ContourLayer): MarkSpec[] {
  const { frame, monitor, panel } = scene;
  const values = layer.levels.map(({ value }) => value);
  const mesh = closedAround(coarsened(layer.mesh, MOST_CONTOURED_CELLS), frame.x.axis.period);
  const contours = contoursOf(mesh, values, monitor, frame.x.axis.period);
  const lettering = letteringOf(scene, "CONTOUR", 10.5, { size: layer.labelSize });
  const spacing = (layer.labelSpacing ?? LABEL_SPACING_INCHES) * pixelsPerInch(scene);
  const labeller = new ContourLabeller(frame, lettering.size, spacing);
  const texts = labelTexts(layer);
  const captions: Caption[] = [];
  const strokes = layer.levels.map(({ pen }, n) => {
    monitor.poll();
    const text = texts[n];
    const colour = panel.styles.CONTOUR?.colour ? lettering.colour : css(pen.colour);
    const lines = contours[n].flatMap((contour) => copiesOf(contour, mesh, scene));
    const labelled = lines.map((contour) => {
      if (text === undefined || lettering.size === 0) return contour;
      const { line, placements } = labeller.label(contour, textWidth(text, lettering.size) + 5);
      for (const place of placements) captions.push({ ...lettering, ...place, text, colour, align: "center" });
      return line;
    });
    return { line: { x: joined(labelled.map(({ x }) => x)), y: joined(labelled.map(({ y }) => y)) }, pen };
  });
  const isOverField = panel.layers.slice(0, panel.layers.indexOf(layer)).some(({ kind }) => kind === "field");
  const tooltips = isOverField ? [] : meshTooltips(scene, layer);
  const labels = captionsSpec(captions, scene);
  // A pale edge keeps a label legible on any colour, and among close lines.
  const halo: MarkSpec = {
    ...labels,
    mark: { ...labels.mark, stroke: "white", strokeWidth: 2.5, strokeJoin: "round", strokeOpacity: 0.8 },
  };
  const hasHalo = layer.levels.some(({ pen }) => !isPale(pen.colour));
  return [strokesSpec(scene, strokes), ...(hasHalo ? [halo] : []), labels, ...tooltips];
}
