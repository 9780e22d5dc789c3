// Large chunks pass through the vector kernels' memory, and small ones through plain loops. The answers are the same.
import assert from "node:assert/strict";
import fc from "fast-check";
import { SILENT_MONITOR } from "../../src/diagnostics/monitor.js";
import { load, withChunkSize } from "../../src/evaluate/load.js";
import { statisticsOf } from "../../src/evaluate/statistics.js";
import { assertClose, sessionAfter, type TestSession } from "../support/ferret.js";

const EXPRESSIONS = [
  "sst",
  "sst[l=@ave]",
  "sst[x=@ave,y=@ave]",
  "sst[l=@var] + airt[l=@max]",
  "sst[i=3:177,l=@sbx:3] - airt[i=3:177]",
  "sst[y=@ddc]",
  "sst[x=@loc:20]",
  "sst[gx=x7,l=1:3]",
  "sst[gx=x7@ave,gy=y7@ave]",
  "sst[i=-20:200,l=2] * 2",
  "samplel(sst - airt, {3, 1}) + 1",
  "samplexy(sst[x=150:200,y=-20:20], 150 + mod(i[i=1:3000] * 0.37, 55), 25 * sin(i[i=1:3000]))",
  "zaxreplace(levels[j=40:50], 40 - int(levels[j=40:50] * 4) / 4, z[z=10:40:2.5])",
  "zaxreplace(levels[j=40:50], levels[j=40:50], z[z=2:30:3])",
  "samplexy(sst, x[gx=x7], x[gx=x7] / 9)",
  "samplexy(sst[l=1:7], mod(i[i=1:20000] * 0.37, 360), 80 * sin(i[i=1:20000]))",
  "samplexyz(levels[j=60:75] + l[l=1:3], mod(i[i=1:30000] * 0.37, 360), 6 * sin(i[i=1:30000]) - 22, mod(i[i=1:30000], 400))",
  "zaxreplace(levels[j=20:30], z[gz=levels,k=1:12] + levels[j=20:30], z[z=-10:400:25])",
  "zaxreplace(levels[j=20:30], z[gz=levels,k=1:12] + 0 * levels[j=20:30], z[z=0:300:10])",
  "zaxreplace(levels[j=20:30], z[gz=levels,k=1:12], z[z=0:300:20])",
  "levels[j=40:60,z=@loc:8]",
  "sst[x=@sum]",
  "sst[i=80,y=@ave] + sst[x=@ngd,y=@ngd]",
  "sst[gx=x7@sum]",
];

describe("the vector kernels' memory", () => {
  let ferret: TestSession;
  before(async () => {
    ferret = await sessionAfter(
      "use levitus_climatology; use coads_climatology; let levels = temp[d=1,k=1:12]; define axis/x=21:370:1.7 x7; define axis/y=-70:70:7 y7",
    );
    await ferret.run("let cycle = mod(i[gx=sst] + j[gy=sst], 3); let whole = cycle[i=1:179,j=@shf:0]");
  });

  function inChunks(expression: string, size: number): number[] {
    ferret.workspace.cache.clear();
    return withChunkSize(size, () => {
      const { count, minimum, maximum, mean, squares } = statisticsOf(ferret.plan(expression), SILENT_MONITOR);
      const { values } = load(ferret.plan(expression), SILENT_MONITOR);
      return [count, minimum, maximum, mean, squares / count, ...(values as Float64Array)];
    });
  }

  it("does not change any formula, by a single bit", () => {
    const leaf = fc.constantFrom("sst[l=1,i=1:179]", "airt[l=2,i=1:179]", "sst[l=1,i=80]", "0", "2", "(1/0)", "whole");
    const operator = fc.constantFrom("+", "-", "*", "/", "and", "or", "gt", "ge", "lt", "le", "eq", "ne");
    const { formula } = fc.letrec<{ formula: string }>((tie) => ({
      formula: fc.oneof(
        { maxDepth: 3 },
        leaf,
        fc.tuple(tie("formula"), operator, tie("formula")).map((parts) => `(${parts.join(" ")})`),
        fc
          .tuple(tie("formula"), leaf, leaf)
          .chain(([a, b, c]) =>
            fc.constantFrom(`(-${a})`, `(${a}^2)`, `(if ${a} then ${b} else ${c})`, `(ifv ${a} then ${b})`),
          ),
      ),
    }));
    const valuesOf = (text: string, size: number) =>
      withChunkSize(size, () => Array.from(ferret.values(`${text} + 0 * whole`)));
    const property = fc.property(formula, (text) => assert.deepEqual(valuesOf(text, 1e5), valuesOf(text, 1000)));
    fc.assert(property, { seed: 13, numRuns: 120 });
  });

  it("does not change Gaussian gridding", () => {
    // Missing values add nothing, but make the list long enough for the kernel.
    const gridded = (length: number) => {
      const n = `i[i=1:${length}]`;
      const points = `mod(37.3 * ${n}, 360), 60 * sin(${n}), if ${n} le 900 then cos(${n})`;
      return ferret.values(`scat2gridgauss_xy(${points}, x[gx=x7], y[gy=y7], 5, 6, 2, 0)`) as number[];
    };
    assertClose(gridded(9000), gridded(900), 1e-12);
  });

  for (const expression of EXPRESSIONS) {
    it(`does not change ${expression}`, () => {
      const plain = inChunks(expression, 1000);
      const property = fc.property(fc.integer({ min: 5000, max: 150_000 }), (size) =>
        assertClose(inChunks(expression, size), plain, 1e-8),
      );
      fc.assert(property, { seed: 11, numRuns: 3 });
    });
  }
});

describe("arithmetic on plain numbers", () => {
  it("gives what the same numbers give in a list", async () => {
    const ferret = await sessionAfter("let gap = 1/0");
    const valueOf = (expression: string) => load(ferret.plan(expression), SILENT_MONITOR).values[0];
    const operand = fc.constantFrom("0", "2", "(-1.5)", "7", "gap");
    const operator = fc.constantFrom("+", "-", "*", "/", "^", "and", "or", "gt", "le", "eq", "ne");
    const forms = fc.oneof(
      fc.tuple(operator, operand).map(([sign, b]) => `# ${sign} ${b}`),
      operand.chain((b) => fc.constantFrom(`mod(#, ${b})`, `if # then ${b}`, `ifv # then 1 else ${b}`, "ln(#)")),
    );
    const property = fc.property(operand, forms, (a, form) =>
      assert.equal(valueOf(form.replace("#", a)), valueOf(form.replace("#", `(${a} * {1, 1})`))),
    );
    fc.assert(property, { seed: 12, numRuns: 300 });
  });

  it("makes a missing value of a string and a number", async () => {
    const ferret = await sessionAfter("");
    assertClose(load(ferret.plan('"a" + {1, 2}'), SILENT_MONITOR).values, [NaN, NaN]);
  });
});
