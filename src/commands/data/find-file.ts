// Finds the file that a name stands for, or says why there is none.
import { readdirSync } from "node:fs";
import { basename, extname } from "node:path";
import { FerretError, notSupported } from "../../diagnostics/errors.js";
import { didYouMean } from "../../diagnostics/suggest.js";
import type { PathVariable, SearchPath } from "../../system/search-path.js";

const VARIABLES: readonly PathVariable[] = ["FER_DATA", "FER_DESCR"];
const EXTENSIONS = [".nc", ".cdf", ".des", ".agg", ".nc4"];

export function findDataFile(name: string, paths: SearchPath): string | undefined {
  if (/^(\[[^\]]*\])*(https?|ftp|s3|gs|dods|dap4):\/\//i.test(name)) {
    throw notSupported(`remote data is not read yet: ${name}`, "Download the file, and USE the copy.");
  }
  return paths.find(name, VARIABLES, EXTENSIONS);
}

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder).map((name) =>
      EXTENSIONS.includes(extname(name)) ? basename(name, extname(name)) : name,
    );
  } catch {
    return [];
  }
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
