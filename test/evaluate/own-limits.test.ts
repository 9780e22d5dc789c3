// Expected values are PyFerret's, except where a test says otherwise.
import assert from "node:assert/strict";
import { sessionAfter } from "../support/ferret.js";
import { rule } from "../transforms/samples.js";

const SETUP = `
  define axis/x=1:10:1 ten; define axis/x=1:10:0.5 halves
  let v = x[gx=ten]; let a = v[i=2:8]; let list = {1,2,3,4,5}
  let smooth = a[i=@sbx]; let total = a[i=@rsum]; let moved = a[gx=halves]; let mixed = a[i=@shf] + v
`;

describe("a variable with limits of its own", () => {
  rule(
    "keeps them under SET REGION",
    {
      "v[i=2:8]": "2 3 4 5 6 7 8",
      "a + 1": "3 4 5 6 7 8 9",
      "a[i=3:5]": "3 4 5",
      list: "1 2 3 4 5",
      "v[x=1:9:2]": "1 3 5 7 9",
      "x[gx=1:9:2]": "1 3 5 7 9",
      "xreverse(a)": "8 7 6 5 4 3 2",
      "a - a[i=@ave]": "-3 -2 -1 0 1 2 3",
    },
    `${SETUP}; set region/i=3:4`,
  );

  rule(
    "passes them to what is defined from it alone",
    {
      smooth: "_ 3 4 5 6 7 _",
      total: "2 5 9 14 20 27 35",
      "moved[i=@ngd]": "13",
      "list[gx=ten@asn]": "1 2 3 4 5 _ _ _ _ _",
    },
    `${SETUP}; set region/i=3:4`,
  );

  rule(
    "gives the region's points to a transform, and to a definition that needs the region",
    { "a[i=@rsum]": "3 7", "a[i=@sbx] + v": "6 8", mixed: "7 9", "mixed[i=@sum]": "16", "xsequence(a)": "4 5" },
    `${SETUP}; set region/i=3:4`,
  );

  // PyFerret refuses the first. Its values are those of `v + v`.
  rule(
    "is cut to the region to match another operand, unless its limits are written there",
    { "a + v": "6 8", "v[i=2:8] + v": /inconsistent sizes/ },
    `${SETUP}; set region/i=3:4`,
  );

  rule(
    "gives whole cells to an integral",
    { "cut[x=@iin]": "25 61 110 174 255", "cut[x=@din]": "255" },
    `${SETUP}; let squares = v^2; let cut = squares[x=5.3:8.8]`,
  );

  it("is cut by a command's qualifiers and named regions, and not by a loop", async () => {
    const ferret = await sessionAfter(`${SETUP}; define region/i=3:4 middle`);
    const listed = async (command: string) => (await ferret.lines(command)).map(Number);
    assert.deepEqual(await listed("list/nohead/norow/i=3:4 total"), [5, 9]);
    assert.deepEqual(await listed("list/nohead/norow/@middle a"), [3, 4]);
    assert.deepEqual(await listed("repeat/i=3:3 list/nohead/norow list"), [1, 2, 3, 4, 5]);
  });
});

describe("a definition that depends on its region", () => {
  const setup = `define axis/x=1:20:1 twenty; define axis/x=0:22:0.4 close
    let v = x[gx=twenty]^2; let anomaly = v - v[x=@ave]; let matched = anomaly[gx=close@xact,x=6.1:11.3]`;

  rule(
    "is worked out over whole cells for a running total, and over both neighbours for @XACT",
    { "anomaly[x=6.2:11.3@evn:3]": "0 0 0 1 1 1", matched: "-49 _ _ _ _ -21 _ _ _ _ 15 _ _ _" },
    setup,
  );

  // Derived: the ring holds 10 20 40 80, so I=0 and I=-2 are 80 and 20.
  rule("is strided across a modulo seam", { "filled[i=-2:2:2]": "20 80 20" }, "let filled = round[x=@fnr]");
});

describe("a region that differs from a definition's limits", () => {
  rule(
    "gives a transform all of its points",
    { "a[i=@shf]": "2 3 4", "a[i=@rsum]": "_ 2 5", mixed: "3 5 7" },
    `${SETUP}; set region/i=1:3`,
  );

  rule(
    "cuts a definition that is a climatology, but not the same written out",
    { "m[l=@ngd]": "2", "w[gt=month_reg@mod,l=2:6@ngd]": "5" },
    `define axis/t=1-jan-2000:31-dec-2002:5/units=days pentads; let w = t[gt=pentads]
     let m = w[gt=month_reg@mod,l=2:6]; set region/l=3:4`,
  );

  rule("interpolates in a limited void", { "gap[x=80w@itp]": "_" }, "let gap = part[x=88w:76w]");

  it("is not ambiguous after @ASN", async () => {
    const ferret = await sessionAfter(`${SETUP}; let first = v[i=1:3]; let second = v[i=4:6]`);
    await ferret.run("list first - second[gx=first@asn]");
    assert.equal(ferret.notes, "");
  });

  it("takes a delta's units from a file's variable, and not from a definition", async () => {
    const ferret = await sessionAfter("use coads_climatology; let s = sst");
    assert.match(await ferret.run("list x[gx=sst,x=0:60:30]"), /3 points \(LONGITUDE\)/);
    assert.match(await ferret.run("list x[gx=s,x=0:60:30]"), /3 points \(X\)/);
  });
});
