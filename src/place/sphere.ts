// Points on a sphere, in degrees.
import KDBush from "kdbush";
import { intoPeriod } from "./periods.js";
import type { Points } from "./place.js";

export const RADIANS = Math.PI / 180;

/** A difference of longitude, the shorter way round. */
export function shorterWay(degrees: number): number {
  return intoPeriod(degrees, -180, 360);
}

/** The great-circle distance in radians, by a formula that stays accurate for close points. */
export function arcBetween(lon1: number, lat1: number, lon2: number, lat2: number): number {
  const north = Math.sin(((lat2 - lat1) * RADIANS) / 2);
  const east = Math.sin((shorterWay(lon2 - lon1) * RADIANS) / 2);
  const haversine = north * north + Math.cos(lat1 * RADIANS) * Math.cos(lat2 * RADIANS) * east * east;
  return 2 * Math.asin(Math.min(1, Math.sqrt(haversine)));
}

export interface Neighbour {
  readonly point: number;
  /** In radians. */
  readonly distance: number;
}

/** Finds the points that are nearest to a place, across the date line and over the poles. */
export class SphereIndex {
  private readonly tree: KDBush;
  private readonly points: Int32Array;
  /** The radius that served the last search. The next is usually close by. */
  private radius = 1e-3;

  constructor(
    private readonly lons: Float64Array,
    private readonly lats: Float64Array,
  ) {
    this.points = Int32Array.from(lons.keys()).filter((point) => Number.isFinite(lons[point] + lats[point]));
    this.tree = new KDBush(this.points.length, 16);
    for (const point of this.points) this.tree.add(intoPeriod(lons[point], 0, 360), lats[point]);
    this.tree.finish();
  }

  /** Up to `count` points within `limit` radians, nearest first. */
  nearest(lon: number, lat: number, count: number, limit: number): Neighbour[] {
    if (!Number.isFinite(lon) || !(Math.abs(lat) <= 90)) return [];
    const widest = Math.min(limit, Math.PI);
    for (let radius = Math.min(this.radius, widest); ; radius = Math.min(2 * radius, widest)) {
      const found = this.within(lon, lat, radius);
      if (found.length < count && radius < widest) continue;
      found.sort((a, b) => a.distance - b.distance || a.point - b.point);
      if (found.length >= count) this.radius = Math.max(1.25 * found[count - 1].distance, radius / 4, 1e-9);
      return found.slice(0, count);
    }
  }

  private within(lon: number, lat: number, radius: number): Neighbour[] {
    const height = radius / RADIANS + 1e-9;
    const holdsPole = Math.abs(lat) + height >= 90;
    const width = holdsPole ? 180 : Math.asin(Math.sin(radius) / Math.cos(lat * RADIANS)) / RADIANS + 1e-9;
    const west = holdsPole ? 0 : intoPeriod(lon - width, 0, 360);
    const east = west + 2 * width;
    const found: Neighbour[] = [];
    for (let shift = 0; shift < east; shift += 360) {
      for (const entry of this.tree.range(west - shift, lat - height, east - shift, lat + height)) {
        const point = this.points[entry];
        const distance = arcBetween(lon, lat, this.lons[point], this.lats[point]);
        if (distance <= radius) found.push({ point, distance });
      }
    }
    return found;
  }
}

export function unitVector(lon: number, lat: number): number[] {
  const fromAxis = Math.cos(lat * RADIANS);
  return [fromAxis * Math.cos(lon * RADIANS), fromAxis * Math.sin(lon * RADIANS), Math.sin(lat * RADIANS)];
}

/** Poleward of this, longitude and latitude are too curved to interpolate in, and space or a tangent plane is used. */
const POLAR = 80;

export function positionOfVector([x, y, z]: readonly number[]): [number, number] {
  return [Math.atan2(y, x) / RADIANS, Math.atan2(z, Math.hypot(x, y)) / RADIANS];
}

/** Whether some points are near enough to each other, and far enough from the poles, to be averaged in degrees. */
function isPlain(lons: readonly number[], lats: readonly number[]): boolean {
  for (let n = 0; n < lons.length; n++) {
    if (Math.abs(lats[n]) > POLAR) return false;
    for (let other = 0; other < n; other++) if (Math.abs(shorterWay(lons[n] - lons[other])) > 60) return false;
  }
  return true;
}

/** The middle of a few points. It is the mean in degrees, unless they are near a pole or `inSpace` is set. */
export function meanPosition(lons: readonly number[], lats: readonly number[], inSpace = false): [number, number] {
  if (!inSpace && isPlain(lons, lats)) {
    let [east, north] = [0, 0];
    for (let n = 0; n < lons.length; n++) {
      east += shorterWay(lons[n] - lons[0]);
      north += lats[n];
    }
    return [lons[0] + east / lons.length, Math.max(-90, Math.min(90, north / lons.length))];
  }
  const sum = [0, 0, 0];
  lons.forEach((lon, n) => unitVector(lon, lats[n]).forEach((value, axis) => (sum[axis] += value)));
  return positionOfVector(sum);
}

