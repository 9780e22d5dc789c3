// A variable that is saved and read again behaves as it did before.
import assert from "node:assert/strict";
import fc from "fast-check";
import { coordinatesOf, edgesOf } from "../../src/grid/cells.js";
import { assertClose, sessionAfter, type TestSession } from "../support/ferret.js";

const KINDS = [
  "X/UNITS=degrees_east",
  "X/UNITS=km/MODULO",
  "X/UNITS=km/MODULO=500",
  "X/UNITS=km",
  "Y/UNITS=degrees_north",
  "Z/UNITS=m/DEPTH",
  "Z/UNITS=m",
  "T/UNITS=days/T0=1-JAN-0000/MODULO=365.2425",
  ...["GREGORIAN", "NOLEAP", "360_DAY", "JULIAN", "ALL_LEAP"].map(
    (calendar) => `T/UNITS=days/T0=27-FEB-1900/CALENDAR=${calendar}`,
  ),
];
const INDEX: Readonly<Record<string, string>> = { X: "I", Y: "J", Z: "K", T: "L" };

const OWN_QUESTIONS: Readonly<Record<string, string[]>> = { Z: ["ISDEPTH"], T: ["CALENDAR"] };

const cases = fc.record({
  kind: fc.constantFrom(...KINDS),
  cells: fc.constantFrom("even", "points", "edges"),
  start: fc.integer({ min: 0, max: 20 }),
  steps: fc.array(fc.constantFrom(0.1, 1, 2.5, 7), { minLength: 6, maxLength: 9 }),
  part: fc.constantFrom("whole", "inner", "one", "stride", "seam"),
  format: fc.constantFrom(3, 4),
});
type Case = typeof cases extends fc.Arbitrary<infer Each> ? Each : never;

function definitionOf({ kind, cells, start, steps }: Case): string {
  const points = [start];
  for (const step of steps) points.push(points[points.length - 1] + (cells === "even" ? steps[0] : step));
  return `DEFINE AXIS/${kind}${cells === "edges" ? "/EDGES" : ""} ax = {${points.join()}}`;
}

function limitsOf({ kind, part }: Case): string {
  const across = kind.includes("MODULO") || kind.includes("east") ? "-2:2" : "1:2";
  const indices = { whole: "", inner: "2:4", one: "3", stride: "1:5:2", seam: across }[part];
  return indices && `[${INDEX[kind[0]]}=${indices}]`;
}

/** Values, coordinates, cell edges and what follows from them. */
function numbersOf(ferret: TestSession, letter: string): (number | string)[][] {
  const extent = ferret.plan("v").extents.find((each) => each !== undefined) ?? assert.fail("no axis");
  const places = [coordinatesOf(extent.axis, extent), edgesOf(extent.axis, extent)].map((each) => [...each]);
  return [ferret.values("v"), ferret.values(`v[${letter}=@DIN] / 1E6`), ...places];
}

/** A file's axis in year 0 is a climatology, whose dates show no year, even if a stride had ended its repetition. */
async function wordsOf(ferret: TestSession, letter: string): Promise<string[]> {
  const questions = [`${letter}START`, `${letter}END`, ...(OWN_QUESTIONS[letter] ?? [])];
  const lines = await ferret.lines(questions.map((question) => `SAY \`v,RETURN=${question}\``).join("\n"));
  return lines.map((line) => line.replace("-0000", ""));
}

describe("a variable that is saved and read again", () => {
  it("has the same values, coordinates, cells, dates and wrapping", async () => {
    const law = async (each: Case): Promise<void> => {
      const [letter] = each.kind;
      // As in Ferret, one point of an even axis keeps the width of its cell only on request.
      const bounds = each.part === "one" ? "/BOUNDS" : "";
      const before = await sessionAfter(`${definitionOf(each)}
        LET squares = ${INDEX[letter]}[${INDEX[letter]}=1:10]^2; LET all = squares[G${letter}=ax@ASN]
        LET v = all${limitsOf(each)}
        SAVE/FILE=v.nc/NCFORMAT=${each.format}${bounds} v`);
      const after = await sessionAfter("USE v.nc", { workingFolder: before.folder });
      const expected = numbersOf(before, letter);
      numbersOf(after, letter).forEach((values, n) => assertClose(values, expected[n] as number[]));
      assert.deepEqual(await wordsOf(after, letter), await wordsOf(before, letter));
      if (each.part !== "whole") return;
      const periods = [before, after].map(({ workspace }) => workspace.grids.axis("ax")?.modulo);
      assert.equal(periods[1] === undefined, periods[0] === undefined);
      if (periods[0] === undefined) return;
      const wrapped = `v[${INDEX[letter]}=-12:24]`;
      assertClose([periods[1], ...after.values(wrapped)], [periods[0], ...(before.values(wrapped) as number[])]);
    };
    await fc.assert(fc.asyncProperty(cases, law), { seed: 12, numRuns: 100 });
  });
});
