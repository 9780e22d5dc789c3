import { invalidCommand, syntaxError } from "../../diagnostics/errors.js";
import { parseCommand } from "../../language/parse.js";
import { plainText } from "../../language/quotes.js";
import type { Command } from "../command.js";

const DEFINE_ALIAS: Command = {
  name: "DEFINE ALIAS",
  usage: "name command",
  summary: "Gives a command, with any qualifiers, another name",
  example: "DEFINE ALIAS values LIST/NOHEAD; values 1 + 1",
  qualifiers: {},
  run(call, { aliases }) {
    const { word } = parseCommand(call.argument);
    const meaning = plainText(call.argument.slice(word.length).replace(/^\s*=/, "").trim());
    if (word === "" || meaning === "") throw syntaxError("DEFINE ALIAS needs a name and then a command");
    if (["IF", "ELIF", "ELSE", "ENDIF"].includes(word.toUpperCase()))
      throw invalidCommand(`${word} cannot be an alias`);
    aliases.byName.set(word.toUpperCase(), meaning);
  },
};

const CANCEL_ALIAS: Command = {
  name: "CANCEL ALIAS",
  usage: "name",
  summary: "Removes an alias",
  example: "DEFINE ALIAS values LIST/NOHEAD; CANCEL ALIAS values",
  qualifiers: { ALL: "Remove all of them, the built-in ones too" },
  run(call, { aliases }) {
    if (call.has("ALL")) aliases.byName.clear();
    else if (call.argument === "") throw invalidCommand("CANCEL what?", "Name an alias, or give /ALL.");
    for (const word of call.words) aliases.byName.delete(aliases.match(word) ?? "");
  },
};

export const ALIAS_COMMANDS: readonly Command[] = [DEFINE_ALIAS, CANCEL_ALIAS];
