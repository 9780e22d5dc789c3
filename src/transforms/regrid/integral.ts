import type { Axis } from "../../grid/axis.js";
import { cellAt, coordinate, edgesOf, lowerEdge } from "../../grid/cells.js";
import type { Extent } from "../../grid/extent.js";
import { lengthOf, overlap, type Range } from "../../grid/slab.js";
import type { LineKernel } from "../declaration.js";
import { type IntegralMethod, longitudeExample } from "./declaration.js";
import { converter } from "./geometry.js";

export const IIN: IntegralMethod = {
  kind: "integral",
  code: "IIN",
  label: "#indef integral",
  summary: "The integral from the start of the region to each point, in metres and seconds. Missing values count as 0",
  example: longitudeExample("IIN"),
  actsOnSameAxis: true,
};

/** The first selected point, if it lies on an edge of the source's cells. */
function firstPointOnEdge(axis: Axis, selected: Extent): number | undefined {
  const point = converter(selected.axis, axis)(coordinate(selected.axis, selected.lo));
  return cellAt(axis, point, "lower") === cellAt(axis, point, "upper") ? undefined : point;
}

/** The lower edge of the first selected cell, in the source's coordinates. */
function firstEdge(axis: Axis, selected: Extent): number {
  return converter(selected.axis, axis)(lowerEdge(selected.axis, selected.lo));
}

/** Where the integral starts, if that leaves out source cells that lie under the first selected cell. */
export function lateStart({ axis, reach }: Extent, selected: Extent): number | undefined {
  const start = firstPointOnEdge(axis, selected);
  if (start === undefined) return undefined;
  const first = cellAt(axis, start, "upper");
  const under = cellAt(axis, firstEdge(axis, selected), "upper");
  return Math.max(under, reach.lo) < first && first <= reach.hi ? lowerEdge(axis, first) : undefined;
}

/**
 * Integrates to the points `wanted`, from the lower edge of the first selected cell. If that cell's point is
 * an edge of the source's cells, it starts there: on an axis made by BOX_EDGES, the first value is 0.
 */
export function integralTo(
  source: Extent,
  selected: Extent,
  wanted: Range,
): { input: Range; kernel: LineKernel } | undefined {
  const { axis } = source;
  const convert = converter(selected.axis, axis);
  const cellOf = (index: number): number => cellAt(axis, convert(coordinate(selected.axis, index)), "upper");
  const start = firstPointOnEdge(axis, selected) ?? firstEdge(axis, selected);
  const input = overlap({ lo: cellAt(axis, start, "upper"), hi: cellOf(wanted.hi) }, source.reach);
  if (!input) return undefined;
  const edges = edgesOf(axis, input);
  edges[0] = Math.max(edges[0], start);

  const ends = Float64Array.from({ length: lengthOf(wanted) }, (_, n) =>
    convert(coordinate(selected.axis, wanted.lo + n)),
  );
  const cells = Int32Array.from(ends, (end) => {
    const cell = [cellAt(axis, end, "lower"), cellAt(axis, end, "upper")].find(
      (each) => each >= input.lo && each <= input.hi,
    );
    return cell === undefined ? -1 : cell - input.lo;
  });
  const kernel: LineKernel = (values, output, unitSize) => {
    let sum = 0;
    let cell = 0;
    for (let point = 0; point < output.length; point++) {
      if (cells[point] < 0) continue;
      for (; cell < cells[point]; cell++) sum += (values[cell] || 0) * (edges[cell + 1] - edges[cell]);
      output[point] = (sum + (values[cell] || 0) * (ends[point] - edges[cell])) * unitSize;
    }
  };
  return { input, kernel };
}
