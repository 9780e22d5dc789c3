import { readFileSync, statSync } from "node:fs";
import { FerretError } from "../../diagnostics/errors.js";
import { LIMITS } from "../../diagnostics/limits.js";

function decode(bytes: Buffer): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return new TextDecoder("utf-16le").decode(bytes);
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return new TextDecoder("utf-16be").decode(bytes);
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder("windows-1252").decode(bytes);
  }
}

/** The text of a GO file, in whichever encoding an editor saved it. */
export function readScript(path: string): string {
  const stats = statSync(path);
  if (stats.isDirectory()) throw new FerretError(`${path} is a folder, not a script`);
  if (stats.size > LIMITS.scriptBytes)
    throw new FerretError(`a program limit has been reached: ${path} is over ${LIMITS.scriptBytes / 1e6} MB`);
  const text = decode(readFileSync(path));
  if (text.includes("\0"))
    throw new FerretError(`${path} is not a script: it holds binary data, or UTF-16 with no byte-order mark`);
  return text;
}
