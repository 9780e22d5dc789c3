import { packingOf } from "../../datasets/cf/packing.js";
import { timeMeaning } from "../../datasets/cf/time-coordinates.js";
import type { FixedType } from "../../datasets/netcdf/stored-types.js";
import type { RawVariable } from "../../datasets/raw-file.js";
import { holds, isInteger } from "../../datasets/write/stored-values.js";
import { FerretError } from "../../diagnostics/errors.js";
import { SILENT_MONITOR } from "../../diagnostics/monitor.js";
import type { Axis } from "../../grid/axis.js";
import { coordinate } from "../../grid/cells.js";
import { coordinateConverter } from "../../grid/time.js";
import { areConvertible } from "../../grid/unit-conversion.js";

/** Turns an axis's coordinates into those that a file's variable stores. Nothing if they are of different kinds. */
export function converterTo(variable: RawVariable, axis: Axis): ((value: number) => number) | undefined {
  const { units, time } = timeMeaning(variable, 0, SILENT_MONITOR);
  if (time?.calendar !== axis.time?.calendar || !areConvertible(axis.units, units)) return undefined;
  const convert = coordinateConverter(axis, { ...axis, units, time });
  const { shift } = timeMeaning(variable, convert(coordinate(axis, axis.size)), SILENT_MONITOR);
  const { scale, offset } = packingOf(variable);
  return (value) => (convert(value) - shift - offset) / scale;
}

/** Whether rising coordinates stay distinct in a type, and exact if it is an integer. */
export function canStore(type: FixedType, values: Float64Array): boolean {
  if (type === "double") return true;
  if (isInteger(type)) return values.every((value) => Number.isInteger(value) && holds(type, value));
  return values.every((value, i) => holds(type, value) && Math.fround(value) !== Math.fround(values[i - 1]));
}

export function unstorable(axisName: string, type: FixedType): FerretError {
  return new FerretError(`coordinates of axis ${axisName} not representable in output type ${type.toUpperCase()}`, {
    details: [`SET AXIS/OUTTYPE=DOUBLE ${axisName} before the file is first written keeps them exact.`],
  });
}

/** The lower and upper bound of each cell, in turn. */
export function boundsOf(edges: Float64Array): Float64Array {
  return Float64Array.from({ length: 2 * (edges.length - 1) }, (_, n) => edges[(n + 1) >> 1]);
}
