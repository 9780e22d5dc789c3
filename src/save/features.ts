// SAVE of a collection: the rows in the region, and all that it takes to read them as a collection again.
import { signOnOneLine } from "../datasets/cf/signature.js";
import { storedDimensions } from "../datasets/features/append.js";
import type { Tier } from "../datasets/features/collection.js";
import { addColumn, type SavedColumn } from "../datasets/features/columns.js";
import { declaredType } from "../datasets/features/declaration.js";
import { asDataColumn, encodeTiers, type Kept, structureColumns } from "../datasets/features/encode.js";
import { legalName } from "../datasets/write/draft.js";
import { invalidCommand, notSupported } from "../diagnostics/errors.js";
import { type Alignment, operandAt } from "../evaluate/features/combine.js";
import { selectRows, sharedRows } from "../evaluate/features/selection.js";
import { fileVariablePlan } from "../evaluate/file-variable.js";
import type { Plan } from "../evaluate/plan.js";
import { NO_EXTENTS } from "../grid/extent.js";
import type { Region } from "../grid/region.js";
import { addGlobalAttributes } from "./globals.js";
import type { SaveJob } from "./job.js";
import { expressionName } from "./names.js";
import { variableAttributes } from "./variable-attributes.js";
import { outputType } from "./variable-type.js";

/** `all` has a value for every row of the tier. */
function planColumn(name: string, all: Plan, tier: Tier, rows: Int32Array, job: SaveJob): SavedColumn {
  const type = all.type === "string" ? undefined : outputType(all, job);
  return {
    name,
    tier,
    type,
    attributes: variableAttributes({ ...all, extents: NO_EXTENTS }, type, false, job),
    read: (first, end) => operandAt(all, tier, rows.subarray(first, end), job.monitor),
  };
}

/** Each expression stays on its own tier. Its name keeps its letter case, as in Ferret: `temp` is not TEMP. */
function dataOf(
  plans: readonly Plan[],
  { dataset, operands, selection }: Alignment,
  kept: Kept,
  job: SaveJob,
): SavedColumn[] {
  return plans.map(({ provenance, features }, n) => {
    const tier = dataset.features.tiers[(features?.selection ?? selection).tier.level];
    const all = features ? { ...features.all, provenance } : operands[n];
    const name =
      provenance.kind === "file" || provenance.kind === "defined" ? legalName(provenance.name) : unusedName(n, job);
    const column = planColumn(name, all, tier, kept[tier.level], job);
    return asDataColumn(column, dataset.features, provenance.kind === "defined");
  });
}

function unusedName(n: number, { draft }: SaveJob): string {
  let first = 1;
  while (draft.variable(expressionName(first))) first++;
  return expressionName(first + n);
}

/** The rows that go with those of the expressions. The region also cuts the observations of a feature's variable. */
function keptRows({ dataset, selection }: Alignment, region: Region): Kept {
  const { features: collection } = dataset;
  const innermost = collection.tiers[collection.tiers.length - 1];
  const inRegion = selection.tier === innermost ? [] : [selectRows(dataset, innermost, region)];
  const inner = sharedRows(collection, innermost, [selection, ...inRegion]);
  if (inner.rows.length === 0) throw invalidCommand("there is nothing to save: no observation lies in the region");
  return collection.tiers.map((tier) =>
    tier.level > selection.tier.level
      ? sharedRows(collection, tier, [inner]).rows
      : sharedRows(collection, tier, [selection]).rows,
  );
}

export function saveFeatures(plans: readonly Plan[], alignment: Alignment, region: Region, job: SaveJob): void {
  const { draft, options, stores } = job;
  if (options.gridQualifier)
    throw notSupported(`SAVE/${options.gridQualifier} for a collection of features, which has no grid`);
  const { dataset } = alignment;
  const { features: collection } = dataset;
  const kept = keptRows(alignment, region);
  const structure = structureColumns(collection, kept, (variable, tier) =>
    planColumn(variable.name, fileVariablePlan(dataset, variable, stores), tier, kept[tier.level], job),
  );
  const isStructure = ({ provenance }: Plan, { name }: SavedColumn): boolean =>
    provenance.kind === "file" &&
    provenance.transforms.length === 0 &&
    provenance.dataset === dataset &&
    structure.some((each) => each.name === name);
  const data = dataOf(plans, alignment, kept, job).filter((column, n) => !isStructure(plans[n], column));
  const names = [...structure, ...data].map(({ name }) => name.toUpperCase());
  const repeated = names.find((name, n) => names.indexOf(name) < n);
  if (repeated)
    throw invalidCommand(`two variables would both be written as ${repeated}`, "LET gives one of them another name.");

  signOnOneLine(draft);
  const dimensions = draft.stored
    ? storedDimensions(collection, kept, draft.stored, draft)
    : encodeTiers(draft, collection, kept, declaredType(dataset));
  for (const column of draft.stored ? data : [...structure, ...data])
    addColumn(column, dimensions[column.tier.level], job);
  addGlobalAttributes(plans, job);
}
