// WIRE: a field as a surface. Its facets are coloured by height, and hide what lies behind them.
import { invalidCommand } from "../../../diagnostics/errors.js";
import { rangeOf, ticksOf } from "../../../plot/axes/ticks.js";
import { withOpacity } from "../../../plot/colour/colour.js";
import { numberedPen } from "../../../plot/colour/pens.js";
import type { Drawing } from "../../../plot/drawing.js";
import { NO_SIDES, type Panel, type PlotAxis, plotAxis } from "../../../plot/figure.js";
import { coarsened } from "../../../plot/geometry/mesh.js";
import { facetsOf, perspective, type Point3 } from "../../../plot/geometry/surface.js";
import { chooseLevels } from "../../../plot/levels.js";
import { extremesOf } from "../../../plot/round-numbers.js";
import { fullTitle } from "../../../report/labels.js";
import type { Invocation } from "../../invocation.js";
import type { Workspace } from "../../workspace.js";
import { numbersOf, outOfRange } from "../options.js";
import { openedRange } from "./axes.js";
import { paintColours } from "./colours.js";
import { NO_DATA, numberPlans, prepare, reportEmptiness, submit } from "./drawing.js";
import { forDisplay, quantityOf } from "./labels.js";
import { penOf, thinner } from "./pens.js";
import { type Plane, rectilinearPlane } from "./plane.js";

const MOST_FACETS = 10_000;
const USUAL_EYE: Point3 = [-3.5, -6, 4];
const USUAL_HEIGHT = 0.55;
const SIGNS = [-1, 1];

/** The three axes of a surface, and how a point of it is put in the picture. */
interface View {
  readonly axes: readonly PlotAxis[];
  readonly eye: Point3;
  /** From the surface's coordinates to the box, and from the box to the picture. */
  inBox(point: Point3): Point3;
  project(point: Point3): Point3;
  readonly height: number;
}

function viewOf(plane: Plane, drawing: Drawing, call: Invocation): View {
  const [lo, hi] = numbersOf(call, "ZLIMITS", 2, 3) ?? openedRange(plane.spread);
  if (lo >= hi) throw outOfRange(`/ZLIMITS=${call.raw("ZLIMITS")}`, "The second limit must be the greater.");
  const axes = [plane.horizontal, plane.vertical, plotAxis(lo, hi)];
  const ranges = axes.map(rangeOf);
  const { heightScale, viewpoint } = drawing;
  const scaled = heightScale ? Math.abs((heightScale * (hi - lo)) / (ranges[1][1] - ranges[1][0])) : USUAL_HEIGHT;
  const height = Math.min(3, scaled);
  const inBox = (point: readonly number[]): Point3 => {
    const [x, y, z] = ranges.map(([least, most], c) => (2 * (point[c] - least)) / (most - least) - 1);
    return [x, y, z * height];
  };
  const eye = viewpoint ? inBox(viewpoint) : USUAL_EYE;
  return { axes, eye, height, inBox, project: perspective(eye) };
}

