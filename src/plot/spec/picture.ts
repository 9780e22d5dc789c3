import type { Colour } from "../colour/colour.js";
import { Canvas } from "../raster/canvas.js";
import { OVER_BOXES, type Scene } from "./scene.js";
import type { MarkSpec } from "./vega-lite.js";

/** A layer that is painted here and sent as one image. It lies on the axes, so it pans and zooms with them. */
export function pictureSpec(scene: Scene, colours: readonly Colour[], paint: (canvas: Canvas) => void): MarkSpec {
  const canvas = new Canvas(scene.frame, scene.density);
  paint(canvas);
  const [horizontal, vertical] = [scene.frame.x.axis, scene.frame.y.axis];
  const corners = { x: horizontal.start, x2: horizontal.end, y: vertical.end, y2: vertical.start };
  return {
    data: { values: [{ ...corners, url: canvas.toUrl(colours) }] },
    mark: { type: "image", aspect: false, smooth: false, clip: scene.interactive },
    encoding: { ...OVER_BOXES, url: { field: "url", type: "nominal" } },
  };
}
