import { assertClose, sessionAfter } from "../../support/ferret.js";

const POINTS = `
  LET xs = x[x=1:3:1]; LET ys = y[y=1:2:1]; LET zs = z[z=1:2:1]; LET ts = t[t=1:2:1]
  LET px = {0.4,0.5,1.5,2.5,3.5,3.6,2,2,2}; LET py = {1,1,1,1,1,1,2,2,2.5}; LET f = {1,2,4,8,16,32,,64,100}`;

describe("binning", () => {
  it("gives a point on an edge to the cell that PyFerret does", async () => {
    const ferret = await sessionAfter(POINTS);
    assertClose(ferret.values("scat2grid_bin_xy(px, py, f, xs, ys)"), [3, 8, 16, NaN, 82, NaN]);
    assertClose(ferret.values("scat2grid_nbin_xy(px, py, f, xs, ys)"), [2, 1, 1, 0, 2, 0]);
    assertClose(ferret.values("scat2grid_nobs_xy(px, py, xs, ys)"), [1, 1, 1, 0, 2, 0]);
    assertClose(ferret.values("scat2grid_nbin_xyt(px, py, py, f, xs, ys, ts)"), [1, 1, 1, 0, 0, 0, 0, 0, 0, 0, 1, 0]);
    assertClose(ferret.values("scat2grid_t(px, t[t=1:4:1])"), [2, 4, 1, 1]);
    assertClose(ferret.values("ave_scat2grid_t(px, f, t[t=1:4:1])"), [3, 172 / 3, 16, 32]);
  });

  it("wraps longitudes", async () => {
    const ferret = await sessionAfter(`${POINTS}; DEFINE AXIS/X=0:270:90/MODULO/UNITS=degrees_east ring`);
    assertClose(ferret.values("scat2grid_bin_xy({-90,350,450}, {1,1,1}, {1,2,3}, x[gx=ring], ys[j=1])"), [
      2,
      3,
      NaN,
      1,
    ]);
  });

  it("counts a point at the seam in both the columns 0 and 360", async () => {
    const ferret = await sessionAfter(`${POINTS}; DEFINE AXIS/X=0:360:90/UNITS=degrees_east both`);
    const means = ferret.values("scat2grid_bin_xy({-10,350,45,-45}, {1,1,1,1}, {1,2,6,7}, x[gx=both], ys[j=1])");
    assertClose(means, [3, NaN, NaN, 7, 3]);
  });

  it("gives a point on the first edge to the first cell, where the axis covers part of the globe", async () => {
    const ferret = await sessionAfter(`${POINTS}; DEFINE AXIS/X=10:30:10/UNITS=degrees_east part`);
    assertClose(ferret.values("scat2grid_bin_xy({365,15,35}, {1,1,1}, {1,2,6}, x[gx=part], ys[j=1])"), [1.5, NaN, 6]);
  });

  it("starts afresh when SCAT2GRID_BIN_XYZT is called again", async () => {
    const ferret = await sessionAfter(`${POINTS}; LET at = {1,1,2}`);
    for (const factor of [1, 10, 100]) {
      const grid = ferret.values(`scat2grid_bin_xyzt(at, at, at, at, ${factor}*{1,3,7}, xs[i=1:2], ys, zs, ts)`);
      assertClose(grid, [2 * factor, ...Array<number>(14).fill(NaN), 7 * factor]);
    }
  });

  it("gives the sample deviation and the extremes", async () => {
    const ferret = await sessionAfter(`${POINTS}; LET at = {1,1,1,2}; LET one = 0*at + 1`);
    const given = "at, one, one, {1,2,6,5}, xs, ys[j=1], ts[l=1]";
    assertClose(ferret.values(`scat2grid_std_xyt(${given})`), [Math.sqrt((4 + 1 + 9) / 2), NaN, NaN]);
    assertClose(ferret.values(`scat2grid_minmax_xyt(${given})`), [1, 5, NaN, 6, 5, NaN]);
  });
});
