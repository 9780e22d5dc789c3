// Polygons from arguments that hold their vertices.
import { type Dimension, DIMENSIONS } from "../../grid/dimensions.js";
import type { Field } from "../../grid/field.js";
import { type Outline, outlinesOf } from "../../place/polygon-index.js";
import { ArgumentError, numbers } from "../declaration.js";

/** The direction that has a polygon at each point. One long list of vertices has none. */
export function polygonDirection(extents: Field["extents"]): Dimension | undefined {
  const present = DIMENSIONS.filter((d) => extents[d] !== undefined);
  const varying = present.filter((d) => extents[d]?.lo !== extents[d]?.hi);
  if (varying.length > 2) throw new ArgumentError("the vertices of polygons must be a list or a 2-dimensional array");
  // One polygon picked from an array, as in `xpoly[J=3]`, is still one polygon however many rings it has.
  return varying[1] ?? present.find((d) => d > varying[0]);
}

/** The outlines of each polygon. In a list each outline is a polygon, and in an array each row is. */
export function polygonsOf(xField: Field, yField: Field): Outline[][] {
  const [xs, ys] = [numbers(xField).values, numbers(yField).values];
  const direction = polygonDirection(xField.extents);
  if (direction === undefined) return outlinesOf(xs, ys).map((outline) => [outline]);
  const length = xs.length / xField.shape[direction];
  const row = (values: Float64Array, n: number): Float64Array => values.subarray(n * length, (n + 1) * length);
  return Array.from({ length: xField.shape[direction] }, (_, n) => outlinesOf(row(xs, n), row(ys, n)));
}
