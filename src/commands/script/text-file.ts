import { appendFileSync, statSync, writeFileSync } from "node:fs";
import { invalidCommand } from "../../diagnostics/errors.js";
import type { SearchPath } from "../../system/search-path.js";
import type { Invocation } from "../invocation.js";

/** Starts a file that text is added to. One that exists needs the command's /APPEND or /CLOBBER. With both, it is kept. */
export function openTextFile(name: string, call: Invocation, paths: SearchPath): (text: string) => void {
  const path = paths.resolve(name);
  if (statSync(path, { throwIfNoEntry: false })?.isFile() && !call.has("APPEND") && !call.has("CLOBBER")) {
    throw invalidCommand(`File already exists: ${name}`, "Use /APPEND to add to it, or /CLOBBER to replace it.");
  }
  writeFileSync(path, "", { flag: call.has("CLOBBER") && !call.has("APPEND") ? "w" : "a" });
  return (text) => appendFileSync(path, text);
}
