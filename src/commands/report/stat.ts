import { showReport } from "../../report/report.js";
import { statReport } from "../../report/stat.js";
import type { Command } from "../command.js";
import { CONTEXT_QUALIFIERS, PLACE_QUALIFIERS, plansOf } from "../context.js";
import { precisionOf } from "./list-options.js";

export const STAT: Command = {
  name: "STAT",
  usage: "expression, ...",
  summary: "Prints the count, extremes, mean and standard deviation, and keeps them in STAT_MIN and other symbols",
  example: "USE coads_climatology; STAT/L=1 sst",
  qualifiers: {
    ...CONTEXT_QUALIFIERS,
    BRIEF: "Leave out the heading and the standard deviation",
    PRECISION: "Significant digits (5, or more if the values lie close together)",
    ...PLACE_QUALIFIERS,
  },
  run(call, workspace) {
    const digits = precisionOf(call);
    const options = { brief: call.has("BRIEF"), precision: digits === undefined ? undefined : Math.max(1, digits) };
    for (const plan of plansOf(call, workspace)) {
      const report = statReport(plan, options, workspace);
      showReport(report, workspace.printer);
      for (const [name, value] of report.symbols) workspace.symbols.set(name, value);
    }
  },
};
