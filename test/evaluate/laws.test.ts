// Laws that hold whatever the axes and the expression. Each side of a law is the other's reference.
import assert from "node:assert/strict";
import fc from "fast-check";
import { assertClose, sessionAfter, type TestSession } from "../support/ferret.js";

const RUNS = { seed: 20261220, numRuns: 40 };

const SMOOTHERS = "sbx:3 sbx:4 sbn:5 shn:5 med:3 smx:3 shf:2 shf:-1 ddc ddf ddb fav fav:5".split(" ");
const REDUCTIONS = "ave din sum var min max ngd".split(" ");
const METHODS = "lin ave nrst var sum ngd min max bin".split(" ");

const anyOf = (words: readonly string[]) => fc.constantFrom(...words);
const listOf = (values: readonly number[]) => `{${values.map((value) => (value < 3 ? "" : value)).join(",")}}`;
const numbers = (ferret: TestSession, expression: string) => ferret.values(expression) as number[];

function assertSame(ferret: TestSession, expression: string, expected: readonly number[]) {
  const scale = Math.max(1e-12, ...expected.filter(Number.isFinite).map(Math.abs));
  assert.doesNotThrow(() => assertClose(numbers(ferret, expression), expected, 1e-9 * scale), expression);
}

/** Twelve cells: even or not, and not repeating, going all round, or leaving a void. */
const axes = fc.oneof(
  fc.constantFrom("/x=15:345:30/units=degrees_east a", "/x=100:210:10/units=degrees_east a", "/x=5:335:30/units=m a"),
  fc
    .tuple(fc.array(fc.integer({ min: 5, max: 30 }), { minLength: 12, maxLength: 12 }), fc.boolean())
    .map(([steps, round]) => {
      const edges = steps.reduce((sofar, step) => [...sofar, sofar.at(-1)! + step], [90]);
      return `/x/edges/units=${round ? "degrees_east" : "m"} a = {${edges.join(",")}}`;
    }),
);
/** About one in ten is missing. */
const values = (length: number) =>
  fc.array(fc.integer({ min: 0, max: 30 }), { minLength: length, maxLength: length }).map((all) => all.with(0, 7));
const indices = fc.tuple(fc.integer({ min: 1, max: 12 }), fc.integer({ min: 0, max: 11 }));

/** `file` is a file's variable on the axis A, and B is another axis in the same units. */
async function withSample(axis: string, data: readonly number[]) {
  const units = /units=(\w+)/.exec(axis)![1];
  return sessionAfter(`
    define axis${axis}; define axis/x=-170:163:37/units=${units} b
    let given = ${listOf(data)}; let file = given[gx=a@asn]
    save/quiet/file=source.nc file; cancel variable file; use source.nc`);
}

