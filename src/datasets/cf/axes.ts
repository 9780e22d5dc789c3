// An axis from a dimension and its coordinate variable, and back. Decoding takes these steps, each in a file that
// also holds the way back:
//
//   packing -> increasing order -> orientation -> cell-edges -> time-coordinates -> spacing -> modulo
//
// Coordinates that cannot be an axis give way to the indices 1, 2, 3 ...
import { FerretError } from "../../diagnostics/errors.js";
import type { Monitor } from "../../diagnostics/monitor.js";
import { textAttribute } from "../../grid/attributes.js";
import { type AxisDefinition, midpointEdges, regularSpacing, type Spacing, spacingOf } from "../../grid/axis.js";
import { coordinatesOf, edgesOf } from "../../grid/cells.js";
import { type Dimension, T, X } from "../../grid/dimensions.js";
import { separateRepeats } from "../../grid/repeated-coordinates.js";
import { unitNamed } from "../../grid/units.js";
import type { FixedType } from "../netcdf/stored-types.js";
import { isText, type RawDimension, type RawFile, type RawVariable } from "../raw-file.js";
import type { Draft, DraftDimension } from "../write/draft.js";
import { canStore, unstorable } from "../write/stored-values.js";
import { axisAttributes } from "./axis-attributes.js";
import type { AxisPart } from "./axis-part.js";
import {
  type CellEdges,
  type CellEncoding,
  cellKindFor,
  cellsAttribute,
  encodeCellEdges,
  readCellEdges,
} from "./cell-edges.js";
import { withModulo } from "./modulo.js";
import { orientationOf } from "./orientation.js";
import { readUnpacked } from "./packing.js";
import { CHILD_AXIS_MARK } from "./parent-grids.js";
import { coordinateEncoder, epicTimes, hasKnownCalendar, isEpicTime, timeMeaning } from "./time-coordinates.js";

export interface AxisOptions {
  readonly monitor: Monitor;
  /** Repeated coordinates make an axis invalid, and are not moved apart. */
  readonly strict?: boolean;
  /** Times are taken to be evenly spaced from the first to the last. */
  readonly regularTime?: boolean;
}

export interface DecodedDimension {
  /** Its direction counts only if `declared` is set. */
  readonly definition: AxisDefinition;
  readonly declared?: Dimension;
  /** The file holds the coordinates, and so the data, in decreasing order. */
  readonly reversed: boolean;
  /** Its coordinate variable, if that is fit to be the axis. */
  readonly coordinate?: RawVariable;
  /** Its coordinate variable, if that is not. */
  readonly rejected?: RawVariable;
  readonly cells?: CellEdges;
}

/** The part of the range by which a file's repeated coordinates are moved apart. */
const REPEAT_NUDGE = 1e-7;

/** The axis 1, 2, 3 ... A variable of the dimension's name still says which way it points, and whether in degrees. */
function indexAxis({ name, size }: RawDimension, namesake: RawVariable | undefined): DecodedDimension {
  const attributes = namesake?.attributes ?? [];
  const { direction, positiveDown, impliedUnits } = orientationOf(name, attributes);
  const written = textAttribute(attributes, "units") ?? "";
  const units = impliedUnits ?? (unitNamed(written)?.quantity === "angle" ? written : "");
  const definition = { name, direction: direction ?? X, spacing: regularSpacing(1, 1, size), positiveDown, units };
  return { definition, declared: direction, reversed: false };
}

/** Increasing coordinates, or nothing if the stored ones cannot be made so. */
function increasing(
  stored: Float64Array,
  name: string,
  { monitor, strict = false }: AxisOptions,
): { coordinates: Float64Array; reversed: boolean } | undefined {
  const reversed = stored[0] > stored[stored.length - 1];
  const sign = reversed ? -1 : 1;
  const fault = stored.findIndex(
    (value, i) => !Number.isFinite(value) || sign * (value - stored[i - 1]) < 0 || (strict && value === stored[i - 1]),
  );
  const dummy = (cause: string): undefined => void monitor.note(`${cause}. A dummy axis of subscripts will be used`);
  if (fault >= 0) return dummy(`Coordinates out of order or missing on axis ${name} at subscript ${fault + 1}`);
  if (reversed) {
    monitor.note(`Axis coordinates are decreasing-ordered. Reversing ordering for axis ${name}`);
    stored.reverse();
  }
  try {
    const coordinates = separateRepeats(stored, REPEAT_NUDGE);
    if (coordinates !== stored) monitor.note(`Axis has repeated values -- micro-adjusting ${name}`);
    return { coordinates, reversed };
  } catch (error) {
    if (!(error instanceof FerretError)) throw error;
    return dummy(`Axis ${name} has repeated values that cannot be moved apart`);
  }
}

