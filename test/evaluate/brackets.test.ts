// Expected values are PyFerret's, or derived where a comment says so.
import assert from "node:assert/strict";
import { assertClose, sessionAfter } from "../support/ferret.js";

describe("square brackets", () => {
  it("refuse an index that is not a whole number, but for rounding", async () => {
    const ferret = await sessionAfter("let u = 10 * l[l=1:5]");
    for (const command of ["list u[l=1.5]", "list u[l=1:3.2]", "list/l=1.001 u", "set region/l=2.7"])
      assert.match(await ferret.error(command), /command syntax: \d\.\d+\n.*whole number/);
    assert.deepEqual(ferret.values("u[l=1.0001]"), [10]);
  });

  it("take Z for a depth in the linked variable, with LAYERZ", async () => {
    // The depth is 2z and the value is z, so the value is half of the depth.
    const ferret = await sessionAfter("define axis/z=0:100:10 zz; let v = z[gz=zz]; let depth = 2 * v");
    await ferret.run("list v[z=30,layerz]");
    assert.match(ferret.notes, /LAYERZ has no effect/);
    await ferret.run("set variable/layerz=depth v");
    assertClose(ferret.values("v[z=30,layerz]"), [15]);
    assertClose(ferret.values("v[z=40:80@ave,layerz]"), [30]);
    assertClose(ferret.values("v[z=30]"), [30]);
  });

  it("give missing strings, with a note, for a numerical transform of strings", async () => {
    const ferret = await sessionAfter('let a = {"a", "b", "c"}; list a[i=@ave]');
    assert.match(ferret.notes, /@AVE needs numbers/);
    assert.deepEqual(ferret.values("a[i=@ave]"), [""]);
    assert.deepEqual(ferret.values("a[i=@sbx]"), ["", "", ""]);
  });
});

describe("the calendar name ALLLEAP", () => {
  it("has 29 February in every year", async () => {
    const ferret = await sessionAfter("def axis/t=1-mar-2001:2-mar-2001:1/units=days/t0=1-jan-2001/cal=allleap a");
    assert.deepEqual(ferret.values("t[gt=a]"), [60, 61]);
  });
});
