import { syntaxError } from "../../diagnostics/errors.js";
import { parseNumber } from "../../language/parse.js";
import type { Command } from "../command.js";

const BYTES_PER_WORD = 8;
const MULTIPLES: Readonly<Record<string, number>> = { K: 1e3, M: 1e6, G: 1e9 };

/** A bare number counts megawords. With a letter it counts bytes, as in 250Mb, 160M or 2Gb, unless it ends as 20MW does. */
function bytesIn(size: string): number {
  const [, digits = "", multiple, unit] = /^(.*?)\s*(?:([KMG])[a-z]*?(W|WORDS?)?)?$/is.exec(size) ?? [];
  const count = parseNumber(digits);
  if (count === undefined || count < 0) {
    throw syntaxError(`${size} is not a size of memory`, "Give megawords, as in 25, or bytes, as in 200Mb or 2Gb.");
  }
  const countsWords = multiple === undefined || unit !== undefined;
  return count * MULTIPLES[multiple?.toUpperCase() ?? "M"] * (countsWords ? BYTES_PER_WORD : 1);
}

/** A number of bytes as Ferret writes it: 400Kb, 250Mb or 2Gb. */
export function memorySizeText(bytes: number): string {
  const [letter, multiple] = Object.entries(MULTIPLES).findLast(([, each]) => bytes >= each) ?? ["K", 1e3];
  return `${Number((bytes / multiple).toPrecision(6))}${letter}b`;
}

const SET_MEMORY: Command = {
  name: "SET MEMORY",
  usage: "",
  summary: "Bounds the cache of computed results. Calculations stream, so they need no setting",
  example: "SET MEMORY/SIZE=250Mb",
  qualifiers: {
    MAX: "The same as /SIZE",
    SIZE: "The bound, in Kb, Mb or Gb. A bare number is millions of 8-byte words",
  },
  run(call, { cache }) {
    const size = call.value("SIZE") ?? call.value("MAX");
    if (call.argument !== "") throw syntaxError(call.argument, "Write the size with no space, as in /SIZE=200Mb.");
    if (size !== undefined) cache.resize(bytesIn(size));
  },
};

const CANCEL_MEMORY: Command = {
  name: "CANCEL MEMORY",
  usage: "",
  summary: "Empties the cache of computed results",
  example: "CANCEL MEMORY/ALL",
  qualifiers: {
    ALL: "Empty all of it, which is always so here",
    TEMPORARY: "The same as /ALL",
    PERMANENT: "The same as /ALL",
  },
  run: (_call, { cache }) => cache.clear(),
};

export const MEMORY_COMMANDS: readonly Command[] = [SET_MEMORY, CANCEL_MEMORY];
