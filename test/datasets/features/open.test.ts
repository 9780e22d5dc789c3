import assert from "node:assert/strict";
import { setTimeout } from "node:timers/promises";
import fc from "fast-check";
import { TestSession } from "../../support/ferret.js";
import { classicFile, type FileSpec, sessionOn } from "../netcdf/builder.js";
import { after, changed, DAYS, DOWN, EAST, FLAG, MOORINGS, NORTH, on, POINTS, PROFILES, TRACKS } from "./files.js";

const typeOf = (ferret: TestSession) => ferret.workspace.datasets.current?.features?.type;

/** The same casts in each of CF's layouts. A cast's depths are 0, 10, 20 ... */
function layoutsOf(casts: number[][]): Record<string, FileSpec> {
  const longest = Math.max(...casts.map(({ length }) => length));
  const levels = Array.from({ length: longest }, (_, level) => level);
  const observations = casts.flatMap((cast, owner) => cast.map((value, level) => ({ value, level, owner })));
  const numbers = [...casts.keys()];
  const file = (size: number, variables: FileSpec["variables"]): FileSpec => ({
    dimensions: { profile: casts.length, obs: size },
    attributes: { featureType: "profile" },
    variables: {
      id: on("profile", numbers, { cf_role: "profile_id" }),
      lon: on("profile", numbers, EAST),
      lat: on("profile", numbers, NORTH),
      ...variables,
    },
  });
  const ragged = (list: typeof observations, link: FileSpec["variables"]) =>
    file(list.length, {
      depth: on(
        "obs",
        list.map(({ level }) => 10 * level),
        DOWN,
      ),
      v: on(
        "obs",
        list.map(({ value }) => value),
      ),
      ...link,
    });
  const padded = (dimensions: string, cells: [number[], number][]) =>
    file(longest, {
      depth: on(
        dimensions,
        cells.map(([cast, level]) => (level < cast.length ? 10 * level : FLAG)),
        { ...DOWN, _FillValue: FLAG },
      ),
      v: on(
        dimensions,
        cells.map(([cast, level]) => cast[level] ?? FLAG),
      ),
    });
  const mixed = observations.toSorted((a, b) => a.level - b.level);
  return {
    contiguous: ragged(observations, {
      count: on(
        "profile",
        casts.map(({ length }) => length),
        { sample_dimension: "obs" },
      ),
    }),
    indexed: ragged(mixed, {
      index: on(
        "obs",
        mixed.map(({ owner }) => owner),
        { instance_dimension: "profile" },
      ),
    }),
    padded: padded(
      "profile obs",
      casts.flatMap((cast) => levels.map((level): [number[], number] => [cast, level])),
    ),
    transposed: padded(
      "obs profile",
      levels.flatMap((level) => casts.map((cast): [number[], number] => [cast, level])),
    ),
  };
}

