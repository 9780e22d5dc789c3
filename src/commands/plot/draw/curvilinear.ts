// A field whose points have coordinates of their own: a curvilinear map, or a section on sigma levels.
import { findVariable } from "../../../datasets/dataset.js";
import type { Plan } from "../../../evaluate/plan.js";
import { titleOrText } from "../../../evaluate/provenance.js";
import { resolveExpression } from "../../../evaluate/resolve.js";
import { textAttribute } from "../../../grid/attributes.js";
import { isDepth } from "../../../grid/axis.js";
import { coordinatesOf } from "../../../grid/cells.js";
import { type Dimension, X, Y, Z } from "../../../grid/dimensions.js";
import type { Extent } from "../../../grid/extent.js";
import type { Region } from "../../../grid/region.js";
import { lengthOf } from "../../../grid/slab.js";
import type { Numbers } from "../../../grid/values.js";
import { parseExpression } from "../../../language/parse.js";
import type { PlotAxis } from "../../../plot/figure.js";
import { atCorners } from "../../../plot/geometry/cell-corners.js";
import { longitudeExtremes, nearestTurn } from "../../../plot/geometry/frame.js";
import { coarsened, openedAtSeam } from "../../../plot/geometry/mesh.js";
import type { CellMesh, CurvilinearMesh } from "../../../plot/layers.js";
import { extremesOf } from "../../../plot/round-numbers.js";
import type { Invocation } from "../../invocation.js";
import type { Workspace } from "../../workspace.js";
import { extentAxis, isDownward, onAxis, valueAxis, valueNotation } from "./axes.js";
import { badDimensions, underlay, varyingDimensions } from "./drawing.js";
import { valuesOf } from "./graph.js";
import { type Plane, planeDimensions, type Reading } from "./plane.js";

/** The x and y coordinates of a field. Where one is lacking, the grid's own axis serves. */
export type Coordinates = readonly [Plan | undefined, Plan | undefined];

const MOST_CELLS = 1_500_000;
/** By how much a coordinate field may be longer than the data, across and up. */
const EXTRA_LENGTHS = [
  [0, 0],
  [1, 1],
  [1, 0],
  [0, 1],
];

/** The coordinates that a file's variable names in its CF `coordinates` attribute, if they vary over the plane. */
export function namedCoordinates(plan: Plan, call: Invocation, workspace: Workspace): Coordinates | undefined {
  const { variable, dataset, regriddings } = plan.provenance;
  const names = textAttribute(variable?.attributes ?? [], "coordinates")?.split(/\s+/) ?? [];
  const along = planeDimensions(plan, call);
  const isWhole = plan.extents.every((extent, d) => !extent || extent.axis === variable?.grid.axes[d]);
  if (!dataset || regriddings.length > 0 || !isWhole) return undefined;
  const region: Region = plan.extents.map((extent) => extent && { by: "index", lo: extent.lo, hi: extent.hi });
  const candidates = names
    .filter((name) => /^\w+$/.test(name) && name !== variable?.name)
    .flatMap((name) => findVariable(dataset, name, true) ?? findVariable(dataset, name) ?? [])
    .filter(({ type, grid }) => type === "number" && along.every((d) => grid.axes[d] === plan.extents[d]?.axis))
    .filter(({ grid }) => grid.axes.every((axis, d) => !axis || !plan.extents[d]?.collapsed))
    .map(({ name }) =>
      resolveExpression(parseExpression(`'${name}'`), { dataset, region, interpolate: false }, workspace),
    );
  const ofKind = (kind: string): Plan | undefined =>
    candidates.find((each) => valueNotation(each, workspace.modes).kind === kind);
  const height = candidates.find(({ provenance }) => textAttribute(provenance.variable?.attributes ?? [], "positive"));
  if (along[1] === Z && height) return [undefined, height];
  const [longitude, latitude] = [ofKind("longitude"), ofKind("latitude")];
  return along[0] === X && along[1] === Y && longitude && latitude ? [longitude, latitude] : undefined;
}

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
  workspace: Workspace,
): CoordinateTable {
  const varying = varyingDimensions(plan);
  const lengths = varying.map((d) => lengthOf(plan.extents[d] as Extent));
  const side = along.indexOf(varying[0]);
  if (varying.length === 1 && side >= 0 && [0, 1].includes(lengths[0] - shape[side])) {
    const whole = shape.with(side, lengths[0]);
    return { values: broadcast(valuesOf(plan, workspace), side, whole), lengths: whole };
  }
  const fitting = EXTRA_LENGTHS.map((extra) => shape.map((length, n) => length + extra[n])).find(
    (each) => each.filter((length) => length > 1).join() === lengths.join(),
  );
  if (fitting) return { values: valuesOf(plan, workspace), lengths: fitting };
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
      nearestTurn(corners[k], corners[at], period),
    );
    return (four[0] + four[1] + four[2] + four[3]) / 4;
  });
}

