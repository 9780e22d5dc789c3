// Operators and IF ... THEN ... ELSE, on numbers and on strings.
import { FerretError } from "../diagnostics/errors.js";
import type { Monitor } from "../diagnostics/monitor.js";
import { fillPointwise, type Scalar } from "../functions/pointwise.js";
import { makeField } from "../grid/field.js";
import { shapeOf, sizeOf, type Slab, stridesOf } from "../grid/slab.js";
import { missingValues, type ValueType } from "../grid/values.js";
import { childrenOf, type Choice, type Node, type Operator } from "../language/syntax.js";
import { conform, linkedSlab, wholeOf } from "./conform.js";
import { constantOf } from "./constants.js";
import { combinedProvenance, formulaPlan } from "./formula.js";
import { fieldOf } from "./load.js";
import { choiceStep, NEGATION, operatorStep, SQUARE, STRING_OPERATORS } from "./operators.js";
import { keyOf, type Plan } from "./plan.js";

function stringPlan(
  name: string,
  type: ValueType,
  plans: readonly Plan[],
  apply: (values: readonly Scalar[]) => Scalar,
  monitor: Monitor,
): Plan {
  const { extents, operands } = conform(plans, monitor);
  const layoutOf = (slab: Slab): { shape: number[]; strides: number[] } => ({
    shape: shapeOf(slab),
    strides: stridesOf(shapeOf(slab)),
  });
  return {
    extents,
    type,
    provenance: combinedProvenance(plans),
    key: keyOf(name, ...operands.map(({ plan, links }) => plan.key + JSON.stringify(links))),
    whole: wholeOf(operands),
    read(slab) {
      const fields = operands.map(({ plan, links }) => {
        const part = linkedSlab(links, slab);
        return { ...fieldOf(plan.extents, plan.read(part)), ...layoutOf(part) };
      });
      const result = { ...makeField(extents, missingValues(type, sizeOf(slab))), ...layoutOf(slab) };
      fillPointwise({ fields, result }, apply);
      return result.values;
    },
  };
}

function wrongType(what: string): FerretError {
  return new FerretError(`illegal data type (float,string,...) for operation: ${what}`);
}

export function negationPlan(operand: Plan, monitor: Monitor): Plan {
  if (operand.type === "string") throw wrongType("a string has no negative");
  return formulaPlan(NEGATION, [operand], monitor);
}

export function operationPlan(operator: Operator, left: Plan, right: Plan, monitor: Monitor): Plan {
  if (left.type === "number" && right.type === "number") {
    const step = operator === "^" && constantOf(right) === 2 ? SQUARE : operatorStep(operator);
    return formulaPlan(step, [left, right], monitor);
  }
  const apply = STRING_OPERATORS[operator];
  if (left.type !== right.type) {
    monitor.note(`${operator} cannot join a string and a number: the result is missing`);
    return stringPlan(operator, "number", [left, right], () => NaN, monitor);
  }
  if (!apply) throw wrongType(`${operator} does not apply to strings`);
  const type = operator === "+" ? "string" : "number";
  return stringPlan(operator, type, [left, right], ([a, b]) => apply(a as string, b as string), monitor);
}

const ARITHMETIC: readonly Operator[] = ["+", "-", "*", "/", "^"];

function missingWhereFalse(node: Node): Node {
  if (node.kind === "negation") return { ...node, operand: missingWhereFalse(node.operand) };
  if (node.kind === "call") return { ...node, args: node.args.map(missingWhereFalse) };
  if (node.kind !== "operation") return node;
  if (ARITHMETIC.includes(node.operator))
    return { ...node, left: missingWhereFalse(node.left), right: missingWhereFalse(node.right) };
  const { start, end } = node;
  return {
    kind: "choice",
    test: "IF",
    condition: node,
    whenTrue: { kind: "number", value: 1, start, end },
    start,
    end,
  };
}

/** To IFV a zero is true, but a comparison that fails is not: `ifv i gt 3 then i` is missing up to 3. */
export function partsOfChoice(choice: Choice): readonly Node[] {
  const parts = childrenOf(choice);
  return choice.test === "IFV" ? parts.with(0, missingWhereFalse(choice.condition)) : parts;
}

/** `plans` are the condition, the value when it holds and, if there is an ELSE, the value when it does not. */
export function choicePlan(test: Choice["test"], plans: readonly Plan[], monitor: Monitor): Plan {
  if (plans.every(({ type }) => type === "number")) return formulaPlan(choiceStep(test), plans, monitor);
  const { type } = plans[1];
  if (plans[2] && plans[2].type !== type) throw wrongType("THEN and ELSE must both be numbers or both be strings");
  const absent = type === "string" ? "" : NaN;
  const holds = (value: Scalar): boolean => Boolean(value) || (test === "IFV" && value === 0);
  return stringPlan(
    test,
    type,
    plans,
    ([condition, whenTrue, whenFalse = absent]) => (holds(condition) ? whenTrue : whenFalse),
    monitor,
  );
}
