import assert from "node:assert/strict";
import fc from "fast-check";
import { boundariesAround, chooseLevels } from "../../src/plot/levels.js";
import { symbolsAfter } from "./chart.js";

function levels(text: string, least: number, greatest: number, count = 30) {
  return chooseLevels(text, { least, greatest, values: [least, greatest] }, count).map(({ value }) => value);
}

describe("levels", () => {
  // The data's extremes and the request, with PyFerret's first level, last level and count of bands.
  const CHOICES: [number, number, string, number[]][] = [
    [0, 1, "", [0, 1.05, 21]],
    [0, 42, "", [0, 43, 43]],
    [0, 43, "", [0, 44, 22]],
    [0, 94, "", [0, 96, 48]],
    [0, 95, "", [0, 100, 20]],
    [-10376, 7833, "", [-10500, 8000, 37]],
    [34.356, 37.075, "10", [34.2, 37.2, 15]],
    [-1.8, 31, "C", [-32, 32, 32]],
    [0, 21, "10C", [-25, 25, 10]],
    [9.377, 29.678, "2D", [8, 30, 11]],
    [0, 1, "(10,21,2)", [10, 22, 6]],
    [0, 1, "(0,365,50)", [0, 400, 8]],
    [0, 1, "(0,353.6,50)", [0, 400, 8]],
    [0, 1, "(0,353.4,50)", [0, 350, 7]],
    [0, 1, "(10000,10349,50)", [10000, 10300, 6]],
    [0, 1, "(-352,0,50)", [-352, 48, 8]],
    [0, 1, "(365,10,-50)", [15, 365, 7]],
    [0, 1, "(0,49,0.1)", [0, 49, 490]],
    [0, 1, "(10,20)", [10, 20, 1]],
  ];
  for (const [least, greatest, text, expected] of CHOICES) {
    it(`are Ferret's for "${text}" from ${least} to ${greatest}`, () => {
      const all = levels(text, least, greatest);
      assert.deepEqual([all[0], all.at(-1), all.length - 1], expected);
    });
  }

  it("increase, and enclose the data, in every automatic form", () => {
    const data = fc.array(fc.integer({ min: -1e6, max: 1e6 }), { minLength: 2, maxLength: 50 });
    const property = fc.property(
      data,
      fc.integer({ min: -9, max: 9 }),
      fc.constantFrom("", "7", "C", "V", "20CV", "5H"),
      (whole, power, text) => {
        const values = whole.map((value) => value * 10 ** power);
        const [least, greatest] = [Math.min(...values), Math.max(...values)];
        const all = chooseLevels(text, { least, greatest, values }, 30).map(({ value }) => value);
        const slack = 1e-6 * (greatest - least);
        assert.ok(all[0] <= least + slack && all[all.length - 1] >= greatest - slack);
        assert.ok(all.slice(1).every((value, i) => value > all[i]));
      },
    );
    fc.assert(property, { seed: 4, numRuns: 500 });
  });

  it("share the values equally among the bands of a histogram", async () => {
    const [all] = await symbolsAfter("use coads_climatology; shade/l=1/levels=10h sst", "LEV_ALL");
    const expected = [-1.8, 1.045, 4.251, 8.925, 14.84, 19.4, 22.82, 25.09, 26.71, 27.9, 31];
    assert.ok(
      all?.split(",").every((text, i) => Math.abs(Number(text) - expected[i]) < 0.03),
      all,
    );
  });

  it("stay fine near the mean in spite of an outlier", () => {
    const values = [...Array.from({ length: 1000 }, (_, i) => 350 + (i % 40)), 1e5];
    const all = chooseLevels("V", { least: 350, greatest: 1e5, values }, 30).map(({ value }) => value);
    assert.ok(all[0] <= 350 && all[0] >= 340 && all.at(-1) === Infinity, String(all));
    assert.ok(all.filter((value) => value < 400).length > 15);
  });

  // A mean, a standard deviation, the data's ends in deviations and a request, with PyFerret's LEV_OPNLEVS.
  const BY_VARIANCE: [number, number, number[], string, string][] = [
    [20.37, 3, [-2.8, 2.8], "V", "(-inf)(14,17,1)(17.2,23.2,0.2)(23,27,1)(inf)"],
    [20.37, 3, [-2.8, 2.8], "15V", "(-inf)(14,16,2)(17,22.5,0.5)(22,28,2)(inf)"],
    [14.3, 10.1, [-2.8, 2.8], "50V", "(-inf)(-6,4,2)(4,24.5,0.5)(24,36,2)(inf)"],
    [0.7, 5.5, [-1.5, 2.8], "V", "(-8,-5,1.5)(-5,6.5,0.5)(6,12,1.5)(inf)"],
    [14.3, 10.1, [-1.6, 1.5], "V", "(-2,3.5,1.1)(4,25,1)(24.4,25.5,1.1)(inf)"],
    [0.7, 5.5, [-2.8, 2.8], "20VC", "(-inf)(-16,-12,4)(-12,12,1)(12,16,4)(inf)"],
    [3.7, 2.3, [-1.2, 1.2], "20VC", "(-7,-5,2)(-5,5,0.5)(5,7,2)"],
  ];
  for (const [mean, deviation, [lo, hi], text, expected] of BY_VARIANCE)
    it(`are Ferret's for "${text}" about ${mean}, with data from ${lo} to ${hi} deviations`, async () => {
      const source = `let n = i[i=1:100] + 100*(j[j=1:40] - 1); let b = if n eq 2 then (${hi}) else 2*mod(n,2) - 1
        let a = if n eq 1 then (${lo}) else b; shade/levels=${text} ${mean} + ${deviation}*a`;
      assert.deepEqual(await symbolsAfter(source, "LEV_OPNLEVS"), [expected]);
    });

  it("by variance always rise, and cover the data", () => {
    const data = fc.array(fc.integer({ min: -1000, max: 1000 }), { minLength: 2, maxLength: 40 });
    const request = fc.constantFrom("V", "5V", "50V", "VC");
    const property = fc.property(data, fc.integer({ min: -9, max: 6 }), request, (whole, power, text) => {
      const values = whole.map((value) => Number(`${value}e${power}`));
      const [least, greatest] = [Math.min(...values), Math.max(...values)];
      const chosen = chooseLevels(text, { least, greatest, values }, 30).map(({ value }) => value);
      assert.ok(chosen.every((value, n) => n === 0 || value > chosen[n - 1]));
      assert.ok(chosen[0] <= least && chosen[chosen.length - 1] >= greatest, String(chosen));
    });
    fc.assert(property, { seed: 5, numRuns: 300 });
  });

  it("list an open end beyond both the data and the levels", async () => {
    const source = "use coads_climatology; shade/l=1/levels=(-inf)(16,18,1)(inf) sst/7";
    assert.match((await symbolsAfter(source, "LEV_ALL"))[0] ?? "", /^-1.257\d*,16,17,18,19$/);
  });

  it("are reported in symbols, and used again by /LEVELS alone", async () => {
    const names = ["LEV_MIN", "LEV_MAX", "LEV_NUM", "LEV_DEL"];
    const after = (source: string) => symbolsAfter(`use coads_climatology; set region/l=1; ${source}`, ...names);
    assert.deepEqual(await after("fill sst"), ["-2", "32", "34", "1"]);
    assert.deepEqual(await after("shade/levels=(10,20,2)(inf) sst"), ["10", "open-ended", "6", "irregular"]);
    assert.deepEqual(await after("shade/levels=(10,20,2) sst; contour/levels airt"), ["10", "20", "5", "2"]);
  });

  it("lie in the middles of the bands of a centred key", () => {
    assert.deepEqual(boundariesAround([10, 12, 14]), [9, 11, 13, 15]);
  });

  it("are refused if they are too many or make no sense", () => {
    assert.throws(() => levels("(0,1e9,1)", 0, 1), /program limit/);
    assert.throws(() => levels("1e-9D", 0, 1), /program limit/);
    assert.throws(() => levels("foo", 0, 1), /between 1 and 250/);
    assert.throws(() => levels("(1,x)", 0, 1), /X is not a number/);
  });
});
