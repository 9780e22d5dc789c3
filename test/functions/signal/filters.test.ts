import assert from "node:assert/strict";
import { sessionAfter } from "../../support/ferret.js";
import { _, gives, refuses } from "../expectations.js";

describe("convolution", () => {
  gives({
    "CONVOLVEI({1, 2, 4, 8, 16, , 64, 128, 256}, {1, 10, 100})": [_, 421, 842, 1684, _, _, _, 26944, _],
    "CONVOLVEI({1, 2, 4}, {1, 10})": [21, 42, _],
    "CONVOLVEI({1, 2, 4, 8, 16}, {1, 10, 100, 1000})": [_, 8421, 16842, _, _],
    "CONVOLVEI({1, 2}, {1, 1, 1, 1, 1})": [_, _],
    "CONVOLVEJ(I[I=1:2] + 10*J[J=1:3] + 100*K[K=1:2], {1, 1, 1})": [_, _, 363, 366, _, _, _, _, 663, 666, _, _],
  });

  describe("of a LET that has limits of its own", () => {
    const definitions = "LET s = I[I=3:8]\nLET sums = CONVOLVEI(s, {1, 1, 1})";
    gives({ "sums[I=4:5]": [12, 15] }, definitions);
  });
});

describe("filters in time", () => {
  const series = "DEFINE AXIS/T=1:12:1/UNITS=days tt\nLET v = RESHAPE({3, 1, 4, 1, 5, 9, 2, 6, 5, 3, 5, 8}, T[GT=tt])";
  gives(
    {
      "LANCZOS(v[L=1:7], 0.1, 0.3, 5)": [_, _, 1.747228, 1.062527, 2.736141, _, _],
      "LANCZOS(IF T[GT=tt] EQ 6 THEN 1 ELSE 0, 0.1, 0.27, 9)": [
        _,
        _,
        _,
        _,
        0.11587257,
        0.34,
        0.11587257,
        -0.12155973,
        _,
        _,
        _,
        _,
      ],
      "LSL_LOWPASS(v[L=1:7], 4, 6)": [_, _, 2.527789, 2.717579, 5, _, _],
      "LSL_LOWPASS(v[L=1:3], 4, 1e9)": [_, _, _],
      "XAUTO_COR({3, 1, , 1, 5, 9, 2, 7})": [
        1,
        -0.19159189,
        0.13732355,
        0.27072358,
        -0.32369374,
        0.23176179,
        -0.18569534,
        _,
      ],
      "TAUTO_COR(v[L=1:5])": [1, -0.6849328, 0.601314, -0.3952847, _],
    },
    series,
    1e-6,
  );
  refuses(
    {
      "LANCZOS(v, 0.1, 0.3, 4)": /must be odd/,
      "LANCZOS(v, 10, 30, 5)": /cycles per time step/,
      "LSL_LOWPASS(v, 0, 5)": /positive/,
    },
    series,
  );

  it("says why a filter that is longer than the region leaves nothing", async () => {
    const ferret = await sessionAfter(`${series}\nLIST/L=5:6 LSL_LOWPASS(T[GT=tt], 4, 5)`);
    assert.match(ferret.notes, /5 weights leaves all of 2 times missing/);
  });
});
