// From the components of a vector on a grid to directions on the page, and to lines that follow them.
import type { Monitor } from "../../diagnostics/monitor.js";
import type { Panel } from "../figure.js";
import type { ArrowLayer, CellMesh, Pen, SeriesLayer } from "../layers.js";
import { positionsOf } from "./contours.js";
import { type Frame, frameOf, nearestCopy } from "./frame.js";
import { joined } from "./polyline.js";
import { type Flow, type GridPoint, interpolate, streamlines } from "./streamlines.js";

/** Components along the rows of a mesh, and across them. */
export interface GridVectors {
  readonly across: ArrayLike<number>;
  readonly up: ArrayLike<number>;
  /** A factor for the second component, which turns a vector and leaves its size alone. */
  readonly stretch: number;
  readonly followsAxes: boolean;
  /** Later rows are deeper, but a positive component is still upward. */
  readonly rowsRunDown: boolean;
  /** They are eastward and northward, whichever way the rows run. */
  readonly isTrue: boolean;
}

export type PageVectors = Pick<ArrowLayer, "u" | "v" | "followsAxes">;

/** Inches to the right and up the page. */
type PageStep = readonly [number, number];

function frameInInches({ horizontal, vertical, box }: Panel): Frame {
  return frameOf(horizontal, vertical, box.width, box.height);
}

function showsEarth({ horizontal, vertical }: Panel): boolean {
  return horizontal.notation.kind === "longitude" && vertical.notation.kind === "latitude";
}

function cosineOf(latitude: number): number {
  return Math.cos((latitude * Math.PI) / 180);
}

/** How far a step of one column, and of one row, goes on the page at a point of a mesh. */
function stepFinder(mesh: CellMesh, frame: Frame): (index: number) => [PageStep, PageStep] {
  const { xOf, yOf } = positionsOf(mesh);
  const step = (index: number, place: number, count: number, stride: number): PageStep => {
    const [from, to] = [place > 0 ? index - stride : index, place < count - 1 ? index + stride : index];
    const right = frame.x.pixel(nearestCopy(xOf(to), xOf(from), frame.x.axis.period)) - frame.x.pixel(xOf(from));
    const steps = (to - from) / stride;
    return [right / steps, (frame.y.pixel(yOf(from)) - frame.y.pixel(yOf(to))) / steps];
  };
  const { columns, rows } = mesh;
  return (index) => [step(index, index % columns, columns, 1), step(index, Math.floor(index / columns), rows, columns)];
}

/** On a curvilinear mesh the components follow its rows and columns, wherever those point on the page. */
export function pageVectors(mesh: CellMesh, vectors: GridVectors, panel: Panel): PageVectors {
  const { across, up, stretch, followsAxes, rowsRunDown } = vectors;
  const { yOf } = positionsOf(mesh);
  const frame = frameInInches(panel);
  const stepsAt = stepFinder(mesh, frame);
  const isMap = followsAxes && showsEarth(panel);
  const [perX, perY] = [frame.x, frame.y].map(unitsPerInch);
  /** A map takes its true proportions later, so its steps are measured on the Earth. */
  const onEarth = ([right, upward]: PageStep, i: number): PageStep => [right * perX * cosineOf(yOf(i)), upward * perY];
  const [u, v] = [new Float64Array(across.length), new Float64Array(across.length)];
  for (let i = 0; i < u.length; i++) {
    let right = across[i];
    let upward = up[i] * stretch * (isMap ? cosineOf(yOf(i)) : 1);
    if (mesh.kind === "curvilinear" && !vectors.isTrue) {
      const [column, row] = stepsAt(i).map((step) => (showsEarth(panel) ? onEarth(step, i) : step));
      const [along, between] = [right / Math.hypot(...column), (rowsRunDown ? -upward : upward) / Math.hypot(...row)];
      [right, upward] = [along * column[0] + between * row[0], along * column[1] + between * row[1]];
    }
    const factor = Math.sqrt((across[i] ** 2 + up[i] ** 2) / (right ** 2 + upward ** 2 || 1));
    u[i] = right * factor;
    v[i] = upward * factor;
  }
  return { u, v, followsAxes };
}

/** Steps of a line between one arrowhead and the next. */
const HEAD_INTERVAL = 36;
/** At a density of 1. */
const LANES_PER_INCH = 1.3;

