// Lines of any length: whole, thinned to what can be seen, or as a picture.
import { css } from "../colour/colour.js";
import { clippedTo } from "../geometry/clipping.js";
import { picked, type Polyline, runsOf, thinned } from "../geometry/polyline.js";
import type { Pen } from "../layers.js";
import type { Canvas } from "../raster/canvas.js";
import { pictureSpec } from "./picture.js";
import { AT_POINTS, columns, dashPattern, fromData, lineWidth, rounded, type Scene } from "./scene.js";
import type { MarkSpec } from "./vega-lite.js";

export interface Stroke {
  readonly line: Polyline;
  readonly pen: Pen;
}

/** A line of up to this many points is sent whole, so that zooming in shows each one. */
const POINTS_SENT_WHOLE = 5000;
/** Lines that still have more points than this after thinning are sent as a picture. */
export const MOST_POINTS = 45_000;

function paintStroke(canvas: Canvas, { x, y }: Polyline, width: number, colour: number, scene: Scene): void {
  const { frame } = canvas;
  for (const [start, end] of runsOf({ x, y })) {
    for (let i = start; i < end; i++) {
      if (i % 4096 === 0) scene.monitor.poll();
      const from = Math.max(start, i - 1);
      const [x1, y1] = [frame.x.pixel(x[from]), frame.y.pixel(y[from])];
      canvas.segment(x1, y1, frame.x.pixel(x[i]), frame.y.pixel(y[i]), width, colour);
    }
  }
}

function strokesPicture(scene: Scene, strokes: readonly Stroke[]): MarkSpec {
  const colours = [...new Map(strokes.map(({ pen }) => [css(pen.colour), pen.colour])).values()].slice(0, 255);
  return pictureSpec(scene, colours, (canvas) => {
    for (const { line, pen } of strokes) {
      const colour = colours.findIndex((each) => css(each) === css(pen.colour)) + 1;
      paintStroke(canvas, line, lineWidth(scene, pen) * canvas.density, colour || 1, scene);
    }
  });
}

function pointCount(strokes: readonly Stroke[]): number {
  return strokes.reduce((count, { line }) => count + line.x.length, 0);
}

function thinnedStroke(scene: Scene, { line, pen }: Stroke): Stroke {
  const kept = thinned(line, scene.frame, 0.6 / Math.sqrt(scene.share));
  return { line: { x: picked(line.x, kept), y: picked(line.y, kept) }, pen };
}

/** Lines, each with its own pen. */
export function strokesSpec(scene: Scene, given: readonly Stroke[], clip = true): MarkSpec {
  const isWhole = pointCount(given) <= POINTS_SENT_WHOLE * scene.share;
  const strokes = isWhole ? given : given.map((stroke) => thinnedStroke(scene, stroke));
  if (pointCount(strokes) > MOST_POINTS * scene.share) return strokesPicture(scene, strokes);
  // A renderer clips each line on a layer of its own, which is slow. Only zooming needs what lies outside the frame.
  const lines = strokes.map(({ line }) => (clip && !scene.interactive ? clippedTo(line, scene.frame) : line));
  const groups = strokes.map(({ pen }, path) => ({
    path,
    x: rounded(lines[path].x, scene.frame.x, isWhole ? 1000 : 10),
    y: rounded(lines[path].y, scene.frame.y, isWhole ? 1000 : 10),
    stroke: css(pen.colour),
    strokeWidth: lineWidth(scene, pen),
    strokeDash: dashPattern(scene, pen),
    // A round end also makes a dot of a point that has missing ones on both sides.
    strokeCap: pen.dashes ? "butt" : "round",
  }));
  return {
    ...columns(groups, ["x", "y"]),
    mark: {
      type: "line",
      order: false,
      clip: clip && scene.interactive,
      strokeJoin: isWhole ? "round" : "bevel",
      ...fromData("stroke", "strokeWidth", "strokeDash", "strokeCap"),
    },
    encoding: { ...AT_POINTS, detail: { field: "path", type: "nominal" } },
  };
}
