// How the qualifiers of FILE, COLUMNS and USE describe a file that is not NetCDF.
import type { TableDescription } from "../../datasets/tables.js";
import { sizeOfGrid } from "../../datasets/text/placement.js";
import { invalidCommand } from "../../diagnostics/errors.js";
import { axesOfName } from "../../evaluate/expression-grid.js";
import type { Grid } from "../../grid/axis.js";
import type { Invocation } from "../invocation.js";
import type { Workspace } from "../workspace.js";
import { readOptionsOf, TABLE_QUALIFIERS } from "./options.js";

function gridOf(call: Invocation, workspace: Workspace): Grid | undefined {
  const name = call.value("GRID");
  if (name === undefined) return undefined;
  const grid = workspace.grids.grid(name) ?? { name: "", axes: axesOfName(name, workspace) };
  if (sizeOfGrid(grid) > Number.MAX_SAFE_INTEGER) throw invalidCommand(`/GRID=${name} has too many points for a file`);
  return grid;
}

export function tableDescriptionOf(call: Invocation, workspace: Workspace): TableDescription {
  return {
    format: call.value("FORMAT")?.trim() ?? (call.has("EZ") ? "FREE" : "CDF"),
    grid: gridOf(call, workspace),
    options: readOptionsOf(call),
    qualifiers: call.qualifierNames.filter((name) => name in TABLE_QUALIFIERS && name !== "TITLE"),
  };
}
