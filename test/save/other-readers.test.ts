import assert from "node:assert/strict";
import fc from "fast-check";
import { assertClose, sessionAfter } from "../support/ferret.js";
import { needProgram, needPython } from "../support/needs.js";
import { outputOf } from "../support/programs.js";

const DEFINITIONS = `DEFINE AXIS/T=1-JAN-2000:3-JAN-2000:1/UNITS=days days; DEFINE AXIS/Z/DEPTH/UNITS=m depth={0,10,50}
  LET/UNITS="°C" temp = IF k[gz=depth] NE 2 THEN z[gz=depth] + l[gt=days]; LET ship = {"Ka'imi","Hōkū"}; LET one = 1`;

const WITH_XARRAY = `import json, xarray
d = xarray.open_dataset("a.nc")
print(json.dumps([str(d.DAYS.values[-1])[:10], d.TEMP.fillna(-1).values.tolist(), d.TEMP.units,
  [name.decode() for name in d.SHIP.values], float(d.ONE), d.DEPTH_bnds.values[-1].tolist()]))`;

describe("files that SAVE writes", () => {
  for (const format of ["3", "64BIT", "4/DEFLATE=5/ZCHUNK=2/TCHUNK=1"]) {
    const written = () =>
      sessionAfter(`${DEFINITIONS}; SAVE/FILE=a.nc/NCFORMAT=${format}/L=1 temp, ship
        SAVE/FILE=a.nc/APPEND/L=2 temp, one`);

    it(`are read by xarray in /NCFORMAT=${format}`, async function () {
      const python = needPython(this);
      const read = JSON.parse(await outputOf(python, ["-c", WITH_XARRAY], { cwd: (await written()).folder }));
      const temp = [
        [1, -1, 51],
        [2, -1, 52],
      ];
      assert.deepEqual(read, ["2000-01-02", temp, "°C", ["Ka'imi", "Hōkū"], 1, [30, 70]]);
    });

    it(`are read by ncdump in /NCFORMAT=${format}`, async function () {
      const ncdump = needProgram(this, "ncdump");
      const dump = await outputOf(ncdump, ["-s", "a.nc"], { cwd: (await written()).folder });
      assert.match(dump, /DEPTH = 3 ;\s+bnds = 2 ;\s+DAYS = UNLIMITED ; \/\/ \(2 currently\)/);
      assert.match(dump, /TEMP =\s+1, _, 51,\s+2, _, 52 ;/);
      if (format.startsWith("4")) assert.match(dump, /TEMP:_ChunkSizes = 1, 2 ;\s+TEMP:_DeflateLevel = 5/);
    });
  }

  it("are read back by USE, in every type, on any axes and in any calendar", async () => {
    const property = fc.asyncProperty(
      fc.subarray([..."XYZTEF"], { minLength: 1 }),
      fc.constantFrom("DOUBLE", "FLOAT", "INT", "SHORT", "BYTE"),
      fc.constantFrom("3", "64BIT", "4"),
      fc.constantFrom("GREGORIAN", "JULIAN", "NOLEAP", "ALL_LEAP", "360_DAY"),
      fc.constantFrom("", "/RIGID", "/BOUNDS", "/EDGES"),
      async (letters, type, format, calendar, qualifier) => {
        const time = `/UNITS=days/T0=27-FEB-1900/CALENDAR=${calendar}`;
        const axes = letters.map((letter) => `DEFINE AXIS/${letter}${letter === "T" ? time : ""} a${letter}={1,2,4}`);
        const sum = letters.map((letter, n) => `${n + 1}*_${letter}[g${letter}=a${letter}]`).join(" + ");
        const ferret = await sessionAfter(`${axes.join("; ")}; LET s = ${sum}; LET/BAD=-99 v = IF MOD(s,3) THEN s`);
        const looks = async () => [
          ferret.values("v"),
          await ferret.run("LIST/NOHEAD v"),
          await ferret.run("SAY `v,RETURN=CALENDAR`"),
        ];
        const [values, ...listed] = await looks();
        await ferret.run(
          `SAVE/FILE=a.nc/OUTTYPE=${type}/NCFORMAT=${format}${qualifier} v; CANCEL VARIABLE/ALL; USE a.nc`,
        );
        const [valuesRead, ...listedRead] = await looks();
        assertClose(valuesRead, values as number[], 0);
        assert.deepEqual(listedRead, listed);
      },
    );
    await fc.assert(property, { seed: 5, numRuns: 30 });
  });
});
