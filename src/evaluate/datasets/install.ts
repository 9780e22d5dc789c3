// Adds data sets to a session, replaces and closes them. Their LET/D variables go with them.
import type { Dataset } from "../../datasets/dataset.js";
import { type Origin, prepareOrigin } from "../../datasets/origin.js";
import { fileNameOf, membersOf } from "../../datasets/store.js";
import type { Scope } from "../scope.js";

/** What opening and closing data sets takes. */
export type DatasetScope = Pick<Scope, "datasets" | "definitions" | "paths" | "monitor">;

/** Loads what the files need, and gives the function that opens them. */
export async function openerOf(origin: Origin, { datasets, monitor }: DatasetScope): Promise<() => Dataset> {
  await prepareOrigin(origin);
  return () => datasets.open(origin, monitor);
}

/** Makes what `open` gives the default data set. It takes over the number and the LET/D variables of `previous`. */
export function install(
  open: () => Dataset,
  previous: Dataset | undefined,
  { datasets, definitions }: DatasetScope,
): Dataset {
  if (previous) {
    const dataset = datasets.replace(previous, open);
    for (const definition of definitions.all.filter(({ owner }) => owner === previous)) {
      definitions.remove(definition);
      definitions.define({ ...definition, owner: dataset });
    }
    return dataset;
  }
  try {
    const dataset = open();
    datasets.add(dataset);
    return dataset;
  } catch (error) {
    datasets.releaseAxes();
    throw error;
  }
}

/** Closes a data set with its LET/D variables, the aggregations that it is a member of, and its own hidden members. */
export function closeDataset(dataset: Dataset, scope: DatasetScope): void {
  const { datasets, definitions, monitor } = scope;
  if (datasets.numberOf(dataset) === 0) return;
  for (const definition of definitions.all) if (definition.owner === dataset) definitions.remove(definition);
  datasets.remove(dataset);
  const joining = (member: Dataset): Dataset[] => datasets.all.filter((other) => membersOf(other).includes(member));
  for (const aggregate of joining(dataset)) {
    monitor.note(`Cancelling the aggregation ${fileNameOf(aggregate)}, of which ${fileNameOf(dataset)} is a member`);
    closeDataset(aggregate, scope);
  }
  for (const member of membersOf(dataset))
    if (member.hidden && joining(member).length === 0) closeDataset(member, scope);
}

/** The newest goes first, so that an aggregation goes before its members, and no note tells of it. */
export function closeAllDatasets(scope: DatasetScope): void {
  const { datasets } = scope;
  const newestFirst = datasets.all.sort((a, b) => datasets.identityOf(b) - datasets.identityOf(a));
  for (const dataset of newestFirst) closeDataset(dataset, scope);
}
