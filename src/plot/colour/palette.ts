import { FerretError } from "../../diagnostics/errors.js";
import { type Colour, mix, percentColour } from "./colour.js";

/** Colours at points of a scale: percent of the way through the levels, data values, or the numbers of levels. */
export interface Palette {
  readonly by: "percent" | "value" | "level";
  /** In increasing order, and never empty. */
  readonly stops: readonly { readonly at: number; readonly colour: Colour }[];
}

export function evenPalette(colours: readonly Colour[], by: "percent" | "level" = "percent"): Palette {
  const at = (i: number): number => (by === "level" ? i + 1 : (100 * i) / Math.max(1, colours.length - 1));
  return { by, stops: colours.map((colour, i) => ({ at: at(i), colour })) };
}

export function colourAt({ stops }: Palette, position: number): Colour {
  const next = stops.findIndex(({ at }) => at > position);
  if (next <= 0) return stops[next === 0 ? 0 : stops.length - 1].colour;
  const [below, above] = [stops[next - 1], stops[next]];
  return mix(below.colour, above.colour, (position - below.at) / (above.at - below.at));
}

/** Reads a .spk file: an optional RGB_Mapping line, then lines of a point with its red, green, blue and opacity. */
export function parseSpectrum(text: string, fileName: string): Palette {
  let by: Palette["by"] = "percent";
  const stops: Palette["stops"][number][] = [];
  text.split(/\r\n?|\n/).forEach((whole, index) => {
    const line = whole.replace(/!.*/, "").trim();
    const mapping = /^RGB_MAPPING\W+(?:BY_)?(PERCENT|VALUE|LEVEL)/i.exec(line);
    if (mapping) by = mapping[1].toLowerCase() as Palette["by"];
    if (mapping || line === "") return;
    const words = line.split(/[\s,]+/).map(Number);
    const [at, ...channels] = words.slice(0, Number.isFinite(words[4]) ? 5 : 4);
    if (channels.length < 3 || ![at, ...channels].every(Number.isFinite))
      throw new FerretError(`invalid palette: line ${index + 1} of ${fileName} is "${line.slice(0, 60)}"`, {
        details: ["A line has four numbers: a point of the scale, and the percent of red, green and blue there."],
      });
    stops.push({ at, colour: percentColour(channels) });
  });
  if (stops.length === 0) throw new FerretError(`invalid palette: ${fileName} has no colours`);
  return { by, stops: stops.sort((a, b) => a.at - b.at) };
}
