// Polygons: as paths if they are few, and otherwise as a picture.
import { toDoubles } from "../../grid/values.js";
import { type Colour, css } from "../colour/colour.js";
import { shiftsInView } from "../geometry/frame.js";
import { joined, keepDistant, picked, type Polyline, runsOf } from "../geometry/polyline.js";
import { middleOf, type PlottedRing, tidyRings } from "../geometry/rings.js";
import type { PolygonLayer } from "../layers.js";
import { extremesOf } from "../round-numbers.js";
import { pictureSpec } from "./picture.js";
import { AT_POINTS, columns, fromData, lineWidth, rounded, type Scene } from "./scene.js";
import { colourNumbers, isOnPage } from "./series.js";
import { MOST_POINTS } from "./strokes.js";
import { pointTooltips } from "./tooltips.js";
import type { MarkLook, MarkSpec } from "./vega-lite.js";

/** Polygons that need more paths than this are sent as a picture. */
const MOST_PATHS = 2500;
/** An outline with more vertices than this loses those that are too close to tell apart. */
const VERTICES_SENT_WHOLE = 200;

/** Its rings have a break between them. */
interface Polygon extends Polyline {
  readonly value: number;
  /** The number of its colour, or 0 if it is not filled. */
  readonly fill: number;
}

/** The rings of each polygon, by its number. */
function ringsOf(layer: PolygonLayer): PlottedRing[][] {
  const polygons: PlottedRing[][] = [];
  const [x, y] = [toDoubles(layer.x), toDoubles(layer.y)];
  runsOf(layer).forEach(([start, end], n) => {
    (polygons[layer.owners?.[n] ?? n] ??= []).push({ x: x.subarray(start, end), y: y.subarray(start, end) });
  });
  return polygons;
}

function polygonsInView(scene: Scene, layer: PolygonLayer, numberOf: (value: number) => number): Polygon[] {
  const { frame } = scene;
  const overlaps = (values: ArrayLike<number>, { axis }: typeof frame.x): boolean => {
    const { least, greatest } = extremesOf(values);
    return layer.unclipped || (greatest >= Math.min(axis.start, axis.end) && least <= Math.max(axis.start, axis.end));
  };
  const { axis } = frame.x;
  const { least, greatest } = extremesOf(layer.x);
  const repeats = !layer.unclipped && greatest - least <= 1.1 * (axis.period ?? 0);
  const polygons: Polygon[] = [];
  ringsOf(layer).forEach((given, n) => {
    if (n % 4096 === 0) scene.monitor.poll();
    const value = layer.colouring?.values[n] ?? NaN;
    const fill = numberOf(value);
    if (fill === 0 && !layer.outline) return;
    const rings = tidyRings(given, axis.period);
    const whole =
      rings.length === 1 ? rings[0] : { x: joined(rings.map(({ x }) => x)), y: joined(rings.map(({ y }) => y)) };
    const kept = whole.x.length > VERTICES_SENT_WHOLE && keepDistant(whole, frame, 0.5);
    const [own, y] = kept ? [picked(whole.x, kept), picked(whole.y, kept)] : [whole.x, whole.y];
    for (const shift of repeats ? shiftsInView(axis, extremesOf(own)) : [0]) {
      const x = shift === 0 ? own : own.map((each) => each + shift);
      if (overlaps(x, frame.x) && overlaps(y, frame.y)) polygons.push({ x, y, value, fill });
    }
  });
  return polygons;
}

/** Polygons in a row that have one colour share a path, unless each must hide the outlines of those before. */
function pathsOf(polygons: readonly Polygon[], layer: PolygonLayer): Polygon[][] {
  const separate = layer.outline && layer.colouring && polygons.length > 1 && new Set(layer.colouring.values).size > 1;
  const paths: Polygon[][] = [];
  polygons.forEach((polygon, n) => {
    if (!separate && polygon.fill === polygons[n - 1]?.fill) paths[paths.length - 1].push(polygon);
    else paths.push([polygon]);
  });
  return paths;
}

function polygonsPicture(scene: Scene, polygons: readonly Polygon[], fills: Colour[], layer: PolygonLayer): MarkSpec {
  const { outline } = layer;
  return pictureSpec(scene, outline ? [...fills, outline.colour] : fills, (canvas) => {
    const width = outline ? lineWidth(scene, outline) * canvas.density : 0;
    polygons.forEach((polygon, n) => {
      if (n % 1024 === 0) scene.monitor.poll();
      const [x, y] = [Array.from(polygon.x, canvas.frame.x.pixel), Array.from(polygon.y, canvas.frame.y.pixel)];
      const runs = runsOf({ x, y });
      // For filling, the rings are one outline that goes back to the first vertex after each.
      const tour = (values: number[]): number[] =>
        runs.flatMap(([start, end]) => [...values.slice(start, end), values[start], values[0]]);
      if (polygon.fill > 0) canvas.polygon(runs.length > 1 ? tour(x) : x, runs.length > 1 ? tour(y) : y, polygon.fill);
      for (const [start, end] of outline ? runs : [])
        for (let i = start, j = end - 1; i < end; j = i++)
          canvas.segment(x[j], y[j], x[i], y[i], width, fills.length + 1);
    });
  });
}

function pathsSpec(
  scene: Scene,
  paths: readonly Polygon[][],
  fills: Colour[],
  { outline, unclipped }: PolygonLayer,
): MarkSpec {
  const groups = paths.map((polygons, path) => {
    const colour: Colour | undefined = fills[polygons[0].fill - 1];
    const fill = colour ? css(colour) : null;
    return {
      path,
      x: rounded(joined(polygons.map(({ x }) => x)), scene.frame.x, 30),
      y: rounded(joined(polygons.map(({ y }) => y)), scene.frame.y, 30),
      fill,
      // A hairline of its own colour closes the cracks that smoothing leaves between neighbours.
      stroke: outline ? css(outline.colour) : colour?.[3] === 255 ? fill : null,
    };
  });
  const strokeWidth = outline ? lineWidth(scene, outline) : 0.4;
  const look: MarkLook = {
    interpolate: "linear-closed",
    strokeJoin: "round",
    strokeWidth,
    ...fromData("fill", "stroke"),
  };
  return {
    ...columns(groups, ["x", "y"]),
    mark: { type: "line", order: false, clip: !unclipped, ...look },
    encoding: { ...AT_POINTS, detail: { field: "path", type: "ordinal" } },
  };
}

export function polygonSpecs(scene: Scene, given: PolygonLayer): MarkSpec[] {
  const layer = { ...given, unclipped: given.unclipped && isOnPage(given, scene) };
  const { colours, numberOf } = layer.colouring ? colourNumbers(layer.colouring) : { colours: [], numberOf: () => 0 };
  const polygons = polygonsInView(scene, layer, numberOf);
  const paths = pathsOf(polygons, layer);
  const vertices = polygons.reduce((count, { x }) => count + x.length + 1, 0);
  const isLarge = paths.length > MOST_PATHS * scene.share || vertices > MOST_POINTS * scene.share;
  const drawn = isLarge ? polygonsPicture(scene, polygons, colours, layer) : pathsSpec(scene, paths, colours, layer);
  if (!scene.interactive || !layer.quantity) return [drawn];
  const middles = { x: polygons.map(({ x }) => middleOf(x)), y: polygons.map(({ y }) => middleOf(y)) };
  const values = polygons.map(({ value }) => value);
  return [drawn, pointTooltips(scene, middles, layer.quantity, values)];
}
