import { ABSTRACT_AXIS, type Grid } from "../../grid/axis.js";
import { type Dimension, DIMENSIONS, E, F, INDEX_LETTERS, T, WORLD_LETTERS } from "../../grid/dimensions.js";
import type { Extent, Extents } from "../../grid/extent.js";
import { lengthOf } from "../../grid/slab.js";
import { formatExtent, isElapsedTime } from "../coordinates.js";
import { type Content, element, line, page, quiet, textTable } from "../html.js";
import { inText, type LabelModes } from "../label-modes.js";
import type { Report } from "../report.js";
import { AXIS_HEADING, AXIS_TITLES, axisLine, axisRow } from "./axis.js";

/** E and F are shown only where one of them is used. */
export function shownDimensions(used: (dimension: Dimension) => unknown): readonly Dimension[] {
  return used(E) || used(F) ? DIMENSIONS : DIMENSIONS.slice(0, E);
}

/** Ferret numbers the grids that expressions make, except those of one abstract axis. Ours last for one command, so each is the first. */
export function gridName({ name, axes }: Grid): string {
  if (name !== "") return name.toUpperCase();
  const used = DIMENSIONS.filter((d) => axes[d]);
  const isAbstract = used.length <= 1 && used.every((d) => axes[d] === ABSTRACT_AXIS);
  return isAbstract ? `${used.map((d) => WORLD_LETTERS[d]).join("")}ABSTRACT` : "(G001)";
}

/** Whether it is all that the variable has, which for a function's result or a part of a file is not all the axis. */
function isWhole({ collapsed, declared }: Extent): boolean {
  return !collapsed && !declared;
}

/** How much of its grid a variable covers. */
export interface AxisCoverage {
  readonly extents: Extents;
  /** For each direction, the function that put the variable on the abstract axis, if one did. */
  readonly functions: readonly (string | undefined)[];
}

/** Ferret does not count the points of a function's result, and has other words for those of its oldest functions. */
function subsetText(extent: Extent, madeBy: string | undefined): string {
  if (extent.collapsed) return "compressed";
  if (madeBy) return /^(.SEQUENCE|UNRAVEL|SAMPLE[I-N])$/.test(madeBy) ? "full" : "(axis from grid-changing func)";
  if (isWhole(extent)) return "full";
  return lengthOf(extent) === 1 ? "1 pt" : `${lengthOf(extent)} pts`;
}

function subsetCell(extent: Extent, dimension: Dimension, modes: LabelModes): Content {
  if (isWhole(extent)) return "all";
  const indices = `${INDEX_LETTERS[dimension]}=${[...new Set([extent.lo, extent.hi])].join(":")}`;
  return [formatExtent(extent, modes), quiet(` (${extent.collapsed ? "reduced to one value" : indices})`)];
}

function gridHtml(grid: Grid, extents: Extents | undefined, modes: LabelModes): string {
  const rows = DIMENSIONS.flatMap((d) => {
    const [axis, extent] = [grid.axes[d], extents?.[d]];
    return axis
      ? [[WORLD_LETTERS[d], ...axisRow(axis, d, modes), ...(extent ? [subsetCell(extent, d, modes)] : [])]]
      : [];
  });
  const titles = ["", ...AXIS_TITLES, ...(extents ? ["Selected"] : [])];
  const title = line(element("b", `Grid ${grid.name.toUpperCase()}`));
  return page([title, rows.length > 0 ? textTable(titles, rows) : line("A single value, with no axes.")]);
}

/** With `coverage`, the grid is a variable's, and each line says how much of the axis the variable covers. */
export function gridReport(grid: Grid, coverage: AxisCoverage | undefined, modes: LabelModes): Report {
  const extents = coverage?.extents;
  const lines = shownDimensions((d) => grid.axes[d]).map((d) => {
    const [axis, extent] = [grid.axes[d], extents?.[d]];
    if (!axis) return ` normal    ${WORLD_LETTERS[d]}`;
    const text = axisLine(axis, d, inText(modes));
    return extent ? `${text.padEnd(78)} ${subsetText(extent, coverage?.functions[d])}` : text;
  });
  return {
    lines: [
      `    GRID ${gridName(grid)}${isElapsedTime(grid.axes[T]) ? "  Forecast Aggregation Grid" : ""}`,
      extents ? `${AXIS_HEADING.padEnd(79)}subset` : AXIS_HEADING,
      ...lines,
    ],
    html: () => gridHtml(grid, extents, modes),
  };
}
