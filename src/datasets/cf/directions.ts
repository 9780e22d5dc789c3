// Lays each variable's dimensions along Ferret's six directions.
import { type Dimension, DIMENSIONS } from "../../grid/dimensions.js";
import type { RawDimension } from "../raw-file.js";

/** USE/ORDER: the direction of each dimension, fastest first, and whether the values along it are turned round. */
export type AxisOrder = readonly { readonly direction: Dimension; readonly flipped: boolean }[];

type VariableShape = readonly RawDimension[];

/**
 * A dimension that says nothing of itself takes the first free direction after that of its faster neighbour.
 * If it can, it avoids those of the dimensions that it meets in other shapes.
 */
function directionsOf(
  shape: VariableShape,
  shapes: readonly VariableShape[],
  settled: ReadonlyMap<RawDimension, Dimension>,
): Dimension[] {
  const wanted = shape.map((dimension) => settled.get(dimension));
  const chosen = wanted.map((direction, place) => (wanted.indexOf(direction) === place ? direction : undefined));
  for (const [place, dimension] of shape.entries()) {
    if (chosen[place] !== undefined) continue;
    const met = new Set(
      shapes.flatMap((other) => (other.includes(dimension) ? other.map((each) => settled.get(each)) : [])),
    );
    const free = DIMENSIONS.filter((direction) => !chosen.includes(direction));
    const candidates = [...free.filter((direction) => direction > (chosen[place - 1] ?? -1)), ...free];
    chosen[place] = candidates.find((direction) => !met.has(direction)) ?? candidates[0];
  }
  return chosen as Dimension[];
}

/**
 * The directions of each shape's dimensions. Both run fastest first. Shapes with more dimensions choose first, and
 * a dimension keeps its direction in the others, unless that would put two of a shape's dimensions in one direction.
 */
export function assignDirections(
  shapes: readonly VariableShape[],
  declared: ReadonlyMap<RawDimension, Dimension>,
  order: AxisOrder = [],
): Dimension[][] {
  const byRank = [...shapes.entries()].sort(([, a], [, b]) => b.length - a.length);
  const settled = new Map(declared);
  for (const [, shape] of byRank.toReversed())
    for (const [place, { direction }] of order.slice(0, shape.length).entries()) settled.set(shape[place], direction);

  const assigned: Dimension[][] = [];
  for (const [n, shape] of byRank) {
    assigned[n] = directionsOf(shape, shapes, settled);
    for (const [place, dimension] of shape.entries())
      if (!settled.has(dimension)) settled.set(dimension, assigned[n][place]);
  }
  return assigned;
}
