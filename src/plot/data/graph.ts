// The lines of a PLOT command, read into memory, and the axes that they need.
import { invalidCommand } from "../../diagnostics/errors.js";
import type { Dimension } from "../../grid/dimensions.js";
import type { Numbers } from "../../grid/values.js";
import type { Labelled } from "../../report/labels.js";
import type { PlotAxis } from "../figure.js";
import { badDimensions } from "../messages.js";
import type { LineOptions } from "../options.js";

export interface GraphSeries {
  readonly x: Numbers;
  readonly y: Numbers;
  readonly plan: Labelled;
  /** For the legend, in place of the expression's own. */
  readonly name?: string;
}

export interface Graph {
  readonly horizontal: PlotAxis;
  readonly vertical: PlotAxis;
  readonly series: readonly GraphSeries[];
  /** Values that colour the one series, point by point. */
  readonly ribbon?: { readonly plan: Labelled; readonly values: Numbers };
  /** The axis that shows the values, where the other is an axis of their grid. */
  readonly valuesAlong?: "x" | "y";
  /** Its first axis or expression is drawn vertically. */
  readonly isTransposed?: boolean;
  readonly along: readonly Dimension[];
  /** The results whose data set and fixed coordinates are labelled. */
  readonly plans: readonly Labelled[];
  readonly title: string;
  /** A fuller title than Ferret's, which symbols do not report. */
  readonly impliedTitle?: string;
}

export function transposed(graph: Graph): Graph {
  const series = graph.series.map((each) => ({ ...each, x: each.y, y: each.x }));
  return {
    ...graph,
    series,
    horizontal: graph.vertical,
    vertical: graph.horizontal,
    isTransposed: true,
    valuesAlong: graph.valuesAlong && "x",
  };
}

export function checkLengths(lists: readonly Numbers[]): void {
  const odd = lists.findIndex(({ length }) => length !== lists[0].length);
  if (odd < 0) return;
  const counts = [
    `First expression has ${lists[0].length} points.`,
    `Expression ${odd + 1} has ${lists[odd].length} points.`,
  ];
  throw badDimensions("unequal line lengths:", ...counts);
}

export function checkRibbonArguments(count: number, { ribbon, versus, gaps }: LineOptions): void {
  const wanted = 2 + Number(versus) + Number(gaps);
  if (!ribbon || count === wanted) return;
  const usage = `${versus ? "x, y" : "values"}, colours${gaps ? ", gaps" : ""}`;
  throw invalidCommand(`this ribbon takes ${wanted} expressions, not ${count}`, `They are: ${usage}.`);
}
