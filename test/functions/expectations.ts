// Tables of expressions with the values, or the errors, that they must give.
import assert from "node:assert/strict";
import { assertClose, sessionAfter, TestSession } from "../support/ferret.js";

/** A missing number. */
export const _ = NaN;

/** Declares a test for each expression, whose values are given with X fastest. */
export function gives(expected: Record<string, readonly (number | string)[]>, setUp = "", tolerance = 1e-9) {
  for (const [expression, values] of Object.entries(expected)) {
    it(expression, async () => {
      const actual = (await sessionAfter(`${setUp}\nLET result = ${expression}`)).values("result");
      if (typeof values[0] === "string") assert.deepEqual(actual, values);
      else assertClose(actual, values as number[], tolerance);
    });
  }
}

export function refuses(expected: Record<string, RegExp>, setUp = "") {
  for (const [expression, message] of Object.entries(expected)) {
    it(`refuses ${expression}`, async () => {
      assert.match(await new TestSession().error(`${setUp}\nLIST ${expression}`), message);
    });
  }
}

/** Whole numbers as one of Ferret's lists. */
export function listOf(values: readonly number[]) {
  return `{${values.join(",")}}`;
}
