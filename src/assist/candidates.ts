// The names that can be completed, with the labels that JupyterLab shows for them.
import { basename, isAbsolute, join } from "node:path";
import { shortNameOf } from "../datasets/store.js";
import type { Scope } from "../evaluate/scope.js";
import { meaningOf } from "../evaluate/variable.js";
import { isShown } from "../grid/attributes.js";
import { PALETTE_NAMES } from "../plot/colour/named-palettes.js";
import { scriptNames } from "../system/scripts.js";
import { entriesOf, kindOf, type PathVariable } from "../system/search-path.js";
import type { Completion } from "./answers.js";

type NameStores = Pick<Scope, "definitions" | "datasets" | "grids" | "paths">;

export function labelled(names: Iterable<string>, type: Completion["type"]): Completion[] {
  return [...names].map((text) => ({ text, type }));
}

export function variables({ definitions, datasets }: NameStores): Completion[] {
  const inFiles = [datasets.current, ...datasets.all].flatMap((dataset) => dataset?.variables ?? []);
  return labelled(
    [...definitions.all, ...inFiles].map(({ name }) => name),
    "variable",
  );
}

export function attributesOf(name: string, stores: NameStores): Completion[] {
  const dataset = stores.datasets.current;
  const meaning = meaningOf({ name, quoted: false }, dataset, stores);
  const holder =
    meaning?.kind === "file" ? meaning.variable : meaning?.kind === "defined" ? meaning.definition : undefined;
  const attributes = (name === "." ? dataset : holder)?.attributes.filter(isShown) ?? [];
  return labelled(
    attributes.map((attribute) => attribute.name),
    "property",
  );
}

export function axes({ grids }: NameStores): Completion[] {
  return labelled(
    grids.axes.map(({ name }) => name),
    "axis",
  );
}

export function gridSources(stores: NameStores): Completion[] {
  return [
    ...axes(stores),
    ...labelled(
      stores.grids.grids.map(({ name }) => name),
      "grid",
    ),
    ...variables(stores),
  ];
}

export function openDatasets({ datasets }: NameStores): Completion[] {
  return labelled(datasets.all.map(shortNameOf), "dataset");
}

export function scripts({ paths }: NameStores): Completion[] {
  return labelled(scriptNames(paths), "script");
}

export function palettes({ paths }: NameStores): Completion[] {
  const own = paths.entries("FER_PALETTE").filter((path) => path.endsWith(".spk"));
  return labelled([...PALETTE_NAMES, ...own.map((path) => basename(path, ".spk"))], "palette");
}

/** The files and folders that continue a path, on a search path or else in the working folder. */
export function files(typed: string, { paths }: NameStores, variable?: PathVariable): Completion[] {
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