/** Draws the floor, and the three axes along the edges of the box that are nearest to the eye. */
function drawBox(panel: Panel, { axes, eye, height, inBox, project }: View, { plots }: Workspace): void {
  const [nearX, nearY] = [Math.sign(eye[0]) || -1, Math.sign(eye[1]) || -1];
  const [leftmost] = SIGNS.flatMap((x) => SIGNS.map((y): Point3 => [x, y, 0])).sort(
    (a, b) => project(a)[0] - project(b)[0],
  );
  const edges: Point3[] = [[0, nearY, -height], [nearX, 0, -height], leftmost];
  const lines: Point3[][] = [[-1, 1, 1, -1, -1].map((x, n) => [x, [-1, -1, 1, 1, -1][n], -height])];
  lines.push(SIGNS.map((sign) => [leftmost[0], leftmost[1], sign * height]));
  const label = (text: string, point: Point3, horizontalAlignment: number): void => {
    const [x, y] = project(point);
    panel.annotations.push({
      text,
      x,
      y,
      units: "data",
      horizontalAlignment,
      verticalAlignment: 0,
      angle: 0,
      size: 0.105,
    });
  };
  axes.forEach((axis, c) => {
    const outward = (along: number, distance: number): Point3 => {
      const [x, y, z] = edges[c].map((value, k) =>
        k === c ? along : k === 2 ? value : value * (1 + distance / (c === 2 ? 3 : 1)),
      );
      return [x, y, z];
    };
    const length =
      240 *
      Math.hypot(
        ...[0, 1].map(
          (k) => project(outward(c === 2 ? height : 1, 0))[k] - project(outward(c === 2 ? -height : -1, 0))[k],
        ),
      );
    for (const { value, label: text } of ticksOf(axis, { length, fontSize: 12, vertical: c === 2 })) {
      const along = inBox([value, value, value])[c];
      lines.push([outward(along, 0), outward(along, 0.04)]);
      label(text, outward(along, c === 2 ? 0.1 : 0.2), c === 2 ? 1 : 0);
    }
    label(forDisplay(axis.title), outward(0, 0.6), 0);
  });
  const coordinates = (k: number): Float64Array =>
    Float64Array.from(lines.flatMap((line) => [...line.map((point) => project(point)[k]), NaN]));
  panel.layers.push({
    kind: "series",
    x: coordinates(0),
    y: coordinates(1),
    pen: thinner(numberedPen(1, plots.settings.colours), 0.8),
  });
}

/** Fits a panel's axes to the whole box, with one scale for both. */
function fitPanel(panel: Panel, { project, height }: View): void {
  const corners = SIGNS.flatMap((x) =>
    SIGNS.flatMap((y) => SIGNS.map((z) => project([1.15 * x, 1.15 * y, z * height]))),
  );
  const [across, up] = [0, 1].map((k) => extremesOf(corners.map((corner) => corner[k])));
  const perInch = Math.max(
    (across.greatest - across.least) / panel.box.width,
    (up.greatest - up.least) / panel.box.height,
  );
  const around = ({ least, greatest }: typeof up, inches: number): PlotAxis =>
    plotAxis((least + greatest - inches * perInch) / 2, (least + greatest + inches * perInch) / 2, {
      period: undefined,
    });
  Object.assign(panel.horizontal, around(across, panel.box.width));
  Object.assign(panel.vertical, around(up, panel.box.height));
  panel.isFree = false;
}

export async function plotWire(call: Invocation, workspace: Workspace): Promise<void> {
  const [plan, ...others] = numberPlans(call, workspace);
  if (others.length > 0) throw invalidCommand("can only WIRE single fields", "Use /OVERLAY for multiple variables.");
  const plane = rectilinearPlane(plan, { ends: "points", merges: true }, call, workspace);
  const { spread } = plane;
  const quantity = quantityOf(plan, workspace.modes);
  const pen = penOf(call, workspace);
  const paint = (panel: Panel): void => {
    const view = viewOf(plane, drawing, call);
    if (!drawing.overlay) {
      fitPanel(panel, view);
      drawBox(panel, view, workspace);
    }
    const { x, y, values } = facetsOf(coarsened(plane.mesh, MOST_FACETS), (point) => view.project(view.inBox(point)));
    const scale = paintColours(drawing, panel, { spread, quantity }, call, workspace);
    const { pen: wire } = drawing.lines[0];
    const outline =
      call.has("COLOR") || call.has("THICKNESS") ? wire : { colour: withOpacity(wire.colour, 100), thickness: 0.3 };
    panel.layers.push({ kind: "polygons", x, y, colouring: { values, scale }, outline });
    reportEmptiness(panel, drawing, values.length === 0 ? NO_DATA : undefined, workspace);
  };
  const axes = { horizontal: { ...plane.horizontal }, vertical: { ...plane.vertical } };
  const subject = { ...axes, title: fullTitle(plan, workspace.modes), plans: [plan], along: plane.along };
  const drawing = prepare(subject, call, workspace, paint);
  Object.assign(drawing, {
    sides: NO_SIDES,
    lines: [{ pen, joined: true }],
    levels: chooseLevels("", spread, 30),
    showsKey: !drawing.overlay,
    viewpoint: numbersOf(call, "VIEWPOINT", 2, 3)?.concat(0).slice(0, 3),
    heightScale: call.number("ZSCALE"),
  });
  await submit(drawing, call, workspace);
}
