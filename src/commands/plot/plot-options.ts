// Reads the qualifiers that the plotting commands share: axes, pens, levels and keys.
import { syntaxError } from "../../diagnostics/errors.js";
import { limitsOf } from "../../evaluate/limits.js";
import { expandAbbreviation } from "../../language/abbreviation.js";
import { parseLimits, parseNumber } from "../../language/parse.js";
import { BLACK, withOpacity } from "../../plot/colour/colour.js";
import { colourNamed } from "../../plot/colour/names.js";
import type { ColourChanges } from "../../plot/colour/pens.js";
import { underlay } from "../../plot/drawing/panels.js";
import { DASHES } from "../../plot/drawing/pens.js";
import { NO_SIDES, type Sides } from "../../plot/figure.js";
import type { Pen } from "../../plot/layers.js";
import { readMarkup } from "../../plot/markup.js";
import { noteOnce, outOfRange } from "../../plot/messages.js";
import type {
  AxesOptions,
  AxisLimits,
  ColourOptions,
  PenOptions,
  PlotAxisOptions,
  PlotOptions,
} from "../../plot/options.js";
import type { PlotStores } from "../../plot/stores.js";
import type { Invocation } from "../invocation.js";
import { numbersOf, numberWithin, optionalNumber } from "./options.js";

/** In inches. */
const SHORTEST_DASH = 0.005;

function opacityOf(call: Invocation): number | undefined {
  return numberWithin(call, "OPACITY", 0, 100);
}

/** The number of the pen that /PEN, /LINE or /COLOR gives. */
function penNumberOf(call: Invocation): number | undefined {
  const name = ["PEN", "LINE"].find((each) => call.raw(each));
  const number = name ? numberWithin(call, name, 0, 250) : parseNumber(call.text("COLOR") ?? "");
  return number === undefined ? undefined : Math.round(number);
}

/** The lengths of /DASH. A dash of no length is a dot, and with no gaps the line is solid. */
function dashesOf(call: Invocation): number[] {
  const lengths = numbersOf(call, "DASH", 2, 4) ?? DASHES;
  if (lengths.some((length) => length < 0)) throw outOfRange(`/DASH=${call.raw("DASH")}`, "No length may be negative.");
  const hasGap = lengths.some((length, n) => n % 2 === 1 && length > 0);
  return hasGap ? lengths.map((length) => Math.max(length, SHORTEST_DASH)) : [];
}

function penOptions(call: Invocation, colours: ColourChanges): PenOptions {
  const named = call.text("COLOR");
  return {
    number: penNumberOf(call),
    thickness: call.has("THICKNESS") ? (optionalNumber(call, "THICKNESS", 0, 50) ?? 2) : undefined,
    colour: named === undefined ? undefined : colourNamed(named, colours),
    opacity: opacityOf(call),
    dashes: call.has("DASH") ? dashesOf(call) : undefined,
  };
}

/** The pen of a text such as "(DASH,COLOR=blue,THICK=2)". Settings for SMALL ticks are passed over. */
function graticulePen(text: string, colours: ColourChanges): Pen {
  const settings = text.replace(/SMALL\s*\([^)]*\)/i, "");
  const colour = /COL\w*\s*=\s*(\([^)]*\)|\w+)/i.exec(settings)?.[1];
  const thick = /THI\w*(?:\s*=\s*([\d.]+))?/i.exec(settings);
  return {
    colour: colour ? colourNamed(colour, colours) : withOpacity(BLACK, 40),
    thickness: 0.7 * (thick ? Number(thick[1] ?? 2) : 1),
    dashes: /DASH/i.test(settings) ? [0.04, 0.04] : undefined,
  };
}

/** The limits of /HLIMITS=0:30:5, /HLIMITS=(0,30) or /HLIMITS="1-JAN-1990":"1-JAN-1991". */
function axisLimits(call: Invocation, name: string): AxisLimits | undefined {
  const raw = call.raw(name);
  const written = raw?.includes('":') ? raw : call.value(name);
  if (written === undefined) return undefined;
  const withColons = written.replace(/^\((.*)\)$/, "$1").replaceAll(",", ":");
  const { span } = parseLimits(withColons.replace(/:$/, ""));
  if (!span?.hi) throw syntaxError(`${name}=${written}`, "Limits are lo:hi or lo:hi:step.");
  const { lo, hi } = limitsOf(span, "world");
  return { lo, hi, step: span.delta, written };
}

