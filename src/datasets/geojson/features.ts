// Checks a GeoJSON document (RFC 7946), and flattens it into features of vertices and properties.
import type { Monitor } from "../../diagnostics/monitor.js";
import { unreadable } from "../text/text-file.js";

export type GeometryKind = "POLY" | "LINE" | "POINT";

/** Rings, lines or points one after another, with a NaN between one and the next. */
export interface GeoJsonOutline {
  readonly x: number[];
  readonly y: number[];
}

export interface Feature {
  readonly outlines: Partial<Record<GeometryKind, GeoJsonOutline>>;
  readonly properties: Readonly<Record<string, unknown>>;
}

/** Each geometry's shape, and how many arrays lie around one run of positions. A point is a run by itself. */
const GEOMETRIES = new Map<unknown, readonly [GeometryKind, number]>([
  ["Point", ["POINT", -1]],
  ["MultiPoint", ["POINT", 0]],
  ["LineString", ["LINE", 0]],
  ["MultiLineString", ["LINE", 1]],
  ["Polygon", ["POLY", 1]],
  ["MultiPolygon", ["POLY", 2]],
]);

const MOST_NESTING = 20;

type Fail = (what: string) => never;

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function addRuns(outline: GeoJsonOutline, coordinates: unknown, depth: number, fail: Fail): void {
  if (!Array.isArray(coordinates)) fail("has coordinates that are not nested as its type needs");
  if (coordinates.length === 0) return;
  if (depth > 0) return coordinates.forEach((part) => addRuns(outline, part, depth - 1, fail));
  if (outline.x.length > 0) for (const values of [outline.x, outline.y]) values.push(NaN);
  for (const position of depth < 0 ? [coordinates] : coordinates) {
    if (!Array.isArray(position) || !Number.isFinite(position[0]) || !Number.isFinite(position[1]))
      fail("has a position that is not a pair of numbers");
    outline.x.push(position[0]);
    outline.y.push(position[1]);
  }
}

function addGeometry(outlines: Feature["outlines"], geometry: unknown, nesting: number, fail: Fail): void {
  if (geometry === null || geometry === undefined) return;
  if (!isObject(geometry)) fail("has a geometry that is not an object");
  if (geometry.type === "GeometryCollection" && Array.isArray(geometry.geometries)) {
    if (nesting === MOST_NESTING) fail(`has collections more than ${MOST_NESTING} deep`);
    return geometry.geometries.forEach((part) => addGeometry(outlines, part, nesting + 1, fail));
  }
  const [shape, depth] = GEOMETRIES.get(geometry.type) ?? fail("has a geometry of no known type");
  addRuns((outlines[shape] ??= { x: [], y: [] }), geometry.coordinates, depth, fail);
}

function featureList(location: string, document: unknown): unknown[] {
  if (Array.isArray(document)) return document;
  const { type, features } = isObject(document) ? document : { type: undefined, features: undefined };
  if (type === "FeatureCollection" && Array.isArray(features)) return features;
  if (type === "Feature" || type === "GeometryCollection" || GEOMETRIES.has(type)) return [document];
  const advice = "GeoJSON is a FeatureCollection, a Feature or a geometry. ogr2ogr -f GeoJSON converts other forms.";
  throw unreadable(location, type === "Topology" ? "is TopoJSON, not GeoJSON" : "is JSON, but not GeoJSON", advice);
}

export function featuresOf(location: string, document: unknown, monitor: Monitor): Feature[] {
  return featureList(location, document).map((item, index) => {
    monitor.poll();
    const fail: Fail = (what) => {
      throw unreadable(location, `is not valid GeoJSON: feature ${index + 1} ${what}`);
    };
    if (!isObject(item)) return fail("is not an object");
    const outlines = {};
    addGeometry(outlines, item.type === "Feature" ? item.geometry : item, 0, fail);
    const properties = isObject(item.properties) ? item.properties : {};
    return { outlines, properties: item.id === undefined ? properties : { id: item.id, ...properties } };
  });
}