/** Coordinates with no units are still longitudes if they span a turn and jump by one between neighbours. */
function hasSeam(x: Numbers, columns: number): boolean {
  const { least, greatest } = extremesOf(x);
  const isTurn = least >= -720 && greatest <= 720 && greatest - least <= 361;
  return isTurn && x.some((value, i) => i % columns > 0 && Math.abs(value - x[i - 1]) > 330) && columns > 3;
}

/** Longitudes are reconciled as they are drawn, but a projection's coordinates have no period to do that by. */
function withoutStreaks(mesh: CellMesh, { notation, period }: PlotAxis): CellMesh {
  return mesh.kind === "curvilinear" && notation.kind === "number" && period === undefined ? openedAtSeam(mesh) : mesh;
}

export function curvilinearPlane(
  plan: Plan,
  coordinates: Coordinates,
  reading: Reading,
  call: Invocation,
  workspace: Workspace,
): Plane {
  const { modes } = workspace;
  const along = planeDimensions(plan, call);
  const extents = along.map((d) => plan.extents[d] as Extent);
  const shape = extents.map(lengthOf);
  const tables = coordinates.map((given, n): CoordinateTable => {
    if (given) return readCoordinate(withLastCorners(given, plan), along, shape, workspace);
    return { values: broadcast(coordinatesOf(extents[n].axis, extents[n]), n, shape), lengths: shape };
  });
  const hasEdges = tables.some(({ lengths }) => lengths.join() !== shape.join());
  const isLongitude = coordinates[0] && valueNotation(coordinates[0], modes).kind === "longitude";
  const wraps = hasSeam(tables[0].values, tables[0].lengths[0]);
  const read = coordinates.map((given, n): { axis: PlotAxis; values: Numbers } => {
    const extent = extents[n];
    const period = n === 0 && (isLongitude || wraps) ? 360 : undefined;
    const values = hasEdges ? atCorners(tables[n].values, tables[n].lengths, shape, period) : tables[n].values;
    if (!given) return { axis: extentAxis(extent, along[n], "points", modes), values };
    const extremes = valueNotation(given, modes).kind === "longitude" ? longitudeExtremes(values) : extremesOf(values);
    const isBelow = n === 1 && isDepth(extent.axis) && extremes.greatest > -extremes.least;
    const direction = [X, Y].includes(along[1]) || n === 0 ? undefined : along[1];
    return {
      axis: { ...valueAxis(given, extremes, "exact", modes), direction, downward: isBelow || isDownward(given) },
      values,
    };
  });
  if (read[0].axis.notation.kind === "number" && wraps) read[0].axis.period = 360;
  const [across, up] = call.has("TRANSPOSE") ? read.toReversed() : read;
  const base = underlay(call, workspace);
  const x = onAxis(across.values, across.axis.notation, base?.horizontal ?? across.axis);
  const y = onAxis(up.values, up.axis.notation, base?.vertical ?? up.axis);
  const values = valuesOf(plan, workspace);
  const points =
    x.length === values.length
      ? { x, y }
      : { x: middles(x, shape, across.axis.period), y: middles(y, shape, undefined), corners: { x, y } };
  const mesh: CurvilinearMesh = { kind: "curvilinear", columns: shape[0], rows: shape[1], values, ...points };
  const spread = { ...extremesOf(values), values };
  return {
    horizontal: across.axis,
    vertical: up.axis,
    along,
    isTurned: call.has("TRANSPOSE"),
    mesh: reading.merges ? withoutStreaks(coarsened(mesh, MOST_CELLS), across.axis) : mesh,
    spread,
  };
}
