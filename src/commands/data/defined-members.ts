// A member of an ensemble may supply a variable with LET/D, in place of one in its file.
import { ensemble } from "../../datasets/aggregate/ensemble.js";
import { aggregationError, counterpartIn, type Note } from "../../datasets/aggregate/joining.js";
import type { Dataset, DataVariable } from "../../datasets/dataset.js";
import { shortNameOf } from "../../datasets/store.js";
import { FerretError } from "../../errors.js";
import { checkBounded, readSlab } from "../../evaluate/load.js";
import type { Plan } from "../../evaluate/plan.js";
import { resolveExpression } from "../../evaluate/resolve.js";
import type { Scope } from "../../evaluate/scope.js";
import { sameAxis } from "../../grid/axis.js";
import { type Extent, slabOf } from "../../grid/extent.js";
import { NO_REGION } from "../../grid/region.js";
import { parseExpression } from "../../language/parse.js";

function isScalar(extent: Extent | undefined): boolean {
  return !extent || Boolean(extent.collapsed) || extent.axis.size === 1;
}

/** Members may differ along an axis of one point: one may lack it, or have `[Z=10:60@AVE]` there. */
function coverSameCells(a: Extent | undefined, b: Extent | undefined): boolean {
  if (isScalar(a) || isScalar(b)) return isScalar(a) && isScalar(b);
  return a && b ? a.lo === b.lo && a.hi === b.hi && sameAxis(a.axis, b.axis) : a === b;
}

/** It is resolved again at each use, so that the ensemble follows any change in the definitions. */
class DefinedVariable {
  private isResolving = false;

  constructor(
    private readonly name: string,
    private readonly member: Dataset,
    private readonly scope: Scope,
  ) {}

  private get label(): string {
    return `${this.name.toUpperCase()}[D=${shortNameOf(this.member)}]`;
  }

  private plan(): Plan {
    if (this.isResolving)
      throw new FerretError(`illegal recursive variable definitions: ${this.label} uses its own ensemble`);
    this.isResolving = true;
    try {
      const context = { dataset: this.member, region: NO_REGION, interpolate: false };
      return resolveExpression(parseExpression(this.name), context, this.scope);
    } finally {
      this.isResolving = false;
    }
  }

  /** A definition that has gone wrong stops only those who read it, and not the ensemble's other variables. */
  version(): string {
    try {
      return this.plan().key;
    } catch (error) {
      if (error instanceof FerretError) return "";
      throw error;
    }
  }

  asDataVariable(): DataVariable {
    const { about, extents, type } = this.plan();
    checkBounded(extents);
    const ranges = slabOf(extents);
    const read: DataVariable["read"] = (slab) => {
      const plan = this.plan();
      if (plan.type !== type || !plan.extents.every((extent, d) => coverSameCells(extent, extents[d])))
        throw aggregationError(`the grid of ${this.label} has changed`, "Define the ensemble again.");
      const whole = slabOf(plan.extents);
      const own = slab.map((range, d) => (isScalar(extents[d]) ? whole[d] : range));
      return readSlab(plan, own, this.scope.monitor);
    };
    const { title, units, missing, time } = about;
    const axes = extents.map((extent) => (extent?.collapsed ? undefined : extent?.axis));
    const storedType = type === "string" ? "char" : "double";
    const grid = { name: "", axes };
    return { name: this.name, title, units, missing, time, attributes: [], grid, ranges, type, storedType, read };
  }
}

export function ensembleWithDefinitions(name: string, members: readonly Dataset[], note: Note, scope: Scope): Dataset {
  const defined: DefinedVariable[] = [];
  const dataset = ensemble(name, members, scope.grids, note, (member, wanted) => {
    const definition = scope.definitions.find(wanted, member);
    if (!definition) return counterpartIn(member, wanted);
    defined.push(new DefinedVariable(definition.name, member, scope));
    return defined.at(-1)?.asDataVariable();
  });
  return { ...dataset, version: () => [dataset.version(), ...defined.map((each) => each.version())].join() };
}
