import { X } from "../../grid/dimensions.js";
import { singleValue } from "../arguments.js";
import { type FieldFunction, NONE, resultAxes } from "../declaration.js";
import { abstractAxis } from "../lines.js";
import { singleString, stringParameter } from "./strings.js";

/** The widths of Hershey's Simplex Roman, Ferret's default font, in which a capital is 21 high. */
const WIDTHS: readonly (readonly [number, string])[] = [
  [8, "'Iil"],
  [10, "!,.:;<>j"],
  [12, "ft"],
  [13, "r"],
  [14, "#()[]"],
  [17, "Lksxz"],
  [18, "?AFVYce"],
  [19, "Eabdghnopqu"],
  [20, "$0123456789SXZ"],
  [21, "BCDGKPR"],
  [22, "/HNOQUw"],
  [24, "MW"],
  [26, "&+-="],
  [30, "m"],
];
const OTHER_WIDTH = 16;
const CAPITAL_HEIGHT = 21;

/** A change of font, pen or colour, which takes no space. */
const MARKUP = /@(P\d|C\d{3}|[A-Z]{2})/gi;

/** A character after ^ or _ is a superscript or a subscript, at three quarters of the size. */
const CHARACTER = /([_^]*)([^_^])/gu;
const SCRIPT_SIZE = 0.75;

function widthOf(character: string): number {
  return WIDTHS.find(([, characters]) => characters.includes(character))?.[0] ?? OTHER_WIDTH;
}

function lineWidth(line: string): number {
  let width = 0;
  for (const [, script, character] of line.trimEnd().replace(MARKUP, "").matchAll(CHARACTER))
    width += widthOf(character) * (script ? SCRIPT_SIZE : 1);
  return width / CAPITAL_HEIGHT;
}

export const LABWID: FieldFunction = {
  kind: "field",
  name: "LABWID",
  summary: "The width in inches of a label's longest line, in Ferret's default font",
  example: 'LIST LABWID("Sea surface", 0.12)',
  parameters: [
    stringParameter("STR", "The label"),
    { name: "HT", description: "The height of its letters, in inches" },
  ],
  axes: resultAxes(NONE, { [X]: abstractAxis(() => 1) }),
  compute({ fields: [label, height], result }) {
    const lines = singleString(label, "STR").split(/<NL>/i);
    result.values[0] = Math.max(...lines.map(lineWidth)) * singleValue(height, "HT");
  },
};
