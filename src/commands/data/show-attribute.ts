import { hasOutputFlag } from "../../datasets/cf/output-flags.js";
import {
  type AttributeHolder,
  attributeNamed,
  attributesOf,
  holderName,
  unknownAttribute,
} from "../../evaluate/attribute-holder.js";
import { meaningOf } from "../../evaluate/variable.js";
import type { Attribute } from "../../grid/attributes.js";
import { parseItems } from "../../language/parse.js";
import { withDigits } from "../../report/numbers.js";
import { attributeLines } from "../../report/show/attributes.js";
import type { Command } from "../command.js";
import type { Invocation } from "../invocation.js";
import type { Workspace } from "../workspace.js";
import { targetOf } from "./attribute-target.js";

/** Ferret goes on to a new line after this many characters. */
const LINE_LENGTH = 2047;

function wrapped(line: string): string[] {
  const count = Math.ceil(line.length / LINE_LENGTH);
  return Array.from({ length: count }, (_, n) => line.slice(n * LINE_LENGTH, (n + 1) * LINE_LENGTH));
}

function headingOf(holder: AttributeHolder, { paths }: Workspace): string {
  if (holder.kind === "axis") return "     attributes for coordinate axis";
  const dataset = holder.kind === "defined" ? holder.definition.owner : holder.dataset;
  if (typeof dataset !== "object") return "     attributes for user-defined variables";
  return `     attributes for dataset: ${paths.display(dataset.location)}`;
}

function lineOf(owner: string, attribute: Attribute, showsFlag: boolean): string {
  const { name, value } = attribute;
  const output = hasOutputFlag(attribute, [".", " "].includes(owner));
  const text = typeof value === "string" ? `${value || " "} ` : value.map((number) => withDigits(number, 7)).join(", ");
  return ` ${owner}.${name} = ${text}${showsFlag ? `    ${Number(output)}` : ""}`;
}

function linesFor(text: string, call: Invocation, workspace: Workspace): string[] {
  const { datasets } = workspace;
  const dataset = text === "." ? undefined : datasets.find(text);
  if (dataset && !meaningOf({ name: text, quoted: false }, datasets.current, workspace))
    return attributeLines(dataset, workspace);

  const { holder: found, attribute: wanted } = targetOf(text, call, workspace);
  // Unless a data set is named, `LET a = 0` is shown in preference to `LET/D=1 a = 1`. The heading tells which it is.
  const namesDataset = call.has("DATASET") || text.includes("[");
  const general = found.kind === "defined" && !namesDataset && workspace.definitions.find(found.definition.name);
  const holder: AttributeHolder = general && !wanted ? { kind: "defined", definition: general } : found;
  const [attributes, owner] = [attributesOf(holder, workspace), holderName(holder)];
  if (!wanted)
    return [
      headingOf(holder, workspace),
      ...attributes.flatMap((each) => wrapped(lineOf(owner, each, call.has("OUTPUT")))),
    ];
  const attribute = attributeNamed(attributes, wanted);
  if (!attribute) throw unknownAttribute(holder, wanted.name, workspace);
  const lines = wrapped(lineOf(holder.kind === "global" ? " " : owner, attribute, call.has("OUTPUT")));
  return holder.kind !== "defined" && holder.kind !== "axis" ? [headingOf(holder, workspace), ...lines] : lines;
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
