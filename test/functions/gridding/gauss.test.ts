import assert from "node:assert/strict";
import fc from "fast-check";
import { assertClose, sessionAfter, TestSession } from "../../support/ferret.js";

/** The weighted mean by its definition, for points on one row. */
function meanAt(x: number, points: number[][], scale: number, period = Infinity) {
  const distances = points.map(
    ([at]) => Math.min(Math.abs(at - x) % period, period - (Math.abs(at - x) % period)) / scale,
  );
  const weights = distances.map((distance) => (distance <= 2 ? Math.exp(-(distance ** 2)) : 0));
  return weights.reduce((sum, weight, n) => sum + weight * points[n][1], 0) / weights.reduce((a, b) => a + b);
}

describe("Gaussian gridding", () => {
  it("gives PyFerret's values", () => {
    const row = new TestSession().values(
      "scat2gridgauss_xy({3.3,4.9}, {2.2,1.5}, {0,1}, x[x=0:8:1], y[y=1:2:1], 2, 1, 2, 0)",
    );
    assertClose(row.slice(0, 9), [NaN, 0, 0.37989357, 0.57688526, 0.75212911, 0.87101915, 0.93761415, 1, 1], 1e-7);
  });

  it("cuts off at a weight of exp(-2*CUTOFF), within CUTOFF scales along each axis", () => {
    const grid = new TestSession().values("scat2gridgauss_xy({4.3}, {2.2}, {1}, x[x=0:8:1], y[y=1:3:1], 1, 0.5, 3, 0)");
    assert.equal(grid.map((value) => (value === 1 ? "#" : ".")).join(""), "....#......#####.....####..");
  });

  it("wraps points in -180..180 onto a modulo axis in 0..360", async () => {
    const ferret = await sessionAfter("DEFINE AXIS/X=0:320:40/MODULO/UNITS=degrees_east ring");
    const point = fc.tuple(
      fc.integer({ min: -180, max: 179 }).map((x) => x + 0.5),
      fc.integer({ min: 0, max: 99 }),
    );
    const property = fc.property(fc.array(point, { minLength: 1, maxLength: 5 }), (points) => {
      const [xs, values] = [0, 1].map((n) => `{${points.map((each) => each[n])}}`);
      const grid = ferret.values(`scat2gridgauss_xy(${xs}, 0*${xs}, ${values}, x[gx=ring], y[y=0:9:9], 40, 1, 2, 0)`);
      assertClose(
        grid.slice(0, 9),
        Array.from({ length: 9 }, (_, i) => meanAt(40 * i, points, 40, 360)),
      );
    });
    fc.assert(property, { seed: 3, numRuns: 30 });
  });

  it("takes an irregular axis", async () => {
    const ferret = await sessionAfter("DEFINE AXIS/X uneven = {0, 1, 5, 6.5, 20}");
    const grid = ferret.values("scat2gridgauss_xy({2,6}, {0,0}, {10,30}, x[gx=uneven], y[y=0:9:9], 3, 1, 2, 0)");
    assertClose(
      grid.slice(0, 5),
      [0, 1, 5, 6.5, 20].map((x) =>
        meanAt(
          x,
          [
            [2, 10],
            [6, 30],
          ],
          3,
        ),
      ),
    );
  });

  it("carries other directions through, with the list along any axis", () => {
    const grid = new TestSession().values(
      "scat2gridgauss_zt({1,2}, {1,2}, {5,7} + 10*j[j=1:2], z[z=1:2:1], t[t=1:2:1], 0.1, 0.1, 2, 0)",
    );
    assertClose(grid, [15, 25, NaN, NaN, NaN, NaN, 17, 27]);
  });

  it("refuses a scale of zero, and too few values", async () => {
    const ferret = await sessionAfter("LET xs = x[x=1:2:1]; LET ys = y[y=1:2:1]");
    assert.match(
      await ferret.error("LIST scat2gridgauss_xy({1}, {1}, {1}, xs, ys, 0, 1, 2, 0)"),
      /SCALE1 must be positive/,
    );
    assert.match(
      await ferret.error("LIST scat2gridgauss_xy({1,2}, {1,2}, {1}, xs, ys, 1, 1, 2, 0)"),
      /list of 2 values/,
    );
  });
});
