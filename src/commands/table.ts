import { FerretError } from "../diagnostics/errors.js";
import { didYouMean } from "../diagnostics/suggest.js";
import { expandAbbreviation } from "../language/abbreviation.js";
import { parseCommand } from "../language/parse.js";
import type { CommandSyntax } from "../language/syntax.js";
import { BUILT_IN_ALIASES } from "./aliases.js";
import type { Command } from "./command.js";
import { refuseUnsupportedSubcommand } from "./unsupported.js";

/** An abbreviation stands for the first word here that it fits, as in Ferret. Words not listed come last. */
const PRECEDENCE: Readonly<Record<string, string>> = {
  "": "SET SHOW CANCEL CONTOUR LIST PLOT GO HELP LOAD DEFINE EXIT MESSAGE VECTOR PPLUS FRAME REPEAT STAT SHADE SPAWN",
  SET: "WINDOW REGION VIEWPORT EXPRESSION LIST DATA MODE MOVIE VARIABLE GRID AXIS MEMORY",
  SHOW: "WINDOW REGION AXIS EXPRESSION LIST DATA MODE MOVIE VARIABLE COMMANDS MEMORY GRID VIEWPORT TRANSFORM ALIAS",
  CANCEL: "WINDOW REGION MEMORY EXPRESSION LIST DATA MODE MOVIE VIEWPORT VARIABLE AXIS GRID ATTRIBUTE",
  DEFINE: "REGION GRID VARIABLE AXIS VIEWPORT ALIAS SYMBOL ATTRIBUTE",
};

/** Their argument may be an absolute path without quotes, which looks like a run of qualifiers. */
const TAKE_PATHS = ["GO", "MESSAGE", "SPAWN", "SET DATA", "CANCEL DATA", "SHOW DATA"];

type Match = { command: Command } & Omit<CommandSyntax, "word">;

export class CommandTable {
  private readonly byName: Map<string, Command>;
  private readonly words = new Map<string, string[]>();

  constructor(readonly all: readonly Command[]) {
    this.byName = new Map(all.map((command) => [command.name, command]));
  }

  /** The first words of all commands or, given one such word, its subcommands. */
  wordsAfter(parent = ""): string[] {
    const known = this.words.get(parent);
    if (known) return known;
    const names = this.all.map(({ name }) => name.split(" "));
    const present =
      parent === ""
        ? names.map(([first]) => first)
        : names.filter(([first, second]) => first === parent && second).map(([, second]) => second);
    const words = [
      ...new Set([...(PRECEDENCE[parent] ?? "").split(" ").filter((word) => present.includes(word)), ...present]),
    ];
    this.words.set(parent, words);
    return words;
  }

  named(name: string): Command | undefined {
    return this.byName.get(name);
  }

  /** The command that a text calls, with the qualifiers of both its words, and its argument. */
  match(text: string): Match {
    const match = this.matchWords(text);
    if (!TAKE_PATHS.includes(match.command.name)) return match;
    const names = Object.keys(match.command.qualifiers);
    const isPath = (word: string): boolean =>
      word
        .slice(1)
        .split("/")
        .some((part) => /\W/.test(part) || !expandAbbreviation(part, names));
    const head = text.length - match.rest.length;
    // A message may be any text. Elsewhere, one word after a slash is more likely a mistyped qualifier.
    const isLongEnough = (word: string): boolean => match.command.name === "MESSAGE" || /.\/./.test(word);
    const path = [...text.matchAll(/(?<=\s)\/[^\s=,]+(?![^\s,])/g)].find(
      (word) => word.index < head && isLongEnough(word[0]) && isPath(word[0]),
    );
    return path ? { ...this.matchWords(text.slice(0, path.index)), rest: text.slice(path.index) } : match;
  }

  private hintsFor({ word, rest }: CommandSyntax): string[] {
    if (word !== "" && rest.startsWith("=")) return [`Did you mean LET ${word} ${rest}?`];
    const asSubcommand = this.all.filter(({ name }) => name.endsWith(` ${word.toUpperCase()}`)).map(({ name }) => name);
    if (asSubcommand.length > 0) return [`Did you mean ${asSubcommand.join(" or ")}?`];
    return didYouMean(word, [...this.wordsAfter(), ...Object.keys(BUILT_IN_ALIASES)]);
  }

  private matchWords(text: string): Match {
    const first = parseCommand(text);
    const name = expandAbbreviation(first.word, this.wordsAfter());
    if (name === undefined) {
      throw new FerretError(`unknown command: ${first.word || text}`, { details: this.hintsFor(first) });
    }
    const subcommands = this.wordsAfter(name);
    const plain = this.named(name);
    if (plain && (subcommands.length === 0 || first.rest === "")) return { ...first, command: plain };

    const second = parseCommand(first.rest);
    const command = this.named(`${name} ${expandAbbreviation(second.word, subcommands)}`);
    if (command) return { command, qualifiers: [...first.qualifiers, ...second.qualifiers], rest: second.rest };
    refuseUnsupportedSubcommand(name, second.word);
    const details = [...didYouMean(second.word, subcommands), `${name} takes one of: ${subcommands.join(", ")}`];
    throw new FerretError(`invalid subcommand: ${second.word || "none was given"}`, { details });
  }
}
