import assert from "node:assert/strict";
import { after, MOORINGS, POINTS, PROFILES, TRACKS } from "../datasets/features/files.js";

describe("SAVE of features", () => {
  it("writes the selected part as a collection, without the features that are left empty", async () => {
    for (const format of ["3", "4"]) {
      const ferret = await after(PROFILES, `SAVE/NCFORMAT=${format}/FILE=b.nc/Z=25:55/X=0:180 temp; USE b.nc`);
      assert.deepEqual(ferret.values("cast"), ["b2", "c3"]);
      assert.deepEqual(ferret.values("count"), [1, 1]);
      assert.deepEqual(ferret.values("temp + depth + lat"), [61, 85]);
      assert.deepEqual(await ferret.lines("SAY `temp,R=TSTART` `temp,R=UNITS`"), ["02-JAN-2020 00:00:00 degC"]);
    }
  });

  it("keeps the type of tracks, points and nested profiles", async () => {
    assert.deepEqual((await after(TRACKS, "SAVE/FILE=b.nc/M=2 temp; USE b.nc")).values("temp + id"), [18, 28, 38]);
    assert.deepEqual((await after(POINTS, "SAVE/FILE=b.nc/Y=2:3 temp; USE b.nc")).values("temp[X=80:100]"), [6]);
    const moorings = await after(MOORINGS, "SAVE/FILE=b.nc/N=2 temp; USE b.nc");
    assert.deepEqual(moorings.values("site + temp"), [203, 204, 207, 208]);
  });

  it("writes a value of each feature along the features", async () => {
    const ferret = await after(
      PROFILES,
      "LET top = temp[Z=@MAX]; SAVE/FILE=b.nc top, lat, temp - 1; CANCEL VARIABLE top; USE b.nc",
    );
    assert.deepEqual(ferret.values("top"), [20, 17, 5]);
    assert.deepEqual(ferret.values("E003[M=1]"), [19, 17, 9]);
  });

  it("appends variables for the same observations, and writes over those that are there", async () => {
    const ferret = await after(
      PROFILES,
      "SET REGION/M=1; LET more = temp + 1; SAVE/FILE=b.nc temp; SAVE/APPEND/FILE=b.nc more",
    );
    await ferret.run("LET more = temp + 2; SAVE/APPEND/FILE=b.nc more; CANCEL VARIABLE more; USE b.nc");
    assert.deepEqual(ferret.values("more - temp"), [2, 2, 2]);
  });

  it("refuses to append for other observations, even as many, and leaves the file as it was", async () => {
    const ferret = await after(TRACKS, "LET more = 2*temp; SAVE/FILE=b.nc/M=1 temp; SAVE/FILE=plain.nc {1,2}");
    assert.match(await ferret.error("SAVE/APPEND/FILE=b.nc more"), /Size of track dimension does not match/);
    assert.match(await ferret.error("SAVE/APPEND/FILE=b.nc/M=2 more"), /its lon has other values/);
    assert.match(await ferret.error("SAVE/APPEND/FILE=plain.nc more"), /not DSG or different featureType/);
    await ferret.run("CANCEL VARIABLE more; USE b.nc");
    assert.match(await ferret.error("LIST more"), /variable unknown/);
  });

  it("refuses an empty region, a clash of names and the qualifiers of grids", async () => {
    const ferret = await after(PROFILES, "LET depth = -temp");
    assert.match(await ferret.error("SAVE/FILE=b.nc/Y=80:90 temp"), /nothing to save/);
    assert.match(await ferret.error("SAVE/FILE=b.nc depth"), /both be written as DEPTH/);
    assert.match(await ferret.error("SAVE/FILE=b.nc/KLIMITS=1:20 temp"), /not supported/);
  });
});
