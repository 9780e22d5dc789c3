// Expected values are PyFerret's.
import assert from "node:assert/strict";
import { sessionAfter } from "../../support/ferret.js";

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

describe("LET/LIKE", () => {
  it("gives way to /TITLE and /UNITS", async () => {
    const ferret = await sessionAfter('use coads_climatology; let/like=sst/title=twice/units="K" s = 2 * sst');
    assert.deepEqual(await ferret.lines("say `s.long_name` `s.units`"), ["twice K"]);
  });
});

describe("CANCEL VARIABLE/NOERROR", () => {
  it("removes those that there are", async () => {
    const ferret = await sessionAfter("let b = 1; cancel variable/noerror a, b");
    assert.match(await ferret.error("list b"), /unknown/);
  });
});
