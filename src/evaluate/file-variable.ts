import type { Dataset, DataVariable } from "../datasets/dataset.js";
import { underlying } from "../datasets/reading.js";
import type { DatasetStore } from "../datasets/store.js";
import type { Axes, Axis } from "../grid/axis.js";
import { wrapIndex } from "../grid/cells.js";
import { type Dimension, DIMENSIONS } from "../grid/dimensions.js";
import { extentOver, wholeAxis } from "../grid/extent.js";
import type { Scratch } from "../grid/scratch.js";
import { type Range, sizeOf, type Slab, withRange } from "../grid/slab.js";
import { copyShared, missingValues, type Values } from "../grid/values.js";
import { keyOf, NOWHERE_WHOLE, type Plan } from "./plan.js";
import { provenanceOf } from "./provenance.js";
import type { Scope } from "./scope.js";

/** Splits a range on a modulo axis into runs of stored cells, and leaves out the voids between periods. */
function storedRuns(axis: Axis, { lo, hi }: Range): { wanted: Range; stored: Range }[] {
  const runs = [];
  for (let index = lo; index <= hi;) {
    const first = wrapIndex(axis, index);
    const length = Math.min(axis.size - first, hi - index) + 1;
    if (length > 0)
      runs.push({ wanted: { lo: index, hi: index + length - 1 }, stored: { lo: first, hi: first + length - 1 } });
    index += Math.max(1, length);
  }
  return runs;
}

/** A direction in which a slab runs past the stored cells, as it may on a modulo axis. */
function wrappedDimension(axes: Axes, slab: Slab): Dimension | undefined {
  return DIMENSIONS.find((d) => slab[d].lo < 1 || slab[d].hi > (axes[d]?.size ?? 1));
}

/** The slabs that `readWrapped` reads. */
function storedSlabs(axes: Axes, slab: Slab): Slab[] {
  const dimension = wrappedDimension(axes, slab);
  if (dimension === undefined) return [slab];
  const runs = storedRuns(axes[dimension] as Axis, slab[dimension]);
  return runs.flatMap(({ stored }) => storedSlabs(axes, withRange(slab, dimension, stored)));
}

function readWrapped(variable: DataVariable, slab: Slab, datasets: DatasetStore, scratch?: Scratch): Values {
  const { axes } = variable.grid;
  const dimension = wrappedDimension(axes, slab);
  if (dimension === undefined) return datasets.read(variable, slab, scratch);
  const values = missingValues(variable.type, sizeOf(slab));
  for (const { wanted, stored } of storedRuns(axes[dimension] as Axis, slab[dimension])) {
    const part = readWrapped(variable, withRange(slab, dimension, stored), datasets);
    copyShared(part, withRange(slab, dimension, wanted), values, slab);
  }
  return values;
}

function settingsKey(variable: DataVariable): string {
  let key = "";
  for (const { adjustment, strides } of underlying(variable))
    key += adjustment || strides ? JSON.stringify([adjustment, strides]) : ",";
  return key;
}

/** The whole of a data set's variable. */
export function fileVariablePlan(
  dataset: Dataset,
  variable: DataVariable,
  { datasets }: Pick<Scope, "datasets">,
): Plan {
  const { name, title, units, missing, time, grid, ranges } = variable;
  return {
    extents: grid.axes.map((axis, d) => axis && (ranges?.[d] ? extentOver(axis, ranges[d]) : wholeAxis(axis))),
    type: variable.type,
    provenance: provenanceOf("file", { name, title, units, missing, time, dataset, variable, gridName: grid.name }),
    key: keyOf(
      "file",
      datasets.identityOf(dataset),
      datasets.versionOf(dataset),
      name,
      missing,
      settingsKey(variable),
      ...grid.axes.map((axis) => axis?.id),
    ),
    whole: NOWHERE_WHOLE,
    read: (slab, scratch) => readWrapped(variable, slab, datasets, scratch),
    expect: (slabs) =>
      datasets.expect(
        variable,
        slabs.flatMap((slab) => storedSlabs(grid.axes, slab)),
      ),
  };
}
