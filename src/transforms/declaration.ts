// How a transform such as @AVE or @SBX is declared.
import type { Extent } from "../grid/extent.js";
import type { Range } from "../grid/slab.js";
import type { Numbers } from "../grid/values.js";
import type { Accumulator } from "./accumulators.js";

export interface TransformHelp {
  /** In capitals. Ferret reads only three letters of a transform's name. */
  readonly code: string;
  /** As Ferret's listings say it: "averaged", "box smoothed". */
  readonly label: string;
  readonly summary: string;
  /** Commands that run as they stand in a new session. */
  readonly example: string;
}

interface TransformDeclaration extends TransformHelp {
  /** The argument when none is given, for a transform that takes one. */
  readonly defaultArgument?: number;
  /** Set when the argument is a number of points. */
  readonly points?: "any" | "odd";
}

/** Makes one value of many, in a single pass. */
export interface Reduction extends TransformDeclaration {
  readonly kind: "reduction";
  /** Nothing; the part of each cell within the limits; or that part in metres and seconds. */
  readonly weighting: "none" | "cell" | "standard";
  /** In several directions it treats the whole block as one, and is applied with the last of them. */
  readonly joint: boolean;
  /** It asks only whether a value is missing, so it applies to strings too. */
  readonly counts?: boolean;
  /** It has a meaning for a value that lies on no axis. */
  readonly appliesToPoint?: boolean;
  accumulator(cells: number): Accumulator;
}

/** What a line transform knows of the line that it works on. */
export interface LineGeometry {
  /** The selected part of the source. A running sum starts at its first cell. */
  readonly extent: Extent;
  /** The indices that the input holds. Those beyond the source's reach are missing. */
  readonly input: Range;
  readonly output: Range;
  readonly argument: number;
  /** To be called now and then by a kernel that does much work for each point. */
  readonly poll: () => void;
}

/** `unitSize` is metres or seconds in one unit of the axis, on this line. The output starts as all missing. */
export type LineKernel = (input: Float64Array, output: Float64Array, unitSize: number) => void;

/** Output point n is the weighted sum of the input from point n on, and is missing if any term is. */
export interface Convolution {
  readonly weights: Float64Array;
}

/** Makes one value of a line, which it reads where it lies: `count` values, `step` apart, after `skipped` missing ones. */
export interface Search {
  search(values: Numbers, from: number, step: number, count: number, skipped: number): number;
}

/** Works on one whole line at a time: smoothers, fillers, derivatives, running sums, @LOC. */
export interface LineTransform extends TransformDeclaration {
  readonly kind: "line";
  /** It gives one value for the whole extent. */
  readonly collapses?: boolean;
  /** Its result depends on where the extent starts or ends, so it cannot be read beyond it. */
  readonly bounded?: boolean;
  /** The input that an output range needs. */
  needs(output: Range, extent: Extent, argument: number): Range;
  prepare(geometry: LineGeometry): LineKernel | Convolution | Search;
}

/** @SHF, which moves values of either type without looking at them. */
export interface Shift extends TransformDeclaration {
  readonly kind: "shift";
}

/** @WGT, which depends on the grid alone. */
export interface Weights extends TransformDeclaration {
  readonly kind: "weights";
}

export type Transform = Reduction | LineTransform | Shift | Weights;

/** An example that applies a transform to the months at one place. */
export function monthlyExample(transform: string): string {
  return `USE coads_climatology; LIST/X=180/Y=30N sst[L=@${transform}]`;
}

/** The input of a transform that looks `width / 2` points to each side. */
export function windowAround({ lo, hi }: Range, _extent: Extent, width: number): Range {
  return { lo: lo - (width >> 1), hi: hi + (width >> 1) };
}

/** The input of a transform that works through the extent from its start. */
export function fromStart({ hi }: Range, { lo }: Extent): Range {
  return { lo, hi };
}
