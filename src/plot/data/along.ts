// PLOT without /VS: lines along an axis of their grid.
import { invalidCommand, syntaxError } from "../../diagnostics/errors.js";
import type { Monitor } from "../../diagnostics/monitor.js";
import type { Plan } from "../../evaluate/plan.js";
import { ABSTRACT_AXIS } from "../../grid/axis.js";
import { coordinatesOf, edgesOf } from "../../grid/cells.js";
import { type Dimension, dimensionOfLetter, DIMENSIONS, WORLD_LETTERS, X, Z } from "../../grid/dimensions.js";
import { type Extent, extentOver, slabOf } from "../../grid/extent.js";
import { lengthOf, SINGLE } from "../../grid/slab.js";
import type { Numbers } from "../../grid/values.js";
import type { ModeStore } from "../../language/modes.js";
import { formatExtent } from "../../report/coordinates.js";
import { titleOf } from "../../report/labels.js";
import { extentAxis, extentNotation, onAxis, valueAxis } from "../axes/fit.js";
import { sharedUnits, withSubtitle } from "../drawing/labels.js";
import { underlay } from "../drawing/panels.js";
import type { PlotAxis } from "../figure.js";
import { badDimensions } from "../messages.js";
import type { LineOptions } from "../options.js";
import { extremesOf } from "../round-numbers.js";
import type { PlotScope } from "../stores.js";
import { checkLengths, checkRibbonArguments, type Graph, transposed } from "./graph.js";
import { plottedValues, varyingDimensions } from "./plans.js";
import { onTrueDepths } from "./true-depth.js";

const MOST_LINES_ALONG = 40;

/** One line of a result for each position in its other directions, or for 40 of them spread evenly. */
function linesAlong(plan: Plan, along: Dimension, monitor: Monitor): Plan[] {
  const others = varyingDimensions(plan).filter((d) => d !== along);
  const slab = slabOf(plan.extents);
  const count = others.reduce<number>((product, d) => product * lengthOf(slab[d]), 1);
  const step = Math.ceil(count / MOST_LINES_ALONG);
  if (step > 1) monitor.note(`Decimating PLOT/ALONG lines to /KEY limit of ${MOST_LINES_ALONG}`);
  return Array.from({ length: Math.ceil(count / step) }, (_, n) => {
    let rest = n * step;
    const extents = plan.extents.map((extent, d) => {
      if (!extent || !others.includes(d as Dimension)) return extent;
      const index = extent.lo + (rest % lengthOf(extent));
      rest = Math.floor(rest / lengthOf(extent));
      return extentOver(extent.axis, { lo: index, hi: index });
    });
    return { ...plan, extents };
  });
}

/** The direction along which all the expressions lie. */
function lineDimension(plans: readonly Plan[], named: string | undefined): Dimension {
  const given = named === undefined ? undefined : dimensionOfLetter(named)?.dimension;
  if (named !== undefined && (given === undefined || plans.some(({ extents }) => !extents[given])))
    throw syntaxError(`/ALONG=${named}`, "It takes one of X, Y, Z, T, E and F that the data have.");
  if (given !== undefined) return given;
  const directions = plans.map(varyingDimensions);
  const wide = directions.find(({ length }) => length > 1);
  if (wide) {
    const letters = wide.map((d) => WORLD_LETTERS[d]).join(", ");
    const hint = `It varies along ${letters}. Fix all but one, or use /ALONG=.`;
    throw badDimensions(`specified data is not a line - its a ${wide.length}D region`, hint);
  }
  const [{ extents }] = plans;
  const lastUnreduced = DIMENSIONS.findLast((d) => extents[d] && !extents[d].collapsed);
  const first = directions.flat().at(0) ?? lastUnreduced ?? X;
  const odd = directions.findIndex(([d = first]) => d !== first);
  if (odd < 0) return first;
  const other = WORLD_LETTERS[directions[odd][0]];
  throw badDimensions(
    "differing axes:",
    `first line is on ${WORLD_LETTERS[first]} axis`,
    `line ${odd + 1} is on ${other} axis`,
  );
}

