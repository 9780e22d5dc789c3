import assert from "node:assert/strict";
import { assertClose, sessionAfter } from "../../support/ferret.js";

const ROTATED = `
  LET ii = i[i=1:40]; LET jj = j[j=1:30]; LET lon = 170 + ii - 0.4*jj; LET lat = -10 + 0.3*ii + jj
  LET jumping = IF lon GT 180 THEN lon - 360 ELSE lon; LET plane = 2*lon + 3*lat`;

// A square grid centred on the north pole, with a field that is its own coordinates.
const POLAR = `
  LET across = i[i=1:20] - 10.5 + 0*j[j=1:20]; LET up = j[j=1:20] - 10.5 + 0*i[i=1:20]
  LET lon = atan2(up, across) * 57.29577951; LET lat = 90 - (across^2 + up^2)^0.5`;

describe("sampling a curvilinear grid", () => {
  it("reproduces a plane, where longitudes jump from 180 to -180", async () => {
    const ferret = await sessionAfter(ROTATED);
    const sampled = ferret.values("samplexy_curv(plane, jumping, lat, {179.9, -179.9, 190, 100}, {5, 5.2, 12, 5})");
    assertClose(sampled, [374.8, 375.8, 416, NaN]);
  });

  it("works at and around a pole", async () => {
    const ferret = await sessionAfter(POLAR);
    const places = "lon, lat, {0, 0, 180, 60, 135}, {90, 89.8, 89.7, 86, 89.3}";
    assertClose(ferret.values(`samplexy_curv(across, ${places})`), [0, 0.2, -0.3, 2, -0.495], 0.002);
    assertClose(ferret.values("samplexy_curv_nrst(across, lon, lat, {10, 170}, {89.9, 89.9})"), [0.5, -0.5]);
  });

  it("closes the seam of a global grid", async () => {
    const ferret = await sessionAfter("LET lon = 10*i[i=1:36] + 0*j[j=1:3]; LET lat = 10*j[j=1:3] + 0*lon");
    assertClose(ferret.values("samplexy_curv(lon, lon, lat, {5}, {15})"), [185]);
  });

  it("takes coordinates that are not degrees", async () => {
    const ferret = await sessionAfter(ROTATED);
    assertClose(ferret.values("samplexy_curv(plane, 1000*lon, 1000*lat, {190000}, {12000})"), [416], 1e-6);
  });

  it("takes PyFerret's cell for the mean, on either side of the nearest point", async () => {
    const ferret = await sessionAfter(`
      LET ii = i[i=1:40]; LET jj = j[j=1:30]; LET lon = 180 + ii - 0.4*jj; LET lat = -10 + 0.3*ii + jj`);
    const means = ferret.values("samplexy_curv_avg(100*ii + jj, lon, lat, {190.1, 195.4, 185.7}, {5.2, 12.3, 9.9})");
    assertClose(means, [1461.5, 2166.5, 1266.5]);
  });

  it("gives PyFerret's nearest point and mean, and nothing far outside", async () => {
    const ferret = await sessionAfter(`
      LET ii = i[i=1:6]; LET jj = j[j=1:5]; LET lon = 100 + 2*ii + 0.5*jj; LET lat = 40 + 0.3*ii + 2*jj
      LET v = ii^2 + 100*jj^2; LET xs = {105.3, 108, 114.4, 90}; LET ys = {45.1, 47.3, 51.5, 45}`);
    assertClose(ferret.values("samplexy_curv_nrst(v, lon, lat, xs, ys)"), [404, 909, 2536, NaN]);
    assertClose(ferret.values("samplexy_curv_avg(v, lon, lat, xs, ys)"), [656.5, 1262.5, 2080.5, NaN]);
    assert.match(
      await ferret.error("LIST samplexy_curv(v[i=1:3], lon, lat, xs, ys)"),
      /3 by 5 points, and its coordinates 6 by 5/,
    );
  });
});

