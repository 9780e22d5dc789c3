// Coastlines and frontiers from Natural Earth (public domain), as the world-atlas package holds them.
import { createRequire } from "node:module";
import type { FeatureCollection, MultiPolygon, Position } from "geojson";
import type * as TopoJson from "topojson-client";

export const BORDER_KINDS = ["coast", "countries", "land"] as const;
export type BorderKind = (typeof BORDER_KINDS)[number];

export interface Bounds {
  readonly west: number;
  readonly east: number;
  readonly south: number;
  readonly north: number;
}

/** Runs of points, with a missing value between one run and the next. */
export interface Borders {
  readonly longitudes: number[];
  readonly latitudes: number[];
}

type Topology = Parameters<typeof TopoJson.feature>[0];
type Path = readonly Position[];

/** A map narrower than this many degrees gets the 1:10 million outlines, and a wider one the 1:50 million. */
const DETAILED_SPAN = 40;

const decoded = new Map<string, Path[]>();

/** The same path with no jump at the date line. */
function unwrap(path: Path): Position[] {
  let previous = path[0][0];
  return path.map((point) => {
    const periods = Math.round((point[0] - previous) / 360);
    previous = point[0] - 360 * periods;
    return periods === 0 ? point : [previous, point[1]];
  });
}

/** A shore that goes right round the globe, as Antarctica's does, encloses land only by way of the pole. */
function closeAtPole(ring: Position[]): Position[] {
  const [first, last] = [ring[0], ring[ring.length - 1]];
  return Math.abs(last[0] - first[0]) < 180 ? ring : [...ring, [last[0], -90], [first[0], -90], first];
}

/** An outline with a lake's western tip joined to its nearest point, by a cut of no width that crosses no sea. */
function withLake(outline: Path, ring: Path): Path {
  const start = ring.reduce((best, point, i) => (point[0] < ring[best][0] ? i : best), 0);
  const lake = [...ring.slice(start), ...ring.slice(1, start + 1)];
  const distances = outline.map(([x, y]) => Math.hypot(x - lake[0][0], y - lake[0][1]));
  const nearest = distances.reduce((best, distance, i) => (distance < distances[best] ? i : best), 0);
  return outline.slice(0, nearest + 1).concat(lake, outline.slice(nearest));
}

/** One outline for a land mass and its inland seas. */
function withLakes([shore, ...lakes]: Position[][]): Path {
  const west = shore.reduce((least, point) => Math.min(least, point[0]), Infinity);
  const aligned = lakes.map((lake) => {
    const shift = 360 * Math.ceil((west - lake[0][0]) / 360);
    return lake.map(([x, y]) => [x + shift, y]);
  });
  return aligned.reduce<Path>(withLake, closeAtPole(shore));
}

function decode(kind: BorderKind, scale: string): Path[] {
  // Functions are synchronous, so the outlines cannot wait for `import()`.
  const load = createRequire(import.meta.url);
  const { feature, mesh } = load("topojson-client") as typeof TopoJson;
  if (kind === "countries") {
    const world = load(`world-atlas/countries-${scale}.json`) as Topology;
    const countries = world.objects.countries as Parameters<typeof mesh>[1];
    return mesh(world, countries, (a, b) => a !== b).coordinates.map(unwrap);
  }
  const world = load(`world-atlas/land-${scale}.json`) as Topology;
  const { features } = feature(world, world.objects.land) as FeatureCollection<MultiPolygon>;
  const isShore = (ring: Path): boolean => ring.some(([, latitude]) => latitude > -89);
  const masses = features
    .flatMap(({ geometry }) => geometry.coordinates)
    .map((rings) => rings.filter(isShore).map(unwrap))
    .filter((rings) => rings.length > 0);
  return kind === "land" ? masses.map(withLakes) : masses.flat();
}

function pathsOf(kind: BorderKind, { west, east, south, north }: Bounds): Path[] {
  const scale = Math.max(east - west, north - south) < DETAILED_SPAN ? "10m" : "50m";
  const key = `${kind} ${scale}`;
  if (!decoded.has(key)) decoded.set(key, decode(kind, scale));
  return decoded.get(key) as Path[];
}

function addPoint({ longitudes, latitudes }: Borders, longitude: number, latitude: number): void {
  longitudes.push(longitude);
  latitudes.push(latitude);
}

function startRun(borders: Borders): void {
  if (borders.longitudes.length > 0) addPoint(borders, NaN, NaN);
}

/** Adds the runs of a line that lie within bounds, each with the points just beyond its ends. */
function addLines(borders: Borders, path: Path, shift: number, { west, east, south, north }: Bounds): void {
  const inside = path.map(
    (point) => point[0] + shift >= west && point[0] + shift <= east && point[1] >= south && point[1] <= north,
  );
  let isRunning = false;
  for (let i = 0; i < path.length && path.length > 1; i++) {
    const isKept = inside[i] || (i > 0 && inside[i - 1]) || (i + 1 < path.length && inside[i + 1]);
    if (isKept && !isRunning) startRun(borders);
    if (isKept) addPoint(borders, path[i][0] + shift, path[i][1]);
    isRunning = isKept;
  }
}

/** Adds an outline pressed into bounds, which leaves the same area covered within them. */
function addOutline(borders: Borders, path: Path, shift: number, { west, east, south, north }: Bounds): void {
  const pressed = path.map(([x, y]) => [
    Math.max(west, Math.min(east, x + shift)),
    Math.max(south, Math.min(north, y)),
  ]);
  const outline: Position[] = [];
  for (const point of pressed) {
    const [before, last] = [outline.at(-2), outline.at(-1)];
    const alongEdge = before && last && [0, 1].some((c) => before[c] === last[c] && last[c] === point[c]);
    if (alongEdge) outline.pop();
    outline.push(point);
  }
  if (outline.length <= 3) return;
  startRun(borders);
  for (const point of outline) addPoint(borders, point[0], point[1]);
}

/** The borders within bounds, at whatever longitudes the bounds use. */
export function bordersWithin(kind: BorderKind, bounds: Bounds): Borders {
  const borders: Borders = { longitudes: [], latitudes: [] };
  const add = kind === "land" ? addOutline : addLines;
  for (const path of pathsOf(kind, bounds)) {
    const west = path.reduce((least, point) => Math.min(least, point[0]), Infinity);
    const east = path.reduce((most, point) => Math.max(most, point[0]), -Infinity);
    for (let period = Math.ceil((bounds.west - east) / 360); west + 360 * period <= bounds.east; period++)
      add(borders, path, 360 * period, bounds);
  }
  return borders;
}
