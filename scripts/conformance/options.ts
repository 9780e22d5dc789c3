// The command line of `npm run conformance`.
import { resolve } from "node:path";
import { parseArgs } from "node:util";
import { CACHE } from "./script.js";
import { SetupError } from "./setup-error.js";

export const USAGE = `Holds this project's answers against an installed PyFerret.

Usage: npm run conformance -- [CHECK] [OPTION...]

Checks:
  all               suite, to-end, demos and random (the default)
  suite [NAME...]   NOAA's regression scripts must print what PyFerret prints
  to-end [NAME...]  more of them, which need only run to their end
  demos [NAME...]   NOAA's demos must run to their end
  random            seeded random calculations must give PyFerret's numbers
  scripts FILE...   your own scripts must print what PyFerret prints
  record            rewrite PyFerret's answers in test/conformance/calculations.tsv

A NAME is a prefix. Naming scripts prints up to 60 lines of their differences, not only the first.

Options:
  --bench FOLDER    the bench/ folder of NOAA-PMEL/PyFerret, for suite and to-end
  --pyferret PATH   PyFerret's folder, launcher or Python (default: from FER_DIR, the PATH, or Debian's packages)
  --at-least N      the percentage that each check must reach (default: 100)
  --seed N          which random calculations (default: 1)
  --count N         how many of them (default: 300, or 560 to record)
  --alone           give this project none of NOAA's GO tools and palettes
  --jobs N          how many scripts run at once (default: 2)
  --help            print this

The exit status is 0 if each check reached the percentage, 1 if not, and 2 if something is missing.
PyFerret's listings of NOAA's scripts are kept in ${CACHE}.`;

const CHECKS = ["all", "suite", "to-end", "demos", "random", "scripts", "record"] as const;
export type CheckName = (typeof CHECKS)[number];

export interface Options {
  readonly check: CheckName;
  /** Prefixes of names or, for "scripts", absolute paths. */
  readonly names: readonly string[];
  readonly bench: string | undefined;
  readonly pyferret: string | undefined;
  readonly atLeast: number;
  readonly seed: number;
  readonly count: number;
  readonly alone: boolean;
  readonly jobs: number;
  readonly help: boolean;
}

const FLAGS = {
  bench: { type: "string" },
  pyferret: { type: "string" },
  "at-least": { type: "string", default: "100" },
  seed: { type: "string", default: "1" },
  count: { type: "string" },
  alone: { type: "boolean", default: false },
  jobs: { type: "string", default: "2" },
  help: { type: "boolean", short: "h", default: false },
} as const;

function wholeNumber(flag: string, text: string, least: number): number {
  if (/^\d{1,15}$/.test(text) && Number(text) >= least) return Number(text);
  throw new SetupError(`--${flag} takes a whole number from ${least} up, not "${text}".`);
}

function percentage(text: string): number {
  if (/^\d+(\.\d+)?$/.test(text) && Number(text) <= 100) return Number(text);
  throw new SetupError(`--at-least takes a percentage from 0 to 100, not "${text}".`);
}

function parseFlags(args: string[]) {
  try {
    return parseArgs({ args, options: FLAGS, allowPositionals: true });
  } catch (error) {
    throw new SetupError((error as Error).message);
  }
}

/** Relative paths start from `folder`. */
export function parseOptions(args: string[], folder: string): Options {
  const { values, positionals } = parseFlags(args);
  const [word = "all", ...names] = positionals;
  const check = CHECKS.find((name) => name === word);
  if (check === undefined) throw new SetupError(`There is no check "${word}". They are: ${CHECKS.join(", ")}.`);
  if (names.length > 0 && ["all", "random", "record"].includes(check))
    throw new SetupError(`"${check}" takes no names, but was given ${names.join(" ")}.`);
  return {
    check,
    names: check === "scripts" ? names.map((name) => resolve(folder, name)) : names,
    bench: values.bench && resolve(folder, values.bench),
    pyferret: values.pyferret && resolve(folder, values.pyferret),
    atLeast: percentage(values["at-least"]),
    seed: wholeNumber("seed", values.seed, 0),
    count: wholeNumber("count", values.count ?? (check === "record" ? "560" : "300"), 1),
    alone: values.alone,
    jobs: wholeNumber("jobs", values.jobs, 1),
    help: values.help,
  };
}
