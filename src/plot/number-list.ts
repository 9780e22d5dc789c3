import { syntaxError } from "../diagnostics/errors.js";
import { parseNumber } from "../language/parse.js";

/** Numbers between commas, colons or spaces, in parentheses or not. An empty place gives nothing. */
export function numberList(text: string): (number | undefined)[] {
  const inside = text.replace(/^\s*\((.*)\)\s*$/, "$1").trim();
  return inside.split(/\s*[,:]\s*|\s+/).map((item) => {
    const number = parseNumber(item);
    if (item !== "" && !Number.isFinite(number)) throw syntaxError(`${item} is not a number, in ${text}`);
    return number;
  });
}
