// Sizes of memory, as SET MEMORY takes them and as Ferret's symbols give them.
import { syntaxError } from "../diagnostics/errors.js";
import { parseNumber } from "./parse.js";

const BYTES_PER_WORD = 8;
const MULTIPLES: Readonly<Record<string, number>> = { K: 1e3, M: 1e6, G: 1e9 };

/** A bare number counts megawords. With a letter it counts bytes, as in 250Mb, 160M or 2Gb, unless it ends as 20MW does. */
export function bytesIn(size: string): number {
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
