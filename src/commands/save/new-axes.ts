// The dimensions that a variable which is new to the file lies on: those that the file has, where they fit, or new ones.
import type { Dataset } from "../../datasets/dataset.js";
import type { FixedType } from "../../datasets/netcdf/stored-types.js";
import { type DraftDimension, legalName } from "../../datasets/write/draft.js";
import { invalidCommand } from "../../diagnostics/errors.js";
import { findAttribute } from "../../grid/attributes.js";
import { ABSTRACT_AXIS } from "../../grid/axis.js";
import { cellSize, coordinatesOf, edgesOf, lowerEdge, upperEdge } from "../../grid/cells.js";
import { type Dimension, INDEX_LETTERS, WORLD_LETTERS } from "../../grid/dimensions.js";
import { type Extent, selectWithin, wholeAxis } from "../../grid/extent.js";
import { positionOn } from "../../grid/region.js";
import { lengthOf, type Range } from "../../grid/slab.js";
import { dateStyleOf } from "../../report/dates.js";
import { axisAttributes, type AxisPart, isEven } from "./axis-attributes.js";
import { boundsOf, canStore, converterTo, unstorable } from "./coordinate-values.js";
import { type SaveJob, text } from "./job.js";
import { type AxisPlacement, describesAxis, locate, placeOn } from "./stored-axes.js";

/** The cells that /ILIMITS and its kin ask room for. */
export function roomFor(extent: Extent, direction: Dimension, { options }: SaveJob): Range {
  const limits = options.room[direction];
  if (!limits) return extent;
  const { axis } = extent;
  const qualifier = `/${(limits.by === "index" ? INDEX_LETTERS : WORLD_LETTERS)[direction]}LIMITS`;
  const room = selectWithin(wholeAxis(axis), limits);
  const exceeds =
    limits.by === "index"
      ? limits.lo < 1 || limits.hi > axis.size
      : positionOn(axis, limits.lo) < lowerEdge(axis, 1) || positionOn(axis, limits.hi) > upperEdge(axis, axis.size);
  if (!room || (exceeds && axis.modulo === undefined))
    throw invalidCommand(`Exceeds grid limits: ${qualifier}`, `Axis ${axis.name} has ${axis.size} points.`);
  if (room.lo > extent.lo || room.hi < extent.hi)
    throw invalidCommand(
      `Does not encompass data to be written: ${qualifier}`,
      `It gives indices ${room.lo}:${room.hi}, and the data lie at ${extent.lo}:${extent.hi}.`,
    );
  return room;
}

function isWhole({ axis, range }: AxisPart): boolean {
  return range.lo === 1 && range.hi === axis.size;
}

/** Whether the part is all of a dimension that has no coordinates in the file that it came from. */
function isBareDimension(part: AxisPart, { workspace }: SaveJob): boolean {
  const { axis, source } = part;
  const counts = axis.spacing.regular && axis.spacing.start === 1 && axis.spacing.step === 1 && !axis.time;
  const isFromFile = workspace.datasets.all.some(({ variables }) =>
    variables.some(({ grid, dimensions }) => dimensions && grid.axes.includes(axis)),
  );
  return isWhole(part) && counts && isFromFile && !source;
}

/** The names to try, best first. Part of an axis has its indices added, as in COADSX81_85, with N for a minus. */
function* namesFor(part: AxisPart, { options }: SaveJob): Generator<string> {
  const { axis, direction, range, source, isRecord } = part;
  const isAbstract = axis === ABSTRACT_AXIS;
  const spelled =
    [source?.name, axis.spelling].find((each) => each?.toUpperCase() === axis.name.toUpperCase()) ?? axis.name;
  const own = isAbstract ? `${WORLD_LETTERS[direction]}AX` : spelled;
  const base = own === "" ? "" : legalName(options.upperCase ? own.toUpperCase() : own);
  const ranged = `${base}${range.lo}_${range.hi}`.replaceAll(/-(?=\d+(_-?\d+)?$)/g, "N");
  if (base === "") for (let n = 1; ; n++) yield `AX${String(n).padStart(3, "0")}`;
  if (options.keepAxisNames || (!isAbstract && (isWhole(part) || isRecord))) yield base;
  if (!isWhole(part)) yield ranged;
  for (let n = 1; ; n++) yield isWhole(part) ? `${base}${n}` : `${ranged}_${n}`;
}

function coordinateType({ axis, source }: AxisPart, values: Float64Array, { draft }: SaveJob): FixedType {
  const wanted = draft.typeFor((axis.storedType ?? source?.storedType ?? "double") as FixedType);
  if (canStore(wanted, values)) return wanted;
  if (axis.storedType === undefined || axis.storedType === source?.storedType) return "double";
  throw unstorable(axis.name, wanted);
}

