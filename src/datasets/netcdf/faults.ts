import { FerretError } from "../../diagnostics/errors.js";

export function corruptFile(path: string, cause: string): FerretError {
  return new FerretError(`netCDF error: ${path} is damaged: ${cause}`);
}

export function truncatedFile(path: string, cause: string): FerretError {
  return new FerretError(`netCDF error: ${path} is cut short: ${cause}`, {
    details: ["Was it copied or downloaded completely, and has the program that writes it finished?"],
  });
}

const SYSTEM_CAUSES: Readonly<Record<string, string>> = {
  EACCES: "you do not have permission to read it",
  EISDIR: "it is a folder, not a file",
  EMFILE: "too many files are open",
};

/** Words an error of the operating system about a file. Any other error stays as it is. */
export function unreadableFile(path: string, error: unknown): unknown {
  const { code, syscall, message } = error as NodeJS.ErrnoException;
  if (code === undefined || syscall === undefined) return error;
  if (code === "ENOENT") return new FerretError(`non-existent or not on line: ${path}`);
  return new FerretError(`cannot read ${path}: ${SYSTEM_CAUSES[code] ?? message}`);
}
