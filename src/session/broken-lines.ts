// Commands pasted from a manual or a mail are often broken across lines. This spots the pieces.
import type { CommandWords } from "../commands/workspace.js";
import { expandAbbreviation } from "../language/abbreviation.js";
import type { SourceLine } from "../language/lines.js";

function startsCommand({ text }: SourceLine, { commands, aliases }: CommandWords): boolean {
  const start = /^\s*(?:([\\($`*])|(\w+)(?![\w\s]*=)|(\w+)\s+\w)/.exec(text);
  if (!start || start[1]) return start !== null;
  const word = start[2] ?? start[3];
  return (
    aliases.match(word) !== undefined ||
    expandAbbreviation(word, [...commands.wordsAfter(), "IF", "ELIF", "ELSE", "ENDIF"]) !== undefined
  );
}

/** No line or one, to add to an error on the line with this number. */
export function brokenLineHints(lines: readonly SourceLine[], number: number, words: CommandWords): string[] {
  const filled = lines.filter(({ text }) => !/^\s*(!|$)/.test(text));
  const at = filled.findIndex((line) => line.number === number);
  if (at < 0) return [];
  const [previous, next] = [filled[at - 1], filled[at + 1]];
  if (previous && !startsCommand(filled[at], words)) {
    return [`If this continues line ${previous.number}, join them, or end that line with \\`];
  }
  if (next && !startsCommand(next, words)) {
    return [`Line ${next.number} is not a command. If it continues this one, join them, or end this line with \\`];
  }
  return [];
}
