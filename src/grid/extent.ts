import type { Axes, Axis } from "./axis.js";
import { cellAt, lowerEdge, upperEdge } from "./cells.js";
import { type Limits, positionOn } from "./region.js";
import { EVERYWHERE, overlap, type Range, SINGLE, type Slab } from "./slab.js";

/** The part of one axis that a result covers. */
export interface Extent extends Range {
  readonly axis: Axis;
  /** The limits in coordinates: as the user gave them, or else the outer cell edges. They may cut cells. */
  readonly world: readonly [number, number];
  /** The indices that can be read. Smoothers and regridding look beyond `lo:hi`, as far as this. */
  readonly reach: Range;
  /** Set once a transform has made one value of these cells. Then `lo` and `hi` both name the first of them. */
  readonly collapsed?: Range;
  /** The whole cells that limits in square brackets gave, before a command's region cut it further. */
  readonly declared?: Extent;
  /** A pseudo-variable on the abstract axis that has been given no limits yet. */
  readonly unbounded?: boolean;
  /** @ASN asked for its points to be paired with another's in order, though it already lies on that axis. */
  readonly pairsInOrder?: boolean;
}

/** Six extents, X to F. A direction that the result lacks has none. */
export type Extents = readonly (Extent | undefined)[];

export const NO_EXTENTS: Extents = [undefined, undefined, undefined, undefined, undefined, undefined];

/** Cells `lo:hi` of an axis, and nothing beyond them. */
export function extentOver(axis: Axis, { lo, hi }: Range): Extent {
  return { axis, lo, hi, world: [lowerEdge(axis, lo), upperEdge(axis, hi)], reach: { lo, hi } };
}

/** A whole axis. If it is modulo, it can be read in any period. */
export function wholeAxis(axis: Axis): Extent {
  const { lo, hi, world, reach } = extentOver(axis, { lo: 1, hi: axis.size });
  return { axis, lo, hi, world, reach: axis.period ? EVERYWHERE : reach };
}

/** All of some axes, or the ranges of them that a variable fills. */
export function wholeSlab(axes: Axes, ranges?: readonly (Range | undefined)[]): Slab {
  return axes.map((axis, d) => ranges?.[d] ?? (axis ? { lo: 1, hi: axis.size } : SINGLE));
}

export function slabOf(extents: Extents): Slab {
  return extents.map((extent) => (extent ? { lo: extent.lo, hi: extent.hi } : SINGLE));
}

/** Whether the extent is one value that stands for any position, as `sst[x=180]` does in `sst - sst[x=180]`. */
export function isFixedPoint(extent: Extent): boolean {
  return extent.reach.lo === extent.reach.hi;
}

/** The cells that limits touch. A range leaves out a cell that it meets only at an edge; a point takes the lower. */
function cellsWithin(axis: Axis, limits: Limits): { range: Range; world?: [number, number] } {
  if (limits.by === "index") return { range: limits };
  const ends = [positionOn(axis, limits.lo), positionOn(axis, limits.hi)];
  const [lo, hi] = [Math.min(...ends), Math.max(...ends)];
  // The first edge belongs to the first cell, on a modulo axis too.
  const last = cellAt(axis, hi, lo === hi && lo === lowerEdge(axis, 1) ? "upper" : "lower");
  return { range: { lo: lo === hi ? last : Math.min(last, cellAt(axis, lo, "upper")), hi: last }, world: [lo, hi] };
}

/** The part of an extent's reach that lies within limits, or nothing if they miss it. */
export function selectWithin(extent: Extent, limits: Limits): Extent | undefined {
  const { axis, reach, declared } = extent;
  const wanted = cellsWithin(axis, limits);
  const range = overlap(wanted.range, reach);
  if (range === undefined) return undefined;
  const edges = [lowerEdge(axis, range.lo), upperEdge(axis, range.hi)];
  const isInside = declared && declared.lo <= range.lo && range.hi <= declared.hi;
  const bounds = isInside && declared.world[0] < declared.world[1] ? declared.world : edges;
  const clamp = (value: number): number => Math.max(bounds[0], Math.min(bounds[1], value));
  const [lo, hi] = wanted.world ?? edges;
  return { axis, lo: range.lo, hi: range.hi, world: [clamp(lo), clamp(hi)], reach, declared };
}

/** Makes an extent final, as limits in square brackets do: nothing outside it can be read through it. */
export function declareExtent(extent: Extent): Extent {
  const { axis, lo, hi, world, collapsed, unbounded } = extent;
  const fixed = (declared?: Extent): Extent => ({
    axis,
    lo,
    hi,
    world,
    reach: { lo, hi },
    declared,
    collapsed,
    unbounded,
  });
  return fixed(world[0] === world[1] ? fixed() : extentOver(axis, extent));
}

/** Limits in square brackets cut cells only for the variable that they are written on, not for what is made of it. */
export function withWholeCells(extent: Extent): Extent {
  const { declared, lo, hi } = extent;
  return declared?.lo === lo && declared.hi === hi ? { ...extent, world: declared.world } : extent;
}

export function collapseExtent({ axis, lo, hi, world }: Extent): Extent {
  return { axis, lo, hi: lo, world, reach: { lo, hi: lo }, collapsed: { lo, hi } };
}

/** The part of each cell that lies within the extent's limits, as lower and upper edges. */
export function coveredPart(extent: Extent, index: number): [number, number] {
  const [lo, hi] = [lowerEdge(extent.axis, index), upperEdge(extent.axis, index)];
  const isPoint = extent.world[0] === extent.world[1];
  return isPoint ? [lo, hi] : [Math.max(lo, extent.world[0]), Math.min(hi, extent.world[1])];
}
