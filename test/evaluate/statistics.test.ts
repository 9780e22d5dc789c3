import assert from "node:assert/strict";
import { statisticsOf } from "../../src/evaluate/statistics.js";
import { standardDeviation } from "../../src/grid/moments.js";
import { assertClose, sessionAfter } from "../support/ferret.js";

describe("statistics", () => {
  it("keeps a small spread about a large mean, across many chunks", async () => {
    const count = 1_000_000;
    const ferret = await sessionAfter(`set region/i=1:${count}`);
    const statistics = statisticsOf(ferret.plan("1e12 + i"), ferret.workspace.monitor);
    assert.deepEqual([statistics.count, statistics.minimum, statistics.maximum], [count, 1e12 + 1, 1e12 + count]);
    // The numbers 1 to n have the mean (n + 1) / 2 and the sample variance n (n + 1) / 12.
    const expected = [1e12 + (count + 1) / 2, Math.sqrt((count * (count + 1)) / 12)];
    assertClose([statistics.mean, standardDeviation(statistics)], expected, 1e-3);
  });

  it("passes over chunks with no valid value", async () => {
    const ferret = await sessionAfter("set region/i=1:500000");
    const { count, mean } = statisticsOf(ferret.plan("if i gt 499997 then i"), ferret.workspace.monitor);
    assert.deepEqual([count, mean], [3, 499999]);
  });
});
