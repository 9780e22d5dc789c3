// A field whose points have coordinates of their own: a curvilinear map, or a section on sigma levels.
//
// Each coordinate is brought to a table over the plane. If either table is of the cells' edges, both are moved to the
// corners, and the middles are found from those. Otherwise they are the middles, and the painter finds the corners.
import type { Monitor } from "../../diagnostics/monitor.js";
import type { Plan } from "../../evaluate/plan.js";
import { titleOrText } from "../../evaluate/provenance.js";
import { isDepth } from "../../grid/axis.js";
import { coordinatesOf } from "../../grid/cells.js";
import { type Dimension, Y } from "../../grid/dimensions.js";
import type { Extent } from "../../grid/extent.js";
import { lengthOf } from "../../grid/slab.js";
import type { Numbers } from "../../grid/values.js";
import type { ModeStore } from "../../language/modes.js";
import { extentAxis, isDownward, onAxis, valueAxis, valueNotation } from "../axes/fit.js";
import { underlay } from "../drawing/panels.js";
import type { PlotAxis } from "../figure.js";
import { atCorners } from "../geometry/cell-corners.js";
import { longitudeExtremes, nearestCopy } from "../geometry/frame.js";
import { coarsened, openedAtSeam } from "../geometry/mesh.js";
import type { CellMesh, CurvilinearMesh } from "../layers.js";
import { badDimensions } from "../messages.js";
import type { PlotOptions } from "../options.js";
import { extremesOf } from "../round-numbers.js";
import type { PlotStores } from "../stores.js";
import { type Plane, planeDimensions, type Reading } from "./plane.js";
import { plottedValues, valueRangeOf, varyingDimensions } from "./plans.js";

/** The x and y coordinates of a field. Where one is lacking, the grid's own axis serves. */
type Coordinates = readonly [Plan | undefined, Plan | undefined];

const MOST_CELLS = 1_500_000;
/** By how much a coordinate field may be longer than the data, across and up. */
const EXTRA_LENGTHS = [
  [0, 0],
  [1, 1],
  [1, 0],
  [0, 1],
];

/** Values along one side of a plane, repeated along the other. */
function broadcast(values: ArrayLike<number>, side: number, [columns, rows]: readonly number[]): Float64Array {
  return Float64Array.from(
    { length: columns * rows },
    (_, i) => values[side === 0 ? i % columns : Math.floor(i / columns)],
  );
}

/** Corners lie on an axis one longer than the data's. /I=50:100 cuts both alike, and so leaves out corner 101. */
function withLastCorners(plan: Plan, data: Plan): Plan {
  const extents = plan.extents.map((extent, d) => {
    const cells = data.extents[d];
    if (!extent || !cells || extent.collapsed || extent.axis.size !== cells.axis.size + 1) return extent;
    const isCutAlike = extent.lo === cells.lo && extent.hi === cells.hi && cells.lo < cells.hi;
    return isCutAlike && extent.hi < extent.reach.hi ? { ...extent, hi: extent.hi + 1 } : extent;
  });
  return { ...plan, extents };
}

/** A coordinate over a plane. Each of its two lengths is that of the data, or one more if it is at the cells' edges. */
interface CoordinateTable {
  readonly values: Numbers;
  readonly lengths: readonly number[];
}

function readCoordinate(
  plan: Plan,
  along: readonly Dimension[],
  shape: readonly number[],
  monitor: Monitor,
): CoordinateTable {
  const varying = varyingDimensions(plan);
  const lengths = varying.map((d) => lengthOf(plan.extents[d] as Extent));
  const side = along.indexOf(varying[0]);
  if (varying.length === 1 && side >= 0 && [0, 1].includes(lengths[0] - shape[side])) {
    const whole = shape.with(side, lengths[0]);
    return { values: broadcast(plottedValues(plan, monitor), side, whole), lengths: whole };
  }
  const fitting = EXTRA_LENGTHS.map((extra) => shape.map((length, n) => length + extra[n])).find(
    (each) => each.filter((length) => length > 1).join() === lengths.join(),
  );
  if (fitting) return { values: plottedValues(plan, monitor), lengths: fitting };
  throw badDimensions(
    "coordinate fields must have the size of the data, or be one larger",
    `The data are ${shape.join(" by ")}, and ${plan.provenance.name || titleOrText(plan.provenance)} is ${lengths.join(" by ") || "one value"}.`,
  );
}

/** The middle of each cell, from its corners. */
function middles(corners: Numbers, [columns, rows]: readonly number[], period: number | undefined): Float64Array {
  return Float64Array.from({ length: columns * rows }, (_, i) => {
    const at = i + Math.floor(i / columns);
    const four = [at, at + 1, at + columns + 1, at + columns + 2].map((k) =>
      nearestCopy(corners[k], corners[at], period),
    );
    return (four[0] + four[1] + four[2] + four[3]) / 4;
  });
}

