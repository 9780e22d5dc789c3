// Expected values are PyFerret's, or the User's Guide's where it says so.
import assert from "node:assert/strict";
import { sessionAfter, TestSession } from "../../support/ferret.js";

async function limitsAfter(commands: string, name = "") {
  const lines = await new TestSession().lines(`${commands}; show region ${name}`);
  return lines
    .slice(1)
    .filter((line) => !line.endsWith("unspecified"))
    .join(" ");
}

describe("SET REGION", () => {
  const cases = {
    "define region/x=1:5 r; set region/y=3/l=1; set region r": "X=1:5",
    "define region/x=1:5 r; set region/y=3/l=1; set region/@r": "X=1:5 Y=3 L=1",
    "define region/default/x=1:5 r; set region/y=3; set region/@r": "X=1:5 Y=3",
    "define region/x=1:5/y=2 r; set region/l=1; set region/z=4/x=7 r": "X=7 Y=2 Z=4",
    "set region/z=2; set region/@t/dx=2": "X=132:292 Y=-23.5:23.5 Z=2",
    "set region/j=20:30; set region/dj=-10:10": "J=10:40",
    "set region/x=20:10": "X=10:20",
    "set region/x=1/y=2; cancel region/i": "Y=2",
  };
  for (const [commands, limits] of Object.entries(cases)) {
    it(`${commands} gives ${limits}`, async () => assert.equal(await limitsAfter(commands), limits));
  }

  it("moves each of the twelve kinds of limits", async () => {
    for (const letter of "IJKLMNXYZTEF")
      assert.equal(await limitsAfter(`set region/${letter}=3:5; set region/d${letter}=2`), `${letter}=5:7`);
  });

  it("is shown for the last grid used", async () => {
    const used = "use coads_climatology; set region/y=-5:5; load/l=1 sst";
    assert.equal(await limitsAfter(used), "Y=5S:5N");
    assert.equal(await limitsAfter(`${used}; load i[i=1]`), "Y=-5:5");
  });
});

describe("DEFINE REGION", () => {
  const cases = {
    "define region r": "X=180:184 L=1",
    "define region/default/l=5 r": "X=180:184 L=5",
    "define region/y=1/dx=3 r": "X=183:187 Y=1",
    "define region/x=1:5/dx=2 r": "X=3:7",
    "define region/x=1:5 r; define region/dx=3 r": "X=4:8",
    "define region/x=1:5 r; define region/y=3 r": "Y=3",
    // The Guide's rule. PyFerret stores nothing.
    "define region/x r": "X=180:184",
  };
  for (const [commands, limits] of Object.entries(cases)) {
    it(`${commands} gives ${limits}`, async () =>
      assert.equal(await limitsAfter(`set region/x=180:184/l=1; ${commands}`, "r"), limits));
  }
});

describe("DEFINE GRID and SET GRID", () => {
  const setup = "use coads_climatology; let mean = sst[x=@ave]; let uneven = sst[i=1:5] + sst[i=1:7]";
  for (const source of ["mean", "sst[x=@ave]", '"sst + 1"', "uneven"]) {
    it(`take the axes of ${source}`, async () => {
      const ferret = await sessionAfter(`${setup}; define grid/like=${source} g`);
      assert.deepEqual(ferret.values("x[g=g,i=1:2]"), [21, 23]);
      await ferret.run(`set grid ${source}`);
      assert.deepEqual(ferret.values("y[j=1:2]"), [-89, -87]);
    });
  }

  it("take the grid last used if none is named", async () => {
    const ferret = await sessionAfter("use coads_climatology; load/l=1 sst; set grid");
    assert.deepEqual(ferret.values("x[i=1:2]"), [21, 23]);
  });
});

describe("SET VARIABLE", () => {
  it("renames a definition where it stands", async () => {
    const ferret = await sessionAfter("let a = 1; let b = 2; set variable/name=c a");
    assert.deepEqual((await ferret.lines("show variable/user")).slice(2), ["B = 2", "C = 1"]);
  });

  for (const renaming of ["/name=b a", "/name=sst a", "/name=a sst", "/name=airt sst", "/name=local a"]) {
    it(`refuses ${renaming}, which would lose a variable`, async () => {
      const ferret = await sessionAfter("use coads_climatology; let a = 1; let b = 2; let/d=1 local = 3");
      assert.match(await ferret.error(`set variable${renaming}`), /illegal new name/);
      assert.deepEqual(await ferret.lines("say `a` `b` `local`"), ["1 2 3"]);
    });
  }

  for (const [typed, stored] of Object.entries({ int4: "INT", int2: "SHORT", "real*4": "FLOAT" })) {
    it(`takes /OUTTYPE=${typed}`, async () => {
      const ferret = await sessionAfter(`let/bad=-9 a = 1; set variable/outtype=${typed} a; save/file=a.nc a`);
      assert.match(await ferret.run("use a.nc; show data/attributes"), new RegExp(`^ A +${stored} `, "m"));
    });
  }

  it("passes over /SCALE on a definition, with a note", async () => {
    const ferret = await sessionAfter("let a = 1; set variable/scale=2 a");
    assert.match(ferret.notes, /has no effect/);
    assert.deepEqual(ferret.values("a"), [1]);
  });
});

describe("CANCEL VARIABLE/NOERROR", () => {
  it("removes those that there are", async () => {
    const ferret = await sessionAfter("let b = 1; cancel variable/noerror a, b");
    assert.match(await ferret.error("list b"), /unknown/);
  });
});
