import { cancelStride } from "../../datasets/strides.js";
import { invalidCommand, syntaxError } from "../../diagnostics/errors.js";
import type { Scope } from "../../evaluate/scope.js";
import { requireAxis } from "../../grid/axes/lookup.js";
import { type Axis, withoutModulo } from "../../grid/axis.js";
import { hasWildcard, matchesWildcard } from "../../language/wildcard.js";
import type { Command } from "../command.js";

function userOf(
  axis: Axis,
  { grids, datasets, definitions }: Pick<Scope, "grids" | "datasets" | "definitions">,
): string | undefined {
  const grid = grids.grids.find(({ axes }) => axes.includes(axis));
  if (grid) return `grid ${grid.name}`;
  const loaded = definitions.all.find(({ loadedOn }) => loadedOn?.includes(axis.name));
  if (loaded) return `variable ${loaded.name.toUpperCase()}`;
  return datasets.axesInUse().has(axis) ? "an open data set" : undefined;
}

export const CANCEL_AXIS: Command = {
  name: "CANCEL AXIS",
  usage: "name, ...",
  summary: "Removes axes or, with a qualifier, one property of them",
  example: "DEFINE AXIS/X=1:10:1 xten; CANCEL AXIS xten",
  qualifiers: {
    MODULO: "The axis no longer repeats",
    ALL: "Remove all the axes that DEFINE AXIS made",
    DEPTH: "Z is positive upward",
    STRIDE: "Use every point again",
  },
  run(call, workspace) {
    const { grids, monitor } = workspace;
    if (call.argument === "" && !call.has("ALL")) throw syntaxError("CANCEL AXIS needs a name, or /ALL");
    const matching = (pattern: string): Axis[] =>
      grids.axes.filter((axis) => !grids.isBuiltIn(axis) && matchesWildcard(pattern, axis.name));
    const axes = (call.has("ALL") ? ["*"] : call.words).flatMap((word) =>
      hasWildcard(word) ? matching(word) : [requireAxis(word, grids)],
    );
    for (let axis of axes) {
      if (call.has("STRIDE")) axis = cancelStride(axis, workspace);
      if (call.has("MODULO")) axis = grids.replaceAxis(axis, withoutModulo(axis));
      if (call.has("DEPTH")) axis = grids.replaceAxis(axis, { ...axis, positiveDown: false });
      if (call.qualifierNames.some((name) => name !== "ALL")) continue;
      if (grids.isBuiltIn(axis)) throw invalidCommand(`protected axis: ${axis.name}`);
      const user = userOf(axis, workspace);
      if (user === undefined) grids.removeAxis(axis);
      else if (!call.has("ALL")) monitor.note(`Not deleted: ${axis.name} is in use by ${user}`);
    }
  },
};
