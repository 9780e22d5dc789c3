// Matches a text against one rule of ferret.ohm, and gives its syntax tree.
//
// Ohm is slow for each character, and loops repeat nearly the same text, so a match is kept by the text's shape:
//
//   "sst[l=12]" ──▶ shape "sst[l=00]" ──▶ Ohm, the first time only ──▶ builder ──▶ tree of "sst[l=12]"
//
// A builder reads the names and numbers from the text that it is given (builder.ts). What is kept depends only on the
// grammar, so all sessions share it.
import { FerretError } from "../diagnostics/errors.js";
import { LIMITS } from "../diagnostics/limits.js";
import type { Builder } from "./builder.js";
import { COMMAND_ACTIONS } from "./command-tree.js";
import { EXPRESSION_ACTIONS } from "./expression-tree.js";
import grammar from "./ferret.ohm-bundle.js";
import { LIMITS_ACTIONS } from "./limits-tree.js";

const semantics = grammar
  .createSemantics()
  .addOperation("builder()", { ...COMMAND_ACTIONS, ...EXPRESSION_ACTIONS, ...LIMITS_ACTIONS });

const CACHED_SHAPES = 2000;
/** For each rule, the builder of each shape of text, or null for one that does not match. */
const builders = new Map<string, Map<string, Builder<unknown> | null>>();

/** Ohm recurses for each level of nesting, so the depth is checked before it can overflow the stack. */
export function limitReachedBy(text: string): string | undefined {
  if (text.length > LIMITS.commandLength) return `a command may have ${LIMITS.commandLength} characters`;
  if (text.length <= LIMITS.nesting) return undefined;
  let depth = 0;
  for (const character of text) {
    if ("([{".includes(character)) depth++;
    else if (")]}".includes(character) && depth > 0) depth--;
    if (depth > LIMITS.nesting) return `brackets may nest ${LIMITS.nesting} deep`;
  }
  return undefined;
}

export function checkLimits(text: string): void {
  const limit = limitReachedBy(text);
  if (limit !== undefined) throw new FerretError(`a program limit has been reached: ${limit}`);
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

export function tryParse<T>(rule: string, text: string): T | undefined {
  return builderFor(rule, text)?.(text) as T | undefined;
}

/** The error for a text, or a part of it, that does not match a rule. It points at where the match failed. */
export function mismatch(rule: string, text: string, offset = 0, end = text.length): FerretError {
  const match = grammar.match(text.slice(offset, end), rule);
  const start = offset + (match.failed() ? match.getInterval().startIdx : 0);
  const remainder = text.slice(start).trim();
  const detail = remainder === "" ? "It ends before it is complete." : `"${remainder.slice(0, 30)}" cannot stand here.`;
  return new FerretError(`command syntax: ${text.trim()}`, {
    details: [detail],
    place: { text, start, end: start + 1 },
  });
}

export function parse<T>(rule: string, text: string): T {
  const tree = tryParse<T>(rule, text);
  if (tree === undefined) throw mismatch(rule, text);
  return tree;
}
