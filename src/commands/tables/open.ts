// How the qualifiers of FILE, COLUMNS and USE describe a file that is not NetCDF.
import type { Origin } from "../../datasets/origin.js";
import { tableReaderFor } from "../../datasets/tables.js";
import { sizeOfGrid } from "../../datasets/text/placement.js";
import { invalidCommand } from "../../diagnostics/errors.js";
import { axesOfName } from "../../evaluate/expression-grid.js";
import type { Grid } from "../../grid/axis.js";
import type { Invocation } from "../invocation.js";
import type { Workspace } from "../workspace.js";
import { readOptionsOf, TABLE_QUALIFIERS } from "./options.js";

export { TABLE_QUALIFIERS };

function gridOf(call: Invocation, workspace: Workspace): Grid | undefined {
  const name = call.value("GRID");
  if (name === undefined) return undefined;
  const grid = workspace.grids.grid(name) ?? { name: "", axes: axesOfName(name, workspace) };
  if (sizeOfGrid(grid) > Number.MAX_SAFE_INTEGER) throw invalidCommand(`/GRID=${name} has too many points for a file`);
  return grid;
}

export function tableOrigin(path: string, call: Invocation, workspace: Workspace): Origin {
  const { monitor } = workspace;
  const format = call.value("FORMAT")?.trim() ?? (call.has("EZ") ? "FREE" : "CDF");
  const reader = tableReaderFor(path, format);
  const idle = call.qualifierNames.filter(
    (name) => name in TABLE_QUALIFIERS && name !== "TITLE" && !reader.takes.includes(name),
  );
  for (const name of idle) monitor.note(`/${name} has no effect on ${reader.description}`);

  const grid = gridOf(call, workspace);
  const given = readOptionsOf(call);
  // Other files have the variables in turn, which is what V in first place says.
  if (!reader.ordersVariables && !idle.includes("ORDER") && given.order?.includes("V", 1))
    throw invalidCommand("variable permutations only allowed for STREAM format", "Leave V out of /ORDER.");
  const options = {
    ...given,
    order: idle.includes("ORDER") ? undefined : given.order,
    mostRows: grid && sizeOfGrid(grid),
  };
  return { kind: "table", location: path, format, grid, options };
}
