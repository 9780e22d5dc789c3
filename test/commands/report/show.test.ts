import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { sessionAfter, TestSession } from "../../support/ferret.js";

describe("SHOW", () => {
  it("lists the symbols of several patterns once each, in the order that they were made", async () => {
    const ferret = await sessionAfter("define symbol ab=1; define symbol xa=2; define symbol aa=3");
    assert.deepEqual(await ferret.lines("show symbol xa*, a*, ab"), ['AB = "1"', 'XA = "2"', 'AA = "3"']);
  });

  it("groups definitions by data set, and CANCEL VARIABLE/D/ALL leaves those", async () => {
    const ferret = await sessionAfter("use coads_climatology; use levitus_climatology");
    await ferret.run("let/d=2 a=1; let/d=1 b=1; let/d=2 c=1; let/d=1 d=1; let/d e=1; cancel variable/d/all");
    const names = (await ferret.lines("show variable")).slice(1).map((line) => line[0]);
    assert.deepEqual(names, ["D", "B", "C", "A"]);
  });

  it("lists the axes of the newest file first", async () => {
    const ferret = await sessionAfter("use coads_climatology; use levitus_climatology");
    assert.match(await ferret.run("show axis/all"), /EZ[^]*XAXLEVITR[^]*ZAXLEVITR[^]*COADSX[^]*TIME/);
  });

  it("puts a data set's time range before its definitions", async () => {
    const ferret = await sessionAfter("use coads_climatology; let/d=1 zz=1");
    assert.match(await ferret.run("show data/variables"), /time range[^]*ZZ\[D=/);
  });

  it("does not repeat a column's name as its title", async () => {
    const ferret = await sessionAfter("let/title=A a=1; let/title=c c=1");
    assert.deepEqual((await ferret.lines("list a, c")).slice(0, 2), ["Column 1: A", "Column 2: C is c"]);
  });

  it("counts the files of a time series", async () => {
    const ferret = await sessionAfter("use coads_climatology; define axis/t=1:2:1 t2; let v = t[gt=t2]");
    await ferret.run('save/file=a.nc/l=1 v; save/file=b.nc/l=2 v; cancel variable v; tseries both = "a.nc", "b.nc"');
    assert.match(await ferret.run("show data/variables both"), /T-aggregation of 2 netCDF files/);
  });

  it("leaves space for the number of a longitude two periods on", async () => {
    const ferret = await sessionAfter("define axis/x=0:340:20/units=degrees_e lon");
    assert.deepEqual(await ferret.lines("list/nohead/x=700:720 x[gx=lon]"), ["20W / 36: 700.0", "0E(720) / 37: 720.0"]);
  });

  it("writes to a file, which it replaces only when told to", async () => {
    const ferret = await sessionAfter("let a = 1; let b = 2; show variable/outfile=a.txt a");
    assert.match(await ferret.error("show variable/outfile=a.txt b"), /already exists/);
    await ferret.run("show variable/outfile=a.txt/append b");
    assert.equal(readFileSync(join(ferret.folder, "a.txt"), "utf8"), " A = 1\n B = 2\n");
  });

  it("keeps users' text from ending its place in XML", async () => {
    const ferret = await sessionAfter(`let/title="a]]><b>" a = 1`);
    assert.match(await ferret.run("show variable/xml a"), /<!\[CDATA\[a]]]]><!\[CDATA\[><b>]]>/);
  });

  it("draws functions, commands and transforms from their tables", async () => {
    const ferret = new TestSession();
    assert.match(await ferret.run("show function/brief sin"), /^SIN\(\w+\)\n$/);
    assert.match(await ferret.run("show function/details xsequence"), /X: ABSTRACT.*\n +Y: NORMAL/);
    assert.deepEqual(await ferret.lines("show commands sho sym"), ["SHOW SYMBOL/ALL"]);
    assert.match(await ferret.run("show transform"), /@AVE +averaged/);
  });

  it("suggests the axis that was meant", async () => {
    const ferret = await sessionAfter("use coads_climatology; show axis coadx");
    assert.match(ferret.notes, /No axis is named coadx.*COADSX/);
  });

  it("refuses at once to list the cells of an endless axis", async () => {
    assert.match(await new TestSession().error("show axis/x abstract"), /Give limits/);
  });
});

describe("LOAD", () => {
  it("computes without printing, and leaves the result in the cache", async () => {
    const ferret = await sessionAfter("use coads_climatology");
    assert.equal(await ferret.run("load sst[l=@ave]"), "");
    assert.ok(ferret.workspace.cache.usage.bytes >= 180 * 90 * 8);
  });
});
