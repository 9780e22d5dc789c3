import { FerretError } from "../../diagnostics/errors.js";

export function corruptFile(location: string, cause: string): FerretError {
  return new FerretError(`netCDF error: ${location} is damaged: ${cause}`);
}

export function truncatedFile(location: string, cause: string): FerretError {
  return new FerretError(`netCDF error: ${location} is cut short: ${cause}`, {
    details: ["Was it copied or downloaded completely, and has the program that writes it finished?"],
  });
}
