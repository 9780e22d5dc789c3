import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { after, changed, MOORINGS, on, POINTS, PROFILES, TRACKS } from "../../datasets/features/files.js";
import { classicFile, sessionOn } from "../../datasets/netcdf/builder.js";
import { TestSession } from "../../support/ferret.js";

describe("listing features", () => {
  it("leads each observation with its feature and coordinates, in Ferret's columns", async () => {
    const ferret = await sessionOn(TRACKS);
    assert.deepEqual((await ferret.run("LIST/Y=5.5:9 temp, 2*id")).split("\n").slice(1), [
      "   SUBSET   : LATITUDE: 6N to 7N",
      " ID         is Trajectory-id",
      " TEMP       is TEMP",
      " EX#2       is 2*ID",
      "    FEATURE  ID          LONGITUDE  LATITUDE            TIME        TEMP    EX#2",
      " ",
      "     2       8         170E        6N   03-JAN-2020 00:00   20.00   16.00",
      "     2       8         170E        7N   05-JAN-2020 00:00   30.00   16.00",
      "",
    ]);
  });

  it("names the last variable's transform beside the limits", async () => {
    const ferret = await sessionOn(PROFILES);
    assert.match(await ferret.run("LIST/Z=0:30 temp, temp[Z=@SBX]"), /SUBSET.*\(box smoothed by 3 pts\)/);
    assert.doesNotMatch(await ferret.run("LIST/Z=0:30 temp[Z=@SBX], temp"), /SUBSET.*smoothed/);
  });

  it("answers RETURN= whatever indices the command has", async () => {
    const ferret = await sessionOn(PROFILES);
    assert.deepEqual(await ferret.lines("LIST/NOHEAD/K=1/L=1 `temp,return=size`"), ["9.000"]);
    assert.match(await ferret.error("LIST/K=1 temp"), /Limits by subscript/);
  });

  it("has a row for each feature after a reduction, and names the mask", async () => {
    const ferret = await after(PROFILES, 'LET/TITLE="the last" keep = {0,0,1}; SET DATA/FMASK=keep 1');
    assert.deepEqual((await ferret.lines("LIST temp[Z=@MAX]")).slice(1), [
      "Mask on Profiles has been set: the last",
      "CAST is Profile-id",
      "TEMP is TEMP (degC) (maximum, each Profile)",
      "FEATURE CAST LONGITUDE LATITUDE TIME TEMP",
      "3 c3 20E 30N 03-JAN-2020 00:00 5.000",
    ]);
  });

  it("cuts the name of a profile's station to 15 characters, and to 12 for the first profile", async () => {
    const site = {
      dimensions: ["station", "letters"],
      type: "char" as const,
      values: "abcdefghijklmnopq".repeat(2),
      attributes: { cf_role: "timeseries_id" },
    };
    const ferret = await sessionOn(
      changed({ ...MOORINGS, dimensions: { ...MOORINGS.dimensions, letters: 17 } }, { site }),
    );
    const rows = (await ferret.lines("LIST/M=1:3 count")).slice(-3).map((line) => line.split(" ")[1]);
    assert.deepEqual([rows[0], rows[2]], ["abcdefghijkl", "abcdefghijklmno"]);
  });

  it("heads a listing of stations with the kind of collection", async () => {
    assert.match(await (await sessionOn(MOORINGS)).run("LIST lat"), /TIMESER +SITE +LONGITUDE/);
  });

  it("names both the station and the profile, and neither for points", async () => {
    const moorings = await (await sessionOn(MOORINGS)).lines("LIST/M=4/Z=10 temp");
    assert.equal(moorings.at(-1), "2 200 4 20E 60N 10 02-JAN-2020 00:00 8.000");
    assert.equal((await (await sessionOn(POINTS)).lines("LIST/M=1 temp")).at(-1), "1 5W 1N 4.000");
  });

  it("has only a heading when the region holds nothing", async () => {
    const lines = await (await sessionOn(POINTS)).lines("LIST/Y=40:50 temp");
    assert.deepEqual(lines.slice(1), [
      "SUBSET : LATITUDE: 40N to 50N",
      "TEMP is TEMP",
      "FEATURE LONGITUDE LATITUDE TEMP",
    ]);
  });

  it("writes a file for spreadsheets, in which a name stays text", async () => {
    const spec = changed(PROFILES, { cast: { ...PROFILES.variables.cast, values: "a1b2=A" } });
    const ferret = await after(spec, "LIST/M=3/NOHEAD/FORMAT=comma/FILE=a.csv temp");
    assert.deepEqual(readFileSync(join(ferret.folder, "a.csv"), "utf8").split("\n"), [
      "CAST,TIME,LONGITUDE,LATITUDE,DEPTH (m),TEMP",
      "'=A,03-JAN-2020 00:00,20E,30N,50,5",
      "'=A,03-JAN-2020 00:00,20E,30N,60,-99",
      "",
    ]);
  });

  it("gives only the values under a Fortran format", async () => {
    assert.deepEqual(await (await sessionOn(PROFILES)).lines("LIST/NOHEAD/Z=25:35/FORMAT=(F5.1) temp"), [
      "10.0",
      "11.0",
    ]);
  });

  it("is a table in a notebook, cut when long, in which markup stays text", async () => {
    const ferret = new TestSession({ rich: true });
    const many = Array.from({ length: 300 }, (_, n) => n / 10);
    const { lon, lat } = POINTS.variables;
    const variables = {
      lon: { ...lon, values: many },
      lat: { ...lat, values: many },
      temp: on("obs", many, { long_name: "<b>hot" }),
    };
    ferret.write("a.nc", classicFile({ ...POINTS, dimensions: { obs: 300 }, variables }));
    await ferret.run("USE a.nc; LIST temp");
    const [table] = ferret.outputs.filter((output) => output.type === "table");
    assert.equal(table.html.match(/<tr>/g)?.length, 201);
    assert.match(table.html, /&lt;b&gt;hot.*first 200 of 300 rows/s);
  });
});

