// Finds the variables that give a collection's longitudes, latitudes, depths and times.
import type { Monitor } from "../../diagnostics/monitor.js";
import { textAttribute } from "../../grid/attributes.js";
import { type Axis, makeAxis, regularSpacing } from "../../grid/axis.js";
import { type Dimension, dimensionOfLetter, T, WORLD_LETTERS, X, Y, Z } from "../../grid/dimensions.js";
import { bearingOf } from "../../grid/units.js";
import { timeMeaning } from "../cf/time-coordinates.js";
import { splitTimeUnits } from "../cf/time-units.js";
import { isText, productOf, type RawFile, type RawVariable } from "../raw-file.js";

export const PLACE_DIRECTIONS: readonly Dimension[] = [X, Y, Z, T];
export const COORDINATE_NAMES = ["longitude", "latitude", "depth", "time"];

export function attributeText({ attributes }: Pick<RawVariable, "attributes">, name: string): string {
  return textAttribute(attributes, name)?.trim() ?? "";
}

function directionOfUnits(variable: RawVariable): Dimension | undefined {
  const units = attributeText(variable, "units");
  if (bearingOf(units) === "east") return X;
  if (bearingOf(units) === "north") return Y;
  return splitTimeUnits(units) ? T : undefined;
}

/** Units overrule an axis attribute that contradicts them, and one on a count or an index is no longitude. */
function declaredDirection(variable: RawVariable): Dimension | undefined {
  const declared = dimensionOfLetter(attributeText(variable, "axis"))?.dimension;
  if (declared === undefined) return undefined;
  const isAngle = /^deg/i.test(attributeText(variable, "units")) || /^(lon|lat)/i.test(variable.name);
  return directionOfUnits(variable) ?? (declared > Y || isAngle ? declared : undefined);
}

function impliedDirection(variable: RawVariable): Dimension | undefined {
  const isVertical =
    attributeText(variable, "positive") !== "" ||
    /^(depth|height|altitude)$/.test(attributeText(variable, "standard_name"));
  return directionOfUnits(variable) ?? (isVertical ? Z : undefined);
}

/** A file may also give the extremes of each feature, with the same attributes as the coordinate itself. */
function withMostValues(variables: readonly RawVariable[]): RawVariable[] {
  const sizes = variables.map(({ dimensions }) => productOf(dimensions.map(({ size }) => size)));
  return variables.filter((_, n) => sizes[n] === Math.max(...sizes));
}

/** By direction. An axis attribute settles it; failing that, units do, and first those of a name in `coordinates`. */
export function findCoordinates({ variables }: RawFile, monitor: Monitor): (RawVariable | undefined)[] {
  const numeric = variables.filter((variable) => !isText(variable));
  const named = new Set(variables.flatMap((variable) => attributeText(variable, "coordinates").split(/\s+/)));
  return PLACE_DIRECTIONS.map((direction) => {
    const declared = numeric.filter((variable) => declaredDirection(variable) === direction);
    const implied = numeric.filter((variable) => impliedDirection(variable) === direction);
    const listed = implied.filter(({ name }) => named.has(name));
    const found = withMostValues([declared, listed, implied].find(({ length }) => length > 0) ?? []);
    if (found.length > 1) {
      const names = found.map(({ name }) => name);
      monitor.note(
        `Ambiguous DSG coordinate info. Multiple variables claiming to be ${WORLD_LETTERS[direction]} axis: ${names.join(", ")}. Using ${names[0]}.`,
      );
    }
    return found.at(0);
  });
}

function isUpward(variable: RawVariable): boolean {
  const positive = attributeText(variable, "positive").toLowerCase();
  return positive === "" ? /^(height|alt|elev)/i.test(variable.name) : positive === "up";
}

/** An axis with the units, the sense and the dates of a coordinate variable. */
export function scaleOf(variable: RawVariable, direction: Dimension, monitor: Monitor): Axis {
  const common = { name: variable.name, direction, spacing: regularSpacing(1, 1, 1) };
  if (direction === X || direction === Y)
    return makeAxis({ ...common, units: direction === X ? "degrees_east" : "degrees_north" });
  if (direction === Z)
    return makeAxis({ ...common, units: attributeText(variable, "units"), positiveDown: !isUpward(variable) });
  const { units, time } = timeMeaning(variable, 0, monitor);
  return makeAxis({ ...common, units, time });
}
