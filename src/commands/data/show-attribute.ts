import type { AttributeHolder } from "../../evaluate/attribute-holder.js";
import type { Scope } from "../../evaluate/scope.js";
import { meaningOf } from "../../evaluate/variable.js";
import { parseItems } from "../../language/parse.js";
import { attributeLines } from "../../report/show/attributes.js";
import { holderAttributeLines } from "../../report/show/holder-attributes.js";
import type { Command } from "../command.js";
import type { Invocation } from "../invocation.js";
import { targetOf } from "./attribute-target.js";

function linesFor(text: string, call: Invocation, scope: Scope): string[] {
  const { datasets } = scope;
  const dataset = text === "." ? undefined : datasets.find(text);
  if (dataset && !meaningOf({ name: text, quoted: false }, datasets.current, scope))
    return attributeLines(dataset, scope);

  const { holder: found, attribute: wanted } = targetOf(text, call, scope);
  // Unless a data set is named, `LET a = 0` is shown in preference to `LET/D=1 a = 1`. The heading tells which it is.
  const namesDataset = call.has("DATASET") || text.includes("[");
  const general = found.kind === "defined" && !namesDataset && scope.definitions.find(found.definition.name);
  const holder: AttributeHolder = general && !wanted ? { kind: "defined", definition: general } : found;
  return holderAttributeLines(holder, wanted, call.has("OUTPUT"), scope);
}

export const SHOW_ATTRIBUTE: Command = {
  name: "SHOW ATTRIBUTES",
  usage: "variable[.name], ...",
  summary: "Shows the attributes of a variable, an (axis), the data set (.), or all those in a named data set",
  example: "USE coads_climatology; SHOW ATTRIBUTES sst",
  qualifiers: {
    ALL: "All of the variable's attributes, as when none is named",
    DATASET: "The data set of the variable, by name or number",
    OUTPUT: "Add 1 if SAVE writes the attribute, and 0 if it does not",
  },
  run(call, workspace) {
    const items = call.argument.trim() === "" ? [""] : parseItems(call.argument);
    for (const item of items) workspace.printer.print(linesFor(item.trim(), call, workspace));
  },
};
