// Where data go along a dimension that the file already has. They go by their coordinates, never by their indices.
//
// The wanted coordinates are put in the file's terms (its units, origin and packing), and the first is looked for.
// Along the record dimension, those that lie past the end are added:
//
//   stored  1 2 3 4
//   wanted      3 4 5 6      3 and 4 are written over, and 5 and 6 become new records
import { FerretError, invalidCommand } from "../../diagnostics/errors.js";
import type { Monitor } from "../../diagnostics/monitor.js";
import { textAttribute } from "../../grid/attributes.js";
import type { Axis } from "../../grid/axis.js";
import { cellSize, coordinatesOf, edgesOf } from "../../grid/cells.js";
import { type Dimension, WORLD_LETTERS } from "../../grid/dimensions.js";
import { lengthOf, type Range } from "../../grid/slab.js";
import { boundsOf, type CellEncoding } from "../cf/cell-edges.js";
import { coordinateEncoder } from "../cf/time-coordinates.js";
import type { FixedType } from "../netcdf/stored-types.js";
import type { Draft, DraftDimension, DraftVariable } from "./draft.js";
import { canStore, unstorable } from "./stored-values.js";

export interface AxisPlacement {
  readonly dimension: DraftDimension;
  /** The lowest position that the data take, from 0. */
  readonly start: number;
  /** The file's coordinates decrease. */
  readonly reversed: boolean;
}

/** What it takes to add records. */
export interface Appending {
  readonly draft: Draft;
  readonly monitor: Monitor;
  readonly options: { readonly cells: CellEncoding };
}

/** A run of an axis in the terms of a file's coordinate variable. */
interface Wanted {
  readonly variable: DraftVariable;
  readonly values: Float64Array;
  readonly convert: (value: number) => number;
  /** Whether a stored coordinate is the nth value. */
  matches(stored: number, n: number): boolean;
}

/** Coordinates are the same if they differ by less than this part of a cell. */
const TOLERANCE = 1e-4;

function wantedOn(variable: DraftVariable, axis: Axis, range: Range): Wanted | undefined {
  const convert = coordinateEncoder(variable, axis);
  if (!convert) return undefined;
  const values = coordinatesOf(axis, range).map(convert);
  const slack = (n: number): number => TOLERANCE * Math.abs(convert(cellSize(axis, range.lo + n)) - convert(0));
  const matches = (stored: number, n: number): boolean =>
    Math.abs(stored - values[n]) <= slack(n) || (variable.type === "float" && stored === Math.fround(values[n]));
  return { variable, values, convert, matches };
}

/** Finds the first wanted value by halving, and tries the end first, so that a long file costs no more than a short. */
function findFirst(wanted: Wanted, size: number, draft: Draft): { position: number; reversed: boolean } | undefined {
  const at = (position: number): number => draft.readRows(wanted.variable, position, 1)[0];
  if (size === 0) return undefined;
  const last = at(size - 1);
  const reversed = at(0) > last;
  if (!reversed && wanted.values[0] > last && !wanted.matches(last, 0)) return undefined;
  for (let [lo, hi] = [0, size - 1]; lo <= hi;) {
    const position = Math.floor((lo + hi) / 2);
    const stored = at(position);
    if (wanted.matches(stored, 0)) return { position, reversed };
    if (stored < wanted.values[0] !== reversed) lo = position + 1;
    else hi = position - 1;
  }
  return undefined;
}

/** How many of the wanted values, from the first, the file has in a row, and where. */
function storedRun(
  wanted: Wanted,
  dimension: DraftDimension,
  draft: Draft,
): (AxisPlacement & { length: number }) | undefined {
  const first = findFirst(wanted, dimension.size, draft);
  if (!first) return undefined;
  const { position, reversed } = first;
  const length = Math.min(wanted.values.length, reversed ? position + 1 : dimension.size - position);
  const start = reversed ? position + 1 - length : position;
  const stored = draft.readRows(wanted.variable, start, length);
  if (reversed) stored.reverse();
  return stored.every((value, n) => wanted.matches(value, n)) ? { dimension, start, reversed, length } : undefined;
}

/** Whether a dimension of the file could be this axis, going by its direction, units and calendar. */
export function describesAxis(
  dimension: DraftDimension,
  axis: Axis | undefined,
  direction: Dimension,
  draft: Draft,
): boolean {
  const variable = draft.coordinateVariable(dimension);
  if (!variable) return true;
  const letter = textAttribute(variable.attributes, "axis")?.trim().toUpperCase();
  return (
    (letter ?? WORLD_LETTERS[direction]) === WORLD_LETTERS[direction] &&
    (!axis || coordinateEncoder(variable, axis) !== undefined)
  );
}

/** Where a run of an axis lies, if the dimension has all of it. One without coordinates can only be counted along. */
export function locate(dimension: DraftDimension, axis: Axis, range: Range, draft: Draft): AxisPlacement | undefined {
  const variable = draft.coordinateVariable(dimension);
  if (!variable) {
    const start = lengthOf(range) === dimension.size && !dimension.unlimited ? 0 : range.lo - 1;
    return start >= 0 && start + lengthOf(range) <= dimension.size ? { dimension, start, reversed: false } : undefined;
  }
  const wanted = wantedOn(variable, axis, range);
  const run = wanted && storedRun(wanted, dimension, draft);
  return run?.length === lengthOf(range) ? run : undefined;
}

