// The listing of SHOW TEXT.
import { css } from "../colour/colour.js";
import { numberedColour, PEN_NAMES } from "../colour/pens.js";
import { TEXT_GROUPS, type TextStyle, type TextStyles } from "../figure.js";

function styleLines({ font, colour, italic, bold, enlargement }: TextStyle): string[] {
  const name = colour && PEN_NAMES.find((_, i) => css(numberedColour(i + 1, new Map())) === css(colour));
  const percents = colour?.map((channel) => Math.round(channel / 2.55));
  const onOff = (on: boolean | undefined): string | undefined => (on === undefined ? undefined : on ? "ON" : "OFF");
  const values = {
    FONT: font,
    COLOR: name ? `"${name.toLowerCase()}"` : percents && `(${percents.join()})`,
    ITALIC: onOff(italic),
    BOLD: onOff(bold),
    ISIZ: enlargement?.toString().padStart(2),
  };
  return Object.entries(values).flatMap(([qualifier, value]) => (value ? [`     /${qualifier}=${value}`] : []));
}

export function textStyleListing(textStyles: TextStyles): string[] {
  const usual = { font: "Arial", colour: numberedColour(1, new Map()), italic: false, bold: false, enlargement: 0 };
  const groups = TEXT_GROUPS.flatMap((group) => {
    const lines = styleLines(textStyles[group] ?? {});
    return lines.length > 0 ? [` ${group}`, ...lines] : [];
  });
  return ["default", ...styleLines({ ...usual, ...textStyles.default }), ...groups];
}
