// PLOT: lines, symbols and ribbons.
import { type Colour, css } from "../colour/colour.js";
import { bandFinder } from "../colour/scale.js";
import type { Ruler } from "../geometry/frame.js";
import { copiesInView, joined, picked, type Polyline, runsOf } from "../geometry/polyline.js";
import type { Colouring, Marker, Pen, SeriesLayer } from "../layers.js";
import { densityColours, paintDensity, paintDots, paintMarks } from "../raster/cloud.js";
import { extremesOf } from "../round-numbers.js";
import { pictureSpec } from "./picture.js";
import { AT_POINTS, columns, fromField, lineWidth, pixelsPerInch, rounded, type Scene } from "./scene.js";
import { type Stroke, strokesSpec } from "./strokes.js";
import { pointTooltips } from "./tooltips.js";
import type { ExprRef, MarkLook, MarkSpec } from "./vega-lite.js";

/** More symbols than this are sent as a picture of dots. */
const MOST_SYMBOLS = 6000;

/** The colours that a colouring uses, and the number among them of each value's: 0 for none. */
export function colourNumbers({ scale, missing }: Colouring): { colours: Colour[]; numberOf(value: number): number } {
  const bandOf = bandFinder(scale);
  const colours = missing ? [...scale.colours, missing] : [...scale.colours];
  return { colours, numberOf: (value) => (missing && Number.isNaN(value) ? colours.length : bandOf(value)) };
}

/** The fractions of the way from one value to the next at which a ribbon's colour changes, with 0 and 1. */
function changesBetween(from: number, to: number, boundaries: readonly number[]): number[] {
  const fractions = boundaries.map((boundary) => (boundary - from) / (to - from));
  return [0, ...fractions.filter((fraction) => fraction > 0 && fraction < 1).sort((a, b) => a - b), 1];
}

/** A ribbon as one broken line for each of its colours. */
function ribbonStrokes(scene: Scene, line: Polyline, pen: Pen, colouring: Colouring, blended: boolean): Stroke[] {
  const { colours, numberOf } = colourNumbers(colouring);
  const pieces = colours.map(() => ({ x: [] as number[], y: [] as number[] }));
  const { values, scale } = colouring;
  let previous = 0;
  const extend = (number: number, i: number, from: number, to: number): void => {
    const piece = pieces[number - 1];
    // A stretch goes on from the last if that has its colour. Otherwise it starts after a break.
    const fractions = number === previous ? [to] : [NaN, from, to];
    for (const fraction of piece ? fractions : []) {
      piece.x.push(line.x[i] + fraction * (line.x[i + 1] - line.x[i]));
      piece.y.push(line.y[i] + fraction * (line.y[i + 1] - line.y[i]));
    }
    previous = number;
  };
  for (const [start, end] of runsOf(line)) {
    previous = 0;
    for (let i = start; i < end - 1; i++) {
      if (i % 4096 === 0) scene.monitor.poll();
      const [from, to] = [values[i], values[i + 1]];
      const [first, second] = [numberOf(from), numberOf(to)];
      if (first === second && first > 0) extend(first, i, 0, 1);
      else if (blended && end - start <= MOST_SYMBOLS && Number.isFinite(from + to)) {
        const changes = changesBetween(from, to, scale.boundaries);
        for (let n = 1; n < changes.length; n++)
          extend(numberOf(from + ((to - from) * (changes[n - 1] + changes[n])) / 2), i, changes[n - 1], changes[n]);
      } else {
        extend(first, i, 0, 0.5);
        extend(second, i, 0.5, 1);
      }
    }
  }
  const strokes = pieces.map((piece, n) => ({ line: piece, pen: { ...pen, colour: colours[n] } }));
  return strokes.filter((stroke) => stroke.line.x.length > 0);
}

/** The properties of a symbol mark, but for its colour. */
export function symbolLook(scene: Scene, marker: Marker): MarkLook {
  const size = Math.round(10 * (marker.size * pixelsPerInch(scene)) ** 2) / 10;
  return { shape: marker.path, size, strokeWidth: marker.filled ? 0.8 : lineWidth(scene, marker.pen) };
}

export function symbolColours({ filled, outline }: Marker, colour: string | ExprRef): MarkLook {
  return filled ? { fill: colour, stroke: outline ? css(outline) : null } : { fill: null, stroke: colour };
}

