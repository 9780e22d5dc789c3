import assert from "node:assert/strict";
import { withChunkSize } from "../../../src/evaluate/load.js";
import { TRANSFORMS } from "../../../src/transforms/table.js";
import { after, changed, DOWN, on, PROFILES, TRACKS } from "../../datasets/features/files.js";
import { sessionOn } from "../../datasets/netcdf/builder.js";
import { assertClose } from "../../support/ferret.js";

const DEGREE = (6_371_200 * Math.PI) / 180;

describe("transforms on features", () => {
  it("weight each observation by its whole cell, whatever the limits", async () => {
    const ferret = await sessionOn(PROFILES);
    assertClose(ferret.values("temp[Z=@AVE]"), [(20 * 10 + 18 * 15 + 10 * 20) / 45, 14, 5]);
    assertClose(ferret.values("temp[Z=0:11@DIN]"), [20 * 10 + 18 * 15, 320]);
    assert.deepEqual(ferret.values("temp[Z=@NBD]"), [0, 0, 1]);
    assert.deepEqual(ferret.values("temp[Z=25:55@NBD]"), [0, 0, 0]);
  });

  it("stop at the ends of each feature, but see beyond the region", async () => {
    const ferret = await sessionOn(PROFILES);
    assertClose(ferret.values("temp[Z=@SBX]"), [NaN, 16, NaN, NaN, 13, 15, NaN, NaN, NaN]);
    assertClose(ferret.values("temp[Z=5:12@RSU]"), [38, 39]);
  });

  it("fill a gap on the line through its neighbours' depths, even where a cast doubles back", async () => {
    const depth = on("obs", [10, 12, 0, 5, 6, 5, 7, 50, 60], DOWN);
    const temp = on("obs", [20, -99, 10, 1, -99, 2, 3, 5, 6], { _FillValue: -99 });
    const ferret = await sessionOn(changed(PROFILES, { depth, temp }));
    assertClose(ferret.values("temp[Z=@FLN]"), [20, 22, 10, 1, NaN, 2, 3, 5, 6]);
  });

  it("differentiate, locate and interpolate by depth, whichever way a cast is stored", async () => {
    const ferret = await sessionOn(PROFILES);
    assertClose(ferret.values("temp[Z=@DDF,M=2]"), [NaN, -0.2, -0.2, -0.2]);
    assertClose(ferret.values("temp[Z=@LOC:14]"), [20, 15, NaN]);
    assertClose(ferret.values("temp[Z=15@ITP]"), [16, 14]);
  });

  it("give what they give on a grid", async () => {
    const ferret = await after(
      PROFILES,
      "DEFINE AXIS/Z/UNITS=m/EDGES levels = {-5,5,15,25,35}; LET even = {20,18,13,11}",
    );
    const spec = changed(PROFILES, {
      depth: on("obs", [0, 10, 30, 0, 10, 20, 30, 50, 60], DOWN),
      temp: on("obs", [1, 2, 3, 20, 18, 13, 11, 4, 5]),
    });
    const casts = await sessionOn(spec);
    await ferret.run("LET column = RESHAPE(even, Z[GZ=levels])");
    for (const { code } of TRANSFORMS.filter(({ code }) => code !== "ITP")) {
      const request = ["LOC", "WEQ", "EVN"].includes(code) ? `${code}:15` : code;
      const values = withChunkSize(1, () => casts.values(`temp[M=2,Z=@${request}]`));
      assertClose(values, ferret.values(`column[Z=@${request}]`) as number[]);
    }
  });

  it("average a lone observation to itself", async () => {
    const ferret = await sessionOn(changed(PROFILES, { count: on("profile", [1, 0, 2], { sample_dimension: "obs" }) }));
    assertClose(ferret.values("temp[Z=@AVE]"), [20, 14]);
  });

  it("measure a track in metres along X, and in seconds along T", async () => {
    const ferret = await sessionOn(TRACKS);
    assertClose(ferret.values("temp[X=@DIN]"), [(1 + 2 + 3 * 3) * DEGREE, 60 * DEGREE], 1e-3);
    assertClose(ferret.values("temp[T=@DDB,M=2]"), [NaN, 5 / 86400, 5 / 86400]);
  });

  it("make anomalies, and go on across the features", async () => {
    const ferret = await sessionOn(PROFILES);
    assertClose(ferret.values("temp[M=2] - temp[Z=0:10@AVE]"), [-5, -3, -1, 1]);
    assertClose(ferret.values("temp[Z=@MIN,E=@MAX]"), [11]);
    assert.match(await ferret.error("LIST temp[X=@AVE]"), /Can only transform the Z axis of DSG variable TEMP/);
  });
});

describe("regridding features", () => {
  it("puts every cast on one axis", async () => {
    const ferret = await after(PROFILES, "DEFINE AXIS/Z=5:25:10/UNITS=m/DEPTH levels");
    assertClose(ferret.values("temp[GZ=levels]"), [19, 16, 12, 16, 14, 12, NaN, NaN, NaN]);
    assertClose(ferret.values("temp[GZ=levels,Y=15:25] + Z"), [21, 29, 37]);
    assertClose(ferret.values("temp[Z=4:14:10@NRST,M=1]"), [20, 18]);
    assert.match(await ferret.error("LIST temp[GX=0:10:1]"), /only along Z/);
  });

  it("keeps each cast in its place along E under a mask", async () => {
    const ferret = await after(PROFILES, "LET keep = {1,0,1}; SET DATA/FMASK=keep 1");
    assertClose(ferret.values("temp[GZ=10:50:40] + lat"), [28, NaN, NaN, NaN, NaN, 35]);
  });

  it("puts time series on one axis, whatever its units", async () => {
    const ferret = await after(
      TRACKS,
      'USE/FEATURE=timeseries 1; DEFINE AXIS/T="1-JAN-2020 12:00":"2-JAN-2020 12:00":24/UNITS=hours noon',
    );
    assertClose(ferret.values("temp[GT=noon]"), [1.5, 2.5, 12.5, 17.5]);
  });

  const FIELD = `DEFINE AXIS/X=2:358:4/UNITS=degrees_east/MODULO east; DEFINE AXIS/Y=-1:6.5:2.5/UNITS=degrees_north north
    DEFINE AXIS/T="1-JAN-2020":"11-JAN-2020":240/T0="1-JAN-2020"/UNITS=hours when
    LET field = X[GX=east] + 1000*Y[GY=north] + T[GT=when]/240`;

  it("samples a field's cell at each observation, or with @LIN interpolates", async () => {
    const ferret = await after(TRACKS, FIELD);
    assertClose(ferret.values("field[G=temp]"), [-822, -822, -818, 4170, 6670, 6670]);
    assertClose(ferret.values("field[G=temp@LIN]"), [179, 180.1, 183.2, 5170, 6170.2, NaN]);
    assertClose(ferret.values("field[G=temp@LIN,Y=5.5:6.2] - temp"), [6150.2]);
    assertClose(ferret.values("field[G=temp@LIN,L=2,M=1]"), [180, 181, 184]);
  });

  it("refuses a field that varies where the features have no coordinate", async () => {
    const ferret = await after(TRACKS, "USE levitus_climatology");
    assert.match(await ferret.error("LIST salt[G=temp[D=1]]"), /no Z coordinate/);
    assert.deepEqual(ferret.values("salt[G=temp[D=1],Z=0,M=2,Y=4:5.5]"), ferret.values("salt[X=170,Y=5,Z=0]"));
  });
});
