// Paints SHADE and FILL. Each pixel gets the number of its value's band.
//
// On a rectilinear mesh each pixel looks up its cell, so the cost follows the picture's size and not the data's.
// A curvilinear mesh has no such look-up, so each cell is scanned as a polygon or, for FILL, as two triangles.
import { bisectRight } from "d3-array";
import type { Monitor } from "../../diagnostics/monitor.js";
import type { Numbers } from "../../grid/values.js";
import { bandFinder, type ColourScale, rowBandFinder } from "../colour/scale.js";
import { cornersOf } from "../geometry/cell-corners.js";
import { nearestCopy, periodsInView, type Ruler } from "../geometry/frame.js";
import type { CurvilinearMesh, FieldLayer, RectilinearMesh } from "../layers.js";
import type { Canvas } from "./canvas.js";

type BandFinder = (value: number) => number;

/** For each pixel along an axis: its cell (-1 if none), the neighbour on its side, and that neighbour's weight. */
interface Lookup {
  readonly cell: Int32Array;
  readonly neighbour: Int32Array;
  readonly weight: Float64Array;
}

function lookUp(ruler: Ruler, points: Float64Array, edges: Float64Array, period?: number): Lookup {
  const { length } = ruler;
  const lookup = { cell: new Int32Array(length), neighbour: new Int32Array(length), weight: new Float64Array(length) };
  const [first, last] = [edges[0], edges[points.length]];
  for (let pixel = 0; pixel < length; pixel++) {
    let position = ruler.value(pixel + 0.5);
    if (position < first || position > last) position = nearestCopy(position, (first + last) / 2, period);
    const cell = position >= first && position <= last ? bisectRight(edges, position, 0, points.length) - 1 : -1;
    const neighbour = Math.max(0, Math.min(points.length - 1, position < points[cell] ? cell - 1 : cell + 1));
    lookup.cell[pixel] = cell;
    lookup.neighbour[pixel] = neighbour;
    if (neighbour !== cell) lookup.weight[pixel] = (position - points[cell]) / (points[neighbour] - points[cell]);
  }
  return lookup;
}

/** Between a valid value and a missing one, the valid one holds as far as the edge of its cell. */
function blend(own: number, other: number, weight: number): number {
  return Number.isFinite(other) ? own + weight * (other - own) : own;
}

function blendRows(own: Numbers, other: Numbers, weight: number, line: Float64Array): void {
  for (let i = 0; i < line.length; i++) line[i] = blend(own[i], other[i], weight);
}

/** The value at each pixel of a row, from a line of cells. */
function spreadLine(line: Numbers, { cell, neighbour, weight }: Lookup, smooth: boolean, row: Float64Array): void {
  for (let column = 0; column < row.length; column++) {
    if (cell[column] < 0) row[column] = NaN;
    else row[column] = smooth ? blend(line[cell[column]], line[neighbour[column]], weight[column]) : line[cell[column]];
  }
}

function paintRectilinear(canvas: Canvas, mesh: RectilinearMesh, smooth: boolean, scale: ColourScale): void {
  const { width, height, pixels, frame } = canvas;
  const across = lookUp(frame.x, mesh.x, mesh.xEdges, frame.x.axis.period);
  const down = lookUp(frame.y, mesh.y, mesh.yEdges, frame.y.axis.period);
  const lineAt = (j: number): Numbers => mesh.values.subarray(j * mesh.columns, (j + 1) * mesh.columns);
  const [blended, values] = [new Float64Array(mesh.columns), new Float64Array(width)];
  const findBands = rowBandFinder(scale);
  for (let row = 0; row < height; row++) {
    if (down.cell[row] < 0) continue;
    if (!smooth && down.cell[row] === down.cell[row - 1]) {
      pixels.copyWithin(row * width, (row - 1) * width, row * width);
      continue;
    }
    if (smooth) blendRows(lineAt(down.cell[row]), lineAt(down.neighbour[row]), down.weight[row], blended);
    spreadLine(smooth ? blended : lineAt(down.cell[row]), across, smooth, values);
    findBands(values, pixels.subarray(row * width, (row + 1) * width));
  }
}

