import assert from "node:assert/strict";
import fc from "fast-check";
import { TestSession } from "../../support/ferret.js";

describe("PIECEWISE3", () => {
  const ferret = new TestSession();
  function keptOf(series: readonly number[], tolerance: number) {
    const line = `i[i=1:${series.length}]`;
    const indices = ferret.values(`piecewise3(${line}, {${series.join()}}, ${line}, 6, 1, ${tolerance}, 1)`);
    return (indices as number[]).filter((index) => !Number.isNaN(index));
  }

  it("keeps the ends and the corners of a broken line", () => {
    assert.deepEqual(keptOf([0, 1, 2, 3, 4, 3, 2, 1, 0, 0, 0, 0, 5, 5, 5], 0.1), [1, 5, 9, 12, 13, 15]);
  });

  it("leaves no point further than the tolerance from the lines", () => {
    const follows = (series: number[]) => {
      const kept = keptOf(series, 2.5);
      return series.every((value, i) => {
        const [from, to] = [kept.findLast((index) => index <= i + 1)!, kept.find((index) => index >= i + 1)!];
        const fraction = from === to ? 0 : (i + 1 - from) / (to - from);
        return Math.abs(series[from - 1] + fraction * (series[to - 1] - series[from - 1]) - value) <= 2.5 + 1e-9;
      });
    };
    fc.assert(fc.property(fc.array(fc.integer({ min: 0, max: 9 }), { minLength: 2, maxLength: 20 }), follows), {
      seed: 4,
    });
  });

  it("refuses the settings that it does not have", async () => {
    assert.match(await ferret.error("list piecewise3(1, 1, 1, 0, 1, 1, 1)"), /CONTROL=0 is not supported/);
  });
});
