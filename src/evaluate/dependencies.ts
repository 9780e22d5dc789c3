// What an expression depends on, found by name alone so that it works when evaluation would fail.
import type { Dataset } from "../datasets/dataset.js";
import { FerretError } from "../diagnostics/errors.js";
import { LIMITS } from "../diagnostics/limits.js";
import { type Expression, nestedModifiers, type Reference, referencesIn, textOf } from "../language/syntax.js";
import { findTransform } from "../transforms/table.js";
import type { Definition } from "./definitions.js";
import { readBrackets } from "./modifiers.js";
import { SHADOWABLE_NAMES } from "./pseudo-variables.js";
import type { Scope } from "./scope.js";
import { type Meaning, meaningOf } from "./variable.js";

/** What keeps a name from being evaluated. The last four are what it should have been, and is not. */
export type Fault = "recursive" | "malformed" | "dataset" | "variable" | "grid" | "auxiliary variable";
/** What a name turned out to be. */
export type Finding = "file" | "defined" | "repeated" | "aggregate" | Fault;

/** One name in a tree of dependencies. A tree is a list of them, each followed by those that it needs. */
export interface Dependency {
  readonly finding: Finding;
  readonly depth: number;
  readonly name: string;
  readonly dataset?: Dataset;
  readonly definition?: Definition;
  /** It only gives another variable its grid. */
  readonly isTarget?: boolean;
}

interface WalkPosition {
  readonly expression: Expression;
  readonly dataset: Dataset | undefined;
  readonly depth: number;
  /** The definitions that lead here, each with its data set. */
  readonly expanding: readonly string[];
}

class DependencyWalk {
  readonly found: Dependency[] = [];
  private readonly expanded = new Set<string>();

  constructor(private readonly scope: Scope) {}

  /** A variable that an expression uses several times is found once. */
  expression(place: WalkPosition): void {
    const seen = new Set<string>();
    for (const reference of referencesIn(place.expression.tree)) {
      const identity = this.identity(reference, this.datasetOf(reference, place));
      if (reference.attribute || seen.has(identity)) continue;
      this.variable(reference, place, "variable");
      seen.add(identity);
    }
  }

  private identity({ name }: Reference, dataset: Dataset | undefined): string {
    return `${name.toUpperCase()} ${dataset && this.scope.datasets.numberOf(dataset)}`;
  }

  private datasetOf({ modifiers }: Reference, place: WalkPosition): Dataset | undefined {
    const named = modifiers.find((modifier) => modifier.kind === "dataset");
    return named ? this.scope.datasets.find(named.name) : place.dataset;
  }

  /** To Ferret, M, N, E and F are pseudo-variables only after an underscore. */
  private meaning(reference: Reference, place: WalkPosition): Meaning | undefined {
    const meaning = meaningOf(reference, this.datasetOf(reference, place), this.scope);
    return meaning?.kind === "pseudo" && SHADOWABLE_NAMES.includes(reference.name.toUpperCase()) ? undefined : meaning;
  }

  private faultInBrackets(reference: Reference, { expression }: WalkPosition): Fault | undefined {
    const { scope } = this;
    if (nestedModifiers(reference).some((each) => each.kind === "dataset" && !scope.datasets.find(each.name)))
      return "dataset";
    try {
      const { transforms } = readBrackets(reference, { scope, expression });
      return transforms.every(({ name }) => findTransform(name)) ? undefined : "malformed";
    } catch (error) {
      if (error instanceof FerretError) return "malformed";
      throw error;
    }
  }

  private fault(finding: Fault, reference: Reference, { expression, depth }: WalkPosition): void {
    const name = textOf(expression, reference).trim().toUpperCase();
    this.found.push({ finding, depth, name, isTarget: finding === "grid" });
  }

  private variable(reference: Reference, outer: WalkPosition, kind: "variable" | "auxiliary variable"): void {
    const fault = this.faultInBrackets(reference, outer);
    if (fault) return this.fault(fault, reference, outer);
    const place = { ...outer, dataset: this.datasetOf(reference, outer) };
    const { depth, dataset } = place;
    const meaning = this.meaning(reference, place);
    if (meaning?.kind === "pseudo") return;
    const finding = meaning && this.findingOf(reference, meaning, place);
    const definition = meaning?.kind === "defined" ? meaning.definition : undefined;

    // Where an auxiliary variable is unknown, Ferret shows that in place of the variable and its targets.
    const inside = { ...place, depth: depth + 1 };
    const grids = reference.modifiers.filter((modifier) => modifier.kind === "grid");
    const auxiliaries = grids.flatMap(({ auxiliary }) => auxiliary);
    if (!finding || auxiliaries.every((auxiliary) => this.meaning(auxiliary, place))) {
      if (finding) this.found.push({ finding, depth, dataset, name: reference.name.toUpperCase(), definition });
      else this.fault(kind, reference, place);
      for (const { target } of grids) if (target?.kind === "reference") this.target(target, inside);
    }
    for (const auxiliary of auxiliaries) this.variable(auxiliary, inside, "auxiliary variable");
    if (finding === "aggregate") this.members(reference, inside);
    if (finding === "defined" && definition) this.definition(reference, definition, inside);
  }

  private members(reference: Reference, place: WalkPosition): void {
    for (const { dataset } of place.dataset?.aggregation?.members ?? []) {
      if (dataset && meaningOf(reference, dataset, this.scope))
        this.variable({ ...reference, modifiers: [] }, { ...place, dataset }, "variable");
    }
  }

  private definition(reference: Reference, { expression }: Definition, place: WalkPosition): void {
    if (place.depth > LIMITS.definitionDepth) {
      throw new FerretError(
        `a program limit has been reached: definitions may lead through ${LIMITS.definitionDepth} others`,
      );
    }
    const identity = this.identity(reference, place.dataset);
    this.expanded.add(identity);
    this.expression({ ...place, expression, expanding: [...place.expanding, identity] });
  }

  private findingOf(reference: Reference, meaning: Meaning, { dataset, expanding }: WalkPosition): Finding {
    const identity = this.identity(reference, dataset);
    if (meaning.kind === "file")
      return dataset?.aggregation?.members.some((member) => member.dataset) ? "aggregate" : "file";
    if (expanding.includes(identity)) return "recursive";
    return this.expanded.has(identity) ? "repeated" : "defined";
  }

  /** Only a target's grid matters, so its own definition is not followed. */
  private target(reference: Reference, place: WalkPosition): void {
    const { grids } = this.scope;
    const meaning = this.meaning(reference, place);
    const dataset = this.datasetOf(reference, place);
    const target = { depth: place.depth, name: reference.name.toUpperCase(), dataset, isTarget: true };
    if (meaning?.kind === "defined") this.found.push({ ...target, finding: "defined", definition: meaning.definition });
    else if (meaning?.kind === "file") this.found.push({ ...target, finding: "file" });
    else if (!meaning && !grids.axis(reference.name) && !grids.grid(reference.name))
      this.fault("grid", reference, place);
  }
}

export function dependenciesOf(expression: Expression, dataset: Dataset | undefined, scope: Scope): Dependency[] {
  const walk = new DependencyWalk(scope);
  walk.expression({ expression, dataset, depth: 0, expanding: [] });
  return walk.found;
}