/** Calls `paint` with the pixels of a polygon of mesh points, in each period of longitude where it is in view. */
function polygonPlacer(
  { frame }: Canvas,
  positions: { x: ArrayLike<number>; y: ArrayLike<number> },
  size: number,
): (indices: readonly number[], paint: (x: Float64Array, y: Float64Array) => void) => void {
  const [unwrapped, x, y] = [new Float64Array(size), new Float64Array(size), new Float64Array(size)];
  const { axis } = frame.x;
  return (indices, paint) => {
    let [least, greatest] = [Infinity, -Infinity];
    for (let k = 0; k < size; k++) {
      unwrapped[k] = nearestCopy(positions.x[indices[k]], positions.x[indices[0]], axis.period);
      y[k] = frame.y.pixel(positions.y[indices[k]]);
      if (!Number.isFinite(unwrapped[k] + y[k])) return;
      least = Math.min(least, unwrapped[k]);
      greatest = Math.max(greatest, unwrapped[k]);
    }
    for (const shift of periodsInView(axis, { least, greatest })) {
      for (let k = 0; k < size; k++) x[k] = frame.x.pixel(unwrapped[k] + shift);
      paint(x, y);
    }
  };
}

function paintCells(canvas: Canvas, mesh: CurvilinearMesh, bandOf: BandFinder, monitor: Monitor): void {
  const { columns, rows, values } = mesh;
  const place = polygonPlacer(canvas, cornersOf(mesh, canvas.frame.x.axis.period), 4);
  for (let row = 0; row < rows; row++) {
    monitor.poll();
    for (let column = 0; column < columns; column++) {
      const band = bandOf(values[row * columns + column]);
      const at = row * (columns + 1) + column;
      if (band > 0) place([at, at + 1, at + columns + 2, at + columns + 1], (x, y) => canvas.polygon(x, y, band));
    }
  }
}

/** Each square between four points is two triangles, over which the value is a plane. */
function paintTriangles(canvas: Canvas, mesh: CurvilinearMesh, bandOf: BandFinder, monitor: Monitor): void {
  const { columns, rows, values } = mesh;
  const place = polygonPlacer(canvas, mesh, 3);
  const paint = (corners: readonly number[]): void => {
    const base = values[corners[0]];
    const [rise1, rise2] = [values[corners[1]] - base, values[corners[2]] - base];
    if (!Number.isFinite(rise1 + rise2)) return;
    place(corners, (x, y) => {
      const area = (x[1] - x[0]) * (y[2] - y[0]) - (x[2] - x[0]) * (y[1] - y[0]);
      const slopeX = (rise1 * (y[2] - y[0]) - rise2 * (y[1] - y[0])) / area;
      const slopeY = (rise2 * (x[1] - x[0]) - rise1 * (x[2] - x[0])) / area;
      canvas.scan(x, y, (row, from, to) => {
        const onRow = base + slopeY * (row + 0.5 - y[0]);
        for (let column = from; column < to; column++)
          canvas.pixels[row * canvas.width + column] = bandOf(onRow + slopeX * (column + 0.5 - x[0]));
      });
    });
  };
  for (let row = 0; row < rows - 1; row++) {
    monitor.poll();
    for (let at = row * columns; at < (row + 1) * columns - 1; at++) {
      paint([at, at + 1, at + columns + 1]);
      paint([at, at + columns + 1, at + columns]);
    }
  }
}

export function paintField(canvas: Canvas, { mesh, smooth, scale }: FieldLayer, monitor: Monitor): void {
  if (mesh.kind === "rectilinear") paintRectilinear(canvas, mesh, smooth, scale);
  else if (smooth) paintTriangles(canvas, mesh, bandFinder(scale), monitor);
  else paintCells(canvas, mesh, bandFinder(scale), monitor);
}
