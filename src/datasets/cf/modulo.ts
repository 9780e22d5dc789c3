// Which axes repeat, and after what length: the attribute `modulo`, read and written.
import type { Monitor } from "../../diagnostics/monitor.js";
import { type Attribute, findAttribute, textAttribute } from "../../grid/attributes.js";
import { type AxisDefinition, isLongitude, type Spacing, withoutModulo } from "../../grid/axis.js";
import { MEAN_YEAR_DAYS, SECONDS_PER_DAY } from "../../grid/calendar.js";
import { cellsPerPeriod, hasVoid, spanOf } from "../../grid/cells.js";
import { lengthOf } from "../../grid/slab.js";
import { dateAt, secondsPerUnit } from "../../grid/time.js";
import type { FixedType } from "../netcdf/stored-types.js";
import type { AxisPart } from "./axis-part.js";
import { numbersOfAttribute } from "./packing.js";
import { charAttribute } from "./strings.js";

/** The part of a cell by which rounding may make an axis longer or shorter than its period. */
const SLACK = 1e-2;

function endsOf(spacing: Spacing): [number, number] {
  if (spacing.regular) return [spacing.start, spacing.start + (spacing.size - 1) * spacing.step];
  return [spacing.coordinates[0], spacing.coordinates[spacing.size - 1]];
}

/** 360 degrees for a longitude, and a year for times that start in year 0 or 1, which marks a climatology. */
function naturalPeriod({ direction, spacing, units = "", time }: AxisDefinition): number | undefined {
  if (isLongitude({ direction, units })) return 360;
  if (!time) return undefined;
  const { year } = dateAt({ units, time }, endsOf(spacing)[0]);
  if (year !== 0 && year !== 1) return undefined;
  return (MEAN_YEAR_DAYS[time.calendar] * SECONDS_PER_DAY) / secondsPerUnit({ units, time });
}

/** The outer cells of uneven points meet halfway across the end of the period, if they would otherwise overlap. */
function fittedTo(period: number, axis: AxisDefinition, hasOwnEdges: boolean): AxisDefinition | undefined {
  const { spacing } = axis;
  const span = spanOf(axis);
  if (span - period <= (SLACK * span) / spacing.size) return { ...axis, modulo: period };
  const [first, last] = endsOf(spacing);
  if (spacing.regular || hasOwnEdges || last - first >= period) return undefined;
  const edges = spacing.edges.slice();
  edges[0] = (first + last - period) / 2;
  edges[spacing.size] = edges[0] + period;
  return { ...axis, spacing: { ...spacing, edges }, modulo: period };
}

/** Text that is no yes, no, number or blank, such as "j", counts for nothing. */
function declaredModulo(
  { name }: AxisDefinition,
  attributes: readonly Attribute[],
  monitor: Monitor,
): Attribute["value"] | undefined {
  const value = findAttribute(attributes, "modulo")?.value;
  if (typeof value !== "string" || /^\s*($|[-+.\dtyf]|no|on|off)/i.test(value)) return value;
  monitor.note(`Undecipherable value of netCDF attribute modulo on variable ${name}: "${value}"`);
  return undefined;
}

export function withModulo(
  axis: AxisDefinition,
  attributes: readonly Attribute[],
  hasOwnEdges: boolean,
  monitor: Monitor,
): AxisDefinition {
  const declared = declaredModulo(axis, attributes, monitor);
  if (typeof declared === "string" && /^\s*(f|no|off)/i.test(declared)) return withoutModulo(axis);
  const [length] = numbersOfAttribute(attributes, "modulo");
  if (length > 0 && length < Infinity) {
    const fitted = fittedTo(length, axis, hasOwnEdges);
    if (!fitted) monitor.note(`Ignored modulo length less than axis length: ${axis.name}`);
    return fitted ?? axis;
  }
  const period = declared !== undefined || axis.spacing.size > 1 ? naturalPeriod(axis) : undefined;
  const natural = period === undefined ? undefined : fittedTo(period, axis, hasOwnEdges);
  return natural ?? (declared === undefined ? axis : { ...axis, modulo: spanOf(axis) });
}

/** A blank means that the reader can work the length out: a full circle, a climatology's year, or the axis's span. */
export function encodeModulo(
  { axis, range }: AxisPart,
  own: readonly Attribute[],
  type: FixedType,
): Attribute | undefined {
  if (axis.modulo === undefined || lengthOf(range) > cellsPerPeriod(axis)) return undefined;
  const isClimatology = axis.time !== undefined && axis.time.origin.year <= 1;
  const isImplied = isLongitude(axis) || isClimatology || (lengthOf(range) === axis.size && !hasVoid(axis));
  if (isImplied && textAttribute(own, "modulo") !== undefined) return charAttribute("modulo", " ");
  const isSingle = type === "float" && Math.fround(axis.modulo) === axis.modulo;
  return { name: "modulo", type: isSingle ? "float" : "double", value: [axis.modulo] };
}
