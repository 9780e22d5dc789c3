// The expected values are those of linear fields, and sums of a few points.
import assert from "node:assert/strict";
import { classicFile, sessionOn } from "../../datasets/netcdf/builder.js";
import { assertClose, sessionAfter } from "../../support/ferret.js";
import { ocean, REGIONAL } from "./grids.js";

const GRIDS = `define axis/x=10:12:2/units=degrees_east xa; define axis/y=60:62:2/units=degrees_north ya
  define axis/x=10:12:2 xp; define axis/y=60:62:2 yp; define axis/x=1:8:1 xi; define axis/y=1:8:1 yi
  let g = x[gx=xa] + y[gy=ya]; let w = lo + 10*la
  let lo = 7 + x[gx=xi] + 0.2*y[gy=yi]; let la = 58 + y[gy=yi] - 0.2*x[gx=xi]`;
const LINEAR = [610, 612, 630, 632];

describe("regridding by auxiliary longitudes and latitudes", () => {
  it("has each form that the User's Guide gives", async () => {
    const ferret = await sessionAfter(GRIDS);
    for (const form of ["gxy(lo,la)=g", "gx(lo)=xa,gy(la)=ya", "gx(lo)=10:12:2,gy(la)=60:62:2"])
      assertClose(ferret.values(`w[${form}]`), LINEAR);
    assertClose(ferret.values("w[gx(lo)=11,gy(la)=61]"), [621]);
    assert.match(await ferret.error("list w[gx(lo)=xa@ave,gy(la)=ya]"), /same transform/);
  });

  it("bins scattered points", async () => {
    const ferret = await sessionAfter(`${GRIDS}; let lo = {10.2,10.4,12.1}; let la = {60.1,60.8,62}; let w = {1,3,5}`);
    assertClose(ferret.values("w[gxy(lo,la)=g@ave]"), [2, NaN, NaN, 5]);
    assertClose(ferret.values("w[gxy(lo,la)=g@sum]"), [4, NaN, NaN, 5]);
    assertClose(ferret.values("w[gxy(lo,la)=g@ngd]"), [2, 0, 0, 1]);
    await ferret.run("let w = {1,3}");
    assert.match(await ferret.error("list w[gxy(lo,la)=g@ave]"), /own axes/);
  });

  it("takes coordinates along X alone and Y alone too", async () => {
    const ferret = await sessionAfter(`${GRIDS}; let lo = 7 + x[gx=xi]; let la = 58 + y[gy=yi]`);
    assertClose(ferret.values("w[gx(lo)=xa,gy(la)=ya]"), LINEAR);
    assert.match(await ferret.error("list w[gx(lo)=xp,gy(la)=yp]"), /degrees_east/);
  });
});

describe("regridding by true position", () => {
  it("goes from a mesh's nodes to its faces", async () => {
    const ferret = await sessionOn(REGIONAL["a mesh's faces"]);
    ferret.write("nodes.nc", classicFile(REGIONAL["a mesh's nodes"]));
    await ferret.run("use nodes.nc");
    assertClose(ferret.values("sst[d=2,g=sst[d=1]]"), ferret.values("sst[d=1]") as number[], 1e-6);
  });

  it("goes from depths to heights", async () => {
    const ferret = await sessionOn(REGIONAL.curvilinear);
    await ferret.run(`define axis/z=10:30:10/units=m/depth down; define axis/z=-25:-15:10/units=m up
      let deep = sst - 0.01*z[gz=down]
      define axis/x=5:6:1/units=degrees_east xs; define axis/y=20:21:1/units=degrees_north ys
      define grid/x=xs/y=ys/z=up heights`);
    assertClose(ferret.values("deep[g=heights,i=1,j=1]"), [ocean([5, 20], 25), ocean([5, 20], 15)]);
  });

  it("takes a table's depths", async () => {
    const ferret = await sessionOn(REGIONAL.curvilinear);
    ferret.write("rows.csv", "lon,lat,depth,seen\n5,20,50,1\n7,31,80,2\n12,25,120,3\n");
    await ferret.run("use rows.csv");
    const expected = [ocean([5, 20], 50), ocean([7, 31], 80), ocean([12, 25], 120)];
    assertClose(ferret.values("temp[d=1,g=seen[d=2]]"), expected, 1e-6);
  });
});
