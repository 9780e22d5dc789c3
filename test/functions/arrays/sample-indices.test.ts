import assert from "node:assert/strict";
import { assertClose, sessionAfter, TestSession } from "../../support/ferret.js";

describe("sampling by index", () => {
  it("is missing outside the subset and between indices", async () => {
    const ferret = await sessionAfter("LET a = {30,10,20,50,40}");
    assertClose(ferret.values("samplei(a[i=2:4], {1,2,4,5,,2.6})"), [NaN, 10, 50, NaN, NaN, NaN]);
    assertClose(ferret.values("samplei_multi(a, {2.6})"), [10]);
  });

  it("samples strings, with a list along any axis", () => {
    assert.deepEqual(new TestSession().values('samplei({"a","b","c"}, ysequence({3,1}))'), ["c", "a"]);
  });

  it("wraps on a whole modulo axis", async () => {
    const ferret = await sessionAfter("USE coads_climatology");
    assertClose(ferret.values("samplei(sst[y=0,l=1], {80,260,-100})"), [28.20222, 28.20222, 28.20222], 1e-5);
  });

  it("is limited by the region under a transform", async () => {
    const ferret = await sessionAfter("LET c = samplei({1,2,4,8,16,32}, i[i=1:6]); SET REGION/I=3:5");
    assertClose(ferret.values("c[i=@sum]"), [28]);
  });

  it("drops a direction that has been averaged", async () => {
    const ferret = await sessionAfter("LET a = x[x=1:5:1] + 10*t[t=1:3:1]; LET picked = samplel(a[x=2:4@ave], {3,1})");
    assertClose(ferret.values("picked"), [33, 13]);
    assert.equal(ferret.plan("picked").extents[0], undefined);
  });

  it("refuses a 2-D list", async () => {
    const report = await new TestSession().error("LIST samplei({1,2}, i[i=1:2] + j[j=1:2])");
    assert.match(report, /SAMPLEI: argument 2 must be a 1-dimensional list/);
  });
});