/** The position as far beyond a second point as that is from a first. */
export function positionBeyond(lon1: number, lat1: number, lon2: number, lat2: number): [number, number] {
  const lat = 2 * lat2 - lat1;
  if (isPlain([lon1, lon2], [lat1, lat2]) && Math.abs(lat) < 90) return [lon2 + shorterWay(lon2 - lon1), lat];
  const [from, to] = [unitVector(lon1, lat1), unitVector(lon2, lat2)];
  const cosine = from[0] * to[0] + from[1] * to[1] + from[2] * to[2];
  return positionOfVector(to.map((value, axis) => 2 * cosine * value - from[axis]));
}

/** Some of the points, on a plane whose origin is a place. */
export function seenFrom(lon: number, lat: number, all: Points, points: readonly number[]): [number[], number[]] {
  const east = points.map((point) => shorterWay(all.lons[point] - lon));
  if (Math.abs(lat) <= POLAR) return [east, points.map((point) => all.lats[point] - lat)];
  const [sine, cosine] = [Math.sin(lat * RADIANS), Math.cos(lat * RADIANS)];
  const lats = points.map((point) => all.lats[point] * RADIANS);
  return [
    lats.map((other, n) => Math.cos(other) * Math.sin(east[n] * RADIANS)),
    lats.map((other, n) => cosine * Math.sin(other) - sine * Math.cos(other) * Math.cos(east[n] * RADIANS)),
  ];
}

/** West, south, east and north limits of the cell that has some of the points as corners, with the west from 0 to 360. */
export function boxOfCorners(all: Points, points: readonly number[]): [number, number, number, number] {
  const first = all.lons[points[0]];
  const lons = points.map((point) => first + shorterWay(all.lons[point] - first));
  const lats = points.map((point) => all.lats[point]);
  const [south, north, west] = [Math.min(...lats), Math.max(...lats), Math.min(...lons)];
  const span = Math.max(...lons) - west;
  const [rounding, toPole] = [1e-7 * (span + north - south), 90 - Math.max(north, -south)];
  if (span >= 180 && toPole < 90 - POLAR) return [0, north > 0 ? south : -90, 360, north > 0 ? 90 : north];
  // Near a pole the sides of a cell bow towards it.
  const margin = rounding + (toPole < 90 - POLAR ? toPole * (1 - Math.cos((span * RADIANS) / 2)) : 0);
  const start = intoPeriod(west - rounding, 0, 360);
  return [start, south - margin, start + span + 2 * rounding, north + margin];
}

const RUN_LENGTH = 8;

/** Finds the first point, in the order given, that is within a radius. It is a binary tree of boxes around runs of points. */
export class OrderedIndex {
  private readonly runs: number;
  /** Three coordinates for each node. Node n has the children 2n and 2n + 1, and the runs come last. */
  private readonly lows: Float64Array;
  private readonly highs: Float64Array;

  constructor(
    private readonly lons: Float64Array,
    private readonly lats: Float64Array,
  ) {
    this.runs = 2 ** Math.max(0, Math.ceil(Math.log2(lons.length / RUN_LENGTH)));
    this.lows = new Float64Array(6 * this.runs).fill(Infinity);
    this.highs = new Float64Array(6 * this.runs).fill(-Infinity);
    lons.forEach((lon, point) => {
      const run = this.runs + Math.floor(point / RUN_LENGTH);
      unitVector(lon, lats[point]).forEach((value, axis) => this.widen(3 * run + axis, value, value));
    });
    for (let node = 2 * this.runs - 1; node > 1; node--) {
      for (let axis = 0; axis < 3; axis++)
        this.widen(3 * (node >> 1) + axis, this.lows[3 * node + axis], this.highs[3 * node + axis]);
    }
  }

  /** The point, or -1 if there is none. */
  firstWithin(lon: number, lat: number, radius: number): number {
    const place = unitVector(lon, lat);
    const chord = 2 * Math.sin(Math.min(radius, Math.PI) / 2) + 1e-12;
    const search = (node: number): number => {
      if (this.squaredGap(node, place) > chord * chord) return -1;
      if (node < this.runs) {
        const found = search(2 * node);
        return found >= 0 ? found : search(2 * node + 1);
      }
      const first = (node - this.runs) * RUN_LENGTH;
      for (let point = first; point < Math.min(first + RUN_LENGTH, this.lons.length); point++) {
        if (arcBetween(lon, lat, this.lons[point], this.lats[point]) <= radius) return point;
      }
      return -1;
    };
    return search(1);
  }

  private widen(at: number, low: number, high: number): void {
    if (low < this.lows[at]) this.lows[at] = low;
    if (high > this.highs[at]) this.highs[at] = high;
  }

  private squaredGap(node: number, place: readonly number[]): number {
    let sum = 0;
    for (let axis = 0; axis < 3; axis++) {
      const gap = Math.max(0, this.lows[3 * node + axis] - place[axis], place[axis] - this.highs[3 * node + axis]);
      sum += gap * gap;
    }
    return sum;
  }
}