describe("opening a collection of features", () => {
  it("knows each type by the file's featureType, in any letter case", async () => {
    const types = [];
    for (const spec of [PROFILES, TRACKS, MOORINGS, POINTS]) types.push(typeOf(await sessionOn(spec)));
    assert.deepEqual(types, ["Profile", "Trajectory", "Timeseriesprofile", "Point"]);
  });

  it("reads the same features from every layout, and from what SAVE makes of it", async () => {
    const casts = fc.array(fc.array(fc.nat(99), { maxLength: 4 }), { minLength: 1, maxLength: 4 });
    const property = fc.asyncProperty(
      casts.filter((all) => all.flat().length > 0),
      async (all) => {
        for (const [name, spec] of Object.entries(layoutsOf(all))) {
          const ferret = await sessionOn(spec, "/FEATURE=profile");
          const expected = all.flatMap((cast, owner) => cast.map((value, level) => 1e4 * owner + 100 * level + value));
          assert.deepEqual(ferret.values("1e4*lat + 10*depth + v"), expected, name);
          await ferret.run("SAVE/FILE=b.nc v; USE b.nc");
          assert.deepEqual(ferret.values("1e4*lat + 10*depth + v"), expected, `${name}, saved`);
        }
      },
    );
    await fc.assert(property, { seed: 1, numRuns: 12 });
  });

  it("leaves padded arrays on a grid, with the features along E, until it is asked", async () => {
    const ferret = await sessionOn(layoutsOf([[1, 2], [3]]).padded);
    assert.match(ferret.notes, /USE\/FEATURE=PROFILE/);
    assert.deepEqual(await ferret.lines("SAY `v,RETURN=SHAPE`"), ["XE"]);
    await ferret.run("SET DATA/FEATURE=prof 1");
    assert.deepEqual(ferret.values("v"), [1, 2, 3]);
  });

  it("reads series that share one time axis, and a lone glider that has no dimension for features", async () => {
    const time = on("time", [0, 1], DAYS);
    const shared = {
      time,
      lon: on("site", [1, 2], EAST),
      lat: on("site", [3, 4], NORTH),
      v: on("time site", [1, 2, 3, 4]),
    };
    const series = await sessionOn({ dimensions: { time: 2, site: 2 }, variables: shared }, "/FEATURE=timeseries");
    assert.deepEqual(series.values("v[T=@SUM]"), [4, 6]);
    const lone = {
      time,
      lon: on("time", [1, 2], { units: "degrees_east" }),
      lat: on("time", [3, 4], { units: "degree_N" }),
      v: on("time", [5, 6]),
    };
    const glider = await sessionOn({ dimensions: { time: 2 }, variables: lone }, "/FEATURE=trajectory");
    assert.deepEqual(glider.values("v[Y=3.5:9]"), [6]);
  });

  it("reads a broken collection as plain arrays, and names the fault", async () => {
    const faults: [FileSpec, RegExp][] = [
      [
        changed(PROFILES, { count: on("profile", [3, 4, 3], { sample_dimension: "obs" }) }),
        /adds up to 10, but obs has 9/,
      ],
      [changed(PROFILES, { count: on("profile", [3, -4, 3], { sample_dimension: "obs" }) }), /not a count/],
      [changed(PROFILES, { count: on("profile", [3, 4, 2], { sample_dimension: "z" }) }), /no other dimension/],
      [changed(PROFILES, {}, "lat"), /no variable gives the latitude/],
      [changed(PROFILES, {}, "cast"), /no cf_role/],
      [changed(MOORINGS, { which: on("profile", [0, 1, 2, 1], { instance_dimension: "station" }) }), /outside 0 to 1/],
    ];
    for (const [spec, fault] of faults) {
      const ferret = await sessionOn(spec);
      assert.match(ferret.notes, fault);
      assert.equal(typeOf(ferret), undefined);
      assert.deepEqual(ferret.values("temp[I=1]"), spec.variables.temp.values?.slice(0, 1));
    }
  });

  it("takes the first of several variables that claim an axis, and says so", async () => {
    const ferret = await sessionOn(changed(TRACKS, { lon360: on("obs", [1, 2, 3, 4, 5, 6], EAST) }));
    assert.match(ferret.notes, /X axis: lon, lon360. Using lon/);
  });

  it("prefers the longitude of each observation to a summary for each feature", async () => {
    const ferret = await sessionOn({
      ...TRACKS,
      variables: { west: on("track", [179, 170], EAST), ...TRACKS.variables },
    });
    assert.deepEqual(await ferret.lines("SAY `temp,RETURN=XCOORD`"), ["LON"]);
  });

  it("does not take a count that is marked as an X axis for the longitude", async () => {
    const ferret = await sessionOn({
      ...PROFILES,
      variables: { number: on("profile", [1, 2, 3], { axis: "X" }), ...PROFILES.variables },
    });
    assert.deepEqual(await ferret.lines("SAY `temp,RETURN=XCOORD`"), ["LON"]);
  });

  it("keeps variables of other shapes on their own grids", async () => {
    const spec = changed({ ...TRACKS, dimensions: { ...TRACKS.dimensions, band: 2 } }, { gain: on("band", [3, 4]) });
    assert.deepEqual((await sessionOn(spec)).values("gain[I=2]"), [4]);
  });

  it("reads tracks as time series or as plain arrays on request, and refuses a type that does not fit", async () => {
    const ferret = await after(TRACKS, "USE/FEATURE=time 1");
    assert.equal(typeOf(ferret), "Timeseries");
    assert.match(await ferret.error("USE/FEATURE=profile a.nc"), /no variable gives the depth/);
    assert.equal(typeOf(ferret), "Timeseries");
    assert.match(await ferret.error("USE/FEATURE=swath a.nc"), /The types are/);
    await ferret.run("USE/FEATURE=none a.nc");
    assert.deepEqual(ferret.values("temp[I=3:4]"), [3, 10]);
  });

  it("does not open a file again for the type that it has", async () => {
    const ferret = await sessionOn(TRACKS);
    // A file that has only just been written counts as changed.
    await setTimeout(30);
    await ferret.run("USE a.nc; SET VARIABLE/NAME=sst temp; USE/FEATURE=trajectory a.nc");
    assert.deepEqual(ferret.values("sst[M=1]"), [1, 2, 3]);
  });

  it("reads plain arrays once mode DSG is cancelled", async () => {
    const ferret = new TestSession();
    ferret.write("a.nc", classicFile(PROFILES));
    assert.deepEqual(await ferret.lines("CANCEL MODE DSG; USE a.nc; SAY `temp,R=SHAPE` `lat,R=SHAPE`"), ["X E"]);
  });

  it("passes over /FEATURE on a gridded file with one note", async () => {
    const ferret = new TestSession();
    await ferret.run("USE/FEATURE=trajectory coads_climatology");
    assert.match(ferret.notes, /Ignoring \/FEATURE/);
    await ferret.run("USE coads_climatology");
    assert.equal(ferret.notes, "");
  });
});
