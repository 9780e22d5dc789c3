// Cells as polygons on the plane of longitude against the sine of latitude, where areas are those on the sphere.
//
// A side is a great circle, or a parallel if its ends have one latitude. It is curved on this plane, so a long one is
// halved until its pieces are straight. Two cells that share a side get the same pieces, so the cells of a grid tile
// the plane with no gap, and their areas add up to the whole. A pole is a line here, along the top or the bottom:
//
//     +1  ---o--------o---         +1  o-----------------o
//            |  cell  |                |  cell that holds |
//            o---.___.o                o--.__.--.__.--.__o   the pole, over 360 degrees
//         a corner on the pole
import type { Points } from "./place.js";
import { meanPosition, RADIANS, shorterWay } from "./sphere.js";

/** The most degrees of longitude in a straight piece. */
const STRAIGHT = 1.5;
const MOST_HALVINGS = 12;
const POLE = 90 - 1e-7;

export const EARTH_RADIUS = 6_371_000;
/** The square metres in one unit of the plane. */
export const UNIT_AREA = EARTH_RADIUS ** 2 * RADIANS;

export function heightOf(lat: number): number {
  return Math.abs(lat) >= 90 ? Math.sign(lat) : Math.sin(lat * RADIANS);
}

/** One polygon at a time. Its longitudes run on with no jump. */
export class FlatPolygon {
  readonly x: number[] = [];
  readonly y: number[] = [];
  count = 0;
  west = 0;
  east = 0;
  south = 0;
  north = 0;
  /** The vertex that follows a corner on a pole, and that pole's side. */
  private afterPole = -1;
  private poleSide = 0;

  /** False if a corner is missing. */
  project({ lons, lats }: Points, count: number): boolean {
    [this.count, this.afterPole] = [0, -1];
    for (let n = 0; n < count; n++) if (Number.isNaN(lons[n] + lats[n])) return false;
    for (let n = 0; n < count; n++) {
      const next = n + 1 === count ? 0 : n + 1;
      this.addSide(lons[n], lats[n], lons[next], lats[next], MOST_HALVINGS);
    }
    if (this.count < 2) return false;
    this.close();
    this.measure();
    return true;
  }

  /** It is positive if the vertices run anticlockwise. */
  signedArea(): number {
    return this.signedAreaWithin(-Infinity, Infinity, this.south, this.north);
  }

  /** The area inside a box, by Green's theorem: each side adds the strip between itself and the box's floor. */
  signedAreaWithin(west: number, east: number, south: number, north: number): number {
    const { x, y, count } = this;
    const floor = Math.max(south, this.south);
    let area = 0;
    for (let n = 0, before = count - 1; n < count; before = n++) {
      const from = Math.min(east, Math.max(west, x[before]));
      const to = Math.min(east, Math.max(west, x[n]));
      if (from === to) continue;
      const slope = (y[n] - y[before]) / (x[n] - x[before]);
      const start = y[before] + slope * (from - x[before]) - floor;
      const end = y[before] + slope * (to - x[before]) - floor;
      area -= (to - from) * meanClamped(start, end, north - floor);
    }
    return area;
  }

  /** Adds a side's start, and the points that halve it. */
  private addSide(lon1: number, lat1: number, lon2: number, lat2: number, halvings: number): void {
    if (Math.abs(lat1) >= POLE) return void ([this.afterPole, this.poleSide] = [this.count, Math.sign(lat1)]);
    const width = Math.abs(shorterWay(lon2 - lon1));
    const isParallel = Math.abs(lat1 - lat2) < 1e-9 && width < 120;
    if (width <= STRAIGHT || isParallel || Math.abs(lat2) >= POLE || halvings === 0)
      return this.addVertex(lon1, heightOf(lat1));
    const [lon, lat] = meanPosition([lon1, lon2], [lat1, lat2], true);
    this.addSide(lon1, lat1, lon, lat, halvings - 1);
    this.addSide(lon, lat, lon2, lat2, halvings - 1);
  }

