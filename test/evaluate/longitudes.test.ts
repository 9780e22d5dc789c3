// Expected values are PyFerret's, except where a test derives them.
import assert from "node:assert/strict";
import { assertClose, sessionAfter } from "../support/ferret.js";
import { rule } from "../transforms/samples.js";

const AXES = `
  define axis/x=0:350:10/units=degrees_east globe; define axis/x=0:355:5/units=degrees_east fives
  define axis/x=-180:175:5/units=degrees_east western; define axis/x=10:40:10/units=degrees_east part
  define axis/x=0:360:10/units=degrees_east both; define axis/x=0:360:10/units=degrees_east/modulo bothmod
`;

describe("modulo axes", () => {
  rule(
    "work out a formula of position where it is asked for",
    { "lon[gx=fives,x=-10:5]": "-10 -5 0 5", "lon[gx=western,x=350:365@ave]": "357.5", "near[i=0:1]": "-155 10" },
    `${AXES}; let lon = x[gx=globe] + 0; let near = x[gx=part] + 0`,
  );

  // The User's Guide says that the void is missing, and that no transform works across it. PyFerret takes -155 there.
  rule(
    "never mix a formula's value in the void with those of real cells",
    { "near[i=4:5]": "40 _", "near[i=0:4@sum]": "100", "near[gx=fives,x=0:15]": "_ _ 10 15" },
    `${AXES}; let near = x[gx=part] + 0`,
  );

  rule(
    "wrap a function's result",
    { "months[l=11:14]": "11 12 1 2", "months[l=@sbx]": "5 2 3 4 5 6 7 8 9 10 11 8" },
    "let months = reshape({1,2,3,4,5,6,7,8,9,10,11,12}, t[gt=month_reg])",
  );

  // Derived: -20 is 340, and the mean of 0, 10 ... 350 is 175.
  for (const axis of ["both", "bothmod"]) {
    rule(
      `take 360 degrees for a period where the seam's column is repeated (${axis})`,
      {
        "v[x=-20:10]": "340 350 0 10",
        "v[x=370:380]": "10 20",
        "v[gx=western,x=-20:-10]": "340 345 350",
        "v[x=@ave]": "175",
      },
      `${AXES}; let w = mod(x[gx=${axis}], 360); save/quiet/file=w.nc w; cancel variable w; use w.nc; let v = w`,
    );
  }

  rule("stop when they are told to", { "x[gx=both,x=-20:10]": "0 10" }, `${AXES}; cancel axis/modulo both`);
});

describe("the sphere", () => {
  const GRID = `
    define axis/x=0:350:10/units=degrees_east lon; define axis/y=-90:90:10/units=degrees_north lat
    let one = 1 + 0*x[gx=lon] + 0*y[gy=lat]; let cap = one * (y[gy=lat] eq 90)
  `;

  it("gives a row on a pole half a cell", async () => {
    const ferret = await sessionAfter(GRID);
    const share = (1 - Math.sin((85 * Math.PI) / 180)) / 2;
    assertClose(ferret.values("cap[x=@ave,y=@ave]"), [share], 1e-7);
    assertClose(ferret.values("one[x=@din,y=@din] / 6371000^2"), [4 * Math.PI], 1e-5);
    await ferret.run("let weights = one[x=@wgt,y=@wgt]");
    assertClose(ferret.values("weights[x=@sum,y=@sum] / 6371000^2"), [4 * Math.PI], 1e-5);
    await ferret.run(`
      define axis/x/units=degrees_east/edges wide = {-5,175,355}
      define axis/y/units=degrees_north/edges halves = {-90,0,90}`);
    assertClose(ferret.values("cap[gx=wide@ave,gy=halves@ave,i=1]"), [0, 2 * share], 1e-7);
  });

  it("takes no cosine once Y has been reduced", async () => {
    const ferret = await sessionAfter(`${GRID}; let band = one[y=50:70@max]; let row = one[y=60]`);
    const degrees = (expression: string) => (ferret.values(expression)[0] as number) / 111194.9;
    assert.ok(Math.abs(degrees("band[x=0:10@din]") - 10) < 1e-4);
    assert.ok(Math.abs(degrees("row[x=0:10@din]") - 5) < 1e-2);
  });
});
