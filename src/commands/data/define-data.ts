import { basename } from "node:path";
import type { Matching, TimeSeriesRequest } from "../../datasets/aggregate/time-series.js";
import type { Aggregation } from "../../datasets/dataset.js";
import { FerretError, invalidCommand, notSupported, syntaxError } from "../../diagnostics/errors.js";
import { type AggregationRequest, defineAggregation } from "../../evaluate/datasets/aggregate.js";
import { T } from "../../grid/dimensions.js";
import type { GridStore } from "../../grid/store.js";
import { parseAssignment } from "../../language/parse.js";
import { plainText } from "../../language/quotes.js";
import type { Command } from "../command.js";
import type { Invocation } from "../invocation.js";
import { memberNames } from "./member-list.js";

const DIRECTIONS: readonly Aggregation["direction"][] = ["T", "E", "F", "U"];
const MATCHINGS: readonly Matching[] = ["XACT", "BIN", "ASN"];

function directionOf(call: Invocation): Aggregation["direction"] {
  const given = DIRECTIONS.filter((letter) => call.has(letter));
  if (!call.has("AGGREGATE") || given.length > 1)
    throw syntaxError("DEFINE DATA needs /AGGREGATE and one of /T, /E, /F and /U");
  const direction = given[0] ?? "E";
  if (call.has("FAXIS")) throw notSupported("/FAXIS", "The F axis is made from the times at which the members start.");
  if (direction !== "T" && (call.has("TAXIS") || call.has("TOVERLAP")))
    throw notSupported("/TAXIS and /TOVERLAP apply only to an aggregation in T");
  return direction;
}

function targetOf(call: Invocation, grids: GridStore): TimeSeriesRequest["target"] {
  const text = call.value("TAXIS");
  if (text === undefined) return undefined;
  const [name, method] = text.split("@");
  const axis = grids.axis(name);
  if (!axis) throw new FerretError(`unknown axis: ${name}`);
  if (axis.direction !== T) throw invalidCommand(`/TAXIS=${name} is not a T axis`);
  const matching = MATCHINGS.find((each) => each.startsWith(method?.slice(0, 3).toUpperCase() || "?"));
  if (method !== undefined && !matching) throw syntaxError(`/TAXIS=${text}`, "The methods are @XACT, @BIN and @ASN.");
  return { axis, matching };
}

function overlapOf(call: Invocation): number {
  if (!call.has("TOVERLAP")) return 0;
  return call.raw("TOVERLAP") ? (call.number("TOVERLAP") as number) : Infinity;
}

export const DEFINE_DATA: Command = {
  name: "DEFINE DATA",
  usage: "name = member, ...",
  summary: 'Joins files or data sets as one. A member may be a pattern such as "sst_*.nc", or a list of strings',
  example: "UNION both = coads_climatology, etopo60",
  qualifiers: {
    AGGREGATE: "Always needed. TSERIES, ENSEMBLE, FMRC and UNION give it",
    T: "Join files one after another in time",
    E: "Put data sets side by side along E, as an ensemble",
    F: "Put forecast runs side by side along F",
    TITLE: "A title for the data set",
    QUIET: "No notes about variables that are left out",
    HIDE: "Keep the members out of SHOW DATA, even those that were open already",
    U: "Gather the variables of all the members",
    TAXIS: "The axis that the time steps go on, with @XACT, @BIN or @ASN to say how",
    FAXIS: "Not supported",
    TOVERLAP: "Where files overlap in time, take the later one's steps. A value is the most steps that may overlap",
  },
  async run(call, workspace) {
    const direction = directionOf(call);
    const assignment = parseAssignment(call.argument);
    // An aggregation with no name takes that of the script that defines it.
    const name = assignment
      ? plainText(assignment.name)
      : basename(workspace.control.currentScript ?? `My_${direction}_agg`);
    if (/^\d+$/.test(name)) throw syntaxError(`illegal name: ${name}`, "It would be taken for a data set's number.");
    const request: AggregationRequest = {
      name,
      direction,
      memberNames: await memberNames(assignment?.value ?? call.argument, workspace),
      title: call.text("TITLE"),
      hidesMembers: call.has("HIDE"),
      quiet: call.has("QUIET"),
      overlap: overlapOf(call),
      target: targetOf(call, workspace.grids),
    };
    await defineAggregation(request, workspace);
  },
};
