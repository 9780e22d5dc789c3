// SET VARIABLE: changes a definition, or how a file's variable is shown and read. No file is changed.
import { adjustReading, layOnGrid } from "../../datasets/adjust.js";
import { type Dataset, type DataVariable, findVariable } from "../../datasets/dataset.js";
import { invalidCommand } from "../../diagnostics/errors.js";
import type { StoredType } from "../../grid/attributes.js";
import type { Definition, DefinitionStore } from "../definitions.js";
import { axesOfName } from "../expression-grid.js";
import type { Scope } from "../scope.js";
import { checkedName, type NamedVariable, setAttribute } from "./names.js";

/** What is left out stays as it was. */
export interface VariableChanges {
  readonly name?: string;
  readonly title?: string;
  readonly units?: string;
  /** A further value that means missing. */
  readonly flag?: number;
  readonly scale?: number;
  readonly offset?: number;
  /** The name of a grid, or an expression that lies on it. */
  readonly grid?: string;
  /** The type that SAVE writes. With no type in it, SAVE chooses. */
  readonly output?: { readonly type?: StoredType };
}

/** A new name must not hide or replace another variable. */
function freeName(
  written: string,
  renamed: Definition | DataVariable,
  dataset: Dataset | undefined,
  definitions: DefinitionStore,
): string {
  const name = checkedName(written);
  const isRival = (other: Definition): boolean =>
    other !== renamed && (typeof other.owner !== "object" || other.owner === dataset);
  if (definitions.named(name).some(isRival)) throw invalidCommand(`illegal new name. Variable ${name} already defined`);
  if (dataset && (findVariable(dataset, name) ?? renamed) !== renamed)
    throw invalidCommand(`illegal new name. The data set already has a variable named ${name}`);
  return name;
}

/** It keeps its place among the others, which SHOW VARIABLE lists by age. */
function rename(definition: Definition, name: string, definitions: DefinitionStore): void {
  for (const each of definitions.all) {
    definitions.remove(each);
    definitions.define(each === definition ? { ...definition, name } : each);
  }
}

function changeDefinition(definition: Definition, changes: VariableChanges, scope: Scope): void {
  const { datasets, definitions, monitor } = scope;
  const { title, units, flag, output } = changes;
  const reason = `the variables of files, and ${definition.name} is a definition`;
  if (changes.grid !== undefined) throw invalidCommand(`/GRID applies to ${reason}`);
  const home = typeof definition.owner === "object" ? definition.owner : datasets.current;
  const name = changes.name === undefined ? undefined : freeName(changes.name, definition, home, definitions);
  if (changes.scale !== undefined) monitor.note(`/SCALEFACTOR has no effect: it is for ${reason}`);
  if (changes.offset !== undefined) monitor.note(`/OFFSET has no effect: it is for ${reason}`);
  if (title !== undefined) definition.title = title;
  if (units !== undefined) definition.units = units.trim();
  if (flag !== undefined) definition.missing = flag;
  if (output) definition.storedType = output.type;
  if (name !== undefined) rename(definition, name, definitions);
}

function changeFileVariable(dataset: Dataset, variable: DataVariable, changes: VariableChanges, scope: Scope): void {
  const { name, title, units, flag, scale, offset, grid, output } = changes;
  if (name !== undefined) variable.name = freeName(name, variable, dataset, scope.definitions);
  if (title !== undefined) {
    variable.title = title;
    setAttribute(variable, { name: "long_name", type: "char", value: title });
  }
  if (units !== undefined) {
    variable.units = units;
    setAttribute(variable, { name: "units", type: "char", value: units });
  }
  if (output) variable.outputType = output.type;
  if ((scale !== undefined || offset !== undefined) && dataset.format !== "netcdf")
    throw invalidCommand("/SCALE and /OFFSET apply only to the variables of NetCDF files");
  adjustReading(variable, { flag, scale, offset });
  if (flag !== undefined) {
    const flags = variable.attributes.filter(({ name }) => name === "missing_value" || name === "_FillValue");
    for (const { name, type } of flags) setAttribute(variable, { name, type, value: [variable.missing] });
  }
  if (grid !== undefined)
    layOnGrid(dataset, variable, scope.grids.grid(grid) ?? { name: "", axes: axesOfName(grid, scope) });
  // A new flag or scale changes the key of every cached result. A new grid or name may leave it as it was.
  if (grid !== undefined || name !== undefined) scope.cache.clear();
}

export function changeVariable(variable: NamedVariable, changes: VariableChanges, scope: Scope): void {
  if (variable.kind === "defined") changeDefinition(variable.definition, changes, scope);
  else changeFileVariable(variable.dataset, variable.variable, changes, scope);
}
