// The areas that a grid's cells share with other cells, in square metres: the weights of means and of conservative regridding.
import Flatbush from "flatbush";
import type { Monitor } from "../diagnostics/monitor.js";
import { lastAtOrBelow } from "./brackets.js";
import { FlatPolygon, heightOf, sharedArea, UNIT_AREA, verticesOf } from "./equal-area.js";
import { intoPeriod } from "./periods.js";
import type { LonLatBox, Place } from "./place.js";
import { type Weights, WeightsBuilder } from "./weights.js";

/** A smaller part of a cell than this is rounding, where a cell only touches another. */
const SLIVER = 1e-11;
const POLL_STEP = 1 << 14;

/** Boxes between rising edges, a row at a time. */
export interface BoxEdges {
  readonly lons: Float64Array;
  readonly lats: Float64Array;
}

export function edgesOfBox({ west, east, south, north }: LonLatBox): BoxEdges {
  return { lons: Float64Array.of(west, east), lats: Float64Array.of(south, north) };
}

function forEachPolygon(place: Place, monitor: Monitor, visit: (cell: number, polygon: FlatPolygon) => void): void {
  const polygon = new FlatPolygon();
  let visited = 0;
  place.forEachCell?.((cell, corners, count) => {
    if (++visited % POLL_STEP === 0) monitor.progress("Weights", cell / place.size);
    if (polygon.project(corners, count)) visit(cell, polygon);
  });
}

/** Points with no cells each have the weight 1, in the box that holds them. The outer edges are inside. */
function pointsInBoxes({ centres, size }: Place, { lons, lats }: BoxEdges): Weights {
  const [columns, rows] = [lons.length - 1, lats.length - 1];
  const builder = new WeightsBuilder(columns * rows);
  const boxOf = (edges: Float64Array, value: number): number =>
    value >= edges[0] && value <= edges[edges.length - 1]
      ? Math.min(edges.length - 2, lastAtOrBelow(edges, value))
      : -1;
  for (let point = 0; point < size; point++) {
    const column = boxOf(lons, intoPeriod(centres.lons[point], lons[0], 360));
    const row = boxOf(lats, centres.lats[point]);
    if (column >= 0 && row >= 0) builder.add(row * columns + column, point, 1);
  }
  return builder.build();
}

export function overlapsWithBoxes(place: Place, edges: BoxEdges, monitor: Monitor): Weights {
  if (!place.forEachCell) return pointsInBoxes(place, edges);
  const [xs, ys] = [edges.lons, edges.lats.map(heightOf)];
  const [columns, rows] = [xs.length - 1, ys.length - 1];
  const builder = new WeightsBuilder(columns * rows);
  forEachPolygon(place, monitor, (cell, polygon) => {
    const { west, east, south, north } = polygon;
    if (north <= ys[0] || south >= ys[rows]) return;
    const whole = polygon.signedArea();
    const firstRow = Math.max(0, lastAtOrBelow(ys, south));
    // The polygon is tried in each period in which it meets the boxes.
    for (let shift = 360 * Math.ceil((xs[0] - east) / 360); west + shift < xs[columns]; shift += 360) {
      const firstColumn = Math.max(0, lastAtOrBelow(xs, west + shift));
      for (let row = firstRow; row < rows && ys[row] < north; row++) {
        for (let column = firstColumn; column < columns && xs[column] < east + shift; column++) {
          const part = polygon.signedAreaWithin(xs[column] - shift, xs[column + 1] - shift, ys[row], ys[row + 1]);
          if (part / whole > SLIVER) builder.add(row * columns + column, cell, Math.abs(part) * UNIT_AREA);
        }
      }
    }
  });
  return builder.build();
}

/** From the cells of one grid to those of another, whatever their shapes. */
export function overlapsWithCells(source: Place, target: Place, monitor: Monitor): Weights {
  const polygons: { cell: number; vertices: ReturnType<typeof verticesOf>; box: number[] }[] = [];
  forEachPolygon(target, monitor, (cell, polygon) => {
    const shift = intoPeriod(polygon.west, 0, 360) - polygon.west;
    const box = [polygon.west + shift, polygon.south, polygon.east + shift, polygon.north];
    polygons.push({ cell, vertices: verticesOf(polygon, shift), box });
  });
  const builder = new WeightsBuilder(target.size);
  if (polygons.length === 0) return builder.build();
  const tree = new Flatbush(polygons.length);
  for (const { box } of polygons) tree.add(box[0], box[1], box[2], box[3]);
  tree.finish();
  forEachPolygon(source, monitor, (cell, polygon) => {
    const { west, east, south, north } = polygon;
    const least = SLIVER * Math.abs(polygon.signedArea());
    for (let shift = 360 * Math.ceil(-east / 360); west + shift < tree.maxX; shift += 360) {
      const found = tree.search(west + shift, south, east + shift, north);
      const vertices = found.length > 0 ? verticesOf(polygon, shift) : [];
      for (const entry of found) {
        const part = sharedArea(vertices, polygons[entry].vertices);
        if (part > least) builder.add(polygons[entry].cell, cell, part * UNIT_AREA);
      }
    }
  });
  return builder.build();
}

/** The area of each cell. One that repeats another has none. */
export function cellAreas(place: Place, monitor: Monitor): Float64Array {
  const areas = new Float64Array(place.size);
  forEachPolygon(place, monitor, (cell, polygon) => (areas[cell] += Math.abs(polygon.signedArea()) * UNIT_AREA));
  return areas;
}

/** The least box that holds all the centres, or nothing if there are none. One that goes round the Earth spans 360. */
export function boxAround({ centres: { lons, lats }, spacing }: Place): LonLatBox | undefined {
  const [least, greatest] = [new Float64Array(360).fill(Infinity), new Float64Array(360).fill(-Infinity)];
  let [south, north, lowest] = [Infinity, -Infinity, Infinity];
  for (let n = 0; n < lons.length; n++) {
    if (Number.isNaN(lons[n] + lats[n])) continue;
    const lon = intoPeriod(lons[n], 0, 360) % 360;
    least[lon | 0] = Math.min(least[lon | 0], lon);
    greatest[lon | 0] = Math.max(greatest[lon | 0], lon);
    south = Math.min(south, lats[n]);
    north = Math.max(north, lats[n]);
    lowest = Math.min(lowest, lons[n]);
  }
  const degrees = [...least.keys()].filter((degree) => least[degree] < Infinity);
  if (degrees.length === 0) return undefined;
  const gaps = degrees.map((degree, n) => least[degree] - greatest[degrees.at(n - 1) as number] + (n === 0 ? 360 : 0));
  const widest = Math.max(...gaps);
  const start = lowest < 0 ? -180 : 0;
  if (widest < Math.min(90, 3 * spacing + 1)) return { west: start, east: start + 360, south, north };
  const west = intoPeriod(least[degrees[gaps.indexOf(widest)]], start, 360);
  return { west, east: west + 360 - widest, south, north };
}
