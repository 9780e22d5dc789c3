import fc from "fast-check";
import { coordinatesOf } from "../../../src/grid/cells.js";
import { assertClose, TestSession } from "../../support/ferret.js";
import { _, gives, listOf, refuses } from "../expectations.js";

describe("Fourier analysis", () => {
  const series = "DEFINE AXIS/T=1:12:1/UNITS=days tt\nLET v = RESHAPE({3, 1, 4, 1, 5, 9, 2, 6, 5, 3, 5, 8}, T[GT=tt])";
  gives(
    {
      "FFTA(v)": [1.127091, 1.691482, 0.471405, 2.455153, 1.083563, 0.333333],
      "FFT_RE(v[L=2:8])": [-1.727494, 1.37164, -2.644146],
      "FFT_IM(v[L=2:8])": [-1.221179, 0.460387, -1.138756],
      "FFT_INVERSE(TSEQUENCE({1, 0, 0}), TSEQUENCE({0, 2, 5}))": [1, 2.232051, -2.232051, -1, 1.232051, -1.232051],
      "FFTA(v[L=1:2] * {1, })": [1, _],
    },
    series,
    1e-6,
  );
  gives({ "FFTP(v)": [133.9822, 69.8264, 45, 148.0549, 28.8192, -180] }, series, 1e-4);
  refuses({ "FFTA(IF v NE 9 THEN v)": /missing data at L=6/, "FFTA(v[L=1])": /at least 2/ }, series);
  refuses({ "FFTA(T[GT=uneven])": /must be a regular axis/ }, "DEFINE AXIS/T/UNITS=days uneven = {1, 2, 4, 8}");

  it("counts whole cycles in a series of odd length", () => {
    const { axis } = new TestSession().plan("FFTA(T[T=2:14:2])").extents[3]!;
    assertClose(coordinatesOf(axis), [1 / 14, 2 / 14, 3 / 14]);
  });

  it("gives back a series of any even length, less its mean", () => {
    const ferret = new TestSession();
    const property = fc.property(
      fc.array(fc.tuple(fc.nat(99), fc.nat(99)), { minLength: 1, maxLength: 40, size: "max" }),
      (pairs) => {
        const values = pairs.flat();
        const mean = values.reduce((sum, value) => sum + value) / values.length;
        const list = `TSEQUENCE(${listOf(values)})`;
        assertClose(
          ferret.values(`FFT_INVERSE(FFT_RE(${list}), FFT_IM(${list}))`),
          values.map((value) => value - mean),
        );
      },
    );
    fc.assert(property, { seed: 1, numRuns: 40 });
  });
});
