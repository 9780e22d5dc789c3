import { type DatasetStore, shortNameOf } from "../datasets/store.js";
import { type DatasetModifier, type Expression, nestedModifiers, type Node, referencesIn } from "../language/syntax.js";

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

/** An expression as Ferret shows it: in capitals outside quotes, and with data sets by name if they are given. */
export function expressionText({ source, tree }: Expression, datasets?: DatasetStore): string {
  let text = "";
  let done = tree.start;
  for (const { name, start, end } of datasets && MAY_NAME_DATASET.test(source) ? datasetModifiers(tree) : []) {
    const dataset = datasets?.find(name);
    text += upperOutsideQuotes(source.slice(done, start)) + (dataset ? shortNameOf(dataset) : source.slice(start, end));
    done = end;
  }
  return (text + upperOutsideQuotes(source.slice(done, tree.end))).trim();
}
