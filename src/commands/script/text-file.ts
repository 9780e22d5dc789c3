import { appendFileSync } from "node:fs";
import type { SearchPath } from "../../system/search-path.js";
import { type ExistingFileOptions, startTextFile } from "../../system/text-file.js";
import type { Invocation } from "../invocation.js";

export function existingFileOptions(call: Invocation): ExistingFileOptions {
  return { append: call.has("APPEND"), clobber: call.has("CLOBBER") };
}

/** Starts the file of /OUTFILE, and gives what adds text to it. */
export function openTextFile(name: string, call: Invocation, paths: SearchPath): (text: string) => void {
  const path = startTextFile(name, existingFileOptions(call), paths);
  return (text) => appendFileSync(path, text);
}
