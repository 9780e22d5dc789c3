// Expected texts and names are PyFerret's.
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { sessionAfter, TestSession } from "../../support/ferret.js";

describe("SET LIST", () => {
  it("brings the last format back for a bare /FORMAT", async () => {
    const ferret = await sessionAfter("set list/format=(f6.2); cancel list/format");
    assert.deepEqual(await ferret.lines("list/nohead 1.5; list/nohead/format 1.5"), ["1.500", "1.50"]);
    assert.deepEqual(await ferret.lines("set list/format; list/nohead 1.5"), ["1.50"]);
  });

  for (const setting of ["ncformat=5", "deflate=12", "endian=middle", "shuffle=3"]) {
    it(`refuses /${setting}`, async () =>
      assert.match(await new TestSession().error(`set list/${setting}`), /may take values/));
  }

  it("shows the settings for NetCDF", async () => {
    const lines = await new TestSession().lines("set list/ncformat=4/deflate/endian=big/xchunk=3; show list");
    assert.deepEqual(lines.slice(-5), [
      "NetCDF file type = NetCDF-4",
      "Compression (deflate) level set to 1",
      "XCHUNK size set to 3",
      "SHUFFLE set to on",
      "ENDIAN set to big",
    ]);
  });
});

describe("LIST/FILE", () => {
  const names = {
    "list/file sst": "Wcoads_climatologySST.X180E176WY04NL1",
    "list/file/i=1:2 sst": "Wcoads_climatologySST.I12Y04NL1",
    "list/file sst[x=@ave]": "Wcoads_climatologySST.Y04NL1",
    "list/file/format=unformatted sst": "UNFcoads_climatologySST.X180E176WY04NL1",
    "set list/file=auto-xy; list/file sst": "Wcoads_climatologySST.L1",
    "list/file=AUTO-XYT/singly sst, airt": "Wcoads_climatologyAIRT. Wcoads_climatologySST.",
  };
  for (const [commands, name] of Object.entries(names)) {
    it(`${commands} writes ${name}`, async () => {
      const ferret = await sessionAfter(`use coads_climatology; set region/x=180:184/y=0:4/l=1; ${commands}`);
      assert.equal(readdirSync(ferret.folder).sort().join(" "), name);
    });
  }

  it("appends when told both to append and to replace", async () => {
    const ferret = await sessionAfter(
      "list/nohead/form=(f3.0)/file=a 1; list/nohead/form=(f3.0)/file=a/append/clobber 2",
    );
    assert.equal(readFileSync(join(ferret.folder, "a"), "utf8"), " 1.\n 2.\n");
  });
});

describe("a listing of several variables", () => {
  it("heads a place that their definitions share, at any depth", async () => {
    const ferret = await sessionAfter("use coads_climatology; let a = sst[x=180,y=0]; let b = a * 2");
    const lines = await ferret.lines("list/l=1:2 a, b, 3 * a");
    assert.ok(lines.includes("LONGITUDE: 179E"));
    assert.ok(lines.includes("Column 2: B is A * 2"));
  });
});

describe("the labels of a listing", () => {
  it("keep the number of a whole longitude that fits its column", async () => {
    const ferret = await sessionAfter("define axis/x=-1:3:2/units=degrees a");
    assert.ok((await ferret.lines("list/precision=5 j[j=1:2] + i[gx=a]")).includes("1W(-1) 1E 3E"));
  });

  it("follow the axis's step in mode CALENDAR:auto", async () => {
    const ferret = await sessionAfter("use coads_climatology; set mode calendar:auto");
    assert.ok((await ferret.lines("list/i=90/j=45/l=1 sst")).includes("TIME : 16-JAN"));
  });

  it("name a calendar once under a Fortran format", async () => {
    const ferret = await sessionAfter("define axis/t=1:2:1/t0=1-jan-2000/calendar=noleap a");
    assert.equal((await ferret.run("list/format=(f4.0) t[gt=a]")).match(/NOLEAP/g)?.length, 1);
  });
});