  private addVertex(x: number, y: number): void {
    this.x[this.count] = x;
    this.y[this.count++] = y;
  }

  /** Takes the jumps out of the longitudes, and closes along a pole if the polygon touches or holds one. */
  private close(): void {
    const { x, y, count, afterPole } = this;
    if (afterPole > 0 && afterPole < count) {
      for (const values of [x, y])
        values.splice(0, count, ...values.slice(afterPole, count), ...values.slice(0, afterPole));
    }
    const near = (lon: number, other: number): number => lon - 360 * Math.round((lon - other) / 360);
    for (let n = 1; n < count; n++) x[n] = near(x[n], x[n - 1]);
    const again = near(x[0], x[count - 1]);
    if (afterPole < 0 && Math.abs(again - x[0]) < 180) return;
    if (afterPole < 0) this.addVertex(again, y[0]);
    const side = afterPole < 0 ? Math.sign(y[0]) : this.poleSide;
    this.addVertex(x[this.count - 1], side);
    this.addVertex(x[0], side);
  }

  private measure(): void {
    const { x, y, count } = this;
    let [west, east, south, north] = [x[0], x[0], y[0], y[0]];
    for (let n = 1; n < count; n++) {
      if (x[n] < west) west = x[n];
      if (x[n] > east) east = x[n];
      if (y[n] < south) south = y[n];
      if (y[n] > north) north = y[n];
    }
    this.west = west;
    this.east = east;
    this.south = south;
    this.north = north;
  }
}

/** The mean along a straight line from one height to another, when heights are held between 0 and `top`. */
function meanClamped(start: number, end: number, top: number): number {
  const lo = Math.min(start, end);
  const hi = Math.max(start, end);
  if (hi <= 0) return 0;
  if (lo >= top) return top;
  if (lo >= 0 && hi <= top) return (lo + hi) / 2;
  const from = Math.max(lo, 0);
  const to = Math.min(hi, top);
  return ((to - from) * ((from + to) / 2) + (hi - to) * top) / (hi - lo);
}

type Vertices = readonly (readonly [number, number])[];

/** The part of a polygon to the left of a line, by Sutherland and Hodgman's method. */
function leftOf(vertices: Vertices, [x0, y0]: Vertices[0], [x1, y1]: Vertices[0]): Vertices {
  const sides = vertices.map(([x, y]) => (x1 - x0) * (y - y0) - (y1 - y0) * (x - x0));
  const kept: [number, number][] = [];
  vertices.forEach(([x, y], n) => {
    const next = (n + 1) % vertices.length;
    if (sides[n] >= 0) kept.push([x, y]);
    if (sides[n] * sides[next] >= 0) return;
    const part = sides[n] / (sides[n] - sides[next]);
    kept.push([x + part * (vertices[next][0] - x), y + part * (vertices[next][1] - y)]);
  });
  return kept;
}

function areaOfVertices(vertices: Vertices): number {
  const [[x0, y0] = [0, 0]] = vertices;
  let twice = 0;
  for (let n = 2; n < vertices.length; n++)
    twice += (vertices[n - 1][0] - x0) * (vertices[n][1] - y0) - (vertices[n][0] - x0) * (vertices[n - 1][1] - y0);
  return twice / 2;
}

export function verticesOf({ x, y, count }: FlatPolygon, shift = 0): Vertices {
  return Array.from({ length: count }, (_, n) => [x[n] + shift, y[n]]);
}

/** The area that two polygons share. The second is cut into a fan of signed triangles, so neither need be convex. */
export function sharedArea(first: Vertices, second: Vertices): number {
  let area = 0;
  for (let n = 2; n < second.length; n++) {
    const triangle = [second[0], second[n - 1], second[n]];
    const sense = Math.sign(areaOfVertices(triangle));
    if (sense === 0) continue;
    const [a, b, c] = sense > 0 ? triangle : triangle.reverse();
    area += sense * areaOfVertices(leftOf(leftOf(leftOf(first, a, b), b, c), c, a));
  }
  return Math.abs(area);
}
