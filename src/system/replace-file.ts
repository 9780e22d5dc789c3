import { randomBytes } from "node:crypto";
import * as fs from "node:fs";
import { dirname, join } from "node:path";

function flushToDisk(path: string): void {
  const descriptor = fs.openSync(path, "r+");
  try {
    fs.fsyncSync(descriptor);
  } finally {
    fs.closeSync(descriptor);
  }
}

/**
 * Makes or replaces a file in one step. `write` makes it under another name in the same folder, so whatever stops
 * that, the old file stays whole, and it can be read meanwhile. A link is followed, and permissions are kept.
 */
export function replaceFile(path: string, write: (draftPath: string) => void): void {
  const old = fs.statSync(path, { throwIfNoEntry: false });
  const target = old ? fs.realpathSync(path) : path;
  if (old) fs.accessSync(target, fs.constants.W_OK);
  const draft = join(dirname(target), `.ferret-${randomBytes(6).toString("hex")}.part`);
  try {
    write(draft);
    if (old) {
      flushToDisk(draft);
      fs.chmodSync(draft, old.mode);
    }
    fs.renameSync(draft, target);
  } catch (error) {
    fs.rmSync(draft, { force: true });
    throw error;
  }
}
