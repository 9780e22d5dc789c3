// What SAVE writes of a result's position. Expected values are the made-up ocean's formula, and what CDO finds.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { type FileSpec, sessionOn } from "../datasets/netcdf/builder.js";
import { curvilinear, ocean, on, range, REGIONAL } from "../evaluate/place/grids.js";
import { assertClose, sessionAfter } from "../support/ferret.js";
import { needProgram } from "../support/needs.js";
import { savedFile } from "./saved-file.js";

const REOPEN = "CANCEL VARIABLE/ALL; CANCEL DATA/ALL; USE b.nc";
const SMALL = curvilinear(3, 2, (i, j) => [10 + i + j / 4, 20 + j], true);

/** The sea is 1 m higher at each time. */
const TIDAL: FileSpec = {
  dimensions: { ...SMALL.dimensions, time: 2 },
  variables: {
    ...SMALL.variables,
    time: on("time", [0, 1], { units: "days since 2000-01-01" }),
    zeta: on(
      "time j i",
      range(12).map((n) => Math.floor(n / 6)),
    ),
    temp: on("time level j i", range(120), { coordinates: "lon lat" }),
  },
};

describe("SAVE of a position", () => {
  for (const [kind, spec] of Object.entries(REGIONAL)) {
    for (const limits of ["", "/LON=2E:20E/LAT=20N:40N"]) {
      it(`is found again on ${kind} ${limits}`, async () => {
        const ferret = await sessionOn(spec);
        await ferret.run(`LET t2 = temp - 20; LET flat = one + 0; SAVE/FILE=b.nc${limits} t2, flat`);
        const volume = ferret.values("t2[lon=8e:12e@din,lat=28n:32n@din,depth=@din]") as number[];
        await ferret.run(REOPEN);
        assertClose(ferret.values("t2[lon=10e,lat=30n,depth=50]"), [ocean([10, 30], 50) - 20], 1e-3);
        assertClose(ferret.values(`t2[lon=8e:12e@din,lat=28n:32n@din,depth=@din] / (${volume[0]})`), [1], 1e-9);
        assertClose(ferret.values("flat[lon=10e,lat=30n]"), [1], 1e-9);
      });
    }
  }

  it("keeps the depths of a section", async () => {
    const ferret = await sessionOn(REGIONAL.curvilinear);
    await ferret.run(`SAVE/FILE=b.nc/LAT=30N temp; ${REOPEN}`);
    assertClose(ferret.values("temp[lon=10e,depth=50]"), [ocean([10, 30], 50)], 1e-3);
  });

  it("writes the axes that LON=, LAT= and DEPTH= make", async () => {
    const ferret = await sessionOn(REGIONAL.curvilinear);
    await ferret.run(`SAVE/FILE=b.nc/CURVILINEAR temp[lon=0:20:5,lat=20:40:5,depth=25:75:25]; ${REOPEN}`);
    assertClose(ferret.values("temp[x=10e,y=30n,z=50]"), [ocean([10, 30], 50)], 1e-3);
    assert.equal((await savedFile(ferret, "b.nc")).variable("TEMP").attributes.coordinates, undefined);
  });

  it("appends the depths of each time", async () => {
    const ferret = await sessionOn(TIDAL);
    await ferret.run("LET t2 = temp - 20; SAVE/FILE=b.nc/L=1 t2; SAVE/FILE=b.nc/APPEND/L=2 t2");
    const file = await savedFile(ferret, "b.nc");
    assert.equal(file.variable("T2").attributes.coordinates, "LON LAT DEPTH");
    assert.deepEqual(file.variable("LON_BNDS").values, SMALL.variables.lon_bounds.values);
    // The floor is at 250 m, and the lowest level at sigma = -0.95.
    const { values } = file.variable("DEPTH");
    assertClose([values[0], values[60]], [0.95 * 250, 0.95 * 251 - 1], 1e-9);
  });

  it("shares coordinates with what the file has", async () => {
    const ferret = await sessionOn(SMALL);
    await ferret.run("LET a = sst + 1; LET b = sst + 2; SAVE/FILE=b.nc a, lon; SAVE/FILE=b.nc/APPEND b");
    const file = await savedFile(ferret, "b.nc");
    for (const name of ["A", "B"]) assert.equal(file.variable(name).attributes.coordinates, "LON LAT");
  });

  it("refuses to append values from another place", async () => {
    const ferret = await sessionOn(TIDAL);
    await ferret.run("LET t2 = temp - 20; SAVE/FILE=b.nc/L=1 t2; SET VARIABLE/OFFSET=5 lon");
    assert.match(await ferret.error("SAVE/FILE=b.nc/APPEND/L=2 t2"), /position of T2 is not the one/);
  });

  it("has derived corners for a definition that names its coordinates", async () => {
    const ferret = await sessionAfter(`LET lon = x[i=1:3] + 0*y[j=1:3]; LET lat = y[j=1:3] + 0*x[i=1:3]
      LET w = 2*lon; SET VARIABLE/CURVILINEAR=lon,lat w; SAVE/FILE=b.nc w`);
    const file = await savedFile(ferret, "b.nc");
    assert.equal(file.variable("W").attributes.coordinates, "LON LAT");
    assertClose(file.variable("LON_BNDS").values.slice(16, 20), [1.5, 2.5, 2.5, 1.5], 1e-3);
  });

  it("is left out with a note where the coordinates are blank, which LON= refuses", async () => {
    const ferret = await sessionOn(curvilinear(3, 2, () => [0, 0]));
    await ferret.run("SAVE/FILE=b.nc sst + 1");
    assert.match(ferret.notes, /Position is not saved: LON and LAT hold no positions/);
    assert.match(await ferret.error("LIST sst[lon=0,lat=0]"), /LON and LAT hold no positions/);
  });

  it("goes with a file's variable, until CANCEL MODE CURVILINEAR", async () => {
    const ferret = await sessionOn(SMALL);
    await ferret.run("SAVE/FILE=c.nc sst; CANCEL MODE CURVILINEAR; LET a = sst + 1; SAVE/FILE=b.nc sst, a");
    assert.equal((await savedFile(ferret, "c.nc")).variable("SST").attributes.coordinates, "LON LAT");
    assert.deepEqual((await savedFile(ferret, "b.nc")).declarations, ["double SST(J, I)", "double A(J, I)"]);
  });

  for (const [kind, type] of [
    ["curvilinear", "curvilinear"],
    ["a mesh's faces", "unstructured"],
  ]) {
    it(`is found by CDO on ${kind}`, async function () {
      const cdo = needProgram(this, "cdo");
      const ferret = await sessionOn(REGIONAL[kind]);
      await ferret.run("LET a = sst - 20; SAVE/FILE=b.nc a");
      const grid = execFileSync(cdo, ["-s", "griddes", "-selname,A", "b.nc"], { cwd: ferret.folder, encoding: "utf8" });
      assert.match(grid, new RegExp(`gridtype += ${type}[^]*xbounds`));
    });
  }
});
