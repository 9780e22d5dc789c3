import type { ElementwiseFunction } from "../declaration.js";

function ofOne(name: string, summary: string, apply: (value: number) => number): ElementwiseFunction {
  const parameters = [{ name: "X", description: "Values" }];
  return { kind: "elementwise", name, summary, example: `LIST ${name}(0.5)`, parameters, apply };
}

function ofTwo(name: string, summary: string, apply: (a: number, b: number) => number): ElementwiseFunction {
  const parameters = [
    { name: "A", description: "First values" },
    { name: "B", description: "Second values" },
  ];
  return { kind: "elementwise", name, summary, example: `LIST ${name}({7, , 0}, 2)`, parameters, apply };
}

/** Ferret's limit, which is that of single precision. */
const LARGEST_FACTORIAL = 34;

function factorial(value: number): number {
  if (!(value >= 0 && value < LARGEST_FACTORIAL + 1)) return NaN;
  let product = 1;
  for (let factor = 2; factor <= value; factor++) product *= factor;
  return product;
}

function exponential(value: number): number {
  const power = Math.exp(value);
  return power === Infinity ? NaN : power;
}

export const MATHEMATICAL_FUNCTIONS: readonly ElementwiseFunction[] = [
  ofOne("EXP", "e to the power X; missing if that is too large to hold", exponential),
  ofOne("LOG", "Logarithm to base 10; missing unless X is positive", (x) => (x > 0 ? Math.log10(x) : NaN)),
  ofOne("LN", "Natural logarithm; missing unless X is positive", (x) => (x > 0 ? Math.log(x) : NaN)),
  ofOne("INT", "The whole part, towards zero", Math.trunc),
  ofOne("ABS", "Absolute value", Math.abs),
  ofOne("SIN", "Sine of an angle in radians", Math.sin),
  ofOne("COS", "Cosine of an angle in radians", Math.cos),
  ofOne("TAN", "Tangent of an angle in radians", Math.tan),
  ofOne("ASIN", "Arc sine, in radians", Math.asin),
  ofOne("ACOS", "Arc cosine, in radians", Math.acos),
  ofOne("ATAN", "Arc tangent, in radians", Math.atan),
  ofOne("FACTORIAL", "The factorial of the whole part of X, from 0 to 34", factorial),
  ofOne("IGNORE0", "X, with zeros made missing", (x) => (x === 0 ? NaN : x)),
  ofTwo("MAX", "The greater of A and B", Math.max),
  ofTwo("MIN", "The lesser of A and B", Math.min),
  ofTwo("MOD", "The remainder of A/B, with the sign of A", (a, b) => a % b),
  ofTwo("ATAN2", "Arc tangent of A/B, from -pi to pi", (a, b) => (a === 0 && b === 0 ? NaN : Math.atan2(a, b))),
  ofTwo("MISSING", "A, with B wherever A is missing", (a, b) => (Number.isNaN(a) ? b : a)),
];
