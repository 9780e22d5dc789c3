import { syntaxError } from "../../diagnostics/errors.js";
import { parseNumber } from "../../language/parse.js";
import { WHITE, withOpacity } from "../../plot/colour/colour.js";
import { colourNamed } from "../../plot/colour/names.js";
import { noteOnce, outOfRange } from "../../plot/messages.js";
import { DEFAULT_PAGE, type Page, pageShape } from "../../plot/page.js";
import type { PlotState } from "../../plot/state.js";
import {
  closeWindow,
  freeWindow,
  MOST_WINDOWS,
  pageOfWindow,
  setWindow,
  windowListing,
} from "../../plot/window/windows.js";
import type { Command } from "../command.js";
import type { Invocation } from "../invocation.js";
import { numberWithin } from "./options.js";

const MOST_ASPECT = 20;
const PIXELS_PER_SCREEN_INCH = 96;
/** These concern a window on a screen, or a watermark. */
const INERT = "LOCATION TITLE QUALITY ANTIALIAS NOANTIALIAS ENGINE OUTLINE WMARK WMSCALE WMOPAC WMXLOC WMYLOC".split(
  " ",
);

function windowNumberIn(call: Invocation): number | undefined {
  if (call.argument === "") return undefined;
  const number = parseNumber(call.argument) ?? NaN;
  if (Number.isInteger(number) && number >= 1 && number <= MOST_WINDOWS) return number;
  throw outOfRange(`window ${call.argument}`, `Windows are numbered from 1 to ${MOST_WINDOWS}.`);
}

function shapeFor(aspect: number, of: "page" | "axes"): Partial<Page> {
  if (aspect >= 1 / MOST_ASPECT && aspect <= MOST_ASPECT) return { ...pageShape(aspect, of), shaped: true };
  throw outOfRange(`an aspect of ${aspect}`, `Height over width must be from ${1 / MOST_ASPECT} to ${MOST_ASPECT}.`);
}

function aspectOf(call: Invocation): Partial<Page> {
  const [written, of = ""] = call.value("ASPECT")?.split(/[:,]/) ?? [];
  if (written === undefined) return {};
  const aspect = parseNumber(written);
  if (aspect === undefined)
    throw syntaxError(`/ASPECT=${call.raw("ASPECT")}`, "Write /ASPECT=0.5 or /ASPECT=0.5:AXIS.");
  return shapeFor(aspect, /^a/i.test(of) ? "axes" : "page");
}

/** The page after /ASPECT, /SIZE, /SCALE and the sizes in pixels or inches. */
function resized(call: Invocation, before: Page): Page {
  const [width, height] = ["X", "Y"].map((letter) => {
    const inches = numberWithin(call, `${letter}INCHES`, 1, 40);
    return inches === undefined ? numberWithin(call, `${letter}PIXELS`, 96, 4000) : inches * PIXELS_PER_SCREEN_INCH;
  });
  const page = { ...before, ...aspectOf(call), ...(width && height && shapeFor(height / width, "page")) };
  if (width) return { ...page, pixelsPerInch: width / page.width, exact: true };
  if (height) return { ...page, pixelsPerInch: height / page.height, exact: true };
  const area = numberWithin(call, "SIZE", 0.01, 25);
  const factor = area === undefined ? numberWithin(call, "SCALE", 0.1, 5) : Math.sqrt(area);
  return factor === undefined ? page : { ...page, pixelsPerInch: DEFAULT_PAGE.pixelsPerInch * factor, exact: false };
}

function pageFor(call: Invocation, before: Page, plots: PlotState): Page {
  const named = call.value("COLOR");
  const colour = named === undefined ? (before.background ?? WHITE) : colourNamed(named, plots.settings.colours);
  return {
    ...resized(call, before),
    background: withOpacity(colour, numberWithin(call, "OPACITY", 0, 100)),
    thickening: numberWithin(call, "THICKEN", 0.05, 20) ?? before.thickening,
    prominence: numberWithin(call, "TEXTPROM", 0.1, 10) ?? before.prominence,
  };
}

const SET_WINDOW: Command = {
  name: "SET WINDOW",
  usage: "[number]",
  summary: "Sets the shape and size of the page, or goes to another",
  example: "SET WINDOW/ASPECT=0.4:AXIS\nPLOT/I=1:100 SIN(I/5)",
  qualifiers: {
    SIZE: "The area, where 1 is the usual",
    NEW: "Start another page, and keep this one",
    ASPECT: "Height over width: of the page or, with :AXIS, of the axes",
    CLEAR: "Start afresh",
    COLOR: "The colour of the background",
    OPACITY: "The opacity of the background, from 0 to 100",
    THICKEN: "A factor for the width of all lines",
    XPIXELS: "The width in pixels",
    YPIXELS: "The height in pixels",
    XINCHES: "The width in inches",
    YINCHES: "The height in inches",
    TEXTPROM: "A factor for the size of all text",
    SCALE: "A factor for the width and the height",
    ...Object.fromEntries(INERT.map((name) => [name, "Has no effect"])),
  },
  async run(call, workspace) {
    const { plots } = workspace;
    const number = windowNumberIn(call) ?? (call.has("NEW") ? freeWindow(plots) : plots.windowNumber);
    const page = pageFor(call, pageOfWindow(number, plots), plots);
    for (const name of INERT.filter((each) => call.has(each))) noteOnce(`SET WINDOW/${name} has no effect`, workspace);
    const clears = call.has("CLEAR") || call.has("NEW");
    await setWindow({ number, page, clears, changesPage: call.qualifierNames.length > 0 }, workspace);
  },
};

const CANCEL_WINDOW: Command = {
  name: "CANCEL WINDOW",
  usage: "[number]",
  summary: "Forgets a page, with its shape and size",
  example: "CANCEL WINDOW/ALL",
  qualifiers: { ALL: "Forget them all" },
  run(call, workspace) {
    const number = windowNumberIn(call) ?? workspace.plots.windowNumber;
    return closeWindow(call.has("ALL") ? "all" : number, workspace);
  },
};

const SHOW_WINDOW: Command = {
  name: "SHOW WINDOW",
  usage: "",
  summary: "Lists the pages that are open",
  example: "SET WINDOW/NEW\nSHOW WINDOW",
  qualifiers: { ALL: "List them all, as is always done" },
  run: (_call, { plots, printer }) => printer.print(windowListing(plots, printer.showsFigures)),
};

export const WINDOW_COMMANDS: readonly Command[] = [SET_WINDOW, CANCEL_WINDOW, SHOW_WINDOW];
