import { invalidCommand } from "../../diagnostics/errors.js";
import { closeAllDatasets, closeDataset } from "../../evaluate/datasets/install.js";
import type { Command } from "../command.js";
import { cancelMasks, UNMASKING_QUALIFIERS } from "../features/settings.js";

export const CANCEL_DATA: Command = {
  name: "CANCEL DATA",
  usage: "name or number, ...",
  summary: "Closes data sets",
  example: "USE coads_climatology; CANCEL DATA 1",
  qualifiers: { ALL: "Close all of them", NOERROR: "Pass over one that is not open", ...UNMASKING_QUALIFIERS },
  run(call, workspace) {
    const { datasets } = workspace;
    if (call.qualifierNames.some((name) => name in UNMASKING_QUALIFIERS)) return cancelMasks(call, workspace);
    if (call.has("ALL")) return closeAllDatasets(workspace);
    if (call.words.length === 0) throw invalidCommand("CANCEL DATA needs a name, a number or /ALL");
    const named = call.words.map((name) => (call.has("NOERROR") ? datasets.find(name) : datasets.require(name)));
    for (const dataset of named) if (dataset) closeDataset(dataset, workspace);
  },
};
