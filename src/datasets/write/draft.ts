// Builds up the contents of a file, from nothing or from a file that is to be appended to.
import type { Attribute } from "../../grid/attributes.js";
import type { FixedType } from "../netcdf/stored-types.js";
import { productOf, type RawDimension, type RawFile, type RawVariable } from "../raw-file.js";
import { type Patch, variableNamed, wholeBlock, type WrittenContents } from "./contents.js";
import { classicType, storedArray } from "./stored-values.js";

/** A dimension that grows with its records. */
export interface DraftDimension extends RawDimension {
  size: number;
}

export interface DraftVariable extends RawVariable {
  readonly dimensions: readonly DraftDimension[];
}

/** NetCDF takes any text as a name, but for "/" and control characters, and some first and last characters. */
export function legalName(name: string): string {
  const legal = name.normalize("NFC").replace(/[/\p{Cc}]| $/gu, "_");
  return /^[\w\P{ASCII}]/u.test(legal) ? legal : `_${legal}`;
}

function findNamed<Item extends { name: string }>(items: readonly Item[], name: string): Item | undefined {
  const upper = name.toUpperCase();
  return items.find((item) => item.name === name) ?? items.find((item) => item.name.toUpperCase() === upper);
}

export class Draft {
  readonly dimensions: DraftDimension[];
  readonly variables: DraftVariable[];
  readonly attributes: Attribute[];
  readonly patches: Patch[] = [];
  /** The rows that `addRows` has given each variable, after those that are stored. */
  private readonly addedRows = new Map<string, Float64Array>();

  constructor(
    /** Whether the format has unsigned and 64-bit integers. */
    private readonly hasAllTypes: boolean,
    readonly stored?: RawFile,
  ) {
    this.dimensions = (stored?.dimensions ?? []).map((dimension) => ({ ...dimension }));
    this.variables = (stored?.variables ?? []).map((variable) => ({
      ...variable,
      dimensions: variable.dimensions.map(({ name }) => this.dimension(name) as DraftDimension),
    }));
    this.attributes = [...(stored?.attributes ?? [])];
  }

  get contents(): WrittenContents {
    const { dimensions, variables, attributes, patches } = this;
    return { schema: { dimensions, variables, attributes }, patches };
  }

  /** The type that the format has for one that is wanted. */
  typeFor(wanted: FixedType): FixedType {
    return this.hasAllTypes ? wanted : classicType(wanted);
  }

  /** In the same letter case if there is one, otherwise in any. */
  dimension(name: string): DraftDimension | undefined {
    return findNamed(this.dimensions, name);
  }

  /** In the same letter case if there is one, otherwise in any. */
  variable(name: string): DraftVariable | undefined {
    return findNamed(this.variables, name);
  }

  coordinateVariable(dimension: DraftDimension): DraftVariable | undefined {
    const variable = this.variables.find(({ name }) => name === dimension.name);
    const isNumeric = variable?.type !== "char" && variable?.type !== "string";
    return isNumeric && variable?.dimensions.length === 1 && variable.dimensions[0] === dimension
      ? variable
      : undefined;
  }

  addDimension(name: string, size: number, unlimited = false): DraftDimension {
    const dimension = { name, size, unlimited };
    this.dimensions.push(dimension);
    return dimension;
  }

  /** A dimension that variables share for its length alone, as for bounds or the characters of strings. */
  plainDimension(name: string, size: number): DraftDimension {
    for (let suffix = 0; ; suffix++) {
      const numbered = suffix === 0 ? name : `${name}_${suffix}`;
      const existing = this.dimensions.find((each) => each.name === numbered);
      if (!existing) return this.addDimension(numbered, size);
      if (existing.size === size && !existing.unlimited) return existing;
    }
  }

  addVariable(variable: DraftVariable): DraftVariable {
    this.variables.push(variable);
    return variable;
  }

  /** Replaces any global attribute of the same name, in its place. */
  setAttribute(attribute: Attribute): void {
    const at = this.attributes.findIndex(({ name }) => name === attribute.name);
    this.attributes[at < 0 ? this.attributes.length : at] = attribute;
  }

  /** Gives a small variable, such as a coordinate, the values that come next along its first dimension. */
  addRows(variable: DraftVariable, values: Float64Array): void {
    const earlier = this.addedRows.get(variable.name) ?? new Float64Array(0);
    const all = new Float64Array(earlier.length + values.length);
    all.set(earlier);
    all.set(values, earlier.length);
    this.addedRows.set(variable.name, all);

    const { start, count } = wholeBlock(variable);
    const rowLength = productOf(count.slice(1));
    const first = this.storedRowCount(variable) + earlier.length / rowLength;
    const block = { start: start.with(0, first), count: count.with(0, values.length / rowLength) };
    const produce: Patch["produce"] = (put) => put(block, storedArray(variable.type as FixedType, values));
    this.patches.push({ variable: variable.name, ...block, produce });
  }

  /** Rows along a variable's first dimension, whether they are stored or were given to `addRows`. */
  readRows(variable: DraftVariable, first: number, rows: number): Float64Array {
    const { start, count } = wholeBlock(variable);
    const rowLength = productOf(count.slice(1));
    const storedRows = this.storedRowCount(variable);
    const fromFile = Math.max(0, Math.min(rows, storedRows - first));
    const values = new Float64Array(rows * rowLength);
    if (this.stored && fromFile > 0) {
      const stored = variableNamed(this.stored, variable.name) as RawVariable;
      values.set(this.stored.read(stored, start.with(0, first), count.with(0, fromFile)) as ArrayLike<number>);
    }
    if (fromFile < rows) {
      const [lo, hi] = [first + fromFile, first + rows].map((row) => (row - storedRows) * rowLength);
      values.set(this.addedRows.get(variable.name)?.subarray(lo, hi) ?? [], fromFile * rowLength);
    }
    return values;
  }

  private storedRowCount({ name }: DraftVariable): number {
    return (this.stored && variableNamed(this.stored, name)?.dimensions[0].size) ?? 0;
  }
}
