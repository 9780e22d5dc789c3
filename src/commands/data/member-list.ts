// The list of an aggregation's members: names, numbers, globs, or an expression whose strings are names.
import { withPatternsExpanded } from "../../datasets/find-file.js";
import { syntaxError } from "../../diagnostics/errors.js";
import { load } from "../../evaluate/load.js";
import { resolveExpression } from "../../evaluate/resolve.js";
import type { Scope } from "../../evaluate/scope.js";
import { parseExpression, parseWords } from "../../language/parse.js";
import { plainText } from "../../language/quotes.js";
import { defaultContext } from "../context.js";
import type { Workspace } from "../workspace.js";

type ListScope = Scope & Pick<Workspace, "modes">;

function isExpression(text: string, { definitions, functions }: Pick<Scope, "definitions" | "functions">): boolean {
  const [, name = "", opener] = /^([A-Za-z_]\w*)\s*([([]|$)/.exec(text) ?? [];
  if (opener === "(") return functions.find(name) !== undefined;
  return text.startsWith("{") || definitions.named(name).length > 0;
}

function evaluated(text: string, scope: ListScope): string[] {
  const context = { ...defaultContext(scope), region: [] };
  const { values } = load(resolveExpression(parseExpression(text), context, scope), scope.monitor);
  return Array.from(values as ArrayLike<string | number>, (value) => String(value).trim());
}

export async function memberNames(list: string, scope: ListScope): Promise<string[]> {
  const text = list.trim();
  const written = isExpression(text, scope) ? evaluated(text, scope) : parseWords(text).map(plainText);
  const names = written.filter((each) => each !== "");
  if (names.length === 0) throw syntaxError("the list of members is empty");
  return withPatternsExpanded(names, scope.paths);
}
