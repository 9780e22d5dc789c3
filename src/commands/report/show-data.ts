import { datasetsReport } from "../../report/show/data-report.js";
import { type DataListingOptions, positionRemarks } from "../../report/show/data.js";
import { datasetsXml } from "../../report/show/xml.js";
import type { Command } from "../command.js";
import { refreshAllMasks } from "../features/settings.js";
import type { Invocation } from "../invocation.js";
import { deliver, OUTFILE_QUALIFIERS } from "./output.js";

function detailOf(call: Invocation): DataListingOptions["detail"] {
  if (call.has("ATTRIBUTES")) return "attributes";
  if (call.has("BRIEF")) return "brief";
  if (call.has("FULL")) return "full";
  return call.has("VARIABLES") ? "variables" : "usual";
}

export const SHOW_DATA: Command = {
  name: "SHOW DATA",
  usage: "[name or number, ...]",
  summary: "Describes the open data sets and their variables",
  example: "USE coads_climatology; SHOW DATA",
  qualifiers: {
    ALL: "All open data sets, which is so if none is named",
    BRIEF: "Only their names",
    FULL: "As /VARIABLES and /MEMBERS, and how a text file is read",
    VARIABLES: "Also each variable's units, grid, missing-value flag and limits",
    FILES: "The same as /MEMBERS",
    XML: "Write XML",
    ATTRIBUTES: "The attributes of the data set, its coordinates and its variables",
    ...OUTFILE_QUALIFIERS,
    HIDDEN: "Also the members that aggregations hide",
    MEMBERS: "The files that an aggregation joins",
  },
  run(call, workspace) {
    const { datasets } = workspace;
    refreshAllMasks(workspace);
    const shown =
      call.words.length > 0 && !call.has("ALL")
        ? call.words.map((name) => datasets.require(name))
        : datasets.all.filter(({ hidden }) => !hidden || call.has("HIDDEN"));
    const detail = detailOf(call);
    const view = { detail, members: detail === "full" || call.has("MEMBERS") || call.has("FILES") };
    const report = call.has("XML")
      ? { lines: datasetsXml(shown, detail === "variables" || detail === "full", workspace) }
      : datasetsReport(shown, view, workspace);
    deliver([report], call, workspace);
    if (!call.has("XML") && !workspace.printer.rich)
      for (const line of positionRemarks(shown, detail, workspace)) workspace.printer.inform(line);
  },
};
