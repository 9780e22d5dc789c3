// PLOT/VS: expressions against the first. Their points are taken in storage order, whatever their grids.
import { invalidCommand } from "../../diagnostics/errors.js";
import type { Plan } from "../../evaluate/plan.js";
import type { Numbers } from "../../grid/values.js";
import type { ModeStore } from "../../language/modes.js";
import { fullTitle, type Labelled, titleOf } from "../../report/labels.js";
import { isDownward, valueAxis, valueNotation } from "../axes/fit.js";
import { sharedUnits } from "../drawing/labels.js";
import { longitudeExtremes } from "../geometry/frame.js";
import { BREAK, picked } from "../geometry/polyline.js";
import type { LineOptions } from "../options.js";
import { extremesOf } from "../round-numbers.js";
import type { PlotStores } from "../stores.js";
import { checkLengths, checkRibbonArguments, type Graph, transposed } from "./graph.js";
import { plottedValues } from "./plans.js";

/** The same lists with a break after each point that `gaps` marks. */
function withGaps(lists: readonly Numbers[], gaps: Numbers): Numbers[] {
  const indices = Array.from(gaps).flatMap((gap, i) => (gap === 1 ? [i, BREAK] : [i]));
  return lists.map((values) => picked(values, indices));
}

export function checkAgainst(count: number, options: LineOptions): void {
  if (options.step || options.along !== undefined) throw invalidCommand("/STEP and /ALONG cannot be used with /VS");
  checkRibbonArguments(count, options);
}

/** The graph of lists that are in memory. There is a plan to label each. */
export function graphAgainst(
  plans: readonly Labelled[],
  lists: readonly Numbers[],
  options: LineOptions,
  modes: ModeStore,
): Graph {
  checkLengths(lists);
  const [x, ...others] = options.gaps ? withGaps(lists, lists[3]) : lists;
  const ribbon = options.ribbon ? { plan: plans[2], values: others[1] } : undefined;
  const series = others.slice(0, ribbon ? 1 : undefined).map((y, n) => ({ x, y, plan: plans[n + 1] }));

  const isLongitude = valueNotation(plans[0], modes).kind === "longitude";
  const horizontal = valueAxis(plans[0], isLongitude ? longitudeExtremes(x) : extremesOf(x), "near", modes);
  const verticalEnds = valueNotation(plans[1], modes).kind === "number" ? "round" : "near";
  const vertical = valueAxis(plans[1], extremesOf(...series.map(({ y }) => y)), verticalEnds, modes);
  if (series.length > 1) vertical.title = sharedUnits(plans.slice(1), modes) ?? "";
  if (!options.fixesVertical) {
    horizontal.downward = isDownward(plans[0]);
    vertical.downward = isDownward(plans[1]);
  }

  const title = ribbon ? fullTitle(ribbon.plan, modes) : "";
  const isNamed = series.length === 1 && plans.slice(0, 2).every(({ provenance }) => provenance.name !== "");
  const isMap = ribbon !== undefined && isLongitude;
  const impliedTitle =
    isNamed && !isMap ? `${titleOf(plans[1], modes)} against ${titleOf(plans[0], modes)}` : undefined;
  const graph = { horizontal, vertical, series, ribbon, along: [], plans, title, impliedTitle };
  return options.transpose ? transposed(graph) : graph;
}

export function readGraphAgainst(plans: readonly Plan[], options: LineOptions, { monitor, modes }: PlotStores): Graph {
  checkAgainst(plans.length, options);
  const lists = plans.map((plan) => plottedValues(plan, monitor));
  return graphAgainst(plans, lists, options, modes);
}
