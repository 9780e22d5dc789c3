// PPL commands that make and edit symbols. PPLUS's symbols are Ferret's.
import { exponentText } from "../../fortran/numbers.js";
import { expandAbbreviation } from "../../language/abbreviation.js";
import { parseNumber } from "../../language/parse.js";
import type { SymbolStore } from "../../language/symbols.js";
import { openedRange } from "../axes/fit.js";
import { general } from "../drawing/symbols.js";
import { enclosingMultiples, roundStep } from "../round-numbers.js";
import { type PplusCommand, type PplusCommands, pplusError } from "./statement.js";

/** The name of an array's element. With COUNT set to 2, `mon(count)` and `mon(2)` both name MON2. */
function symbolName(written: string, symbols: SymbolStore): string {
  return written.replace(/^\*/, "").replace(/\((.+)\)$/, (whole, index: string) => {
    const number = parseNumber(index) ?? parseNumber(symbols.get(index)?.trim() ?? "");
    return number === undefined ? whole : String(Math.round(number));
  });
}

/** Puts each symbol's value in place of its name in single quotes, as in `PPL XLAB 'units'`. */
export function withSymbols(text: string, symbols: SymbolStore): string {
  return text.replace(
    /''|'(\*?[\w$]+(?:\([\w$]+\))?)'/g,
    (whole, name?: string) => (name && symbols.get(symbolName(name, symbols))) ?? whole,
  );
}

function unquoted(text: string): string {
  return text.replace(/^"(.*)"$/s, "$1");
}

/** The arguments of one of PPL SET's functions. A number may be written out, or be a symbol's value. */
class FunctionArguments {
  readonly items: string[];

  constructor(
    private readonly call: string,
    inside: string,
    private readonly symbols: SymbolStore,
  ) {
    this.items = (inside.match(/"[^"]*"|[^\s,"]+/g) ?? []).map(unquoted);
  }

  text(place: number): string {
    if (place >= this.items.length) throw pplusError(`${this.call} has too few arguments`);
    return this.items[place];
  }

  symbol(place: number): string {
    return this.symbols.get(symbolName(this.text(place), this.symbols)) ?? "";
  }

  number(place: number): number {
    const number = parseNumber(this.text(place)) ?? parseNumber(this.symbol(place).trim());
    if (number === undefined) throw pplusError(`${this.text(place)} is not a number, in ${this.call}`);
    return number;
  }
}

const EDITS: Readonly<Record<string, (text: string) => string>> = {
  UPCASE: (text) => text.toUpperCase(),
  TRIM: (text) => text.trim(),
  COMPRESS: (text) => text.replace(/\s+/g, " "),
  COLLAPSE: (text) => text.replace(/\s+/g, ""),
};

function edited(text: string, word: string): string {
  const name = expandAbbreviation(word, Object.keys(EDITS));
  if (name === undefined) throw pplusError(`$EDIT cannot ${word}`, `It takes ${Object.keys(EDITS).join(", ")}.`);
  return EDITS[name](text);
}

const FUNCTIONS: Readonly<Record<string, (given: FunctionArguments) => string | number>> = {
  EDIT(given) {
    const words = given.items.slice(1).flatMap((item) => item.match(/[^\s,]+/g) ?? []);
    return words.reduce(edited, given.symbol(0));
  },
  /** Empty elements are not counted. Past the last one, the value is the delimiter itself. */
  ELEMENT(given) {
    const delimiter = given.text(1);
    const elements = given.symbol(2).split(delimiter).filter(Boolean);
    return elements[Math.round(given.number(0)) - 1] ?? delimiter;
  },
  EXTRACT(given) {
    const start = Math.round(given.number(0)) - 1;
    return given.symbol(2).slice(Math.max(0, start), Math.max(0, start + Math.round(given.number(1))));
  },
  INTEGER: (given) => Math.round(given.number(0)),
  LENGTH: (given) => given.symbol(0).length,
  LOCATE: (given) => given.symbol(1).indexOf(given.text(0)) + 1,
};

const OPERATIONS: Readonly<Record<string, (a: number, b: number) => number>> = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => a / b,
};

/** The value of a function such as `$LENGTH(name)`, of one operation such as `1 + 2`, or of any other text. */
function valueOf(text: string, symbols: SymbolStore): string {
  const [, written, inside] = /^\$(\w+)\s*\((.*)\)$/s.exec(text) ?? [];
  if (written !== undefined) {
    const name = expandAbbreviation(written, Object.keys(FUNCTIONS));
    if (name === undefined)
      throw pplusError(`$${written} is not a function`, `They are $${Object.keys(FUNCTIONS).join(", $")}.`);
    return String(FUNCTIONS[name](new FunctionArguments(text, inside, symbols)));
  }
  const [left, operator, right = "", ...more] = text.split(/\s+/);
  const [a, b] = [parseNumber(left), parseNumber(right)];
  if (a === undefined || b === undefined || !Object.hasOwn(OPERATIONS, operator))
    return unquoted(text).replaceAll("''", "'");
  const result = OPERATIONS[operator](a, b);
  if (more.length > 0) throw pplusError(`${text} has more than one operation`, "Grave accents take any expression.");
  if (!Number.isFinite(result)) throw pplusError(`${text} has no value`);
  return general(result, 7);
}

function nameIn(rest: string, symbols: SymbolStore): string {
  const [written] = /^[^\s,]+/.exec(rest) ?? [];
  if (written === undefined) throw pplusError("a symbol's name is needed");
  return symbolName(written, symbols);
}

/** A symbol that is not defined counts as zero. The result is written like 2.00000E+00. */
function countBy(step: number): PplusCommand {
  return ({ rest }, { symbols }) => {
    const name = nameIn(rest, symbols);
    const before = parseNumber(symbols.get(name)?.trim() || "0");
    if (before === undefined)
      throw pplusError(`${name.toUpperCase()} is "${symbols.get(name)}", which is not a number`);
    const after = before + step;
    const isExact = Number(after.toPrecision(6)) === Number(after.toPrecision(12));
    const [mantissa, exponent] = after.toExponential(isExact ? 5 : 11).split("e");
    symbols.set(name, mantissa + exponentText(Number(exponent)));
  };
}

function symbolLine(name: string, symbols: SymbolStore): string {
  const value = symbols.get(name);
  if (value === undefined) throw pplusError(`Symbol not found: ${name}`);
  return ` ${name.toUpperCase().padEnd(30)} = ${value}`;
}

export const SYMBOL_COMMANDS: PplusCommands = {
  SET({ rest }, { symbols }) {
    symbols.set(nameIn(rest, symbols), valueOf(rest.replace(/^[^\s,]+\s*,?\s*/, ""), symbols));
  },
  INC: countBy(1),
  DEC: countBy(-1),
  DELETE: ({ rest }, { symbols }) => symbols.delete(nameIn(rest, symbols)),
  SHOW: ({ rest }, { symbols, printer }) => printer.print(symbolLine(nameIn(rest, symbols), symbols)),
  LISTSYM: (_statement, { symbols, printer }) => printer.print(symbols.names.map((name) => symbolLine(name, symbols))),
  "%RANGE"({ numbers: [first = 0, second = 0, count = 5] }, { symbols }) {
    const [lo, hi] = openedRange({ least: Math.min(first, second), greatest: Math.max(first, second) });
    const step = roundStep((hi - lo) / Math.max(1, count));
    const [low, high] = enclosingMultiples(lo, hi, step);
    for (const [name, value] of Object.entries({ LOW: low, HIGH: high, INC: step }))
      symbols.set(`PPL$RANGE_${name}`, general(value, 7));
  },
};
