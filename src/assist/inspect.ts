import { topicOfCommand } from "../commands/help/command-topic.js";
import { scriptTopic } from "../commands/help/help.js";
import type { Workspace } from "../commands/workspace.js";
import { type Topic, topicText } from "../report/help/topic.js";
import { functionTopic, transformTopic } from "../report/help/topics.js";
import { variableTopic } from "../report/help/variable-topic.js";
import type { Inspection } from "./answers.js";
import { isRegridding, openModifier, stageOf, statementBefore } from "./statement.js";

/** The name of the innermost function whose parenthesis is still open. */
function enclosingCall(text: string): string | undefined {
  const open: string[] = [];
  for (const [token, name] of text.matchAll(/"[^"]*"|(\w*)\s*\(|\)/g)) {
    if (token === ")") open.pop();
    else if (name !== undefined) open.push(name);
  }
  return open.findLast((name) => name !== "");
}

/** The word at the cursor, or failing that the function call around it, or failing that the command. */
function topicAt(code: string, cursor: number, workspace: Workspace): Topic | undefined {
  const end = cursor + (/^\w*/.exec(code.slice(cursor))?.[0].length ?? 0);
  const statement = statementBefore(code, end);
  if (!statement) return undefined;
  const stage = stageOf(statement, workspace);
  if (stage.at === "command") return topicOfCommand(statement + code.slice(end).split("\n")[0], workspace);
  if (stage.at !== "argument") return topicOfCommand(statement, workspace);

  const word = /\w*$/.exec(statement)?.[0] ?? "";
  const before = statement.slice(0, statement.length - word.length);
  const ofFunction = (name = ""): Topic | undefined => {
    const declaration = workspace.functions.find(name);
    return declaration && functionTopic(declaration);
  };
  if (before.endsWith("@")) return transformTopic(word, isRegridding(openModifier(before) ?? ""));
  const isCall = /^\s*\(/.test(code.slice(end));
  return (
    (isCall ? ofFunction(word) : variableTopic(word, workspace)) ??
    ofFunction(word) ??
    ofFunction(enclosingCall(statement)) ??
    (stage.command?.name === "GO" ? scriptTopic(stage.argument.split(/\s/)[0], workspace) : undefined) ??
    topicOfCommand(statement, workspace)
  );
}

export function inspect(code: string, cursor: number, workspace: Workspace): Inspection | undefined {
  const topic = topicAt(code, cursor, workspace);
  return topic && { text: topicText(topic).join("\n") };
}
