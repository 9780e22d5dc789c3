// GO files: where they are, and what they hold.
import { readFileSync, statSync } from "node:fs";
import { basename } from "node:path";
import { FerretError } from "../diagnostics/errors.js";
import { LIMITS } from "../diagnostics/limits.js";
import { didYouMean } from "../diagnostics/suggest.js";
import type { SearchPath } from "./search-path.js";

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

/** The names of the scripts that GO can find. */
export function scriptNames(paths: SearchPath): string[] {
  const scripts = paths.entries("FER_GO").filter((path) => path.endsWith(".jnl"));
  return [...new Set(scripts.map((path) => basename(path, ".jnl")))];
}

export function findScript(name: string, paths: SearchPath): string {
  const path = paths.find(`${name}.jnl`, ["FER_GO"]) ?? paths.find(name, ["FER_GO"]);
  if (path !== undefined) return path;
  throw new FerretError(`non-existent or not on line: ${name} (.jnl)`, {
    details: [
      ...didYouMean(name, scriptNames(paths)),
      "GO looks in the working folder, then at the shipped tools, then on FER_GO.",
    ],
  });
}

/** The comments at the top of a script, which are its help. */
export function scriptHeading(path: string): string {
  const lines = readScript(path)
    .split(/\r\n|\r|\n/)
    .filter((line) => !/^\s*\\/.test(line));
  const firstCommand = lines.findIndex((line) => !/^\s*(!|$)/.test(line));
  return lines
    .slice(0, firstCommand < 0 ? undefined : firstCommand)
    .join("\n")
    .trim();
}
