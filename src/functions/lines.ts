// Functions that work on one line of values at a time.
import { type Dimension, WORLD_LETTERS } from "../grid/dimensions.js";
import type { Field } from "../grid/field.js";
import { forEachLine, lengthOf } from "../grid/slab.js";
import { missingValues, typeOf } from "../grid/values.js";
import { extentAlong, singleValue } from "./arguments.js";
import { type Argument, ArgumentError, type Computation, type KnownAxis } from "./declaration.js";
import type { Scalar } from "./pointwise.js";

export type Line = Float64Array | string[];

/** The number of points that an argument has in a direction: 1 if it lacks that direction. */
export function lengthAlong(args: readonly Argument[], n: number, dimension: Dimension): number {
  return args[n].extents[dimension] ? lengthOf(extentAlong(args, n, dimension)) : 1;
}

export function abstractAxis(size: (args: readonly Argument[]) => number): KnownAxis {
  return { kind: "abstract", size };
}

/** An abstract axis as long as an argument is in some direction. */
export function asLongAs(n: number, dimension: Dimension): KnownAxis {
  return abstractAxis((args) => lengthAlong(args, n, dimension));
}

export function lengthGivenBy(args: readonly Argument[], n: number): number {
  const size = singleValue(args[n].load(), `argument ${n + 1}`);
  if (size < 1) throw new ArgumentError(`argument ${n + 1} is a length, so it must be 1 or more, and is ${size}`);
  return Math.trunc(size);
}

/** An abstract axis whose length is the value of an argument. */
export function sizeGivenBy(n: number): KnownAxis {
  return abstractAxis((args) => lengthGivenBy(args, n));
}

/** An argument's own axis, where every point counts: the region cuts the result, and not the argument. */
export function wholeOf(n: number): KnownAxis {
  return { kind: "whole", from: [n], ignoresRegion: true };
}

/** The distance between the points of an argument that must be evenly spaced. */
export function regularStep(args: readonly Argument[], n: number, dimension: Dimension): number {
  const { spacing, name } = extentAlong(args, n, dimension).axis;
  if (spacing.regular) return spacing.step;
  throw new ArgumentError(
    `${WORLD_LETTERS[dimension]} axis must be a regular axis`,
    `The points of ${name} are unevenly spaced. Regrid the variable first.`,
  );
}

/** A string is missing when it is empty. */
export function isMissing(value: Scalar): boolean {
  return value === "" || Number.isNaN(value);
}

function copyLine(
  from: Line,
  start: number,
  step: number,
  to: Line,
  toStart: number,
  toStep: number,
  length: number,
): void {
  for (let i = 0; i < length; i++) to[toStart + i * toStep] = from[start + i * step];
}

/**
 * Fills each line of the result from the same line of each field. The output starts as all missing.
 * The arrays are reused, and `fill` may overwrite them.
 */
export function mapLines<L extends Line = Float64Array>(
  { fields, result, monitor }: Pick<Computation, "fields" | "result" | "monitor">,
  dimension: Dimension,
  fill: (inputs: L[], output: L) => void,
): void {
  const lineOf = ({ values, shape }: Field): L => missingValues(typeOf(values), shape[dimension]) as L;
  const [inputs, output, blank] = [fields.map(lineOf), lineOf(result), lineOf(result)];
  const strides = [...fields, result].map((field) => field.strides);
  forEachLine(result.shape, dimension, strides, (offsets) => {
    monitor.poll();
    fields.forEach(({ values }, n) =>
      copyLine(values, offsets[n], strides[n][dimension], inputs[n], 0, 1, inputs[n].length),
    );
    copyLine(blank, 0, 1, output, 0, 1, output.length);
    fill(inputs, output);
    copyLine(output, 0, 1, result.values, offsets[fields.length], result.strides[dimension], output.length);
  });
}
