import { FerretError } from "../../diagnostics/errors.js";

export function corruptFile(location: string, cause: string): FerretError {
  return new FerretError(`netCDF error: ${location} is damaged: ${cause}`);
}

export function truncatedFile(location: string, cause: string): FerretError {
  return new FerretError(`netCDF error: ${location} is cut short: ${cause}`, {
    details: ["Was it copied or downloaded completely, and has the program that writes it finished?"],
  });
}

const SYSTEM_CAUSES: Readonly<Record<string, string>> = {
  EACCES: "you do not have permission to read it",
  EISDIR: "it is a folder, not a file",
  EMFILE: "too many files are open",
};

/** Words an error of the operating system about a file. Any other error stays as it is. */
export function unreadableFile(location: string, error: unknown): unknown {
  const { code, syscall, message } = error as NodeJS.ErrnoException;
  if (code === undefined || syscall === undefined) return error;
  if (code === "ENOENT") return new FerretError(`non-existent or not on line: ${location}`);
  return new FerretError(`cannot read ${location}: ${SYSTEM_CAUSES[code] ?? message}`);
}
