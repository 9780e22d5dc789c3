// Which way an axis points. Decoding weighs a dimension's name and attributes in Ferret's order. Encoding writes the
// attributes by which CF says it.
import { type Attribute, textAttribute } from "../../grid/attributes.js";
import { type Axis, isDepth, isLatitude, isLongitude } from "../../grid/axis.js";
import { type Dimension, dimensionOfLetter, E, F, T, X, Y, Z } from "../../grid/dimensions.js";
import { bearingOf, unitNamed } from "../../grid/units.js";
import type { AxisPart } from "./axis-part.js";
import { splitTimeUnits, unitsSince } from "./time-units.js";

export interface Orientation {
  readonly direction?: Dimension;
  readonly positiveDown?: boolean;
  /** The units of an axis that is not in degrees, but is otherwise shown to be a longitude or a latitude. */
  readonly impliedUnits?: string;
}

const LONGITUDE: Orientation = { direction: X, impliedUnits: "degrees_east" };
const LATITUDE: Orientation = { direction: Y, impliedUnits: "degrees_north" };
const DOWN: Orientation = { direction: Z, positiveDown: true };

const BY_NAME: readonly (readonly [RegExp, Orientation])[] = [
  [/^lon/i, LONGITUDE],
  [/^lat/i, LATITUDE],
  [/^dep/i, DOWN],
  [/^(height|elev|level|layer)/i, { direction: Z }],
  [/^(time|date)/i, { direction: T }],
];

function declaredDirection(text: (name: string) => string): Dimension | undefined {
  const letter = dimensionOfLetter(text("axis") || text("cartesian_axis"));
  if (letter?.by === "world") return letter.dimension;
  if (text("_CoordinateAxisType") === "ensemble" || text("standard_name") === "realization") return E;
  if (text("_CoordinateAxisType") === "runtime" || text("standard_name") === "forecast_reference_time") return F;
  return undefined;
}

export function orientationOf(name: string, attributes: readonly Attribute[]): Orientation {
  const text = (attribute: string): string => textAttribute(attributes, attribute)?.trim().toLowerCase() ?? "";
  const units = text("units");
  const quantity = unitNamed(units)?.quantity;
  const declared = declaredDirection(text);

  if (splitTimeUnits(units)) return { direction: declared === F ? F : T };
  const bearing = bearingOf(units);
  if (bearing) return { direction: ["east", "west", "longitude"].includes(bearing) ? X : Y };
  // GFDL's models mark their longitudes and latitudes so.
  if (text("cartesian_axis") !== "" && quantity === undefined && (declared === X || declared === Y))
    return declared === X ? LONGITUDE : LATITUDE;
  if (declared !== undefined)
    return { direction: declared, positiveDown: declared === Z && text("positive") === "down" };
  if (text("positive") !== "") return { direction: Z, positiveDown: text("positive") === "down" };
  if (/^(mb|mbar|millibars?|db|dbar|decibars?|levels?|layers?)$/.test(units)) return DOWN;
  if (quantity === "time") return { direction: T };
  if (quantity === "angle") return { direction: /^(lat|y)/i.test(name) ? Y : X };
  if (text("long_name").startsWith("depth") || text("standard_name") === "depth") return DOWN;
  if (/^(height|elev|level|layer)/.test(text("long_name"))) return { direction: Z };
  if (/^[xyzt]$/i.test(name)) return { direction: dimensionOfLetter(name)?.dimension };
  return (quantity === undefined && BY_NAME.find(([pattern]) => pattern.test(name))?.[1]) || {};
}

/** CF's units for a longitude or a latitude. Nothing for any other axis. */
export function degreeUnitsOf(axis: Axis): string | undefined {
  if (isLongitude(axis)) return "degrees_east";
  return isLatitude(axis) ? "degrees_north" : undefined;
}

/** Ferret writes "METERS" as "meters". "hPa" and "K" are left alone, as other programs know no "hpa" or "k". */
export function encodeUnits(axis: Axis): string {
  const { units, time } = axis;
  if (time) return unitsSince(units, time);
  const isCapitals = units === units.toUpperCase() && (units.length > 1 || units === "M");
  return degreeUnitsOf(axis) ?? (isCapitals ? units.toLowerCase() : units);
}

/** "up" is written only where the axis's `own` attributes said so. */
export function encodePositive(axis: Axis, own: readonly Attribute[]): string | undefined {
  if (isDepth(axis)) return "down";
  return textAttribute(own, "positive")?.toLowerCase() === "up" ? "up" : undefined;
}

export function encodeStandardName({ axis, direction }: AxisPart): string | undefined {
  if (isLongitude(axis)) return "longitude";
  if (isLatitude(axis)) return "latitude";
  if (isDepth(axis)) return "depth";
  if (direction === Z && unitNamed(axis.units)?.quantity === "length") return "altitude";
  return direction === T && axis.time ? "time" : undefined;
}
