// Access to a file's bytes, with the system's faults turned into messages.
import { closeSync, openSync, readFileSync, statSync } from "node:fs";
import { FerretError } from "../../diagnostics/errors.js";

/** A file that is read whole must fit one buffer. */
const MOST_BYTES = 2_000_000_000;

function guarded<Result>(path: string, access: () => Result): Result {
  try {
    return access();
  } catch (error) {
    if (!(error instanceof Error && "syscall" in error)) throw error;
    throw new FerretError(`error reading file: ${path}`, { details: [error.message] });
  }
}

export function sizeOfFile(path: string): number {
  const status = guarded(path, () => statSync(path));
  if (status.isFile()) return status.size;
  throw new FerretError(`error reading file: ${path} is ${status.isDirectory() ? "a folder" : "not an ordinary file"}`);
}

export function readWholeFile(path: string): Buffer {
  if (sizeOfFile(path) > MOST_BYTES) {
    throw new FerretError(`insufficient memory: ${path} is larger than 2 GB`, {
      details: ["Split it, or keep such data in NetCDF or a stream file, which are read in parts."],
    });
  }
  return guarded(path, () => readFileSync(path));
}

export function withOpenFile<Result>(path: string, use: (descriptor: number) => Result): Result {
  const descriptor = guarded(path, () => openSync(path, "r"));
  try {
    return guarded(path, () => use(descriptor));
  } finally {
    closeSync(descriptor);
  }
}

/** Text that differs after any change to the file. Nothing if the file is gone. */
export function stampOfFile(path: string): string | undefined {
  const status = guarded(path, () => statSync(path, { throwIfNoEntry: false }));
  return status && `${status.ino}:${status.size}:${status.mtimeMs}`;
}
