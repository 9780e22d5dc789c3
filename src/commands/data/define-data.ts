import { basename } from "node:path";
import { ABSENT_MARK, absentMember } from "../../datasets/aggregate/absent-member.js";
import { union } from "../../datasets/aggregate/ensemble.js";
import { forecastCollection } from "../../datasets/aggregate/forecast.js";
import type { Note } from "../../datasets/aggregate/joining.js";
import type { Matching, TimeSeriesRequest } from "../../datasets/aggregate/time-series.js";
import type { Aggregation, Dataset } from "../../datasets/dataset.js";
import type { Origin } from "../../datasets/origin.js";
import { FerretError, invalidCommand, notSupported, syntaxError } from "../../diagnostics/errors.js";
import { ensembleWithDefinitions } from "../../evaluate/defined-members.js";
import { T } from "../../grid/dimensions.js";
import { parseAssignment } from "../../language/parse.js";
import { plainText } from "../../language/quotes.js";
import type { Command } from "../command.js";
import type { Invocation } from "../invocation.js";
import type { Workspace } from "../workspace.js";
import { closeDataset } from "./cancel-data.js";
import { findDataFile, missingFile } from "./find-file.js";
import { memberNames } from "./member-list.js";
import { griddedOrigin, install, openerOf } from "./open-data.js";

const DIRECTIONS: readonly Aggregation["direction"][] = ["T", "E", "F", "U"];
const MATCHINGS: readonly Matching[] = ["XACT", "BIN", "ASN"];

interface AggregationRequest {
  readonly name: string;
  readonly memberNames: readonly string[];
  readonly note: Note;
}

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

function targetOf(call: Invocation, { grids }: Workspace): TimeSeriesRequest["target"] {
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

function pathOf(name: string, { paths }: Workspace): string {
  const path = findDataFile(name, paths);
  if (path === undefined) throw missingFile(name, [name], paths);
  return path;
}

function seriesOrigin({ name, memberNames }: AggregationRequest, call: Invocation, workspace: Workspace): Origin {
  const { datasets } = workspace;
  const paths = memberNames.map(
    (member) => (/^\d+$/.test(member) && datasets.find(member)?.location) || pathOf(member, workspace),
  );
  const overlap = call.has("TOVERLAP") ? (call.raw("TOVERLAP") ? (call.number("TOVERLAP") as number) : Infinity) : 0;
  return {
    kind: "time series",
    name,
    locations: paths,
    target: targetOf(call, workspace),
    overlap,
    quiet: call.has("QUIET"),
  };
}

/** Opens the members that are not open yet. */
async function openMembers(names: readonly string[], workspace: Workspace): Promise<Dataset[]> {
  const { datasets, paths, monitor } = workspace;
  const members: Dataset[] = [];
  for (const name of names) {
    monitor.progress("Opening members", members.length / names.length);
    if (name === ABSENT_MARK) {
      if (members.length === 0) throw invalidCommand("1st aggregate member may not be missing");
      members.push(absentMember(members[0]));
      continue;
    }
    const path = /^\d+$/.test(name) ? undefined : findDataFile(name, paths);
    const open = path === undefined ? datasets.find(name) : datasets.atLocation(path);
    members.push(
      open ??
        install(await openerOf(griddedOrigin(pathOf(name, workspace), {}, workspace), workspace), undefined, workspace),
    );
  }
  return members;
}

async function stackOpener(
  request: AggregationRequest,
  direction: "E" | "F" | "U",
  workspace: Workspace,
): Promise<() => Dataset> {
  const { name, memberNames, note } = request;
  const members = await openMembers(memberNames, workspace);
  if (members.some(({ location: path }) => path === name)) throw invalidCommand(`${name} cannot be a member of itself`);
  if (direction === "U") return () => union(name, members, note);
  if (direction === "E") return () => ensembleWithDefinitions(name, members, note, workspace);
  return () => forecastCollection(name, members, workspace.grids, note);
}

async function requestOf(call: Invocation, direction: string, workspace: Workspace): Promise<AggregationRequest> {
  const { control, monitor } = workspace;
  const assignment = parseAssignment(call.argument);
  // An aggregation with no name takes that of the script that defines it.
  const name = assignment ? plainText(assignment.name) : basename(control.currentScript ?? `My_${direction}_agg`);
  if (/^\d+$/.test(name)) throw syntaxError(`illegal name: ${name}`, "It would be taken for a data set's number.");
  const note: Note = (text) => (call.has("QUIET") ? undefined : monitor.note(text));
  return { name, memberNames: await memberNames(assignment?.value ?? call.argument, workspace), note };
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
    const { datasets } = workspace;
    const direction = directionOf(call);
    const request = await requestOf(call, direction, workspace);
    const previous = datasets.all.find(({ location: path }) => basename(path) === request.name);
    if (previous && previous.format !== "aggregate")
      throw invalidCommand(`given aggregation dataset name already in use: ${request.name}`);

    const [before, current] = [new Set(datasets.all), datasets.current];
    try {
      const open = await (direction === "T"
        ? openerOf(seriesOrigin(request, call, workspace), workspace)
        : stackOpener(request, direction, workspace));
      const dataset = install(open, previous, workspace);
      dataset.title = call.text("TITLE") ?? dataset.title;
      for (const member of dataset.aggregation?.members ?? [])
        if (member.dataset && (call.has("HIDE") || !before.has(member.dataset))) member.dataset.hidden = true;
    } catch (error) {
      for (const opened of datasets.all) if (!before.has(opened)) closeDataset(opened, workspace);
      datasets.current = current;
      throw error;
    }
  },
};
