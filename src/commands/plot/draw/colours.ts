// The levels, palette and key of a plot that colours by value.
import { readFileSync } from "node:fs";
import { FerretError, syntaxError } from "../../../diagnostics/errors.js";
import { didYouMean } from "../../../diagnostics/suggest.js";
import { expandAbbreviation } from "../../../language/abbreviation.js";
import { namedPalette, PALETTE_NAMES } from "../../../plot/colour/named-palettes.js";
import { type Palette, parseSpectrum } from "../../../plot/colour/palette.js";
import { type ColourScale, colourScale, MOST_BANDS } from "../../../plot/colour/scale.js";
import type { Drawing } from "../../../plot/drawing.js";
import { type KeyStyle, type Panel, PLAIN_NUMBERS } from "../../../plot/figure.js";
import type { PlottedQuantity } from "../../../plot/layers.js";
import { boundariesAround, chooseLevels, type Level, type ValueRange } from "../../../plot/levels.js";
import type { Invocation } from "../../invocation.js";
import type { Workspace } from "../../workspace.js";
import { noteOnce } from "../options.js";
import { opacityOf } from "./pens.js";
import { setLevelSymbols } from "./symbols.js";

const CONTOUR_COUNT = 10;

/** A user's .spk file comes before a built-in palette of the same name. */
export function paletteNamed(written: string, { paths }: Workspace): Palette {
  const name = written.replace(/\.spk$/i, "");
  const path = paths.find(`${name}.spk`, ["FER_PALETTE"]) ?? paths.find(`${name.toLowerCase()}.spk`, ["FER_PALETTE"]);
  const palette = path ? parseSpectrum(readFileSync(path, "utf8"), paths.display(path)) : namedPalette(name);
  if (palette) return palette;
  throw new FerretError(`file undefined or not found: unable to open "${name}.spk" to set plot colors or pattern.`, {
    details: [...didYouMean(name, PALETTE_NAMES), "It is not built in, nor in the working folder or on FER_PALETTE."],
  });
}

/** The words of /KEY, in full. */
export function keyWords(call: Invocation): string[] {
  const known = ["CONTINUOUS", "HORIZONTAL", "CENTERLAB", "VERTICAL", "TITLE", "NOLABEL"];
  const written = call.text("KEY")?.split(/[(),\s]+/) ?? [];
  return written.filter(Boolean).map((word) => {
    const full = expandAbbreviation(word, known);
    if (full === undefined) throw syntaxError(`/KEY=${word}`, `/KEY takes ${known.join(", ")}.`);
    return full;
  });
}

function keyStyleOf(call: Invocation, usual: KeyStyle): KeyStyle {
  const words = keyWords(call);
  return {
    ...usual,
    horizontal: words.includes("HORIZONTAL") || (usual.horizontal && !words.includes("VERTICAL")),
    continuous: words.includes("CONTINUOUS"),
    centred: words.includes("CENTERLAB"),
    labelInterval: words.includes("NOLABEL") ? -1 : usual.labelInterval,
  };
}

/** Gives a drawing the levels of /LEVELS, and tells scripts what they are. */
export function chooseDrawingLevels(
  drawing: Drawing,
  spread: ValueRange,
  coloured: boolean,
  call: Invocation,
  workspace: Workspace,
): void {
  const { plots, modes } = workspace;
  const text = call.text("LEVELS");
  const count = coloured ? Number(modes.argument("NLEVELS")) || 30 : CONTOUR_COUNT;
  const kept = call.has("LEVELS") && text === undefined ? plots.lastLevels : undefined;
  const levels = kept?.length ? kept : chooseLevels(text ?? "", spread, count);
  drawing.levelled = { spread, count, centred: keyWords(call).includes("CENTERLAB") };
  if (call.has("LEVELS")) workspace.symbols.set("LEV_TEXT", (text ?? "").toUpperCase());
  setLevels(drawing, levels, text ?? "", workspace);
}

/** Gives a drawing the levels that came of a text, and tells scripts what they are. */
export function setLevels(drawing: Drawing, levels: readonly Level[], written: string, workspace: Workspace): void {
  drawing.levels = levels;
  if (levels.length > 0) workspace.plots.lastLevels = levels;
  if (!drawing.levelled) return;
  const { spread, centred } = drawing.levelled;
  const values = levels.map(({ value }) => value);
  setLevelSymbols({ written, values: centred ? boundariesAround(values) : values, spread, centred }, workspace);
}

/** Gives a drawing its levels and palette, and decides whether it has a key. */
export function prepareColours(drawing: Drawing, spread: ValueRange, call: Invocation, workspace: Workspace): void {
  const named = call.text("PALETTE");
  drawing.palette = named === undefined ? undefined : paletteNamed(named, workspace);
  chooseDrawingLevels(drawing, spread, true, call, workspace);
  drawing.showsKey = call.has("KEY") || !(call.has("NOKEY") || drawing.overlay);
}

/** The colours of a drawing as it now stands. Its key goes on the panel. */
export function paintColours(
  drawing: Drawing,
  panel: Panel,
  about: { readonly spread: ValueRange; readonly quantity: PlottedQuantity },
  call: Invocation,
  workspace: Workspace,
): ColourScale {
  const { settings } = workspace.plots;
  const { spread, quantity } = about;
  const style = keyStyleOf(call, settings.key);
  const values = (drawing.levels ?? []).map(({ value }) => value);
  const palette = drawing.palette ?? settings.palette ?? paletteNamed("default", workspace);
  const scale = colourScale(style.centred ? boundariesAround(values) : values, palette, opacityOf(call));
  if (values.length > MOST_BANDS + 1)
    noteOnce(`With more than ${MOST_BANDS} bands, neighbours share a colour, as the key shows`, workspace);
  if (drawing.showsKey && scale.colours.length > 0) {
    const { title, units, notation = PLAIN_NUMBERS } = quantity;
    const isInTitle = panel.title.startsWith(title) && !drawing.overlay;
    const label = isInTitle || call.has("NOLABELS") ? units : title + (units && ` (${units})`);
    const { left, bottom } = workspace.plots.layout.axes;
    const from = (inches: number | undefined, origin: number): number | undefined => inches && inches - origin;
    const { place: given = {} } = style;
    const place = {
      left: from(given.left, left),
      right: from(given.right, left),
      bottom: from(given.bottom, bottom),
      top: from(given.top, bottom),
    };
    const extremes = [spread.least, spread.greatest] as const;
    panel.keys.push({ ...style, place, scale, title: notation.kind === "time" ? "" : label, extremes, notation });
  }
  return scale;
}
