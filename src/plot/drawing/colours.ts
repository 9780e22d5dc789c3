// The levels, palette and key of a plot that colours by value.
import { readFileSync } from "node:fs";
import { FerretError } from "../../diagnostics/errors.js";
import { didYouMean } from "../../diagnostics/suggest.js";
import type { SearchPath } from "../../system/search-path.js";
import { namedPalette, PALETTE_NAMES } from "../colour/named-palettes.js";
import { type Palette, parseSpectrum } from "../colour/palette.js";
import { type ColourScale, colourScale, MOST_BANDS } from "../colour/scale.js";
import { type KeyStyle, type Panel, PLAIN_NUMBERS } from "../figure.js";
import type { PlottedQuantity } from "../layers.js";
import { boundariesAround, chooseLevels, type Level, runsOfRequest, type ValueRange } from "../levels.js";
import { noteOnce } from "../messages.js";
import type { ColourOptions } from "../options.js";
import type { Box } from "../page.js";
import type { PlotStores } from "../stores.js";
import type { Drawing } from "./drawing.js";
import { setLevelSymbols } from "./symbols.js";

/** How many levels an automatic choice aims for, unless MODE NLEVELS says. */
const COLOUR_COUNT = 30;

/** Values that a mark shows by colour or by contours. */
export interface LevelledValues {
  readonly spread: ValueRange;
  readonly quantity: PlottedQuantity;
  readonly options: ColourOptions;
}

/** A user's .spk file comes before a built-in palette of the same name. */
export function paletteNamed(written: string, paths: SearchPath): Palette {
  const name = written.replace(/\.spk$/i, "");
  const path = paths.find(`${name}.spk`, ["FER_PALETTE"]) ?? paths.find(`${name.toLowerCase()}.spk`, ["FER_PALETTE"]);
  const palette = path ? parseSpectrum(readFileSync(path, "utf8"), paths.display(path)) : namedPalette(name);
  if (palette) return palette;
  throw new FerretError(`file undefined or not found: unable to open "${name}.spk" to set plot colors or pattern.`, {
    details: [...didYouMean(name, PALETTE_NAMES), "It is not built in, nor in the working folder or on FER_PALETTE."],
  });
}

/** Gives a drawing the levels of /LEVELS, or else about `count` of them. */
export function chooseDrawingLevels(
  drawing: Drawing,
  { spread, options }: LevelledValues,
  count: number,
  stores: PlotStores,
): void {
  const { levels: asked, key } = options;
  const written = asked?.written ?? "";
  const kept = asked && asked.written === undefined ? stores.plots.lastLevels : undefined;
  const levels = kept?.length ? kept : chooseLevels(written, spread, count);
  drawing.levelled = { spread, count, centred: key.centred ?? false };
  if (asked) stores.symbols.set("LEV_TEXT", written.toUpperCase());
  setLevels(drawing, levels, written, stores);
}

/** Gives a drawing the levels that came of a text, and tells scripts what they are. */
export function setLevels(drawing: Drawing, levels: readonly Level[], written: string, stores: PlotStores): void {
  drawing.levels = levels;
  if (levels.length > 0) stores.plots.lastLevels = levels;
  if (!drawing.levelled) return;
  const { spread, count, centred } = drawing.levelled;
  const values = levels.map(({ value }) => value);
  const runs = runsOfRequest(written, spread, count);
  setLevelSymbols(
    { written, values: centred ? boundariesAround(values) : values, spread, centred, runs },
    stores.symbols,
  );
}

export function choosePalette(drawing: Drawing, { palette }: ColourOptions, paths: SearchPath): void {
  drawing.palette = palette === undefined ? undefined : paletteNamed(palette, paths);
}

/** Gives a drawing its levels and palette, and decides whether it has a key. */
export function prepareColours(drawing: Drawing, values: LevelledValues, stores: PlotStores): void {
  choosePalette(drawing, values.options, stores.paths);
  chooseDrawingLevels(drawing, values, Number(stores.modes.argument("NLEVELS")) || COLOUR_COUNT, stores);
  drawing.showsKey = drawing.options.key || !(drawing.options.noKey || drawing.overlay);
}

/** The units alone, if the plot's title has said the rest. */
function keyTitle({ title, units, notation }: PlottedQuantity, drawing: Drawing, panel: Panel): string {
  if (notation?.kind === "time") return "";
  const isInTitle = panel.title.startsWith(title) && !drawing.overlay;
  return isInTitle || drawing.options.noLabels ? units : title + (units && ` (${units})`);
}

/** PPL SHAKEY measures from the corner of the viewport, and a key from that of the axes. */
function keyPlace({ place = {} }: KeyStyle, axes: Box): KeyStyle["place"] {
  const from = (inches: number | undefined, origin: number): number | undefined => inches && inches - origin;
  return {
    left: from(place.left, axes.left),
    right: from(place.right, axes.left),
    bottom: from(place.bottom, axes.bottom),
    top: from(place.top, axes.bottom),
  };
}

/** The colours of a drawing as it now stands. Its key goes on the panel. */
export function paintColours(
  { spread, quantity, options }: LevelledValues,
  drawing: Drawing,
  panel: Panel,
  stores: PlotStores,
): ColourScale {
  const { plots, paths } = stores;
  const style = { ...plots.settings.key, ...options.key };
  const values = (drawing.levels ?? []).map(({ value }) => value);
  const palette = drawing.palette ?? plots.settings.palette ?? paletteNamed("default", paths);
  const scale = colourScale(style.centred ? boundariesAround(values) : values, palette, options.opacity);
  if (values.length > MOST_BANDS + 1)
    noteOnce(`With more than ${MOST_BANDS} bands, neighbours share a colour, as the key shows`, stores);
  if (drawing.showsKey && scale.colours.length > 0)
    panel.keys.push({
      ...style,
      place: keyPlace(style, plots.layout.axes),
      scale,
      title: keyTitle(quantity, drawing, panel),
      extremes: [spread.least, spread.greatest],
      notation: quantity.notation ?? PLAIN_NUMBERS,
    });
  return scale;
}
