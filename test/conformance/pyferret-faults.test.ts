// The kinds of random calculation on which PyFerret is wrong. Each expected value is derived by hand.
// The titles are the names in disagreements.json.
import assert from "node:assert/strict";
import { sessionAfter } from "../support/ferret.js";
import { rule } from "../transforms/samples.js";

const SETUP = `
  define axis/x=1:10:1 ten; let v = x[gx=ten]^2; let own = v[x=3:7]; let anomaly = v - v[x=@ave]
  define axis/x=45:315:90/units=degrees_east quarters; let four = {1,2,4,8}; let globe = four[gx=quarters@asn]
  define axis/x=0:270:90/units=degrees_east corners; define axis/x=22.5:337.5:45/units=degrees_east eighths
`;

function fault(kind: string, table: Record<string, string | RegExp>, setup = "") {
  rule(kind, table, `${SETUP}\n${setup}`);
}

describe("where PyFerret is wrong", () => {
  // The five squares have no gap to fill. PyFerret gives 49 0 9 16 25 36 49 0 0.
  fault("limits wider than a definition's own", { "own[x=1:9@fav]": "9 16 25 36 49" });

  // The axis stops at 45E, so there is nothing to average at 160E or 100W.
  // PyFerret gives -159 twice, the formula's value at the void's centre.
  fault(
    "a formula in the void of a modulo axis",
    { "position[gx=-200:-100:100@ave]": "_ _" },
    "let position = x[gx=arc] + 1",
  );

  // X=-45 is 315, which holds 8, and 45 holds 1. Each covers two new cells. PyFerret loses the 8s.
  fault(
    "a limited source regridded across the seam",
    { "seam[gx=eighths@ave]": "1 1 _ _ _ _ 8 8" },
    "let seam = globe[x=-80:80]",
  );

  // 4, 4+8, 4+8+1 and 4+8+1+2. PyFerret gives 4 12 1 3.
  fault("running totals and searches across the seam", { "globe[i=3:6@rsum]": "4 12 13 15" });

  // The latitudes -10.46 and -6.99 are not among the file's, which end in .5. PyFerret gives values.
  fault(
    "@XACT where no coordinate matches",
    { "rose[gy=odd@xact,x=120.5,j=28:29]": "_ _" },
    "use etopo60; define axis/y/units=degrees_north odd = 70*sin(j[j=1:61]/20-1.55)",
  );

  // Rows 0-60N and 60-90N hold 0 and 1, and the box 30-90N has (1 - sin 60) / (1 - sin 30) of its area in the second.
  // PyFerret gives 0.23629: it weighs by the cosine at each source row's centre.
  fault(
    "@AVE regridding in X and Y",
    { "rows[gx=corners@ave,gy=cap@ave,i=1]": "0.2679492" },
    `define axis/y/edges/units=degrees_north bands = {0,60,90}; define axis/y/edges/units=degrees_north cap = {30,90}
     let rows = j[gy=bands] - 1 + 0*globe`,
  );

  // A quarter of the way from 16 to 25. PyFerret gives 21.5.
  it("interpolation within a definition's own limits", async () => {
    const ferret = await sessionAfter(`${SETUP}set mode interpolate`);
    assert.deepEqual(await ferret.lines("list/nohead/norow/x=4.25 own"), ["18.25"]);
  });

  // The mean of the ten squares is 38.5. PyFerret gives 0 0, as it takes each point's own mean.
  fault("SAMPLEI or SAMPLEJ of a definition that depends on its region", { "samplei(anomaly,{3,6})": "-29.5 -2.5" });

  // There are four points. PyFerret refuses I=6:8 alone, but gives the fourth, 64, as their mean.
  fault("a reduction beyond a strided axis", { "strided[i=6:8@ave]": /does not exist/ }, "let strided = v[i=2:8:2]");

  // The squares from 3 to 9 have the mean 40, and points 2 and 3 are 25 and 49. PyFerret gives all four points.
  fault("limits on a strided anomaly", { "strided[i=2:3]": "-15 9" }, "let strided = anomaly[i=3:9:2]");

  // The cell 11 to 11.4 holds the point 11. PyFerret drops the last point of the region.
  fault(
    "@MIN and @MAX regridding at a region's end",
    { "longer[gx=close@max,x=10.1:11.3]": "100 _ _ 121" },
    "define axis/x=1:20:1 twenty; define axis/x=0:22:0.4 close; let longer = x[gx=twenty]^2",
  );

  // One over 2 by 0.4 is 0.8. PyFerret gives 2: it takes the whole of the cell 2.5 to 3.5.
  fault(
    "an integral in two directions within one cell",
    { "one[x=0.5:2.5@din,z=2.8:3.2@din]": "0.8" },
    "define axis/z=1:5:1 five; let one = 1 + 0*x[gx=ten] + 0*z[gz=five]",
  );

  // Both parts hold the levels 100 to 200. PyFerret gives zeros for the second.
  fault(
    "ZCAT of two parts with the same cells and other limits",
    { "zcat(level[z=99:207],level[z=104:195])": "100 125 150 175 200 100 125 150 175 200" },
    "define axis/z=0:300:25/depth levels; let level = z[gz=levels]",
  );

  // The values at depths 10 and 20 are 3 and 5, so 15 has 4. PyFerret gives nothing below a missing depth.
  fault(
    "ZAXREPLACE past a missing depth",
    { "zaxreplace(zsequence({1,2,3,5}), zsequence({0,,10,20}), z[gz=one])": "4" },
    "define axis/z=15:15:1 one",
  );
});
