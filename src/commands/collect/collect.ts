import { collect } from "../../datasets/collect/collection.js";
import { type CollectedFile, readMember } from "../../datasets/collect/member.js";
import { readPreamble } from "../../datasets/collect/preamble.js";
import { openOrigin, prepareOrigin } from "../../datasets/origin.js";
import type { StoredDataset } from "../../datasets/stored.js";
import { invalidCommand, syntaxError } from "../../diagnostics/errors.js";
import type { Monitor } from "../../diagnostics/monitor.js";
import type { Attribute } from "../../grid/attributes.js";
import { GridStore } from "../../grid/store.js";
import { parseAssignment } from "../../language/parse.js";
import { findDataFile, missingFile } from "../data/find-file.js";
import { memberNames } from "../data/member-list.js";
import { griddedOrigin, install, isGridded } from "../data/open-data.js";
import type { Invocation } from "../invocation.js";
import { tableOrigin } from "../tables/open.js";
import type { Workspace } from "../workspace.js";
import { ontoOf } from "./onto.js";

const MOST_NOTES = 10;

/** Five hundred files that all call for the same remark should not bury the cell. */
function rationed(monitor: Monitor): Monitor {
  const given = new Set<string>();
  return {
    poll: () => monitor.poll(),
    progress: () => monitor.poll(),
    note(text) {
      if (given.has(text)) return;
      given.add(text);
      if (given.size <= MOST_NOTES) monitor.note(text);
      else if (given.size === MOST_NOTES + 1) monitor.note("Further notes about single files are left out");
    },
  };
}

function pathOf(name: string, { paths }: Workspace): string {
  const path = findDataFile(name, paths);
  if (path === undefined) throw missingFile(name, [name], paths);
  return path;
}

/** A member's axes and grids stay out of the session. */
async function openMember(path: string, call: Invocation, workspace: Workspace): Promise<StoredDataset> {
  const apart = { ...workspace, grids: new GridStore() };
  const origin = isGridded(path) ? griddedOrigin(path, {}, apart) : tableOrigin(path, call, apart);
  await prepareOrigin(origin);
  const dataset = openOrigin(origin, { ...apart, cache: workspace.datasets.chunkCache });
  return origin.kind === "table" ? { ...dataset, attributes: readPreamble(path) } : dataset;
}

export async function runCollect(call: Invocation, workspace: Workspace): Promise<void> {
  const { datasets, grids, monitor } = workspace;
  const assignment = parseAssignment(call.argument);
  if (!assignment?.value) throw syntaxError("COLLECT takes name = files", 'For example: COLLECT casts = "cast_*.nc"');
  const { name } = assignment;
  const previous = datasets.find(name);
  if (previous && previous.format !== "collection")
    throw invalidCommand(`a data set named ${name} is already open`, "Choose another name, or CANCEL DATA it.");
  const { axes, given, otherwise } = ontoOf(call, workspace);
  const paths = (await memberNames(assignment.value, workspace)).map((member) => pathOf(member, workspace));

  const forFiles = { ...workspace, monitor: rationed(monitor) };
  const members: CollectedFile[] = [];
  const attributes: Attribute[][] = [];
  for (const path of paths) {
    monitor.progress("Reading the files", members.length / paths.length);
    const dataset = await openMember(path, call, forFiles);
    try {
      members.push(readMember(dataset, { column: call.value("BY"), axes }, forFiles.monitor));
      attributes.push(dataset.attributes);
    } finally {
      dataset.close();
    }
  }
  const request = { name, members, attributes, given, otherwise };
  const collection = install(() => collect(request, grids, rationed(monitor)), previous, workspace);
  collection.title = call.text("TITLE") ?? collection.title;
}
