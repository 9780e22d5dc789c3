// Invisible marks that carry tooltips. Each gives the position and value of one true point of the data.
import { formatValue } from "../axes/notation.js";
import { rangeOf } from "../axes/ticks.js";
import type { PlotAxis } from "../figure.js";
import { type Frame, shiftsInView } from "../geometry/frame.js";
import { picked, type Polyline } from "../geometry/polyline.js";
import type { PlottedQuantity, RectilinearMesh } from "../layers.js";
import { AT_POINTS, columns, literal, OVER_BOXES, rounded, type Scene } from "./scene.js";
import type { CalculateTransform, MarkEncoding, MarkSpec } from "./vega-lite.js";

/** A grid with up to this many cells in view has a tooltip for each. A larger one has them for a sample. */
const MOST_CELLS = 17_000;
const SAMPLED_CELLS = 7000;
const MOST_POINTS = 3000;

const TOOLTIP: MarkEncoding = { tooltip: { field: "tip", type: "nominal" } };

function axisName({ notation, title }: PlotAxis, otherwise: string): string {
  return notation.kind === "number" ? title || otherwise : notation.kind[0].toUpperCase() + notation.kind.slice(1);
}

/** The step that makes each datum's tooltip from expressions for the text of its position and value. */
function tipCalculation(
  { x, y }: Frame,
  quantity: PlottedQuantity,
  texts: { x: string; y: string; value?: string },
): CalculateTransform {
  const { title, units, plottedAs } = quantity;
  const value = plottedAs ? texts[plottedAs] : texts.value;
  // The spaces keep an axis's name from meaning something to the tooltip or to JavaScript, as "title" would.
  const rows = [
    title && `title: ${literal(title)}`,
    plottedAs !== "x" && `${literal(` ${axisName(x.axis, "x")}`)}: ${texts.x}`,
    plottedAs !== "y" && `${literal(`  ${axisName(y.axis, "y")}`)}: ${texts.y}`,
    value && `Value: ${value} + ${literal(units && ` ${units}`)}`,
  ];
  return { calculate: `{${rows.filter(Boolean).join(", ")}}`, as: "tip" };
}

/** The cells along an axis that are in view, in order, in each period of longitude. */
function cellsInView(axis: PlotAxis, edges: Float64Array): { index: number; shift: number }[] {
  const [lo, hi] = rangeOf(axis);
  const cells = [];
  for (const shift of shiftsInView(axis, { least: edges[0], greatest: edges[edges.length - 1] })) {
    for (let index = 0; index < edges.length - 1; index++)
      if (edges[index + 1] + shift > lo && edges[index] + shift < hi) cells.push({ index, shift });
  }
  return cells;
}

interface Strip {
  readonly index: number;
  readonly from: number;
  readonly to: number;
}

function strips(cells: ReturnType<typeof cellsInView>, edges: Float64Array, most: number): Strip[] {
  const size = Math.ceil(cells.length / Math.max(1, Math.floor(most)));
  return Array.from({ length: Math.ceil(cells.length / size) }, (_, n) => {
    const group = cells.slice(n * size, (n + 1) * size);
    const [first, last] = [group[0], group[group.length - 1]];
    const { index } = group[group.length >> 1];
    return { index, from: edges[first.index] + first.shift, to: edges[last.index + 1] + last.shift };
  });
}

export function cellTooltips(scene: Scene, mesh: RectilinearMesh, quantity: PlottedQuantity): MarkSpec {
  const { x, y } = scene.frame;
  const [wide, high] = [cellsInView(x.axis, mesh.xEdges), cellsInView(y.axis, mesh.yEdges)];
  const most = scene.share * (wide.length * high.length <= MOST_CELLS * scene.share ? MOST_CELLS : SAMPLED_CELLS);
  const rows = strips(high, mesh.yEdges, Math.max(most / wide.length, Math.sqrt((most * y.length) / x.length)));
  const across = strips(wide, mesh.xEdges, most / rows.length);
  const values = rows.flatMap((row) => across.map(({ index }) => mesh.values[row.index * mesh.columns + index]));
  const cells = values.flatMap((value, cell) => (Number.isNaN(value) ? [] : [cell]));
  const side = (list: Strip[], points: Float64Array, ruler: Frame["x"]): object => {
    const within = (value: number): number => (ruler.axis.log ? Math.max(value, rangeOf(ruler.axis)[0]) : value);
    const edge = (end: "from" | "to"): unknown =>
      rounded(
        list.map((strip) => within(strip[end])),
        ruler,
      );
    const text = list.map(({ index }) => formatValue(points[index], ruler.axis.notation));
    return { from: edge("from"), to: edge("to"), text };
  };
  const table = {
    cell: cells,
    value: cells.map((cell) => formatValue(values[cell], quantity.notation)),
    across: side(across, mesh.x, x),
    up: side(rows, mesh.y, y),
  };
  const inColumn = (part: string): string => `datum.across.${part}[datum.cell % ${across.length}]`;
  const inRow = (part: string): string => `datum.up.${part}[floor(datum.cell / ${across.length})]`;
  const corners = { x: inColumn("from"), x2: inColumn("to"), y: inRow("from"), y2: inRow("to") };
  return {
    data: { values: [table] },
    transform: [
      { flatten: ["cell", "value"] },
      ...Object.entries(corners).map(([as, calculate]) => ({ calculate, as })),
      tipCalculation(scene.frame, quantity, { x: inColumn("text"), y: inRow("text"), value: "datum.value" }),
    ],
    mark: { type: "rect", opacity: 0, clip: true },
    encoding: { ...OVER_BOXES, ...TOOLTIP },
  };
}

/** The points in view. If there are too many, the last one in each square of a coarse grid. */
function spreadOut({ x, y }: Polyline, frame: Frame, most: number, values?: ArrayLike<number>): number[] {
  const side = Math.sqrt((frame.x.length * frame.y.length) / most);
  const squares = new Map<number, number>();
  for (let i = 0; i < x.length; i++) {
    const across = frame.x.pixel(x[i]);
    const down = frame.y.pixel(y[i]);
    const isInView = across >= -1 && across <= frame.x.length + 1 && down >= -1 && down <= frame.y.length + 1;
    if (!isInView || Number.isNaN(values?.[i])) continue;
    squares.set(x.length <= most ? i : Math.floor(across / side) * 65536 + Math.floor(down / side), i);
  }
  return [...squares.values()];
}

export function pointTooltips(
  scene: Scene,
  points: Polyline,
  quantity: PlottedQuantity,
  values?: ArrayLike<number>,
): MarkSpec {
  const { frame, panel, share } = scene;
  const rivals = panel.layers.filter((layer) => layer.quantity).length;
  const kept = spreadOut(points, frame, (MOST_POINTS * share) / Math.sqrt(rivals), values);
  const table = {
    x: rounded(picked(points.x, kept), frame.x, 100),
    y: rounded(picked(points.y, kept), frame.y, 100),
    xText: kept.map((i) => formatValue(points.x[i], frame.x.axis.notation)),
    yText: kept.map((i) => formatValue(points.y[i], frame.y.axis.notation)),
    ...(values && { value: kept.map((i) => formatValue(values[i], quantity.notation)) }),
  };
  const { data, transform } = columns([table], Object.keys(table));
  const texts = { x: "datum.xText", y: "datum.yText", value: values && "datum.value" };
  return {
    data,
    transform: [...transform, tipCalculation(frame, quantity, texts)],
    mark: { type: "circle", size: kept.length < 300 ? 500 : 200, opacity: 0, clip: true },
    encoding: { ...AT_POINTS, ...TOOLTIP },
  };
}