describe("describing features", () => {
  it("SHOW DATA gives the type, the totals and the ranges", async () => {
    const lines = await (await sessionOn(PROFILES)).lines("SHOW DATA/FULL");
    const expected = [
      "DSG Feature type Profile",
      "LAT ... ... ... ... 1:3 ...",
      "TEMP ... ... tot 9 ... 1:3 ...",
      "longitude range: 20E to 170W",
      "depth range: 0 to 60",
    ];
    assert.deepEqual(
      expected.filter((line) => !lines.includes(line)),
      [],
    );
  });

  it("SHOW GRID gives the nominal axis of the observations", async () => {
    const lines = await (await sessionOn(PROFILES)).lines("SHOW GRID temp");
    assert.ok(lines.includes("FEATURE_Z DEPTH (m) 9 r- 0 60 Variable lengths"));
    assert.ok(lines.includes("FEATURES E (instance) 3 r 1 3 full"));
  });

  it("STAT covers only the selected observations", async () => {
    const ferret = await sessionOn(PROFILES);
    assert.ok((await ferret.lines("STAT/Z=25:35 temp")).includes("Y: 10N to 20N"));
    assert.deepEqual(await ferret.lines("SAY ($STAT_NGOOD) ($STAT_MEAN)"), ["2 10.5"]);
    assert.ok((await ferret.lines("STAT/Z=90:99 temp")).includes("Total # of data points: 0 (0*0*0*0*0*0)"));
  });

  it("RETURN= names the coordinates and gives their ends", async () => {
    const ferret = await sessionOn(PROFILES);
    const said = await ferret.lines(
      "SAY `temp,R=XCOORD` `temp,R=ZCOORD` `temp[M=3],R=ZSTART` `temp,R=YEND` `temp,R=KSIZE`",
    );
    assert.deepEqual(said, ["LON DEPTH 50 30N 9"]);
    assert.match(await ferret.error("SAY `1,R=XCOORD`"), /not on a DSG grid/);
  });
});
