// Which axes repeat, and after what length: the attribute `modulo`, read and written.
import type { Monitor } from "../../diagnostics/monitor.js";
import { type Attribute, findAttribute, textAttribute } from "../../grid/attributes.js";
import { fittedTo, withNaturalPeriod } from "../../grid/axes/period.js";
import { type AxisDefinition, isLongitude, withoutModulo } from "../../grid/axis.js";
import { cellsPerPeriod, hasVoid, spanOf } from "../../grid/cells.js";
import { lengthOf } from "../../grid/slab.js";
import type { FixedType } from "../netcdf/stored-types.js";
import type { AxisPart } from "./axis-part.js";
import { numbersOfAttribute } from "./packing.js";
import { charAttribute } from "./strings.js";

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
  const mayRepeat = declared !== undefined || axis.spacing.size > 1;
  const natural = mayRepeat ? withNaturalPeriod(axis, hasOwnEdges) : undefined;
  return natural ?? (declared === undefined ? axis : { ...axis, modulo: spanOf(axis) });
}

/** A blank means that the reader can work the length out: a full circle, a climatology's year, or the axis's span. */
export function encodeModulo(
  { axis, range }: AxisPart,
  own: readonly Attribute[],
  type: FixedType,
): Attribute | undefined {
  // An axis that repeats columns at its seam has more cells than a period.
  if (axis.modulo === undefined || lengthOf(range) > Math.max(axis.size, cellsPerPeriod(axis))) return undefined;
  const isClimatology = axis.time !== undefined && axis.time.origin.year <= 1;
  const isImplied = isLongitude(axis) || isClimatology || (lengthOf(range) === axis.size && !hasVoid(axis));
  if (isImplied && textAttribute(own, "modulo") !== undefined) return charAttribute("modulo", " ");
  const isSingle = type === "float" && Math.fround(axis.modulo) === axis.modulo;
  return { name: "modulo", type: isSingle ? "float" : "double", value: [axis.modulo] };
}
