// Expected values are PyFerret's, except where a test says that it derives them.
import assert from "node:assert/strict";
import { sessionAfter } from "../support/ferret.js";
import { rule } from "../transforms/samples.js";

describe("regridding a variable", () => {
  rule(
    "uses only what lies within a definition's limits",
    {
      "some[gx=coarse@ave]": "_ 5 6.875 3.75 2 _ _ _",
      "one[gx=coarse]": "_ _ _ _ _ _ _ _",
      "one[gx=coarse@nrst]": "_ _ 9 _ _ _ _ _",
    },
    "let some = full[i=3:7]; let one = full[i=4]",
  );

  rule(
    "works a definition out over the part that the region needs (derived from that rule)",
    {
      "total[gx=between]": "3 9.5 22 42.5 73",
      "total[gx=between,i=3:4]": "17 37.5",
      "total[i=2:6:2]": "4 29 90",
    },
    "let total = square[i=@rsum]; define axis/x=1.5:5.5:1 between",
  );

  it("names the grid that it leads to, and a mixture's data set only if that is the default", async () => {
    const ferret = await sessionAfter("use etopo60; use coads_climatology; define grid/like=sst/x=etopo60x wide");
    assert.deepEqual(ferret.plan("sst[gx=etopo60x]").provenance.regriddedTo, { name: "WIDE" });
    assert.equal(ferret.plan("sst[gx=0:10:5]").provenance.regriddedTo, undefined);
    assert.equal(ferret.plan("rose[d=1,x=0,y=0] + sst").provenance.dataset, ferret.workspace.datasets.current);
    assert.equal(ferret.plan("rose[d=1,x=0,y=0] + sst[d=2]").provenance.dataset, undefined);
  });

  rule(
    "names what cannot be regridded",
    {
      "mean[gx=coarse]": /compressed axis/,
      "full[gy=coarse]": /orientation/,
      "full[gx=coarse@sbx]": /@SBX : \?\? transform/,
    },
    "let mean = full[x=3:9@ave]",
  );
});
