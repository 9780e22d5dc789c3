// Tables long enough for the kernel, against JavaScript's own reading of each cell.
import assert from "node:assert/strict";
import fc from "fast-check";
import { read, refusal } from "./reading.js";

const ROWS = 12_000;
const digits = (most: number) => fc.stringMatching(new RegExp(`^\\d{1,${most}}$`));
const decimal = fc
  .tuple(fc.constantFrom("", "-"), digits(9), digits(9), fc.nat(3))
  .map(([sign, whole, part, form]) => sign + [whole, `${whole}.`, `.${part}`, `${whole}.${part}`][form]);
const cell = fc.oneof({ weight: 9, arbitrary: decimal }, fc.constantFrom("1e3", "+2.5", "NaN", "-0", "-1.5E-2"));
const rows = fc.array(fc.tuple(cell, cell, cell), { minLength: 5, maxLength: 40, size: "max" });

const DIALECTS = [
  { command: "USE", between: ",", end: "\n" },
  { command: "USE", between: ", ", end: "\r\n" },
  { command: "USE", between: " ,\t", end: " \n" },
  { command: "USE", between: "\t", end: "\n" },
  { command: "USE", between: " ", end: " \n " },
  { command: 'COLUMNS/SKIP=1/VAR="A,B,C"', between: ",", end: "\n" },
];

function table(lines: string[][], { between, end }: { between: string; end: string }) {
  return [["A", "B", "C"], ...lines].map((line) => line.join(between) + end).join("");
}

const counting = () => Array.from({ length: ROWS }, (_, n) => [`${n}`, `${n}.5`, `-${n}`]);

describe("a long table of numbers", () => {
  for (const dialect of DIALECTS) {
    it(`is read exactly by ${dialect.command}, with ${JSON.stringify(dialect.between)} between its cells`, async () => {
      const property = fc.asyncProperty(rows, async (some) => {
        const lines = counting().map((line, n) => (n < 100 ? line : some[n % some.length]));
        const columns = Object.values(await read(dialect.command, table(lines, dialect)));
        assert.deepEqual(
          columns,
          [0, 1, 2].map((c) => lines.map((line) => Number(line[c]))),
        );
      });
      await fc.assert(property, { seed: 31, numRuns: 4, endOnFailure: true });
    });
  }

  it("keeps its empty cells, and passes over blank lines and comments", async () => {
    const lines = counting().with(9000, ["1", "", "3"]).with(9001, [""]).with(9002, ["# 1", "2"]);
    const [a, b] = Object.values(await read("USE", table(lines, DIALECTS[0])));
    assert.deepEqual(
      [a.length, a.slice(8999, 9002), b.slice(8999, 9002)],
      [ROWS - 2, [8999, 1, 9003], [8999.5, NaN, 9003.5]],
    );
  });

  it("makes text of a column with a cell that only starts as a number", async () => {
    for (const slip of ["1.2.3", "4-5", "6 7", "8x"]) {
      const [, b] = Object.values(await read("USE", table(counting().with(9000, ["1", slip, "3"]), DIALECTS[0])));
      assert.equal(b[9000], slip);
    }
  });

  it("names a row far down that has too few cells, or too many", async () => {
    for (const row of [
      ["1", "2"],
      ["1", "2", "3", "4"],
    ])
      assert.match(await refusal("USE", table(counting().with(9000, row), DIALECTS[0])), /line 9002 of/);
  });
});
