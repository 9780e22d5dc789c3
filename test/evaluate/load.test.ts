import assert from "node:assert/strict";
import fc from "fast-check";
import { SILENT_MONITOR } from "../../src/diagnostics/monitor.js";
import { load, readSlab, withChunkSize } from "../../src/evaluate/load.js";
import { pointPlan } from "../../src/evaluate/move.js";
import type { Plan } from "../../src/evaluate/plan.js";
import { ABSTRACT_AXIS, makeAxis, regularSpacing } from "../../src/grid/axis.js";
import { T } from "../../src/grid/dimensions.js";
import { slabOf } from "../../src/grid/extent.js";
import { sizeOf } from "../../src/grid/slab.js";
import { reframe } from "../../src/grid/values.js";
import { REGRID_METHODS } from "../../src/transforms/regrid/methods.js";
import { striding } from "../../src/transforms/regrid/point-methods.js";
import { TRANSFORMS } from "../../src/transforms/table.js";
import { assertClose, sessionAfter, type TestSession } from "../support/ferret.js";

const SETUP = `
  define axis/x=0:100:10/units=degrees_east lon; define axis/y/units=degrees_north lat = {0,5,15,20,40,45,60}
  define axis/t=1:9:1/modulo step
  define axis/x=-20:130:25/units=degrees_east newx; define axis/y=0:63:7/units=degrees_north/modulo newy; define axis/t=0.5:6.5:2/modulo newt
  let wave = sin(x[gx=lon] + 3*y[gy=lat] + 7*t[gt=step])
  let v = if wave lt 0.8 then wave
`;

const letter = fc.constantFrom("x", "y", "t");
const transform = fc.constantFrom(...TRANSFORMS.filter(({ code }) => code !== "ITP").map(({ code }) => code));
const method = fc.constantFrom(...REGRID_METHODS.map(({ code }) => code));
const modifier = fc.oneof(
  fc.tuple(letter, transform).map(([axis, code]) => `${axis}=@${code}`),
  fc.tuple(letter, method).map(([axis, code]) => `g${axis}=new${axis}@${code}`),
  fc.constantFrom(
    "x=@ave,y=@ave",
    "x=@var,t=@var",
    "gx=newx@ave,gy=newy@ave",
    "i=-3:20:2",
    "l=-4:15@sbx:4",
    "gy(wave)=-1:1:0.4",
  ),
);

describe("reading in chunks", () => {
  let ferret: TestSession;
  before(async () => (ferret = await sessionAfter(SETUP)));

  it("gives the same values for any size of chunk, and for any part of a result", async () => {
    const cuts = fc.array(fc.tuple(fc.nat(), fc.nat()), { minLength: 6, maxLength: 6 });
    const property = fc.asyncProperty(
      modifier,
      modifier,
      fc.integer({ min: 1, max: 120 }),
      cuts,
      async (inner, outer, size, cut) => {
        await ferret.run(`let inner = v[${inner}]; let outer = 2*inner[${outer}] + 1`);
        let plan: Plan;
        try {
          plan = ferret.plan("outer");
        } catch (error) {
          fc.pre(!/applied to point|compressed axis|non-conformable|inconsistent sizes|no Y axis/.test(String(error)));
          throw error;
        }
        const whole = slabOf(plan.extents);
        const expected = load(plan, SILENT_MONITOR).values as Float64Array;
        const part = whole.map(({ lo, hi }, d) => {
          const ends = cut[d].map((n) => lo + (n % (hi - lo + 1)));
          return { lo: Math.min(...ends), hi: Math.max(...ends) };
        });
        const tolerance = 1e-7 * Math.max(1, ...expected.filter(Number.isFinite).map(Math.abs));
        for (const slab of [whole, part]) {
          ferret.workspace.cache.clear();
          const actual = withChunkSize(size, () => readSlab(plan, slab, SILENT_MONITOR));
          assertClose(actual, reframe(expected, whole, slab) as Float64Array, tolerance);
        }
      },
    );
    await fc.assert(property, { seed: 7, numRuns: 400 });
  });

  it("reads only the planes that a stride takes", async () => {
    const source = ferret.plan("x[x=1:1000:1] + t[t=1:100:1]");
    let count = 0;
    const counted: Plan = {
      ...source,
      read(slab) {
        count += sizeOf(slab);
        return source.read(slab);
      },
    };
    const to = makeAxis({ ...ABSTRACT_AXIS, spacing: regularSpacing(1, 10, 10) });
    const { values } = load(
      pointPlan(counted, striding(1, 10), "stride", { dimension: T, to }, SILENT_MONITOR),
      SILENT_MONITOR,
    );
    assert.deepEqual([count, values.at(-1)], [10_000, 1091]);
  });
});
