// What the attribute commands act on.
import { syntaxError } from "../../diagnostics/errors.js";
import { type AttributeHolder, holderOf } from "../../evaluate/attribute-holder.js";
import type { Scope } from "../../evaluate/scope.js";
import { parseExpression } from "../../language/parse.js";
import type { Reference } from "../../language/syntax.js";
import type { Invocation } from "../invocation.js";

export interface AttributeTarget {
  readonly holder: AttributeHolder;
  readonly attribute: Reference["attribute"];
}

function referenceIn(text: string): Reference {
  // A data set or an axis is an expression only with an attribute after it, so it is lent one.
  const isBare = text === "." || (text.startsWith("(") && text.endsWith(")"));
  const { tree } = parseExpression(isBare ? `${text}.attribute` : text);
  if (tree.kind !== "reference")
    throw syntaxError(text, "Name a variable, an (axis) or . for the data set, then .attribute");
  return isBare ? { ...tree, attribute: undefined } : tree;
}

/** `var`, `(axis)` or `.`, with or without an attribute's name and a data set in square brackets. */
export function targetOf(text: string, call: Invocation, scope: Scope): AttributeTarget {
  if (text.trim() === "")
    throw syntaxError(`${call.command.name} needs a name`, `For example: ${call.command.example}`);
  const reference = referenceIn(text.trim());
  const named = reference.modifiers.find((modifier) => modifier.kind === "dataset")?.name ?? call.value("DATASET");
  const dataset = named === undefined ? scope.datasets.current : scope.datasets.require(named);
  return { holder: holderOf(reference, dataset, scope), attribute: reference.attribute };
}
