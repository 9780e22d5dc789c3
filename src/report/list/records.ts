// A listing as bare records, for a Fortran format or a binary file. Missing values become their flags.
import type { Dimension } from "../../grid/dimensions.js";
import type { Slab } from "../../grid/slab.js";
import { type ListedColumn, type Listing, walk } from "./listing.js";

export type DataRecord = (number | string)[];

export function flagged({ plan, at }: ListedColumn, position: readonly number[]): number | string {
  const value = at(position);
  return Number.isNaN(value) ? plan.provenance.missing : value;
}

/** One record for each line of a variable along the first direction of `order`, or several if it is over `most` long. */
export function* linesOf(
  column: ListedColumn,
  slab: Slab,
  [along, ...others]: readonly Dimension[],
  most = Infinity,
): Generator<DataRecord> {
  for (const { position } of walk(slab, others)) {
    for (let lo = slab[along].lo; lo <= slab[along].hi; lo += most) {
      const record: DataRecord = [];
      const hi = Math.min(slab[along].hi, lo + most - 1);
      for (position[along] = lo; position[along] <= hi; position[along]++) record.push(flagged(column, position));
      yield record;
    }
  }
}

/** A record is a row of one variable's table, or one point of several variables. */
export function* recordsOf({ order }: Listing, columns: readonly ListedColumn[], slab: Slab): Generator<DataRecord> {
  if (columns.length === 1) return yield* linesOf(columns[0], slab, order);
  for (const { position } of walk(slab, order)) yield columns.map((column) => flagged(column, position));
}
