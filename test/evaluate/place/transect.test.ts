import assert from "node:assert/strict";
import { coordinatesOf } from "../../../src/grid/cells.js";
import { sessionOn } from "../../datasets/netcdf/builder.js";
import { assertClose } from "../../support/ferret.js";
import { GLOBAL, ocean, REGIONAL, SCATTERED } from "./grids.js";

const KM_PER_DEGREE = (6371 * Math.PI) / 180;

describe("TRANSECT", () => {
  for (const [kind, spec] of Object.entries({ ...REGIONAL, scattered: SCATTERED })) {
    it(`keeps a linear ocean and its depths on ${kind}`, async () => {
      const ferret = await sessionOn(spec);
      await ferret.run("let north = transect(temp, {5,5}, {20,40}); let bent = transect(temp, {-2,10,20}, {20,30,25})");
      const distances = coordinatesOf(ferret.plan("north").extents[0]!.axis);
      assert.ok(distances.length > 10);
      assertClose(distances.slice(-1), [20 * KM_PER_DEGREE], 1e-6);
      const expected = distances.map((distance) => ocean([5, 20 + distance / KM_PER_DEGREE], 60));
      assertClose(ferret.values("north[depth=60]"), expected, 1e-6);
      const bent = ferret.values("bent[depth=60]");
      assertClose([bent[0], bent.at(-1)], [ocean([-2, 20], 60), ocean([20, 25], 60)], 1e-6);
    });
  }

  it("follows a great circle, and integrates over its length in metres", async () => {
    const ferret = await sessionOn(GLOBAL["rectilinear with rows on the poles"]);
    await ferret.run("let path = transect(y[gy=one] + 0*one, {-45,45}, {45,45}); let ones = 1 + 0*path");
    // The ends are 60 degrees apart, and the highest latitude has a tangent of the root of 2.
    assertClose(ferret.values("path[x=@max]"), [(Math.atan(Math.SQRT2) * 180) / Math.PI]);
    assertClose(ferret.values("ones[x=@din]"), [60 * KM_PER_DEGREE * 1000], 1e-3);
  });

  it("is missing outside the grid, and refuses a bad path", async () => {
    const ferret = await sessionOn(REGIONAL.curvilinear);
    assert.ok(Number.isNaN(ferret.values("transect(sst, {5,5}, {20,70})").at(-1)));
    for (const [args, message] of [
      ["sst, {5,6}, {20}", /as many latitudes/],
      ["sst, {5,5}, {20,20}", /two different points/],
      ["sst, {5,6}, {20,120}", /point 2/],
      ["sst, {0,180}, {20,-20}", /opposite sides/],
      ["{1,2}, {5,6}, {20,21}", /known longitudes/],
    ] as const)
      assert.match(await ferret.error(`list transect(${args})`), message);
  });
});
