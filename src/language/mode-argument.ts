// What may follow the name of a mode, as in SET MODE CALENDAR:days.
import { FerretError } from "../diagnostics/errors.js";
import type { ModeName } from "./modes.js";

interface ArgumentKind {
  /** Ends the sentence "It takes ...". */
  readonly description: string;
  /** The argument as SHOW MODE writes it, if it is a legal one. */
  read(typed: string): string | undefined;
}

const ANY_TEXT: ArgumentKind = { description: "any text", read: (typed) => typed };
const NOTHING: ArgumentKind = { description: "no argument", read: () => undefined };

function wholeNumber(lowest: number, highest: number): ArgumentKind {
  return {
    description: `a whole number from ${lowest} to ${highest}`,
    read(typed) {
      const value = /^[-+]?\d+$/.test(typed) ? Number(typed) : NaN;
      return value >= lowest && value <= highest ? String(value) : undefined;
    },
  };
}

/** The first word that starts with the first three letters typed: `m` is months, and `secs` is seconds. */
function oneOf(...words: string[]): ArgumentKind {
  return {
    description: `one of: ${words.join(", ")}`,
    read: (typed) => words.find((word) => word.toUpperCase().startsWith(typed.slice(0, 3).toUpperCase())),
  };
}

const DIGITS = wholeNumber(-16, 16);
const DATE_PRECISION = oneOf("years", "months", "days", "hours", "minutes", "seconds", "auto");

const ARGUMENT_KINDS: Readonly<Partial<Record<ModeName, ArgumentKind>>> = {
  VERIFY: oneOf("DEFAULT", "ALL", "ALWAYS"),
  LONG_LABEL: DIGITS,
  LATIT_LABEL: DIGITS,
  DEPTH_LABEL: DIGITS,
  E_LABEL: DIGITS,
  CALENDAR: DATE_PRECISION,
  F_LABEL: DATE_PRECISION,
  DATE_FORMAT: oneOf("DEFAULT", "ISO8601"),
  NLEVELS: wholeNumber(1, 250),
  LINECOLORS: wholeNumber(6, 999),
  FRUGAL: wholeNumber(0, 90),
  DIAGNOSTIC: ANY_TEXT,
  STUPID: ANY_TEXT,
  DESPERATE: ANY_TEXT,
  GKS: ANY_TEXT,
  JOURNAL: ANY_TEXT,
  METAFILE: ANY_TEXT,
  PPLLIST: ANY_TEXT,
  GRATICULE: ANY_TEXT,
};

export function modeArgument(name: ModeName, typed: string): string {
  const kind = ARGUMENT_KINDS[name] ?? NOTHING;
  const argument = kind.read(typed);
  if (argument !== undefined) return argument;
  throw new FerretError(`value out of legal range: illegal mode argument ${typed}`, {
    details: [`MODE ${name} takes ${kind.description}.`],
  });
}
