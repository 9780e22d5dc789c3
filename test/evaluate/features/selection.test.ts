import assert from "node:assert/strict";
import fc from "fast-check";
import { withChunkSize } from "../../../src/evaluate/load.js";
import { after, changed, MOORINGS, NORTH, on, POINTS, PROFILES, TRACKS } from "../../datasets/features/files.js";
import { sessionOn } from "../../datasets/netcdf/builder.js";

describe("selecting features", () => {
  it("picks by number, and by any coordinate", async () => {
    const ferret = await sessionOn(PROFILES);
    assert.deepEqual(ferret.values("temp[M=2]"), [11, 13, 15, 17]);
    assert.deepEqual(ferret.values("temp[E=1:2,Z=5:20]"), [18, 13, 15]);
    assert.deepEqual(ferret.values('temp[T="2-JAN-2020 12:00":"9-JAN-2020"]'), [5, NaN]);
    assert.match(await ferret.error("LIST/M=4 temp"), /no feature exists at M=4/);
    assert.match(await ferret.error("LIST/K=1 temp"), /subscript \/K= invalid for DSG data/);
  });

  it("finds longitudes in any period", async () => {
    assert.deepEqual((await sessionOn(PROFILES)).values("lat[X=170E:160W]"), [10, 20]);
    assert.deepEqual((await sessionOn(POINTS)).values("temp[X=-10:10]"), [4, 5]);
  });

  it("includes a limit that single precision has rounded", async () => {
    const ferret = await sessionOn(changed(POINTS, { lat: { ...on("obs", [1.1, 2.2, 3.3], NORTH), type: "float" } }));
    assert.deepEqual(ferret.values("temp[Y=2.2:3.3]"), [5, 6]);
    assert.deepEqual(ferret.values("temp[Y=1.1]"), [4]);
  });

  it("takes one depth to mean each cast's nearest, within half a step of its ends", async () => {
    const ferret = await after(PROFILES, "SET REGION/Z=38");
    assert.deepEqual(ferret.values("depth"), [30]);
    await ferret.run("SET REGION/Z=17");
    assert.deepEqual(ferret.values("depth"), [10, 20]);
  });

  it("keeps a feature if any of its observations is in the region", async () => {
    assert.deepEqual((await sessionOn(TRACKS)).values("id[Y=6:90]"), [8]);
  });

  it("selects profiles by their station", async () => {
    const ferret = await sessionOn(MOORINGS);
    assert.deepEqual(ferret.values("temp[Y=55:65]"), [3, 4, 7, 8]);
    assert.deepEqual(ferret.values("temp[N=1] + site"), [101, 102, 105, 106]);
    await ferret.run("LET second = {0,1}; SET DATA/SMASK=second 1");
    assert.deepEqual(ferret.values("cast"), [2, 4]);
    assert.match(await (await sessionOn(TRACKS)).error("SET DATA/SMASK=id 1"), /\/SMASK needs profiles/);
  });

  it("agrees with a filter on the coordinates, whatever the size of a chunk", async () => {
    const ferret = await sessionOn(PROFILES);
    const [depths, latitudes] = [ferret.values("depth"), ferret.values("lat + 0*depth")] as number[][];
    const span = fc.tuple(fc.nat(40), fc.integer({ min: 1, max: 40 })).map(([lo, length]) => [lo, lo + length]);
    const property = fc.property(span, span, fc.integer({ min: 1, max: 9 }), ([top, bottom], [south, north], size) => {
      const expected = depths.filter(
        (z, n) => z >= top && z <= bottom && latitudes[n] >= south && latitudes[n] <= north,
      );
      const actual = withChunkSize(size, () => ferret.values(`depth[Z=${top}:${bottom},Y=${south}:${north}]`));
      assert.deepEqual(actual, expected.length > 0 ? expected : [NaN]);
    });
    fc.assert(property, { seed: 2 });
  });
});

