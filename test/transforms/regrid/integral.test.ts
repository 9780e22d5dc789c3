// Expected values are PyFerret's, except where a test says that it derives them.
import assert from "node:assert/strict";
import { sessionAfter } from "../../support/ferret.js";
import { rule } from "../samples.js";

describe("regridding by @IIN", () => {
  rule("integrates to each new point, with gaps as 0", {
    "gappy[gx=fine@iin,x=0:10]": "_ 1.5 3 3 8 13 20 29 33.5 33.5 33.5",
    "full[gx=coarse@iin]": "_ 3.5 21.5 45 59 83 _ _",
    "part[gx=six@iin]": /Units of source and destination/,
    "square[gx=six@iin]": "0.5 3 9.5 22 42.5 73",
  });

  rule("starts with the first selected point's cells", {
    "square[gx=2.25:5:1@iin]": "2 9.75 24",
    "square[gx=2.75:5:2@iin]": "2.25 31.25",
  });

  it("says so when it leaves out cells under the first new one", async () => {
    const ferret = await sessionAfter("define axis/z=0:50:1 levels; let one = 1 + 0*z[gz=levels]");
    await ferret.run("list one[gz=10:40:10@iin]");
    assert.match(ferret.notes, /starts at Z=9.5/);
    await ferret.run("list one[gz=0:40:10@iin]");
    assert.equal(ferret.notes, "");
  });

  rule(
    "integrates along a parallel in metres",
    {
      "sst[gx=160:170:10@iin,y=41,l=1]": "0 8382762",
    },
    "use coads_climatology",
  );
});
