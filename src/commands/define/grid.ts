import { FerretError, improperAxis, syntaxError } from "../../diagnostics/errors.js";
import { axesOfName, gridOfName } from "../../evaluate/expression-grid.js";
import { DIMENSIONS, WORLD_LETTERS } from "../../grid/dimensions.js";
import { ABSTRACT_GRID } from "../../grid/store.js";
import { parseExpressions } from "../../language/parse.js";
import { unquote } from "../../language/quotes.js";
import { textOf } from "../../language/syntax.js";
import type { Command } from "../command.js";

function lastExpressionText(text: string | undefined): string {
  const last = text === undefined ? undefined : parseExpressions(text).at(-1);
  if (!last) throw syntaxError("SET GRID needs a grid or a variable, since none has been used yet");
  return textOf(last);
}

const DEFINE_GRID: Command = {
  name: "DEFINE GRID",
  usage: "name",
  summary: "Names a set of axes",
  example: "DEFINE AXIS/X=0:10:1 xten; DEFINE GRID/X=xten/T=month_reg monthly",
  qualifiers: {
    ...Object.fromEntries(
      [...WORLD_LETTERS].map((letter) => [letter, `The ${letter} axis: an axis, or that of a grid or variable`]),
    ),
    LIKE: "Take the other axes from this grid or expression",
  },
  run(call, workspace) {
    const [name] = call.words;
    if (!name) throw syntaxError("DEFINE GRID needs a name");
    if (name.toUpperCase() === ABSTRACT_GRID.name) throw improperAxis("protected grid: ABSTRACT");
    const like = call.text("LIKE");
    const base = like === undefined ? [] : axesOfName(like, workspace);
    const axes = DIMENSIONS.map((d) => {
      const source = call.text(WORLD_LETTERS[d]);
      if (source === undefined) return base[d];
      if (source.toUpperCase() === "NORMAL") return undefined;
      // A variable or grid with no axis in this direction leaves the new grid with none.
      return axesOfName(source, workspace, true)[d];
    });
    workspace.grids.defineGrid({ name: name.toUpperCase(), axes });
  },
};

const SET_GRID: Command = {
  name: "SET GRID",
  usage: "[grid or expression]",
  summary:
    "Sets the grid on which pseudo-variables such as X lie when nothing else gives them one. With none, the last one used",
  example: "USE coads_climatology; SET GRID sst; LIST/I=1:3 x",
  qualifiers: { SAVE: "Remember the present one", RESTORE: "Go back to the one remembered" },
  run(call, workspace) {
    const { grids } = workspace;
    if (call.has("SAVE")) grids.savedGrid = grids.defaultGrid;
    if (call.has("RESTORE")) grids.defaultGrid = grids.savedGrid;
    if (call.argument === "" && call.qualifierNames.length > 0) return;
    const text = unquote(call.argument) || lastExpressionText(workspace.lastExpression.text);
    grids.defaultGrid = gridOfName(text, workspace);
  },
};

const CANCEL_GRID: Command = {
  name: "CANCEL GRID",
  usage: "name, ...",
  summary: "Removes grids that DEFINE GRID made",
  example: "DEFINE GRID/T=month_reg monthly; CANCEL GRID monthly",
  qualifiers: {},
  run(call, { grids, monitor }) {
    if (call.argument === "") throw syntaxError("CANCEL GRID needs a name");
    for (const name of call.words) {
      const grid = grids.grid(name);
      if (!grid) throw new FerretError(`unknown defining grid: ${name}`);
      if (grid.name === ABSTRACT_GRID.name) monitor.note("Not deleted: ABSTRACT");
      else grids.removeGrid(grid);
      if (grids.defaultGrid === grid) grids.defaultGrid = ABSTRACT_GRID;
    }
  },
};

export const GRID_COMMANDS: readonly Command[] = [DEFINE_GRID, SET_GRID, CANCEL_GRID];
