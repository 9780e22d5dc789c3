import assert from "node:assert/strict";
import { join } from "node:path";
import { openRawFile } from "../../src/datasets/formats.js";
import { TestSession } from "../support/ferret.js";
import { sessionOn } from "./netcdf/builder.js";

const AXES = `DEFINE AXIS/X=1:11:1 xs; DEFINE AXIS/Y=1:7:1 ys; DEFINE AXIS/T=1:9:1 ts
  LET v = x[gx=xs] + 100*y[gy=ys] + 10000*t[gt=ts]`;
const STRIDES = `SET AXIS/STRIDE=3/OFFSET=1 \`v,RETURN=XAXIS\`; SET AXIS/STRIDE=2 \`v,RETURN=YAXIS\`
  SET AXIS/STRIDE=4/OFFSET=2 \`v,RETURN=TAXIS\``;
const FORGET = "CANCEL VARIABLE v; CANCEL AXIS xs, ys, ts";
const EXPECTED = [3, 7].flatMap((t) => [1, 3, 5, 7].flatMap((y) => [2, 5, 8, 11].map((x) => x + 100 * y + 10000 * t)));
const CHUNKED = "/NCFORMAT=4/XCHUNK=4/YCHUNK=3/TCHUNK=2";

describe("SET AXIS/STRIDE", () => {
  for (const layout of ["/NCFORMAT=classic", CHUNKED, `${CHUNKED}/DEFLATE=1`]) {
    it(`takes every nth point of a file saved with ${layout}, and of a series and an ensemble of such`, async () => {
      const ferret = new TestSession();
      await ferret.run(`${AXES}; SAVE${layout}/FILE=all.nc v
        SAVE${layout}/FILE=a.nc/L=1:4 v; SAVE${layout}/FILE=b.nc/L=5:9 v; ${FORGET}`);
      for (const opening of ["USE all.nc", "TSERIES s = a.nc, b.nc", "ENSEMBLE e = all.nc"]) {
        await ferret.run(`CANCEL DATA/ALL; ${opening}; ${STRIDES}`);
        assert.deepEqual(ferret.values("v"), EXPECTED, opening);
        assert.deepEqual(ferret.values("v[i=2:3,j=4,l=2]"), [70705, 70708], opening);
      }
    });
  }

  it("counts along the increasing axis of a file that holds it in decreasing order, for text too", async () => {
    const variables = {
      x: { dimensions: ["x"], values: [6, 5, 4, 3, 2, 1] },
      v: { dimensions: ["x"], values: [60, 50, 40, 30, 20, 10] },
      s: { dimensions: ["x", "n"], type: "char" as const, values: [...Buffer.from("ffeeddccbbaa")] },
    };
    const ferret = await sessionOn({ dimensions: { x: 6, n: 2 }, variables });
    await ferret.run("SET AXIS/STRIDE=2 `v,RETURN=XAXIS`");
    assert.deepEqual(
      [ferret.values("v"), ferret.values("s")],
      [
        [10, 30, 50],
        ["aa", "cc", "ee"],
      ],
    );
  });
});

describe("a NetCDF-4 variable", () => {
  it("tells its own chunk shape", async () => {
    const ferret = new TestSession();
    await ferret.run(`${AXES}; SAVE${CHUNKED}/FILE=all.nc v`);
    const file = await openRawFile(join(ferret.folder, "all.nc"));
    assert.deepEqual(file.variables.find(({ name }) => name === "V")?.chunkShape, [2, 3, 4]);
    file.close();
  });
});
