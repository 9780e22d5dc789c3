import type { Dataset } from "../../datasets/dataset.js";
import { fileNameOf, membersOf } from "../../datasets/store.js";
import { invalidCommand } from "../../diagnostics/errors.js";
import type { Command } from "../command.js";
import { cancelMasks, UNMASKING_QUALIFIERS } from "../features/settings.js";
import type { Workspace } from "../workspace.js";

/** Closes a data set with its LET/D variables, the aggregations that it is a member of, and its own hidden members. */
export function closeDataset(dataset: Dataset, workspace: Workspace): void {
  const { datasets, definitions, monitor } = workspace;
  if (datasets.numberOf(dataset) === 0) return;
  for (const definition of definitions.all) if (definition.owner === dataset) definitions.remove(definition);
  datasets.remove(dataset);
  const joining = (member: Dataset): Dataset[] => datasets.all.filter((other) => membersOf(other).includes(member));
  for (const aggregate of joining(dataset)) {
    monitor.note(`Cancelling the aggregation ${fileNameOf(aggregate)}, of which ${fileNameOf(dataset)} is a member`);
    closeDataset(aggregate, workspace);
  }
  for (const member of membersOf(dataset))
    if (member.hidden && joining(member).length === 0) closeDataset(member, workspace);
}

export const CANCEL_DATA: Command = {
  name: "CANCEL DATA",
  usage: "name or number, ...",
  summary: "Closes data sets",
  example: "USE coads_climatology; CANCEL DATA 1",
  qualifiers: { ALL: "Close all of them", NOERROR: "Pass over one that is not open", ...UNMASKING_QUALIFIERS },
  run(call, workspace) {
    const { datasets } = workspace;
    if (call.qualifierNames.some((name) => name in UNMASKING_QUALIFIERS)) return cancelMasks(call, workspace);
    if (call.has("ALL")) {
      const aggregatesFirst = datasets.all.sort((a, b) => datasets.identityOf(b) - datasets.identityOf(a));
      for (const dataset of aggregatesFirst) closeDataset(dataset, workspace);
      return;
    }
    if (call.words.length === 0) throw invalidCommand("CANCEL DATA needs a name, a number or /ALL");
    const named = call.words.map((name) => (call.has("NOERROR") ? datasets.find(name) : datasets.require(name)));
    for (const dataset of named) if (dataset) closeDataset(dataset, workspace);
  },
};
