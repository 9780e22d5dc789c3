// One panel as a layered Vega-Lite view.
import type { Side } from "../figure.js";
import type { Layer } from "../layers.js";
import { arrowSpecs } from "./arrows.js";
import { type AxisSpec, axisSpec } from "./axes.js";
import { boundsOf, drawAnnotations, drawHeading, drawMessage, labelsOverhead } from "./captions.js";
import { drawColourKey } from "./colour-key.js";
import { contourSpecs, fieldSpecs } from "./fields.js";
import { drawLegend } from "./legend.js";
import { buttonsSpec, Overprint, overprintSpecs } from "./overprint.js";
import { polygonSpecs } from "./polygons.js";
import { INK, lineWidth, magnification, pixelsPerInch, type Scene } from "./scene.js";
import { seriesSpecs } from "./series.js";
import type { MarkSpec, SelectionParameter } from "./vega-lite.js";

function layerSpecs(scene: Scene, layer: Layer): MarkSpec[] {
  switch (layer.kind) {
    case "series":
      return seriesSpecs(scene, layer);
    case "field":
      return fieldSpecs(scene, layer);
    case "contours":
      return contourSpecs(scene, layer);
    case "polygons":
      return polygonSpecs(scene, layer);
    case "arrows":
      return arrowSpecs(scene, layer);
  }
}

/** Fades a mark while the legend has picked out another layer. */
function fadedUnlessPicked(spec: MarkSpec, parameter: string, series: number): MarkSpec {
  const { encoding } = spec;
  if (encoding.tooltip) return spec;
  const picked = `${parameter}.series`;
  const test = `isValid(${picked}) && isValid(${picked}[0]) && indexof(${picked}, ${series}) < 0`;
  return { ...spec, encoding: { ...encoding, opacity: { condition: { test, value: 0.12 }, value: 1 } } };
}

function drawSides(overprint: Overprint, scene: Scene): void {
  const [width, height] = [scene.frame.x.length, scene.frame.y.length];
  // Vega draws axes half a pixel down and to the right, where thin lines are sharp.
  const [left, top, right, bottom] = [0.5, 0.5, width + 0.5, height + 0.5];
  const [down, across] = [scene.frame.x, scene.frame.y].map(
    ({ axis }) => (axis.displacement ?? 0) * pixelsPerInch(scene),
  );
  const rules = {
    top: { x: left, y: top - down, x2: right, y2: top - down },
    bottom: { x: left, y: bottom + down, x2: right, y2: bottom + down },
    left: { x: left - across, y: top, x2: left - across, y2: bottom },
    right: { x: right + across, y: top, x2: right + across, y2: bottom },
  };
  const pen = { stroke: INK, strokeWidth: lineWidth(scene, { thickness: 0.9 }) };
  for (const side of Object.keys(rules) as Side[])
    if (scene.panel.sides[side]) overprint.rules.push({ ...rules[side], ...pen });
}

/** All that stands around the data. Each part keeps clear of the axes and of the parts before it. */
function surroundings(scene: Scene, axes: readonly AxisSpec[], neighbours: readonly Scene[]): Overprint {
  const { panel, frame } = scene;
  const overprint = new Overprint();
  const clear = { top: 0, bottom: 0, left: 0, right: 0 };
  for (const { side, depth } of axes) clear[side] = depth;
  drawSides(overprint, scene);
  for (const key of panel.keys) {
    const side = key.horizontal ? "bottom" : "right";
    clear[side] = drawColourKey(overprint, scene, key, clear[side]);
  }
  drawAnnotations(overprint, scene);
  const across = [
    ...overprint.captions.map(boundsOf),
    ...overprint.patches,
    ...labelsOverhead(scene, neighbours),
  ].filter(({ x, x2 }) => Math.max(x, x2) > 0 && Math.min(x, x2) < frame.x.length);
  const gap = 6 * magnification(scene);
  const highest = across.reduce((least, { y, y2 }) => Math.min(least, y, y2), -clear.top);
  const lowest = across.reduce((most, { y, y2 }) => Math.max(most, y, y2), frame.y.length + clear.bottom);
  drawHeading(overprint, scene, highest - gap);
  if (!panel.isCompanion) drawLegend(overprint, scene, lowest + gap);
  if (panel.message) drawMessage(overprint, scene, panel.message);
  return overprint;
}

/** The marks of a panel, from the bottom up. The first carries its scales, its axes and its zoom. */
export function panelMarks(scene: Scene, neighbours: readonly Scene[]): MarkSpec[] {
  const { panel, frame, name, interactive } = scene;
  const [x, y] = [axisSpec(scene, "x"), axisSpec(scene, "y")];
  const zoom: SelectionParameter = {
    name: `${name}_zoom`,
    select: { type: "interval", encodings: ["x", "y"] },
    bind: "scales",
  };
  const base: MarkSpec = {
    data: { values: [{ x: frame.x.axis.start, y: frame.y.axis.start }] },
    mark: { type: "point", opacity: 0, size: 0, clip: interactive },
    encoding: { x: x.encoding, y: y.encoding },
    ...(interactive && { params: [zoom] }),
  };
  const overprint = surroundings(scene, [x, y], neighbours);
  const pick = interactive && overprint.buttons.length > 0 ? `${name}_pick` : undefined;
  const data = panel.layers.flatMap((layer, series) => {
    const specs = layerSpecs(scene, layer);
    const fades = pick && layer.kind === "series" && layer.quantity;
    return fades ? specs.map((spec) => fadedUnlessPicked(spec, pick, series)) : specs;
  });
  const marks = [base, ...data, ...overprintSpecs(overprint, scene), ...(pick ? [buttonsSpec(overprint, pick)] : [])];
  return marks.filter((mark) => mark.data.values.length > 0);
}
