// The corners of a curvilinear mesh's cells, where only their middles are known.
import type { CurvilinearMesh } from "../layers.js";
import { nearestCopy } from "./frame.js";

/** Positions halfway between neighbours along rows, and half a step beyond where there is no neighbour. Transposed. */
function halfway(values: ArrayLike<number>, columns: number, rows: number, period?: number): Float64Array {
  const result = new Float64Array((columns + 1) * rows);
  for (let row = 0; row < rows; row++) {
    const at = (column: number): number => (column >= 0 && column < columns ? values[row * columns + column] : NaN);
    const toward = (from: number, to: number, fraction: number): number =>
      at(from) + fraction * (nearestCopy(at(to), at(from), period) - at(from));
    for (let edge = 0; edge <= columns; edge++) {
      let position = toward(edge - 1, edge, 0.5);
      if (Number.isNaN(position)) position = toward(edge, edge + 1, -0.5);
      if (Number.isNaN(position)) position = toward(edge - 1, edge - 2, -0.5);
      result[edge * rows + row] = position;
    }
  }
  return result;
}

function transposed(values: ArrayLike<number>, columns: number, rows: number): Float64Array {
  return Float64Array.from({ length: columns * rows }, (_, i) => values[(i % rows) * columns + Math.floor(i / rows)]);
}

/** A coordinate at the corners of some cells. Along each side it is given at their middles, or already at their edges. */
export function atCorners(
  values: ArrayLike<number>,
  [givenColumns, givenRows]: readonly number[],
  [columns, rows]: readonly number[],
  period?: number,
): Float64Array {
  const toEdges = (table: ArrayLike<number>, length: number, lines: number, cells: number): Float64Array =>
    length > cells ? transposed(table, length, lines) : halfway(table, length, lines, period);
  const across = toEdges(values, givenColumns, givenRows, columns);
  return toEdges(across, givenRows, columns + 1, rows);
}

/** The corners of a curvilinear mesh's cells, with one more row and column than it has. */
export function cornersOf(mesh: CurvilinearMesh, period?: number): { x: ArrayLike<number>; y: ArrayLike<number> } {
  const { columns, rows } = mesh;
  const corners = (values: ArrayLike<number>, period?: number): Float64Array =>
    atCorners(values, [columns, rows], [columns, rows], period);
  return mesh.corners ?? { x: corners(mesh.x, period), y: corners(mesh.y) };
}