function symbolsSpec(scene: Scene, { x, y }: Polyline, marker: Marker, layer: SeriesLayer): MarkSpec {
  const { frame } = scene;
  const { colouring, markerInterval = 1, unclipped } = layer;
  const { colours, numberOf } = colouring
    ? colourNumbers(colouring)
    : { colours: [marker.pen.colour], numberOf: () => 1 };
  const numberAt = (i: number): number => numberOf(colouring?.values[i] ?? 0);
  const shown: number[] = [];
  for (let i = 0; i < x.length; i += markerInterval)
    if (Number.isFinite(frame.x.pixel(x[i]) + frame.y.pixel(y[i])) && numberAt(i) > 0) shown.push(i);

  if (shown.length > MOST_SYMBOLS * scene.share) {
    const crowding = Math.max(0.3, Math.min(1, Math.sqrt((2 * MOST_SYMBOLS) / shown.length)));
    const diameter = 0.8 * crowding * marker.size * pixelsPerInch(scene) * scene.density;
    const cloud = { x: picked(x, shown), y: picked(y, shown) };
    const { vertices, filled, outline } = marker;
    if (vertices && filled) {
      const radius = (marker.size * pixelsPerInch(scene) * scene.density) / 2;
      const shape = { vertices, radius, edge: outline && colours.length + 1 };
      return pictureSpec(scene, outline ? [...colours, outline] : colours, (canvas) =>
        paintMarks(canvas, cloud, shape, (n) => numberAt(shown[n])),
      );
    }
    if (!colouring)
      return pictureSpec(scene, densityColours(colours[0]), (canvas) => paintDensity(canvas, cloud, diameter));
    return pictureSpec(scene, colours, (canvas) => paintDots(canvas, cloud, diameter, (n) => numberAt(shown[n])));
  }
  const table = {
    x: rounded(picked(x, shown), frame.x),
    y: rounded(picked(y, shown), frame.y),
    ...(colouring && { colour: shown.map((i) => css(colours[numberAt(i) - 1])) }),
  };
  const colour = colouring ? fromField("colour") : css(marker.pen.colour);
  const look = { ...symbolLook(scene, marker), ...symbolColours(marker, colour) };
  return {
    ...columns([table], Object.keys(table)),
    mark: { type: "point", clip: !unclipped, opacity: 1, filled: marker.filled, ...look },
    encoding: AT_POINTS,
  };
}

/** A layer repeated in each period of longitude that is in view. */
function inView(layer: SeriesLayer, scene: Scene): SeriesLayer {
  const copies = copiesInView(layer.x, scene.frame.x.axis);
  if (copies.length === 1) return { ...layer, x: copies[0] };
  const repeated = (values: ArrayLike<number>): Float64Array => joined(copies.map(() => values));
  const colouring = layer.colouring && { ...layer.colouring, values: repeated(layer.colouring.values) };
  return { ...layer, x: joined(copies), y: repeated(layer.y), colouring };
}

/** Whether all of a line is within a page's length of the axes. One that is not must be clipped. */
export function isOnPage({ x, y }: Polyline, { frame, page }: Scene): boolean {
  const reach = Math.max(page.width, page.height) * page.pixelsPerInch;
  const isNear = (values: ArrayLike<number>, ruler: Ruler): boolean =>
    Object.values(extremesOf(values)).every((value) => Math.abs(ruler.pixel(value) - ruler.length / 2) < reach);
  return isNear(x, frame.x) && isNear(y, frame.y);
}

export function seriesSpecs(scene: Scene, given: SeriesLayer): MarkSpec[] {
  const layer = inView({ ...given, unclipped: given.unclipped && isOnPage(given, scene) }, scene);
  const { pen, marker, colouring, quantity } = layer;
  const specs: MarkSpec[] = [];
  if (pen) {
    const strokes = colouring
      ? ribbonStrokes(scene, layer, pen, colouring, layer.blended ?? true)
      : [{ line: layer, pen }];
    specs.push(strokesSpec(scene, strokes, !layer.unclipped));
  }
  if (marker) specs.push(symbolsSpec(scene, layer, marker, layer));
  if (quantity && scene.interactive) specs.push(pointTooltips(scene, layer, quantity, colouring?.values));
  return specs;
}