/** Coordinates with no units are still longitudes if they span a period and jump by one between neighbours. */
function hasSeam(x: Numbers, columns: number): boolean {
  const { least, greatest } = extremesOf(x);
  const isGlobal = least >= -720 && greatest <= 720 && greatest - least <= 361;
  return isGlobal && x.some((value, i) => i % columns > 0 && Math.abs(value - x[i - 1]) > 330) && columns > 3;
}

/** Longitudes are reconciled as they are drawn, but a projection's coordinates have no period to do that by. */
function withoutStreaks(mesh: CellMesh, { notation, period }: PlotAxis): CellMesh {
  return mesh.kind === "curvilinear" && notation.kind === "number" && period === undefined ? openedAtSeam(mesh) : mesh;
}

/** One of a plane's two coordinates, at the middles or the corners of its cells. */
interface PlaneCoordinate {
  readonly axis: PlotAxis;
  readonly values: Numbers;
}

function isOfLongitudes(plan: Plan | undefined, modes: ModeStore): boolean {
  return plan !== undefined && valueNotation(plan, modes).kind === "longitude";
}

function coordinateAxis(given: Plan, values: Numbers, modes: ModeStore): PlotAxis {
  const extremes = isOfLongitudes(given, modes) ? longitudeExtremes(values) : extremesOf(values);
  return { ...valueAxis(given, extremes, "exact", modes), downward: isDownward(given) };
}

/** The second coordinate of a section stands for the grid's axis. Mostly positive values on a depth axis are depths. */
function asSecondAxis(axis: PlotAxis, extent: Extent, direction: Dimension): PlotAxis {
  const { least = 0, greatest = 0 } = axis.fitted ?? {};
  const isBelow = isDepth(extent.axis) && greatest > -least;
  return { ...axis, direction: direction === Y ? undefined : direction, downward: isBelow || axis.downward };
}

function readCoordinates(
  plan: Plan,
  coordinates: Coordinates,
  along: Plane["along"],
  { modes, monitor }: PlotStores,
): PlaneCoordinate[] {
  const extents = along.map((d) => plan.extents[d] as Extent);
  const shape = extents.map(lengthOf);
  const tables = coordinates.map((given, n): CoordinateTable => {
    if (given) return readCoordinate(withLastCorners(given, plan), along, shape, monitor);
    return { values: broadcast(coordinatesOf(extents[n].axis, extents[n]), n, shape), lengths: shape };
  });
  const hasEdges = tables.some(({ lengths }) => lengths.join() !== shape.join());
  const wraps = hasSeam(tables[0].values, tables[0].lengths[0]);
  const periods = [wraps || isOfLongitudes(coordinates[0], modes) ? 360 : undefined, undefined];
  const read = coordinates.map((given, n) => {
    const table = tables[n];
    const values = hasEdges ? atCorners(table.values, table.lengths, shape, periods[n]) : table.values;
    if (!given) return { values, axis: extentAxis(extents[n], along[n], "points", modes) };
    const axis = coordinateAxis(given, values, modes);
    return { values, axis: n === 0 ? axis : asSecondAxis(axis, extents[n], along[n]) };
  });
  if (wraps && read[0].axis.notation.kind === "number") read[0].axis.period = 360;
  return read;
}

export function curvilinearPlane(
  plan: Plan,
  coordinates: Coordinates,
  reading: Reading,
  options: PlotOptions,
  stores: PlotStores,
): Plane {
  const along = planeDimensions(plan, options);
  const read = readCoordinates(plan, coordinates, along, stores);
  const [across, up] = options.transpose ? read.toReversed() : read;
  const base = underlay(options, stores.plots);
  const x = onAxis(across.values, across.axis.notation, base?.horizontal ?? across.axis);
  const y = onAxis(up.values, up.axis.notation, base?.vertical ?? up.axis);
  const values = plottedValues(plan, stores.monitor);
  const shape = along.map((d) => lengthOf(plan.extents[d] as Extent));
  const points =
    x.length === values.length
      ? { x, y }
      : { x: middles(x, shape, across.axis.period), y: middles(y, shape, undefined), corners: { x, y } };
  const mesh: CurvilinearMesh = { kind: "curvilinear", columns: shape[0], rows: shape[1], values, ...points };
  return {
    horizontal: across.axis,
    vertical: up.axis,
    along,
    isTransposed: options.transpose,
    mesh: reading.merges ? withoutStreaks(coarsened(mesh, MOST_CELLS), across.axis) : mesh,
    spread: valueRangeOf(values),
  };
}
