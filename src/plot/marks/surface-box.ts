// The box in which a surface stands: its floor, and three axes with their ticks. surface.ts explains the coordinates.
import { typesetTitle } from "../../report/typeset.js";
import { ticksOf } from "../axes/ticks.js";
import { type ColourChanges, numberedPen } from "../colour/pens.js";
import { thinner } from "../drawing/pens.js";
import { type Annotation, type Panel, type PlotAxis, plotAxis } from "../figure.js";
import type { Point3 } from "../geometry/surface.js";
import { type Extremes, extremesOf } from "../round-numbers.js";

/** How far outside the box the parts of an axis stand, in the box's coordinates. */
const TICK_DISTANCE = 0.04;
const LABEL_DISTANCE = 0.2;
const UPRIGHT_LABEL_DISTANCE = 0.1;
const TITLE_DISTANCE = 0.6;
/** The picture holds a box this much wider than the surface, so that there is space for the labels. */
const WIDENING = 1.15;
/** About how many pixels a unit of the picture takes. It decides how many ticks fit. */
const PIXELS_PER_UNIT = 240;
/** In inches. */
const LABEL_SIZE = 0.105;
const BOX_WEIGHT = 0.8;

const SIGNS = [-1, 1];
const FLOOR_OUTLINE = [
  [-1, -1],
  [1, -1],
  [1, 1],
  [-1, 1],
  [-1, -1],
];

/** The three axes of a surface, and how a point of it is put in the picture. */
export interface SurfaceView {
  readonly axes: readonly PlotAxis[];
  readonly eye: Point3;
  readonly height: number;
  inBox(point: Point3): Point3;
  project(point: Point3): Point3;
}

/** An edge of the box that carries an axis. */
interface BoxEdge {
  /** It runs from minus this to this. */
  readonly reach: number;
  readonly isUpright: boolean;
  /** The point at a position along the edge, moved a distance away from the box. */
  point(along: number, distance: number): Point3;
}

/** The edges for x and y are those of the floor nearest to the eye. That for the values is the leftmost upright one. */
function edgesFor({ eye, height, project }: SurfaceView): BoxEdge[] {
  const [nearX, nearY] = [Math.sign(eye[0]) || -1, Math.sign(eye[1]) || -1];
  const corners = SIGNS.flatMap((x) => SIGNS.map((y): Point3 => [x, y, 0]));
  const [[leftX, leftY]] = corners.sort((a, b) => project(a)[0] - project(b)[0]);
  return [
    { reach: 1, isUpright: false, point: (x, distance) => [x, nearY * (1 + distance), -height] },
    { reach: 1, isUpright: false, point: (y, distance) => [nearX * (1 + distance), y, -height] },
    {
      reach: height,
      isUpright: true,
      point: (z, distance) => [leftX * (1 + distance / 3), leftY * (1 + distance / 3), z],
    },
  ];
}

function endsOf({ reach, point }: BoxEdge): Point3[] {
  return [point(-reach, 0), point(reach, 0)];
}

function labelAt([x, y]: Point3, text: string, horizontalAlignment: number): Annotation {
  return { text, x, y, units: "data", horizontalAlignment, verticalAlignment: 0, angle: 0, size: LABEL_SIZE };
}

export function paintBox(panel: Panel, view: SurfaceView, colours: ColourChanges): void {
  const { axes, height, inBox, project } = view;
  const edges = edgesFor(view);
  const lines = [FLOOR_OUTLINE.map(([x, y]): Point3 => [x, y, -height]), endsOf(edges[2])];
  edges.forEach((edge, c) => {
    const { isUpright, point } = edge;
    const [from, to] = endsOf(edge).map(project);
    const length = PIXELS_PER_UNIT * Math.hypot(to[0] - from[0], to[1] - from[1]);
    for (const { value, label } of ticksOf(axes[c], { length, fontSize: 12, vertical: isUpright })) {
      const along = inBox([value, value, value])[c];
      lines.push([point(along, 0), point(along, TICK_DISTANCE)]);
      const place = point(along, isUpright ? UPRIGHT_LABEL_DISTANCE : LABEL_DISTANCE);
      panel.annotations.push(labelAt(project(place), label, isUpright ? 1 : 0));
    }
    panel.annotations.push(labelAt(project(point(0, TITLE_DISTANCE)), typesetTitle(axes[c].title), 0));
  });
  const projected = lines.map((line) => line.map(project));
  panel.layers.push({
    kind: "series",
    x: Float64Array.from(projected.flatMap((line) => [...line.map(([x]) => x), NaN])),
    y: Float64Array.from(projected.flatMap((line) => [...line.map(([, y]) => y), NaN])),
    pen: thinner(numberedPen(1, colours), BOX_WEIGHT),
  });
}

function axisAround({ least, greatest }: Extremes, length: number): PlotAxis {
  return plotAxis((least + greatest - length) / 2, (least + greatest + length) / 2);
}

/** Fits a panel's axes to the whole box, with one scale for both. */
export function fitPanelToBox(panel: Panel, { project, height }: SurfaceView): void {
  const corners = SIGNS.flatMap((x) =>
    SIGNS.flatMap((y) => SIGNS.map((z) => project([WIDENING * x, WIDENING * y, z * height]))),
  );
  const across = extremesOf(corners.map(([x]) => x));
  const up = extremesOf(corners.map(([, y]) => y));
  const { box } = panel;
  const perInch = Math.max((across.greatest - across.least) / box.width, (up.greatest - up.least) / box.height);
  Object.assign(panel.horizontal, axisAround(across, box.width * perInch));
  Object.assign(panel.vertical, axisAround(up, box.height * perInch));
  panel.isFree = false;
}
