// The attributes that a coordinate variable is written with, in Ferret's order. Each convention's own file gives the
// values. An axis from a file keeps the order that it had there, and gains what it lacks at the end.
import { type Attribute, findAttribute } from "../../grid/attributes.js";
import { WORLD_LETTERS } from "../../grid/dimensions.js";
import type { FixedType } from "../netcdf/stored-types.js";
import { type AxisPart, isEven } from "./axis-part.js";
import { encodeModulo } from "./modulo.js";
import { encodePositive, encodeStandardName, encodeUnits } from "./orientation.js";
import { charAttribute } from "./strings.js";
import { encodeCalendar, isDefinedByDates } from "./time-coordinates.js";
import { dayFirstOrigin, isoOrigin } from "./time-units.js";

/** What describes the coordinates as they were once stored, and would be false of the new ones. */
const STALE = ["scale_factor", "add_offset", "_fillvalue", "missing_value", "child_axis", "bounds", "edges"];

/** Ferret orders and spells the dates of an axis otherwise if it was defined by dates, and not read from a file. */
function isDated({ axis, source }: AxisPart): boolean {
  return !source && isDefinedByDates(axis);
}

function timeOrigin(part: AxisPart, own: readonly Attribute[]): string | undefined {
  const { time } = part.axis;
  if (!time || (part.source && !findAttribute(own, "time_origin"))) return undefined;
  return part.isoDates ? isoOrigin(time) : dayFirstOrigin(time, isDated(part) ? 1 : 2);
}

/** The attributes that the axis itself determines, by name. Those that do not apply to it are there, and undefined. */
function derivedAttributes(
  part: AxisPart,
  own: readonly Attribute[],
  type: FixedType,
): Map<string, Attribute | undefined> {
  const spacing = isEven(part) ? "even" : "uneven";
  const texts = {
    units: encodeUnits(part.axis),
    point_spacing: part.isRecord ? undefined : spacing,
    axis: WORLD_LETTERS[part.direction],
    positive: encodePositive(part.axis, own),
    time_origin: timeOrigin(part, own),
    calendar: encodeCalendar(part, own),
    standard_name: encodeStandardName(part),
  };
  const derived = new Map([["modulo", encodeModulo(part, own, type)]]);
  for (const [name, value] of Object.entries(texts)) derived.set(name, value ? charAttribute(name, value) : undefined);
  return derived;
}

function orderOf(part: AxisPart, own: readonly Attribute[]): string[] {
  const ownNames = own.filter(({ name, output }) => name !== "standard_name" || output).map(({ name }) => name);
  const dates = isDated(part) ? ["calendar", "time_origin"] : ["time_origin", "calendar"];
  const last = ["standard_name", "bounds", "edges"];
  if (part.source) return [...ownNames, "units", "modulo", "point_spacing", "axis", "positive", ...dates, ...last];
  const cells = part.axis.spacing.regular ? [] : ["bounds"];
  return ["units", "point_spacing", "axis", ...cells, "modulo", "positive", ...dates, ...ownNames, ...last];
}

/** `cells` is the attribute that names the axis's bounds or edges, if it has any. */
export function axisAttributes(part: AxisPart, type: FixedType, cells?: Attribute): Attribute[] {
  const own = part.source?.attributes ?? part.axis.attributes ?? [];
  const derived = derivedAttributes(part, own, type);
  if (cells) derived.set(cells.name, cells);

  function written(name: string): Attribute | undefined {
    const given = findAttribute(own, name);
    if (name === cells?.name) return cells;
    if (given?.output === false || STALE.includes(name.toLowerCase())) return undefined;
    if (name === "standard_name" && given?.output) return given;
    if (derived.has(name)) return derived.get(name);
    return (given?.output ?? name === "long_name") ? given : undefined;
  }
  const names = orderOf(part, own).map((name) => (derived.has(name.toLowerCase()) ? name.toLowerCase() : name));
  return [...new Set(names)].flatMap((name) => written(name) ?? []);
}
