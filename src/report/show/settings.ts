// SHOW SYMBOL, ALIAS, MODE, EXPRESSION and MEMORY.
import type { ResultCache } from "../../evaluate/cache.js";
import { expressionText } from "../../evaluate/expression-text.js";
import type { ModeName, ModeStore } from "../../language/modes.js";
import type { SymbolStore } from "../../language/symbols.js";
import type { Expression } from "../../language/syntax.js";
import { withDigits } from "../numbers.js";

const LONGEST_SHORT_SYMBOL = 132;

/** In the order that they were made, whatever that of the patterns. Ferret lists those with long values first. */
export function symbolLines(symbols: SymbolStore, wanted: ReadonlySet<string>): string[] {
  const shown = symbols.names.filter((name) => wanted.has(name)).map((name) => [name, symbols.get(name) ?? ""]);
  const isLong = ([, value]: string[]): number => Number(value.length > LONGEST_SHORT_SYMBOL);
  return shown.sort((a, b) => isLong(b) - isLong(a)).map(([name, value]) => `${name} = "${value}"`);
}

export function aliasLines(aliases: readonly (readonly [name: string, command: string])[]): string[] {
  const rows = [["Alias", "Command"], ["-----", "-------"], ...aliases];
  return rows.map(([name, command]) => `   ${name.padEnd(11)} ${command}`);
}

export function modeLines(names: readonly ModeName[], modes: ModeStore): string[] {
  const lines = names.map((name) => {
    const argument = modes.argument(name) ?? "";
    const state = modes.isSet(name) ? "   SET" : "CANCELED";
    const aligned = /^-?\d+$/.test(argument) ? argument.padStart(7) : argument;
    return `      ${name.slice(0, 12).padEnd(14)}${state.padEnd(15)}${aligned}`.trimEnd();
  });
  return ["      MODE            STATE        ARGUMENT", ...lines];
}

export function expressionLines(expressions: readonly Expression[] | undefined): string[] {
  const lines = expressions
    ? ["current output expression(s):", ...expressions.map((expression) => expressionText(expression))]
    : ["SET EXPRESSION has not been given or implied"];
  return lines.map((line) => `        ${line}`);
}

function sizeText(bytes: number): string {
  const power = Math.max(1, Math.min(3, Math.floor(Math.log10(bytes) / 3)));
  return `${withDigits(bytes / 1000 ** power, 4)} ${"KMG"[power - 1]}b`;
}

export function memoryLines(cache: ResultCache, withCount: boolean): string[] {
  const { bytes, capacity, entries } = cache.usage;
  return [
    `    SET MEMORY/MAX: ${sizeText(capacity)}   (${withDigits(capacity / 8e6, 7)} megawords)`,
    `    Peak demand: ${sizeText(process.resourceUsage().maxRSS * 1024)}`,
    `    Current cache: ${sizeText(bytes)}`,
    ...(withCount ? [`    Cached results: ${entries}`] : []),
  ];
}
