// SET AXIS/STRIDE: an axis, and every file variable on it, show only each nth point until it is cancelled.
import type { Stride } from "../../datasets/dataset.js";
import { storedIndex } from "../../datasets/reading.js";
import type { DatasetStore } from "../../datasets/store.js";
import { invalidCommand } from "../../diagnostics/errors.js";
import { type Axis, midpointEdges, regularSpacing, type Spacing, spacingOf } from "../../grid/axis.js";
import { coordinate, lowerEdge, upperEdge } from "../../grid/cells.js";
import type { Workspace } from "../workspace.js";
import { improperAxis } from "./axis-meaning.js";

type Stores = Pick<Workspace, "grids" | "datasets" | "monitor">;

/** An ensemble or a union reads through its members, which stride their own axes. */
function setStrides(axis: Axis, stride: Stride | undefined, datasets: DatasetStore): void {
  for (const { variables, aggregation } of datasets.all) {
    const inMembers = aggregation?.members.flatMap(({ dataset }) => dataset?.variables ?? []) ?? [];
    if (inMembers.some(({ grid }) => grid.axes.includes(axis))) continue;
    for (const variable of variables.filter(({ grid }) => grid.axes.includes(axis)))
      variable.strides = variable.grid.axes.map((each, d) => (each === axis ? stride : variable.strides?.[d]));
  }
}

export function cancelStride(axis: Axis, { grids, datasets }: Stores): Axis {
  const { unstrided } = axis;
  if (!unstrided) return axis;
  setStrides(axis, undefined, datasets);
  const modulo = axis.modulo ?? unstrided.lostModulo;
  return grids.replaceAxis(axis, { ...axis, spacing: unstrided.spacing, modulo, unstrided: undefined });
}

/** Uneven points keep the outer edges of the whole axis. */
function stridedSpacing(axis: Axis, stride: Stride): Spacing {
  const size = Math.ceil((axis.size - stride.offset) / stride.step);
  if (axis.spacing.regular)
    return regularSpacing(coordinate(axis, storedIndex(stride, 1)), axis.spacing.step * stride.step, size);
  const points = Float64Array.from({ length: size }, (_, n) => coordinate(axis, storedIndex(stride, n + 1)));
  return spacingOf(points, midpointEdges(points).with(0, lowerEdge(axis, 1)).with(size, upperEdge(axis, axis.size)));
}

export function strideAxis(given: Axis, step: number, offset: number, stores: Stores): Axis {
  const { grids, datasets } = stores;
  const storedSize = (given.unstrided ?? given).spacing.size;
  if (!Number.isInteger(step) || step < 1) throw improperAxis(`/STRIDE=${step} is not a whole number above 0`);
  if (!Number.isInteger(offset) || offset < 0 || offset >= storedSize)
    throw improperAxis(`/OFFSET=${offset} is not within 0:${storedSize - 1}`);
  if (step === 1) {
    if (offset > 0) stores.monitor.note("/OFFSET has no effect: it needs a /STRIDE above 1");
    return cancelStride(given, stores);
  }
  if (offset >= step) throw invalidCommand("offset must be less than stride value");
  const axis = cancelStride(given, stores);
  setStrides(axis, { step, offset }, datasets);
  const [modulo, lostModulo] = storedSize % step === 0 ? [axis.modulo, undefined] : [undefined, axis.modulo];
  if (lostModulo !== undefined)
    stores.monitor.note("Stride value not an integer factor of axis length: Axis loses modulo property");
  const unstrided = { spacing: axis.spacing, lostModulo };
  return grids.replaceAxis(axis, { ...axis, spacing: stridedSpacing(axis, { step, offset }), modulo, unstrided });
}
