// The forms of SHOW VARIABLE that must first find what a name stands for.
import { FerretError, Interrupted } from "../../diagnostics/errors.js";
import type { Definition } from "../../evaluate/definitions.js";
import { expressionText } from "../../evaluate/expression-text.js";
import { resolveExpression } from "../../evaluate/resolve.js";
import { meaningOf } from "../../evaluate/variable.js";
import { NO_REGION } from "../../grid/region.js";
import { parseExpression } from "../../language/parse.js";
import type { Expression } from "../../language/syntax.js";
import type { ReportScope } from "../report-context.js";
import { definitionLines } from "./definitions.js";
import { definitionXml } from "./xml.js";

export function definitionsXml(definitions: readonly Definition[], scope: ReportScope): string[] {
  const lines = definitions.flatMap((definition) => {
    const { name, owner } = definition;
    const dataset = typeof owner === "object" ? owner : scope.datasets.current;
    const context = { dataset, region: NO_REGION, interpolate: scope.modes.isSet("INTERPOLATE") };
    try {
      return definitionXml(definition, resolveExpression(parseExpression(name), context, scope));
    } catch (error) {
      if (!(error instanceof FerretError) || error instanceof Interrupted) throw error;
      scope.monitor.note(`${name} is left out, as it has no grid: ${error.message}`);
      return [];
    }
  });
  return lines.length > 0 ? ["<global>", ...lines, "</global>"] : [];
}

/** With [D=], a name means what it would in an expression, which may be a variable of the file. */
export function meaningLines(expression: Expression, scope: ReportScope): string[] {
  const { tree } = expression;
  const named = tree.kind === "reference" ? tree.modifiers.find((modifier) => modifier.kind === "dataset") : undefined;
  if (tree.kind !== "reference" || !named) return [];
  const meaning = meaningOf(tree, scope.datasets.require(named.name), scope);
  if (meaning?.kind === "defined") return definitionLines(meaning.definition, " ", scope.modes);
  if (meaning?.kind !== "file") return [];
  const path = scope.paths.display(meaning.dataset.location);
  return [` ${expressionText(expression)}: ${meaning.variable.title}, in dataset ${path}`];
}
