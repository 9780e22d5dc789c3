// CANCEL VARIABLE: removes definitions, and hides the variables of files.
import { findVariable } from "../../datasets/dataset.js";
import { hasWildcard, matchesWildcard } from "../../language/wildcard.js";
import type { Definition, DefinitionStore } from "../definitions.js";
import type { Scope } from "../scope.js";
import { unknownVariable } from "../variable.js";

interface CancelOptions {
  readonly owner: Definition["owner"];
  /** A name that stands for nothing is no error. */
  readonly mayBeUnknown: boolean;
}

/**
 * Cancels what a name or pattern fits. With no owner, `CANCEL VARIABLE a` takes the plain definition if there is one,
 * failing that those of LET/D, and failing those the current data set's variable.
 */
export function cancelVariable(name: string, { owner, mayBeUnknown }: CancelOptions, scope: Scope): void {
  const { definitions, datasets } = scope;
  const candidates = definitions.all.filter((each) => matchesWildcard(name, each.name) && !each.isCounter);
  const exact = candidates.filter((each) => each.owner === owner);
  const chosen = exact.length > 0 || owner !== undefined ? exact : candidates;
  for (const definition of chosen) definitions.remove(definition);
  if (chosen.length > 0 || hasWildcard(name)) return;

  const dataset = typeof owner === "object" ? owner : datasets.current;
  const variable = dataset && findVariable(dataset, name);
  if (variable) dataset.variables.splice(dataset.variables.indexOf(variable), 1);
  else if (!mayBeUnknown) throw unknownVariable({ name, quoted: false }, dataset, scope);
}

/** Removes the definitions of one owner or, with none, all but the counters of running loops. */
export function cancelDefinitions(owner: Definition["owner"], definitions: DefinitionStore): void {
  for (const definition of definitions.all) {
    if (!definition.isCounter && (owner === undefined || definition.owner === owner)) definitions.remove(definition);
  }
}
