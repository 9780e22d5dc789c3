import { invalidCommand } from "../../diagnostics/errors.js";
import { didYouMean } from "../../diagnostics/suggest.js";
import type { Axis } from "../axis.js";
import type { GridStore } from "../store.js";

/** The axis of a name, which may be in single quotes. */
export function requireAxis(name: string, grids: GridStore): Axis {
  const axis = grids.axis(name.replace(/^'(.*)'$/, "$1"));
  if (axis) return axis;
  const known = grids.axes.map((each) => each.name);
  throw invalidCommand(`unknown axis: ${name}`, ...didYouMean(name, known));
}
