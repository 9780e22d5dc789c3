// Pens and symbols, as the qualifiers ask for them.
import { readFileSync } from "node:fs";
import { invalidCommand } from "../../../diagnostics/errors.js";
import { didYouMean } from "../../../diagnostics/suggest.js";
import { parseNumber } from "../../../language/parse.js";
import { BLACK, css, withOpacity } from "../../../plot/colour/colour.js";
import { LINE_COLOUR_COUNT, numberedColour, numberedPen } from "../../../plot/colour/pens.js";
import type { LineStyle } from "../../../plot/drawing.js";
import type { Panel } from "../../../plot/figure.js";
import type { Pen } from "../../../plot/layers.js";
import {
  AUTOMATIC_SHAPES,
  DOT,
  type MarkerShape,
  NAMED_SHAPES,
  numberedShape,
  pathThrough,
} from "../../../plot/markers.js";
import type { Invocation } from "../../invocation.js";
import type { Workspace } from "../../workspace.js";
import { colourNamed, numbersOf, numberWithin, optionalNumber, outOfRange } from "../options.js";

export const DASHES = [0.08, 0.05];
/** For lines that colour alone cannot tell apart. */
const PATTERNS = [undefined, DASHES, [0.02, 0.04], [0.14, 0.04, 0.02, 0.04]];
/** In inches. */
export const SYMBOL_SIZE = 0.08;
const SHORTEST_DASH = 0.005;
const DOT_SIZE = 0.025;

export function opacityOf(call: Invocation): number | undefined {
  return numberWithin(call, "OPACITY", 0, 100);
}

/** The number of the pen that /PEN, /LINE or /COLOR gives. */
function penNumberOf(call: Invocation): number | undefined {
  const name = ["PEN", "LINE"].find((each) => call.raw(each));
  const number = name ? numberWithin(call, name, 0, 250) : parseNumber(call.text("COLOR") ?? "");
  return number === undefined ? undefined : Math.round(number);
}

/** The lengths of /DASH. A dash of no length is a dot, and with no gaps the line is solid. */
function dashesOf(call: Invocation): number[] | undefined {
  const lengths = numbersOf(call, "DASH", 2, 4) ?? DASHES;
  if (lengths.some((length) => length < 0)) throw outOfRange(`/DASH=${call.raw("DASH")}`, "No length may be negative.");
  const hasGap = lengths.some((length, n) => n % 2 === 1 && length > 0);
  return hasGap ? lengths.map((length) => Math.max(length, SHORTEST_DASH)) : undefined;
}

/** The pen of /PEN, /LINE, /COLOR, /THICKNESS, /DASH and /OPACITY. What they do not say is as in `usual`. */
export function penOf(call: Invocation, { plots }: Workspace, usual?: Pen): Pen {
  const { colours } = plots.settings;
  const number = penNumberOf(call);
  const pen = usual && number === undefined ? usual : numberedPen(number ?? 1, colours);
  const named = call.text("COLOR");
  const thickness = optionalNumber(call, "THICKNESS", 0, 50);
  return {
    colour: withOpacity(named === undefined ? pen.colour : colourNamed(named, colours), opacityOf(call)),
    thickness: thickness ?? (call.has("THICKNESS") ? 2 : pen.thickness),
    dashes: call.has("DASH") ? dashesOf(call) : pen.dashes,
  };
}

export function thinner(pen: Pen, factor: number): Pen {
  return { ...pen, thickness: pen.thickness * factor };
}

/** The pen of a text such as "(DASH,COLOR=blue,THICK=2)". Settings for SMALL ticks are passed over. */
export function graticulePen(text: string, { plots }: Workspace): Pen {
  const settings = text.replace(/SMALL\s*\([^)]*\)/i, "");
  const colour = /COL\w*\s*=\s*(\([^)]*\)|\w+)/i.exec(settings)?.[1];
  const thick = /THI\w*(?:\s*=\s*([\d.]+))?/i.exec(settings);
  return {
    colour: colour ? colourNamed(colour, plots.settings.colours) : withOpacity(BLACK, 40),
    thickness: 0.7 * (thick ? Number(thick[1] ?? 2) : 1),
    dashes: /DASH/i.test(settings) ? [0.04, 0.04] : undefined,
  };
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
export function symbolNamed(text: string, { paths }: Workspace): MarkerShape & { size: number } {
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

function markerOf(call: Invocation, workspace: Workspace, n: number): LineStyle["marker"] {
  const named = call.text("SYMBOL");
  const automatic = { ...AUTOMATIC_SHAPES[n % AUTOMATIC_SHAPES.length], size: SYMBOL_SIZE };
  const symbol = named === undefined || named === "0" ? automatic : symbolNamed(named, workspace);
  const size = optionalNumber(call, "SIZE", 0, 10);
  const highlight = call.has("HIGHLIGHT") ? (call.text("HIGHLIGHT") ?? "black") : undefined;
  return {
    ...symbol,
    size: size === undefined ? symbol.size : size * Math.max(1, symbol.size / SYMBOL_SIZE),
    outline: highlight === undefined ? undefined : colourNamed(highlight, workspace.plots.settings.colours),
  };
}

/** The styles of a PLOT command's lines. Unless told, each takes the next colour that the panel has not used. */
export function lineStyles(call: Invocation, workspace: Workspace, count: number, panel?: Panel): LineStyle[] {
  const earlier = (panel?.layers ?? []).flatMap((layer) => (layer.kind === "series" && layer.quantity ? [layer] : []));
  const used = earlier.map(({ pen, marker }) => css((pen ?? marker?.pen)?.colour ?? BLACK));
  const all = Array.from({ length: LINE_COLOUR_COUNT }, (_, i) =>
    numberedColour(i + 1, workspace.plots.settings.colours),
  );
  const unused = all.slice(call.has("COLOR") ? 1 : 0).filter((colour) => !used.includes(css(colour)));
  const colours = unused.length > 0 ? unused : all;
  const isOneColour = call.raw("COLOR") !== undefined || call.raw("LINE") !== undefined;
  const wantsLine = ["LINE", "DASH", "STEP"].some((name) => call.has(name));
  const isMarked = call.has("SYMBOL") || (call.has("VS") && !wantsLine);
  return Array.from({ length: count }, (_, n) => {
    const round = isOneColour ? n : Math.floor(n / colours.length);
    const usual = { colour: colours[n % colours.length], thickness: 1, dashes: PATTERNS[round % PATTERNS.length] };
    const marker = isMarked ? markerOf(call, workspace, earlier.filter((layer) => layer.marker).length + n) : undefined;
    return { pen: penOf(call, workspace, usual), joined: wantsLine || !isMarked, marker };
  });
}
