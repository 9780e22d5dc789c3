// Values that the qualifiers of several plot commands take.
import { FerretError, invalidCommand, syntaxError } from "../../diagnostics/errors.js";
import { expandAbbreviation } from "../../language/abbreviation.js";
import { parseNumber } from "../../language/parse.js";
import { type Colour, percentColour, WHITE } from "../../plot/colour/colour.js";
import { type ColourChanges, numberedPen, PEN_NAMES } from "../../plot/colour/pens.js";
import type { Invocation } from "../invocation.js";
import type { Workspace } from "../workspace.js";

export function outOfRange(what: string, ...details: string[]): FerretError {
  return new FerretError(`value out of legal range: ${what}`, { details });
}

export function noteOnce(text: string, { plots, monitor }: Workspace): void {
  if (!plots.noted.has(text)) monitor.note(text);
  plots.noted.add(text);
}

/** A qualifier's number, which must lie within limits. */
export function numberWithin(call: Invocation, name: string, least: number, most: number): number | undefined {
  const value = call.number(name);
  if (value === undefined || (value >= least && value <= most)) return value;
  throw outOfRange(`/${name}=${call.raw(name)}`, `It must be from ${least} to ${most}.`);
}

/** The same, for a qualifier that may be given with no value. */
export function optionalNumber(call: Invocation, name: string, least: number, most: number): number | undefined {
  return call.raw(name) === undefined ? undefined : numberWithin(call, name, least, most);
}

/** Numbers between commas, colons or spaces, in parentheses or not. An empty place gives nothing. */
function numberList(text: string): (number | undefined)[] {
  const inside = text.replace(/^\s*\((.*)\)\s*$/, "$1").trim();
  return inside.split(/\s*[,:]\s*|\s+/).map((item) => {
    const number = parseNumber(item);
    if (item !== "" && !Number.isFinite(number)) throw syntaxError(`${item} is not a number, in ${text}`);
    return number;
  });
}

/** The numbers of a qualifier such as /AXES=0,1,1,0, which must have one of some counts. */
export function numbersOf(call: Invocation, name: string, ...counts: number[]): number[] | undefined {
  const text = call.text(name);
  if (text === undefined) return undefined;
  const numbers = numberList(text).filter((number) => number !== undefined);
  if (counts.includes(numbers.length)) return numbers;
  throw syntaxError(`/${name}=${text}`, `It takes ${counts.join(" or ")} numbers.`);
}

/** A colour by its name, its pen's number, or its percent of red, green, blue and opacity. */
export function colourNamed(text: string, changes: ColourChanges): Colour {
  const name = expandAbbreviation(text, [...PEN_NAMES, "WHITE"]);
  if (name !== undefined) return name === "WHITE" ? WHITE : numberedPen(PEN_NAMES.indexOf(name) + 1, changes).colour;
  const numbers = /^[(\d]/.test(text) ? numberList(text).map((number) => number ?? NaN) : [];
  if (numbers.length === 1 && Number.isInteger(numbers[0])) return numberedPen(numbers[0], changes).colour;
  if ([3, 4].includes(numbers.length) && numbers.every((percent) => percent >= 0 && percent <= 100))
    return percentColour(numbers);
  throw invalidCommand(
    `color=${text}`,
    "Colors are Black, Red, Green, Blue, LightBlue, Purple, and White, or (red,green,blue) from 0 to 100.",
  );
}
