// Expected values are PyFerret's.
import assert from "node:assert/strict";
import { sessionAfter } from "../../support/ferret.js";

describe("DEFINE GRID and SET GRID", () => {
  const setup = "use coads_climatology; let mean = sst[x=@ave]; let uneven = sst[i=1:5] + sst[i=1:7]";
  for (const source of ["mean", "sst[x=@ave]", '"sst + 1"', "uneven"]) {
    it(`take the axes of ${source}`, async () => {
      const ferret = await sessionAfter(`${setup}; define grid/like=${source} g`);
      assert.deepEqual(ferret.values("x[g=g,i=1:2]"), [21, 23]);
      await ferret.run(`set grid ${source}`);
      assert.deepEqual(ferret.values("y[j=1:2]"), [-89, -87]);
    });
  }

  it("take the grid last used if none is named", async () => {
    const ferret = await sessionAfter("use coads_climatology; load/l=1 sst; set grid");
    assert.deepEqual(ferret.values("x[i=1:2]"), [21, 23]);
  });
});
