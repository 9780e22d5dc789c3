// The expected values and texts are PyFerret's.
import assert from "node:assert/strict";
import { sessionAfter } from "../../support/ferret.js";

describe("definitions", () => {
  it("start a running sum at the first point of a variable that has limits of its own", async () => {
    const ferret = await sessionAfter("let wl = i[i=1:8]; let s = wl[i=@rsum]");
    assert.deepEqual(ferret.values("s[i=3:5]"), [6, 10, 15]);
    await ferret.run("set region/i=3:5");
    assert.deepEqual(ferret.values("s"), [1, 3, 6, 10, 15, 21, 28, 36]);
    assert.deepEqual(ferret.values("wl[i=@rsum]"), [3, 7, 12]);
  });

  it("cover whole cells in each direction that their square brackets leave alone", async () => {
    const ferret = await sessionAfter("let b = y[y=1:2] + 0*x[x=1:2]");
    assert.equal((await ferret.lines("list b[i=1], b[i=2]"))[0], "Y: 0.5 to 2.5");
  });

  it("put an attribute that is text on one point of X", async () => {
    const ferret = await sessionAfter("use coads_climatology; let u = sst.units");
    assert.deepEqual((await ferret.lines("list u")).slice(-2), ["X : 1", '"Deg C"']);
  });

  it("belong to the data set that they name themselves, or else to the default one", async () => {
    const ferret = await sessionAfter("use coads_climatology, etopo60; let near = sst[d=1]; let far = near");
    assert.deepEqual(await ferret.lines("say `near,r=dsetnum` `far,r=dsetnum`"), ["1 2"]);
  });

  it("take attributes but no label with /LIKE and /D=name", async () => {
    const ferret = await sessionAfter("use coads_climatology; let/like=sst/d=1 a = sst*3");
    assert.deepEqual(await ferret.lines("say `a,r=title`, `a.units`"), ["SST*3, Deg C"]);
  });

  it("are linked to the depths of their layers until that is cancelled", async () => {
    const ferret = await sessionAfter("let v = 1; let depth = 2; set variable/layerz=depth v");
    assert.deepEqual(await ferret.lines("show variable/layerz v; cancel variable/layerz v; show variable/layerz v"), [
      "DEPTH holds the designated vertical (layerz) coordinates of v",
      "No variable holds vertical (layerz) coordinates of v",
    ]);
  });
});

describe("axes", () => {
  it("give their first edge to their first cell, though they repeat", async () => {
    const ferret = await sessionAfter("use coads_climatology");
    assert.deepEqual(
      [20, 380, -340].flatMap((x) => ferret.values(`x[gx=sst,x=${x}]`)),
      [21, 379, -341],
    );
  });

  it("are left out of a grid that takes them from a variable with none", async () => {
    const ferret = await sessionAfter("use coads_climatology, etopo60; define grid/like=sst[d=1]/t=rose flat");
    assert.equal((await ferret.lines("show grid flat")).at(-1), "normal T");
  });

  it("are irregular if /BOUNDS made them", async () => {
    const ferret = await sessionAfter("define axis/x/bounds even = {1,3,5}, {0,2,4,6}");
    assert.equal((await ferret.lines("show axis even"))[1], "EVEN X 3 i 1 5");
  });

  it("along E and F have pseudo-variables that are titled with an underscore", async () => {
    assert.equal((await (await sessionAfter("")).lines("list _n[n=1:2]"))[0], "VARIABLE : _N");
  });

  it("of the last expression are shown by a bare SHOW GRID", async () => {
    const ferret = await sessionAfter("use coads_climatology; set grid sst; load/l=1 airt");
    const [usual, last, grid] = await ferret.lines("show grid");
    const name = grid.replace("GRID ", "");
    assert.equal(usual, `Default grid for DEFINE VARIABLE is ${name}`);
    assert.equal(last, `Last successful data access was on grid ${name}`);
  });
});
