import type { MatchResult } from "ohm-js";
import { FerretError, syntaxError } from "../diagnostics/errors.js";
import { LIMITS } from "../diagnostics/limits.js";
import type { Builder } from "./builder.js";
import { COMMAND_ACTIONS } from "./command-tree.js";
import { EXPRESSION_ACTIONS } from "./expression-tree.js";
import grammar from "./ferret.ohm-bundle.js";
import { LIMITS_ACTIONS } from "./limits-tree.js";
import {
  type CommandSyntax,
  type Conditional,
  type Expression,
  type Immediate,
  type LimitsSyntax,
  nestedModifiers,
  type PositionSyntax,
  type Reference,
  referencesIn,
  type VariablePattern,
} from "./syntax.js";

const semantics = grammar
  .createSemantics()
  .addOperation("builder()", { ...COMMAND_ACTIONS, ...EXPRESSION_ACTIONS, ...LIMITS_ACTIONS });

const CACHED_SHAPES = 2000;
/** For each rule, the builder of each shape of text, or null for one that does not match. */
const builders = new Map<string, Map<string, Builder<unknown> | null>>();
let latestCommand: { text: string; syntax: CommandSyntax } | undefined;

/** Ohm recurses for each level of nesting, so the depth is checked before it can overflow the stack. */
function checkLimits(text: string): void {
  if (text.length > LIMITS.commandLength) {
    throw new FerretError(`a program limit has been reached: a command may have ${LIMITS.commandLength} characters`);
  }
  if (text.length <= LIMITS.nesting) return;
  let depth = 0;
  for (const character of text) {
    if ("([{".includes(character)) depth++;
    else if (")]}".includes(character) && depth > 0) depth--;
    if (depth > LIMITS.nesting) {
      throw new FerretError(`a program limit has been reached: brackets may nest ${LIMITS.nesting} deep`);
    }
  }
}

function builderFor(rule: string, text: string): Builder<unknown> | null {
  let shapes = builders.get(rule);
  if (!shapes || shapes.size >= CACHED_SHAPES) builders.set(rule, (shapes = new Map()));
  const shape = text.replace(/[1-9]/g, "0");
  let builder = shapes.get(shape);
  if (builder !== undefined) return builder;
  checkLimits(text);
  const match = grammar.match(text, rule);
  builder = match.succeeded() ? (semantics(match).builder() as Builder<unknown>) : null;
  shapes.set(shape, builder);
  return builder;
}

function tryParse<T>(rule: string, text: string): T | undefined {
  return builderFor(rule, text)?.(text) as T | undefined;
}

function mismatch(text: string, match: MatchResult, offset = 0): FerretError {
  const start = offset + (match.failed() ? match.getInterval().startIdx : 0);
  const remainder = text.slice(start).trim();
  const detail = remainder === "" ? "It ends before it is complete." : `"${remainder.slice(0, 30)}" cannot stand here.`;
  return new FerretError(`command syntax: ${text.trim()}`, {
    details: [detail],
    place: { text, start, end: start + 1 },
  });
}

function parse<T>(rule: string, text: string): T {
  const tree = tryParse<T>(rule, text);
  if (tree === undefined) throw mismatch(text, grammar.match(text, rule));
  return tree;
}

/** The commands of a line, without its comment and without empty ones. */
export function splitStatements(line: string): string[] {
  // Old scripts also start a comment line with an asterisk.
  if (line.startsWith("*") || line.trimStart().startsWith("!")) return [];
  const pieces = /[;!]/.test(line) ? parse<{ text: string }[]>("line", line).map(({ text }) => text) : [line];
  return pieces.map((piece) => piece.trim()).filter((piece) => piece !== "");
}

/** The commands of a statement after substitution. An exclamation mark that came from a symbol is plain text. */
export function splitSubstituted(text: string): string[] {
  if (!text.includes("!") || text.trimStart().startsWith("!")) return splitStatements(text);
  const pieces = parse<string[]>("substitutedLine", text);
  return pieces.map((piece) => piece.trim()).filter((piece) => piece !== "");
}

