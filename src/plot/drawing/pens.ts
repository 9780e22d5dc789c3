// Pens and symbols, as the options ask for them.
import { readFileSync } from "node:fs";
import { invalidCommand } from "../../diagnostics/errors.js";
import { didYouMean } from "../../diagnostics/suggest.js";
import { parseNumber } from "../../language/parse.js";
import type { SearchPath } from "../../system/search-path.js";
import { BLACK, css, withOpacity } from "../colour/colour.js";
import { colourNamed } from "../colour/names.js";
import { type ColourChanges, LINE_COLOUR_COUNT, numberedColour, numberedPen } from "../colour/pens.js";
import type { Pen } from "../layers.js";
import { AUTOMATIC_SHAPES, DOT, type MarkerShape, NAMED_SHAPES, numberedShape, pathThrough } from "../markers.js";
import type { LineOptions, PenOptions } from "../options.js";
import type { PlotStores } from "../stores.js";
import type { LineStyle } from "./drawing.js";
import { underlay } from "./panels.js";

export const DASHES = [0.08, 0.05];
/** For lines that colour alone cannot tell apart. */
const PATTERNS = [undefined, DASHES, [0.02, 0.04], [0.14, 0.04, 0.02, 0.04]];
/** In inches. */
export const SYMBOL_SIZE = 0.08;
const DOT_SIZE = 0.025;

/** The pen that the options ask for. What they do not say is as in `usual`. */
export function penOf(options: PenOptions, colours: ColourChanges, usual?: Pen): Pen {
  const pen = usual && options.number === undefined ? usual : numberedPen(options.number ?? 1, colours);
  const { colour = pen.colour, thickness = pen.thickness, dashes = pen.dashes, opacity } = options;
  return { colour: withOpacity(colour, opacity), thickness, dashes: dashes?.length ? dashes : undefined };
}

export function thinner(pen: Pen, factor: number): Pen {
  return { ...pen, thickness: pen.thickness * factor };
}

/** A .sym file has a point on each line, from -100 to 100. Any other line lifts the pen, and FILL fills the shape. */
function shapeInFile(path: string): MarkerShape {
  const lines = readFileSync(path, "utf8").replace(/!.*/g, "").trim().split(/\s*\n/);
  const strokes: [number, number][][] = [[]];
  for (const line of lines) {
    const [x, y] = line
      .trim()
      .split(/[\s,]+/)
      .map(Number);
    if (Math.abs(x) <= 100 && Math.abs(y) <= 100) strokes[strokes.length - 1].push([x / 40, -y / 40]);
    else strokes.push([]);
  }
  const drawn = strokes.filter((stroke) => stroke.length > 1);
  if (drawn.length === 0) throw invalidCommand(`the symbol in ${path} has no points`);
  return { path: drawn.map(pathThrough).join(""), filled: lines.some((line) => /^\s*FILL/i.test(line)) };
}

/** A symbol by its number or name, at its usual size. */
export function symbolNamed(text: string, paths: SearchPath): MarkerShape & { size: number } {
  const numbered = numberedShape(parseNumber(text) ?? NaN);
  if (numbered) return { path: numbered.path, filled: false, size: SYMBOL_SIZE * numbered.enlargement };
  const name = text.toLowerCase();
  if (name === "dot" || name === "dots") return { ...DOT, size: DOT_SIZE };
  const file = NAMED_SHAPES.has(name) ? undefined : paths.find(`${text}.sym`, ["FER_PALETTE"]);
  const shape = file ? shapeInFile(file) : [...NAMED_SHAPES].find(([known]) => known.startsWith(name))?.[1];
  if (shape) return { ...shape, size: SYMBOL_SIZE };
  const hints = didYouMean(name, NAMED_SHAPES.keys());
  throw invalidCommand(
    `symbol=${text}`,
    ...hints,
    "Symbols are 1 to 88, DOT, or names such as circfill and triuempty.",
  );
}

/** The marker of the `n`th marked line of a panel. */
function markerOf(n: number, options: LineOptions, { plots, paths }: PlotStores): LineStyle["marker"] {
  const { symbolSize, highlight } = options;
  const name = options.symbol?.name;
  const automatic = { ...AUTOMATIC_SHAPES[n % AUTOMATIC_SHAPES.length], size: SYMBOL_SIZE };
  const symbol = name === undefined || name === "0" ? automatic : symbolNamed(name, paths);
  return {
    ...symbol,
    size: symbolSize === undefined ? symbol.size : symbolSize * Math.max(1, symbol.size / SYMBOL_SIZE),
    outline: highlight === undefined ? undefined : colourNamed(highlight, plots.settings.colours),
  };
}

/** The styles of a PLOT command's lines. Unless told, each takes the next colour that the panel has not used. */
export function lineStyles(count: number, options: LineOptions, stores: PlotStores): LineStyle[] {
  const changes = stores.plots.settings.colours;
  const layers = underlay(options, stores.plots)?.layers ?? [];
  const earlier = layers.flatMap((layer) => (layer.kind === "series" && layer.quantity ? [layer] : []));
  const used = earlier.map(({ pen, marker }) => css((pen ?? marker?.pen)?.colour ?? BLACK));
  const all = Array.from({ length: LINE_COLOUR_COUNT }, (_, i) => numberedColour(i + 1, changes));
  const unused = all.slice(options.startsInColour ? 1 : 0).filter((colour) => !used.includes(css(colour)));
  const colours = unused.length > 0 ? unused : all;
  const isOneColour = options.pen.colour !== undefined || options.pen.number !== undefined;
  const wantsLine = options.line || options.pen.dashes !== undefined || options.step !== undefined;
  const isMarked = options.symbol !== undefined || (options.versus && !wantsLine);
  const markedBefore = earlier.filter(({ marker }) => marker).length;
  return Array.from({ length: count }, (_, n) => {
    const round = isOneColour ? n : Math.floor(n / colours.length);
    const usual = { colour: colours[n % colours.length], thickness: 1, dashes: PATTERNS[round % PATTERNS.length] };
    const marker = isMarked ? markerOf(markedBefore + n, options, stores) : undefined;
    return { pen: penOf(options.pen, changes, usual), joined: wantsLine || !isMarked, marker };
  });
}
