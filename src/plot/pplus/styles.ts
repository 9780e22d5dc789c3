// PPL commands for pens, symbols, levels, palettes and keys.
import { writeFileSync } from "node:fs";
import { plainText } from "../../language/quotes.js";
import { BLACK, percentColour, WHITE } from "../colour/colour.js";
import { evenPalette, type Palette } from "../colour/palette.js";
import { numberedPen } from "../colour/pens.js";
import { panelToMark } from "../drawing/annotate.js";
import { paletteNamed, setLevels } from "../drawing/colours.js";
import type { LineStyle } from "../drawing/drawing.js";
import { DASHES, symbolNamed } from "../drawing/pens.js";
import { chooseLevels, editLevels } from "../levels.js";
import { paintRule } from "../marks/rule.js";
import { readMarkup } from "../markup.js";
import { noteOnce } from "../messages.js";
import type { PlotStores } from "../stores.js";
import { markChanged } from "../window/finish.js";
import { checkInches, given, type PplusCommands, pplusError, type Statement } from "./statement.js";

/** The line of the prepared plot that has a number, if there is one. */
function linesNumbered(number: number, { plots: { drawing } }: PlotStores): LineStyle[] {
  return drawing?.lines.slice(number - 1, number) ?? [];
}

export function spectrumText({ by, stops }: Palette): string {
  const lines = stops.map(({ at, colour }) =>
    [at, ...colour.map((channel) => channel / 2.55)].map((value) => value.toFixed(2)).join(" "),
  );
  return [`RGB_Mapping ${by === "percent" ? "Percent" : `By_${by}`}`, ...lines, ""].join("\n");
}

/** The palette after SHASET: one by name, one of black and white to build on, or this one with a point changed. */
function paletteAfter(statement: Statement, current: Palette, stores: PlotStores): Palette {
  const [, word, name] = /^([a-z]*)\s*=?\s*(.*)$/is.exec(statement.rest) as RegExpExecArray;
  if (/^(SPE|DEF)/i.test(word)) return paletteNamed(plainText(name) || "default", stores.paths);
  if (/^SAV/i.test(word) && name !== "")
    writeFileSync(stores.paths.resolve(`${plainText(name)}.spk`), spectrumText(current));
  // PROTECT and RESET guard a screen's few colours, of which there is no shortage here.
  if (word !== "") return current;
  const [at, ...percents] = statement.numbers.map((number) => number ?? 0);
  if (at === undefined) return evenPalette([BLACK, WHITE]);
  const others = current.stops.filter((stop) => stop.at !== Math.abs(at));
  const stops = percents.length < 3 ? others : [...others, { at, colour: percentColour(percents) }];
  return stops.length > 0 ? { ...current, stops: stops.sort((a, b) => a.at - b.at) } : current;
}

