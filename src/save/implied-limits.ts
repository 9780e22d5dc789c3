// A reduction inside a definition shows in the definition's text. Its limits do not, if it took them from outside.
// With `LET a = sst[l=@ave]`, `SAVE/L=1:3 a` must record the three months some other way.
import type { Dataset } from "../datasets/dataset.js";
import type { Scope } from "../evaluate/scope.js";
import { meaningOf } from "../evaluate/variable.js";
import { type Dimension, dimensionOfLetter } from "../grid/dimensions.js";
import { type Expression, type LimitsModifier, referencesIn } from "../language/syntax.js";
import { findTransform } from "../transforms/table.js";

function reduces({ transform }: LimitsModifier): boolean {
  const declared = transform && findTransform(transform.name.toUpperCase());
  return declared?.kind === "reduction" || (declared?.kind === "line" && declared.collapses === true);
}

/** Whether an expression, or a definition that it uses, reduces along a direction without giving limits. */
export function reducesOverContext(
  outermost: Expression,
  direction: Dimension,
  dataset: Dataset | undefined,
  scope: Pick<Scope, "definitions">,
): boolean {
  const reached = new Set([outermost]);
  for (const expression of reached) {
    for (const reference of referencesIn(expression.tree)) {
      const limits = reference.modifiers
        .filter((modifier) => modifier.kind === "limits")
        .filter(({ letter }) => dimensionOfLetter(letter)?.dimension === direction);
      if (limits.some(({ span }) => span)) continue;
      if (limits.some(reduces)) return true;
      const meaning = reference.attribute ? undefined : meaningOf(reference, dataset, scope);
      if (meaning?.kind === "defined") reached.add(meaning.definition.expression);
    }
  }
  return false;
}
