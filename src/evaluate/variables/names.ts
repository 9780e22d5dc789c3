// The names of variables, as the commands that define or change one take them.
import type { Dataset, DataVariable } from "../../datasets/dataset.js";
import { syntaxError } from "../../diagnostics/errors.js";
import type { Attribute } from "../../grid/attributes.js";
import { parseExpression } from "../../language/parse.js";
import type { Definition } from "../definitions.js";
import { findPseudoVariable, SHADOWABLE_NAMES } from "../pseudo-variables.js";
import type { Scope } from "../scope.js";
import { type Meaning, meaningOf, unknownVariable } from "../variable.js";

/** What commands can change: a file's variable or a definition, and not a pseudo-variable. */
export type NamedVariable = Exclude<Meaning, { kind: "pseudo" }>;

const RESERVED_WORDS = ["IF", "IFV", "THEN", "ELSE", "AND", "OR", "GT", "GE", "LT", "LE", "EQ", "NE"];

/** A name that a new variable may have, without any single quotes around it. */
export function checkedName(written: string): string {
  const name = written.replace(/^'(.*)'$/, "$1");
  const upper = name.toUpperCase();
  if (!/^[A-Za-z_][\w$]*$/.test(name))
    throw syntaxError(`illegal name: ${upper}`, "A name has letters, digits and _, and starts with a letter.");
  if (RESERVED_WORDS.includes(upper)) throw syntaxError(`illegal name, matches an operator: ${upper}`);
  if (findPseudoVariable(name) && !SHADOWABLE_NAMES.includes(upper))
    throw syntaxError(`cannot define: ${upper}`, "It is a pseudo-variable.");
  return name;
}

/** The file's or user's variable that `name` or `name[d=...]` stands for. */
export function namedVariable(text: string, dataset: Dataset | undefined, scope: Scope): NamedVariable {
  const { tree } = parseExpression(text);
  if (tree.kind !== "reference" || tree.attribute) throw syntaxError(`${text} is not the name of a variable`);
  const named = tree.modifiers.find((modifier) => modifier.kind === "dataset");
  const home = named ? scope.datasets.require(named.name) : dataset;
  const meaning = meaningOf(tree, home, scope);
  if (!meaning || meaning.kind === "pseudo") throw unknownVariable(tree, home, scope);
  return meaning;
}

/** What holds its name, title, units and attributes. */
export function headerOfVariable(named: NamedVariable): DataVariable | Definition {
  return named.kind === "file" ? named.variable : named.definition;
}

/** Replaces an attribute where it stands, or adds it at the end. */
export function setAttribute(header: { attributes: Attribute[] }, attribute: Attribute): void {
  const at = header.attributes.findIndex(({ name }) => name === attribute.name);
  header.attributes = at < 0 ? [...header.attributes, attribute] : header.attributes.with(at, attribute);
}
