import assert from "node:assert/strict";
import fc from "fast-check";
import { assertClose, sessionAfter, TestSession } from "../../support/ferret.js";

// Two rows: a square with a hole, and a small square inside that hole.
const ROWS = `
  LET rows = i[i=1:9] + j[j=1:2]
  LET xp = reshape({0,10,10,0,,2,8,8,2, 4,6,6,4,,,,,}, rows); LET yp = reshape({0,0,10,10,,2,2,8,8, 4,4,6,6,,,,,}, rows)`;

describe("PT_IN_POLY", () => {
  it("tells inside, edge and outside apart", () => {
    const flags = new TestSession().values("pt_in_poly(i[i=1:5] + j[j=2:3], {1,4,1}, {1,1,4})");
    assertClose(flags, [0, 1, 0, -1, -1, 0, 0, -1, -1, -1]);
  });

  it("gives the same answer on a sub-region, and in any period of a modulo axis", async () => {
    const ferret = await sessionAfter(
      "USE coads_climatology; LET inside = pt_in_poly(sst, {-180,-176,-176,-180}, {0,0,2,2})",
    );
    assert.equal(ferret.values("inside").filter((flag) => flag === 1).length, 2);
    assertClose(ferret.values("inside[x=179:185,y=1]"), [-1, 1, 1, -1]);
    assertClose(ferret.values("inside[x=-181:-175,y=1]"), [-1, 1, 1, -1]);
  });
});

describe("POLY_MASK", () => {
  it("numbers the polygons of a list, across the date line", () => {
    const mask = new TestSession().values(
      "poly_mask({175,-175,185,0,25,}, {0,0,0,0,0,0}, {170,-170,-170,170,,20,30,25}, {-5,-5,5,5,,-5,-5,5})",
    );
    assertClose(mask, [1, 1, 1, NaN, 2, NaN]);
  });

  it("leaves holes, also in one row taken by itself", async () => {
    const ferret = await sessionAfter(ROWS);
    assertClose(ferret.values("poly_mask({1,3,5,11}, 5, xp, yp)"), [1, NaN, 2, NaN]);
    assertClose(ferret.values("poly_mask({1,3,5,11}, 5, xp[j=1], yp[j=1])"), [1, NaN, NaN, NaN]);
    assertClose(ferret.values("poly_mask(x[x=1:5:2], y[y=1:5:4], xp, yp)"), [1, 1, 1, 1, NaN, 2]);
  });

  it("takes a band round the globe, and a ring round a pole", () => {
    const ferret = new TestSession();
    assertClose(ferret.values("poly_mask({0,180,300,0}, {0,0,0,20}, {-180,180,180,-180}, {-10,-10,10,10})"), [
      1,
      1,
      1,
      NaN,
    ]);
    for (const ring of ["{0,90,180,-90}, {70,70,72,70}", "{0,120,240,360}, {70,70,70,70}"]) {
      assertClose(ferret.values(`poly_mask({45,200,10,10}, {80,75,90,60}, ${ring})`), [1, 1, 1, NaN]);
    }
  });

  it("does not wrap distances", async () => {
    const ferret = await sessionAfter("DEFINE AXIS/X=100:500:200/UNITS=km line");
    assertClose(ferret.values("poly_mask(x[gx=line], 5, {0,350,350,0}, {0,0,10,10})"), [1, 1, NaN]);
  });

  it("gives every point on a shared edge to just one of two polygons", () => {
    const ferret = new TestSession();
    const property = fc.property(fc.integer({ min: 1, max: 99 }), (n) => {
      const at = `{${(7 * n) / 100}}, {${(3 * n) / 100}}`;
      const masks = ["{0,7,7}, {0,0,3}", "{0,7,0}, {0,3,3}"].map(
        (half) => ferret.values(`poly_mask(${at}, ${half})`)[0],
      );
      assert.equal(masks.filter((mask) => mask === 1).length, 1);
    });
    fc.assert(property, { seed: 5, numRuns: 30 });
  });
});

