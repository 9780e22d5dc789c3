// What the functions that put scattered values on a plane have in common.
import type { Monitor } from "../../diagnostics/monitor.js";
import { type Dimension, DIMENSIONS, T, WORLD_LETTERS, X, Y, Z } from "../../grid/dimensions.js";
import type { Extent } from "../../grid/extent.js";
import type { Field } from "../../grid/field.js";
import { checkEqualCounts, countOf, extentAlong, lengthsOf, positionsOn } from "../arguments.js";
import {
  along,
  type Argument,
  ArgumentError,
  type FieldFunction,
  NONE,
  numbers,
  type Parameter,
  type ResultAxis,
  whole,
} from "../declaration.js";
import { positionsParameter } from "../sampling/points.js";
import { layerStarts } from "../vertical/layers.js";

export type GriddingPlane = readonly [Dimension, Dimension];

export const PLANES: readonly GriddingPlane[] = [
  [X, Y],
  [X, Z],
  [X, T],
  [Y, Z],
  [Y, T],
  [Z, T],
];

/** One direction of a plane: the cells of the result, and where each scattered point lies along it. */
export interface GriddingAxis {
  readonly extent: Extent;
  readonly positions: Float64Array;
}

/** Makes a grid, with the first side varying fastest, from one value for each scattered point. */
export type Gridder = (values: Float64Array) => Float64Array;

export interface GriddingMethod {
  readonly name: string;
  readonly summary: string;
  /** The parameters that follow the two axes, and values for them in the example. */
  readonly settings: readonly (Parameter & { readonly example: number })[];
  prepare(sides: readonly GriddingAxis[], settings: readonly Field[], monitor: Monitor): Gridder;
}

const VALUES = 2;

export function axisParameter(dimension: Dimension): Parameter {
  const letter = WORLD_LETTERS[dimension];
  const description = `Any variable on the new ${letter} axis, such as ${letter}[G${letter}=name]`;
  return { name: `${letter}AXPTS`, description, gridOnly: true };
}

export function lettersOf(dimensions: readonly Dimension[]): string {
  return dimensions.map((d) => WORLD_LETTERS[d]).join("");
}

/** The direction in which the values run from point to point. They may vary in others, which the result keeps. */
function listDirection(args: readonly Argument[], plane: GriddingPlane): Dimension {
  const [lengths, count] = [lengthsOf(args[VALUES]), countOf(args[0])];
  const fits = (d: Dimension): boolean =>
    lengths[d] === count && plane.every((side) => side === d || lengths[side] === 1);
  const found = [...plane, ...DIMENSIONS].find(fits);
  if (found !== undefined) return found;
  throw new ArgumentError(
    `argument ${VALUES + 1} must be a list of ${count} values, one for each scattered point`,
    `It may vary in other directions as well, but not in those of the ${lettersOf(plane)} plane.`,
  );
}

function exampleOf(name: string, plane: GriddingPlane, { settings }: GriddingMethod): string {
  const axes = plane.map((d) => `${WORLD_LETTERS[d]}[${WORLD_LETTERS[d]}=0:4:1]`);
  const rest = [...axes, ...settings.map(({ example }) => example)].join(", ");
  return `LIST ${name}({0.5, 3.2, 2}, {1, 0.7, 3.4}, {10, 20, 40}, ${rest})`;
}

export function griddingFunction(method: GriddingMethod, plane: GriddingPlane): FieldFunction {
  const name = `${method.name}_${lettersOf(plane)}`;
  const axisOf = (d: Dimension): ResultAxis =>
    plane.includes(d)
      ? whole(VALUES + 1 + plane.indexOf(d))
      : { kind: "chosen", choose: (args) => (listDirection(args, plane) === d ? NONE : along(VALUES)) };
  return {
    kind: "field",
    name,
    summary: `Scattered values on a grid in ${lettersOf(plane)}, ${method.summary}`,
    example: exampleOf(name, plane, method),
    parameters: [
      ...plane.map(positionsParameter),
      { name: "F", description: "The value at each point. It may also vary in directions outside the plane" },
      ...plane.map(axisParameter),
      ...method.settings.map(({ example, ...parameter }) => parameter),
    ],
    axes: DIMENSIONS.map(axisOf),
    check(args) {
      checkEqualCounts(args, [0, 1]);
      plane.forEach((d, n) => extentAlong(args, VALUES + 1 + n, d));
    },
    compute({ fields, args, result, monitor }) {
      const sides = plane.map((d, n): GriddingAxis => {
        const extent = extentAlong([result], 0, d);
        return { extent, positions: positionsOn(extent.axis, args[n], fields[n]) };
      });
      const gridder = method.prepare(sides, fields.slice(VALUES + 3), monitor);
      const source = numbers(fields[VALUES]);
      const step = source.strides[listDirection(args, plane)];
      const resultStarts = layerStarts(result, result, plane);
      const values = new Float64Array(sides[0].positions.length);
      const [width, across, up] = [result.shape[plane[0]], result.strides[plane[0]], result.strides[plane[1]]];
      layerStarts(source, result, plane).forEach((start, layer) => {
        for (let n = 0; n < values.length; n++) values[n] = source.values[start + n * step];
        gridder(values).forEach((value, node) => {
          result.values[resultStarts[layer] + (node % width) * across + Math.floor(node / width) * up] = value;
        });
      });
    },
  };
}
