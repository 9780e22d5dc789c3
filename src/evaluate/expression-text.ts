import type { Dataset } from "../datasets/dataset.js";
import { type DatasetStore, shortNameOf } from "../datasets/store.js";
import {
  type DatasetModifier,
  type Expression,
  nestedModifiers,
  type Node,
  referencesIn,
  type Span,
} from "../language/syntax.js";

const MAY_NAME_DATASET = /[[,]\s*d/i;

function datasetModifiers(node: Node): DatasetModifier[] {
  return referencesIn(node)
    .flatMap(nestedModifiers)
    .filter((modifier) => modifier.kind === "dataset");
}

function upperOutsideQuotes(text: string): string {
  if (!/["'_]/.test(text)) return text.toUpperCase();
  return text.replace(
    /"[^"]*"|'[^']*'|_DQ_.*?_DQ_|_SQ_.*?_SQ_|([^"'_]+)/g,
    (whole, plain?: string) => plain?.toUpperCase() ?? whole,
  );
}

/** An expression, and the data sets that its D= stood for when it was resolved. */
export interface WrittenExpression {
  readonly expression: Expression;
  readonly named: readonly (Span & { readonly dataset: Dataset | undefined })[];
}

export function asWritten(expression: Expression, datasets?: DatasetStore): WrittenExpression {
  const modifiers = datasets && MAY_NAME_DATASET.test(expression.source) ? datasetModifiers(expression.tree) : [];
  return {
    expression,
    named: modifiers.map(({ name, start, end }) => ({ start, end, dataset: datasets?.find(name) })),
  };
}

/** As Ferret shows it: in capitals outside quotes, and with data sets by name. `sst[d=1]` is SST[D=coads_climatology]. */
export function writtenText({ expression: { source, tree }, named }: WrittenExpression): string {
  let text = "";
  let done = tree.start;
  for (const { dataset, start, end } of named) {
    text += upperOutsideQuotes(source.slice(done, start)) + (dataset ? shortNameOf(dataset) : source.slice(start, end));
    done = end;
  }
  return (text + upperOutsideQuotes(source.slice(done, tree.end))).trim();
}

/** With no data sets given, each D= stays as it was typed. */
export function expressionText(expression: Expression, datasets?: DatasetStore): string {
  return writtenText(asWritten(expression, datasets));
}
