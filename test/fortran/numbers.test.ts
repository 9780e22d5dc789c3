import assert from "node:assert/strict";
import fc from "fast-check";
import { exponentText, fixedText, leadingDigits } from "../../src/fortran/numbers.js";

describe("Fortran's digits", () => {
  it("rounds an exact half to the even digit", () => {
    assert.deepEqual(
      [0.5, 1.5, 2.5, 1234.5, -2.5].map((value) => fixedText(value, 0)),
      ["0", "2", "2", "1234", "-2"],
    );
    assert.deepEqual(
      [0.125, 0.375].map((value) => fixedText(value, 2)),
      ["0.12", "0.38"],
    );
    assert.deepEqual(leadingDigits(12345, 4), { digits: "1234", exponent: 4 });
    assert.deepEqual(leadingDigits(9.5, 1), { digits: "1", exponent: 1 });
  });

  it("keeps the sign of what rounds to zero, and never turns to an exponent", () => {
    assert.equal(fixedText(-0.001, 2), "-0.00");
    assert.equal(fixedText(2 ** 70, 1), "1180591620717411303424.0");
  });

  it("drops the letter before a power of three digits", () => {
    assert.deepEqual(
      [5, -12, 100].map((power) => exponentText(power)),
      ["E+05", "E-12", "+100"],
    );
  });

  it("is never more than half a unit off", () => {
    const isClose = (eighths: number, decimals: number) =>
      Math.abs(Number(fixedText(eighths / 8, decimals)) - eighths / 8) <= 0.500001 * 10 ** -decimals;
    fc.assert(fc.property(fc.integer({ min: -1e6, max: 1e6 }), fc.nat(4), isClose), { seed: 1 });
  });
});
