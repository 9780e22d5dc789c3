import { syntaxError } from "../../diagnostics/errors.js";
import { insideQuotes } from "../../language/quotes.js";
import type { Command } from "../command.js";

export const SPAWN: Command = {
  name: "SPAWN",
  usage: "shell command",
  summary: "Runs a command in the system's shell",
  example: "SPAWN echo hello",
  qualifiers: {},
  run(call, { printer, spawn }) {
    if (call.argument === "") throw syntaxError("SPAWN needs a command");
    const command = (insideQuotes(call.argument) ?? call.argument).replace(/\\([!;/`])/g, "$1");
    printer.print(spawn(command));
  },
};
