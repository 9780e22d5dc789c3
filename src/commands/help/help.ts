import { FerretError } from "../../diagnostics/errors.js";
import { didYouMean } from "../../diagnostics/suggest.js";
import { type Topic, topicText } from "../../report/help/topic.js";
import { functionTopic, OVERVIEW_TOPIC, scriptHeadingTopic, transformTopic } from "../../report/help/topics.js";
import { variableTopic } from "../../report/help/variable-topic.js";
import type { ReportScope } from "../../report/report-context.js";
import { scriptHeading, scriptNames } from "../../system/scripts.js";
import type { Command } from "../command.js";
import type { CommandWords, Workspace } from "../workspace.js";
import { topicOfCommand } from "./command-topic.js";

export function scriptTopic(name: string, { paths }: Pick<Workspace, "paths">): Topic | undefined {
  const path = paths.find(`${name}.jnl`, ["FER_GO"]);
  return path === undefined ? undefined : scriptHeadingTopic(name, scriptHeading(path));
}

/** A whole name is tried before an abbreviation, so that HELP sin does not find a command. */
function findTopic(subject: string, workspace: ReportScope & CommandWords): Topic | undefined {
  if (subject === "") return OVERVIEW_TOPIC;
  if (subject.startsWith("@")) return transformTopic(subject.slice(1));
  const { commands, aliases, functions } = workspace;
  const upper = subject.toUpperCase();
  if (commands.wordsAfter().includes(upper) || aliases.byName.has(upper)) return topicOfCommand(subject, workspace);
  const declaration = functions.find(subject);
  const named = declaration
    ? functionTopic(declaration)
    : (variableTopic(subject, workspace) ?? scriptTopic(subject.replace(/^go\s+/i, ""), workspace));
  return named ?? topicOfCommand(subject, workspace) ?? (subject.length === 3 ? transformTopic(subject) : undefined);
}

export const HELP: Command = {
  name: "HELP",
  usage: "[command, function, @transform, variable or GO tool]",
  summary: "Says what something is and how to use it",
  example: "HELP samplexy",
  qualifiers: {},
  run({ argument }, workspace) {
    const topic = findTopic(argument, workspace);
    if (topic) return workspace.printer.print(topicText(topic));
    const { commands, aliases, functions, paths } = workspace;
    const known = [...commands.wordsAfter(), ...aliases.byName.keys(), ...functions.names, ...scriptNames(paths)];
    throw new FerretError(`unknown argument: there is no help on ${argument}`, {
      details: didYouMean(argument, known),
    });
  },
};
