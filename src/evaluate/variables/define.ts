// LET: a name for an expression.
import { invalidCommand } from "../../diagnostics/errors.js";
import { parseDefinition } from "../../language/parse.js";
import type { Definition, DefinitionStore } from "../definitions.js";
import { checkedName, headerOfVariable, type NamedVariable } from "./names.js";

export interface DefinitionOptions extends Pick<Definition, "owner" | "title" | "units" | "missing"> {
  /** It gives its attributes, and the title and units that are not stated. */
  readonly model?: NamedVariable;
}

/** What LET/LIKE leaves behind: these describe how the other variable is stored, or have fields of their own. */
const NOT_INHERITED = ["missing_value", "_fillvalue", "scale_factor", "add_offset"];

function inherited(options: DefinitionOptions): Pick<Definition, "title" | "units" | "attributes"> {
  if (!options.model) return { attributes: [] };
  const { title, units, attributes } = headerOfVariable(options.model);
  const leftOut = [...NOT_INHERITED];
  if (options.title !== undefined) leftOut.push("long_name");
  if (options.units !== undefined) leftOut.push("units");
  const kept = attributes.filter(({ name }) => !leftOut.includes(name.toLowerCase()));
  // `LET/D=1/LIKE=sst a = 1` copies the attributes, but Ferret goes on labelling the variable with its definition.
  if (typeof options.owner === "object") return { attributes: kept };
  return { title: title || undefined, units: units || undefined, attributes: kept };
}

/** After `LET/LIKE=sst a = 1`, the title and units of `a` stand among the attributes where those of `sst` do. */
function firstAttributes({ title, units, model }: DefinitionOptions): string[] {
  const names = title !== undefined || !model ? ["long_name"] : [];
  if (units !== undefined) names.push("units");
  return [...names, "missing_value"];
}

export function defineVariable(
  written: string,
  text: string,
  options: DefinitionOptions,
  definitions: DefinitionStore,
): void {
  const name = checkedName(written);
  if (definitions.find(name)?.isCounter)
    throw invalidCommand(`${name} counts the turns of a REPEAT, and cannot be defined inside it`);
  const like = inherited(options);
  definitions.define({
    name,
    expression: parseDefinition(text),
    owner: options.owner,
    title: options.title ?? like.title,
    units: options.units ?? like.units,
    missing: options.missing,
    attributes: like.attributes,
    firstAttributes: firstAttributes(options),
  });
}