describe("the laws of evaluation", () => {
  it("gives one result from a file's variable, a definition, a function's result, and that saved and read again", () => {
    const brackets = fc.oneof(
      anyOf([...SMOOTHERS, ...REDUCTIONS, "rsum", "iin"]).map((how) => () => `x=@${how}`),
      anyOf([...SMOOTHERS, ...REDUCTIONS]).map((how) => (limits: string) => `${limits}@${how}`),
      fc.constant((limits: string) => limits),
      anyOf(METHODS).map((how) => () => `gx=b@${how}`),
    );
    const law = fc.asyncProperty(
      axes,
      values(12),
      indices,
      fc.array(brackets, { minLength: 6 }),
      async (axis, data, [lo, more], all) => {
        const ferret = await withSample(axis, data);
        await ferret.run(`
        let defined = 2*file - file; let result = reshape(given, x[gx=a]); let again = result
        save/quiet/file=again.nc again; cancel variable again; use again.nc; set data 1`);
        const wraps = axis.includes("degrees");
        const limits = `i=${wraps ? lo - 6 : lo}:${wraps ? lo + more : Math.min(12, lo + more)}`;
        for (const inside of all.map((make) => make(limits))) {
          const expected = numbers(ferret, `file[${inside}]`);
          for (const source of ["defined[", "result[", "again[d=2,"])
            assertSame(ferret, `${source}${inside}]`, expected);
        }
      },
    );
    return fc.assert(law, RUNS);
  });

  it("gives a part as it would cut it from the whole", () => {
    const steps = fc.oneof(
      anyOf(SMOOTHERS).map((how) => `x=@${how}`),
      anyOf(METHODS).map((how) => `gx=b@${how}`),
      anyOf(METHODS).map((how) => `gx=a@${how}`),
    );
    const law = fc.asyncProperty(
      axes,
      values(12),
      steps,
      steps,
      indices,
      async (axis, data, first, second, [from, more]) => {
        const ferret = await withSample(axis, data);
        await ferret.run(`let once = file[${first}]; let twice = once[${second}] + 1`);
        const whole = numbers(ferret, "twice");
        const lo = Math.min(from, whole.length);
        const hi = Math.min(whole.length, lo + more);
        await ferret.run("cancel memory/all");
        assertSame(ferret, `twice[i=${lo}:${hi}]`, whole.slice(lo - 1, hi));
        await ferret.run(`cancel memory/all; set region/i=${lo}:${hi}`);
        assertSame(ferret, "twice", whole.slice(lo - 1, hi));
      },
    );
    return fc.assert(law, RUNS);
  });

  it("gives one result wherever the longitudes start, and whether or not the seam's column is repeated", () => {
    const span = fc
      .tuple(fc.integer({ min: -200, max: 400 }), fc.integer({ min: 1, max: 300 }))
      .map(([lo, more]) => `x=${lo}:${lo + more}`);
    const expressions = fc.oneof(
      fc.tuple(span, anyOf([...SMOOTHERS, ...REDUCTIONS, "rsum", "iin"])).map(([limits, how]) => `v[${limits}@${how}]`),
      anyOf(REDUCTIONS).map((how) => `v[x=@${how}]`),
      span.map((limits) => `v[${limits}]`),
      fc.integer({ min: -200, max: 400 }).map((x) => `v[x=${x}@itp] + v[lon=${x}]`),
      anyOf(METHODS).map((how) => `v[gx=other@${how}]`),
      fc.tuple(span, anyOf(METHODS)).map(([limits, how]) => `v[gx=other@${how},${limits}]`),
    );
    const layouts = [0, -180, 20].flatMap((start) => [
      `${start}:${start + 340}:20`,
      `${start}:${start + 360}:20`,
      `${start}:${start + 360}:20/modulo`,
    ]);
    const law = fc.asyncProperty(values(18), fc.array(expressions, { minLength: 10 }), async (data, asked) => {
      const answers: number[][] = [];
      for (const layout of layouts) {
        const ferret = await sessionAfter(`
          define axis/units=degrees_east/x=${layout} lon; define axis/x=-97:233:30/units=degrees_east other
          define axis/y=0:0:1/units=degrees_north lat
          let picked = samplei(${listOf(data)}, 1 + mod(x[gx=lon] + 360, 360)/20)
          let v = picked[gx=lon@asn] + 0*y[gy=lat]
          save/quiet/file=v.nc v; cancel variable v; use v.nc`);
        asked.forEach((expression, n) => assertSame(ferret, expression, (answers[n] ??= numbers(ferret, expression))));
      }
    });
    return fc.assert(law, { ...RUNS, numRuns: 8 });
  });

  it("gives one result after any order of SET and CANCEL that ends in the same settings", () => {
    // Each setting, with the commands that give it a value. The first is how a session starts.
    const settings = [
      ["cancel region", "set region/x=100:200", "set region/i=2:3"],
      ["cancel mode interpolate", "set mode interpolate"],
      ["cancel axis/stride a", "set axis/stride=2 a", "set axis/stride=3/offset=1 a"],
      ["set variable/scale=1 file", "set variable/scale=10 file", "set variable/scale=-2 file"],
      ["set variable/offset=0 file", "set variable/offset=5 file"],
      ["set axis/modulo=360 a", "cancel axis/modulo a"],
      ["let factor = 1", "let factor = 3"],
    ];
    const changes = fc
      .integer({ min: 0, max: settings.length - 1 })
      .chain((n) => fc.tuple(fc.constant(n), anyOf(settings[n])));
    const PROBES = ["factor*file[x=@ave]", "file[x=@sbx]", "file[x=141]", "file[gx=b@ave]", "xbox[gx=file]"];
    const law = fc.asyncProperty(
      values(12),
      fc.array(changes, { minLength: 4, maxLength: 12 }),
      async (data, history) => {
        const [wandering, direct] = [
          await withSample("/x=15:345:30/units=degrees_east a", data),
          await withSample("/x=15:345:30/units=degrees_east a", data),
        ];
        for (const ferret of [wandering, direct]) await ferret.run("let factor = 1");
        for (const [, command] of history) {
          await wandering.run(command);
          for (const probe of PROBES) wandering.values(probe);
        }
        const last = new Map(history);
        for (const [n, [initial]] of settings.entries())
          if ((last.get(n) ?? initial) !== initial) await direct.run(last.get(n)!);
        for (const probe of PROBES) assertSame(wandering, probe, numbers(direct, probe));
      },
    );
    return fc.assert(law, RUNS);
  });
});
