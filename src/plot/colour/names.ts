import { invalidCommand } from "../../diagnostics/errors.js";
import { expandAbbreviation } from "../../language/abbreviation.js";
import { numberList } from "../number-list.js";
import { type Colour, percentColour, WHITE } from "./colour.js";
import { type ColourChanges, numberedPen, PEN_NAMES } from "./pens.js";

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
