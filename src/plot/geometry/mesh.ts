// Changes to a mesh before it is drawn: fewer points, a seam closed round the globe, or one opened at a map's edge.
import { midpointEdges } from "../../grid/axis.js";
import { rangeOf } from "../axes/ticks.js";
import type { Panel, PlotAxis } from "../figure.js";
import type { CellMesh, CurvilinearMesh } from "../layers.js";
import { extremesOf } from "../round-numbers.js";
import { nearestCopy, periodsInView } from "./frame.js";
import { BREAK, picked } from "./polyline.js";

/** Cells have no area if they are one row with no edges given, or if a coordinate is the same for all. */
export function hasArea(mesh: CellMesh): boolean {
  if (mesh.kind === "rectilinear") return true;
  const { x, y } = mesh.corners ?? mesh;
  const varies = [extremesOf(x), extremesOf(y)].every(({ least, greatest }) => least < greatest);
  return varies && (mesh.corners !== undefined || (mesh.columns > 1 && mesh.rows > 1));
}

/** Whether the box around a mesh meets a panel's axes. */
export function isInView(mesh: CellMesh, { horizontal, vertical }: Panel): boolean {
  const { x, y } = mesh.kind === "rectilinear" ? { x: mesh.xEdges, y: mesh.yEdges } : (mesh.corners ?? mesh);
  const meets = (axis: PlotAxis, values: ArrayLike<number>): boolean => {
    const [extremes, [lo, hi]] = [extremesOf(values), rangeOf(axis)];
    return periodsInView(axis, extremes).some(
      (shift) => extremes.least + shift <= hi && extremes.greatest + shift >= lo,
    );
  };
  return meets(horizontal, x) && meets(vertical, y);
}

/** Every `step`th index, and the last. */
function everyOther(count: number, step: number): number[] {
  const length = Math.ceil((count - 1) / step) + 1;
  return Array.from({ length }, (_, n) => Math.min(count - 1, n * step));
}

/** A mesh of about `most` points at most, from every second, third ... point of a larger one. */
export function coarsened(mesh: CellMesh, most: number): CellMesh {
  if (mesh.columns * mesh.rows <= most) return mesh;
  const stepAlong = (count: number, other: number): number =>
    Math.ceil(count / Math.max(Math.sqrt(most), most / other));
  const across = everyOther(mesh.columns, stepAlong(mesh.columns, mesh.rows));
  const up = everyOther(mesh.rows, stepAlong(mesh.rows, across.length));
  const indices = new Int32Array(across.length * up.length);
  up.forEach((row, j) => across.forEach((column, i) => (indices[j * across.length + i] = row * mesh.columns + column)));
  const sampled = { columns: across.length, rows: up.length, values: picked(mesh.values, indices) };
  if (mesh.kind === "curvilinear")
    return { kind: mesh.kind, ...sampled, x: picked(mesh.x, indices), y: picked(mesh.y, indices) };
  const [x, y] = [picked(mesh.x, across), picked(mesh.y, up)];
  return { kind: mesh.kind, ...sampled, x, y, xEdges: midpointEdges(x), yEdges: midpointEdges(y) };
}

/** Whether one more step along most rows of a projected mesh would lead back to their start. */
function isRing({ columns, rows, x, y }: CurvilinearMesh): boolean {
  let closing = 0;
  for (let first = 0; first < rows * columns; first += columns) {
    const last = first + columns - 1;
    const [across, up] = [x[last] - x[last - 1], y[last] - y[last - 1]];
    if (Math.hypot(x[last] + across - x[first], y[last] + up - y[first]) < Math.hypot(across, up) / 2) closing++;
  }
  return closing > rows / 2;
}

function withFirstColumnAgain({ columns, rows }: CellMesh, values: ArrayLike<number>): Float64Array {
  const indices = Int32Array.from({ length: (columns + 1) * rows }, (_, i) => {
    const row = Math.floor(i / (columns + 1));
    return row * columns + ((i - row * (columns + 1)) % columns);
  });
  return picked(values, indices);
}

function closedRing(mesh: CurvilinearMesh): CurvilinearMesh {
  const [x, y, values] = [mesh.x, mesh.y, mesh.values].map((each) => withFirstColumnAgain(mesh, each));
  return { kind: mesh.kind, columns: mesh.columns + 1, rows: mesh.rows, x, y, values };
}

/** A mesh that goes right round the globe, with its first column again after its last, so that no seam is left open. */
export function closedAround(mesh: CellMesh, period: number | undefined): CellMesh {
  const { columns, rows, x } = mesh;
  if (columns < 4) return mesh;
  if (period === undefined) return mesh.kind === "curvilinear" && isRing(mesh) ? closedRing(mesh) : mesh;
  const start = mesh.kind === "curvilinear" ? (rows >> 1) * columns : 0;
  const last = x[start + columns - 1];
  const [step, gap] = [x[start + columns - 2], x[start]].map((other) => nearestCopy(other, last, period) - last);
  if (!(gap / step < -0.1 && gap / step > -1.5)) return mesh;
  if (mesh.kind === "curvilinear") return closedRing(mesh);
  const wider = { columns: columns + 1, values: withFirstColumnAgain(mesh, mesh.values) };
  const points = Float64Array.of(...x, last + gap);
  return { ...mesh, ...wider, x: points, xEdges: midpointEdges(points) };
}

/** How many times its usual step a row must leap back, to be crossing the edge of a map. */
const LEAP = 4;

/** The column after which most rows leap back across the page, if there is one. */
function seamOf({ columns, rows, x }: CurvilinearMesh): number | undefined {
  const leaps = new Int32Array(columns);
  for (let row = 0; row < rows; row++) {
    const step = (column: number): number =>
      column >= 0 && column < columns - 1 ? x[row * columns + column + 1] - x[row * columns + column] : NaN;
    for (let column = 0; column < columns - 1; column++) {
      const [before, after] = [step(column) / step(column - 1), step(column) / step(column + 1)];
      if ((before < -LEAP || after < -LEAP) && !(before >= -LEAP || after >= -LEAP)) leaps[column]++;
    }
  }
  const seam = leaps.findIndex((count) => count > rows / 2);
  return seam < 0 ? undefined : seam;
}

/** A projected mesh with a missing column where it leaves one edge of the map for the other, so that no cell spans the page. */
export function openedAtSeam(mesh: CurvilinearMesh): CurvilinearMesh {
  const seam = mesh.corners ? undefined : seamOf(mesh);
  if (seam === undefined) return mesh;
  const { columns, rows } = mesh;
  const indices = Int32Array.from({ length: (columns + 1) * rows }, (_, i) => {
    const [row, column] = [Math.floor(i / (columns + 1)), i % (columns + 1)];
    return column === seam + 1 ? BREAK : row * columns + column - (column > seam ? 1 : 0);
  });
  const [x, y, values] = [mesh.x, mesh.y, mesh.values].map((each) => picked(each, indices));
  return { ...mesh, columns: columns + 1, x, y, values };
}
