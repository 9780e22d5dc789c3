// PPL PLOTUV: the first two lines of a graph as vectors that stand on zero. The vertical axis gives their scale.
import { invalidCommand } from "../../diagnostics/errors.js";
import { onAxis } from "../axes/fit.js";
import type { Drawing } from "../drawing/drawing.js";
import type { Panel } from "../figure.js";
import { picked } from "../geometry/polyline.js";
import type { LineMark } from "./line.js";

export function paintSticks(mark: LineMark, drawing: Drawing, panel: Panel): void {
  const [east, north] = mark.lines;
  if (!north || north.y.length !== east.y.length) throw invalidCommand("PPL PLOTUV needs two components of one length");
  const { rotation = 0, interval = 1 } = drawing.sticks ?? {};
  const radians = (rotation * Math.PI) / 180;
  const [cos, sin] = [Math.cos(radians), Math.sin(radians)];
  const drawn = Array.from({ length: Math.ceil(east.x.length / interval) }, (_, n) => n * interval);
  const { box, scale, vertical } = panel;
  panel.isFree = false;
  panel.layers.push({
    kind: "arrows",
    x: onAxis(picked(east.x, drawn), mark.horizontal.notation, panel.horizontal),
    y: new Float64Array(drawn.length),
    u: Float64Array.from(drawn, (i) => east.y[i] * cos - north.y[i] * sin),
    v: Float64Array.from(drawn, (i) => east.y[i] * sin + north.y[i] * cos),
    inchesPerUnit: box.height / scale / Math.abs(vertical.end - vertical.start),
    followsAxes: false,
    pen: drawing.lines[0].pen,
    quantity: { title: "Size of vector", units: east.quantity.units },
  });
}
