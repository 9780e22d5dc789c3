// POLYGON.
import { invalidCommand, syntaxError } from "../../../diagnostics/errors.js";
import type { Plan } from "../../../evaluate/plan.js";
import { type Dimension, dimensionOfLetter, WORLD_LETTERS } from "../../../grid/dimensions.js";
import { slabOf } from "../../../grid/extent.js";
import { shapeOf, stridesOf } from "../../../grid/slab.js";
import type { Numbers } from "../../../grid/values.js";
import type { Panel } from "../../../plot/figure.js";
import { BREAK, picked, runsOf } from "../../../plot/geometry/polyline.js";
import { extremesOf } from "../../../plot/round-numbers.js";
import { fullTitle } from "../../../report/labels.js";
import type { Invocation } from "../../invocation.js";
import type { Workspace } from "../../workspace.js";
import { onAxis, valueAxis } from "./axes.js";
import { paintColours, paletteNamed, prepareColours } from "./colours.js";
import {
  badDimensions,
  givenTitle,
  isLabelled,
  legendTexts,
  NO_DATA,
  numberPlans,
  prepare,
  reportEmptiness,
  submit,
  underlay,
  varyingDimensions,
} from "./drawing.js";
import { valuesOf } from "./graph.js";
import { quantityOf } from "./labels.js";
import { markerOf, markOutline } from "./marks.js";
import { penOf } from "./pens.js";
import { setLineSymbols } from "./symbols.js";

/** Vertices with a missing one between polygons, and a value for each polygon. */
interface Polygons {
  readonly x: Numbers;
  readonly y: Numbers;
  readonly values: Numbers;
  readonly owners?: readonly number[];
}

function mismatch(values: number, polygons: number): Error {
  return invalidCommand(`no. of values (${values}) doesnt match no. of polygons (${polygons})`);
}

/** Vertices in one list. One value serves for all. */
function listedPolygons(x: Numbers, y: Numbers, values: Numbers): Polygons {
  const count = runsOf({ x, y }).length;
  if (values.length === 1 || count === 0) return { x, y, values: new Float64Array(count).fill(values[0]) };
  if (values.length !== count) throw mismatch(values.length, count);
  return { x, y, values };
}

/** The direction along which each polygon's vertices lie: that of /COORD_AX, or the one that the values lack. */
function vertexDimension(plans: readonly Plan[], call: Invocation, { monitor }: Workspace): Dimension {
  const both = varyingDimensions(plans[0]);
  const named = call.value("COORD_AX");
  const given = both.find((d) => d === dimensionOfLetter(named?.[0] ?? "")?.dimension);
  if (named !== undefined && given === undefined)
    throw syntaxError(
      `/COORD_AX=${named}`,
      `The vertices vary along ${both.map((d) => WORLD_LETTERS[d]).join(" and ")}.`,
    );
  const lacking = both.filter((d) => !plans[2] || !varyingDimensions(plans[2]).includes(d));
  if (given !== undefined || lacking.length === 1) return given ?? lacking[0];
  monitor.note("Ambiguous axes in 2D coordinate arrays");
  monitor.note(`Continuing as /COORD_AX=${WORLD_LETTERS[both[1]]}`);
  return both[1];
}

/**
 * Vertices in a table, with a polygon in each row or column, and missing ones between its rings. One with no valid
 * vertex is left out, with its value.
 */
function tabledPolygons(plan: Plan, along: Dimension, { x, y, values }: Polygons): Polygons {
  const shape = shapeOf(slabOf(plan.extents));
  const strides = stridesOf(shape);
  const [other] = varyingDimensions(plan).filter((d) => d !== along);
  if (values.length !== 1 && values.length !== shape[other]) throw mismatch(values.length, shape[other]);
  const indices: number[] = [];
  const kept: number[] = [];
  const owners: number[] = [];
  for (let polygon = 0; polygon < shape[other]; polygon++) {
    const before = indices.length;
    for (let vertex = 0; vertex < shape[along]; vertex++) {
      const at = polygon * strides[other] + vertex * strides[along];
      if (!Number.isFinite(x[at] + y[at])) continue;
      if (indices.at(-1) !== at - strides[along] || indices.length === before) {
        owners.push(kept.length);
        indices.push(BREAK);
      }
      indices.push(at);
    }
    if (indices.length === before) continue;
    kept.push(values.length === 1 ? 0 : polygon);
  }
  return { x: picked(x, indices), y: picked(y, indices), values: picked(values, kept), owners };
}

