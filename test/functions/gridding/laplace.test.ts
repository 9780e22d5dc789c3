import assert from "node:assert/strict";
import { assertClose, sessionAfter, TestSession } from "../../support/ferret.js";

function gridded(points: string, settings: string) {
  return new TestSession().values(`scat2gridlaplace_xy(${points}, x[x=0:8:1], y[y=0:4:1], ${settings})`) as number[];
}

describe("Laplace gridding", () => {
  it("makes each free node the mean of its neighbours", () => {
    const grid = gridded("{1,7}, {1,3}, {0,100}", "0, 9");
    assertClose([grid[10], grid[34], grid[22]], [0, 100, 50], 1e-3);
    assertClose([grid[13]], [(grid[12] + grid[14] + grid[4] + grid[22]) / 4], 1e-3);
  });

  it("agrees with PyFerret to where that stops iterating, for points between nodes", () => {
    const tent = gridded("{1.3,6.6,4.2}, {1.2,3.4,1.7}, {0,10,100}", "0, 9");
    assertClose(tent.slice(18, 27), [16.42, 18.84, 36.63, 61.25, 105.08, 63.33, 40.78, 24.85, 22.64], 0.05);
    const spline = gridded("{1.3,6.6,4.2,4.1}, {1.2,3.4,1.7,2.4}, {0,10,100,80}", "5, 9");
    assertClose(spline.slice(18, 27), [-13.76, 10.02, 39.83, 70.34, 91.74, 75.5, 49.97, 24.66, 4.63], 0.15);
  });

  it("reaches NRNG steps along rows and columns, also when all values are equal", () => {
    const grid = gridded("{4,4}, {2,2}, {7,7}", "0, 1");
    assert.deepEqual(
      [...grid.keys()].filter((node) => grid[node] === 7),
      [13, 21, 22, 23, 31],
    );
    assert.equal(grid.filter(Number.isFinite).length, 5);
  });

  it("limits the adjustment for two close points", () => {
    assertClose(gridded("{3.4,3.6}, {2,2}, {0,100}", "0, 1").slice(21, 23), [-16, 116]);
  });

  it("joins the ends of a modulo axis", async () => {
    const ferret = await sessionAfter("DEFINE AXIS/X=0:270:90/MODULO/UNITS=degrees_east ring");
    const grid = ferret.values(
      "scat2gridlaplace_xy({0,0,-180,-180}, {0,1,0,1}, {0,0,8,8}, x[gx=ring], y[y=0:1:1], 0, 5)",
    );
    assertClose(grid, [0, 4, 8, 4, 0, 4, 8, 4], 1e-4);
  });

  it("refuses an uneven axis", async () => {
    const ferret = await sessionAfter("DEFINE AXIS/X uneven = {0, 1, 5}");
    assert.match(
      await ferret.error("LIST scat2gridlaplace_xy({1}, {1}, {1}, x[gx=uneven], y[y=0:1:1], 0, 5)"),
      /evenly/,
    );
  });
});
