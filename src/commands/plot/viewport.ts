import { syntaxError } from "../../diagnostics/errors.js";
import { outOfRange } from "../../plot/messages.js";
import { cancelViewports, setViewport, viewportListing } from "../../plot/window/viewports.js";
import type { Command } from "../command.js";
import type { Invocation } from "../invocation.js";
import { numbersOf, numberWithin } from "./options.js";

/** A viewport's limits in one direction: given outright, or by the older /ORIGIN, /CLIP and /SIZE. */
function limitsOf(call: Invocation, name: string, place: number): [number, number] {
  const origin = numbersOf(call, "ORIGIN", 2)?.[place] ?? 0;
  const size = Math.sqrt(numberWithin(call, "SIZE", 1e-4, 1) ?? 1);
  const [lo, hi] = numbersOf(call, name, 2) ?? [
    origin,
    numbersOf(call, "CLIP", 2)?.[place] ?? Math.min(1, origin + size),
  ];
  if (lo >= -1e-6 && hi <= 1 + 1e-6 && lo < hi) return [lo, hi];
  throw outOfRange(`${name}=${lo}:${hi}`, "A viewport's limits are increasing fractions of the page, from 0 to 1.");
}

const DEFINE_VIEWPORT: Command = {
  name: "DEFINE VIEWPORT",
  usage: "name",
  summary: "Names a part of the page",
  example: "DEFINE VIEWPORT/XLIMITS=0:1/YLIMITS=0.66:1 top\nSET VIEWPORT top",
  qualifiers: {
    TEXT: "The prominence of text: 1 is that of a whole page",
    XLIMITS: "The left and right edges, as fractions of the page",
    YLIMITS: "The bottom and top edges, as fractions of the page",
    SIZE: "The area, as a fraction of the page",
    ORIGIN: "The lower left corner: x,y",
    CLIP: "The upper right corner: x,y",
    AXES: "The limits are those of the axes, with the margins outside them",
  },
  run(call, { plots }) {
    const name = call.words[0]?.toUpperCase();
    if (!name) throw syntaxError("DEFINE VIEWPORT needs a name");
    const [x, y] = [limitsOf(call, "XLIMITS", 0), limitsOf(call, "YLIMITS", 1)];
    plots.viewports.set(name, {
      name,
      x,
      y,
      text: numberWithin(call, "TEXT", 0.001, 100),
      boundsAxes: call.has("AXES"),
    });
  },
};

const SET_VIEWPORT: Command = {
  name: "SET VIEWPORT",
  usage: "name",
  summary: "Draws the next plot in a part of the page: UL, UR, LL, LR, UPPER, LOWER, LEFT, RIGHT, FULL or your own",
  example: "SET VIEWPORT upper; PLOT/I=1:20 I^2\nSET VIEWPORT lower; PLOT/I=1:20 1/I",
  qualifiers: {},
  async run(call, workspace) {
    if (!call.words[0]) throw syntaxError("SET VIEWPORT needs a name");
    await setViewport(call.words[0], workspace);
  },
};

const CANCEL_VIEWPORT: Command = {
  name: "CANCEL VIEWPORT",
  usage: "[name]",
  summary: "Gives the next plot a page of its own or, with a name, forgets that viewport",
  example: "CANCEL VIEWPORT",
  qualifiers: {},
  run: (call, workspace) => cancelViewports(call.words, workspace),
};

const SHOW_VIEWPORT: Command = {
  name: "SHOW VIEWPORT",
  usage: "[name]",
  summary: "Lists the viewports",
  example: "SHOW VIEWPORT",
  qualifiers: { ALL: "List them all, as with no name" },
  run: (call, workspace) => workspace.printer.print(viewportListing(call.words, workspace)),
};

export const VIEWPORT_COMMANDS: readonly Command[] = [DEFINE_VIEWPORT, SET_VIEWPORT, CANCEL_VIEWPORT, SHOW_VIEWPORT];
