// The type of a variable that is new to the file, and the flags for its missing values.
import { DEFAULT_MISSING } from "../datasets/dataset.js";
import type { FixedType } from "../datasets/netcdf/stored-types.js";
import { adjustmentOf } from "../datasets/reading.js";
import { defaultFill, flagOf, holds, isInteger, notRepresentable } from "../datasets/write/stored-values.js";
import type { Plan } from "../evaluate/plan.js";
import type { Provenance } from "../evaluate/provenance.js";
import { type Attribute, findAttribute } from "../grid/attributes.js";
import type { SaveJob } from "./job.js";

export const FLAGS = ["missing_value", "_FillValue"];
export const PACKING = ["scale_factor", "add_offset"];

export function ownAttributes({ variable, definition }: Provenance): readonly Attribute[] {
  return (variable ?? definition)?.attributes ?? [];
}

function isDerived({ transforms, regriddings, variable }: Provenance): boolean {
  const { scale, offset } = adjustmentOf(variable);
  return transforms.length > 0 || regriddings.length > 0 || scale !== 1 || offset !== 0;
}

export function chosenType({ variable, definition }: Provenance, { options }: SaveJob): FixedType | undefined {
  return (options.type ?? definition?.storedType ?? variable?.outputType) as FixedType | undefined;
}

function isPackedIn(attributes: readonly Attribute[]): boolean {
  return attributes.some(({ name, output }) => PACKING.includes(name) && output !== false);
}

/** A file's variable keeps its type, unless that is an integer which would cut the fractions off its values. */
export function outputType({ provenance }: Plan, job: SaveJob): FixedType {
  const chosen = chosenType(provenance, job);
  const stored = provenance.variable?.storedType ?? "double";
  if (chosen || stored === "char" || stored === "string") return chosen ?? "double";
  const own = ownAttributes(provenance);
  const hasFractions = isDerived(provenance) || own.some(({ name }) => PACKING.includes(name));
  return isInteger(stored) && hasFractions && !isPackedIn(own) ? "double" : job.draft.typeFor(stored);
}

function flagValue(provenance: Provenance, type: FixedType, job: SaveJob): number {
  const own = ownAttributes(provenance);
  const isStoredFlag = provenance.variable && isPackedIn(own) && adjustmentOf(provenance.variable).flags.length === 0;
  const flag = (isStoredFlag ? flagOf({ attributes: own }) : undefined) ?? provenance.missing;
  if (Number.isNaN(flag) && provenance.variable && !isInteger(type)) return DEFAULT_MISSING;
  if (holds(type, flag)) return flag;
  if (provenance.variable && !chosenType(provenance, job)) return defaultFill(type);
  const hint = `The flag is ${flag}. SET VARIABLE/BAD= or LET/BAD= gives another.`;
  throw notRepresentable("attribute missing_value", type, hint);
}

/** A file's variable has the flags that it came with, and gains both if it has none and may now have gaps. */
export function flagAttributes({ provenance }: Plan, type: FixedType, hasGaps: boolean, job: SaveJob): Attribute[] {
  const own = ownAttributes(provenance);
  const present = FLAGS.filter((name) => findAttribute(own, name));
  const mayBeMissing = hasGaps || isDerived(provenance) || adjustmentOf(provenance.variable).flags.length > 0;
  const fromNetcdf = provenance.variable && provenance.dataset?.format === "netcdf";
  const names = fromNetcdf && (present.length > 0 || !mayBeMissing) ? present : FLAGS;
  return names
    .filter((name) => findAttribute(own, name)?.output !== false)
    .map((name) => ({ name, type, value: [flagValue(provenance, type, job)] }));
}
