import { basename } from "node:path";
import { FerretError, syntaxError } from "../../diagnostics/errors.js";
import { didYouMean } from "../../diagnostics/suggest.js";
import { parseWords } from "../../language/parse.js";
import { plainText, unescape, unquoteOuter } from "../../language/quotes.js";
import type { SearchPath } from "../../system/search-path.js";
import type { Command } from "../command.js";
import { readScript } from "./script-file.js";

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

function argumentValue(word: string): string {
  return unescape(unquoteOuter(word)).replaceAll("\\ ", " ");
}

export const GO: Command = {
  name: "GO",
  usage: "script [argument ...]",
  summary: "Runs a file of commands, in which $1, $2 ... stand for the arguments",
  example: "GO/HELP land",
  qualifiers: { HELP: "Show the comments at the top of the script, and do not run it" },
  async run(call, { paths, control, printer }) {
    const [written, ...words] = parseWords(call.argument);
    if (!written && call.has("HELP")) return printer.inform("GO name runs a script, and GO/HELP name describes it.");
    if (!written) throw syntaxError("GO needs the name of a script");
    const name = plainText(written);
    const path = findScript(name, paths);
    if (!call.has("HELP")) {
      const values = words.map(argumentValue);
      // With one argument, $* is the same as $1: GO map "sst - airt" can say SHADE $*.
      const text = values.length === 1 ? values[0] : call.argument.slice(written.length).trim();
      return control.runScript(path, { name, values, text });
    }
    printer.print(scriptHeading(path));
  },
};
