import { syntaxError } from "../../diagnostics/errors.js";
import { parseWords } from "../../language/parse.js";
import { plainText, unescape, unquoteOuter } from "../../language/quotes.js";
import { findScript, scriptHeading } from "../../system/scripts.js";
import type { Command } from "../command.js";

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