/** Edges have a dimension of their own, which could not grow with the records. */
function cellsFor(part: AxisPart, { options }: SaveJob): "bounds" | "edges" | undefined {
  const { axis, source, isRecord } = part;
  if (options.cells === "none") return undefined;
  if (options.cells !== "where needed") return isRecord ? "bounds" : options.cells;
  const isImplied = isEven(part) && (axis.size > 1 || cellSize(axis, 1) === 1);
  return !isImplied || findAttribute(source?.attributes ?? [], "bounds") ? "bounds" : undefined;
}

/** Adds a dimension with its coordinates and cells. */
function addAxis(name: string, part: AxisPart, job: SaveJob, isChild = false): DraftDimension {
  const { draft, options } = job;
  const { axis, range } = part;
  const dimension = draft.addDimension(name, lengthOf(range), part.isRecord);
  const isBare = isBareDimension(part, job);
  if (!options.coordinates || isBare) return dimension;

  // Readers take an origin of 1 January 0001 for a Julian date, which the stored values must allow for.
  const described = {
    name,
    type: "double",
    dimensions: [],
    attributes: axisAttributes(part, "double", undefined),
  } as const;
  const toStored = converterTo(described, axis) ?? Number;
  const values = coordinatesOf(axis, range).map(toStored);
  const type = coordinateType(part, values, job);
  const kind = isChild ? undefined : cellsFor(part, job);
  const cellsName = kind === "bounds" ? `${name}_bnds` : `${name}edges`;
  const own = axisAttributes(part, type, kind && text(kind, cellsName));
  const attributes = isChild ? [text("child_axis", " "), ...own] : own;
  draft.addRows(draft.addVariable({ name, type, dimensions: [dimension], attributes }), values);
  if (!kind) return dimension;

  if (draft.variable(cellsName)) throw invalidCommand(`the file already has a variable named ${cellsName}`);
  const edges = edgesOf(axis, range).map(toStored);
  const cells = { name: cellsName, type: canStore(type, edges) ? type : "double" };
  if (kind === "bounds") {
    const dimensions = [dimension, draft.plainDimension("bnds", 2)];
    draft.addRows(draft.addVariable({ ...cells, dimensions, attributes: [] }), boundsOf(edges));
  } else {
    const dimensions = [draft.plainDimension(cellsName, edges.length)];
    draft.addRows(draft.addVariable({ ...cells, dimensions, attributes: [text("edges", " ")] }), edges);
  }
  return dimension;
}

export interface AxisRole {
  /** The variable's name. */
  readonly variable: string;
  /** Data sets can share an axis, and the attributes that count are those in the variable's own. */
  readonly dataset?: Dataset;
  /** Only the slowest direction of a variable can lie on the record dimension. */
  readonly isSlowest: boolean;
  /** Whether this direction may become the record dimension, or add to it. */
  readonly mayGrow: boolean;
  /** Whether the file also has the whole of the axis, as its parent. */
  readonly hasParent: boolean;
}

export function placeNewAxis(extent: Extent, direction: Dimension, role: AxisRole, job: SaveJob): AxisPlacement {
  const { draft, options, reservedNames, workspace } = job;
  const { axis } = extent;
  const datasets = [role.dataset, ...workspace.datasets.all];
  const source = datasets.flatMap((dataset) => dataset?.coordinates ?? []).find((each) => each.axis === axis);
  const room = roomFor(extent, direction, job);
  const record = draft.dimensions.find(({ unlimited }) => unlimited);
  const isRecord = role.mayGrow && !record && !options.rigid;
  const isoDates = dateStyleOf(workspace.modes).iso === true;
  const part = { axis, direction, source, isRecord, isoDates, range: isRecord ? extent : room };

  const [recordName] = namesFor({ ...part, isRecord: true }, job);
  const isOnRecord = record !== undefined && draft.dimension(recordName) === record && axis.name !== "";
  if (isOnRecord && role.mayGrow && describesAxis(record, axis, direction, job))
    return placeOn(record, extent, role.variable, job);

  for (const name of namesFor(part, job)) {
    const existing = draft.dimension(name);
    if (existing) {
      const isUsable = !existing.unlimited || role.isSlowest;
      const fits = isUsable && describesAxis(existing, axis, direction, job) && locate(existing, axis, room, job);
      if (fits) return placeOn(existing, extent, role.variable, job);
    } else if (!draft.variable(name) && (!reservedNames.has(name.toUpperCase()) || isBareDimension(part, job))) {
      const dimension = addAxis(name, part, job, role.hasParent && !isWhole(part) && !isRecord);
      return { dimension, start: extent.lo - part.range.lo, reversed: false };
    }
  }
  throw new Error("the names for an axis ran out");
}
