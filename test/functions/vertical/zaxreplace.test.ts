import assert from "node:assert/strict";
import { assertClose, sessionAfter } from "../../support/ferret.js";

const LAYERS = `
  LET v = zsequence({1,2,4,8,16}); LET d = zsequence({10,20,26,40,50})
  LET fine = z[z=5:55:10]; LET coarse = z[z=0:60:20]`;

describe("the ZAXREPLACE functions", () => {
  it("interpolate, whichever way the coordinate runs, up to and including its ends", async () => {
    const ferret = await sessionAfter(LAYERS);
    assertClose(ferret.values("zaxreplace(v, d, fine)"), [NaN, 1.5, 11 / 3, 46 / 7, 12, NaN]);
    assertClose(ferret.values("zaxreplace(v, 60 - d, fine)"), [NaN, 12, 46 / 7, 11 / 3, 1.5, NaN]);
    assertClose(ferret.values("zaxreplace(v, d, z[z=0:50:10])"), [NaN, 1, 2, 36 / 7, 8, 16]);
  });

  it("do not interpolate across a missing value or depth", async () => {
    const ferret = await sessionAfter(LAYERS);
    const expected = [NaN, 1.5, NaN, NaN, 12, NaN];
    assertClose(ferret.values("zaxreplace(zsequence({1,2,,8,16}), d, fine)"), expected);
    assertClose(ferret.values("zaxreplace(v, zsequence({10,20,,40,50}), fine)"), expected);
  });

  it("take the first crossing of an inversion", async () => {
    const ferret = await sessionAfter(LAYERS);
    assertClose(ferret.values("zaxreplace(v, zsequence({10,30,20,40,35}), fine)"), [NaN, 1.25, 1.75, 7, NaN, NaN]);
  });

  it("average and bin as PyFerret does", async () => {
    const ferret = await sessionAfter(LAYERS);
    assertClose(ferret.values("zaxreplace_avg(v, d, coarse)"), [NaN, 2.1481481, 9.5555556, 16], 1e-6);
    assertClose(ferret.values("zaxreplace_rev(d, v, coarse)"), [NaN, 2.1481481, 9.5555556, 16], 1e-6);
    assertClose(ferret.values("zaxreplace_bin(v, d, coarse)"), [NaN, 7 / 3, 8, 16]);
  });

  it("double a layer that starts on a cell's edge, as PyFerret does", async () => {
    const ferret = await sessionAfter("LET second = zsequence({0,1,0,0,0}); LET d = zsequence({16,24,32,50,70})");
    assertClose(ferret.values("zaxreplace_avg(second, d, z[z=10:50:20])"), [0, 0.68421053, 0], 1e-7);
  });

  it("give a thick layer to every cell that it covers", async () => {
    const ferret = await sessionAfter(LAYERS);
    assertClose(ferret.values("zaxreplace_avg(v, d, z[z=34:44:2])"), [8, 8, 8, 8, 8, 8]);
  });

  it("place layers by their thickness", async () => {
    const ferret = await sessionAfter(LAYERS);
    assertClose(
      ferret.values("zaxreplace_zlev(v, zsequence({10,4,6,20,7}), coarse)"),
      [NaN, 4.9230769, 13.925926, NaN],
      1e-6,
    );
  });

  it("let the depths vary from place to place", async () => {
    const ferret = await sessionAfter(`${LAYERS}; LET moved = zaxreplace(v, d + i[i=1:2], coarse)`);
    assertClose(ferret.values("moved[z=20]"), [1.9, 1.8]);
    assert.match(
      await ferret.error("LIST zaxreplace(v[k=1:3], d, fine)"),
      /Z limits of data and depth fields must match/,
    );
  });
});