/** The grammar takes all that follows such an opening as it is, so Ohm is spared those characters, which cost it most. */
const PLAIN_OPENING = /^\w+(\/\w+)* +(?=[\w"`({])/;

function commandOf(text: string): CommandSyntax {
  const opening = PLAIN_OPENING.exec(text)?.[0];
  if (opening === undefined) return parse("command", text);
  checkLimits(text);
  const { word, qualifiers } = parse<CommandSyntax>("command", opening);
  return { word, qualifiers, rest: text.slice(opening.length).trim() };
}

/** The first word, its qualifiers and the rest. A subcommand is found by parsing the rest again. */
export function parseCommand(text: string): CommandSyntax {
  // Control flow, aliases and dispatch each ask about the same text in turn.
  if (latestCommand?.text !== text) latestCommand = { text, syntax: commandOf(text) };
  return latestCommand.syntax;
}

/** What follows IF or ELIF. */
export function parseConditional(text: string): Conditional {
  const conditional = parse<Conditional>("conditional", text);
  const words = /\belif\b/i.test(text) ? parseWords(conditional.whenTrue.toUpperCase()) : [];
  if (!conditional.whenTrue.startsWith("(") && words.includes("ELIF") && words.includes("THEN"))
    throw syntaxError("ELIF cannot be used in single line IF", "Put IF, ELIF and ENDIF on lines of their own.");
  return conditional;
}

/** What is inside the parentheses, if the whole text is one group of commands. */
export function parseGroup(text: string): string | undefined {
  return text.startsWith("(") ? tryParse("group", text) : undefined;
}

/** As with a command's opening, the grammar takes the rest as it is. */
const PLAIN_ASSIGNMENT = /^(?!\w*_[DS]Q_)\w+ *=/;

/** `name = text`, if the text has that form. */
export function parseAssignment(text: string): { name: string; value: string } | undefined {
  const opening = PLAIN_ASSIGNMENT.exec(text)?.[0];
  if (opening === undefined) return tryParse("assignment", text);
  checkLimits(text);
  return { name: parse<{ name: string }>("assignment", opening).name, value: text.slice(opening.length).trim() };
}

/** `name = text` or `name text`. */
export function parseLooseAssignment(text: string): { name: string; value: string } | undefined {
  return parseAssignment(text) ?? tryParse("looseAssignment", text);
}

/** Arguments between spaces or commas, with their quotes still on. Two commas leave an empty one. */
export function parseWords(text: string): string[] {
  return parse("words", text);
}

/** Items between commas that are outside quotes and brackets. */
export function parseItems(text: string): string[] {
  return parse("items", text);
}

/** `name`, `name:value`, `name=value` or `name value`. */
export function parseModeSetting(text: string): { name: string; value: string } {
  return parse("modeSetting", text);
}

/** Names or patterns between spaces or commas, each with its data set if it has one. */
export function parseVariablePatterns(text: string): VariablePattern[] {
  return parse("variablePatterns", text);
}

/** Refuses square brackets that make no sense, pointing at where they go wrong. */
export function checkModifiers(reference: Reference, source: string): void {
  const malformed = nestedModifiers(reference).find(({ kind }) => kind === "malformed");
  if (!malformed) return;
  const { start, end } = malformed;
  throw mismatch(source, grammar.match(source.slice(start, end), "WellFormedModifiers"), start);
}

function checked(expression: Expression): Expression {
  if (expression.source.includes("["))
    for (const reference of referencesIn(expression.tree)) checkModifiers(reference, expression.source);
  return expression;
}

export function parseExpressions(text: string): Expression[] {
  return parse<Expression[]>("Expressions", text).map(checked);
}

/** The right side of LET, whose square brackets are not checked until it is used. */
export function parseDefinition(text: string): Expression {
  const expressions = parse<Expression[]>("Expressions", text);
  if (expressions.length > 1) throw syntaxError(text, "One expression is needed here, not a list.");
  return expressions[0];
}

export function parseExpression(text: string): Expression {
  return checked(parseDefinition(text));
}

export function parseImmediate(text: string): Immediate {
  return parse("Immediate", text);
}

/** The value of a qualifier such as /X=160E:140W. */
export function parseLimits(text: string): LimitsSyntax {
  return parse("Limits", text);
}

/** One coordinate or date, as in /T0=. */
export function parsePosition(text: string): PositionSyntax {
  return parse("lonePosition", text);
}

/** The number that the whole text spells, Fortran's D exponent included. */
export function parseNumber(text: string): number | undefined {
  return tryParse("number", text.trim());
}
