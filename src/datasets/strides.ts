// SET AXIS/STRIDE: an axis, and every file variable on it, show only each nth point until that is cancelled.
import type { Monitor } from "../diagnostics/monitor.js";
import { checkStride, withoutStride, withStride } from "../grid/axes/stride.js";
import type { Axis } from "../grid/axis.js";
import type { GridStore } from "../grid/store.js";
import type { Stride } from "./dataset.js";
import type { DatasetStore } from "./store.js";

interface StrideStores {
  readonly grids: GridStore;
  readonly datasets: DatasetStore;
  readonly monitor: Monitor;
}

/** An ensemble or a union reads through its members, which stride their own axes. */
function strideVariables(axis: Axis, stride: Stride | undefined, datasets: DatasetStore): void {
  for (const { variables, aggregation } of datasets.all) {
    const inMembers = aggregation?.members.flatMap(({ dataset }) => dataset?.variables ?? []) ?? [];
    if (inMembers.some(({ grid }) => grid.axes.includes(axis))) continue;
    for (const variable of variables.filter(({ grid }) => grid.axes.includes(axis)))
      variable.strides = variable.grid.axes.map((each, d) => (each === axis ? stride : variable.strides?.[d]));
  }
}

export function cancelStride(axis: Axis, { grids, datasets }: StrideStores): Axis {
  if (!axis.unstrided) return axis;
  strideVariables(axis, undefined, datasets);
  return grids.replaceAxis(axis, withoutStride(axis));
}

/** A second stride takes the place of the first. */
export function setStride(given: Axis, stride: Stride, stores: StrideStores): Axis {
  const { grids, datasets, monitor } = stores;
  checkStride(stride, given);
  const axis = cancelStride(given, stores);
  if (stride.step === 1) {
    if (stride.offset > 0) monitor.note("/OFFSET has no effect: it needs a /STRIDE above 1");
    return axis;
  }
  strideVariables(axis, stride, datasets);
  return grids.replaceAxis(axis, withStride(axis, stride, monitor));
}
