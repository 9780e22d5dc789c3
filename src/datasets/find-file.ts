// Finds the file that a name stands for, or says why there is none.
import { basename, extname, resolve } from "node:path";
import { FerretError, notSupported } from "../diagnostics/errors.js";
import { didYouMean } from "../diagnostics/suggest.js";
import { entriesOf, type PathVariable, type SearchPath } from "../system/search-path.js";
import { expandGlob, isGlob } from "./aggregate/glob.js";

const VARIABLES: readonly PathVariable[] = ["FER_DATA", "FER_DESCR"];
const EXTENSIONS = [".nc", ".cdf", ".des", ".agg", ".nc4"];

export function findDataFile(name: string, paths: SearchPath): string | undefined {
  if (/^(\[[^\]]*\])*(https?|ftp|s3|gs|dods|dap4):\/\//i.test(name)) {
    throw notSupported(`remote data is not read yet: ${name}`, "Download the file, and USE the copy.");
  }
  return paths.find(name, VARIABLES, EXTENSIONS);
}

function namesIn(folder: string): string[] {
  return entriesOf(folder).map((name) => (EXTENSIONS.includes(extname(name)) ? basename(name, extname(name)) : name));
}

/** `words` are all the names of the command, which may be one name that has fallen apart at its spaces. */
export function missingFile(name: string, words: readonly string[], paths: SearchPath): FerretError {
  const joined = [words.join("_"), `"${words.join(" ")}"`].find(
    (candidate) => words.length > 1 && paths.find(candidate.replaceAll('"', ""), VARIABLES, EXTENSIONS),
  );
  const nearby = VARIABLES.flatMap((variable) => paths.folders(variable)).flatMap(namesIn);
  const hints = joined ? [`Did you mean ${joined}?`] : didYouMean(name, [...new Set(nearby)]);
  const searched = `Searched the working folder, FER_DATA and FER_DESCR for ${name}, also with ${EXTENSIONS.join(", ")}`;
  return new FerretError(`non-existent or not on line: ${name}`, { details: [...hints, searched] });
}

export function requireDataFile(name: string, paths: SearchPath): string {
  const location = findDataFile(name, paths);
  if (location === undefined) throw missingFile(name, [name], paths);
  return location;
}

/** The matches in the first folder of the search path that has any. */
async function matchesOf(pattern: string, paths: SearchPath): Promise<string[]> {
  const folders = [...paths.folders("FER_DATA"), ...paths.folders("FER_DESCR")];
  const anchored = pattern.startsWith("~") ? paths.resolve(pattern) : pattern;
  for (const candidate of new Set(folders.map((folder) => resolve(folder, anchored)))) {
    const matches = await expandGlob(candidate);
    if (matches.length > 0) return matches;
  }
  throw new FerretError(`non-existent or not on line: no file matches ${pattern}`);
}

/** Puts its matches in the place of each pattern. A name such as `run[1].nc` stays if there is such a file. */
export async function withPatternsExpanded(names: readonly string[], paths: SearchPath): Promise<string[]> {
  const expanded: string[][] = [];
  for (const name of names) {
    const isPattern = findDataFile(name, paths) === undefined && isGlob(name);
    expanded.push(isPattern ? await matchesOf(name, paths) : [name]);
  }
  return expanded.flat();
}
