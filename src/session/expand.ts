// What happens to a command's text before it runs: arguments, symbols, aliases and grave accents, in that order.
import { contextOf, defaultContext } from "../commands/context.js";
import { Invocation } from "../commands/invocation.js";
import { evaluateImmediate } from "../commands/script/immediate.js";
import type { CommandWords, Workspace } from "../commands/workspace.js";
import type { Context } from "../evaluate/scope.js";
import { expandAbbreviation } from "../language/abbreviation.js";
import { parseCommand } from "../language/parse.js";
import {
  type ScriptArguments,
  substituteArguments,
  substituteGraves,
  substituteSymbols,
} from "../language/substitution.js";
import type { QualifierSyntax } from "../language/syntax.js";

/** A symbol or an expression may spell an argument's number, as in $($n) or $`n+1`, and a default may be an argument. */
export function expandDollars(text: string, args: ScriptArguments | undefined, workspace: Workspace): string {
  if (!text.includes("$")) return text;
  const lookUp = (name: string): string | undefined => workspace.symbols.get(name);
  if (!args) return substituteSymbols(text, lookUp);
  const once = substituteSymbols(substituteArguments(text, args), lookUp, true);
  if (!once.includes("$")) return once;
  const numbered = once.replace(
    /(?<![\\(])\$(`[^`]+`)/g,
    (_whole, graves: string) => `$${expandGraves(graves, workspace)}`,
  );
  return substituteArguments(numbered, args, "leave");
}

export function expandGraves(
  text: string,
  workspace: Workspace,
  context = (): Context => defaultContext(workspace),
): string {
  return text.includes("`")
    ? substituteGraves(text, (expression) => evaluateImmediate(expression, context(), workspace))
    : text;
}

export function expandAliases(text: string, { aliases }: CommandWords): string {
  const used = new Set<string>();
  for (let expanded = text; ;) {
    const { word } = parseCommand(expanded);
    const alias = aliases.match(word);
    if (alias === undefined || used.has(alias)) return expanded;
    used.add(alias);
    expanded = aliases.byName.get(alias) + expanded.slice(word.length);
  }
}

/** The argument of a command such as REPEAT, which is left as it is until it runs. Empty for other commands. */
function deferredPart(text: string, workspace: CommandWords): string {
  const { word, rest } = parseCommand(expandAliases(text, workspace));
  const name = expandAbbreviation(word, workspace.commands.wordsAfter());
  return name !== undefined && workspace.commands.named(name)?.defersArgument && text.endsWith(rest) ? rest : "";
}

const LEADING_REFERENCE = /^(\(\$[^()]*\)|\$\d\d?(["%#&]).*?\2|\$\d\d?)(?=.)/;

/** A statement with its arguments and symbols replaced, but for the body of a loop. An expression may be its command. */
export function expandStatement(text: string, args: ScriptArguments | undefined, workspace: Workspace): string {
  const deferred = deferredPart(text, workspace);
  const head = expandDollars(text.slice(0, text.length - deferred.length), args, workspace);
  // What looks like the start of the body may be more qualifiers, as in REPEAT ($limits) SAY `i`.
  const [reference] = LEADING_REFERENCE.exec(deferred) ?? [];
  const qualifiers = reference && expandDollars(reference, args, workspace);
  if (reference && qualifiers?.startsWith("/")) {
    return expandStatement(head + qualifiers + deferred.slice(reference.length), args, workspace);
  }
  return (text.startsWith("`") ? expandGraves(head, workspace) : head) + deferred;
}

/** A loop's body keeps its expressions for later, but each loop halves doubled accents, as any command does. */
function deferGraves(body: string): string {
  return body.includes("``") ? substituteGraves(body, (expression) => `\`${expression}\``) : body;
}

/**
 * Finds the command and replaces its grave accents, and gives the text that results. The region qualifiers to the
 * left of an accent apply within it.
 */
export function invocationOf(text: string, workspace: Workspace): { call: Invocation; expanded: () => string } {
  const { command, qualifiers, rest } = workspace.commands.match(text);
  // An expression may spell a whole qualifier, as in SET REGION/`limits`.
  const restStart = text.length - rest.length;
  const spelled = /^(\/?)`([^`]+)`/.exec(rest);
  if (spelled && (spelled[1] !== "" || /\S/.test(text[restStart - 1]))) {
    const value = evaluateImmediate(spelled[2], defaultContext(workspace), workspace);
    return invocationOf(text.slice(0, restStart) + spelled[1] + value + rest.slice(spelled[0].length), workspace);
  }
  const done: QualifierSyntax[] = [];
  const context = (): Context => {
    const soFar = new Invocation(command, done, "");
    return "DATASET" in command.qualifiers && "I" in command.qualifiers
      ? contextOf(soFar, workspace)
      : defaultContext(workspace);
  };
  for (const { name, value } of qualifiers)
    done.push({ name, value: value && expandGraves(value, workspace, context).trim() });
  const argument = command.defersArgument ? deferGraves(rest) : expandGraves(rest, workspace, context);
  const expanded = (): string => {
    const written = done.map(({ name, value }) => (value === undefined ? `/${name}` : `/${name}=${value}`));
    return `${command.name}${written.join("")} ${argument}`.trimEnd();
  };
  return { call: new Invocation(command, done, argument), expanded };
}
