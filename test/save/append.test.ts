import assert from "node:assert/strict";
import { assertClose, sessionAfter, TestSession } from "../support/ferret.js";
import { needProgram } from "../support/needs.js";
import { outputOf } from "../support/programs.js";
import { savedFile } from "./saved-file.js";

const _ = -1e34;
const AXES = `DEFINE AXIS/X=0:9:1 xa; DEFINE AXIS/Z=0:100:20 za; LET a = x[gx=xa] + z[gz=za]
  DEFINE AXIS/T=1:20:1/UNITS=days/T0=1-JAN-2000 ta; LET v = t[gt=ta]`;

/** North to south, packed, with an integer time axis and a second record variable. */
const FOREIGN = `netcdf a { dimensions: lat = 3; time = unlimited;
  variables: float lat(lat); lat:units = "degrees_north";
    int time(time); time:units = "hours since 2000-01-01";
    short temp(time, lat); temp:scale_factor = 0.5; temp:_FillValue = -1s; temp:comment = "kept";
    byte flag(time); :institution = "elsewhere";
  data: lat = 10, 0, -10; time = 24; temp = 2, 4, 6; flag = 1; }`;

for (const format of ["3", "4"]) {
  describe(`SAVE/APPEND to a file of /NCFORMAT=${format}`, () => {
    const start = (commands: string) => sessionAfter(`SET LIST/FILE=a.nc/NCFORMAT=${format}; ${AXES}; ${commands}`);

    it("fills the room that /ILIMITS and /ZLIMITS made", async () => {
      const ferret = await start("SAVE/ILIMITS=2:5/ZLIMITS=0:40/I=3/K=2 a; SAVE/APPEND/I=4/K=1:2 a");
      const { declaration, values } = (await savedFile(ferret)).variable("A");
      assert.equal(declaration, "double A(ZA1_3, XA2_5)");
      assert.deepEqual(values, [_, _, 3, _, _, 22, 23, _, _, _, _, _]);
      assert.match(await ferret.error("SAVE/APPEND/I=7/K=1 a"), /outside of data set limits/);
      assert.match(await ferret.error("SAVE/CLOBBER/ILIMITS=2:5/I=3:7 a"), /Does not encompass/);
      assert.match(await ferret.error("SAVE/CLOBBER/ILIMITS=2:15/I=3:7 a"), /Exceeds grid limits/);
    });

    it("adds records and variables, and leaves missing what nobody wrote", async () => {
      const ferret = await start("SAVE/L=3:4 v; LET w = 2*v; SAVE/APPEND/L=4 w; SAVE/APPEND/L=9 v");
      assert.match(ferret.notes, /incorrect box sizes/);
      await ferret.run("SAVE/APPEND/L=9:10 v; SAVE/APPEND/K=1/I=1:2 a");
      const file = await savedFile(ferret);
      assert.deepEqual(file.variable("TA").values, [3, 4, 9, 10]);
      assert.deepEqual(file.variable("V").values, [3, 4, 9, 10]);
      assert.deepEqual(file.variable("W").values, [_, 8, _, _]);
      assert.deepEqual(file.variable("A").values, [0, 1]);
      assert.match(await ferret.error("SAVE/APPEND/L=8 v"), /disordered output coordinate value: 8/);
    });

    it("puts a void record into a gap in an axis with bounds", async () => {
      const file = await savedFile(await start("DEFINE AXIS/T ta={1,2,4,8,16}; SAVE/L=1:2 v; SAVE/APPEND/L=4 v"));
      assert.deepEqual(file.variable("TA").values, [1, 2, 4.5, 8]);
      assert.deepEqual(file.variable("TA_bnds").values, [0.5, 1.5, 1.5, 3, 3, 6, 6, 12]);
      assert.deepEqual(file.variable("V").values, [1, 2, _, 8]);
    });

    it("converts times to the file's units and origin", async () => {
      const ferret = await start("SAVE/L=3 v; DEFINE AXIS/T=0:48:12/UNITS=hours/T0=5-JAN-2000 ta; SAVE/APPEND/L=1:2 v");
      assert.deepEqual((await savedFile(ferret)).variable("TA").values, [3, 4, 4.5]);
      await ferret.run("DEFINE AXIS/T=50:60:1/UNITS=days/T0=1-JAN-2000/CALENDAR=NOLEAP ta");
      assert.match(await ferret.error("SAVE/APPEND v"), /calendar/);
    });

    it("refuses data that lie elsewhere, and gives a new variable an axis of its own", async () => {
      const ferret = await start("SAVE/K=1 a; DEFINE AXIS/X=0:9:3 xa; LET c = x[gx=xa]; SAVE/APPEND c");
      assert.equal((await savedFile(ferret)).variable("C").declaration, "double C(XA1)");
      assert.match(await ferret.error("SAVE/APPEND/K=1 a"), /outside of data set limits/);
      assert.match(await ferret.error("SAVE/APPEND a[k=@ave]"), /dimensions of variable A are inconsistent/);
      assert.match(await ferret.error('LET c = "text"; SAVE/APPEND c'), /holds numbers/);
      assert.match(await ferret.error("LET xa = 1; SAVE/APPEND xa"), /XA is an axis of the file/);
    });

    it("does not let a fixed time axis or a string grow", async () => {
      const ferret = await start('SAVE/L=3:4/LLIMITS=2:6/RIGID v; SAVE/APPEND/L=6 v; LET s = "a"; SAVE/APPEND s');
      assert.deepEqual((await savedFile(ferret)).variable("V").values, [_, 3, 4, _, 6]);
      assert.match(await ferret.error("SAVE/APPEND/L=7 v"), /outside of data set limits/);
      assert.match(await ferret.error('LET s = "abcd"; SAVE/APPEND s'), /use \/STRLEN= at least 4/);
    });

    it("appends to another program's file, in its order, units and packing", async function () {
      const ncgen = needProgram(this, "ncgen");
      const ferret = new TestSession();
      await outputOf(ncgen, [`-${format}`, "-o", "a.nc", ferret.write("a.cdl", FOREIGN)], { cwd: ferret.folder });
      await ferret.run(`DEFINE AXIS/Y=10S:10N:10 lat; DEFINE AXIS/T=1:2:1/UNITS=days/T0=1-JAN-2000 time
        LET temp = 20 + y[gy=lat] + t[gt=time]; LET twice = 2*temp
        SAVE/APPEND/FILE=a.nc/L=2/J=2:3 temp; SAVE/APPEND/FILE=a.nc/L=1 twice`);
      const file = await savedFile(ferret);
      assert.deepEqual(file.variable("time").values, [24, 48]);
      assert.deepEqual(file.variable("temp").values, [2, 4, 6, 64, 44, -1]);
      assert.deepEqual(file.variable("flag").values, [1, -127]);
      assert.deepEqual(file.variable("TWICE").values, [62, 42, 22, _, _, _]);
      assert.deepEqual([file.variable("temp").attributes.comment, file.attributes.institution], ["kept", "elsewhere"]);
      const dump = await outputOf(needProgram(this, "ncdump"), ["a.nc"], { cwd: ferret.folder });
      assert.match(dump, /double TWICE\(time, lat\)[^]*62, 42, 22,\s+_, _, _/);
    });

    it("reads the old values while it writes over the file that it reads", async () => {
      const ferret = await start("LET n = i[i=1:300000]; SAVE n; CANCEL VARIABLE n; USE a.nc");
      await ferret.run("SAVE/APPEND n[i=@shf:-200000]; USE a.nc");
      assertClose(ferret.values("n[i=200000:200002]"), [NaN, 1, 2]);
      assertClose(ferret.values("n[i=300000]"), [100000]);
      await ferret.run("SAVE/CLOBBER n[i=@shf:200000]; USE a.nc");
      assertClose(ferret.values("n[i=1:2]"), [1, 2]);
    });
  });
}
