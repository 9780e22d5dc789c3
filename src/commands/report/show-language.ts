// The SHOW commands for the tables of commands, functions and transforms.
import { didYouMean } from "../../diagnostics/suggest.js";
import { BUILT_IN_FUNCTIONS } from "../../functions/built-in.js";
import { expandAbbreviation } from "../../language/abbreviation.js";
import { allTransformLines, commandLines, functionLines, signatureOf } from "../../report/show/functions.js";
import type { Command } from "../command.js";
import { chosen } from "./output.js";

const SHOW_COMMANDS: Command = {
  name: "SHOW COMMANDS",
  usage: "[command [subcommand]]",
  summary: "Lists commands with their qualifiers",
  example: "SHOW COMMANDS list",
  qualifiers: { ALL: "All of them, which is so if none is named", BRIEF: "Leave out the qualifiers" },
  run(call, { commands, printer }) {
    const words: string[] = [];
    for (const word of call.words) words.push(expandAbbreviation(word, commands.wordsAfter(words[0])) ?? word);
    const shown = commands.all.filter(({ name }) => words.every((word, n) => name.split(" ")[n] === word));
    const inOrder = shown.toSorted((a, b) => a.name.localeCompare(b.name));
    printer.print(inOrder.flatMap((command) => commandLines(command, call.has("BRIEF"))));
  },
};

const SHOW_FUNCTION: Command = {
  name: "SHOW FUNCTION",
  usage: "[name or pattern, ...]",
  summary: "Describes functions and their arguments",
  example: "SHOW FUNCTION sample*",
  qualifiers: {
    ALL: "All of them, which is so if none is named",
    BRIEF: "Only their names and arguments",
    EXTERNAL: "Only those that the user has added",
    INTERNAL: "Only the built-in ones",
    DETAILS: "Also where each axis of the result comes from",
  },
  run(call, { functions, monitor, printer }) {
    const shown = [
      ...new Set(chosen(call, functions.names.sort(), String).flatMap((name) => functions.find(name) ?? [])),
    ].filter((declaration) => !call.has(BUILT_IN_FUNCTIONS.includes(declaration) ? "EXTERNAL" : "INTERNAL"));
    if (shown.length === 0 && call.argument !== "") {
      monitor.note([`No function is named ${call.argument}.`, ...didYouMean(call.argument, functions.names)].join(" "));
    }
    printer.print(
      shown.flatMap((each) => (call.has("BRIEF") ? signatureOf(each) : functionLines(each, call.has("DETAILS")))),
    );
  },
};

const SHOW_TRANSFORM: Command = {
  name: "SHOW TRANSFORM",
  usage: "",
  summary: "Lists the transforms, such as @AVE, and the ways to regrid",
  example: "SHOW TRANSFORM",
  qualifiers: { ALL: "All of them, which is always so" },
  run(_call, { printer }) {
    printer.print(allTransformLines());
  },
};

export const SHOW_LANGUAGE: readonly Command[] = [SHOW_COMMANDS, SHOW_FUNCTION, SHOW_TRANSFORM];
