import { invalidCommand, syntaxError } from "../../diagnostics/errors.js";
import { didYouMean } from "../../diagnostics/suggest.js";
import { hasWildcard, matchesWildcard } from "../../language/wildcard.js";
import { layoutOf, type Viewport } from "../../plot/page.js";
import type { Command } from "../command.js";
import type { Invocation } from "../invocation.js";
import type { Workspace } from "../workspace.js";
import { clearPage } from "./finish.js";
import { numbersOf, numberWithin, outOfRange } from "./options.js";
import { setViewportSymbols } from "./page-symbols.js";

/** A name may be cut short, as in `SET VIEWPORT up`. */
function findViewport(written: string, { plots: { viewports } }: Workspace): Viewport | undefined {
  const name = written.toUpperCase();
  return viewports.get(name) ?? [...viewports.values()].find((each) => each.name.startsWith(name));
}

/** The viewports that a command's words name. A word may have * in it, and one that names none gets a note. */
function viewportsIn(call: Invocation, workspace: Workspace): Viewport[] {
  return call.words.flatMap((word) => {
    const all = [...workspace.plots.viewports.values()];
    const found = hasWildcard(word)
      ? all.filter(({ name }) => matchesWildcard(word, name))
      : findViewport(word, workspace);
    if (!found) workspace.monitor.note(`No viewport is named ${word.toUpperCase()}`);
    return found ?? [];
  });
}

function viewportNamed(written: string, workspace: Workspace): Viewport {
  const viewport = findViewport(written, workspace);
  if (viewport) return viewport;
  throw invalidCommand(
    `Unknown argument:${written}`,
    ...didYouMean(written.toUpperCase(), workspace.plots.viewports.keys()),
    "SHOW VIEWPORT lists them.",
  );
}

function select(viewport: Viewport | undefined, workspace: Workspace): void {
  const { plots } = workspace;
  plots.viewport = viewport;
  plots.settings.axes = {};
  if (viewport) plots.window.panel = plots.window.figure.panels.findLast((panel) => panel.viewport === viewport.name);
  setViewportSymbols(workspace);
}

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
    const viewport = viewportNamed(call.words[0], workspace);
    if (!workspace.plots.viewport) await clearPage(workspace);
    select(viewport, workspace);
  },
};

const CANCEL_VIEWPORT: Command = {
  name: "CANCEL VIEWPORT",
  usage: "[name]",
  summary: "Gives the next plot a page of its own or, with a name, forgets that viewport",
  example: "CANCEL VIEWPORT",
  qualifiers: {},
  run(call, workspace) {
    const named = viewportsIn(call, workspace);
    for (const { name } of named) workspace.plots.viewports.delete(name);
    if (call.words.length === 0 || named.some(({ name }) => name === workspace.plots.viewport?.name))
      select(undefined, workspace);
  },
};

const SHOW_VIEWPORT: Command = {
  name: "SHOW VIEWPORT",
  usage: "[name]",
  summary: "Lists the viewports",
  example: "SHOW VIEWPORT",
  qualifiers: { ALL: "List them all, as with no name" },
  run(call, workspace) {
    const { plots, printer } = workspace;
    const named = viewportsIn(call, workspace);
    const rows = (call.words.length > 0 ? named : [...plots.viewports.values()]).map((viewport) => {
      const text = (layoutOf(viewport, plots.window.figure.page).scale ** 2).toFixed(2);
      const limits = [viewport.x, viewport.y].map((ends) => ends.map((end) => end.toFixed(2)).join());
      return ` ${viewport.name.padEnd(15)} ${text.padStart(5)}   ${limits.join("   ")}   ${viewport.boundsAxes ? "axes" : "edges"}`;
    });
    const heading = " name             text    xlimits     ylimits    mode";
    printer.print([" ", heading, " ", ...rows, `   current viewport is ${plots.viewport?.name ?? "NONE"}`]);
  },
};

export const VIEWPORT_COMMANDS: readonly Command[] = [DEFINE_VIEWPORT, SET_VIEWPORT, CANCEL_VIEWPORT, SHOW_VIEWPORT];
