import assert from "node:assert/strict";
import { mkdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { classicFile, lineFile, sessionOn } from "../../datasets/netcdf/builder.js";
import { sessionAfter, TestSession } from "../../support/ferret.js";

const series = (times: number[], values = times) =>
  lineFile("time", times, {}, { unlimited: "time", variables: { v: { dimensions: ["time"], values } } });

describe("USE", () => {
  const sound = classicFile(series([1, 2, 3]));
  const faults: [string, string | Uint8Array, RegExp][] = [
    ["an empty file", "", /it is empty/],
    ["a web page", "\n<!DOCTYPE html><title>404</title>", /web page/],
    ["a gzipped file", Uint8Array.of(0x1f, 0x8b, 8, 0), /gunzip/],
    ["a file cut in its data", sound.subarray(0, -4), /cut short: its header says that v ends at byte/],
    ["a file cut in its header", sound.subarray(0, 30), /cut short/],
    ["a damaged header", Buffer.from(sound).fill(9, 8, 12), /damaged/],
  ];
  for (const [what, content, message] of faults) {
    it(`names the cause for ${what}, and keeps the default data set`, async () => {
      const ferret = await sessionOn(series([1, 2]));
      ferret.write("bad.nc", content);
      assert.match(await ferret.error("USE bad"), message);
      assert.deepEqual(ferret.values("v"), [1, 2]);
    });
  }

  it("explains a folder, a URL and a name that has fallen apart", async () => {
    const ferret = new TestSession();
    mkdirSync(join(ferret.folder, "run"));
    assert.match(await ferret.error("USE run"), /is a folder/);
    assert.match(await ferret.error('USE "https://example.invalid/sst.nc"'), /remote data is not read yet/);
    assert.match(await ferret.error("USE coads climatology"), /Did you mean coads_climatology/);
  });

  it("goes by contents, not by extension", async () => {
    const ferret = new TestSession();
    ferret.write("model.dat", classicFile(series([4, 5])));
    await ferret.run("USE model.dat");
    assert.deepEqual(ferret.values("v"), [4, 5]);
  });

  it("takes numbers, reuses free ones, and saves and restores the default", async () => {
    const ferret = await sessionAfter("USE coads_climatology, etopo60; SET DATA/SAVE; SET DATA 1; SET DATA/RESTORE");
    assert.match(ferret.workspace.datasets.current!.location, /etopo60/);
    await ferret.run('CANCEL DATA 1; USE/TITLE="Atlas" levitus_climatology');
    assert.equal(ferret.workspace.datasets.find("1")?.title, "Atlas");
    assert.match(await ferret.error("SET DATA 9"), /unknown data set: 9/);
  });
});

describe("a file that changes while open", () => {
  it("gives its new values, and its new records after another USE", async () => {
    const ferret = await sessionOn(series([1, 2]));
    await ferret.run("LET/D=a twice = 2 * v");
    assert.deepEqual(ferret.values("v[l=@sum]"), [3]);
    ferret.write("a.nc", classicFile(series([1, 2, 3], [10, 20, 30])));
    assert.deepEqual(ferret.values("v[l=@sum]"), [30]);
    await ferret.run("USE a");
    assert.deepEqual(ferret.values("twice"), [20, 40, 60]);
    assert.deepEqual([ferret.workspace.datasets.all.length, ferret.plan("v").extents[3]?.axis.name], [1, "time"]);
  });

  it("is refused if its coordinates have moved", async () => {
    const ferret = await sessionOn(series([1, 2]));
    ferret.write("a.nc", classicFile(series([5, 6])));
    assert.match(await ferret.error("LIST v"), /has changed since it was opened/);
  });

  it("can still be read after it is deleted", async () => {
    const ferret = await sessionOn(series([1, 2]));
    rmSync(join(ferret.folder, "a.nc"));
    assert.deepEqual(ferret.values("v"), [1, 2]);
  });
});

describe("NCCACHE", () => {
  it("is set, shown and restored", async () => {
    const ferret = new TestSession();
    assert.match(await ferret.run("SET NCCACHE/SIZE=10; SHOW NCCACHE"), /size 10 MB/);
    assert.match(await ferret.run("CANCEL NCCACHE; SHOW NCCACHE"), /size 128 MB/);
    assert.match(await ferret.run("SET NCCACHE/NELEMS=1009/PREEMPT=1; SHOW NCCACHE"), /n_elems = 1009/);
    assert.match(ferret.notes, /PREEMPT has no effect/);
  });
});
