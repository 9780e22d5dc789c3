// The corners of a curvilinear grid's cells, where a file gives only their middles.
import type { Mesh } from "./mesh.js";
import { emptyPoints, type Points } from "./place.js";
import { meanPosition, positionBeyond } from "./sphere.js";

/** The middles with one more all round. Those that are lacking go on from the two before, or across the seam. */
function padded(mesh: Mesh): Points {
  const { width, height } = mesh;
  const stride = width + 2;
  const points = emptyPoints(stride * (height + 2));
  const { lons, lats } = points;
  lons.fill(NaN);
  for (let row = 0; row < height; row++) {
    for (let column = -1; column <= width; column++) {
      const from = mesh.pointAt(column, row);
      if (from < 0) continue;
      lons[(row + 1) * stride + column + 1] = mesh.lons[from] + 0 * mesh.lats[from];
      lats[(row + 1) * stride + column + 1] = mesh.lats[from];
    }
  }
  for (const step of [1, stride]) {
    const given = lons.slice();
    const isInLine = (at: number, other: number): boolean =>
      Number.isFinite(given[other]) && (step > 1 || Math.floor(other / stride) === Math.floor(at / stride));
    for (let at = 0; at < given.length; at++) {
      if (!Number.isNaN(given[at])) continue;
      const way = [step, -step].find((each) => isInLine(at, at + each) && isInLine(at, at + 2 * each));
      if (way === undefined) continue;
      const [near, far] = [at + way, at + 2 * way];
      [lons[at], lats[at]] = positionBeyond(lons[far], lats[far], lons[near], lats[near]);
    }
  }
  return points;
}

/** A row and a column more than the grid has. Each is the mean of the four middles around it. */
export function derivedCorners(mesh: Mesh): Points {
  const { lons, lats } = padded(mesh);
  const [columns, rows] = [mesh.width + 1, mesh.height + 1];
  const corners = emptyPoints(columns * rows);
  for (let row = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++) {
      const below = row * (columns + 1) + column;
      const above = below + columns + 1;
      const [lon, lat] = meanPosition(
        [lons[below], lons[below + 1], lons[above], lons[above + 1]],
        [lats[below], lats[below + 1], lats[above], lats[above + 1]],
      );
      corners.lons[row * columns + column] = lon;
      corners.lats[row * columns + column] = lat;
    }
  }
  return corners;
}
