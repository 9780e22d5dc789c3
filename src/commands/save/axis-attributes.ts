// The attributes of a coordinate variable, in Ferret's order.
import type { Coordinate } from "../../datasets/dataset.js";
import type { FixedType } from "../../datasets/netcdf/stored-types.js";
import { type Attribute, findAttribute, textAttribute } from "../../grid/attributes.js";
import { type Axis, isDepth, isLatitude, isLongitude, type TimeEncoding } from "../../grid/axis.js";
import { calendarNamed, MONTH_NAMES } from "../../grid/calendar.js";
import { cellsPerPeriod, hasVoid } from "../../grid/cells.js";
import { type Dimension, T, WORLD_LETTERS, Z } from "../../grid/dimensions.js";
import { lengthOf, type Range } from "../../grid/slab.js";
import { unitNamed } from "../../grid/units.js";
import { text } from "./job.js";

/** A run of an axis as it goes into a file. */
export interface AxisPart {
  readonly axis: Axis;
  readonly direction: Dimension;
  readonly range: Range;
  /** The coordinate variable that it was read from, if any. */
  readonly source?: Coordinate;
  readonly isRecord: boolean;
  /** SET MODE DATE:ISO is on. */
  readonly isoDates: boolean;
}

/** The void cell that fills out a short modulo axis is wider than the others: 0E to 6E has one at 177W. */
export function isEven({ axis, range }: AxisPart): boolean {
  const turnOf = (index: number): number => Math.floor(index / cellsPerPeriod(axis));
  return axis.spacing.regular && !(hasVoid(axis) && turnOf(range.hi) > turnOf(range.lo - 1));
}

/** What describes the coordinates as they were once stored, and would be false of the new ones. */
const STALE = ["scale_factor", "add_offset", "_fillvalue", "missing_value", "child_axis", "bounds", "edges"];

function digits(value: number, width = 2): string {
  return (value < 0 ? "-" : "") + String(Math.abs(value)).padStart(width, "0");
}

/** The time of day has as many parts as the user gave it. */
function clockOf({ origin, originText }: TimeEncoding): string {
  const written = /[\s:](\d+(?::[\d.]+){0,2})\s*$/.exec(originText)?.[1].split(":").length ?? 0;
  const parts = [origin.hour, origin.minute, origin.second];
  const length = Math.max(written, parts.findLastIndex((part) => part !== 0) + 1);
  const shown = parts.slice(0, length).map((part) => (part < 10 ? `0${part}` : `${part}`));
  return length === 0 ? "" : ` ${shown.join(":")}`;
}

function isoOrigin(time: TimeEncoding): string {
  const { year, month, day } = time.origin;
  return `${digits(year, 4)}-${digits(month)}-${digits(day)}${clockOf(time)}`;
}

/** As in "days since 1990-01-01". */
export function unitsSince(units: string, time: TimeEncoding): string {
  return `${units.toLowerCase()} since ${isoOrigin(time)}`;
}

function unitsText(axis: Axis): string {
  if (axis.time) return unitsSince(axis.units, axis.time);
  if (isLongitude(axis)) return "degrees_east";
  if (isLatitude(axis)) return "degrees_north";
  // Ferret writes units in lower case. "hPa" and "K" are left alone, as other programs know no "hpa" or "k".
  const isCapitals = axis.units === axis.units.toUpperCase() && axis.units.length > 1;
  return isCapitals || axis.units === "M" ? axis.units.toLowerCase() : axis.units;
}

function originText(time: TimeEncoding, dayWidth: number, iso: boolean): string {
  if (iso) return isoOrigin(time);
  const { year, month, day } = time.origin;
  return `${digits(day, dayWidth)}-${MONTH_NAMES[month - 1]}-${digits(year, 4)}${clockOf(time)}`;
}

function standardName({ axis, direction }: AxisPart): string | undefined {
  if (isLongitude(axis)) return "longitude";
  if (isLatitude(axis)) return "latitude";
  if (isDepth(axis)) return "depth";
  if (direction === Z && unitNamed(axis.units)?.quantity === "length") return "altitude";
  return direction === T && axis.time ? "time" : undefined;
}