describe("masks on features", () => {
  it("leave out those where the variable is 0 or missing, until cancelled", async () => {
    const ferret = await after(PROFILES, "LET keep = {2,,0}; SET DATA/FMASK=keep 1");
    assert.deepEqual(ferret.values("temp"), [20, 18, 10]);
    await ferret.run("CANCEL DATA/FMASK 1");
    assert.deepEqual(ferret.values("lat"), [10, 20, 30]);
  });

  it("are worked out on all features, and follow their definition", async () => {
    const ferret = await after(PROFILES, 'LET keep = STRINDEX(cast, "b"); SET DATA/FMASK=keep 1');
    assert.deepEqual(ferret.values("lat"), [20]);
    await ferret.run("LET keep = temp[Z=@MAX] NE 17");
    assert.deepEqual(ferret.values("lat"), [10, 30]);
    await ferret.run("LET keep = temp[Z=40:70@NGD]");
    assert.deepEqual(ferret.values("lat"), [30]);
    await ferret.run("CANCEL VARIABLE keep");
    assert.deepEqual(ferret.values("lat"), [30]);
  });

  it("must have one value for each feature, and go when they no longer do", async () => {
    const ferret = await after(PROFILES, "LET keep = {1,0,0}; LET short = {1,0}; SET DATA/FMASK=keep 1");
    assert.match(await ferret.error("SET DATA/FMASK=short 1"), /length num-features = 3/);
    assert.deepEqual(ferret.values("lat"), [10]);
    await ferret.run("LET keep = short; SHOW DATA");
    assert.match(ferret.notes, /mask on a is cancelled/);
    assert.deepEqual(ferret.values("lat"), [10, 20, 30]);
  });
});

describe("expressions on features", () => {
  it("give each observation the value of its feature", async () => {
    const ferret = await after(PROFILES, "SET REGION/Z=0:10; LET/BAD=28 total = MAX(temp, 0) + lat");
    assert.deepEqual(ferret.values("total"), [30, NaN, 35, 37]);
    assert.deepEqual(ferret.values('IF cast EQ "a1" THEN temp ELSE -depth'), [20, 18, -10, 0]);
    assert.deepEqual(ferret.values("temp * ESEQUENCE({1,2,3})"), [20, 18, 30, 34]);
  });

  it("have the rows that all their parts select", async () => {
    const ferret = await after(PROFILES, "LET upper = temp[Z=0:20]");
    assert.deepEqual(ferret.values("upper + 0*lat[M=2:3]"), [13, 15, 17]);
    assert.deepEqual(ferret.values("upper[Z=15:40]"), [13]);
  });

  it("let one depth or one feature stand for any", async () => {
    const ferret = await sessionOn(PROFILES);
    assert.deepEqual(ferret.values("temp - temp[Z=0]"), [0, -2, -10, -6, -4, -2, 0]);
    assert.deepEqual(ferret.values("lat - lat[M=1]"), [0, 10, 20]);
  });

  it("pair the observations of different features by order, if they are as many", async () => {
    assert.deepEqual((await sessionOn(TRACKS)).values("temp[M=2] - temp[M=1]"), [9, 18, 27]);
    assert.match(await (await sessionOn(PROFILES)).error("LIST temp[M=2] - temp[M=1]"), /inconsistent sizes/);
  });

  it("take X, Y, Z and T to be the coordinates, and M the feature", async () => {
    const ferret = await sessionOn(PROFILES);
    assert.deepEqual(ferret.values("0*temp[M=1] + Z + Y + M"), [11, 21, 41]);
    assert.deepEqual(ferret.values("Y[G=lat]"), [10, 20, 30]);
  });

  it("show other functions only the selected values", async () => {
    const ferret = await sessionOn(PROFILES);
    assert.deepEqual(ferret.values("MINMAX(temp[Z=0:10])"), [15, 20]);
    assert.deepEqual(ferret.values("XSEQUENCE(temp[Z=25:35])"), [10, 11]);
  });

  it("join two files that have the same features", async () => {
    const ferret = await after(
      PROFILES,
      "LET twice = 2*temp; SAVE/FILE=b.nc twice; CANCEL VARIABLE twice; USE b.nc; SET REGION/Z=25:35",
    );
    assert.deepEqual(ferret.values("twice[D=2] - temp[D=1] + lat[D=1]"), [20, 31]);
  });
});
