import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { openRawFile } from "../../src/datasets/formats.js";
import { TestSession } from "../support/ferret.js";
import { needProgram } from "../support/needs.js";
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
  it("is read with strides where it holds strings, or stops short of its unlimited dimension", async function () {
    needProgram(this, "ncgen");
    const ferret = new TestSession();
    ferret.write(
      "a.cdl",
      `netcdf a { dimensions: x = UNLIMITED; variables: double x(x); string s(x); int plain(x);
        int packed(x); packed:_DeflateLevel = 1; packed:_ChunkSizes = 2;
        data: x = 1, 2, 3, 4, 5, 6, 7; s = "a", "b", "c", "d", "e", "f", "g"; plain = 1, 2, 3, 4; packed = 1, 2, 3, 4; }`,
    );
    execFileSync("ncgen", ["-k", "nc4", "-o", "a.nc", "a.cdl"], { cwd: ferret.folder });
    await ferret.run("USE a.nc; SET AXIS/STRIDE=2/OFFSET=1 `s,RETURN=XAXIS`");
    assert.deepEqual(ferret.values("s"), ["b", "d", "f"]);
    for (const name of ["plain", "packed"]) assert.deepEqual(ferret.values(`MISSING(${name}, -1)`), [2, 4, -1]);
  });

  it("tells its own chunk shape", async () => {
    const ferret = new TestSession();
    await ferret.run(`${AXES}; SAVE${CHUNKED}/FILE=all.nc v`);
    const file = await openRawFile(join(ferret.folder, "all.nc"));
    assert.deepEqual(file.variables.find(({ name }) => name === "V")?.chunkShape, [2, 3, 4]);
    file.close();
  });
});
