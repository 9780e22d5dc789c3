import { dependenciesOf, type Fault } from "../../evaluate/dependencies.js";
import type { Question } from "./question.js";

/** What RETURN=STATUS calls each fault. Of several, it tells the one that comes first here. */
const STATUSES: Readonly<Record<Fault, string>> = {
  recursive: "ILLEGAL RECURSIVE VARIABLES",
  malformed: "ERROR IN EXPRESSION",
  dataset: "UNKNOWN DATASET",
  variable: "UNKNOWN VARIABLE",
  grid: "UNKNOWN GRID",
  "auxiliary variable": "UNKNOWN AUXILIARY VARIABLE",
};

/** Whether all that the expressions name can be found, or else what cannot. Limits are no part of the question. */
export function statusOf({ expressions, context, scope }: Question): string {
  const dependencies = expressions.flatMap((expression) => dependenciesOf(expression, context.dataset, scope));
  for (const [fault, status] of Object.entries(STATUSES)) {
    const culprit = dependencies.find(({ finding }) => finding === fault);
    if (culprit) return `${status}: ${culprit.name}`;
  }
  return "AVAILABLE";
}
