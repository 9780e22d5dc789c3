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

  // Derived: the cells of `square` hold 4 from 1.5 to 2.5, then 9, 16 and 25. `one` integrates to a length.
  rule(
    "starts at the lower edge of the first cell asked for",
    {
      "square[gx=2.25:5:1@iin]": "2 9.75 24",
      "square[gx=2.75:5:2@iin]": "5.25 34.25",
      "one[gz=layers@iin]": "1 3 5",
      "one[gz=layers@iin,z=6:8]": "1 3",
    },
    "define axis/z=0:10:1 levels; define axis/z=4:8:2 layers; let one = 1 + 0*z[gz=levels]",
  );

  it("says so when it starts at a first point on an edge, and leaves out cells", async () => {
    const ferret = await sessionAfter("define axis/z=0:50:1 levels; let one = 1 + 0*z[gz=levels]");
    await ferret.run("list one[gz=9.5:40:10@iin]");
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
