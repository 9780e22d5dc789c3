// The variables that SAVE writes for a collection: one value for each row that is kept.
import { FerretError } from "../../diagnostics/errors.js";
import type { Monitor } from "../../diagnostics/monitor.js";
import type { Attribute } from "../../grid/attributes.js";
import type { Values } from "../../grid/values.js";
import { characterDimension, longestString } from "../cf/strings.js";
import { encodeValues } from "../cf/variable.js";
import type { FixedType } from "../netcdf/stored-types.js";
import type { Patch } from "../write/contents.js";
import type { Draft, DraftDimension, DraftVariable } from "../write/draft.js";
import type { Tier } from "./collection.js";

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

function newVariable(
  { name, type, attributes, read }: SavedColumn,
  dimension: DraftDimension,
  draft: Draft,
  stringLength: number | undefined,
): DraftVariable {
  if (type) return draft.addVariable({ name, type, attributes, dimensions: [dimension] });
  const length = stringLength ?? Math.max(1, longestString(read(0, dimension.size) as string[]));
  const dimensions = [dimension, characterDimension(draft, length)];
  return draft.addVariable({ name, type: "char", attributes, dimensions });
}

interface ColumnWriting {
  readonly draft: Draft;
  readonly monitor: Monitor;
  readonly options: { readonly stringLength?: number };
}

/** A variable that the file has already is written over. */
export function addColumn(column: SavedColumn, dimension: DraftDimension, job: ColumnWriting): void {
  const { draft, monitor, options } = job;
  const variable = draft.variable(column.name) ?? newVariable(column, dimension, draft, options.stringLength);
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
      put(blockOf(first, end), encodeValues(column.read(first, end), variable));
      monitor.progress(name, end / dimension.size);
    }
  };
  draft.patches.push({ variable: name, ...blockOf(0, dimension.size), produce });
}
