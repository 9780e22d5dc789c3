import { invalidCommand } from "../../diagnostics/errors.js";
import { expandAbbreviation } from "../../language/abbreviation.js";
import { colourNamed } from "../../plot/colour/names.js";
import { TEXT_GROUPS, type TextStyle, type TextStyles } from "../../plot/figure.js";
import { textStyleListing } from "../../plot/window/text-styles.js";
import type { Command } from "../command.js";
import type { Invocation } from "../invocation.js";
import { numberWithin } from "./options.js";

const PROPERTIES = { FONT: "font", COLOR: "colour", ITALIC: "italic", BOLD: "bold", ISIZ: "enlargement" } as const;

function groupIn({ argument }: Invocation): keyof TextStyles {
  if (argument === "") return "default";
  const group = TEXT_GROUPS.find((name) => name === expandAbbreviation(argument, TEXT_GROUPS));
  if (group) return group;
  throw invalidCommand(`${argument} is not a group of text`, `The groups are ${TEXT_GROUPS.join(", ")}.`);
}

function fontIn(call: Invocation): string | undefined {
  const font = call.value("FONT");
  if (font !== undefined && !/^[\p{L}\d -]+$/u.test(font)) throw invalidCommand(`"${font}" is not the name of a font`);
  return font?.toLowerCase() === "hershey" ? undefined : font;
}

const SET_TEXT: Command = {
  name: "SET TEXT",
  usage: "[group]",
  summary: `Sets the look of all text on plots, or of one group: ${TEXT_GROUPS.join(", ")}`,
  example: "SET TEXT/COLOR=blue/ISIZ=2 title",
  qualifiers: {
    FONT: "The name of a font on this computer",
    COLOR: "A colour's name, or (red,green,blue) in percent",
    ITALIC: "In italics",
    BOLD: "In bold",
    ISIZ: "Steps smaller or larger, from -4 to 4",
  },
  run(call, { plots }) {
    const group = groupIn(call);
    const colour = call.value("COLOR");
    const style: TextStyle = {
      ...plots.textStyles[group],
      ...(call.has("FONT") && { font: fontIn(call) }),
      ...(colour !== undefined && { colour: colourNamed(colour, plots.settings.colours) }),
      ...(call.has("ITALIC") && { italic: true }),
      ...(call.has("BOLD") && { bold: true }),
      ...(call.has("ISIZ") && { enlargement: numberWithin(call, "ISIZ", -4, 4) }),
    };
    plots.textStyles = { ...plots.textStyles, [group]: style };
  },
};

const CANCEL_TEXT: Command = {
  name: "CANCEL TEXT",
  usage: "[group]",
  summary: "Undoes SET TEXT",
  example: "CANCEL TEXT",
  qualifiers: {
    ...Object.fromEntries(Object.keys(PROPERTIES).map((name) => [name, `Undo only SET TEXT/${name}`])),
    ALL: "Undo it for every group",
  },
  run(call, { plots }) {
    const group = groupIn(call);
    const undone = Object.entries(PROPERTIES).flatMap(([name, property]) =>
      call.has(name) ? [property as string] : [],
    );
    const kept = Object.entries(plots.textStyles[group] ?? {}).filter(([property]) => !undone.includes(property));
    const style = undone.length > 0 ? Object.fromEntries(kept) : undefined;
    plots.textStyles =
      call.has("ALL") || (group === "default" && !style) ? {} : { ...plots.textStyles, [group]: style };
  },
};

const SHOW_TEXT: Command = {
  name: "SHOW TEXT",
  usage: "",
  summary: "Lists what SET TEXT has set",
  example: "SHOW TEXT",
  qualifiers: { ALL: "List every group that has a setting, as is always done" },
  run: (_call, { plots, printer }) => printer.print(textStyleListing(plots.textStyles)),
};

export const TEXT_COMMANDS: readonly Command[] = [SET_TEXT, CANCEL_TEXT, SHOW_TEXT];
