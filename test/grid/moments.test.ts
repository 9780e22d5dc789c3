import assert from "node:assert/strict";
import { dispersionOf, mergedDispersion, Moments, NO_DISPERSION, standardDeviation } from "../../src/grid/moments.js";
import { assertClose } from "../support/ferret.js";

describe("moments", () => {
  // These have the mean 5, and their squared differences from it add up to 32.
  const values = Float64Array.of(2, 4, NaN, 4, 4, 5, 5, 7, 9);

  it("are the same wherever the values are split", () => {
    for (let cut = 0; cut <= values.length; cut++) {
      const parts = [values.subarray(0, cut), values.subarray(cut)].map(dispersionOf);
      const { weight, mean, squares } = parts.reduce(mergedDispersion, NO_DISPERSION);
      assertClose([weight, mean, squares], [8, 5, 32]);
    }
  });

  it("count a weight as so many repeats, in each cell by itself", () => {
    const moments = new Moments(2);
    const weights = { 2: 1, 4: 3, 5: 2, 7: 1, 9: 1 };
    for (const [value, weight] of Object.entries(weights)) moments.add(1, 1e12 + Number(value), weight);
    moments.add(0, 3, 1);
    assert.deepEqual(moments.dispersion(1), { weight: 8, mean: 1e12 + 5, squares: 32 });
    assert.equal(standardDeviation(moments.dispersion(0)), undefined);
  });
});
