// The local highs and lows of a map.
import { type Dimension, X, Y } from "../../grid/dimensions.js";
import { type Field, fieldCoordinates } from "../../grid/field.js";
import { forEachLine, type Range } from "../../grid/slab.js";
import { lastAtOrBelow } from "../../place/brackets.js";
import { extentAlong, singleValue } from "../arguments.js";
import { along, ArgumentError, type FieldFunction, numbers, resultAxes } from "../declaration.js";
import { abstractAxis, lengthAlong } from "../lines.js";

/** For each point, counted from 0, the points within a distance. Its neighbours count however far they are. */
function neighbourhoods(coordinates: Float64Array, distance: number): Range[] {
  const [reach, last] = [distance * (1 + 1e-9), coordinates.length - 1];
  return Array.from(coordinates, (centre, i) => ({
    lo: Math.max(0, Math.min(i - 1, lastAtOrBelow(coordinates, centre - reach) + 1)),
    hi: Math.min(last, Math.max(i + 1, lastAtOrBelow(coordinates, centre + reach))),
  }));
}

function distanceOf(field: Field, name: string): number {
  const distance = singleValue(field, name);
  if (distance < 0) throw new ArgumentError(`${name} cannot be negative, and is ${distance}`);
  return distance;
}

/** A tie or a missing value nearby rules a point out. */
function standsOut(plane: Float64Array, width: number, at: number, columns: Range, rows: Range, sign: number): boolean {
  const value = sign * plane[at];
  // Most points fail against those beside them, so these are tried before the whole neighbourhood.
  if (!(value > sign * plane[at - 1] && value > sign * plane[at + 1])) return false;
  for (let j = rows.lo; j <= rows.hi; j++) {
    for (let other = j * width + columns.lo; other <= j * width + columns.hi; other++) {
      if (other !== at && !(value > sign * plane[other])) return false;
    }
  }
  return true;
}

function extremaFunction(name: string, what: string, sign: number): FieldFunction {
  const directions: readonly Dimension[] = [X, Y];
  return {
    kind: "field",
    name,
    summary: `The local ${what} inside a map, listed along X: their X (J=1), Y (J=2) and value (J=3)`,
    example: `LIST/I=1:3 ${name}(SIN(X[X=0:9:0.5]) * SIN(Y[Y=0:6:0.5]), 1, 1)`,
    parameters: [
      { name: "A", description: "A variable in X and Y. Give its limits in square brackets" },
      { name: "XRANGE", description: "How far to look on each side in X, in the units of the axis" },
      { name: "YRANGE", description: "How far to look on each side in Y" },
    ],
    axes: resultAxes(along(0), {
      [X]: abstractAxis((args) => lengthAlong(args, 0, X) * lengthAlong(args, 0, Y)),
      [Y]: abstractAxis(() => 3),
    }),
    check: (args) => directions.forEach((d) => extentAlong(args, 0, d)),
    compute({ fields: [source, xRange, yRange], result, monitor }) {
      const [xs, ys] = directions.map((d) => fieldCoordinates(source, d));
      const [columns, rows] = [
        neighbourhoods(xs, distanceOf(xRange, "XRANGE")),
        neighbourhoods(ys, distanceOf(yRange, "YRANGE")),
      ];
      forEachLine(result.shape.with(Y, 1), X, [source.strides, result.strides], ([from, to]) => {
        const plane = numbers(source).values.subarray(from);
        for (let j = 1, next = to; j < ys.length - 1; j++) {
          monitor.poll();
          for (let i = 1; i < xs.length - 1; i++) {
            const at = i + j * xs.length;
            if (!standsOut(plane, xs.length, at, columns[i], rows[j], sign)) continue;
            [xs[i], ys[j], plane[at]].forEach((value, row) => (result.values[next + row * result.strides[Y]] = value));
            next++;
          }
        }
      });
    },
  };
}

export const EXTREMA_FUNCTIONS: readonly FieldFunction[] = [
  extremaFunction("FINDHI", "maxima", 1),
  extremaFunction("FINDLO", "minima", -1),
];
