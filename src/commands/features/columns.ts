// The variables that SAVE writes for a collection: one value for each row that is kept.
import type { Tier } from "../../datasets/features/collection.js";
import type { FixedType } from "../../datasets/netcdf/stored-types.js";
import type { Patch } from "../../datasets/write/contents.js";
import type { DraftDimension, DraftVariable } from "../../datasets/write/draft.js";
import { FerretError } from "../../diagnostics/errors.js";
import { operandAt } from "../../evaluate/features/combine.js";
import type { Plan } from "../../evaluate/plan.js";
import type { Attribute } from "../../grid/attributes.js";
import { NO_EXTENTS } from "../../grid/extent.js";
import type { Values } from "../../grid/values.js";
import { encodeNumbers, encodeStrings, longestString } from "../save/encode.js";
import type { SaveJob } from "../save/job.js";
import { outputType, variableAttributes } from "../save/variable-attributes.js";

const ROWS_AT_A_TIME = 1 << 20;

export interface SavedColumn {
  readonly name: string;
  readonly tier: Tier;
  /** Nothing for strings. */
  readonly type?: FixedType;
  readonly attributes: readonly Attribute[];
  /** Counted among the rows that are kept. */
  read(first: number, end: number): Values;
}

/** `all` has a value for every row of the tier. */
export function planColumn(name: string, all: Plan, tier: Tier, rows: Int32Array, job: SaveJob): SavedColumn {
  const type = all.type === "string" ? undefined : outputType(all, job);
  return {
    name,
    tier,
    type,
    attributes: variableAttributes({ ...all, extents: NO_EXTENTS }, type, false, job),
    read: (first, end) => operandAt(all, tier, rows.subarray(first, end), job.workspace.monitor),
  };
}

function newVariable(
  { name, type, attributes, read }: SavedColumn,
  dimension: DraftDimension,
  { draft, options }: SaveJob,
): DraftVariable {
  if (type) return draft.addVariable({ name, type, attributes, dimensions: [dimension] });
  const length = options.stringLength ?? Math.max(1, longestString(read(0, dimension.size) as string[]));
  const dimensions = [dimension, draft.plainDimension(`STRING1_${length}`, length)];
  return draft.addVariable({ name, type: "char", attributes, dimensions });
}

/** A variable that the file has already is written over. */
export function addColumn(column: SavedColumn, dimension: DraftDimension, job: SaveJob): void {
  const variable = job.draft.variable(column.name) ?? newVariable(column, dimension, job);
  const { name, type, dimensions } = variable;
  const isText = column.type === undefined;
  if (
    dimensions[0] !== dimension ||
    dimensions.length !== (isText ? 2 : 1) ||
    type === "string" ||
    (type === "char") !== isText
  )
    throw new FerretError(`dimensions of variable ${name} are inconsistent with the CDF file`);
  const width = dimensions.slice(1).map(({ size }) => size);
  const blockOf = (first: number, end: number): Pick<Patch, "start" | "count"> => ({
    start: [first, ...width.map(() => 0)],
    count: [end - first, ...width],
  });
  const produce: Patch["produce"] = (put) => {
    for (let first = 0; first < dimension.size; first += ROWS_AT_A_TIME) {
      const end = Math.min(dimension.size, first + ROWS_AT_A_TIME);
      const values = column.read(first, end);
      put(
        blockOf(first, end),
        Array.isArray(values) ? encodeStrings(values, name, width[0]) : encodeNumbers(values, variable),
      );
      job.workspace.monitor.progress(name, end / dimension.size);
    }
  };
  job.draft.patches.push({ variable: name, ...blockOf(0, dimension.size), produce });
}
