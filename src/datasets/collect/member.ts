// One file of a compilation, whatever its format: quantities along depth, along time, along both or along neither.
import { basename } from "node:path";
import { FerretError } from "../../diagnostics/errors.js";
import { type Monitor, SILENT_MONITOR } from "../../diagnostics/monitor.js";
import type { Axis } from "../../grid/axis.js";
import { coordinatesOf } from "../../grid/cells.js";
import { type Dimension, DIMENSIONS, T, Z } from "../../grid/dimensions.js";
import { lengthOf, sizeOf } from "../../grid/slab.js";
import { unitNamed } from "../../grid/units.js";
import { checkSize, type Values } from "../../grid/values.js";
import { timeMeaning } from "../cf/time-coordinates.js";
import { filledSlab } from "../reading.js";
import type { StoredDataset, StoredVariable } from "../stored.js";

export const COLLECTED_DIRECTIONS: readonly Dimension[] = [Z, T];

export interface CollectedQuantity extends Pick<StoredVariable, "name" | "title" | "units" | "time"> {
  /** The variable that it was read from, for its flag, type and attributes. */
  readonly source?: Pick<StoredVariable, "missing" | "attributes" | "storedType">;
  /** Some of Z and T, in that order. Z varies fastest. */
  readonly directions: readonly Dimension[];
  readonly values: Values;
}

/** The depths or the times of a member's values, in the file's order. A table's may repeat or be missing. */
export interface Track extends CollectedQuantity {
  readonly values: Float64Array;
  readonly positiveDown?: boolean;
  /** The file's own axis, which may have cells of its own. */
  readonly axis?: Axis;
}

export interface CollectedFile {
  readonly fileName: string;
  readonly tracks: ReadonlyMap<Dimension, Track>;
  readonly quantities: readonly CollectedQuantity[];
}

/** What the user has said about the coordinate of tables. */
export interface CoordinateChoice {
  readonly column?: string;
  readonly axes: readonly Axis[];
}

const DEPTH_NAME = /^(ctd)?_?(depth?|deph|z)(_?m)?$/i;
/** The second half of an EPIC time, which the time axis already includes. */
const EPIC_CLOCK_UNITS = /^msec since 0:00/i;
const PRESSURE_NAME = /^(ctd)?_?(pres(s|sure)?|prs|prdm|p)(_?dbar)?$/i;

export function isVertical({ name }: Pick<CollectedQuantity, "name">): boolean {
  return DEPTH_NAME.test(name) || PRESSURE_NAME.test(name);
}

export function isPressure({ name, units }: Pick<CollectedQuantity, "name" | "units">): boolean {
  return units === "" ? PRESSURE_NAME.test(name) : unitNamed(units)?.quantity === "pressure";
}

export function isPresent(value: number | string): boolean {
  return value !== "" && !Number.isNaN(value);
}

export function varies({ values }: Pick<CollectedQuantity, "values">): boolean {
  const all: readonly (number | string)[] = Array.from<number | string>(values);
  const first = all.find(isPresent);
  return all.some((value) => isPresent(value) && value !== first);
}

function longDirections(variable: StoredVariable): Dimension[] {
  const slab = filledSlab(variable);
  return DIMENSIONS.filter((d) => lengthOf(slab[d]) > 1);
}

/** A NetCDF variable that is not an axis may hold times too. */
function datesOf(variable: StoredVariable): Pick<CollectedQuantity, "units" | "time"> {
  const meaning = timeMeaning({ ...variable, type: variable.storedType, dimensions: [] }, 0, SILENT_MONITOR);
  return meaning.time ? meaning : variable;
}

function quantityOf(variable: StoredVariable, directions: readonly Dimension[]): CollectedQuantity {
  const { name, title, missing, attributes, storedType } = variable;
  const { units, time } = variable.time ? variable : datesOf(variable);
  const slab = filledSlab(variable);
  checkSize(sizeOf(slab));
  return {
    name,
    title,
    units,
    time,
    source: { missing, attributes, storedType },
    directions,
    values: variable.read(slab),
  };
}

function trackOf(axis: Axis, directions: readonly Dimension[]): Track {
  const { name, units, time } = axis;
  const positiveDown = axis.positiveDown || (axis.direction === Z && isPressure(axis));
  return { name, title: "", units, time, positiveDown, axis, directions, values: coordinatesOf(axis) };
}

/** The position and time that axes of one point give. */
function singlePoints(
  variables: readonly StoredVariable[],
  except: ReadonlyMap<Dimension, Track>,
): CollectedQuantity[] {
  const axes = new Set(variables.flatMap(({ grid }) => grid.axes));
  const used = [...except.values()].map(({ axis }) => axis);
  return [...axes].flatMap((axis) =>
    axis?.size === 1 && axis.units !== "" && !used.includes(axis) ? trackOf(axis, []) : [],
  );
}

