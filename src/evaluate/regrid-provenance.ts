// What a plan records of a regridding, for listings and titles.
import type { Grid } from "../grid/axis.js";
import { T } from "../grid/dimensions.js";
import { MOD } from "../transforms/regrid/cell-methods.js";
import type { Plan } from "./plan.js";
import type { AppliedRegridding, KnownGrid, Provenance } from "./provenance.js";
import type { Change } from "./regrid-changes.js";
import type { Environment } from "./scope.js";

function described({ dimension, code, from, to, requested, auxiliary }: Change): AppliedRegridding {
  return { dimension, code, from, to, requested, auxiliary: auxiliary?.name };
}

/** The names of a grid with just these axes: the one that was asked for, or a data set's, or any that is defined. */
function knownGrid(
  { extents, provenance }: Plan,
  [{ requested }]: readonly Change[],
  { scope }: Environment,
): Pick<Provenance, "gridName" | "regriddedTo"> {
  const fits = ({ axes }: Grid): boolean => axes.every((axis, d) => axis === extents[d]?.axis);
  const named = ({ name }: Grid): { gridName: string; regriddedTo: KnownGrid } => ({
    gridName: name,
    regriddedTo: { name },
  });
  const asked = scope.grids.grid(requested.name ?? "");
  const isInFile = (grid: Grid): boolean =>
    scope.datasets.all.some(({ variables }) => variables.some((each) => each.grid === grid));
  if (asked && fits(asked) && !isInFile(asked)) return named(asked);
  for (const dataset of provenance.dataset ? [provenance.dataset, ...scope.datasets.all] : scope.datasets.all) {
    const variable = dataset.variables.find(({ grid }) => fits(grid));
    if (variable) return { gridName: variable.grid.name, regriddedTo: { variable, dataset } };
  }
  const defined = scope.grids.grids.find(fits);
  return defined ? named(defined) : { gridName: "", regriddedTo: undefined };
}

export function regriddedProvenance(
  source: Plan,
  result: Plan,
  changes: readonly Change[],
  env: Environment,
): Provenance {
  const folds = changes.some(({ dimension, code }) => dimension === T && code.startsWith(MOD.code));
  const times = folds ? source.extents[T] : undefined;
  return {
    ...source.provenance,
    ...knownGrid(result, changes, env),
    folded: times ? [times] : source.provenance.folded,
    regriddings: changes.map(described),
  };
}
