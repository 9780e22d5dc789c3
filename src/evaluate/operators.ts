// What the operators do. A result is missing wherever an operand is.
import type { Scalar } from "../functions/pointwise.js";
import type { Choice, Operator } from "../language/syntax.js";
import type { Operation } from "./formula.js";

function truth(test: string): (a: string, b: string) => string {
  return (a, b) => `${a} !== ${a} || ${b} !== ${b} ? NaN : ${test.replace("$a", a).replace("$b", b)} ? 1 : 0`;
}

const CODE: Readonly<Record<Operator, (a: string, b: string) => string>> = {
  "+": (a, b) => `${a} + ${b}`,
  "-": (a, b) => `${a} - ${b}`,
  "*": (a, b) => `${a} * ${b}`,
  "/": (a, b) => `${b} === 0 ? NaN : ${a} / ${b}`,
  "^": (a, b) => `${b} === 2 ? ${a} * ${a} : ${a} !== ${a} || (${a} === 0 && ${b} < 0) ? NaN : ${a} ** ${b}`,
  AND: truth("$a !== 0 && $b !== 0"),
  OR: truth("$a !== 0 || $b !== 0"),
  GT: truth("$a > $b"),
  GE: truth("$a >= $b"),
  LT: truth("$a < $b"),
  LE: truth("$a <= $b"),
  EQ: truth("$a === $b"),
  NE: truth("$a !== $b"),
};

function pairTruth(test: (a: string, b: string) => string): (a: string, b: string) => string {
  return (a, b) => `${test(a, b)} one and ${a} ${a} ne or ${b} ${b} ne or`;
}

/** The same in postfix order, for two points at a time. */
const PAIRS: Readonly<Partial<Record<Operator, (a: string, b: string) => string>>> = {
  "+": (a, b) => `${a} ${b} add`,
  "-": (a, b) => `${a} ${b} sub`,
  "*": (a, b) => `${a} ${b} mul`,
  "/": (a, b) => `${a} ${b} div ${b} zero eq or`,
  AND: pairTruth((a, b) => `${a} zero ne ${b} zero ne and`),
  OR: pairTruth((a, b) => `${a} zero ne ${b} zero ne or`),
  GT: pairTruth((a, b) => `${a} ${b} gt`),
  GE: pairTruth((a, b) => `${a} ${b} ge`),
  LT: pairTruth((a, b) => `${a} ${b} lt`),
  LE: pairTruth((a, b) => `${a} ${b} le`),
  EQ: pairTruth((a, b) => `${a} ${b} eq`),
  NE: pairTruth((a, b) => `${a} ${b} ne`),
};

export function operatorStep(operator: Operator): Operation {
  const pairs = PAIRS[operator];
  return { name: operator, code: ([a, b]) => CODE[operator](a, b), pairs: pairs && (([a, b]) => pairs(a, b)) };
}

export const NEGATION: Operation = { name: "negation", code: ([a]) => `0 - ${a}`, pairs: ([a]) => `zero ${a} sub` };

/** The one power that needs no library. It takes the 2 as an operand, as any power does. */
export const SQUARE: Operation = { name: "square", code: ([a]) => `${a} * ${a}`, pairs: ([a]) => `${a} ${a} mul` };

/** A missing condition is false. */
export function choiceStep(test: Choice["test"]): Operation {
  const holds = (c: string): string => (test === "IFV" ? `${c} === ${c}` : `${c} === ${c} && ${c} !== 0`);
  const pairHolds = (c: string): string => (test === "IFV" ? `${c} ${c} eq` : `${c} ${c} eq ${c} zero ne and`);
  return {
    name: test,
    code: ([condition, whenTrue, whenFalse = "NaN"]) => `${holds(condition)} ? ${whenTrue} : ${whenFalse}`,
    pairs: ([condition, whenTrue, whenFalse = "missing"]) => `${whenTrue} ${whenFalse} ${pairHolds(condition)} select`,
  };
}

/** Strings are compared without regard to letter case or trailing blanks. */
function comparing(test: (a: string, b: string) => boolean): (a: string, b: string) => Scalar {
  return (a, b) => Number(test(a.trimEnd().toUpperCase(), b.trimEnd().toUpperCase()));
}

export const STRING_OPERATORS: Partial<Record<Operator, (a: string, b: string) => Scalar>> = {
  "+": (a, b) => a + b,
  GT: comparing((a, b) => a > b),
  GE: comparing((a, b) => a >= b),
  LT: comparing((a, b) => a < b),
  LE: comparing((a, b) => a <= b),
  EQ: comparing((a, b) => a === b),
  NE: comparing((a, b) => a !== b),
};