describe("a number between grave accents", () => {
  it("has an exact half rounded to even, but not in the units", async () => {
    assert.deepEqual(await new TestSession().lines("say `1.25,p=2` `125,p=2` `12.5,p=2`"), ["1.2 1.2E+02 13"]);
  });
});

describe("SHOW VARIABLE", () => {
  it("leaves out of XML, with a note, a definition that has no grid", async () => {
    const ferret = await sessionAfter("let good = 1; let broken = nothing * 2");
    assert.deepEqual((await ferret.run("show variable/xml")).match(/<var name=.*>/g), ['<var name="GOOD">']);
    assert.match(ferret.notes, /broken is left out/);
  });

  it("keeps the case of names, as SHOW AXIS does, without mode UPCASE_OUTPUT", async () => {
    const ferret = await sessionAfter("cancel mode upcase; define axis/x=1:3:1 Lower; let MyVar = 1");
    assert.match(await ferret.run("show variable myvar; show axis lower"), /MyVar = 1[^]*Lower/);
  });
});

describe("STAT", () => {
  it("calls a figure that there is none of bad", async () => {
    const ferret = await sessionAfter("stat {1, 2} / 0");
    assert.deepEqual(await ferret.lines("say ($stat_mean) ($stat_std) ($stat_nbad)"), ["bad bad 2"]);
  });
});

describe("SHOW GRID and SHOW AXIS", () => {
  it("count a delta in cells", async () => {
    const ferret = await sessionAfter("use coads_climatology");
    const lines = await ferret.lines("show grid/x=300:330:5 sst");
    assert.deepEqual(lines.slice(-4), ["140> 61W 2 62W", "145> 51W 2 52W", "150> 41W 2 42W", "155> 31W 2 32W"]);
  });

  it("give the size of a cell seven digits where they fit", async () => {
    const ferret = await sessionAfter("define axis/x/edges a = {0, 0.000002, 0.024997, 0.0373426789}");
    const sizes = (await ferret.lines("show axis/x a")).slice(-3).map((line) => line.split(" ")[2]);
    assert.deepEqual(sizes, ["0.000002", "0.024995", "0.01235"]);
  });

  it("show the grid of an expression in quotes, or of parts that differ in size", async () => {
    const ferret = await sessionAfter("use coads_climatology");
    assert.match(await ferret.run('show grid "sst + 5"'), /COADSX.*full/);
    assert.match(await ferret.run("show grid sst[i=1:5] + sst[i=1:7]"), /COADSX.*5 pts/);
    assert.match(ferret.notes, /cannot be computed/);
  });

  it("say that no dynamic grid outlasts its command", async () => {
    assert.match(await new TestSession().run("show grid/dynamic"), /no implicit grids/);
  });
});

describe("LOAD and SHOW MEMORY", () => {
  it("note that nothing is kept for good", async () => {
    const ferret = await sessionAfter("load/permanent i[i=1:3]");
    assert.match(ferret.notes, /PERMANENT has no effect/);
  });

  for (const qualifier of ["diagnostic", "free", "permanent", "temporary"]) {
    it(`count the cached results with /${qualifier}`, async () =>
      assert.equal((await new TestSession().lines(`show memory/${qualifier}`)).at(-1), "Cached results: 0"));
  }
});

describe("SHOW DATA/HIDDEN", () => {
  it("adds the members that an ensemble hides", async () => {
    const ferret = await sessionAfter("let v = {1, 2}; save/file=a.nc v; save/file=b.nc v; cancel variable v");
    await ferret.run("define data/aggregate/e/hide both = a.nc, b.nc");
    assert.doesNotMatch(await ferret.run("show data/brief"), /a\.nc/);
    assert.match(await ferret.run("show data/brief/hidden"), /a\.nc/);
  });
});
