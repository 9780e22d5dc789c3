// Reads a command that is still being typed. It may not parse yet, so this looks only at what is around the cursor.
import type { Command } from "../commands/command.js";
import type { CommandWords } from "../commands/workspace.js";
import { expandAbbreviation } from "../language/abbreviation.js";
import { parseCommand } from "../language/parse.js";

/** What ends before a command starts: a semicolon, the head of a REPEAT, IF ... THEN, ELSE, or a pasted prompt. */
const LEAD_IN =
  /^\s*(yes\?|\((?!\$)|rep\w*(\s*\/[^\s(]+(\(\$[^)]*\)[^\s(]*)*)+(\s+|(?=\())|(el)?if\s.*?\sthen\s|else\s)/i;

/** The text of the command that the cursor is in, up to the cursor. Nothing inside a comment. */
export function statementBefore(code: string, cursor: number): string | undefined {
  const line =
    code
      .slice(0, cursor)
      .replace(/\\\r?\n/g, "")
      .split("\n")
      .at(-1) ?? "";
  const masked = line.replace(/\\.|"[^"]*"?/g, (hidden) => "_".repeat(hidden.length));
  if (masked.includes("!")) return undefined;
  let statement = line.slice(masked.lastIndexOf(";") + 1);
  for (let lead = LEAD_IN.exec(statement); lead; lead = LEAD_IN.exec(statement))
    statement = statement.slice(lead[0].length);
  return statement.trimStart();
}

export type Stage =
  | { readonly at: "command" }
  | { readonly at: "subcommand"; readonly parent: string }
  | { readonly at: "qualifier"; readonly command: Command }
  | { readonly at: "value"; readonly command: Command; readonly qualifier: string }
  | { readonly at: "argument"; readonly command?: Command; readonly argument: string };

/** Which part of a command the end of the text is in. */
export function stageOf(statement: string, { commands, aliases }: CommandWords): Stage {
  if (/^\w*$/.test(statement)) return { at: "command" };
  const { word } = parseCommand(statement);
  const text = (aliases.byName.get(aliases.match(word) ?? "") ?? word) + statement.slice(word.length);
  // A letter stands in for whatever comes next, so that a trailing slash or equals sign parses.
  const first = parseCommand(`${text}a`);
  const name = expandAbbreviation(first.word, commands.wordsAfter()) ?? "";
  const subcommands = name === "" ? [] : commands.wordsAfter(name);
  if (subcommands.length > 0 && /^\w+$/.test(first.rest)) return { at: "subcommand", parent: name };

  const last = subcommands.length > 0 && first.rest !== "" ? parseCommand(first.rest) : first;
  const command = commands.named(last === first ? name : `${name} ${expandAbbreviation(last.word, subcommands)}`);
  const qualifier = last.qualifiers.at(-1);
  if (!command || last.rest !== "" || !qualifier) return { at: "argument", command, argument: last.rest.slice(0, -1) };
  if (qualifier.value === undefined) return { at: "qualifier", command };
  return { at: "value", command, qualifier: expandAbbreviation(qualifier.name, Object.keys(command.qualifiers)) ?? "" };
}

/** The modifier that is being typed, if the text ends inside square brackets: "gx=xa" of "sst[l=1,gx=xa". */
export function openModifier(text: string): string | undefined {
  return /\[(?:[^[\]]*,)?\s*([^[\],]*)$/.exec(text.replace(/\[[^[\]]*\]/g, ""))?.[1];
}

/** Whether an @ in this modifier names a way to regrid. */
export function isRegridding(modifier: string): boolean {
  return /^g/i.test(modifier) || /:[^:@]+:[^:@]+@/.test(modifier);
}
