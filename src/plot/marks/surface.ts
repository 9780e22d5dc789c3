// WIRE: a field as a surface. Its facets are coloured by height, and hide what lies behind them.
//
// A point passes through three sets of coordinates:
//
//   data (x, y, value) --inBox--> box --project--> picture
//
// The box runs from -1 to 1 in x and y, and from -height to height in z. The picture is flat, and the panel's own axes,
// which are hidden, are fitted to it. So the facets are plain polygons, and the three axes plain lines and labels.
import type { Plan } from "../../evaluate/plan.js";
import { fullTitle } from "../../report/labels.js";
import { openedRange } from "../axes/fit.js";
import { rangeOf } from "../axes/ticks.js";
import { withOpacity } from "../colour/colour.js";
import { rectilinearPlane } from "../data/plane.js";
import { type LevelledValues, paintColours } from "../drawing/colours.js";
import type { Drawing } from "../drawing/drawing.js";
import { quantityOf } from "../drawing/labels.js";
import { NO_DATA, reportEmptiness } from "../drawing/panels.js";
import { prepare } from "../drawing/prepare.js";
import { NO_SIDES, type Panel, type PlotAxis, plotAxis } from "../figure.js";
import { coarsened } from "../geometry/mesh.js";
import { facetsOf, perspective, type Point3 } from "../geometry/surface.js";
import type { CellMesh } from "../layers.js";
import { chooseLevels } from "../levels.js";
import type { ColourOptions, PlotOptions } from "../options.js";
import type { PlotStores } from "../stores.js";
import { fitPanelToBox, paintBox, type SurfaceView } from "./surface-box.js";

const MOST_FACETS = 10_000;
const LEVEL_COUNT = 30;
/** In the box's coordinates. */
const USUAL_EYE: Point3 = [-3.5, -6, 4];
const USUAL_HEIGHT = 0.55;
const MOST_HEIGHT = 3;
const FACET_EDGE_WEIGHT = 0.3;

export interface SurfaceOptions extends PlotOptions {
  /** The values at the bottom and the top of the box. */
  readonly heights?: readonly [number, number];
  /** Where it is seen from, in the data's coordinates. */
  readonly viewpoint?: readonly number[];
  /** The length along y that a unit of height takes. */
  readonly heightScale?: number;
  /** The pen draws the edges of the facets, which are otherwise hairlines. */
  readonly outlined: boolean;
  readonly colours: ColourOptions;
}

export interface SurfaceMark {
  readonly kind: "surface";
  readonly mesh: CellMesh;
  /** Those of x, y and the values. */
  readonly axes: readonly PlotAxis[];
  readonly values: LevelledValues;
  readonly outlined: boolean;
}

export function prepareSurface(plan: Plan, options: SurfaceOptions, stores: PlotStores): Drawing {
  const { modes } = stores;
  const plane = rectilinearPlane(plan, { ends: "points", merges: true }, options, stores);
  const { horizontal, vertical, along, mesh, spread } = plane;
  const [lo, hi] = options.heights ?? openedRange(spread);
  const mark: SurfaceMark = {
    kind: "surface",
    mesh,
    axes: [{ ...horizontal }, { ...vertical }, plotAxis(lo, hi)],
    values: { spread, quantity: quantityOf(plan, modes), options: options.colours },
    outlined: options.outlined,
  };
  const subject = { horizontal, vertical, along, title: fullTitle(plan, modes), plans: [plan] };
  const drawing = prepare(mark, subject, options, stores);
  drawing.sides = NO_SIDES;
  drawing.levels = chooseLevels("", spread, LEVEL_COUNT);
  drawing.showsKey = !drawing.overlay;
  drawing.viewpoint = options.viewpoint;
  drawing.heightScale = options.heightScale;
  return drawing;
}

function viewOf(axes: readonly PlotAxis[], { heightScale, viewpoint }: Drawing): SurfaceView {
  const ranges = axes.map(rangeOf);
  const [, depth, rise] = ranges.map(([least, most]) => most - least);
  const height = Math.min(MOST_HEIGHT, heightScale ? Math.abs((heightScale * rise) / depth) : USUAL_HEIGHT);
  const inBox = (point: readonly number[]): Point3 => {
    const [x, y, z] = ranges.map(([least, most], c) => (2 * (point[c] - least)) / (most - least) - 1);
    return [x, y, z * height];
  };
  const eye = viewpoint ? inBox(viewpoint) : USUAL_EYE;
  return { axes, eye, height, inBox, project: perspective(eye) };
}

export function paintSurface(mark: SurfaceMark, drawing: Drawing, panel: Panel, stores: PlotStores): void {
  const view = viewOf(mark.axes, drawing);
  if (!drawing.overlay) {
    fitPanelToBox(panel, view);
    paintBox(panel, view, stores.plots.settings.colours);
  }
  const mesh = coarsened(mark.mesh, MOST_FACETS);
  const { x, y, values } = facetsOf(mesh, (point) => view.project(view.inBox(point)));
  const scale = paintColours(mark.values, drawing, panel, stores);
  const [{ pen }] = drawing.lines;
  const outline = mark.outlined ? pen : { colour: withOpacity(pen.colour, 100), thickness: FACET_EDGE_WEIGHT };
  panel.layers.push({ kind: "polygons", x, y, colouring: { values, scale }, outline });
  reportEmptiness(panel, drawing, values.length === 0 ? NO_DATA : undefined, stores.modes);
}