/** The points at which marks go, with a value for each. */
function markedPoints(x: Numbers, y: Numbers, values: Numbers): Polygons {
  if (values.length === 1) return { x, y, values: new Float64Array(x.length).fill(values[0]) };
  if (values.length !== x.length) throw mismatch(values.length, x.length);
  return { x, y, values };
}

function readPolygons(plans: readonly Plan[], call: Invocation, workspace: Workspace): Polygons {
  if (plans.length < 2 || plans.length > 3)
    throw invalidCommand("POLYGON takes x vertices, y vertices and perhaps values");
  const [x, y, values = Float64Array.of(0)] = plans.map((plan) => valuesOf(plan, workspace));
  const [xShape, yShape] = plans.map((plan) => shapeOf(slabOf(plan.extents)).filter((length) => length > 1));
  if (xShape.join() !== yShape.join() || xShape.length > 2)
    throw badDimensions(
      "x and y vertices must be lists or tables of one size",
      `They are ${xShape.join(" by ") || 1} and ${yShape.join(" by ") || 1}.`,
    );
  if (call.has("XMARK")) return markedPoints(x, y, values);
  if (xShape.length < 2) return listedPolygons(x, y, values);
  return tabledPolygons(plans[0], vertexDimension(plans, call, workspace), { x, y, values });
}

export async function plotPolygons(call: Invocation, workspace: Workspace): Promise<void> {
  const { modes } = workspace;
  const given = numberPlans(call, workspace);
  const mark = markOutline(call, workspace);
  const read = readPolygons(given, call, workspace);
  const [xPlan, yPlan, x, y] = call.has("TRANSPOSE")
    ? [given[1], given[0], read.y, read.x]
    : [given[0], given[1], read.x, read.y];
  const [horizontal, vertical] = [
    valueAxis(xPlan, extremesOf(x), mark ? "round" : "exact", modes),
    valueAxis(yPlan, extremesOf(y), mark ? "round" : "exact", modes),
  ];
  const { values } = read;
  const valued = given.at(2);
  const spread = { ...extremesOf(values), values };
  const quantity = valued ? quantityOf(valued, modes) : { title: "", units: "" };
  const isFilled = !call.has("LINE") || call.has("FILL") || call.has("PALETTE");
  const isOutlined = ["LINE", "COLOR", "THICKNESS"].some((name) => call.has(name));
  const pen = penOf(call, workspace);

  const paint = (panel: Panel): void => {
    const scale = isFilled ? paintColours(drawing, panel, { spread, quantity }, call, workspace) : undefined;
    const [{ pen: outline }] = drawing.lines;
    const look = mark
      ? ({ kind: "series", marker: markerOf(mark, outline, isFilled, isOutlined) } as const)
      : ({ kind: "polygons", owners: read.owners, outline: isOutlined ? outline : undefined } as const);
    panel.layers.push({
      ...look,
      unclipped: !workspace.plots.settings.clipped,
      x: onAxis(x, horizontal.notation, panel.horizontal),
      y: onAxis(y, vertical.notation, panel.vertical),
      colouring: scale && { values, scale },
      quantity: valued && quantity,
    });
    const [text] = legendTexts(drawing);
    if (text && !drawing.showsKey) panel.legend.push({ text });
    reportEmptiness(panel, drawing, values.length === 0 ? NO_DATA : undefined, workspace);
  };
  const title = valued ? fullTitle(valued, modes) : "";
  const text = underlay(call, workspace) && (givenTitle(call) ?? (isLabelled(call, workspace) ? title : ""));
  const subject = {
    horizontal,
    vertical,
    title,
    plans: valued ? [valued] : given,
    along: [],
    isTurned: call.has("TRANSPOSE"),
    legend: text ? [text] : [],
  };
  const drawing = prepare(subject, call, workspace, paint);
  drawing.lines = [{ pen, joined: true }];
  if (valued && isFilled) prepareColours(drawing, spread, call, workspace);
  else {
    const named = call.text("PALETTE");
    Object.assign(drawing, {
      levels: [{ value: 0 }],
      palette: named === undefined ? undefined : paletteNamed(named, workspace),
    });
  }
  setLineSymbols([{ x, y }], workspace);
  await submit(drawing, call, workspace);
}
