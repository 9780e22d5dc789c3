import assert from "node:assert/strict";
import { assertClose, sessionAfter, TestSession } from "../../support/ferret.js";

describe("RESHAPE", () => {
  it("fills the new grid as far as the values last", () => {
    const ferret = new TestSession();
    assertClose(ferret.values("reshape(i[i=1:5], i[i=2:4] + j[j=2:8])"), [1, 2, 3, 4, 5, NaN]);
    assertClose(ferret.values("reshape(i[i=1:5], i[i=1:2] + j[j=1:2])"), [1, 2, 3, 4]);
    assert.equal(ferret.plan("reshape(i[i=1:5], i[i=2:4] + j[j=2:8])").extents[1]?.hi, 3);
  });

  it("keeps the source's limits on a shared axis, and is cut by a region afterwards", async () => {
    const ferret = await sessionAfter(`
      DEFINE AXIS/X=1:5:1 xa; DEFINE AXIS/T=1:6:1 months; DEFINE AXIS/Z=1:2:1 season; DEFINE AXIS/T=1:3:1 years
      LET series = x[gx=xa] + 10*t[gt=months]
      LET folded = reshape(series[i=2:3], x[gx=xa] + z[gz=season] + t[gt=years])`);
    assertClose(ferret.values("folded[l=2]"), [32, 33, 42, 43]);
    assertClose(ferret.values("folded[i=3,k=2]"), [23, 43, 63]);
  });
});