function griddedMember({ variables }: StoredDataset): {
  tracks: Map<Dimension, Track>;
  kept: Map<StoredVariable, Dimension[]>;
} {
  const columns = variables.filter((each) => longDirections(each).every((d) => COLLECTED_DIRECTIONS.includes(d)));
  const [largest] = columns.toSorted((a, b) => sizeOf(filledSlab(b)) - sizeOf(filledSlab(a)));
  const tracks = new Map<Dimension, Track>();
  for (const d of COLLECTED_DIRECTIONS) {
    const holder = [largest, ...columns].find((each) => each.grid.axes[d]);
    const axis = holder?.grid.axes[d];
    if (holder && axis) tracks.set(d, { ...trackOf(axis, [d]), values: coordinatesOf(axis, filledSlab(holder)[d]) });
  }
  const directionsOf = ({ grid }: StoredVariable): Dimension[] =>
    COLLECTED_DIRECTIONS.filter((d) => grid.axes[d] && grid.axes[d] === tracks.get(d)?.axis);
  const kept = columns.filter((each) => longDirections(each).every((d) => directionsOf(each).includes(d)));
  return { tracks, kept: new Map(kept.map((each) => [each, directionsOf(each)])) };
}

function rowAxis(variable: StoredVariable): Axis | undefined {
  const long = longDirections(variable);
  return long.length > 1 ? undefined : (variable.grid.axes[long[0]] ?? variable.grid.axes.find(Boolean));
}

/** The numeric columns of a table, and the coordinates of its rows, with the axis that each runs along. */
function candidateColumns({ variables }: StoredDataset): { column: Track; along: Axis }[] {
  const columns = variables.flatMap((variable) => {
    const along = variable.type === "number" ? rowAxis(variable) : undefined;
    if (!along) return [];
    const quantity = quantityOf(variable, []);
    return { along, column: { ...quantity, values: Float64Array.from(quantity.values as Float64Array) } };
  });
  const axes = new Set(columns.map(({ along }) => along));
  return [...columns, ...[...axes].map((along) => ({ along, column: { ...trackOf(along, []), axis: undefined } }))];
}

/** Depth, or pressure, unless only the time varies or the axis asked for is one of time. */
function coordinateColumn(
  dataset: StoredDataset,
  { column: named, axes }: CoordinateChoice,
): { column: Track; along: Axis } {
  const candidates = candidateColumns(dataset);
  const [vertical, temporal] = COLLECTED_DIRECTIONS.map((d) => axes.find(({ direction }) => direction === d));
  const depths = candidates.filter(({ column }) => isVertical(column));
  const wantsPressure = vertical !== undefined && isPressure(vertical);
  const depth = depths.find(({ column }) => isPressure(column) === wantsPressure) ?? depths[0];
  const time = candidates.findLast(({ column }) => column.time);
  const isSeries = !vertical && (temporal || (time && varies(time.column) && !(depth && varies(depth.column))));
  const automatic = isSeries ? time : depth;
  const chosen = named ? candidates.find(({ column }) => column.name.toUpperCase() === named.toUpperCase()) : automatic;
  if (chosen) return chosen;
  const missing = named
    ? `no numeric column named ${named}`
    : `no column of ${isSeries ? "times" : "depths"} that can be recognised`;
  throw new FerretError(`${basename(dataset.location)} has ${missing}`, {
    details: [
      `It has ${dataset.variables.map(({ name }) => name).join(", ")}.`,
      "/BY= names the coordinate, and /VARIABLES= names the columns of a file that has no header.",
    ],
  });
}

function tableMember(dataset: StoredDataset, choice: CoordinateChoice): ReturnType<typeof griddedMember> {
  const { column, along } = coordinateColumn(dataset, choice);
  const onlyTime = choice.axes.length === 1 && choice.axes[0].direction === T;
  const direction = column.time || onlyTime ? T : Z;
  const isUp = /^z$|height|alt/i.test(column.name) || column.values.every((value) => !(value > 0));
  const track = {
    ...column,
    directions: [direction],
    positiveDown: direction === Z && isVertical(column) && !isUp,
  } as Track;
  const kept = dataset.variables.flatMap((variable): [StoredVariable, Dimension[]][] => {
    if (variable.name === column.name) return [];
    if (rowAxis(variable) === along) return [[variable, [direction]]];
    return sizeOf(filledSlab(variable)) === 1 ? [[variable, []]] : [];
  });
  return { tracks: new Map([[direction, track]]), kept: new Map(kept) };
}

/** Reads all that will be collected, so that the file can be closed. */
export function readMember(dataset: StoredDataset, choice: CoordinateChoice, monitor: Monitor): CollectedFile {
  const isGridded = dataset.variables.some(
    (variable) =>
      COLLECTED_DIRECTIONS.some((d) => variable.grid.axes[d]) &&
      longDirections(variable).every((d) => COLLECTED_DIRECTIONS.includes(d)) &&
      (longDirections(variable).length > 0 || dataset.variables.every((other) => longDirections(other).length === 0)),
  );
  const { tracks, kept } = isGridded && !choice.column ? griddedMember(dataset) : tableMember(dataset, choice);
  const coordinates = [...tracks.values()].map(({ name }) => name);
  const left = dataset.variables.filter((variable) => !kept.has(variable) && !coordinates.includes(variable.name));
  if (left.length > 0)
    monitor.note(`${left.map(({ name }) => name).join(", ")} cannot be collected, as they lie along other axes`);
  const quantities = [...kept]
    .filter(([{ units }]) => !EPIC_CLOCK_UNITS.test(units))
    .map(([variable, directions]) => quantityOf(variable, directions));
  return {
    fileName: basename(dataset.location),
    tracks,
    quantities: [...singlePoints([...kept.keys()], tracks), ...quantities],
  };
}