/** A blank means that the reader can work the length out: a full circle, a climatology's year, or the axis's span. */
function moduloAttribute({ axis, range }: AxisPart, own: readonly Attribute[], type: FixedType): Attribute | undefined {
  if (axis.modulo === undefined || lengthOf(range) > cellsPerPeriod(axis)) return undefined;
  const isClimatology = axis.time !== undefined && axis.time.origin.year <= 1;
  const isImplied = isLongitude(axis) || isClimatology || (lengthOf(range) === axis.size && !hasVoid(axis));
  if (isImplied && textAttribute(own, "modulo") !== undefined) return text("modulo", " ");
  const isSingle = type === "float" && Math.fround(axis.modulo) === axis.modulo;
  return { name: "modulo", type: isSingle ? "float" : "double", value: [axis.modulo] };
}

function calendarText({ axis, source }: AxisPart, own: readonly Attribute[]): string | undefined {
  const [calendar, written] = [axis.time?.calendar, textAttribute(own, "calendar")];
  if (written !== undefined && source && (calendarNamed(written) ?? calendar) === (calendar ?? calendarNamed(written)))
    return written;
  return written !== undefined || axis.trueMonths || axis.definedByDates || calendar !== "GREGORIAN"
    ? calendar
    : undefined;
}

/** The attributes that the axis itself determines, by name. Those that do not apply to it are there, and undefined. */
function derivedAttributes(
  part: AxisPart,
  own: readonly Attribute[],
  type: FixedType,
  isDated: boolean,
): Map<string, Attribute | undefined> {
  const { axis, direction, source, isRecord } = part;
  const hasOrigin = !source || findAttribute(own, "time_origin") !== undefined;
  const isUp = textAttribute(own, "positive")?.toLowerCase() === "up";
  const texts = {
    units: unitsText(axis) || undefined,
    point_spacing: isRecord ? undefined : isEven(part) ? "even" : "uneven",
    axis: WORLD_LETTERS[direction],
    positive: isDepth(axis) ? "down" : isUp ? "up" : undefined,
    time_origin: axis.time && hasOrigin ? originText(axis.time, isDated ? 1 : 2, part.isoDates) : undefined,
    calendar: calendarText(part, own),
    standard_name: standardName(part),
  };
  const entries = Object.entries(texts).map(([name, value]) => [name, value ? text(name, value) : undefined] as const);
  return new Map([...entries, ["modulo", moduloAttribute(part, own, type)]]);
}

function orderOf({ axis, source }: AxisPart, own: readonly Attribute[], isDated: boolean): string[] {
  const ownNames = own.filter(({ name, output }) => name !== "standard_name" || output).map(({ name }) => name);
  const dates = isDated ? ["calendar", "time_origin"] : ["time_origin", "calendar"];
  if (source) return [...ownNames, "units", "modulo", "point_spacing", "axis", "positive", ...dates, "standard_name"];
  const cells = axis.spacing.regular ? [] : ["bounds"];
  return ["units", "point_spacing", "axis", ...cells, "modulo", "positive", ...dates, ...ownNames, "standard_name"];
}

/** `cells` is the attribute that names the axis's bounds or edges, if it has any. */
export function axisAttributes(part: AxisPart, type: FixedType, cells: Attribute | undefined): Attribute[] {
  const own = part.source?.attributes ?? part.axis.attributes ?? [];
  const isDated = !part.source && Boolean(part.axis.trueMonths || part.axis.definedByDates);
  const derived = derivedAttributes(part, own, type, isDated);
  if (cells) derived.set(cells.name, cells);

  const names = [...orderOf(part, own, isDated), "bounds", "edges"];
  return [...new Set(names.map((name) => (derived.has(name.toLowerCase()) ? name.toLowerCase() : name)))].flatMap(
    (name) => {
      const given = findAttribute(own, name);
      if (name === cells?.name) return [cells];
      if (given?.output === false || STALE.includes(name.toLowerCase())) return [];
      if (name === "standard_name" && given?.output) return [given];
      if (derived.has(name)) return derived.get(name) ?? [];
      return given && (given.output ?? name === "long_name") ? [given] : [];
    },
  );
}
