// Arrows. Their shafts and heads are laid out in pixels and sent in data coordinates, so that they pan and zoom.
import { css } from "../colour/colour.js";
import { periodsInView } from "../geometry/frame.js";
import type { ArrowLayer } from "../layers.js";
import { AT_POINTS, columns, fromData, lineWidth, magnification, pixelsPerInch, rounded, type Scene } from "./scene.js";
import { strokesSpec } from "./strokes.js";
import { pointTooltips } from "./tooltips.js";
import type { MarkLook, MarkSpec } from "./vega-lite.js";

/** Its point is at the origin, and it points right. */
export const ARROW_HEAD = "M0.3,0L-1.7,-0.65L-1.3,0L-1.7,0.65Z";
/** With more arrows than this, heads are drawn as part of the lines, which can be sent as a picture. */
const MOST_SOLID_HEADS = 6000;

/** In pixels. `angle` is in radians clockwise from the right. */
interface Arrow {
  readonly x: number;
  readonly y: number;
  readonly angle: number;
  readonly length: number;
  readonly size: number;
}

export function headLength(scene: Scene, thickness: number): number {
  return 4.5 * magnification(scene) + 1.5 * lineWidth(scene, { thickness });
}

function arrowsInView(scene: Scene, layer: ArrowLayer): Arrow[] {
  const { x, y } = scene.frame;
  const perUnit = ({ axis, length }: typeof x): number =>
    layer.followsAxes ? length / Math.abs(axis.end - axis.start) : 1;
  const arrows: Arrow[] = [];
  layer.u.forEach((u, i) => {
    const size = Math.hypot(u, layer.v[i]);
    const down = y.pixel(layer.y[i]);
    if (!Number.isFinite(size) || !(down >= -0.5 && down <= y.length + 0.5)) return;
    const angle = Math.atan2(-layer.v[i] * perUnit(y), u * perUnit(x));
    const length = size * layer.inchesPerUnit * pixelsPerInch(scene);
    for (const shift of periodsInView(x.axis, { least: layer.x[i], greatest: layer.x[i] })) {
      const across = x.pixel(layer.x[i] + shift);
      if (across >= -0.5 && across <= x.length + 0.5) arrows.push({ x: across, y: down, angle, length, size });
    }
  });
  return arrows;
}

export function arrowSpecs(scene: Scene, layer: ArrowLayer): MarkSpec[] {
  const { frame } = scene;
  const arrows = arrowsInView(scene, layer);
  const isSolid = arrows.length <= MOST_SOLID_HEADS * scene.share;
  const fullHead = headLength(scene, layer.pen.thickness);
  const line = { x: [] as number[], y: [] as number[] };
  const heads = { x: [] as number[], y: [] as number[], angle: [] as number[], size: [] as number[] };
  for (const { x, y, angle, length } of arrows) {
    const head = layer.inchesPerUnit === 0 ? fullHead : Math.min(fullHead, 0.6 * length);
    const add = (to: typeof line, forward: number, sideways = 0): void => {
      to.x.push(frame.x.value(x + forward * Math.cos(angle) - sideways * Math.sin(angle)));
      to.y.push(frame.y.value(y + forward * Math.sin(angle) + sideways * Math.cos(angle)));
    };
    if (layer.inchesPerUnit > 0) for (const forward of [0, length - (isSolid ? head / 2 : 0), NaN]) add(line, forward);
    if (!isSolid) for (const side of [-1, 0, 1, NaN]) add(line, length - head * Math.abs(side), 0.35 * head * side);
    else {
      add(heads, length);
      heads.angle.push(Math.round((angle * 180) / Math.PI));
      heads.size.push(Math.round(head * head));
    }
  }
  const table = { ...heads, x: rounded(heads.x, frame.x, 30), y: rounded(heads.y, frame.y, 30) };
  const look: MarkLook = { shape: ARROW_HEAD, filled: true, fill: css(layer.pen.colour), opacity: 1, clip: true };
  const specs: MarkSpec[] = [
    strokesSpec(scene, [{ line, pen: layer.pen }]),
    {
      ...columns([table], Object.keys(table)),
      mark: { type: "point", ...look, ...fromData("angle", "size") },
      encoding: AT_POINTS,
    },
  ];
  if (!scene.interactive || !layer.quantity) return specs;
  const tails = { x: arrows.map(({ x }) => frame.x.value(x)), y: arrows.map(({ y }) => frame.y.value(y)) };
  const sizes = arrows.map(({ size }) => size);
  return [...specs, pointTooltips(scene, tails, layer.quantity, sizes)];
}