function axisOptions(call: Invocation, letter: "H" | "V", { plots, modes }: PlotStores): PlotAxisOptions {
  const name = [`${letter}GRATICULE`, "GRATICULE"].find((each) => call.has(each));
  const isRuled = name !== undefined || modes.isSet("GRATICULE");
  const ruling = name ? call.text(name) : modes.argument("GRATICULE");
  return {
    limits: axisLimits(call, `${letter}LIMITS`),
    log: call.has(`${letter}LOG`),
    modulo: letter === "H" && call.has("MODULO"),
    graticule: isRuled ? graticulePen(ruling ?? "", plots.settings.colours) : undefined,
  };
}

function axesOptions(call: Invocation, stores: PlotStores): AxesOptions {
  const level = call.has("DEGMINSEC") ? Number(call.text("DEGMINSEC") ?? 1) : 0;
  return {
    firstLimits: axisLimits(call, "XLIMITS"),
    horizontal: axisOptions(call, "H", stores),
    secondLimits: axisLimits(call, "YLIMITS"),
    vertical: axisOptions(call, "V", stores),
    angles: { parts: ([undefined, "minutes", "seconds"] as const)[level], spaced: call.has("HALFSPACE") },
  };
}

function sidesOf(call: Invocation): Sides | undefined {
  const flags = numbersOf(call, "AXES", 4);
  if (call.has("NOAXES")) return NO_SIDES;
  if (!flags) return undefined;
  const [top, bottom, left, right] = flags.map(Boolean);
  return { top, bottom, left, right };
}

export function plotOptions(call: Invocation, stores: PlotStores): PlotOptions {
  if (call.has("FRAME")) noteOnce("/FRAME has no effect: use FRAME/FILE or REPEAT/ANIMATE", stores);
  if (call.has("PATTERN")) noteOnce("/PATTERN has no effect", stores);
  const overlay = call.has("OVERLAY");
  return {
    command: call.command.name,
    overlay,
    setUp: call.has("SET_UP"),
    transpose: call.has("TRANSPOSE"),
    noLabels: call.has("NOLABELS"),
    title: call.has("TITLE") ? readMarkup(call.text("TITLE") ?? "").text : undefined,
    key: call.has("KEY"),
    noKey: call.has("NOKEY"),
    pen: penOptions(call, stores.plots.settings.colours),
    sides: sidesOf(call),
    axes: underlay({ overlay }, stores.plots) ? undefined : axesOptions(call, stores),
  };
}

/** The words of /KEY, in full. With stores, as for a legend of lines, an unknown word only gets a note. */
export function keyWords(call: Invocation, stores?: PlotStores): string[] {
  const known = ["CONTINUOUS", "HORIZONTAL", "CENTERLAB", "VERTICAL", "TITLE", "NOLABEL"];
  const written = call.text("KEY")?.split(/[(),\s]+/) ?? [];
  return written.filter(Boolean).flatMap((word) => {
    const full = expandAbbreviation(word, known);
    if (full !== undefined) return [full];
    if (!stores) throw syntaxError(`/KEY=${word}`, `/KEY takes ${known.join(", ")}.`);
    noteOnce(`/KEY=${word} has no effect`, stores);
    return [];
  });
}

export function colourOptions(call: Invocation, words = keyWords(call)): ColourOptions {
  return {
    levels: call.has("LEVELS") ? { written: call.text("LEVELS") } : undefined,
    palette: call.text("PALETTE"),
    opacity: opacityOf(call),
    key: {
      ...(words.includes("VERTICAL") && { horizontal: false }),
      ...(words.includes("HORIZONTAL") && { horizontal: true }),
      ...(words.includes("NOLABEL") && { labelInterval: -1 }),
      continuous: words.includes("CONTINUOUS"),
      centred: words.includes("CENTERLAB"),
    },
  };
}
