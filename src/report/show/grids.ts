// SHOW GRID: which grid an expression is on, and the lists of grids.
import type { Plan } from "../../evaluate/plan.js";
import type { Scope } from "../../evaluate/scope.js";
import { ABSTRACT_AXIS, type Grid } from "../../grid/axis.js";
import { DIMENSIONS } from "../../grid/dimensions.js";
import type { Extents } from "../../grid/extent.js";
import type { GridStore } from "../../grid/store.js";
import type { Node } from "../../language/syntax.js";
import { functionBehind } from "../grid-changing.js";
import type { LabelModes } from "../label-modes.js";
import type { Report } from "../report.js";
import { type AxisCoverage, gridName, gridReport } from "./grid.js";

export interface ShownGrid {
  readonly grid: Grid;
  readonly plan?: Plan;
  readonly coverage?: AxisCoverage;
}

export function namedGrids({ grids, datasets }: Pick<Scope, "grids" | "datasets">): Grid[] {
  const ofFiles = datasets.all.flatMap(({ variables }) => variables.map(({ grid }) => grid));
  const byName = new Map([...grids.grids, ...ofFiles].map((grid) => [grid.name.toUpperCase(), grid]));
  return [...byName.values()].filter(({ name }) => name !== "");
}

/** The grid of an expression, under the name of a known one that has the same axes. */
export function shownGridOf(tree: Node, { plan, extents }: { plan?: Plan; extents: Extents }, scope: Scope): ShownGrid {
  const axes = extents.map((extent) => extent?.axis);
  const functions = DIMENSIONS.map((d) =>
    axes[d] === ABSTRACT_AXIS ? functionBehind(tree, d, scope.datasets.current, scope.definitions) : undefined,
  );
  const named = namedGrids(scope).find((each) => DIMENSIONS.every((d) => each.axes[d] === axes[d]));
  const name = plan?.provenance.gridName || named?.name || "";
  return { grid: { name, axes }, plan, coverage: { extents, functions } };
}

/** Grids and axes that expressions make last only for their command, so there are never any to show. */
export const DYNAMIC_GRID_LINES = ["Dynamic grids:", "    no implicit grids", "Dynamic axes:", "    no implicit axes"];

export function gridNameLines(grids: readonly Grid[]): string[] {
  return grids.map((grid) => `      ${gridName(grid)}`);
}

/** With `all`, the names of those grids follow. */
export function defaultGridLines({ defaultGrid }: GridStore, all?: readonly Grid[]): string[] {
  const names = all ? ["    ** GRIDS NAMES **", ...gridNameLines(all)] : [];
  return [` Default grid for DEFINE VARIABLE is ${gridName(defaultGrid)}`, ...names];
}

export function lastGridReports({ grid, coverage }: ShownGrid, modes: LabelModes): Report[] {
  return [{ lines: [` Last successful data access was on grid ${gridName(grid)}`] }, gridReport(grid, coverage, modes)];
}
