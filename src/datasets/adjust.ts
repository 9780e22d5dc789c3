// The changes that SET VARIABLE makes to how a file's variable is read.
import { invalidCommand } from "../diagnostics/errors.js";
import type { Grid } from "../grid/axis.js";
import type { Dataset, DataVariable } from "./dataset.js";
import { adjustmentOf, withStorage } from "./reading.js";

export function adjustReading(
  variable: DataVariable,
  { flag, scale, offset }: { flag?: number; scale?: number; offset?: number },
): void {
  if (flag === undefined && scale === undefined && offset === undefined) return;
  if (variable.type === "string")
    throw invalidCommand(`${variable.name} holds strings, which have no flag, scale or offset`);
  const before = adjustmentOf(variable);
  variable.missing = flag ?? variable.missing;
  variable.adjustment = {
    flags: flag === undefined ? before.flags : [...before.flags, flag],
    scale: scale ?? before.scale,
    offset: offset ?? before.offset,
  };
}

/** Lays a text or binary file's values, in their order, on another grid. What they do not fill is missing. */
export function layOnGrid(dataset: Dataset, variable: DataVariable, grid: Grid): void {
  if (dataset.format === "netcdf")
    throw invalidCommand(
      "/GRID applies only to the variables of text and binary files",
      "RESHAPE puts any values on another grid.",
    );
  const reshaped = withStorage(variable, { kind: "reshaped", of: variable });
  dataset.variables[dataset.variables.indexOf(variable)] = { ...reshaped, grid, ranges: undefined };
}
