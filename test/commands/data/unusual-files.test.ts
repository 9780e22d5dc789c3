import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { classicFile, lineFile } from "../../datasets/netcdf/builder.js";
import { sessionAfter, TestSession } from "../../support/ferret.js";
import { needProgram } from "../../support/needs.js";

async function sessionWith(content: string | Uint8Array, commands: string): Promise<TestSession> {
  const ferret = new TestSession();
  ferret.write("a.dat", content);
  await ferret.run(commands);
  return ferret;
}

describe("unusual files", () => {
  it("an axis whose long_name is elev, level or layer is vertical", async () => {
    for (const title of ["elev", "level", "layer"]) {
      const ferret = await sessionWith(classicFile(lineFile("a", [1, 2], { long_name: title })), "USE a.dat");
      assert.deepEqual(await ferret.lines("SAY `v,RETURN=shape`"), ["Z"]);
    }
  });

  it("a modulo attribute that means nothing is ignored, with a note", async () => {
    const ferret = await sessionWith(classicFile(lineFile("x", [1, 2], { modulo: "j" })), "USE a.dat");
    assert.match(ferret.notes, /Undecipherable/);
    assert.equal(ferret.plan("v").extents[0]?.axis.modulo, undefined);
  });

  it("the edges of an axis are no axis themselves", async () => {
    const writer = await sessionAfter("DEFINE AXIS/X ax = {1,2,5}; LET v = x[gx=ax]; SAVE/EDGES/FILE=a.nc v");
    const ferret = await sessionAfter("USE a.nc", { workingFolder: writer.folder });
    assert.deepEqual(ferret.values("..coordnames"), ["AX"]);
  });

  it("an empty file opens if its variables are named", async () => {
    const ferret = await sessionWith("", 'FILE/VARIABLES="a,b" a.dat');
    assert.match(ferret.notes, /is empty/);
    assert.deepEqual(ferret.values("b"), [NaN, NaN]);
  });

  it("SET DATA/EZ reads plain numbers, and /FAXIS is refused", async () => {
    const ferret = await sessionWith("1 2\n", 'SET DATA/EZ/VARIABLES="a,b" a.dat');
    assert.deepEqual(ferret.values("b"), [2]);
    assert.match(await ferret.error("FMRC/FAXIS=starts runs = a.dat"), /FAXIS/);
  });

  it("a part of a decreasing axis has the indices of its parent grid", async function () {
    needProgram(this, "ncgen");
    const text = `netcdf a { dimensions: y = 5; part = 2; grid_definition = 1;
      variables: double y(y); double part(part); part:child_axis = " ";
        char g(grid_definition); g:axes = "NORMAL y NORMAL NORMAL";
        float v(part); v:parent_grid = "g"; v:slab_min_index = 1, 3, 1, 1;
      data: y = 5, 4, 3, 2, 1; part = 4, 3; v = 40, 30; }`;
    const ferret = await sessionWith(text, "SPAWN ncgen -o a.nc a.dat\nUSE a.nc");
    assert.deepEqual([...ferret.values("v[j=3]"), ...ferret.values("v[y=4]")], [30, 40]);
  });

  it("only a stream file may have V later in /ORDER", async () => {
    const ferret = await sessionWith("1 2\n", "DEFINE AXIS/X=1:1:1 one; DEFINE GRID/X=one g");
    assert.match(await ferret.error('FILE/VARIABLES="a,b"/GRID=g/ORDER=xv a.dat'), /only allowed for STREAM/);
  });

  it("COLUMNS counts the columns of rows past the end of its grid", async () => {
    const commands = "DEFINE AXIS/X=1:1:1 one; DEFINE GRID/X=one g; COLUMNS/GRID=g a.dat";
    const ferret = await sessionWith("1,2\n3,4,5\n", commands);
    assert.deepEqual(ferret.values("..nvars"), [3]);
  });

  it("a DATE may have a year of one digit or three, and /VARIABLES keeps its letter case", async () => {
    const ferret = await sessionWith("8/1/999\n8/1/9\n08/01/099\n999-08-01\n", "COLUMNS/TYPE=date/VAR=Day a.dat");
    assert.deepEqual(ferret.values("day"), [-328871, 40024, 36371, -328871]);
    assert.deepEqual(ferret.values("..varnames"), ["Day"]);
  });

  it("a EURODATE of eight digits is yyyyddmm, unless the column cannot be", async () => {
    const days = async (text: string): Promise<unknown> =>
      (await sessionWith(text, "COLUMNS/TYPE=eurodate a.dat")).values("v1");
    assert.deepEqual(await days("19003001\n19000102\n"), [29, 31]);
    assert.deepEqual(await days("19000130\n19000102\n"), [29, 1]);
  });

  it("an appended definition with an axis attribute becomes a collection's depth", async function () {
    needProgram(this, "ncgen");
    const track = `netcdf a { dimensions: obs = 2; variables: double lon(obs); lon:units = "degrees_east";
      double lat(obs); lat:units = "degrees_north"; double v(obs); :featureType = "point";
      data: lon = 1, 2; lat = 3, 4; v = 5, 6; }`;
    const ferret = await sessionWith(
      track,
      `SPAWN ncgen -o a.nc a.dat
      USE a.nc; LET deep = 10*v; DEFINE ATTRIBUTE/OUTPUT deep.axis = "Z"; SAVE/APPEND/FILE=a.nc deep
      CANCEL VARIABLE/ALL; CANCEL DATA/ALL; USE a.nc`,
    );
    assert.deepEqual(ferret.values("v[z=55:65]"), [6]);
  });

  it("K counts within each profile, and I counts the profiles", async () => {
    const profiles = readFileSync(new URL("../../stored/version-1/profiles.nc", import.meta.url));
    const ferret = await sessionWith(profiles, "USE a.dat");
    assert.deepEqual(ferret.values("k[g=salt]"), [1, 2, 1, 2, 3]);
    assert.deepEqual(ferret.values("k[g=salt,z=5:25]"), [2, 2, 3]);
    assert.deepEqual(ferret.values("i[g=salt]"), [1, 2]);
  });
});
