// What must hold on every kind of grid. The expected values are the ocean's own formula, and the geometry of a sphere.
import assert from "node:assert/strict";
import fc from "fast-check";
import { classicFile, sessionOn } from "../../datasets/netcdf/builder.js";
import type { TestSession } from "../../support/ferret.js";
import { EARTH, GLOBAL, ocean, REGIONAL, SCATTERED } from "./grids.js";

const RADIANS = Math.PI / 180;
const RUNS = { seed: 14, numRuns: 15 };
const between = (lo: number, hi: number) => fc.integer({ min: 100 * lo, max: 100 * hi }).map((n) => n / 100);
const areaOf = (width: number, south: number, north: number) =>
  ((EARTH * width) / 720) * (Math.sin(north * RADIANS) - Math.sin(south * RADIANS));

function near(ferret: TestSession, expression: string, expected: number, tolerance: number) {
  for (const value of ferret.values(expression))
    assert.ok(Math.abs(Number(value) - expected) <= tolerance, `${expression} is ${value}, not ${expected}`);
}

const COARSE = `define axis/x=2:22:5/units=degrees_east xs; define axis/y=18:43:5/units=degrees_north ys
  define axis/z=25:125:50/units=m/depth zs; define grid/x=xs/y=ys/z=zs coarse`;

for (const [kind, spec] of Object.entries({ ...REGIONAL, scattered: SCATTERED })) {
  describe(`a linear ocean on ${kind}`, () => {
    let ferret: TestSession;
    before(async () => {
      ferret = await sessionOn(spec);
      await ferret.run(`${COARSE}; let warmer = temp + 1; let ones = 1 + 0*temp
        let section = temp[lat=30.2,depth=70]; let residual = section - (2 + 0.3*(mod(x + 180, 360) - 180) + 0.2*30.2 - 0.7)`);
    });

    it("is reproduced at any point, in any convention of longitude", () => {
      const property = fc.property(
        between(-3, 25),
        between(15, 45),
        between(20, 180),
        fc.constantFrom(0, 360),
        (lon, lat, depth, turn) => {
          near(ferret, `warmer[lon=${lon + turn},lat=${lat},depth=${depth}]`, 1 + ocean([lon, lat], depth), 1e-9);
        },
      );
      fc.assert(property, RUNS);
    });

    it("is reproduced along a section, and on a new grid", () => {
      near(ferret, "residual[lon=0:20]", 0, 1e-9);
      assert.ok(ferret.values("sst[lat=30.2,lon=0:20]").length > 9);
      near(ferret, "temp[g=coarse] - (2 + 0.3*x[gx=xs] + 0.2*y[gy=ys] - 0.01*z[gz=zs])", 0, 1e-9);
    });

    it("is missing outside the grid, and below the floor", () => {
      for (const place of ["lon=60,lat=30", "lon=10,lat=5", "lon=190,lat=-30", "lon=60@nrst,lat=30@nrst"])
        assert.deepEqual(ferret.values(`sst[${place}]`), [NaN], place);
      assert.deepEqual(ferret.values("temp[lon=10,lat=30,depth=900]"), [NaN]);
    });

    if (kind === "scattered") return;

    it("has the area and the volume of any box, and keeps a constant", () => {
      const property = fc.property(
        between(-3, 10),
        between(1, 14),
        between(15, 30),
        between(1, 14),
        (west, width, south, height) => {
          const box = (code: string) => `lon=${west}:${west + width}@${code},lat=${south}:${south + height}@${code}`;
          const area = areaOf(width, south, south + height);
          near(ferret, `one[${box("din")}] / ${area}`, 1, 1e-9);
          near(ferret, `ones[${box("din")},depth=13:150@din] / ${137 * area}`, 1, 1e-9);
          near(ferret, `ones[${box("ave")},depth=@ave]`, 1, 1e-12);
        },
      );
      fc.assert(property, RUNS);
    });

    it("has the same means", () => {
      // By area, the mean latitude of 20N to 40N is (φ sin φ + cos φ) / sin φ between those limits.
      const [south, north] = [20 * RADIANS, 40 * RADIANS];
      const moment = (lat: number) => lat * Math.sin(lat) + Math.cos(lat);
      const lat = (moment(north) - moment(south)) / (Math.sin(north) - Math.sin(south)) / RADIANS;
      near(ferret, "temp[lon=0:20@ave,lat=20:40@ave,depth=0:200@ave]", ocean([10, lat], 100), 0.01);
      near(ferret, "temp[lon=0:20@ave,lat=20:40@ave,depth=60]", ocean([10, lat], 60), 0.01);
      near(ferret, "sst[lon=10,lat=20:40@ave]", ocean([10, lat]), 0.01);
      near(ferret, "sst[lon=0:20@ave,lat=30]", ocean([10, 30]), 0.01);
      near(ferret, `one[lon=0:20@din,lat=30] / ${6_371_000 * 20 * RADIANS * Math.cos(30 * RADIANS)}`, 1, 1e-9);
      near(ferret, `temp[lon=10,lat=30,depth=@loc:${ocean([10, 30], 77)}]`, 77, 1e-6);
    });
  });
}

for (const [kind, spec] of Object.entries(GLOBAL)) {
  describe(`a globe on ${kind}`, () => {
    let ferret: TestSession;
    before(async () => {
      ferret = await sessionOn(spec);
      ferret.write("b.nc", classicFile(GLOBAL[kind === "a tilted pole" ? "a mesh's faces" : "a tilted pole"]));
      await ferret.run(`use b.nc; set data 1; define axis/x/edges/units=degrees_east/modulo xs = {-100,-20,7,130,260}
        define axis/y/edges/units=degrees_north ys = {-90,-50,3,71,88,90}; define grid/x=xs/y=ys coarse
        let field = 5 + sin(sst); let coarser = field[g=coarse@ave]; let other = field[d=1,g=one[d=2]@ave]
        let shared = field[g=coarse@sum]`);
    });

    it("has the area 4πR², and that of any cap", () => {
      near(ferret, `one[lon=@din,lat=@din] / ${EARTH}`, 1, 1e-9);
      near(ferret, `one[lon=@din,lat=77:90@din] / ${areaOf(360, 77, 90)}`, 1, 1e-9);
    });

    it("keeps a constant, and the integral, when it is regridded conservatively", () => {
      near(ferret, "one[g=coarse@ave]", 1, 1e-12);
      for (const name of ["coarser", "other"])
        near(ferret, `${name}[lon=@din,lat=@din] / field[lon=@din,lat=@din]`, 1, 1e-9);
      // Between axes of longitude and latitude, @SUM is Ferret's own.
      if (!kind.startsWith("rect")) near(ferret, "shared[x=@sum,y=@sum] / field[lon=@sum,lat=@sum]", 1, 1e-9);
    });

    it("has a value everywhere between its outer points", () => {
      near(ferret, "one[lon=1:359:7,lat=-70:82:4]", 1, 1e-9);
    });
  });
}
