import { syntaxError } from "../../diagnostics/errors.js";
import { collect, type CollectRequest } from "../../evaluate/datasets/collect.js";
import { parseAssignment } from "../../language/parse.js";
import type { Command } from "../command.js";
import { memberNames } from "../data/member-list.js";
import { tableDescriptionOf } from "../tables/open.js";
import { TABLE_QUALIFIERS } from "../tables/options.js";
import { ontoOf } from "./onto.js";

const { VARIABLES, SKIP, TYPE, DELIMITERS, DECIMAL, DATES, HEADER, RAGGED } = TABLE_QUALIFIERS;

const COLLECT: Command = {
  name: "COLLECT",
  usage: 'name = "pattern", file, ...',
  summary: "Makes one data set of many profiles, time series or depth-time grids, numbered along X",
  example: [
    "USE levitus_climatology",
    "SAVE/FILE=cast_1.nc/X=140W/Y=10N/Z=0:300 temp",
    "SAVE/FILE=cast_2.nc/X=140W/Y=20N/Z=0:1000 temp",
    "DEFINE AXIS/Z=0:500:100/DEPTH/UNITS=m zall",
    'COLLECT/ONTO=zall casts = "cast_*.nc"',
    "LIST temp",
  ].join("; "),
  qualifiers: {
    ONTO: "UNION (the default), INDEX, or an axis to interpolate to, as in zall, zall@AVE or (zall,tall)",
    BY: "The column of a table that holds the depths or times, if its name does not show it",
    TITLE: "A title for the data set",
    FORMAT: "How to read text files, as for FILE",
    ...{ VARIABLES, SKIP, TYPE, DELIMITERS, DECIMAL, DATES, HEADER, RAGGED },
  },
  async run(call, workspace) {
    const assignment = parseAssignment(call.argument);
    if (!assignment?.value) throw syntaxError("COLLECT takes name = files", 'For example: COLLECT casts = "cast_*.nc"');
    const request: CollectRequest = {
      name: assignment.name,
      ...ontoOf(call, workspace),
      memberNames: await memberNames(assignment.value, workspace),
      column: call.value("BY"),
      table: tableDescriptionOf(call, workspace),
      title: call.text("TITLE"),
    };
    await collect(request, workspace);
  },
};

export const COLLECT_COMMANDS: readonly Command[] = [COLLECT];
