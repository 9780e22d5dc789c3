// The list of an aggregation's members: names, numbers, globs, or an expression whose strings are names.
import { resolve } from "node:path";
import { expandGlob, isGlob } from "../../datasets/aggregate/glob.js";
import { FerretError, syntaxError } from "../../diagnostics/errors.js";
import { load } from "../../evaluate/load.js";
import { resolveExpression } from "../../evaluate/resolve.js";
import { parseExpression, parseWords } from "../../language/parse.js";
import { plainText } from "../../language/quotes.js";
import { defaultContext } from "../context.js";
import type { Workspace } from "../workspace.js";
import { findDataFile } from "./find-file.js";

function isExpression(text: string, { definitions, functions }: Workspace): boolean {
  const [, name = "", opener] = /^([A-Za-z_]\w*)\s*([([]|$)/.exec(text) ?? [];
  if (opener === "(") return functions.find(name) !== undefined;
  return text.startsWith("{") || definitions.named(name).length > 0;
}

function evaluated(text: string, workspace: Workspace): string[] {
  const context = { ...defaultContext(workspace), region: [] };
  const { values } = load(resolveExpression(parseExpression(text), context, workspace), workspace.monitor);
  return Array.from(values as ArrayLike<string | number>, (value) => String(value).trim());
}

/** The matches in the first folder of the search path that has any. */
async function matchesOf(pattern: string, { paths }: Workspace): Promise<string[]> {
  const folders = [...paths.folders("FER_DATA"), ...paths.folders("FER_DESCR")];
  const anchored = pattern.startsWith("~") ? paths.resolve(pattern) : pattern;
  for (const candidate of new Set(folders.map((folder) => resolve(folder, anchored)))) {
    const matches = await expandGlob(candidate);
    if (matches.length > 0) return matches;
  }
  throw new FerretError(`non-existent or not on line: no file matches ${pattern}`);
}

export async function memberNames(list: string, workspace: Workspace): Promise<string[]> {
  const text = list.trim();
  const written = isExpression(text, workspace) ? evaluated(text, workspace) : parseWords(text).map(plainText);
  const names: string[][] = [];
  for (const name of written.filter((each) => each !== "")) {
    const isPattern = findDataFile(name, workspace.paths) === undefined && isGlob(name);
    names.push(isPattern ? await matchesOf(name, workspace) : [name]);
  }
  if (names.length === 0) throw syntaxError("the list of members is empty");
  return names.flat();
}
