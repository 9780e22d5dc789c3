import { assertClose, sessionAfter } from "../../support/ferret.js";

const SPARSE = "LET q = reshape({1,,,,,,,,,5,,,,,,,,,,9}, i[i=1:5] + j[j=1:4])";
const _ = NaN;

describe("FILL_XY", () => {
  it("fills the points that PyFerret does at each pass", async () => {
    const ferret = await sessionAfter(SPARSE);
    assertClose(ferret.values("fill_xy(q, 1, 1)"), [1, _, _, _, _, _, _, _, 5, 5, _, _, _, 7, 7, _, _, _, _, 9]);
    assertClose(ferret.values("fill_xy(q, 1, 2)"), [1, _, _, 5, 5, _, _, 6, 5, 5, _, _, 6, 7, 7, _, _, _, 23 / 3, 9]);
  });

  it("goes on to the end with 0 passes", async () => {
    const ferret = await sessionAfter(SPARSE);
    assertClose(ferret.values("fill_xy(q, 1, 0)").slice(15), [5.8209877, 6.2962963, 6.8888889, 7.6666667, 9], 1e-6);
  });

  it("leaves points where the mask is missing", async () => {
    const ferret = await sessionAfter(`${SPARSE}; LET mask = IF i[i=1:5] NE 4 THEN 1`);
    assertClose(ferret.values("fill_xy(q, mask, 1)").slice(10, 15), [_, _, _, _, 7]);
  });
});
