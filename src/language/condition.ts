import { syntaxError } from "../diagnostics/errors.js";
import { parseNumber } from "./parse.js";
import { unquote } from "./quotes.js";

const TRUE_WORDS = ["TRUE", "T", "YES", "Y"];
const FALSE_WORDS = ["FALSE", "F", "NO", "N", "BAD", "MISSING"];

/** The truth of an IF command's condition, once its symbols and grave accents are replaced. */
export function isTrue(condition: string): boolean {
  const word = unquote(condition.trim()).trim().toUpperCase();
  if (word === "" && condition.trim() !== "") return false;
  if (TRUE_WORDS.includes(word)) return true;
  if (FALSE_WORDS.includes(word)) return false;
  const value = parseNumber(word);
  if (value !== undefined) return value !== 0;
  throw syntaxError(
    condition.trim() || "IF needs a condition",
    "A condition is a number, TRUE or FALSE. Put an expression between grave accents: IF `a GT 1` THEN",
  );
}
