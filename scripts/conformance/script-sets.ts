// Which scripts each check runs.
import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { entriesOf, kindOf } from "../../src/system/search-path.js";
import type { Layout } from "./installation.js";
import { linesOf } from "./listing.js";
import type { Script } from "./script.js";
import { SetupError } from "./setup-error.js";

const BENCH = "the bench/ folder of https://github.com/NOAA-PMEL/PyFerret";

/** The names in a list that start with one of the prefixes, or all of them if there is no prefix. */
function namesIn(list: string, prefixes: readonly string[]): string[] {
  const names = linesOf(readFileSync(new URL(`lists/${list}.txt`, import.meta.url), "utf8"));
  const unknown = prefixes.find((prefix) => !names.some((name) => name.startsWith(prefix)));
  if (unknown !== undefined) throw new SetupError(`No name in lists/${list}.txt starts with ${unknown}.`);
  return names.filter((name) => prefixes.length === 0 || prefixes.some((prefix) => name.startsWith(prefix)));
}

function locate(names: readonly string[], folders: readonly string[], where: string): string[] {
  const paths = names.map((name) => {
    return folders.map((folder) => join(folder, `${name}.jnl`)).find((path) => kindOf(path) === "file");
  });
  const missing = names.filter((_, n) => paths[n] === undefined);
  if (missing.length > 0) throw new SetupError(`${where} lacks these scripts: ${missing.join(", ")}.`);
  return paths.filter((path) => path !== undefined);
}

/** Ferret separates the folders of a search path with spaces, so PyFerret would find nothing in such a folder. */
function requireNoSpace(folder: string): void {
  if (/\s/.test(folder)) throw new SetupError(`PyFerret cannot search a folder with a space in its path: ${folder}`);
}

export function regressionScripts(list: string, bench: string | undefined, prefixes: readonly string[]): Script[] {
  if (bench === undefined) throw new SetupError(`The check "${list}" needs --bench, ${BENCH}.`);
  const folders = entriesOf(bench).filter((name) => name.endsWith("jnls"));
  const go = folders.map((name) => join(bench, name));
  const privateData = join(bench, "data");
  if (go.length === 0 || kindOf(privateData) !== "folder") throw new SetupError(`${bench} is not ${BENCH}.`);
  requireNoSpace(bench);
  return locate(namesIn(list, prefixes), go, bench).map((path) => ({
    path,
    go,
    data: [],
    privateData,
    cacheable: true,
  }));
}

export function demoScripts({ examples }: Layout, prefixes: readonly string[]): Script[] {
  const paths = locate(namesIn("demos", prefixes), [examples], examples);
  return paths.map((path) => ({ path, go: [], data: [], cacheable: true }));
}

/** A user's scripts, which find other scripts and data beside them. */
export function userScripts(paths: readonly string[]): Script[] {
  if (paths.length === 0) throw new SetupError("Name the scripts to run.");
  return paths.map((path) => {
    if (kindOf(path) !== "file") throw new SetupError(`There is no script ${path}.`);
    const folder = dirname(path);
    requireNoSpace(folder);
    return { path, go: [folder], data: [folder], cacheable: false };
  });
}
