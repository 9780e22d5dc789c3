import assert from "node:assert/strict";
import { sessionAfter } from "../support/ferret.js";

describe("longitudes across the date line and the seam", () => {
  it("still repeat after a whole axis with both 0 and 360 is saved", async () => {
    const ferret = await sessionAfter(`define axis/x=0:360:90/units=degrees_east/modulo lon; let v = cos(x[gx=lon])
      save/file=a.nc v; cancel variable/all; cancel axis lon; use a.nc`);
    assert.deepEqual(await ferret.lines("say `v,return=xmod`"), ["360"]);
  });

  // The expected line is PyFerret's.
  it("have room in a listing for three digits", async () => {
    const ferret = await sessionAfter("define axis/x=21:321:150/units=degrees_east lon");
    assert.equal((await ferret.run("list/nohead x[gx=lon]")).split("\n")[0], " 21E    / 1:   21.0");
  });
});
