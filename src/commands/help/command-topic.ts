import { expandAbbreviation } from "../../language/abbreviation.js";
import { parseCommand } from "../../language/parse.js";
import type { Topic } from "../../report/help/topic.js";
import { aliasTopic, commandTopic, CONDITIONAL_TOPIC, subcommandsTopic } from "../../report/help/topics.js";
import type { CommandWords } from "../workspace.js";

export const CONTROL_WORDS = ["IF", "ELIF", "ELSE", "ENDIF"];

/** Help on the command that a text starts with, which may be abbreviated, an alias, or lack its subcommand. */
export function topicOfCommand(text: string, { commands, aliases }: CommandWords): Topic | undefined {
  const typed = parseCommand(text);
  if (CONTROL_WORDS.includes(typed.word.toUpperCase())) return CONDITIONAL_TOPIC;
  const alias = aliases.match(typed.word);
  const meaning = aliases.byName.get(alias ?? "");
  const first = meaning === undefined ? typed : parseCommand(meaning + text.trimStart().slice(typed.word.length));
  const name = expandAbbreviation(first.word, commands.wordsAfter());
  if (name === undefined) return undefined;

  const subcommands = commands.wordsAfter(name);
  const command =
    commands.named(`${name} ${expandAbbreviation(parseCommand(first.rest).word, subcommands)}`) ?? commands.named(name);
  if (command) return alias && meaning !== undefined ? aliasTopic(alias, meaning, command) : commandTopic(command);
  return subcommandsTopic(
    name,
    subcommands.flatMap((word) => commands.named(`${name} ${word}`) ?? []),
  );
}
