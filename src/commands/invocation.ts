import { FerretError, syntaxError } from "../diagnostics/errors.js";
import { didYouMean } from "../diagnostics/suggest.js";
import { expandAbbreviation } from "../language/abbreviation.js";
import { parseNumber, parseWords } from "../language/parse.js";
import { plainText, unquoteOuter } from "../language/quotes.js";
import type { QualifierSyntax } from "../language/syntax.js";
import type { Command } from "./command.js";
import { refuseUnsupportedQualifier } from "./unsupported.js";

/** One use of a command: its qualifiers by their full names, and its argument. */
export class Invocation {
  private readonly given = new Map<string, string | undefined>();
  /** The regions given by name, as in /@tropics. */
  readonly namedRegions: string[] = [];

  constructor(
    readonly command: Command,
    qualifiers: readonly QualifierSyntax[],
    /** All that follows the qualifiers. */
    readonly argument: string,
  ) {
    const names = Object.keys(command.qualifiers);
    for (const { name, value } of qualifiers) {
      if (name.startsWith("@") && "I" in command.qualifiers) {
        this.namedRegions.push(name.slice(1));
        continue;
      }
      const full = expandAbbreviation(name, names);
      if (full === undefined) {
        refuseUnsupportedQualifier(command.name, name);
        const hints = didYouMean(
          `/${name}`,
          names.map((each) => `/${each}`),
        );
        throw new FerretError(`unknown command qualifier: ${name}`, {
          details:
            hints.length > 0 ? hints : [`HELP ${command.name} lists its qualifiers. A path needs double quotes.`],
        });
      }
      this.given.set(full, value);
    }
  }

  /** The full names of the qualifiers that were given. */
  get qualifierNames(): string[] {
    return [...this.given.keys()];
  }

  has(name: string): boolean {
    return this.given.has(name);
  }

  /** A qualifier's value as typed, quotes and all. Nothing if it is absent or has no value. */
  raw(name: string): string | undefined {
    return this.given.get(name) || undefined;
  }

  /** A qualifier's value without its quotes. Nothing if it is absent or has no value. */
  text(name: string): string | undefined {
    const raw = this.raw(name);
    if (raw === undefined) return undefined;
    // A title may hold quotes, and may have two pairs when a symbol brings its own: /TITLE="($name)".
    return plainText(name === "TITLE" && raw.startsWith('"') ? unquoteOuter(raw) : raw);
  }

  /** Like `text`, but it is an error to give the qualifier with no value. */
  value(name: string): string | undefined {
    if (this.has(name) && this.raw(name) === undefined) throw syntaxError(`/${name} needs a value: /${name}=...`);
    return this.text(name);
  }

  number(name: string): number | undefined {
    const text = this.value(name);
    const value = text === undefined ? undefined : parseNumber(text);
    if (text !== undefined && value === undefined) throw syntaxError(`/${name}=${text} is not a number`);
    return value;
  }

  /** The argument as words between spaces or commas, without their quotes. */
  get words(): string[] {
    return parseWords(this.argument).map(plainText);
  }
}