describe("regridding a curvilinear grid", () => {
  it("gives PyFerret's values, in either longitude convention", async () => {
    const ferret = await sessionAfter(
      `${ROTATED}; LET tmp = 300 - lat^2/50 + (lon + 10)/100; LET row = x[x=170:194:6] + y[y=12:18:6]`,
    );
    for (const longitudes of ["lon", "jumping"]) {
      const grid = ferret.values(`curv_to_rect(tmp, curv_to_rect_map(${longitudes}, lat, row, 3))`);
      assertClose(grid, [298.96, 299.0, 299.02, 299.15, 299.09, 295.32, 295.33, 295.52, 295.54, 295.57], 0.005);
    }
  });

  it("finds the neighbours of a pole, and is missing beyond the radius", async () => {
    const ferret = await sessionAfter(
      `${POLAR}; LET map = curv_to_rect_map(lon, lat, x[x=0:180:180] + y[y=60:90:30], 2)`,
    );
    assertClose(ferret.values("curv_to_rect(lat, map)"), [NaN, NaN, 90 - Math.SQRT1_2, 90 - Math.SQRT1_2]);
  });

  it("makes do with three neighbours, weighted by the inverse of their distances", async () => {
    const ferret = await sessionAfter(`
      LET lon = i[i=1:2]/100 + 0*j[j=1:2]; LET lat = j[j=1:2]/100 + 0*lon; LET v = 100*lon + 1000*lat
      LET map = curv_to_rect_map(lon, lat, x[x=0.012:1:0.988] + y[y=0.012:1:0.988], 0.01)`);
    const [near, far] = [1 / Math.hypot(2, 2), 1 / Math.hypot(8, 2)];
    const mean = (11 * near + (12 + 21) * far) / (near + 2 * far);
    assertClose(ferret.values("curv_to_rect(v, map)"), [mean, NaN, NaN, NaN], 1e-5);
  });

  it("refuses a map of another grid", async () => {
    const ferret = await sessionAfter(
      `${ROTATED}; LET map = curv_to_rect_map(lon, lat, x[x=180:186:6] + y[y=6:12:6], 3)`,
    );
    assert.match(await ferret.error("LIST curv_to_rect(plane[i=1:5], map)"), /the map refers to point/);
    assert.match(await ferret.error("LIST curv_to_rect(plane, lon)"), /must be a result of CURV_TO_RECT_MAP/);
  });

  it("takes a map of the cells' corners, with a note", async () => {
    const ferret = await sessionAfter(`
      LET lon = i[i=1:3] + 0*j[j=1:3]; LET lat = j[j=1:3] + 0*lon; LET v = 10*i[i=1:2] + j[j=1:2]
      LET map = curv_to_rect_map(lon, lat, x[x=2.5:3.5:1] + y[y=2.5:3.5:1], 0.8)`);
    await ferret.run("LIST curv_to_rect(v, map)");
    assert.match(ferret.notes, /a column or a row more than the variable/);
    assertClose(ferret.values("curv_to_rect(v, map)"), [22, NaN, NaN, NaN]);
  });

  it("finds the indices that cover a box", async () => {
    const ferret = await sessionAfter("LET lon = 100 + 2*i[i=1:30] + 0*j[j=1:30]; LET lat = 20 + 2*j[j=1:30] + 0*lon");
    assertClose(ferret.values("curv_range(lon, lat, 481, 491, 41, 51, 1)"), [9, 17, 9, 17]);
    assertClose(ferret.values("curv_range(lon, lat, 481, 491, 41, 51, 0)"), [NaN, NaN, NaN, NaN]);
    assertClose(ferret.values("curv_range(lon, lat, 120.5, 121, 40.5, 41, 0)"), [8, 13, 8, 13]);
  });

  it("goes back with PyFerret's shift of half a cell, and says so", async () => {
    const ferret = await sessionAfter(`
      LET xs = x[x=100:108:2]; LET ys = y[y=40:48:2]; LET r = (xs - 100)^2 + 100*(ys - 40)^2; LET holed = IF r NE 404 THEN r
      LET lon = {100.5, 103, 120}; LET lat = {40.5, 42.5, 45}`);
    assertClose(ferret.values("rect_to_curv(r, lon, lat, 0)"), [303, 1316, NaN]);
    assert.match(ferret.notes, /half a source cell east and north/);
    assertClose(ferret.values("rect_to_curv(holed, lon, lat, 0)"), [NaN, 1316, NaN]);
    assertClose(ferret.values("rect_to_curv(holed, lon, lat, 1)"), [173.14286, 1316, NaN], 1e-5);
  });
});