describe("POLY_AVE", () => {
  it("is the area mean of a box, at each time", async () => {
    const ferret = await sessionAfter("USE coads_climatology");
    const expected = ferret.values("sst[x=170:190@ave,y=10:50@ave,l=1:2]") as number[];
    assertClose(ferret.values("poly_ave(sst[l=1:2], {170,-170,-170,170}, {10,10,50,50})"), expected, 1e-6);
  });

  it("lies along the axis of an array of polygons, and leaves out holes", async () => {
    const ferret = await sessionAfter(`${ROWS}; LET v = x[x=0.5:9.5:1]^2 + 0*y[y=0.5:9.5:1]`);
    assertClose(ferret.values("poly_ave(v, xp, yp)"), [(10 * 332.5 - 6 * 167.5) / 64, 25.25]);
    assert.equal(ferret.plan("poly_ave(v, xp, yp)").extents[1]?.hi, 2);
  });

  it("counts the part of a cell that a box covers, as @AVE does", async () => {
    const ferret = await sessionAfter("USE coads_climatology");
    const corner = fc.tuple(fc.integer({ min: -360, max: 3600 }), fc.integer({ min: -500, max: 100 }));
    const size = fc.tuple(fc.integer({ min: 1, max: 1700 }), fc.integer({ min: 1, max: 300 }));
    const property = fc.property(corner, size, ([x, y], [width, height]) => {
      const [west, east, south, north] = [x, x + width, y, y + height].map((tenths) => tenths / 10);
      const box = `{${[west, east, east, west]}}, {${[south, south, north, north]}}`;
      const expected = ferret.values(`sst[x=${west}:${east}@ave,y=${south}:${north}@ave,l=1]`) as number[];
      assertClose(ferret.values(`poly_ave(sst[l=1], ${box})`), expected, 1e-4);
    });
    fc.assert(property, { seed: 3, numRuns: 40 });
  });

  it("shares cells along a slanted edge by area, and gives a small polygon its cell's value", () => {
    const ferret = new TestSession();
    const columns = "x[x=0.5:1.5:1] + 0*y[y=0.5:1.5:1]";
    // Three quarters of the triangle lie in the first column.
    assertClose(ferret.values(`poly_ave(${columns}, {0,2,0,,1.1,1.2,1.1}, {0,0,2,,0.1,0.1,0.2})`), [0.75, 1.5]);
  });

  it("takes a cap round a pole, and a hole written in another convention of longitude", async () => {
    const ferret = await sessionAfter(`USE etopo60; LET rows = i[i=1:9] + j[j=1:1]
      LET xp = reshape({170,200,200,170,,-175,-165,-165,-175}, rows); LET yp = reshape({0,0,9,9,,0,0,9,9}, rows)`);
    const mean = (limits: string) => ferret.values(`rose[${limits}]`)[0] as number;
    assertClose(ferret.values("poly_ave(rose, {0,120,240}, {80,80,80})"), [mean("x=@ave,y=80:90@ave")], 1e-2);
    const [outer, hole] = ["170:200", "185:195"].map((limits) => mean(`x=${limits}@ave,y=0:9@ave`));
    assertClose(ferret.values("poly_ave(rose, xp, yp)"), [(3 * outer - hole) / 2], 1e-2);
  });

  it("says when a polygon is off the grid, and when a variable has no positions", async () => {
    const ferret = await sessionAfter("USE coads_climatology");
    assertClose(ferret.values("poly_ave(sst[l=1,y=10:20], {180,190,180}, {0,0,5})"), [NaN]);
    assert.match(ferret.notes, /1 of 1 polygons, which hold no data/);
    assert.match(await ferret.error("LIST poly_ave({1,2}, {0,1,0}, {0,0,1})"), /POLY_AVE_SCAT/);
  });

  it("says when it takes index axes for positions in degrees", async () => {
    const ferret = await sessionAfter(`
      LET/UNITS=degrees_east xp = {0,5,5,0}; LET v = x[x=1:9:1] + y[y=1:9:1]; LIST poly_ave(v, xp, {0,0,5,5})`);
    assert.match(ferret.notes, /POLY_AVE_CURV/);
  });
});

describe("POLY_AVE_CURV", () => {
  it("is the area mean of a box on a grid of parallels and meridians, across the date line", async () => {
    const ferret = await sessionAfter(`
      USE coads_climatology; LET east = x[gx=sst]; LET lon = IF east GT 180 THEN east - 360 ELSE east`);
    const expected = ferret.values("sst[x=170:190@ave,y=10:50@ave,l=1:2]") as number[];
    const box = "{170,-170,-170,170}, {10,10,50,50}";
    assertClose(ferret.values(`poly_ave_curv(sst[l=1:2], lon, y[gy=sst], ${box})`), expected, 1e-6);
  });

  it("weights the cells of a stretched and sheared plane by their areas", async () => {
    const ferret = await sessionAfter(`
      LET ii = i[i=1:5]; LET jj = j[j=1:3]; LET/UNITS=km east = ii^2 + jj; LET/UNITS=km north = jj + 0*ii`);
    // Columns 2, 3 and 4 are 4, 6 and 8 km wide.
    const mean = ferret.values("poly_ave_curv(ii + 0*jj, east, north, {4.5,22,22,4.5}, {0,0,4,4})");
    assertClose(mean, [(2 * 4 + 3 * 6 + 4 * 8) / 18], 1e-6);
    assert.match(await ferret.error("LIST poly_ave_curv(ii, ii, ii, {0,1,0}, {0,0,1})"), /POLY_AVE_SCAT/);
  });
});

describe("POLY_AVE_SCAT", () => {
  const boxes = "{170,-170,-170,170,,10,20,20,10}, {-5,-5,5,5,,-5,-5,5,5}";

  it("is the plain mean of the valid points in each polygon, at each level", () => {
    const mean = `poly_ave_scat({1,3,,7,100} * z[z=1:2:1], {175,185,180,15,90}, {0,1,2,3,4}, ${boxes})`;
    assertClose(new TestSession().values(mean), [2, 7, 4, 14]);
  });

  it("refuses lists of unequal length", async () => {
    const report = await new TestSession().error(`LIST poly_ave_scat({1,2,3}, {175,185}, {0,1}, ${boxes})`);
    assert.match(report, /3 points in X and Y, and there are 2 positions/);
  });
});
