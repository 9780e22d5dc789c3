import assert from "node:assert/strict";
import { chartOf, symbolsAfter } from "../chart.js";
import { TestSession } from "../../support/ferret.js";

describe("PPL's symbols", () => {
  const SETUP = 'define symbol word = north/south  and   East; ppl set n 2; ppl set v 3.7; ppl set pad "  a  b "';
  // What follows PPL SET, and the value that PyFerret gives.
  const VALUES = [
    ['$locate("/",word)', "6"],
    ['$locate("east",word)', "0"],
    ["$edit(word,upcase)", "NORTH/SOUTH  AND   EAST"],
    ["$edit(word,compress)", "north/south and East"],
    ["$edit (word,trim upcase compress)", "NORTH/SOUTH AND EAST"],
    ['$edit(word,"upcase,collapse")', "NORTH/SOUTHANDEAST"],
    ["$edit(pad,trim)", "a  b"],
    ["$length(word)", "23"],
    ["$length(nosuch)", "0"],
    ["$extract(3,4,word)", "rth/"],
    ["$extract('n',3,word)", "ort"],
    ['$element(2,"/",word)', "south  and   East"],
    ['$element(2," ",word)', "and"],
    ['$element(3,"/",word)', "/"],
    ["$integer(v)", "4"],
    ["1 / 3", "0.3333333"],
    ["'v' * 1000000", "3700000."],
    ["1+2", "1+2"],
    ["v + 1", "v + 1"],
    ["two  words", "two  words"],
    [`"it''s"`, "it's"],
  ];
  for (const [text, expected] of VALUES)
    it(`make ${expected} of ${text}`, async () => {
      assert.deepEqual(await symbolsAfter(`${SETUP}\nppl set a ${text}`, "a"), [expected]);
    });

  it("count up and down, and lose no digit", async () => {
    const source = "ppl set a 3.7; ppl inc a; ppl set b 5; ppl dec b; ppl inc c; ppl set d 1234567; ppl inc d";
    const [a, b, c, d] = await symbolsAfter(source, "a", "b", "c", "d");
    assert.deepEqual([a, b, c, Number(d)], ["4.70000E+00", "4.00000E+00", "1.00000E+00", 1234568]);
  });

  it("are arrays when an index follows the name", async () => {
    const source = "ppl set k 1; ppl inc k; ppl set mon(k) FEB; ppl set a 'mon(2)'; ppl set b 'mon(k)'";
    assert.deepEqual(await symbolsAfter(source, "mon2", "a", "b"), ["FEB", "FEB", "FEB"]);
  });

  it("are shown, listed and deleted", async () => {
    const ferret = new TestSession();
    assert.deepEqual(await ferret.lines("ppl set a north; ppl show a"), ["A = north"]);
    assert.ok((await ferret.lines("ppl listsym")).includes("A = north"));
    assert.match(await ferret.error("ppl delete a; ppl show a"), /Symbol not found/);
  });

  it("refuse what has no value", async () => {
    const ferret = new TestSession();
    await ferret.run("ppl set word north");
    assert.match(await ferret.error("ppl inc word"), /WORD is "north", which is not a number/);
    assert.match(await ferret.error("ppl set a $edit(word,lowercase)"), /cannot lowercase/);
    assert.match(await ferret.error("ppl set a $extract(1,2)"), /too few arguments/);
    assert.match(await ferret.error("ppl set a $nosuch(word)"), /not a function/);
    assert.match(await ferret.error("ppl set a 1 + 2 + 3"), /more than one operation/);
    assert.match(await ferret.error("ppl set a 1 / 0"), /has no value/);
  });
});

describe("PPL LEV", () => {
  const levelsAfter = async (qualifiers: string, edits: string) =>
    (await symbolsAfter(`shade/set/i=1:9/j=1:9${qualifiers} i+j; ${edits}; ppl shade`, "LEV_ALL"))[0];

  it("replaces automatic levels, and adds to those that were named", async () => {
    assert.equal(await levelsAfter("", "ppl lev (4,8,2)"), "4,6,8");
    assert.equal(await levelsAfter("/levels=20", "ppl lev (4,8,2); ppl lev (12)"), "4,6,8,12");
    assert.equal(await levelsAfter("/levels=(10,14,2)", "ppl lev (4,8,2)"), "4,6,8,10,12,14");
    assert.equal(await levelsAfter("/levels=(10,14,2)", "ppl lev () (4,8,2)"), "4,6,8");
  });

  it("leaves the choice open again when it clears them", async () => {
    assert.equal(await levelsAfter("/levels=(10,14,2)", "ppl lev ()"), await levelsAfter("", "ppl c nothing"));
  });

  it("gives its levels to /LEVELS alone", async () => {
    const source = "contour/i=1:9/j=1:9 i+j; ppl lev (3); contour/levels/i=1:9/j=1:9 i+j";
    assert.deepEqual(await symbolsAfter(source, "LEV_ALL"), ["3"]);
  });
});

describe("PPL TIME", () => {
  const PREPARE = "define axis/t=0:800:1/units=days/t0=1-jan-1990 days; plot/set l[gt=days]";

  it("sets the ends of the time axis", async () => {
    const source = `${PREPARE}; ppl time w9002010000,W199101011200; ppl plot`;
    assert.deepEqual((await symbolsAfter(source, "XAXIS_MIN", "XAXIS_MAX")).map(Number), [31, 365.5]);
    assert.ok(!(await chartOf(source)).texts.some((text) => text.includes("1992")));
  });

  it("refuses a bad time, and a new start for the data", async () => {
    assert.match(await new TestSession().error(`${PREPARE}; ppl time w9013010000`), /w9013010000 is not a time/);
    assert.match(await new TestSession().error(`${PREPARE}; ppl time ,,w9001010000`), /not supported/);
  });
});

describe("PPL CROSS", () => {
  it("takes ON and OFF, or a number", async () => {
    const ferret = new TestSession();
    for (const [argument, expected] of Object.entries({ on: true, off: false, "": true, "0": false })) {
      await ferret.run(`ppl cross ${argument}`);
      assert.equal(ferret.workspace.plots.settings.cross, expected);
    }
  });
});

describe("PPL LIST", () => {
  it("lists levels as PyFerret does", async () => {
    assert.deepEqual(await new TestSession().lines("shade/i=1:9/j=1:9/levels=(0,100,50) i*j; ppl list levels"), [
      "LEVEL TYPE NDIG PEN",
      "0.00E+00 DARK -1 0",
      "5.00E+01 LINE -1 0",
      "1.00E+02 LINE -1 0",
    ]);
  });

  it("gives one note for a subject that is PPLUS's own, and goes on", async () => {
    const ferret = new TestSession();
    assert.deepEqual(await ferret.lines("ppl list plot; ppl list plot; say next"), ["next"]);
    assert.equal(ferret.notes.match(/PPL LIST PLOT lists nothing/g)?.length, 1);
  });
});

describe("PPL commands that would change the data", () => {
  it("are errors", async () => {
    for (const command of ["limits 0,yle,on", "transxy 1,2,0,1,0", "smooth 1", "metric"])
      assert.match(await new TestSession().error(`plot/set/i=1:3 i; ppl ${command}`), /not supported: PPL/);
  });
});
