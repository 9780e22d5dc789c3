// The lines of a PLOT command, read into memory, and the axes that they need.
import { invalidCommand, syntaxError } from "../../../diagnostics/errors.js";
import { readSlab } from "../../../evaluate/load.js";
import type { Plan } from "../../../evaluate/plan.js";
import { ABSTRACT_AXIS } from "../../../grid/axis.js";
import { coordinatesOf, edgesOf } from "../../../grid/cells.js";
import { type Dimension, dimensionOfLetter, DIMENSIONS, WORLD_LETTERS, X, Z } from "../../../grid/dimensions.js";
import { type Extent, extentOver, slabOf } from "../../../grid/extent.js";
import { lengthOf, SINGLE } from "../../../grid/slab.js";
import type { Numbers } from "../../../grid/values.js";
import type { PlotAxis } from "../../../plot/figure.js";
import { longitudeExtremes } from "../../../plot/geometry/frame.js";
import { BREAK, picked } from "../../../plot/geometry/polyline.js";
import { extremesOf } from "../../../plot/round-numbers.js";
import { formatExtent } from "../../../report/coordinates.js";
import { fullTitle, type Labelled, titleOf } from "../../../report/labels.js";
import type { Invocation } from "../../invocation.js";
import type { Workspace } from "../../workspace.js";
import { extentAxis, extentNotation, isDownward, onAxis, valueAxis, valueNotation } from "./axes.js";
import { badDimensions, underlay, varyingDimensions } from "./drawing.js";
import { sharedUnits, withSubtitle } from "./labels.js";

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
  readonly isTurned?: boolean;
  readonly along: readonly Dimension[];
  /** The results whose data set and fixed coordinates are labelled. */
  readonly plans: readonly Labelled[];
  readonly title: string;
  /** A fuller title than Ferret's, which symbols do not report. */
  readonly impliedTitle?: string;
}

const MOST_LINES_ALONG = 40;

export function valuesOf(plan: Plan, { monitor }: Workspace): Numbers {
  return readSlab(plan, slabOf(plan.extents), monitor) as Numbers;
}

function transposed(graph: Graph): Graph {
  const series = graph.series.map((each) => ({ ...each, x: each.y, y: each.x }));
  return {
    ...graph,
    series,
    horizontal: graph.vertical,
    vertical: graph.horizontal,
    isTurned: true,
    valuesAlong: graph.valuesAlong && "x",
  };
}

function checkLengths(lists: readonly Numbers[]): void {
  const odd = lists.findIndex(({ length }) => length !== lists[0].length);
  if (odd < 0) return;
  const counts = [
    `First expression has ${lists[0].length} points.`,
    `Expression ${odd + 1} has ${lists[odd].length} points.`,
  ];
  throw badDimensions("unequal line lengths:", ...counts);
}

function checkRibbonArguments(plans: readonly Plan[], call: Invocation): void {
  const wanted = 2 + Number(call.has("VS")) + Number(call.has("GAPLOC"));
  if (!call.has("RIBBON") || plans.length === wanted) return;
  const usage = `${call.has("VS") ? "x, y" : "values"}, colours${call.has("GAPLOC") ? ", gaps" : ""}`;
  throw invalidCommand(`this ribbon takes ${wanted} expressions, not ${plans.length}`, `They are: ${usage}.`);
}

/** The same lists with a break after each point that `gaps` marks. */
function withGaps(lists: readonly Numbers[], gaps: Numbers): Numbers[] {
  const indices = Array.from(gaps).flatMap((gap, i) => (gap === 1 ? [i, BREAK] : [i]));
  return lists.map((values) => picked(values, indices));
}

/** PLOT/VS. The points of each expression are taken in storage order, whatever their grids. */
export function graphAgainst(plans: readonly Plan[], call: Invocation, workspace: Workspace): Graph {
  const { modes } = workspace;
  if (plans.length < 2)
    throw invalidCommand(`PLOT/VS ${call.argument} : vs what ?`, "It takes two or more expressions.");
  if (call.has("STEP") || call.has("ALONG")) throw invalidCommand("/STEP and /ALONG cannot be used with /VS");
  checkRibbonArguments(plans, call);
  const read = plans.map((plan) => valuesOf(plan, workspace));
  checkLengths(read);
  const [x, ...lists] = call.has("GAPLOC") ? withGaps(read, read[3]) : read;
  const ribbon = call.has("RIBBON") ? { plan: plans[2], values: lists[1] } : undefined;
  const series = lists.slice(0, ribbon ? 1 : undefined).map((y, n) => ({ x, y, plan: plans[n + 1] }));
  const horizontal = valueAxis(
    plans[0],
    valueNotation(plans[0], modes).kind === "longitude" ? longitudeExtremes(x) : extremesOf(x),
    "near",
    modes,
  );
  const verticalEnds = valueNotation(plans[1], modes).kind === "number" ? "round" : "near";
  const vertical = valueAxis(plans[1], extremesOf(...series.map(({ y }) => y)), verticalEnds, modes);
  if (series.length > 1) vertical.title = sharedUnits(plans.slice(1), modes) ?? "";
  if (!call.has("VLIMITS")) [horizontal.downward, vertical.downward] = [isDownward(plans[0]), isDownward(plans[1])];
  const isNamed = series.length === 1 && plans.slice(0, 2).every(({ provenance }) => provenance.name !== "");
  const graph = {
    horizontal,
    vertical,
    series,
    ribbon,
    along: [],
    plans,
    title: ribbon ? fullTitle(ribbon.plan, modes) : "",
    impliedTitle:
      isNamed && !(ribbon && horizontal.notation.kind === "longitude")
        ? `${titleOf(plans[1], modes)} against ${titleOf(plans[0], modes)}`
        : undefined,
  };
  return call.has("TRANSPOSE") ? transposed(graph) : graph;
}