/** Coordinates are even if they are so to within the rounding of the type that stores them. */
function spacingFor(variable: RawVariable, coordinates: Float64Array, edges: Float64Array | undefined): Spacing {
  const size = coordinates.length;
  if (size > 1 && textAttribute(variable.attributes, "point_spacing")?.trim().toLowerCase() === "uneven")
    return { regular: false, size, coordinates, edges: edges ?? midpointEdges(coordinates) };
  const [first, last] = [coordinates[0], coordinates[size - 1]];
  const rounding = (variable.type === "float" ? 2 ** -23 : 1e-14) * Math.max(Math.abs(first), Math.abs(last));
  const tolerance = size > 1 ? Math.min(0.05, rounding / ((last - first) / (size - 1))) : undefined;
  const ofPoints = spacingOf(coordinates, undefined, tolerance && 2 * tolerance);
  if (!edges) return ofPoints;
  const ofCells = spacingOf(coordinates, edges, Math.max(1e-7, 2 * (tolerance ?? 0)));
  return ofPoints.regular || !ofCells.regular ? ofCells : { regular: false, size, coordinates, edges };
}

/** Ferret's step is the width of the first cell. Its last bits decide the second at which a listing cuts a time. */
function steppedBy(spacing: Spacing, width = NaN): Spacing {
  if (!spacing.regular) return spacing;
  const { start, step, size } = spacing;
  const isRounding = Math.abs(width - step) * size <= 1e-15 * Math.abs(start + size * step);
  return isRounding ? regularSpacing(start, width, size) : spacing;
}

export function decodeDimension(file: RawFile, dimension: RawDimension, options: AxisOptions): DecodedDimension {
  const { name, size } = dimension;
  const { monitor } = options;
  const variable = file.variables.find((each) => each.name === name && each.dimensions.includes(dimension));
  if (variable?.dimensions.length !== 1 || isText(variable)) return indexAxis(dimension, variable);
  const stored = readUnpacked(file, variable);
  const epic = isEpicTime(variable) ? epicTimes(file, variable, stored) : undefined;
  const ordered = increasing(stored, name, options);
  if (!ordered || !hasKnownCalendar(variable, monitor))
    return { ...indexAxis(dimension, variable), rejected: variable };

  const { attributes } = variable;
  const {
    direction: declared,
    positiveDown,
    impliedUnits,
  } = epic ? { direction: T as Dimension } : orientationOf(name, attributes);
  const direction = declared ?? X;
  const cells = readCellEdges(file, variable, ordered, monitor);
  const { units, time, shift } = epic ?? timeMeaning(variable, ordered.coordinates[size - 1], monitor);
  const shifted = (values: Float64Array): Float64Array => (shift === 0 ? values : values.map((value) => value + shift));
  const coordinates = shifted(ordered.coordinates);
  const spacing =
    options.regularTime && direction === T
      ? spacingOf(coordinates, undefined, Infinity)
      : steppedBy(spacingFor(variable, coordinates, cells?.edges && shifted(cells.edges)), cells?.firstWidth);
  const plain = { name, direction, spacing, units, positiveDown, time, attributes, storedType: variable.type };
  const repeating = withModulo(plain, attributes, cells?.edges !== undefined, monitor);
  const definition = { ...repeating, units: impliedUnits ?? units };
  return { definition, declared, reversed: ordered.reversed, coordinate: variable, cells };
}

/** The type that was read or chosen. If it would lose coordinates, one that was only read gives way to double. */
function coordinateType({ axis, source }: AxisPart, values: Float64Array, draft: Draft): FixedType {
  const wanted = draft.typeFor((axis.storedType ?? source?.storedType ?? "double") as FixedType);
  if (canStore(wanted, values)) return wanted;
  if (axis.storedType === undefined || axis.storedType === source?.storedType) return "double";
  throw unstorable(axis.name, wanted);
}

/** Gives a new dimension its coordinate variable and cells. A child of a parent grid's axis has no cells of its own. */
export function encodeAxis(
  draft: Draft,
  dimension: DraftDimension,
  part: AxisPart,
  cells: CellEncoding | "child",
): void {
  const { name } = dimension;
  const { axis, range } = part;
  // Readers take an origin of 1 January 0001 for a Julian date, which the stored values must allow for.
  const described: RawVariable = { name, type: "double", dimensions: [], attributes: axisAttributes(part, "double") };
  const toStored = coordinateEncoder(described, axis) ?? Number;
  const values = coordinatesOf(axis, range).map(toStored);
  const type = coordinateType(part, values, draft);
  const kind = cells === "child" ? undefined : cellKindFor(part, cells);
  const own = axisAttributes(part, type, kind && cellsAttribute(name, kind));
  const attributes = cells === "child" ? [CHILD_AXIS_MARK, ...own] : own;
  const variable = draft.addVariable({ name, type, dimensions: [dimension], attributes });
  draft.addRows(variable, values);
  if (kind) encodeCellEdges(draft, variable, kind, edgesOf(axis, range).map(toStored));
}
