// PPL commands for pens, symbols, levels, palettes and keys.
import { writeFileSync } from "node:fs";
import { plainText } from "../../../language/quotes.js";
import { BLACK, percentColour, WHITE } from "../../../plot/colour/colour.js";
import { evenPalette, type Palette } from "../../../plot/colour/palette.js";
import { numberedPen } from "../../../plot/colour/pens.js";
import type { LineStyle } from "../../../plot/drawing.js";
import type { Panel } from "../../../plot/figure.js";
import { frameOf } from "../../../plot/geometry/frame.js";
import type { Pen } from "../../../plot/layers.js";
import { chooseLevels, editLevels } from "../../../plot/levels.js";
import { readMarkup } from "../../../plot/markup.js";
import type { Workspace } from "../../workspace.js";
import { panelToMark } from "../draw/annotate.js";
import { paletteNamed, setLevels } from "../draw/colours.js";
import { DASHES, symbolNamed } from "../draw/pens.js";
import { markChanged } from "../finish.js";
import { noteOnce } from "../options.js";
import { checkInches, given, type PplusCommands, pplusError, type Statement } from "./statement.js";

/** The line of the prepared plot that has a number, if there is one. */
function linesNumbered(number: number, { plots: { drawing } }: Workspace): LineStyle[] {
  return drawing?.lines.slice(number - 1, number) ?? [];
}

export function spectrumText({ by, stops }: Palette): string {
  const lines = stops.map(({ at, colour }) =>
    [at, ...colour.map((channel) => channel / 2.55)].map((value) => value.toFixed(2)).join(" "),
  );
  return [`RGB_Mapping ${by === "percent" ? "Percent" : `By_${by}`}`, ...lines, ""].join("\n");
}

/** The palette after SHASET: one by name, one of black and white to build on, or this one with a point changed. */
function paletteAfter(statement: Statement, current: Palette, workspace: Workspace): Palette {
  const [, word, name] = /^([a-z]*)\s*=?\s*(.*)$/is.exec(statement.rest) as RegExpExecArray;
  if (/^(SPE|DEF)/i.test(word)) return paletteNamed(plainText(name) || "default", workspace);
  if (/^SAV/i.test(word) && name !== "")
    writeFileSync(workspace.paths.resolve(`${plainText(name)}.spk`), spectrumText(current));
  // PROTECT and RESET guard a screen's few colours, of which there is no shortage here.
  if (word !== "") return current;
  const [at, ...percents] = statement.numbers.map((number) => number ?? 0);
  if (at === undefined) return evenPalette([BLACK, WHITE]);
  const others = current.stops.filter((stop) => stop.at !== Math.abs(at));
  const stops = percents.length < 3 ? others : [...others, { at, colour: percentColour(percents) }];
  return stops.length > 0 ? { ...current, stops: stops.sort((a, b) => a.at - b.at) } : current;
}

function addLine(panel: Panel, [x1, y1, x2, y2]: readonly number[], inInches: boolean, pen: Pen): void {
  const frame = frameOf(
    panel.horizontal,
    panel.vertical,
    panel.box.width / panel.scale,
    panel.box.height / panel.scale,
  );
  const x = Float64Array.from([x1, x2], (value) => (inInches ? frame.x.value(value) : value));
  const y = Float64Array.from([y1, y2], (value) => (inInches ? frame.y.value(frame.y.length - value) : value));
  panel.layers.push({ kind: "series", x, y, pen, unclipped: true });
  panel.isFree &&= !inInches;
}

export const STYLE_COMMANDS: PplusCommands = {
  PEN({ numbers: [number, pen = 1] }, workspace) {
    if (number === 0) return noteOnce("PPL PEN 0 has no effect: SET TEXT/COLOR colours the labels", workspace);
    for (const line of number === undefined ? [] : linesNumbered(number, workspace))
      line.pen = { ...line.pen, ...numberedPen(Math.round(pen), workspace.plots.settings.colours) };
  },
  /** A line's number, symbol and type (0 line, 1 both, 3 symbols, 4 dashes), two offsets, and its dashes. */
  LINE({ numbers: [number = 1, symbol, type, , , ...dashes] }, workspace) {
    const lengths = dashes.filter((length): length is number => (length ?? 0) > 0);
    for (const line of linesNumbered(number, workspace)) {
      if (symbol) line.marker = symbolNamed(String(symbol), workspace);
      if (type === undefined) continue;
      line.joined = type !== 3;
      line.marker = type === 1 || type === 3 ? (line.marker ?? symbolNamed("1", workspace)) : undefined;
      line.pen = { ...line.pen, dashes: type < 4 ? undefined : lengths.length > 1 ? lengths : DASHES };
    }
  },
  MARKH({ numbers: [number = 1, size] }, workspace) {
    for (const line of linesNumbered(number, workspace)) line.marker &&= { ...line.marker, ...given({ size }) };
  },
  COLOR({ numbers: [number, ...percents] }, { plots }) {
    const { settings, window } = plots;
    const colour = percentColour([0, 1, 2, 3].map((c) => percents[c] ?? (c === 3 ? 100 : 0)));
    if (number === undefined) settings.colours.clear();
    else settings.colours.set(number, colour);
    if (number === 0) window.figure = { ...window.figure, page: { ...window.figure.page, background: colour } };
  },
  /** A pen, and the two ends of a line. With ON after them, it waits for the prepared plot to be drawn. */
  async ALINE(statement, workspace) {
    const { numbers, text } = statement.numbersAndText(5);
    const ends = numbers.slice(1).filter((number) => number !== undefined);
    if (ends.length < 4) return;
    const { drawing, settings } = workspace.plots;
    const pen = drawing?.lines[(numbers[0] ?? 1) - 1]?.pen ?? numberedPen(numbers[0] ?? 1, settings.colours);
    const addTo = (panel: Panel): void => addLine(panel, ends, statement.has("NOUSER"), pen);
    if (/^ON/i.test(text)) return void drawing?.additions.push(addTo);
    const panel = await panelToMark(workspace);
    addTo(panel);
    markChanged(panel, workspace);
  },
  /** Edits the levels of the prepared plot, or those that /LEVELS alone will use. With none left, they are automatic. */
  LEV({ rest }, workspace) {
    const { plots } = workspace;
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
    else setLevels(drawing, levels, text, workspace);
  },
  SHASET(statement, workspace) {
    const { settings, drawing } = workspace.plots;
    const current = settings.palette ?? paletteNamed("default", workspace);
    const palette = paletteAfter(statement, current, workspace);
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