/** One line of a result for each position in its other directions, or for 40 of them spread evenly. */
function linesAlong(plan: Plan, along: Dimension, { monitor }: Workspace): Plan[] {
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
function lineDimension(plans: readonly Plan[], call: Invocation): Dimension {
  const named = call.value("ALONG");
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
  const [first = DIMENSIONS.findLast((d) => plans[0].extents[d] && !plans[0].extents[d].collapsed) ?? X] =
    directions.flat();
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
function axisAlong(extents: readonly Extent[], along: Dimension, call: Invocation, { modes }: Workspace): PlotAxis {
  const [first, ...others] = extents.map((extent) =>
    extentAxis(extent, along, call.has("STEP") ? "cells" : "points", modes),
  );
  const ends = [first, ...others].map(({ start, end, notation }) =>
    onAxis(Float64Array.of(start, end), notation, first),
  );
  const { least, greatest } = extremesOf(...ends);
  return { ...first, start: least, end: greatest };
}

/** PLOT without /VS. Depth is drawn vertically, as is a direction that the plot beneath has vertical. */
export function graphAlongAxis(given: readonly Plan[], call: Invocation, workspace: Workspace): Graph {
  const { modes } = workspace;
  if (call.has("GAPLOC") || (call.has("RIBBON") && call.has("ALONG")))
    throw invalidCommand(call.has("GAPLOC") ? "/GAPLOC needs /VS" : "/ALONG cannot be used with /RIBBON");
  checkRibbonArguments(given, call);
  const along = lineDimension(given, call);
  const own = call.has("RIBBON") ? given.slice(0, 1) : given;
  const plans = call.has("ALONG") ? own.flatMap((plan) => linesAlong(plan, along, workspace)) : own;
  const extents = plans.map((plan) => plan.extents[along] ?? extentOver(ABSTRACT_AXIS, SINGLE));
  const horizontal = axisAlong(extents, along, call, workspace);
  const pointsOf = (values: Numbers, extent: Extent): { x: Numbers; y: Numbers } => {
    const place = (list: Float64Array): Float64Array => onAxis(list, extentNotation(extent, modes), horizontal);
    if (!call.has("STEP")) return { x: place(coordinatesOf(extent.axis, extent)), y: values };
    return stepped(place(edgesOf(extent.axis, extent)), values, call.raw("STEP") !== undefined);
  };
  const nameOf = ({ extents: line }: Plan): string =>
    varyingDimensions(given[0])
      .flatMap((d) => (d !== along && line[d] ? [`${WORLD_LETTERS[d]}=${formatExtent(line[d], modes)}`] : []))
      .join(", ");
  const isFamily = call.has("ALONG") && given.length === 1 && plans.length > 1;
  const lists = [...plans, ...given.slice(own.length)].map((plan) => valuesOf(plan, workspace));
  if (call.has("RIBBON")) checkLengths(lists);
  const series = plans.map((plan, n) => ({
    ...pointsOf(lists[n], extents[n]),
    plan,
    name: isFamily ? nameOf(plan) : undefined,
  }));
  const ribbon = call.has("RIBBON") ? { plan: given[1], values: pointsOf(lists[1], extents[0]).y } : undefined;

  const vertical = valueAxis(plans[0], extremesOf(...series.map(({ y }) => y)), "round", modes);
  vertical.title = sharedUnits(plans, modes) ?? "";
  const distinct = new Set(plans.map((plan) => withSubtitle(titleOf(plan, modes), plan)));
  const title = distinct.size <= 2 ? [...distinct].join(" and ") : "";
  const titles = plans.length > 1 ? { title: "", impliedTitle: title } : { title };
  const graph: Graph = { horizontal, vertical, series, ribbon, along: [along], plans, valuesAlong: "y", ...titles };
  const base = underlay(call, workspace);
  if (base?.horizontal.direction === along) return graph;
  const isVertical = base?.vertical.direction === along || (along === Z) !== call.has("TRANSPOSE");
  return isVertical ? transposed(graph) : graph;
}
