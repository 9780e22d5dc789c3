// The names that can be completed, with the labels that JupyterLab shows for them.
import { basename, isAbsolute, join } from "node:path";
import type { Workspace } from "../commands/workspace.js";
import { shortNameOf } from "../datasets/store.js";
import { meaningOf } from "../evaluate/variable.js";
import { PALETTE_NAMES } from "../plot/colour/named-palettes.js";
import { scriptNames } from "../system/scripts.js";
import { entriesOf, kindOf, type PathVariable } from "../system/search-path.js";

export interface Completion {
  readonly text: string;
  /** The label that JupyterLab shows beside it. */
  readonly type:
    | "keyword"
    | "property"
    | "function"
    | "variable"
    | "transform"
    | "axis"
    | "grid"
    | "dataset"
    | "symbol"
    | "palette"
    | "script"
    | "path";
}

export function labelled(names: Iterable<string>, type: Completion["type"]): Completion[] {
  return [...names].map((text) => ({ text, type }));
}

export function variables({ definitions, datasets }: Workspace): Completion[] {
  const inFiles = [datasets.current, ...datasets.all].flatMap((dataset) => dataset?.variables ?? []);
  return labelled(
    [...definitions.all, ...inFiles].map(({ name }) => name),
    "variable",
  );
}

export function attributesOf(name: string, workspace: Workspace): Completion[] {
  const dataset = workspace.datasets.current;
  const meaning = meaningOf({ name, quoted: false }, dataset, workspace);
  const holder =
    meaning?.kind === "file" ? meaning.variable : meaning?.kind === "defined" ? meaning.definition : undefined;
  return labelled((name === "." ? dataset : holder)?.attributes.map((attribute) => attribute.name) ?? [], "property");
}

export function axes({ grids }: Workspace): Completion[] {
  return labelled(
    grids.axes.map(({ name }) => name),
    "axis",
  );
}

export function gridSources(workspace: Workspace): Completion[] {
  return [
    ...axes(workspace),
    ...labelled(
      workspace.grids.grids.map(({ name }) => name),
      "grid",
    ),
    ...variables(workspace),
  ];
}

export function openDatasets({ datasets }: Workspace): Completion[] {
  return labelled(datasets.all.map(shortNameOf), "dataset");
}

export function scripts({ paths }: Workspace): Completion[] {
  return labelled(scriptNames(paths), "script");
}

export function palettes({ paths }: Workspace): Completion[] {
  const own = paths.entries("FER_PALETTE").filter((path) => path.endsWith(".spk"));
  return labelled([...PALETTE_NAMES, ...own.map((path) => basename(path, ".spk"))], "palette");
}

/** The files and folders that continue a path, on a search path or else in the working folder. */
export function files(typed: string, { paths }: Workspace, variable?: PathVariable): Completion[] {
  const folder = typed.slice(0, Math.max(typed.lastIndexOf("/"), typed.lastIndexOf("\\")) + 1);
  const start = typed.slice(folder.length).toUpperCase();
  const searched = variable && !isAbsolute(folder) && !folder.startsWith("~");
  const roots = searched ? paths.folders(variable).map((root) => join(root, folder)) : [paths.resolve(folder)];
  const wanted = (name: string): boolean =>
    name.toUpperCase().startsWith(start) && (start !== "" || !name.startsWith("."));
  const entriesIn = (root: string): string[] =>
    entriesOf(root)
      .filter(wanted)
      .map((name) => folder + name + (kindOf(join(root, name)) === "folder" ? "/" : ""));
  return labelled(roots.flatMap(entriesIn), "path");
}
