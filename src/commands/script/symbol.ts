import { invalidCommand, syntaxError } from "../../diagnostics/errors.js";
import { parseAssignment, parseLooseAssignment } from "../../language/parse.js";
import { plainText, unescape } from "../../language/quotes.js";
import { matchesWildcard } from "../../language/wildcard.js";
import type { Command } from "../command.js";

const DEFINE_SYMBOL: Command = {
  name: "DEFINE SYMBOL",
  usage: "name = text",
  summary: "Names a piece of text, which ($name) puts into later commands",
  example: "DEFINE SYMBOL basin = Pacific; SAY the ($basin) Ocean",
  qualifiers: {},
  run({ argument }, { symbols }) {
    const { name, value } = parseLooseAssignment(argument) ?? { name: argument, value: "" };
    if (!/^[A-Za-z_][\w$.]*$/.test(name))
      throw syntaxError(`illegal name: ${name}`, "A symbol's name starts with a letter.");
    if (value === "") throw syntaxError(`${name.toUpperCase()} = ???`, "A symbol needs a value.");
    // Quotes stay on after an equals sign, and come off without one.
    symbols.set(name, parseAssignment(argument) ? unescape(value) : plainText(value));
  },
};

const CANCEL_SYMBOL: Command = {
  name: "CANCEL SYMBOL",
  usage: "name or pattern, ...",
  summary: "Removes symbols",
  example: "DEFINE SYMBOL basin = Pacific; CANCEL SYMBOL ba*",
  qualifiers: { ALL: "Remove all but the program's own, such as FERRET_VERSION" },
  run(call, { symbols }) {
    if (!call.has("ALL") && call.argument === "") throw invalidCommand("CANCEL what?", "Name a symbol, or give /ALL.");
    const patterns = call.has("ALL") ? ["*"] : call.words;
    for (const name of symbols.names)
      if (patterns.some((pattern) => matchesWildcard(pattern, name))) symbols.delete(name);
  },
};

export const SYMBOL_COMMANDS: readonly Command[] = [DEFINE_SYMBOL, CANCEL_SYMBOL];
