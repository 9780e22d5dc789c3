// Expected values are PyFerret's.
import assert from "node:assert/strict";
import { assertClose, sessionAfter, type TestSession } from "../support/ferret.js";

describe("evaluation", () => {
  let ferret: TestSession;
  beforeEach(async () => (ferret = await sessionAfter("use coads_climatology; set region/y=0/l=1")));

  it("takes the lower cell for a point on an edge, and leaves edge cells out of a range", () => {
    assertClose(ferret.values("sst[x=180]"), [28.2], 0.005);
    assertClose(ferret.values("sst[x=164:168]"), [29.22, 29.04], 0.005);
  });

  it("reads across the seam of a modulo axis", () => {
    assertClose(ferret.values("sst[x=-4:4]"), [27.02, 27.07, 27.46, 27.52], 0.005);
  });

  it("goes all the way round from a longitude to itself", () => {
    assert.deepEqual(
      ["sst[x=20e:20e]", "sst[x=20:20]"].map((text) => ferret.values(text).length),
      [180, 1],
    );
  });

  it("uses a definition as it stands when it is evaluated", async () => {
    await ferret.run("let a = b + 1; let b = 2");
    assert.deepEqual(ferret.values("a"), [3]);
    await ferret.run("let b = 5");
    assert.deepEqual(ferret.values("a"), [6]);
  });

  it("pairs ranges of equal length by their order", () => {
    assertClose(ferret.values("sst[i=70:72] - sst[i=73:75]"), [-0.006, 0.0829, 0.4356], 0.0001);
  });

  it("puts a bare pseudo-variable on the axis of the variable beside it", async () => {
    await ferret.run("set region/x=164:168");
    assertClose(ferret.values("x + sst"), [194.2, 196.0], 0.05);
  });

  it("lets a smoother look beyond the region, but not beyond a definition's own limits", async () => {
    assertClose(ferret.values("sst[x=164:168@sbx]"), [29.21, 29.06], 0.005);
    await ferret.run("let ii = i[i=1:5]");
    assertClose(ferret.values("ii[i=1:3@sbx]"), [NaN, 2, 3]);
  });

  it("weights by latitude only in a mean over both X and Y", async () => {
    await ferret.run("let v = y[gy=sst] + 0*x[gx=sst]");
    assertClose(ferret.values("v[i=1,y=10.5:61.2@ave]"), [35.8520710059], 1e-9);
    assertClose(ferret.values("v[i=1:2@ave,y=10.5:61.2@ave]"), [33.1134966268], 1e-6);
  });

  it("integrates over the whole cells of a definition whose limits cut them", async () => {
    await ferret.run("let part = 2 * sst[x=160.5:163.5]");
    assertClose(ferret.values("part[x=@din]"), [2.6e7], 1e4);
  });

  it("names a circle of definitions", async () => {
    assert.match(await ferret.error("let a = b; let b = a + 1; list a"), /recursive.*A -> B -> A/);
  });
});

describe("IFV", () => {
  it("takes a zero as true, and a comparison that fails as false", async () => {
    const ferret = await sessionAfter("set region/i=1:5; let test = i gt 3");
    assert.deepEqual(ferret.values("ifv i gt 3 then i else 0"), [0, 0, 0, 4, 5]);
    assert.deepEqual(ferret.values("ifv (i gt 3)*(i - 5) then i else 0"), [0, 0, 0, 4, 5]);
    assert.deepEqual(ferret.values("ifv i - 3 then i"), [1, 2, 3, 4, 5]);
    assert.deepEqual(ferret.values("ifv test then i"), [1, 2, 3, 4, 5]);
    // As with IF. PyFerret finds nothing here.
    assert.deepEqual(ferret.values("ifv i gt 3 or i lt 2 then i else 0"), [1, 0, 0, 4, 5]);
  });
});

describe("a name in single quotes", () => {
  it("finds a file's variable in another case, if none has just that case", async () => {
    const ferret = await sessionAfter("use coads_climatology");
    assert.deepEqual(await ferret.lines("list/nohead 'sst'[x=180,y=0,l=1]"), ["28.20"]);
  });
});

describe("an axis in M2 cycles", () => {
  it("is a time axis whose unit is 12.42 hours", async () => {
    const ferret = await sessionAfter('define axis/t=1:10:1/t0=1-jan-2000/units="M2 cycles" tides');
    assert.match(await ferret.run("list/l=10 t[gt=tides]"), /06-JAN-2000 04:12/);
  });
});
