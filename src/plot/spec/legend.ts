// The legend under a panel: a sample of each line or arrow, with its name.
import { css, isPale } from "../colour/colour.js";
import type { LegendEntry } from "../figure.js";
import { shortened, textWidth } from "../text.js";
import { ARROW_HEAD, headLength } from "./arrows.js";
import type { Overprint } from "./overprint.js";
import { dashPattern, letteringOf, lineWidth, magnification, pixelsPerInch, type Scene } from "./scene.js";
import { symbolColours, symbolLook } from "./series.js";

function sampleLength(scene: Scene, { pen, marker, arrow }: LegendEntry): number {
  if (arrow !== undefined) return arrow * pixelsPerInch(scene);
  return (pen ? 26 : marker ? 12 : 0) * magnification(scene);
}

function drawSample(overprint: Overprint, scene: Scene, entry: LegendEntry, x: number, y: number): void {
  const { pen, marker, arrow } = entry;
  const length = sampleLength(scene, entry);
  const colour = (pen ?? marker?.pen)?.colour;
  if (colour && isPale(colour))
    overprint.patches.push({ x: x - 2, x2: x + length + 3, y: y - 6, y2: y + 6, fill: "#404850" });
  if (pen) {
    const [stroke, head] = [css(pen.colour), arrow === undefined ? 0 : headLength(scene, pen.thickness)];
    const look = { stroke, strokeWidth: lineWidth(scene, pen), strokeDash: dashPattern(scene, pen) };
    overprint.rules.push({ x, y, x2: x + length - head / 2, y2: y, ...look });
    if (head > 0) overprint.symbols.push({ x: x + length, y, shape: ARROW_HEAD, size: head ** 2, fill: stroke });
  }
  if (marker) {
    const look = symbolLook(scene, { ...marker, size: Math.min(marker.size, 0.14) });
    overprint.symbols.push({ x: x + length / 2, y, ...look, ...symbolColours(marker, css(marker.pen.colour)) });
  }
}

/** Draws the legend from `top` downward: in one row if it fits, and otherwise in columns. */
export function drawLegend(overprint: Overprint, scene: Scene, top: number): void {
  const { layers } = scene.panel;
  const lines = scene.panel.legend.filter(({ layer }) => layer);
  const legend = scene.panel.legend.filter(({ implied }) => !implied || lines.length > 1);
  const lettering = letteringOf(scene, "MOVEABLE", legend.length > 12 ? 10.5 : 12);
  const { size } = lettering;
  const [rowWidth, gap, rowHeight] = [scene.frame.x.length, 1.4 * size, 1.5 * size];
  const entries = legend.map((entry) => {
    const sample = sampleLength(scene, entry);
    const indent = sample > 0 ? sample + 0.5 * size : 0;
    const text = shortened(entry.text.replaceAll("\n", " "), size, rowWidth - indent);
    return { entry, text, indent, width: indent + textWidth(text, size) + gap };
  });
  const isOneRow = entries.reduce((sum, { width }) => sum + width, -gap) <= rowWidth;
  const columnWidth = Math.max(...entries.map(({ width }) => width));
  const perRow = isOneRow ? entries.length : Math.max(1, Math.floor((rowWidth + gap) / columnWidth));
  let x = 0;
  entries.forEach(({ entry, text, indent, width }, n) => {
    if (!isOneRow) x = (n % perRow) * columnWidth;
    const y = top + (Math.floor(n / perRow) + 0.5) * rowHeight;
    drawSample(overprint, scene, entry, x, y);
    overprint.captions.push({ ...lettering, text, x: x + indent, y, align: "left" });
    const button = { x, x2: x + width - gap, y: y - rowHeight / 2, y2: y + rowHeight / 2 };
    if (entry.layer && layers.includes(entry.layer))
      overprint.buttons.push({ ...button, series: layers.indexOf(entry.layer) });
    x += width;
  });
}