/** Each value from one edge of its cell to the other. */
function stepped(edges: Float64Array, values: Numbers, connected: boolean): { x: Numbers; y: Numbers } {
  const perCell = connected ? 2 : 3;
  const place = (list: ArrayLike<number>, advance: number): Float64Array =>
    Float64Array.from({ length: values.length * perCell }, (_, n) =>
      n % perCell === 2 ? NaN : list[Math.floor(n / perCell) + advance * (n % perCell)],
    );
  return { x: place(edges, 1), y: place(values, 0) };
}

/** The axis along several extents. Times are counted as the first counts them. */
function axisAlong(extents: readonly Extent[], along: Dimension, { step }: LineOptions, modes: ModeStore): PlotAxis {
  const [first, ...others] = extents.map((extent) => extentAxis(extent, along, step ? "cells" : "points", modes));
  const ends = [first, ...others].map(({ start, end, notation }) =>
    onAxis(Float64Array.of(start, end), notation, first),
  );
  const { least, greatest } = extremesOf(...ends);
  return { ...first, start: least, end: greatest };
}

/** Depth is drawn vertically, as is a direction that the plot beneath has vertical. */
export function readGraphAlong(given: readonly Plan[], options: LineOptions, stores: PlotScope): Graph {
  const { modes, monitor, plots } = stores;
  const isSplit = options.along !== undefined;
  if (options.gaps) throw invalidCommand("/GAPLOC needs /VS");
  if (options.ribbon && isSplit) throw invalidCommand("/ALONG cannot be used with /RIBBON");
  checkRibbonArguments(given.length, options);
  const along = lineDimension(given, options.along);
  const own = options.ribbon ? given.slice(0, 1) : given;
  const lines = isSplit ? own.flatMap((plan) => linesAlong(plan, along, monitor)) : own;
  const plans = along === Z ? lines.map((plan) => onTrueDepths(plan, stores)) : lines;
  const extents = plans.map((plan) => plan.extents[along] ?? extentOver(ABSTRACT_AXIS, SINGLE));
  const horizontal = axisAlong(extents, along, options, modes);
  const pointsOf = (values: Numbers, extent: Extent): { x: Numbers; y: Numbers } => {
    const place = (list: Float64Array): Float64Array => onAxis(list, extentNotation(extent, modes), horizontal);
    if (!options.step) return { x: place(coordinatesOf(extent.axis, extent)), y: values };
    return stepped(place(edgesOf(extent.axis, extent)), values, options.step === "connected");
  };
  const nameOf = ({ extents: line }: Plan): string =>
    varyingDimensions(given[0])
      .flatMap((d) => (d !== along && line[d] ? [`${WORLD_LETTERS[d]}=${formatExtent(line[d], modes)}`] : []))
      .join(", ");
  const isFamily = isSplit && given.length === 1 && plans.length > 1;
  const colours = given.slice(own.length).map((plan) => (along === Z ? onTrueDepths(plan, stores) : plan));
  const lists = [...plans, ...colours].map((plan) => plottedValues(plan, monitor));
  if (options.ribbon) checkLengths(lists);
  const series = plans.map((plan, n) => ({
    ...pointsOf(lists[n], extents[n]),
    plan,
    name: isFamily ? nameOf(plan) : undefined,
  }));
  const ribbon = options.ribbon ? { plan: given[1], values: pointsOf(lists[1], extents[0]).y } : undefined;

  const vertical = valueAxis(plans[0], extremesOf(...series.map(({ y }) => y)), "round", modes);
  vertical.title = sharedUnits(plans, modes) ?? "";
  const distinct = new Set(plans.map((plan) => withSubtitle(titleOf(plan, modes), plan)));
  const title = distinct.size <= 2 ? [...distinct].join(" and ") : "";
  const titles = plans.length > 1 ? { title: "", impliedTitle: title } : { title };
  const graph: Graph = { horizontal, vertical, series, ribbon, along: [along], plans, valuesAlong: "y", ...titles };
  const base = underlay(options, plots);
  if (base?.horizontal.direction === along) return graph;
  const isVertical = base?.vertical.direction === along || (along === Z) !== options.transpose;
  return isVertical ? transposed(graph) : graph;
}
