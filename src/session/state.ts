// A session's state: all that its commands have set, as plain data that `structuredClone` can copy to another thread.
//
// It is the ordinary fields of the stores below. Whatever cannot be copied, such as an open file or a function, is in a
// store's #private fields, which a copy does not see, and each session makes its own. The result cache and the
// redirection of output are not state: a copy starts with neither.
import type { Workspace } from "../commands/workspace.js";
import { prepareOrigin } from "../datasets/origin.js";
import { underlying } from "../datasets/reading.js";
import { restorePageSymbols } from "../plot/window/symbols.js";

const STORES = [
  "grids",
  "datasets",
  "definitions",
  "regions",
  "random",
  "symbols",
  "aliases",
  "modes",
  "listSettings",
  "lastExpression",
  "plots",
] as const satisfies readonly (keyof Workspace)[];

/** The fields of each store. They refer to one another, so the whole must be copied at once. */
export type SessionState = Readonly<Record<(typeof STORES)[number], object>>;

/** It shares its parts with the session, and so is for copying before the next command runs. */
export function stateOf(workspace: Workspace): SessionState {
  return Object.fromEntries(STORES.map((name) => [name, { ...workspace[name] }])) as SessionState;
}

/** Makes a copy of some session's state that of a new workspace. */
export async function restoreState(workspace: Workspace, state: SessionState): Promise<void> {
  for (const name of STORES) Object.assign(workspace[name], state[name]);
  workspace.grids.restoreAbstractAxis();
  restorePageSymbols(workspace);
  const variables = workspace.datasets.all.flatMap((dataset) => dataset.variables.flatMap(underlying));
  const origins = new Set(variables.flatMap(({ storage }) => (storage.kind === "file" ? [storage.origin] : [])));
  for (const origin of origins) await prepareOrigin(origin);
}
