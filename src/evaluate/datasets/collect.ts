// COLLECT: reads one file after another, and makes a compilation of them.
import { COMPILATION_FORMAT, compilationOf, type CompilationRequest } from "../../datasets/collect/compilation.js";
import { type CollectedFile, readMember } from "../../datasets/collect/member.js";
import { readPreamble } from "../../datasets/collect/preamble.js";
import type { Dataset } from "../../datasets/dataset.js";
import { requireDataFile } from "../../datasets/find-file.js";
import { griddedOrigin, isGridded, openOrigin, prepareOrigin } from "../../datasets/origin.js";
import { openSource } from "../../datasets/sources/open.js";
import { closing } from "../../datasets/sources/source.js";
import type { StoredDataset } from "../../datasets/stored.js";
import { type TableDescription, tableOrigin } from "../../datasets/tables.js";
import { invalidCommand } from "../../diagnostics/errors.js";
import type { Monitor } from "../../diagnostics/monitor.js";
import type { Attribute } from "../../grid/attributes.js";
import type { Axis } from "../../grid/axis.js";
import { GridStore } from "../../grid/store.js";
import type { Scope } from "../scope.js";
import { type DatasetScope, install } from "./install.js";

export interface CollectRequest extends Pick<CompilationRequest, "name" | "given" | "otherwise"> {
  readonly memberNames: readonly string[];
  /** The axes that `given` names. */
  readonly axes: readonly Axis[];
  /** The column of a table that holds the depths or times, if its name does not show it. */
  readonly column: string | undefined;
  /** How to read the members that are text. */
  readonly table: TableDescription;
  readonly title: string | undefined;
}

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

/** A member's axes and grids stay out of the session. */
async function openMember(location: string, table: TableDescription, scope: DatasetScope): Promise<StoredDataset> {
  const { datasets, monitor } = scope;
  const origin = isGridded(location) ? griddedOrigin(location, {}, scope) : tableOrigin(location, table, monitor);
  await prepareOrigin(origin);
  const dataset = openOrigin(origin, { grids: new GridStore(), cache: datasets.chunkCache, monitor, openSource });
  return origin.kind === "table" ? { ...dataset, attributes: closing(openSource(location), readPreamble) } : dataset;
}

/** It replaces a compilation of the same name. */
export async function collect(request: CollectRequest, scope: DatasetScope & Pick<Scope, "grids">): Promise<void> {
  const { name, given, otherwise, column, axes } = request;
  const { datasets, definitions, paths, grids, monitor } = scope;
  const previous = datasets.find(name);
  if (previous && previous.format !== COMPILATION_FORMAT)
    throw invalidCommand(`a data set named ${name} is already open`, "Choose another name, or CANCEL DATA it.");
  const locations = request.memberNames.map((member) => requireDataFile(member, paths));

  const forFiles = { datasets, definitions, paths, monitor: rationed(monitor) };
  const members: CollectedFile[] = [];
  const attributes: Attribute[][] = [];
  for (const location of locations) {
    monitor.progress("Reading the files", members.length / locations.length);
    const dataset = await openMember(location, request.table, forFiles);
    try {
      members.push(readMember(dataset, { column, axes }, forFiles.monitor));
      attributes.push(dataset.attributes);
    } finally {
      dataset.close();
    }
  }
  const compile = (): Dataset =>
    compilationOf({ name, members, attributes, given, otherwise }, grids, rationed(monitor));
  const compilation = install(compile, previous, scope);
  compilation.title = request.title ?? compilation.title;
}
