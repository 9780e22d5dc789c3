// A member of an ensemble may supply a variable with LET/D, in place of one in its file.

import { ensemble } from "../datasets/aggregate/ensemble.js";
import { aggregationError, counterpartIn, type Note } from "../datasets/aggregate/joining.js";
import type { Dataset, DataVariable, DefinedStorage } from "../datasets/dataset.js";
import { type DefinedMembers, shortNameOf } from "../datasets/store.js";
import { FerretError } from "../diagnostics/errors.js";
import { sameAxis } from "../grid/axis.js";
import { type Extent, slabOf } from "../grid/extent.js";
import { NO_REGION } from "../grid/region.js";
import type { Slab } from "../grid/slab.js";
import type { Values } from "../grid/values.js";
import { parseExpression } from "../language/parse.js";
import { checkBounded, readSlab } from "./load.js";
import type { Plan } from "./plan.js";
import { titleOrText } from "./provenance.js";
import { resolveExpression } from "./resolve.js";
import type { Scope } from "./scope.js";

function isScalar(extent: Extent | undefined): boolean {
  return !extent || Boolean(extent.collapsed) || extent.axis.size === 1;
}

/** Members may differ along an axis of one point: one may lack it, or have `[Z=10:60@AVE]` there. */
function coverSameCells(a: Extent | undefined, b: Extent | undefined): boolean {
  if (isScalar(a) || isScalar(b)) return isScalar(a) && isScalar(b);
  return a && b ? a.lo === b.lo && a.hi === b.hi && sameAxis(a.axis, b.axis) : a === b;
}

function labelOf({ name, member }: Pick<DefinedStorage, "name" | "member">): string {
  return `${name.toUpperCase()}[D=${shortNameOf(member)}]`;
}

/** Each is resolved again at each use, so that the ensemble follows any change in the definitions. */
export class DefinedMemberReader implements DefinedMembers {
  private readonly resolving = new Set<DefinedStorage>();

  constructor(private readonly scope: () => Scope) {}

  private plan(storage: DefinedStorage): Plan {
    if (this.resolving.has(storage))
      throw new FerretError(`illegal recursive variable definitions: ${labelOf(storage)} uses its own ensemble`);
    this.resolving.add(storage);
    try {
      return planInMember(storage.name, storage.member, this.scope());
    } finally {
      this.resolving.delete(storage);
    }
  }

  /** A definition that has gone wrong stops only those who read it, and not the ensemble's other variables. */
  version(storage: DefinedStorage): string {
    try {
      return this.plan(storage).key;
    } catch (error) {
      if (error instanceof FerretError) return "";
      throw error;
    }
  }

  read(storage: DefinedStorage, slab: Slab): Values {
    const { type, extents } = storage;
    const plan = this.plan(storage);
    if (plan.type !== type || !plan.extents.every((extent, d) => coverSameCells(extent, extents[d])))
      throw aggregationError(`the grid of ${labelOf(storage)} has changed`, "Define the ensemble again.");
    const whole = slabOf(plan.extents);
    const own = slab.map((range, d) => (isScalar(extents[d]) ? whole[d] : range));
    return readSlab(plan, own, this.scope().monitor);
  }
}

function planInMember(name: string, member: Dataset, scope: Scope): Plan {
  return resolveExpression(parseExpression(name), { dataset: member, region: NO_REGION, interpolate: false }, scope);
}

function definedVariable(name: string, member: Dataset, scope: Scope): DataVariable {
  const { provenance, extents, type } = planInMember(name, member, scope);
  checkBounded(extents);
  const { units, missing, time } = provenance;
  return {
    name,
    title: titleOrText(provenance),
    units,
    missing,
    time,
    attributes: [],
    grid: { name: "", axes: extents.map((extent) => (extent?.collapsed ? undefined : extent?.axis)) },
    ranges: slabOf(extents),
    type,
    storedType: type === "string" ? "char" : "double",
    storage: { kind: "defined", name, member, type, extents },
  };
}

export function ensembleWithDefinitions(name: string, members: readonly Dataset[], note: Note, scope: Scope): Dataset {
  return ensemble(name, members, scope.grids, note, (member, wanted) => {
    const definition = scope.definitions.find(wanted, member);
    return definition ? definedVariable(definition.name, member, scope) : counterpartIn(member, wanted);
  });
}
