// `var.att`, `(axis).att` and `..att`, and the names after a dot that describe a variable or a file.
import { type Dataset, findVariable } from "../datasets/dataset.js";
import { FIXED_TYPES } from "../datasets/netcdf/stored-types.js";
import { invalidCommand } from "../diagnostics/errors.js";
import type { StoredType } from "../grid/attributes.js";
import type { Reference } from "../language/syntax.js";
import { type AttributeHolder, attributeNamed, attributesOf, holderOf, unknownAttribute } from "./attribute-holder.js";
import { listPlan, scalarPlan } from "./constants.js";
import { asWritten } from "./expression-text.js";
import type { Plan } from "./plan.js";
import { provenanceOf } from "./provenance.js";
import type { Environment, Scope } from "./scope.js";
import type { VariableName } from "./variable.js";

type AttributeValue = string | readonly number[] | readonly string[];

function namesOf(items: readonly { name: string }[]): string[] {
  return items.map(({ name }) => name);
}

function allDimensions({ dimensions, variables }: Dataset): string[] {
  const axes = new Set(variables.flatMap(({ grid }) => grid.axes.flatMap((axis) => axis ?? [])));
  return namesOf(dimensions ?? [...axes]);
}

/** A variable's dimensions come fastest first. */
function dimensionNames(holder: AttributeHolder): string[] {
  if (holder.kind === "global") return allDimensions(holder.dataset);
  if (holder.kind === "coordinate") return [holder.coordinate.name];
  if (holder.kind === "axis") return [holder.axis.name];
  if (holder.kind === "defined")
    throw invalidCommand("DIMNAMES and NDIMS are implemented only for the variables of files");
  const { dimensions, grid } = holder.variable;
  return namesOf(dimensions?.toReversed() ?? grid.axes.flatMap((axis) => axis ?? []));
}

/** NetCDF's number for a type. */
function typeCode(type: StoredType): number {
  return type === "string" ? FIXED_TYPES.length + 1 : FIXED_TYPES.indexOf(type) + 1;
}

function pseudoAttribute(name: string, holder: AttributeHolder, scope: Scope): AttributeValue | undefined {
  if (name === "ATTNAMES") return namesOf(attributesOf(holder, scope));
  if (name === "NATTRS") return [attributesOf(holder, scope).length];
  if (name === "DIMNAMES") return dimensionNames(holder);
  if (name === "NDIMS") return [dimensionNames(holder).length];
  if (name === "NCTYPE" && holder.kind === "file") return [typeCode(holder.variable.storedType)];
  if (name === "NCTYPE" && holder.kind === "coordinate") return [typeCode(holder.coordinate.storedType)];
  if (holder.kind !== "global") return undefined;
  const { variables, coordinates } = holder.dataset;
  const defined = scope.definitions.all.filter(({ owner }) => owner === holder.dataset);
  if (name === "VARNAMES") return namesOf([...variables, ...defined]);
  if (name === "NVARS") return [variables.length + defined.length];
  if (name === "COORDNAMES") return namesOf(coordinates);
  return name === "NCOORDVARS" ? [coordinates.length] : undefined;
}

/** A definition that lacks an attribute does not hide that of the file's variable of its name, as after SAVE and USE. */
function holderWith(
  wanted: VariableName,
  holder: AttributeHolder,
  dataset: Dataset | undefined,
  scope: Scope,
): AttributeHolder {
  if (holder.kind !== "defined" || !dataset || attributeNamed(attributesOf(holder, scope), wanted)) return holder;
  const variable = findVariable(dataset, holder.definition.name);
  return variable && attributeNamed(variable.attributes, wanted) ? { kind: "file", dataset, variable } : holder;
}

/** An attribute, whole. The caller applies any limits. */
export function attributePlan(
  reference: Reference,
  attributeName: string,
  { context, scope, expression }: Environment,
): Plan {
  const wanted = { name: attributeName, quoted: reference.attribute?.quoted ?? false };
  const holder = holderWith(wanted, holderOf(reference, context.dataset, scope), context.dataset, scope);
  const answer =
    attributeNamed(attributesOf(holder, scope), wanted)?.value ??
    pseudoAttribute(attributeName.toUpperCase(), holder, scope);
  if (answer === undefined) throw unknownAttribute(holder, attributeName, scope);

  const name = `${reference.ofAxis ? `(${reference.name})` : reference.name}.${attributeName}`;
  const dataset = "dataset" in holder ? holder.dataset : undefined;
  const provenance = provenanceOf("attribute", {
    name,
    written: asWritten({ ...expression, tree: reference }, scope.datasets),
    dataset,
  });
  if (typeof answer === "string") return scalarPlan(answer, provenance);
  if (answer.length === 0) return scalarPlan(/NAMES$/i.test(attributeName) ? "" : NaN, provenance);
  return listPlan(
    typeof answer[0] === "string" ? [...(answer as string[])] : Float64Array.from(answer as number[]),
    provenance,
  );
}
