// How the qualifiers of FILE, COLUMNS and USE describe a file that is not NetCDF.
import type { TableDescription } from "../../datasets/tables.js";
import { sizeOfGrid } from "../../datasets/text/placement.js";
import { invalidCommand } from "../../diagnostics/errors.js";
import { axesOfName } from "../../evaluate/expression-grid.js";
import type { Scope } from "../../evaluate/scope.js";
import type { Grid } from "../../grid/axis.js";
import type { Invocation } from "../invocation.js";
import { readOptionsOf, TABLE_QUALIFIERS } from "./options.js";

function gridOf(call: Invocation, scope: Scope): Grid | undefined {
  const name = call.value("GRID");
  if (name === undefined) return undefined;
  const grid = scope.grids.grid(name) ?? { name: "", axes: axesOfName(name, scope) };
  if (sizeOfGrid(grid) > Number.MAX_SAFE_INTEGER) throw invalidCommand(`/GRID=${name} has too many points for a file`);
  return grid;
}

export function tableDescriptionOf(call: Invocation, scope: Scope): TableDescription {
  return {
    format: call.value("FORMAT")?.trim() ?? (call.has("EZ") ? "FREE" : "CDF"),
    grid: gridOf(call, scope),
    options: readOptionsOf(call),
    qualifiers: call.qualifierNames.filter((name) => name in TABLE_QUALIFIERS && name !== "TITLE"),
  };
}
