// A two-dimensional result as a mesh: which of its directions goes across, and where its points lie.
import type { Monitor } from "../../diagnostics/monitor.js";
import { forEachChunk } from "../../evaluate/load.js";
import type { Plan } from "../../evaluate/plan.js";
import { titleOrText } from "../../evaluate/provenance.js";
import { coordinatesOf, edgesOf } from "../../grid/cells.js";
import { type Dimension, DIMENSIONS, T, WORLD_LETTERS, X } from "../../grid/dimensions.js";
import { type Extent, slabOf } from "../../grid/extent.js";
import type { Numbers } from "../../grid/values.js";
import { adjustAxis } from "../axes/adjust.js";
import { extentAxis, extentNotation, onAxis } from "../axes/fit.js";
import { rangeOf } from "../axes/ticks.js";
import { underlay } from "../drawing/panels.js";
import type { Panel, PlotAxis } from "../figure.js";
import { nearestCopy } from "../geometry/frame.js";
import type { CellMesh, RectilinearMesh } from "../layers.js";
import type { ValueRange } from "../levels.js";
import { badDimensions } from "../messages.js";
import type { PlotOptions } from "../options.js";
import type { PlotStores } from "../stores.js";
import { varyingDimensions } from "./plans.js";

export interface Plane {
  readonly horizontal: PlotAxis;
  readonly vertical: PlotAxis;
  /** The directions of the mesh's columns and rows. */
  readonly along: readonly [Dimension, Dimension];
  /** Its first direction or coordinate is drawn vertically. */
  readonly isTransposed: boolean;
  readonly mesh: CellMesh;
  readonly spread: ValueRange;
}

export interface Reading {
  readonly ends: "cells" | "points";
  /** Cells too small to see may be merged. */
  readonly merges: boolean;
}

/** About as many cells as a figure has pixels for, across and up. The frames of an animation keep fewer. */
const MOST_CELLS = [1400, 1000];
const MOST_CELLS_ANIMATED = [560, 400];

/** The two directions of a result, in storage order. A direction with one point serves if there are not two others. */
export function planeDimensions(plan: Plan, { command }: PlotOptions): [Dimension, Dimension] {
  const varying = varyingDimensions(plan);
  const single = DIMENSIONS.filter((d) => plan.extents[d] && !varying.includes(d));
  const isReduced = (d: Dimension): boolean => Boolean(plan.extents[d]?.collapsed);
  const chosen = [...varying, ...single.filter((d) => !isReduced(d)), ...single.filter(isReduced)];
  if (varying.length <= 2 && chosen.length >= 2) return chosen.slice(0, 2).sort() as [Dimension, Dimension];
  const letters = varying.map((d) => WORLD_LETTERS[d]).join(", ") || "no direction";
  const hint =
    varying.length > 2 ? `Fix all but two, as in ${command}/${"IJKLMN"[varying[varying.length - 1]]}=1.` : "";
  throw badDimensions(
    "must be a 2D region",
    `${plan.provenance.name || titleOrText(plan.provenance)} varies along ${letters}. ${hint}`.trim(),
  );
}

/** Time goes across, except against X: `SHADE sst[y=0]` has it upward. An overlay lies the same way as the plot beneath. */
function orient(
  [first, second]: readonly [Dimension, Dimension],
  { transpose }: PlotOptions,
  base: Panel | undefined,
): [Dimension, Dimension] {
  const [across, up] = [base?.horizontal.direction, base?.vertical.direction];
  if (across === first && up === second) return [first, second];
  const isTransposed = (across === second && up === first) || (second === T && first !== X) !== transpose;
  return isTransposed ? [second, first] : [first, second];
}

/** The cells along one side of a mesh, and the one that each cell of the grid goes into. */
interface PlaneSide {
  readonly points: Float64Array;
  readonly edges: Float64Array;
  readonly cellOf: Int32Array;
}

