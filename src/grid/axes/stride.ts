// An axis that shows only each nth of its points, and remembers the others.
import { improperAxis } from "../../diagnostics/errors.js";
import type { Monitor } from "../../diagnostics/monitor.js";
import { type Axis, type AxisDefinition, midpointEdges, regularSpacing, type Spacing, spacingOf } from "../axis.js";
import { coordinate, lowerEdge, upperEdge } from "../cells.js";

/** With a step of 5 and an offset of 2, the points are the 3rd, the 8th and so on. */
export interface AxisStride {
  readonly step: number;
  readonly offset: number;
}

export function checkStride({ step, offset }: AxisStride, axis: Axis): void {
  const { size } = (axis.unstrided ?? axis).spacing;
  if (!Number.isInteger(step) || step < 1) throw improperAxis(`/STRIDE=${step} is not a whole number above 0`);
  if (!Number.isInteger(offset) || offset < 0 || offset >= size)
    throw improperAxis(`/OFFSET=${offset} is not within 0:${size - 1}`);
}

/** Uneven points keep the outer edges of the whole axis: each 12th of a monthly axis still starts on 1 January. */
function stridedSpacing(axis: Axis, { step, offset }: AxisStride): Spacing {
  const size = Math.ceil((axis.size - offset) / step);
  const pointAt = (n: number): number => coordinate(axis, offset + 1 + n * step);
  if (axis.spacing.regular) return regularSpacing(pointAt(0), axis.spacing.step * step, size);
  const points = Float64Array.from({ length: size }, (_, n) => pointAt(n));
  const start = lowerEdge(axis, offset - (offset % step) + 1);
  const edges = midpointEdges(points).with(0, start).with(size, upperEdge(axis, axis.size));
  return spacingOf(points, edges);
}

/** A step that does not divide the axis ends its repeating, as 7 does on 180 longitudes. */
export function withStride(axis: Axis, stride: AxisStride, monitor: Monitor): AxisDefinition {
  const divides = axis.size % stride.step === 0 && stride.offset < stride.step;
  const lostModulo = divides ? undefined : axis.modulo;
  if (lostModulo !== undefined)
    monitor.note("Stride value not an integer factor of axis length: Axis loses modulo property");
  return {
    ...axis,
    spacing: stridedSpacing(axis, stride),
    modulo: divides ? axis.modulo : undefined,
    unstrided: { spacing: axis.spacing, lostModulo },
  };
}

export function withoutStride(axis: Axis): AxisDefinition {
  const { unstrided } = axis;
  if (!unstrided) return axis;
  return { ...axis, spacing: unstrided.spacing, modulo: axis.modulo ?? unstrided.lostModulo, unstrided: undefined };
}
