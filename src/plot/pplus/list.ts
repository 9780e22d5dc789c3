// PPL LIST: the labels, levels and palette of a plot. The rest of its subjects describe PPLUS's own workings.
import { exponentText } from "../../fortran/numbers.js";
import { expandAbbreviation } from "../../language/abbreviation.js";
import { paletteNamed } from "../drawing/colours.js";
import { contourStyle } from "../levels.js";
import { noteOnce } from "../messages.js";
import type { PlotStores } from "../stores.js";
import type { PplusCommand } from "./statement.js";
import { spectrumText } from "./styles.js";

function labelLines({ plots }: PlotStores): string[] {
  const labels = [...(plots.drawing?.labels ?? [])].filter(([, { text }]) => text !== "");
  return labels.map(([number, { text }]) => ` LAB ${String(number).padStart(2)}  ${text}`);
}

/** Each level, its kind of line, the decimal places of its labels (-1 for none), and its pen (0 for the usual). */
function levelLines({ plots }: PlotStores): string[] {
  const levels = (plots.lastLevels ?? []).filter(({ value }) => Number.isFinite(value));
  const rows = levels.map((level) => {
    const { value, decimals = Number.isInteger(value) ? -1 : 2, penNumber = 0 } = level;
    const [mantissa, exponent] = value.toExponential(2).split("e");
    const number = (mantissa + exponentText(Number(exponent))).padStart(18);
    return number + contourStyle(level).padStart(9) + String(decimals).padStart(9) + String(penNumber).padStart(9);
  });
  return ["         LEVEL       TYPE       NDIG       PEN", ...rows];
}

function paletteLines(stores: PlotStores): string[] {
  const palette = stores.plots.settings.palette ?? paletteNamed("default", stores.paths);
  return spectrumText(palette).trimEnd().split("\n");
}

const SUBJECTS: Readonly<Record<string, (stores: PlotStores) => string[]>> = {
  LABELS: labelLines,
  LEVELS: levelLines,
  SHASET: paletteLines,
};

export const list: PplusCommand = ({ rest }, stores) => {
  const subject = expandAbbreviation(rest, Object.keys(SUBJECTS));
  if (subject !== undefined) return stores.printer.print(SUBJECTS[subject](stores));
  const command = `PPL LIST ${rest.toUpperCase()}`.trim();
  noteOnce(`${command} lists nothing: PPL LIST takes LABELS, LEVELS or SHASET, and SHOW SYMBOL tells more`, stores);
};
