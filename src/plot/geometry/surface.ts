// A field as a surface in perspective. Points are first put in a box that runs from -1 to 1 across and back.
import type { CellMesh } from "../layers.js";
import { positionsOf } from "./contours.js";

export type Point3 = readonly [number, number, number];

/** Where a point of the box falls in the picture, and how far away it is. */
export type Projection = (point: Point3) => Point3;

function dot(a: Point3, b: Point3): number {
  return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
}

function unit([x, y, z]: Point3): Point3 {
  const length = Math.hypot(x, y, z);
  return [x / length, y / length, z / length];
}

/** An eye nearer than this to the middle of the box would be inside the surface, or would distort it. */
const NEAREST_EYE = 6;

/** The view of the middle of the box from an eye, with heights upright. */
export function perspective(eye: Point3): Projection {
  const toward = unit(Math.hypot(eye[0], eye[1]) > 1e-6 ? eye : [0, -1e-3, eye[2] || 1]);
  const distance = Math.max(NEAREST_EYE, Math.hypot(...eye));
  const right = unit([-toward[1], toward[0], 0]);
  const up: Point3 = [-toward[2] * right[1], toward[2] * right[0], toward[0] * right[1] - toward[1] * right[0]];
  return (point) => {
    const depth = Math.max(0.1, distance - dot(point, toward));
    return [(dot(point, right) * distance) / depth, (dot(point, up) * distance) / depth, depth];
  };
}

/** The squares between valid points as polygons, farthest first, each with its mean value. */
export function facetsOf(
  mesh: CellMesh,
  place: (point: Point3) => Point3,
): { x: Float64Array; y: Float64Array; values: Float64Array } {
  const { columns, rows, values } = mesh;
  const { xOf, yOf } = positionsOf(mesh);
  const facets = [];
  for (let row = 0; row < rows - 1; row++) {
    for (let at = row * columns; at < (row + 1) * columns - 1; at++) {
      const indices = [at, at + 1, at + columns + 1, at + columns];
      const corners = indices.map((i) => place([xOf(i), yOf(i), values[i]]));
      const value = indices.reduce((sum, i) => sum + values[i], 0) / 4;
      if (Number.isFinite(value))
        facets.push({ corners, value, depth: corners.reduce((sum, [, , depth]) => sum + depth, 0) });
    }
  }
  const ordered = facets.sort((a, b) => b.depth - a.depth);
  const coordinates = (c: number): Float64Array =>
    Float64Array.from(ordered.flatMap(({ corners }) => [...corners.map((corner) => corner[c]), NaN]));
  return { x: coordinates(0), y: coordinates(1), values: Float64Array.from(ordered, ({ value }) => value) };
}
