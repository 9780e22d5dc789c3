// A PPLUS command: a word, qualifiers, and then arguments between commas or spaces, any of which may be left empty.
import { FerretError } from "../../diagnostics/errors.js";
import { parseNumber } from "../../language/parse.js";
import { outOfRange } from "../messages.js";
import type { PlotStores } from "../stores.js";

export type PplusCommand = (statement: Statement, stores: PlotStores) => void | Promise<void>;
export type PplusCommands = Readonly<Record<string, PplusCommand>>;

export function pplusError(what: string, ...details: string[]): FerretError {
  return new FerretError(`PPLUS command syntax error: ${what}`, { details });
}

export class Statement {
  readonly word: string;
  /** All that follows the qualifiers. */
  readonly rest: string;
  private readonly qualifiers: string[];

  constructor(readonly text: string) {
    const [, word, qualifiers, rest] = /^([%\w]*)((?:\s*\/[a-z]+)*),?\s*(.*)$/is.exec(text) as RegExpExecArray;
    this.word = word.toUpperCase();
    this.qualifiers = qualifiers.toUpperCase().split(/\s*\//).slice(1);
    this.rest = rest.trim();
  }

  has(qualifier: string): boolean {
    return this.qualifiers.some((written) => qualifier.startsWith(written.slice(0, 4)));
  }

  /** Up to `count` numbers, and the text from the first thing that is not one. */
  numbersAndText(count: number): { numbers: (number | undefined)[]; text: string } {
    const numbers: (number | undefined)[] = [];
    let text = this.rest;
    while (numbers.length < count && text !== "") {
      const [whole, item] = /^([^,\s]*)\s*,?\s*/.exec(text) as RegExpExecArray;
      const number = parseNumber(item);
      if (item !== "" && !Number.isFinite(number)) break;
      numbers.push(number);
      text = text.slice(whole.length);
    }
    return { numbers, text };
  }

  get numbers(): (number | undefined)[] {
    const { numbers, text } = this.numbersAndText(Infinity);
    if (text !== "") throw pplusError(`${text} is not a number, in PPL ${this.text}`);
    return numbers;
  }
}

/** The properties that have values, so that an empty argument leaves a setting as it was. */
export function given<T extends object>(settings: T): Partial<T> {
  return Object.fromEntries(Object.entries(settings).filter(([, value]) => value !== undefined)) as Partial<T>;
}

const MOST_INCHES = 50;

export function checkInches(lengths: readonly (number | undefined)[], what: string): void {
  if (lengths.some((length = 0) => Math.abs(length) > MOST_INCHES))
    throw outOfRange(what, `It must be within ${MOST_INCHES} inches.`);
}
