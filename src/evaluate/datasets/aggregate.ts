// DEFINE DATA/AGGREGATE: opens the members and joins them. If that fails, the session is left as it was.
import { ABSENT_MARK, absentMember } from "../../datasets/aggregate/absent-member.js";
import { union } from "../../datasets/aggregate/ensemble.js";
import { forecastAggregation } from "../../datasets/aggregate/forecast.js";
import type { Note } from "../../datasets/aggregate/joining.js";
import type { TimeSeriesRequest } from "../../datasets/aggregate/time-series.js";
import type { Aggregation, Dataset } from "../../datasets/dataset.js";
import { findDataFile, requireDataFile } from "../../datasets/find-file.js";
import { griddedOrigin, type Origin } from "../../datasets/origin.js";
import { fileNameOf, membersOf } from "../../datasets/store.js";
import { invalidCommand } from "../../diagnostics/errors.js";
import { ensembleWithDefinitions } from "../defined-members.js";
import type { Scope } from "../scope.js";
import { closeDataset, type DatasetScope, install, openerOf } from "./install.js";

export interface AggregationRequest extends Omit<TimeSeriesRequest, "locations"> {
  readonly direction: Aggregation["direction"];
  /** Names of files, names or numbers of open data sets, and the mark of an absent member. */
  readonly memberNames: readonly string[];
  readonly title: string | undefined;
  /** Hides even the members that were open already. The others are always hidden. */
  readonly hidesMembers: boolean;
}

function isNumber(name: string): boolean {
  return /^\d+$/.test(name);
}

function seriesOrigin(request: AggregationRequest, { datasets, paths }: DatasetScope): Origin {
  const { name, memberNames, target, overlap, quiet } = request;
  const locations = memberNames.map((member) => {
    const open = isNumber(member) ? datasets.find(member) : undefined;
    return open?.location ?? requireDataFile(member, paths);
  });
  return { kind: "time series", name, locations, target, overlap, quiet };
}

/** Opens a member, unless it is open. */
async function memberNamed(name: string, scope: DatasetScope): Promise<Dataset> {
  const { datasets, paths } = scope;
  const location = isNumber(name) ? undefined : findDataFile(name, paths);
  const open = location === undefined ? datasets.find(name) : datasets.atLocation(location);
  if (open) return open;
  const origin = griddedOrigin(location ?? requireDataFile(name, paths), {}, scope);
  return install(await openerOf(origin, scope), undefined, scope);
}

async function openMembers(names: readonly string[], scope: DatasetScope): Promise<Dataset[]> {
  const members: Dataset[] = [];
  for (const name of names) {
    scope.monitor.progress("Opening members", members.length / names.length);
    if (name === ABSENT_MARK && members.length === 0) throw invalidCommand("1st aggregate member may not be missing");
    members.push(name === ABSENT_MARK ? absentMember(members[0]) : await memberNamed(name, scope));
  }
  return members;
}

/** Gets the members ready, and gives the function that joins them. */
async function joinerOf(request: AggregationRequest, scope: Scope): Promise<() => Dataset> {
  const { name, direction, memberNames, quiet } = request;
  if (direction === "T") return openerOf(seriesOrigin(request, scope), scope);
  const members = await openMembers(memberNames, scope);
  if (members.some(({ location }) => location === name)) throw invalidCommand(`${name} cannot be a member of itself`);
  const note: Note = (text) => (quiet ? undefined : scope.monitor.note(text));
  if (direction === "U") return () => union(name, members, note);
  if (direction === "E") return () => ensembleWithDefinitions(name, members, note, scope);
  return () => forecastAggregation(name, members, scope.grids, note);
}

/** It replaces an aggregation of the same name. Letter case counts: `runs` and `Runs` are two. */
export async function defineAggregation(request: AggregationRequest, scope: Scope): Promise<void> {
  const { datasets } = scope;
  const previous = datasets.all.find((dataset) => fileNameOf(dataset) === request.name);
  if (previous && previous.format !== "aggregate")
    throw invalidCommand(`given aggregation dataset name already in use: ${request.name}`);

  const [before, current] = [new Set(datasets.all), datasets.current];
  try {
    const dataset = install(await joinerOf(request, scope), previous, scope);
    dataset.title = request.title ?? dataset.title;
    for (const member of membersOf(dataset)) if (request.hidesMembers || !before.has(member)) member.hidden = true;
  } catch (error) {
    for (const opened of datasets.all) if (!before.has(opened)) closeDataset(opened, scope);
    datasets.current = current;
    throw error;
  }
}
