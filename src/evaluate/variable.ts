// Finds what a name stands for, and resolves it in a context.
import { type Dataset, type DataVariable, DEFAULT_MISSING, findVariable } from "../datasets/dataset.js";
import { shortNameOf } from "../datasets/store.js";
import { FerretError } from "../diagnostics/errors.js";
import { LIMITS } from "../diagnostics/limits.js";
import { SILENT_MONITOR } from "../diagnostics/monitor.js";
import { didYouMean } from "../diagnostics/suggest.js";
import { slabOf } from "../grid/extent.js";
import { isUnlimited } from "../grid/region.js";
import { listPlan, scalarPlan } from "./constants.js";
import type { Definition } from "./definitions.js";
import { asWritten } from "./expression-text.js";
import { combined } from "./features/combine.js";
import { featureVariablePlan } from "./features/variables.js";
import { fileVariablePlan } from "./file-variable.js";
import { formulaPlan, type Operation } from "./formula.js";
import { regionOfClimatology, regionWithin } from "./own-limits.js";
import { withOwnPosition } from "./place/file-position.js";
import { inheriting } from "./place/position.js";
import { type Plan, withProvenance } from "./plan.js";
import { provenanceOf } from "./provenance.js";
import { findPseudoVariable, type PseudoVariable, SHADOWABLE_NAMES } from "./pseudo-variables.js";
import { type Environment, inContext, movedEnvironment, type Scope } from "./scope.js";
import { select, trim } from "./select.js";

/** LET/BAD: values that equal the flag become missing. */
const FLAGGING: Operation = { name: "flag", code: ([value, flag]) => `${value} === ${flag} ? NaN : ${value}` };

export interface VariableName {
  readonly name: string;
  readonly quoted: boolean;
}

export type Meaning =
  | { readonly kind: "defined"; readonly definition: Definition }
  | { readonly kind: "file"; readonly dataset: Dataset; readonly variable: DataVariable }
  | { readonly kind: "pseudo"; readonly pseudo: PseudoVariable };

/** A definition hides a file's variable of the same name, unless it was made with a bare LET/D. */
export function meaningOf(
  { name, quoted }: VariableName,
  dataset: Dataset | undefined,
  { definitions }: Pick<Scope, "definitions">,
): Meaning | undefined {
  const pseudo = quoted ? undefined : findPseudoVariable(name);
  const defined = (owner?: Definition["owner"]): Meaning | undefined => {
    const definition = definitions.find(name, owner);
    return definition && { kind: "defined", definition };
  };
  if (pseudo && !SHADOWABLE_NAMES.includes(name.toUpperCase())) return { kind: "pseudo", pseudo };
  // A name in quotes takes the variable of just that case first: 'v1' and 'V1' may be two.
  const exact = dataset && quoted ? findVariable(dataset, name, true) : undefined;
  const variable = exact ?? (dataset && findVariable(dataset, name));
  const inFile: Meaning | undefined = dataset && variable && { kind: "file", dataset, variable };
  if (exact) return inFile;
  return (
    (dataset && defined(dataset)) ?? defined() ?? inFile ?? defined("any") ?? (pseudo && { kind: "pseudo", pseudo })
  );
}

export function isVariable(name: VariableName, { context, scope }: Environment): boolean {
  return meaningOf(name, context.dataset, scope) !== undefined;
}

export function unknownVariable(
  { name, quoted }: VariableName,
  dataset: Dataset | undefined,
  scope: Scope,
): FerretError {
  const holder = scope.datasets.all.find((other) => meaningOf({ name, quoted }, other, scope));
  const known = [...scope.definitions.all, ...(dataset?.variables ?? [])].map((each) => each.name);
  const hints = holder
    ? [`It is in another open data set: use ${name}[d=${shortNameOf(holder)}]`]
    : didYouMean(name, known);
  const details = hints.length === 0 && !dataset ? ["No data set is open. USE opens one."] : hints;
  return new FerretError(`variable unknown or not in data set: ${quoted ? `'${name}'` : name.toUpperCase()}`, {
    details,
  });
}

/** A definition puts an attribute that is text on one point of X, where one that is numbers lies already. */
function alongX(attribute: Plan): Plan {
  return attribute.extents.some(Boolean)
    ? attribute
    : listPlan(attribute.read(slabOf(attribute.extents)), attribute.provenance);
}

function definitionPlan(definition: Definition, env: Environment): Plan {
  const { scope, context, expanding } = env;
  const name = definition.name.toUpperCase();
  const identity = `${name}[D=${context.dataset ? scope.datasets.numberOf(context.dataset) : 0}]`;
  const memoKey = `${identity} ${context.interpolate} ${isUnlimited(context.region) ? "" : JSON.stringify(context.region)}${context.place ? JSON.stringify(context.place) : ""}`;
  const known = env.resolved.get(memoKey);
  if (known) return known;

  if (expanding.includes(identity)) {
    const cycle = [...expanding.slice(expanding.indexOf(identity)), identity].map((each) => each.replace(/\[.*/, ""));
    throw new FerretError(`illegal recursive variable definitions: ${cycle.join(" -> ")}`, {
      details: ["LET stores an expression, not a value. For the value now, use grave accents: LET n = `n + 1`"],
    });
  }
  if (expanding.length >= LIMITS.definitionDepth) {
    throw new FerretError(
      `a program limit has been reached: definitions may lead through ${LIMITS.definitionDepth} others`,
    );
  }

  const { expression } = definition;
  const resolved = env.resolve(
    expression.tree,
    movedEnvironment(env, expression, context, [...expanding, identity], undefined),
  );
  const isAttribute = expression.tree.kind === "reference" && expression.tree.attribute !== undefined;
  const computed = isAttribute ? alongX(resolved) : resolved;
  const flagged = definition.missing !== undefined && computed.type === "number";
  const plan = flagged
    ? combined(
        [computed, scalarPlan(definition.missing ?? NaN)],
        (plans) => formulaPlan(FLAGGING, plans, scope.monitor),
        scope.monitor,
      )
    : computed;
  const provenance = provenanceOf("defined", {
    name: definition.name,
    title: definition.title,
    written: asWritten(expression, scope.datasets),
    units: definition.units ?? "",
    missing: definition.missing ?? (expression.tree.kind === "reference" ? plan.provenance.missing : DEFAULT_MISSING),
    time: plan.provenance.time,
    folded: plan.provenance.folded,
    dataset: plan.provenance.dataset ?? (definition.owner && context.dataset),
    datasetIsInner: plan.provenance.datasetIsNamed && typeof definition.owner !== "object",
    gridName: plan.provenance.gridName,
    definition,
  });
  const named = withOwnPosition(inheriting(withProvenance(plan, provenance), [computed]), env);
  env.resolved.set(memoKey, named);
  return named;
}

/** A file's or a user's variable within the context's region. `explicit` is the part of it given in square brackets. */
export function variablePlan(
  meaning: Exclude<Meaning, { kind: "pseudo" }>,
  explicit: readonly unknown[],
  env: Environment,
): Plan {
  const { region } = env.context;
  if (meaning.kind === "file") {
    const whole = fileVariablePlan(meaning.dataset, meaning.variable, env.scope);
    return featureVariablePlan(whole, env) ?? select(withOwnPosition(whole, env), region);
  }
  const plan = definitionPlan(meaning.definition, inContext(env, { region: regionWithin(meaning.definition, env) }));
  if (isUnlimited(region)) return plan;
  const inBrackets = region.map((limits, d) => (explicit[d] ? limits : undefined));
  return trim(trim(plan, regionOfClimatology(meaning.definition, region), SILENT_MONITOR), inBrackets);
}
