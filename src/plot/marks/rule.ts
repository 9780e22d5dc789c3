// PPL ALINE: a straight line between two points, which may run outside the axes.
import type { Panel } from "../figure.js";
import { frameOf } from "../geometry/frame.js";
import type { Pen } from "../layers.js";

export interface RuleMark {
  /** The x and y of one end, and then of the other. */
  readonly ends: readonly number[];
  /** They are in inches from the corner of the axes, and not in the data's coordinates. */
  readonly inInches: boolean;
  readonly pen: Pen;
}

export function paintRule({ ends, inInches, pen }: RuleMark, panel: Panel): void {
  const [x1, y1, x2, y2] = ends;
  const { horizontal, vertical, box, scale } = panel;
  const frame = frameOf(horizontal, vertical, box.width / scale, box.height / scale);
  const x = Float64Array.from([x1, x2], (value) => (inInches ? frame.x.value(value) : value));
  const y = Float64Array.from([y1, y2], (value) => (inInches ? frame.y.value(frame.y.length - value) : value));
  panel.layers.push({ kind: "series", x, y, pen, unclipped: true });
  panel.isFree &&= !inInches;
}
