// The parser's entry points: one function for each thing that a caller can ask of the grammar.
//
// Ferret's text cannot be parsed in one go, since substitution changes it on the way and each command reads its
// argument in its own manner. So it is parsed in stages, each when it is needed:
//
//   line ──splitStatements──▶ statement ──(substitution)──parseCommand──▶ word, qualifiers, argument
//                                                                                   │           │
//                                               parseLimits, parseNumber ... ◀──────┘           │
//                            parseExpressions, parseWords, parseAssignment ... ◀────────────────┘
//
// lines.ts comes before all this, and joins the lines that continue. match.ts runs Ohm.
import { syntaxError } from "../diagnostics/errors.js";
import { checkLimits, mismatch, parse, tryParse } from "./match.js";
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

/** The commands of a line, without its comment and without empty ones. */
export function splitStatements(line: string): string[] {
  // Old scripts also start a comment line with an asterisk: `* plot the mean`.
  if (line.startsWith("*") || line.trimStart().startsWith("!")) return [];
  const pieces = /[;!]/.test(line) ? parse<{ text: string }[]>("line", line).map(({ text }) => text) : [line];
  return pieces.map((piece) => piece.trim()).filter((piece) => piece !== "");
}

/** The commands of a statement after substitution. In `SAY ($cheer)`, a ! that the symbol brings is plain text. */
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

let latestCommand: { text: string; syntax: CommandSyntax } | undefined;

/** The first word, its qualifiers and the rest. A subcommand is found by parsing the rest again. */
export function parseCommand(text: string): CommandSyntax {
  // Control flow, aliases and dispatch each parse the same text, one after another.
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
  throw mismatch("WellFormedModifiers", source, start, end);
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
