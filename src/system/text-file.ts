import { statSync, writeFileSync } from "node:fs";
import { invalidCommand } from "../diagnostics/errors.js";
import type { SearchPath } from "./search-path.js";

export interface ExistingFileOptions {
  readonly append: boolean;
  readonly clobber: boolean;
}

/** Starts a file that text is added to, and gives its path. One that exists needs either option. With both, it is kept. */
export function startTextFile(name: string, { append, clobber }: ExistingFileOptions, paths: SearchPath): string {
  const path = paths.resolve(name);
  if (statSync(path, { throwIfNoEntry: false })?.isFile() && !append && !clobber) {
    throw invalidCommand(`File already exists: ${name}`, "Use /APPEND to add to it, or /CLOBBER to replace it.");
  }
  writeFileSync(path, "", { flag: clobber && !append ? "w" : "a" });
  return path;
}
