import { LocalFile } from "./local-file.js";
import type { Source } from "./source.js";

/** The source that a location names. Every location is the path of a local file. */
export function openSource(location: string): Source {
  return new LocalFile(location);
}

export function existsAt(location: string): boolean {
  return openSource(location).version() !== undefined;
}