/** Vectors on the page as rates of change of a mesh's column and row, in which lines are traced. */
function flowOnMesh(mesh: CellMesh, { u, v, followsAxes }: PageVectors, frame: Frame): Flow {
  const [perX, perY] = [frame.x, frame.y].map(({ axis, length }) =>
    followsAxes ? length / Math.abs(axis.end - axis.start) : 1,
  );
  const stepsAt = stepFinder(mesh, frame);
  const [across, up] = [new Float64Array(u.length), new Float64Array(u.length)];
  for (let i = 0; i < u.length; i++) {
    const [column, row] = stepsAt(i);
    const determinant = column[0] * row[1] - column[1] * row[0];
    across[i] = (u[i] * perX * row[1] - v[i] * perY * row[0]) / determinant;
    up[i] = (v[i] * perY * column[0] - u[i] * perX * column[1]) / determinant;
  }
  return { columns: mesh.columns, rows: mesh.rows, across, up };
}

/** A coordinate between the points of a mesh. With a period, the four around it are first brought together. */
function coordinateAt(
  { columns, rows }: CellMesh,
  valueAt: (index: number) => number,
  [i, j]: GridPoint,
  period?: number,
): number {
  const column = Math.min(columns - 2, Math.floor(i));
  const row = Math.min(rows - 2, Math.floor(j));
  const at = row * columns + column;
  const corners = [at, at + 1, at + columns, at + columns + 1].map((k) => nearestCopy(valueAt(k), valueAt(at), period));
  return interpolate(corners, 2, 2, [i - column, j - row]);
}

/** What lines have at their arrowheads. A short line has one head, in its middle. */
function atHeads<T>(lines: readonly (readonly T[])[]): T[] {
  return lines.flatMap((line) => {
    const first = Math.min(line.length, HEAD_INTERVAL) >> 1;
    return line.filter((_, n) => n % HEAD_INTERVAL === first);
  });
}

/** The lines of a flow, and their arrowheads. */
export function flowLayers(
  mesh: CellMesh,
  given: PageVectors,
  panel: Panel,
  { density, pen }: { readonly density: number; readonly pen: Pen },
  monitor: Monitor,
): [SeriesLayer, ArrowLayer] {
  const { columns, rows } = mesh;
  const { xOf, yOf } = positionsOf(mesh);
  const frame = frameInInches(panel);
  const inDegrees = (): PageVectors => ({
    ...given,
    u: given.u.map((east, i) => east / cosineOf(yOf(i))),
    followsAxes: true,
  });
  const vectors = mesh.kind === "curvilinear" && showsEarth(panel) && !given.followsAxes ? inDegrees() : given;
  const lanesIn = (inches: number): number => Math.ceil(density * inches * LANES_PER_INCH);
  const lanes = [lanesIn(panel.box.width), lanesIn(panel.box.height)] as const;
  const lines = columns > 1 && rows > 1 ? streamlines(flowOnMesh(mesh, vectors, frame), lanes, monitor) : [];

  const period = mesh.kind === "curvilinear" ? frame.x.axis.period : undefined;
  const xs = lines.map((line) => line.map((point) => coordinateAt(mesh, xOf, point, period)));
  const ys = lines.map((line) => line.map((point) => coordinateAt(mesh, yOf, point)));
  const component = (values: ArrayLike<number>): Float64Array =>
    Float64Array.from(atHeads(lines), (point) => interpolate(values, columns, rows, point));
  // In the axes' own units, heads keep to their lines when a map takes its true proportions.
  const stretch = vectors.followsAxes ? 1 : unitsPerInch(frame.y) / unitsPerInch(frame.x);
  const heads = {
    x: Float64Array.from(atHeads(xs)),
    y: Float64Array.from(atHeads(ys)),
    u: component(vectors.u),
    v: component(vectors.v).map((value) => value * stretch),
  };
  return [
    { kind: "series", x: joined(xs), y: joined(ys), pen },
    { kind: "arrows", ...heads, inchesPerUnit: 0, followsAxes: true, pen },
  ];
}

function unitsPerInch({ axis, length }: Frame["x"]): number {
  return Math.abs(axis.end - axis.start) / length;
}
