import { X, Y } from "../../grid/dimensions.js";
import { singleValue } from "../arguments.js";
import { along, type FieldFunction, numbers, resultAxes, whole } from "../declaration.js";
import { layerStarts } from "../vertical/layers.js";

/** One XY layer of the result, which is filled in place. */
interface Sheet {
  readonly values: Float64Array;
  readonly width: number;
  readonly height: number;
}

function forEachNeighbour(
  { width, height }: Sheet,
  point: number,
  visit: (neighbour: number, support: number) => void,
): void {
  const [i, j] = [point % width, Math.floor(point / width)];
  for (let row = Math.max(0, j - 1); row <= Math.min(height - 1, j + 1); row++) {
    for (let column = Math.max(0, i - 1); column <= Math.min(width - 1, i + 1); column++) {
      const inRow = row === j && j > 0 && j < height - 1;
      const inColumn = column === i && i > 0 && i < width - 1;
      if (row !== j || column !== i) visit(row * width + column, inRow || inColumn ? 2 : 1);
    }
  }
}

/**
 * The mean of the valid neighbours. Ferret wants two of them, or one that shares a side with the point and
 * is not along the border of the grid.
 */
function meanAround(sheet: Sheet, point: number): number {
  let [sum, count, supported] = [0, 0, 0];
  forEachNeighbour(sheet, point, (neighbour, support) => {
    if (Number.isNaN(sheet.values[neighbour])) return;
    sum += sheet.values[neighbour];
    count++;
    supported += support;
  });
  return supported >= 2 ? sum / count : NaN;
}

/** Makes one pass over some missing points, and gives the missing points that are next to those it filled. */
function fillOnce(sheet: Sheet, points: readonly number[]): number[] {
  const means = points.map((point) => meanAround(sheet, point));
  points.forEach((point, n) => (sheet.values[point] = means[n]));
  const next = new Set<number>();
  for (const point of points.filter((_, n) => !Number.isNaN(means[n]))) {
    forEachNeighbour(sheet, point, (neighbour) => Number.isNaN(sheet.values[neighbour]) && next.add(neighbour));
  }
  return [...next];
}

export const FILL_XY: FieldFunction = {
  kind: "field",
  name: "FILL_XY",
  summary: "Fills missing values with the mean of their eight neighbours in X and Y, one ring of points at a pass",
  example: "USE coads_climatology; LIST/X=10W:4E/Y=30:40/L=1 FILL_XY(sst, 1, 2)",
  parameters: [
    { name: "DATA", description: "The variable to fill" },
    { name: "MASK", description: "Points where this is missing are not filled" },
    { name: "N", description: "The most passes, or 0 for as many as it takes" },
  ],
  axes: resultAxes(along(0, 1), { [X]: whole(0, 1), [Y]: whole(0, 1) }),
  compute({ fields, result, monitor }) {
    const [source, mask] = fields.map(numbers);
    const passes = singleValue(fields[2], "N");
    const [width, height] = result.shape;
    const [sourceStarts, maskStarts] = [source, mask].map((field) => layerStarts(field, result, [X, Y]));
    const placeIn = ({ strides }: typeof source, point: number): number =>
      (point % width) * strides[X] + Math.floor(point / width) * strides[Y];
    sourceStarts.forEach((start, layer) => {
      const values = numbers(result).values.subarray(layer * width * height, (layer + 1) * width * height);
      const isAllowed = (point: number): boolean =>
        !Number.isNaN(mask.values[maskStarts[layer] + placeIn(mask, point)]);
      let points: number[] = [];
      for (let point = 0; point < values.length; point++) {
        values[point] = source.values[start + placeIn(source, point)];
        if (Number.isNaN(values[point])) points.push(point);
      }
      for (let pass = 1; points.length > 0 && (passes <= 0 || pass <= passes); pass++) {
        monitor.poll();
        points = fillOnce({ values, width, height }, points.filter(isAllowed));
      }
    });
  },
};
