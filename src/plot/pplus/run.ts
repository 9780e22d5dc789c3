// PPLUS is the plotting package inside Ferret, with a language of its own. Its commands are of three sorts:
//
// - settings that last from plot to plot, as `PPL AXLEN 6,4` does. They are kept in `PplusSettings`;
// - changes to the drawing that /SET_UP has prepared, as `PPL YLAB "Depth"` is;
// - verbs that draw it, such as `PPL SHADE`.
import { notSupported } from "../../diagnostics/errors.js";
import { didYouMean } from "../../diagnostics/suggest.js";
import { plainText } from "../../language/quotes.js";
import { preparedDrawing } from "../drawing/annotate.js";
import { draw } from "../drawing/draw.js";
import { noteOnce } from "../messages.js";
import { PplusSettings } from "../state.js";
import type { PlotStores } from "../stores.js";
import { AXIS_COMMANDS } from "./axes.js";
import { LABEL_COMMANDS } from "./labels.js";
import { list } from "./list.js";
import { type PplusCommand, type PplusCommands, pplusError, Statement } from "./statement.js";
import { STYLE_COMMANDS } from "./styles.js";
import { SYMBOL_COMMANDS, withSymbols } from "./symbols.js";

/** These change only the look of a plot, or concern PPLUS's own devices and diagnostics. */
const COSMETIC = [
  "AUTO AUTOLAB AXATIC AXNSIG BAUD BOX CLSPLT DATPT DEBUG DFLTFNT ECHO ENGLISH LLABS NLINES PATSET PIXMAP PLTNME",
  "PLTYPE ROTATE SIZE TEKNME TKTYPE TXLINT TXNMTC TXTYPE VECKEY %CLSPLT %OPNPLT",
].flatMap((line) => line.split(" "));

/** These read, change or draw data in PPLUS's own buffers, or run its own command files. */
const UNSUPPORTED = [
  "DIR ELSE ENDIF ENDW ENTER EVAR FORMAT GET GRID HELP HLP IF LIMITS LINFIT METRIC MULTPLT PLOTV RD RETURN RWD SAVE",
  "SKP SMOOTH SPAWN TAXIS TRANSXY VARS VELVCT WHILE %PLTLIN %WHERE",
].flatMap((line) => line.split(" "));

const drawPrepared: PplusCommand = (statement, stores) => {
  const drawing = preparedDrawing(`PPL ${statement.word}`, stores.plots);
  const { numbers, text } = statement.numbersAndText(2);
  if (statement.word === "VECTOR" && numbers.length > 0)
    drawing.vectorSkip = [Math.max(1, Math.round(numbers[0] ?? 1)), Math.max(1, Math.round(numbers[1] ?? 1))];
  if (statement.word === "PLOTUV")
    drawing.sticks = { rotation: numbers[0] ?? 0, interval: Math.max(1, Math.round(numbers[1] ?? 1)) };
  if (text !== "") drawing.panel.title = plainText(text).trim();
  drawing.overlay ||= statement.has("OVERLAY") && stores.plots.window.panel !== undefined;
  return draw(drawing, stores, statement.word);
};

const VERBS = ["PLOT", "PLOTUV", "RIBBON", "SHADE", "FILL", "CONTOUR", "VECTOR", "POLYGON", "FILLPOL", "WIRE"];

const COMMANDS: PplusCommands = {
  ...Object.fromEntries(VERBS.map((verb) => [verb, drawPrepared])),
  ...AXIS_COMMANDS,
  ...LABEL_COMMANDS,
  ...STYLE_COMMANDS,
  ...SYMBOL_COMMANDS,
  LIST: list,
  RESET(_statement, { plots }) {
    plots.settings = new PplusSettings();
  },
  VIEW(statement, stores) {
    const drawing = preparedDrawing("PPL VIEW", stores.plots);
    drawing.heightScale = statement.numbersAndText(1).numbers[0] ?? drawing.heightScale;
    return draw(drawing, stores);
  },
  VPOINT({ numbers }, { plots }) {
    if (plots.drawing) plots.drawing.viewpoint = [0, 1, 2].map((c) => numbers[c] ?? 0);
  },
};

export function runStatement(text: string, stores: PlotStores): void | Promise<void> {
  const statement = new Statement(withSymbols(text, stores.symbols));
  const known = [...Object.keys(COMMANDS), ...COSMETIC, ...UNSUPPORTED];
  const { word } = statement;
  // C starts a comment.
  if (word === "C") return;
  const name = known.find((each) => each === word) ?? known.find((each) => word.length >= 4 && each.startsWith(word));
  if (name === undefined)
    throw pplusError(`Command not recognized: PPLUS ${word}`.trim(), ...didYouMean(word, Object.keys(COMMANDS)));
  if (UNSUPPORTED.includes(name)) throw notSupported(`PPL ${name}`);
  if (COSMETIC.includes(name)) return noteOnce(`PPL ${name} has no effect`, stores);
  return COMMANDS[name](new Statement(name + statement.text.slice(word.length)), stores);
}