function misfit(problem: string, dimension: DraftDimension, wanted: Wanted, draft: Draft): FerretError {
  const span = (values: ArrayLike<number>): string => `${values[0]} to ${values[values.length - 1]}`;
  const ends = [0, dimension.size - 1].map((position) => draft.readRows(wanted.variable, position, 1)[0]);
  return new FerretError(problem, {
    details: [
      `The data lie at ${span(wanted.values)}. Axis ${dimension.name} of the file has ${dimension.size} points, from ${span(ends)}.`,
      dimension.unlimited
        ? "New times can only follow the last one."
        : "Only the record axis grows. /ILIMITS and its kin make room when a variable is first written.",
    ],
  });
}

function addCoordinates(variable: DraftVariable, values: Float64Array, draft: Draft): void {
  variable.dimensions[0].size += values.length;
  draft.addRows(variable, values);
}

/** With bounds, a gap before the new cells becomes one more record, in which all is missing. */
function addBounds(bounds: DraftVariable, edges: Float64Array, wanted: Wanted, draft: Draft): void {
  const [dimension] = bounds.dimensions;
  const end = dimension.size > 0 ? draft.readRows(bounds, dimension.size - 1, 1)[1] : edges[0];
  const rounding = bounds.type === "float" ? Math.abs(end) * 2 ** -23 : 0;
  if (edges[0] - end > TOLERANCE * (edges[1] - edges[0]) + rounding) {
    draft.addRows(bounds, Float64Array.of(end, edges[0]));
    addCoordinates(wanted.variable, Float64Array.of((end + edges[0]) / 2), draft);
  } else if (wanted.values[0] < end) {
    throw misfit(`the new cell overlaps the last cell of axis ${dimension.name}`, dimension, wanted, draft);
  } else edges[0] = end;
  draft.addRows(bounds, boundsOf(edges));
}

/** Adds a run of an axis to the end of the record dimension. */
function addRecords(variable: DraftVariable, axis: Axis, range: Range, job: Appending): void {
  const { draft, options, monitor } = job;
  const [dimension] = variable.dimensions;
  const wanted = wantedOn(variable, axis, range) as Wanted;
  const last = dimension.size > 0 ? draft.readRows(variable, dimension.size - 1, 1) : [];
  if (last.length > 0 && !(wanted.values[0] > last[0]))
    throw misfit(`disordered output coordinate value: ${wanted.values[0]}`, dimension, wanted, draft);
  if (!canStore(variable.type as FixedType, Float64Array.from([...last, ...wanted.values])))
    throw unstorable(dimension.name, variable.type as FixedType);

  const bounds = draft.variable(textAttribute(variable.attributes, "bounds") ?? "");
  if (bounds?.dimensions[0] === dimension && bounds.dimensions[1]?.size === 2) {
    addBounds(bounds, edgesOf(axis, range).map(wanted.convert), wanted, draft);
  } else if (options.cells === "bounds") {
    throw invalidCommand(`Attempt to append to NetCDF axis having no bounds attribute: ${dimension.name}`);
  } else if (last.length > 0 && range.lo > 1) {
    const before = wantedOn(variable, axis, { lo: range.lo - 1, hi: range.lo - 1 }) as Wanted;
    if (!before.matches(last[0], 0))
      monitor.note(
        `Appending after a gap to record axis ${dimension.name}, which has no bounds, gives it incorrect box sizes. Write the data initially with /BOUNDS`,
      );
  }
  addCoordinates(variable, wanted.values, draft);
}

function placeByIndex(dimension: DraftDimension, axis: Axis, range: Range, name: string, draft: Draft): AxisPlacement {
  if (dimension.unlimited) dimension.size = Math.max(dimension.size, range.hi);
  const placement = locate(dimension, axis, range, draft);
  if (placement) return placement;
  throw new FerretError(`Requested data range is outside of data set limits: ${name}`, {
    details: [`The data lie at indices ${range.lo}:${range.hi}, and ${dimension.name} has ${dimension.size} points.`],
  });
}

/** Places a run of an axis on a dimension, which grows if it is the record dimension. */
export function placeOn(
  dimension: DraftDimension,
  run: Range & { axis: Axis },
  name: string,
  job: Appending,
): AxisPlacement {
  const { axis } = run;
  const { draft } = job;
  const variable = draft.coordinateVariable(dimension);
  if (!variable) return placeByIndex(dimension, axis, run, name, draft);
  const wanted = wantedOn(variable, axis, run);
  if (!wanted) {
    throw new FerretError(`axis ${dimension.name} of ${name} doesnt match CDF file`, {
      details: [`Its units or calendar cannot be converted from those of axis ${axis.name}.`],
    });
  }
  const stored = storedRun(wanted, dimension, draft);
  if (stored?.length === lengthOf(run)) return stored;
  if (!dimension.unlimited || stored?.reversed)
    throw misfit(`Requested data range is outside of data set limits: ${name}`, dimension, wanted, draft);
  addRecords(variable, axis, { lo: run.lo + (stored?.length ?? 0), hi: run.hi }, job);
  return { dimension, start: dimension.size - lengthOf(run), reversed: false };
}