export const STYLE_COMMANDS: PplusCommands = {
  PEN({ numbers: [number, pen = 1] }, stores) {
    if (number === 0) return noteOnce("PPL PEN 0 has no effect: SET TEXT/COLOR colours the labels", stores);
    for (const line of number === undefined ? [] : linesNumbered(number, stores))
      line.pen = { ...line.pen, ...numberedPen(Math.round(pen), stores.plots.settings.colours) };
  },
  /** A line's number, symbol and type (0 line, 1 both, 3 symbols, 4 dashes), two offsets, and its dashes. */
  LINE({ numbers: [number = 1, symbol, type, , , ...dashes] }, stores) {
    const lengths = dashes.filter((length): length is number => (length ?? 0) > 0);
    for (const line of linesNumbered(number, stores)) {
      if (symbol) line.marker = symbolNamed(String(symbol), stores.paths);
      if (type === undefined) continue;
      line.joined = type !== 3;
      line.marker = type === 1 || type === 3 ? (line.marker ?? symbolNamed("1", stores.paths)) : undefined;
      line.pen = { ...line.pen, dashes: type < 4 ? undefined : lengths.length > 1 ? lengths : DASHES };
    }
  },
  MARKH({ numbers: [number = 1, size] }, stores) {
    for (const line of linesNumbered(number, stores)) line.marker &&= { ...line.marker, ...given({ size }) };
  },
  COLOR({ numbers: [number, ...percents] }, { plots }) {
    const { settings, window } = plots;
    const colour = percentColour([0, 1, 2, 3].map((c) => percents[c] ?? (c === 3 ? 100 : 0)));
    if (number === undefined) settings.colours.clear();
    else settings.colours.set(number, colour);
    if (number === 0) window.figure = { ...window.figure, page: { ...window.figure.page, background: colour } };
  },
  /** A pen, and the two ends of a line. With ON after them, it waits for the prepared plot to be drawn. */
  async ALINE(statement, stores) {
    const { numbers, text } = statement.numbersAndText(5);
    const ends = numbers.slice(1).filter((number) => number !== undefined);
    if (ends.length < 4) return;
    const { drawing, settings } = stores.plots;
    const pen = drawing?.lines[(numbers[0] ?? 1) - 1]?.pen ?? numberedPen(numbers[0] ?? 1, settings.colours);
    const rule = { ends, inInches: statement.has("NOUSER"), pen };
    if (/^ON/i.test(text)) return void drawing?.rules.push(rule);
    const panel = await panelToMark(stores);
    paintRule(rule, panel);
    markChanged(panel, stores);
  },
  /** Edits the levels of the prepared plot, or those that /LEVELS alone will use. With none left, they are automatic. */
  LEV({ rest }, stores) {
    const { plots } = stores;
    const text = plainText(rest);
    const { drawing } = plots;
    const isGroups = text === "" || text.includes("(");
    if (!isGroups && !drawing?.levelled)
      throw pplusError(`LEV ${rest}`, "With no plot prepared, it takes (lo,hi,step).");
    const edited = isGroups ? editLevels(text, drawing?.levels ?? plots.lastLevels) : [];
    plots.lastLevels = edited;
    if (!drawing?.levelled) return;
    const { spread, count } = drawing.levelled;
    const levels = edited.length > 0 ? edited : chooseLevels(isGroups ? "" : text, spread, count);
    // A plot that has been drawn keeps its symbols, though a PPL command may draw it again.
    if (drawing.isDrawn) drawing.levels = levels;
    else setLevels(drawing, levels, text, stores);
  },
  SHASET(statement, stores) {
    const { settings, drawing } = stores.plots;
    const current = settings.palette ?? paletteNamed("default", stores.paths);
    const palette = paletteAfter(statement, current, stores);
    if (palette === current) return;
    settings.palette = palette;
    if (drawing) drawing.palette = undefined;
  },
  /** Shown or not, vertical or not, the size, interval, digits and length of labels, the four edges, and extremes. */
  SHAKEY({ numbers }, { plots: { settings, drawing } }) {
    const [shown, vertical, labelSize, labelInterval, digits, , left, right, bottom, top, extremes] = numbers;
    const flag = (value: number | undefined, when: number): boolean | undefined =>
      value === undefined ? undefined : value === when;
    checkInches([labelSize, left, right, bottom, top], "the place of the key");
    const place = { ...settings.key.place, ...given({ left, right, bottom, top }) };
    const style = { horizontal: flag(vertical, 0), labelSize, labelInterval, showsExtremes: flag(extremes, 1) };
    settings.key = {
      ...settings.key,
      ...given(style),
      ...(digits && { digits: Math.max(-15, Math.min(15, Math.round(digits))) }),
    };
    if (Object.keys(place).length > 0) settings.key = { ...settings.key, place };
    if (drawing && shown !== undefined) drawing.showsKey = shown !== 0;
  },
  CONSET({ numbers }, { plots: { settings } }) {
    checkInches([numbers[0]], "the size of contour labels");
    settings.contours = { ...settings.contours, ...given({ labelSize: numbers[0], labelSpacing: numbers[7] }) };
  },
  CONPRE({ rest }, { plots: { settings } }) {
    settings.contours = { ...settings.contours, labelPrefix: readMarkup(plainText(rest)).text };
  },
  CONPST({ rest }, { plots: { settings } }) {
    settings.contours = { ...settings.contours, labelSuffix: readMarkup(`@SR${plainText(rest)}`).text };
  },
  /** The length in inches of the key's arrow, and the size that it stands for. */
  VECSET({ numbers: [length, size] }, { plots: { settings, drawing } }) {
    if (length && length > 0) settings.arrowLength = length;
    if (drawing && size && size > 0) drawing.vectorSize = size;
  },
};