/** Merges neighbours that fall in the same one of `most` strips of the axis. Those out of view are merged more coarsely. */
function mergedSide(points: Float64Array, edges: Float64Array, axis: PlotAxis, most: number): PlaneSide {
  if (points.length <= most) return { points, edges, cellOf: Int32Array.from(points, (_, i) => i) };
  const [lo, hi] = rangeOf(axis);
  const stripOf = (point: number): number => {
    const seen = point >= lo && point <= hi ? point : nearestCopy(point, (lo + hi) / 2, axis.period);
    const fraction = (seen - lo) / (hi - lo);
    if (fraction > -0.05 && fraction < 1.05) return Math.floor(fraction * most);
    return 0.5 + Math.floor((50 * (point - edges[0])) / (edges[points.length] - edges[0]));
  };
  const cellOf = new Int32Array(points.length);
  const firsts = [0];
  for (let i = 1; i < points.length; i++) {
    if (stripOf(points[i]) !== stripOf(points[i - 1])) firsts.push(i);
    cellOf[i] = firsts.length - 1;
  }
  const ends = [...firsts, points.length];
  return {
    points: Float64Array.from(firsts, (_, n) => points[ends[n + 1] - 1]),
    edges: Float64Array.from(ends, (i) => edges[i]),
    cellOf,
  };
}

/** Puts each valid value of a row at its offset from `to`, and widens the least and greatest to hold it. */
function scatter(row: Numbers, values: Float64Array, to: number, offsets: Int32Array, extremes: Float64Array): void {
  let least = extremes[0];
  let greatest = extremes[1];
  for (let i = 0; i < row.length; i++) {
    const value = row[i];
    if (!(value >= least && value <= greatest)) {
      if (value - value !== 0) continue;
      least = Math.min(least, value);
      greatest = Math.max(greatest, value);
    }
    values[to + offsets[i]] = value;
  }
  extremes[0] = least;
  extremes[1] = greatest;
}

/** Reads a result piece by piece into a mesh. A merged cell takes its last valid value. The extremes are those of all. */
function readMesh(
  plan: Plan,
  along: Plane["along"],
  [across, up]: readonly PlaneSide[],
  monitor: Monitor,
): Pick<Plane, "mesh" | "spread"> {
  const [columns, rows] = [across.points.length, up.points.length];
  const values = new Float64Array(columns * rows).fill(NaN);
  const slab = slabOf(plan.extents);
  const offsets = [across.cellOf, up.cellOf.map((row) => row * columns)];
  const [inner, outer] = along[0] < along[1] ? [0, 1] : [1, 0];
  const extremes = Float64Array.of(Infinity, -Infinity);
  forEachChunk(plan, slab, monitor, (read, chunk) => {
    const [fast, slow] = [inner, outer].map((side) => {
      const { lo, hi } = chunk[along[side]];
      return offsets[side].subarray(lo - slab[along[side]].lo, hi - slab[along[side]].lo + 1);
    });
    slow.forEach((to, j) =>
      scatter((read as Numbers).subarray(j * fast.length, (j + 1) * fast.length), values, to, fast, extremes),
    );
  });
  const geometry = { x: across.points, y: up.points, xEdges: across.edges, yEdges: up.edges };
  const mesh: RectilinearMesh = { kind: "rectilinear", columns, rows, values, ...geometry };
  return { mesh, spread: { least: extremes[0], greatest: extremes[1], values } };
}

/** A result on its own axes. */
export function rectilinearPlane(
  plan: Plan,
  { ends, merges }: Reading,
  options: PlotOptions,
  stores: PlotStores,
): Plane {
  const { modes, plots, monitor } = stores;
  const base = underlay(options, plots);
  const along = orient(planeDimensions(plan, options), options, base);
  const extents = along.map((d) => plan.extents[d] as Extent);
  const [horizontal, vertical] = extents.map((extent, n) => extentAxis(extent, along[n], ends, modes));
  const isTransposed = along[0] > along[1];
  const sides = extents.map((extent, n) => {
    const shown = base ? [base.horizontal, base.vertical][n] : { ...[horizontal, vertical][n] };
    if (options.axes) adjustAxis(shown, n === 0 ? "horizontal" : "vertical", isTransposed, options.axes);
    const place = (values: Float64Array): Float64Array => onAxis(values, extentNotation(extent, modes), shown);
    const most = merges ? (plots.animating ? MOST_CELLS_ANIMATED : MOST_CELLS)[n] : Infinity;
    return mergedSide(place(coordinatesOf(extent.axis, extent)), place(edgesOf(extent.axis, extent)), shown, most);
  });
  return { horizontal, vertical, along, isTransposed, ...readMesh(plan, along, sides, monitor) };
}
