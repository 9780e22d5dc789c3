import fc from "fast-check";
import { assertClose, sessionAfter } from "../../support/ferret.js";
import { gives, refuses } from "../expectations.js";

describe("functions that reorder values", () => {
  const table = "LET a = I[I=1:2] + 10*J[J=1:3]";
  gives(
    {
      "ZSEQUENCE(a)": [11, 12, 21, 22, 31, 32],
      "XCAT(a, 0)": [11, 12, 0, 21, 22, 0, 31, 32, 0],
      "YCAT({1, 2}, {3, 4})": [1, 2, 3, 4],
      'TCAT_STR("a", TSEQUENCE({"b", "c"}))': ["a", "b", "c"],
      "APPENDE(ESEQUENCE({1, 2}), 9)": [1, 2, 9],
      "XREVERSE(a)": [12, 11, 22, 21, 32, 31],
      "YREVERSE(a)": [31, 32, 21, 22, 11, 12],
      "TRANSPOSE_XY(a)": [11, 21, 31, 12, 22, 32],
      "TRANSPOSE(a, 2, 1)": [11, 21, 31, 12, 22, 32],
    },
    table,
  );
  refuses(
    { 'XCAT(1, "a")': /numbers and strings/, "TRANSPOSE(a, 1, 7)": /1 \(X\) to 6 \(F\)/, "XREVERSE(X)": /no limits/ },
    table,
  );

  it("lets the region limit a sequence under a transform", async () => {
    const ferret = await sessionAfter("LET b = XSEQUENCE({1, 2, 4, 8, 16, 32})\nSET REGION/I=3:5");
    assertClose(ferret.values("b[I=@SUM]"), [28]);
  });

  it("undoes any transposition with another", async () => {
    const ferret = await sessionAfter("LET a = I[I=1:2] + 10*J[J=1:3] + 100*L[L=1:4] + 1000*_N[N=1:2]");
    const direction = fc.integer({ min: 1, max: 6 });
    const property = fc.property(direction, direction, (first, second) => {
      assertClose(
        ferret.values(`TRANSPOSE(TRANSPOSE(a, ${first}, ${second}), ${second}, ${first})`),
        ferret.values("a") as number[],
      );
    });
    fc.assert(property, { seed: 1, numRuns: 40 });
  });
});
