// The names of variables, as the commands that define or change one take them.
import type { Dataset } from "../../datasets/dataset.js";
import { syntaxError } from "../../diagnostics/errors.js";
import { findPseudoVariable, SHADOWABLE_NAMES } from "../../evaluate/pseudo-variables.js";
import { type Meaning, meaningOf, unknownVariable } from "../../evaluate/variable.js";
import { parseExpression } from "../../language/parse.js";
import type { Invocation } from "../invocation.js";
import type { Workspace } from "../workspace.js";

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
export function namedVariable(
  text: string,
  dataset: Dataset | undefined,
  workspace: Workspace,
): Exclude<Meaning, { kind: "pseudo" }> {
  const { tree } = parseExpression(text);
  if (tree.kind !== "reference" || tree.attribute) throw syntaxError(`${text} is not the name of a variable`);
  const named = tree.modifiers.find((modifier) => modifier.kind === "dataset");
  const home = named ? workspace.datasets.require(named.name) : dataset;
  const meaning = meaningOf(tree, home, workspace);
  if (!meaning || meaning.kind === "pseudo") throw unknownVariable(tree, home, workspace);
  return meaning;
}

/** The value of /BAD=, which may be NAN. */
export function flagOf(call: Invocation): number | undefined {
  return call.text("BAD")?.toUpperCase() === "NAN" ? NaN : call.number("BAD");
}
