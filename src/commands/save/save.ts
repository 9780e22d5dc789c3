import { savePlans } from "../../save/save.js";
import { contextOf, plansOf } from "../context.js";
import type { Invocation } from "../invocation.js";
import type { Workspace } from "../workspace.js";
import { saveOptionsOf } from "./options.js";

export { SAVE_QUALIFIERS } from "./options.js";

/** LIST/FORMAT=CDF, for which SAVE is the alias. */
export async function save(call: Invocation, workspace: Workspace): Promise<void> {
  const options = saveOptionsOf(call, workspace.modes, workspace.listSettings);
  const context = contextOf(call, workspace);
  await savePlans(plansOf(call, workspace, context), context, options, workspace);
}
