// SHOW ATTRIBUTES of one variable, axis or data set.
import { hasOutputFlag } from "../../datasets/cf/output-flags.js";
import {
  type AttributeHolder,
  attributeNamed,
  attributesOf,
  holderName,
  unknownAttribute,
} from "../../evaluate/attribute-holder.js";
import type { Scope } from "../../evaluate/scope.js";
import type { Attribute } from "../../grid/attributes.js";
import type { Reference } from "../../language/syntax.js";
import type { SearchPath } from "../../system/search-path.js";
import { withDigits } from "../numbers.js";

/** Ferret goes on to a new line after this many characters. */
const LINE_LENGTH = 2047;

function wrapped(line: string): string[] {
  const count = Math.ceil(line.length / LINE_LENGTH);
  return Array.from({ length: count }, (_, n) => line.slice(n * LINE_LENGTH, (n + 1) * LINE_LENGTH));
}

function headingOf(holder: AttributeHolder, paths: SearchPath): string {
  if (holder.kind === "axis") return "     attributes for coordinate axis";
  const dataset = holder.kind === "defined" ? holder.definition.owner : holder.dataset;
  if (typeof dataset !== "object") return "     attributes for user-defined variables";
  return `     attributes for dataset: ${paths.display(dataset.location)}`;
}

export function attributeNumbersText(numbers: readonly number[]): string {
  return numbers.map((number) => withDigits(number, 7)).join(", ");
}

function lineOf(owner: string, attribute: Attribute, showsFlag: boolean): string {
  const { name, value } = attribute;
  const output = hasOutputFlag(attribute, [".", " "].includes(owner));
  const text = typeof value === "string" ? `${value || " "} ` : attributeNumbersText(value);
  return ` ${owner}.${name} = ${text}${showsFlag ? `    ${Number(output)}` : ""}`;
}

/** All of its attributes, or the one that is `wanted`. `showsFlag` adds whether SAVE writes each. */
export function holderAttributeLines(
  holder: AttributeHolder,
  wanted: Reference["attribute"],
  showsFlag: boolean,
  scope: Pick<Scope, "datasets" | "paths">,
): string[] {
  const attributes = attributesOf(holder, scope);
  const owner = holderName(holder);
  const heading = headingOf(holder, scope.paths);
  if (!wanted) return [heading, ...attributes.flatMap((each) => wrapped(lineOf(owner, each, showsFlag)))];
  const attribute = attributeNamed(attributes, wanted);
  if (!attribute) throw unknownAttribute(holder, wanted.name, scope);
  const lines = wrapped(lineOf(holder.kind === "global" ? " " : owner, attribute, showsFlag));
  return holder.kind === "defined" || holder.kind === "axis" ? lines : [heading, ...lines];
}
