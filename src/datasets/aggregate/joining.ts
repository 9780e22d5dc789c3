// What all aggregations share: matching variables among members, and reading across them.
import { FerretError } from "../../diagnostics/errors.js";
import { type Axes, type Axis, sameAxis } from "../../grid/axis.js";
import { type Dimension, DIMENSIONS, T, WORLD_LETTERS } from "../../grid/dimensions.js";
import { type Range, sizeOf, type Slab, withRange } from "../../grid/slab.js";
import { copyShared, missingValues, type Values, type ValueType } from "../../grid/values.js";
import { type DatasetHeader, findVariable, type VariableHeader } from "../dataset.js";
import type { StoredVariable } from "../stored.js";

/** Where an aggregation tells of the variables that it leaves out. */
export type Note = (text: string) => void;

/** What a member supplies under a name. */
export type Supplier<Member extends DatasetHeader<VariableHeader>> = (
  member: Member,
  name: string,
) => Member["variables"][number] | undefined;

const PACKING = /^(scale_factor|add_offset|_Unsigned)$/;

export function aggregationError(cause: string, ...details: string[]): FerretError {
  return new FerretError(`error defining aggregate dataset: ${cause}`, { details });
}

export function counterpartIn<Variable extends VariableHeader>(
  dataset: DatasetHeader<Variable>,
  name: string,
): Variable | undefined {
  return findVariable(dataset, name, true) ?? findVariable(dataset, name);
}

/** Why two variables cannot be joined, if they cannot. Along `free` they need only both have an axis, or both none. */
export function mismatchOf(
  pattern: VariableHeader,
  other: VariableHeader | undefined,
  free?: Dimension,
): string | undefined {
  if (!other) return "it is not in all members";
  if (pattern.type !== other.type) return "it holds strings in some members and numbers in others";
  const differing = DIMENSIONS.find((d) => {
    const [a, b] = [pattern.grid.axes[d], other.grid.axes[d]];
    if (a && b) return d !== free && !sameAxis(a, b);
    // An axis of one point, such as a surface field's depth, may be absent from some members.
    return a !== b && (d === free || (a ?? b)?.size !== 1);
  });
  return differing === undefined ? undefined : `${WORLD_LETTERS[differing]} axis differs among members`;
}

/** For each variable of the first member that all can supply, that variable in each member. */
export function commonVariables<Member extends DatasetHeader<VariableHeader>>(
  members: readonly Member[],
  free: Dimension | undefined,
  note: Note,
  supplied: Supplier<Member> = counterpartIn,
  candidates: readonly VariableHeader[] = members[0].variables,
): Member["variables"][] {
  const common = candidates.flatMap((pattern) => {
    const found = members.map((member) => supplied(member, pattern.name));
    const faults = found.map((other) => mismatchOf(found[0] ?? pattern, other, free));
    const at = faults.findIndex((fault) => fault !== undefined);
    if (at >= 0)
      note(`Variable "${pattern.name}" excluded from aggregate: ${faults[at]} (see ${members[at].location})`);
    return at < 0 ? [found as Member["variables"]] : [];
  });
  if (common.length === 0) throw aggregationError("no variable is in all members on the same grid");
  return common;
}

/** Members may each be packed in their own way, so the joined variable is not packed. */
export function unpackedLike(pattern: StoredVariable): StoredVariable {
  const attributes = pattern.attributes.filter(({ name }) => !PACKING.test(name));
  const storedType = attributes.length < pattern.attributes.length ? "double" : pattern.storedType;
  return { ...pattern, attributes, storedType, dimensions: undefined };
}

/** Reads a slab from parts that each cover a range of one direction. What none covers is missing. */
export function readJoined(
  type: ValueType,
  slab: Slab,
  along: Dimension,
  parts: readonly { range: Range; read(): Values }[],
): Values {
  const { lo, hi } = slab[along];
  if (parts.length === 1 && parts[0].range.lo === lo && parts[0].range.hi === hi) return parts[0].read();
  const values = missingValues(type, sizeOf(slab));
  for (const part of parts) copyShared(part.read(), withRange(slab, along, part.range), values, slab);
  return values;
}

/** The T axis of a data set. Of several, the first that has dates. */
export function timeAxisOf({ variables }: DatasetHeader<VariableHeader>): Axis | undefined {
  const axes = variables.flatMap(({ grid }) => grid.axes[T] ?? []);
  return axes.find((axis) => axis.time) ?? axes[0];
}

export function onlyAlong(...axes: readonly Axis[]): Axes {
  return DIMENSIONS.map((d) => axes.find((axis) => axis.direction === d));
}
