import { FerretError } from "../../diagnostics/errors.js";
import { didYouMean } from "../../diagnostics/suggest.js";
import { scriptHeading, scriptNames } from "../../system/scripts.js";
import type { Command } from "../command.js";
import type { Workspace } from "../workspace.js";
import { type Topic, topicText } from "./topic.js";
import { functionTopic, topicOfCommand, transformTopic } from "./topics.js";
import { variableTopic } from "./variable-topic.js";

const OVERVIEW: Topic = {
  signature: "HELP command, function, @transform, variable or GO tool",
  summary: "In Jupyter, Tab completes a name and Shift-Tab shows this help. Some commands to start with:",
  entries: [
    ["USE file", "Open a data set: NetCDF, a table or GeoJSON"],
    ["SHOW DATA", "See its variables"],
    ["LET name = expression", "Define a variable"],
    ["LIST, STAT", "Print values, or a summary of them"],
    ["PLOT, SHADE, FILL, CONTOUR", "Draw them"],
    ["SAVE/FILE=name.nc", "Write them to NetCDF"],
    ["GO script", "Run a file of commands, such as GO land"],
    ["SHOW COMMANDS", "List all commands; so too SHOW FUNCTION and SHOW TRANSFORM"],
  ],
  example: "USE coads_climatology; FILL/L=1 sst; GO land",
};

export function scriptTopic(name: string, { paths }: Pick<Workspace, "paths">): Topic | undefined {
  const path = paths.find(`${name}.jnl`, ["FER_GO"]);
  return path === undefined
    ? undefined
    : { signature: `GO ${name}`, summary: scriptHeading(path).replace(/^\s*! ?/gm, ""), entries: [] };
}

/** A whole name is tried before an abbreviation, so that HELP sin is not about a command. */
function findTopic(subject: string, workspace: Workspace): Topic | undefined {
  if (subject === "") return OVERVIEW;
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
