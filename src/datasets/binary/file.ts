// Access to a file's bytes, with the system's faults turned into messages.
import { closeSync, openSync, readFileSync, statSync } from "node:fs";
import { FerretError } from "../../diagnostics/errors.js";

/** A file that is read whole must fit one buffer. */
const MOST_BYTES = 2_000_000_000;

function guarded<Result>(location: string, access: () => Result): Result {
  try {
    return access();
  } catch (error) {
    if (!(error instanceof Error && "syscall" in error)) throw error;
    throw new FerretError(`error reading file: ${location}`, { details: [error.message] });
  }
}

export function sizeOfFile(location: string): number {
  const status = guarded(location, () => statSync(location));
  if (status.isFile()) return status.size;
  throw new FerretError(
    `error reading file: ${location} is ${status.isDirectory() ? "a folder" : "not an ordinary file"}`,
  );
}

export function readWholeFile(location: string): Buffer {
  if (sizeOfFile(location) > MOST_BYTES) {
    throw new FerretError(`insufficient memory: ${location} is larger than 2 GB`, {
      details: ["Split it, or keep such data in NetCDF or a stream file, which are read in parts."],
    });
  }
  return guarded(location, () => readFileSync(location));
}

export function withOpenFile<Result>(location: string, use: (descriptor: number) => Result): Result {
  const descriptor = guarded(location, () => openSync(location, "r"));
  try {
    return guarded(location, () => use(descriptor));
  } finally {
    closeSync(descriptor);
  }
}

/** Text that differs after any change to the file. Nothing if the file is gone. */
export function stampOfFile(location: string): string | undefined {
  const status = guarded(location, () => statSync(location, { throwIfNoEntry: false }));
  return status && `${status.ino}:${status.size}:${status.mtimeMs}`;
}
