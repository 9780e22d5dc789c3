import assert from "node:assert/strict";
import fc from "fast-check";
import { assertClose, sessionAfter } from "../../support/ferret.js";

const PLANE = `
  DEFINE AXIS/X=1:5:1 xa; DEFINE AXIS/Y=1:5:1 ya; DEFINE AXIS/Z=1:5:1 za; DEFINE AXIS/T=1:5:1 ta
  LET h = x[gx=xa] + 10*y[gy=ya]
  LET p = {0.4, 0.7, 1, 1.5, 5, 5.2, 5.7}; LET two = 0*p + 2`;

describe("sampling at points", () => {
  it("gives PyFerret's values in either longitude convention, with time carried through", async () => {
    const ferret = await sessionAfter("USE coads_climatology");
    assertClose(
      ferret.values("samplexy(sst[l=1], {180,-180,540,20.5}, {0,0,0,-40})"),
      [28.36, 28.36, 28.36, 18.79],
      0.005,
    );
    assertClose(ferret.values("samplexy(sst, {181}, {1})"), ferret.values("sst[x=181,y=1]") as number[]);
  });

  it("treats the outer half cells as PyFerret does", async () => {
    const ferret = await sessionAfter(PLANE);
    assertClose(ferret.values("samplexy(h, p, two)"), [NaN, 20.7, 21, 21.5, 25, 25, NaN]);
    assertClose(ferret.values("samplexy_nrst(h, p, two)"), [NaN, 21, 21, 21, 25, 25, NaN]);
    assertClose(ferret.values("samplexz(h[j=1] + 100*z[gz=za], two, p)"), [NaN, NaN, 112, 162, 512, NaN, NaN]);
    assertClose(ferret.values("samplexyz(h + 100*z[gz=za], two, two, p)"), [NaN, 92, 122, 172, 522, 522, NaN]);
    assertClose(ferret.values("samplexyt(h + 100*t[gt=ta], two, two, p)"), [NaN, 122, 122, 222, 522, 522, NaN]);
    assertClose(ferret.values("sampleij(h, p, two)"), [NaN, NaN, 21, NaN, 25, NaN, NaN]);
  });

  it("interpolates across the seam of a global axis, from either side", async () => {
    const ferret = await sessionAfter("USE coads_climatology; LET f = x[gx=sst] + 0*y[gy=sst]");
    // These are PyFerret's. For 19.5, which is 379.5, it gives the last column's value.
    assertClose(ferret.values("samplexy(f, {379.5, 380, 20.5, 19.5}, {0,0,0,0})"), [289.5, 200, 110.5, 379]);
    assert.match(ferret.notes, /wrap to just past 379/);
  });

  it("moves longitudes by 360 degrees on an axis that has both 0 and 360", async () => {
    const ferret = await sessionAfter(`
      DEFINE AXIS/X=0:360:10/UNITS=degrees_east/MODULO both; LET f = mod(x[gx=both], 360) + 0*y[y=1:2:1]`);
    assertClose(ferret.values("samplexy(f, {-15, 362, 375, 735}, {1,1,1,1})"), [345, 2, 15, 15]);
  });

  it("closes a global axis whose step does not divide 360", async () => {
    const ferret = await sessionAfter("DEFINE AXIS/X=0:357:7/UNITS=degrees_east odd; LET f = x[gx=odd] + 0*y[y=1:2:1]");
    assertClose(ferret.values("samplexy(f, {358, -1}, {1,1})"), [238, 119]);
  });

  it("is missing past the end of a longitude axis that covers part of the globe", async () => {
    const ferret = await sessionAfter(`
      DEFINE AXIS/X=100:120:2/UNITS=degrees_east/MODULO=360 part; LET f = x[gx=part] + 0*y[y=1:2:1]`);
    assertClose(ferret.values("samplexy(f, {122, 200, 98, 471, -249}, {1,1,1,1,1})"), [NaN, NaN, NaN, 111, 111]);
  });

  it("needs only the neighbours that have weight", async () => {
    const ferret = await sessionAfter(`${PLANE}; LET holed = IF h NE 33 THEN h`);
    assertClose(ferret.values("samplexy(holed, {2, 2.5, 3, 2}, {3, 3, 2, 2.5})"), [32, NaN, 23, 27]);
  });

  it("reproduces any multilinear field", async () => {
    const ferret = await sessionAfter(`${PLANE}; LET f = x[gx=xa]*y[gy=ya]*z[gz=za] + 0*t[gt=ta]`);
    const place = fc.integer({ min: 100, max: 500 }).map((n) => n / 100);
    const property = fc.property(place, place, place, (x, y, z) => {
      assertClose(ferret.values(`samplexyzt(f, {${x}}, {${y}}, {${z}}, {3})`), [x * y * z]);
    });
    fc.assert(property, { seed: 2, numRuns: 30 });
  });

  it("gives the same values for many points at many levels as for each alone", async () => {
    const ferret = await sessionAfter(`${PLANE}
      LET along = 1 + i[i=1:40000]/10000; LET error = samplexy(h + 100*z[gz=za], along, 6 - along) - (60 - 9*along + 100*z[gz=za])`);
    assert.ok(ferret.values("error").every((error) => Math.abs(Number(error)) < 1e-9));
  });

  it("samples a variable that is too large to hold", async () => {
    const ferret = await sessionAfter("LET huge = i[i=1:3000] + j[j=1:3000]/10000 + 10000*l[l=1:100000]");
    assertClose(ferret.values("samplexyt(huge, {1.5, 2999}, {10, 20}, {7, 99999})"), [70001.501, 999992999.002], 1e-6);
  });

  it("takes the nearest time for SAMPLEXYT_NRST, where PyFerret takes the next", async () => {
    const ferret = await sessionAfter("USE coads_climatology");
    // July is at 4749 hours, and August at 5479.
    const expected = ferret.values("sst[x=239,y=-21,l=7:8]") as number[];
    assertClose(ferret.values("samplexyt_nrst(sst, {239, 239}, {-21, -21}, {5000, 5200})"), expected);
  });

  it("lines up with a table's rows without a note, but not with other coordinates", async () => {
    const ferret = await sessionAfter("USE coads_climatology; LET usual = samplexy(sst[d=1,l=1], lon, lat)");
    ferret.write("points.csv", "lon,lat,temp\n180,0,28\n200,10,27\n");
    await ferret.run("USE points.csv; LIST usual - temp");
    assert.equal(ferret.notes, "");
    await ferret.run("LIST usual - x[x=5:10:5]");
    assert.match(ferret.notes, /Ambiguous coordinates on X/);
  });

  it("converts a table's dates to the time axis", async () => {
    const ferret = await sessionAfter(`${PLANE}
      DEFINE AXIS/T=0:96:24/UNITS=hours/T0=1-JAN-2001 daily; LET f = 0*h + t[gt=daily]`);
    ferret.write("track.csv", "lon,lat,time\n2,2,2001-01-02T01:00:00\n3,3,2001-01-04T02:00:00\n");
    await ferret.run("USE track.csv");
    assertClose(ferret.values("samplexyt(f, lon, lat, time)"), [24, 72]);
  });

  it("names lists of unequal length, and a missing axis", async () => {
    const ferret = await sessionAfter(PLANE);
    assert.match(await ferret.error("LIST samplexy(h, {1,2}, {1,2,3})"), /arguments 2 and 3 must be of equal length/);
    assert.match(await ferret.error("LIST samplexz(h, {1}, {1})"), /SAMPLEXZ: argument 1 has no Z axis/);
  });
});
