import assert from "node:assert/strict";
import { join } from "node:path";
import fc from "fast-check";
import { openRawFile } from "../../../src/datasets/formats.js";
import { FIXED_TYPES, type FixedType } from "../../../src/datasets/netcdf/stored-types.js";
import { productOf, readWhole } from "../../../src/datasets/raw-file.js";
import { layOut } from "../../../src/datasets/write/classic-layout.js";
import { piecesOf } from "../../../src/datasets/write/contents.js";
import { Draft, type DraftVariable } from "../../../src/datasets/write/draft.js";
import { newFile, storedFile } from "../../../src/datasets/write/netcdf-file.js";
import { storedArray } from "../../../src/datasets/write/stored-values.js";
import { SILENT_MONITOR } from "../../../src/diagnostics/monitor.js";
import { scratchFolder } from "../../support/ferret.js";

const FILL = 111;
const SIZES = { record: 6, a: 1, b: 3, c: 5 };

/** One command: it writes a block of a variable, which it defines if the file lacks it. */
const step = fc.record({
  name: fc.constantFrom("u", "v", "w", "é"),
  type: fc.constantFrom(...FIXED_TYPES),
  dimensions: fc.subarray(Object.keys(SIZES) as (keyof typeof SIZES)[]),
  corners: fc.array(fc.tuple(fc.nat(), fc.nat()), { minLength: 4, maxLength: 4 }),
  piece: fc.integer({ min: 1, max: 40 }),
  deflate: fc.nat(1),
});
type Step = typeof step extends fc.Arbitrary<infer Value> ? Value : never;

function indicesOf(start: readonly number[], count: readonly number[]): number[][] {
  return count.reduce<number[][]>(
    (heads, length, d) => heads.flatMap((head) => Array.from({ length }, (_, i) => [...head, start[d] + i])),
    [[]],
  );
}

function define(draft: Draft, { name, type: wanted, dimensions }: Step): DraftVariable {
  const type = draft.typeFor(wanted);
  return draft.addVariable({
    name,
    type,
    dimensions: dimensions.map(
      (each) =>
        draft.dimension(each) ?? draft.addDimension(each, each === "record" ? 0 : SIZES[each], each === "record"),
    ),
    attributes: [
      { name: "title", type: "char", value: `°${name}` },
      ...(type === "char" ? [] : [{ name: "_FillValue", type, value: [FILL] }]),
    ],
  });
}

/** Adds a step to a draft, and to the model of what the file should hold. */
function apply(draft: Draft, each: Step, turn: number, model: Map<string, number>) {
  const variable = draft.variable(each.name) ?? define(draft, each);
  const ends = variable.dimensions.map(({ name }, d) => each.corners[d].map((n) => n % SIZES[name as "a"]).sort());
  const [start, count] = [ends.map(([lo]) => lo), ends.map(([lo, hi]) => hi - lo + 1)];
  variable.dimensions.forEach((dimension, d) => (dimension.size = Math.max(dimension.size, start[d] + count[d])));
  const valueAt = (index: number[]) => 1 + (index.reduce((sum, i) => sum * 7 + i, turn) % 100);
  for (const index of indicesOf(start, count)) model.set(`${each.name} ${index}`, valueAt(index));
  draft.patches.push({
    variable: each.name,
    start,
    count,
    produce(put) {
      for (const piece of piecesOf({ start, count }, each.piece))
        put(piece, storedArray(variable.type as FixedType, indicesOf(piece.start, piece.count).map(valueAt)));
    },
  });
}

describe("the NetCDF writers", () => {
  for (const format of ["classic", "64-bit offset", "netcdf4"] as const) {
    it(`give back every type and layout, through any series of appends, as ${format}`, async () => {
      const property = fc.asyncProperty(fc.array(step, { minLength: 1, maxLength: 6 }), async (steps) => {
        const path = join(scratchFolder(), "a.nc");
        const model = new Map<string, number>();
        for (const [turn, each] of steps.entries()) {
          const output = await (turn === 0 ? newFile(path, format) : storedFile(path));
          const draft = new Draft(format === "netcdf4", output.stored);
          apply(draft, each, turn, model);
          output.write(
            draft.contents,
            { deflate: each.deflate, shuffle: turn % 2 === 0, chunks: new Map() },
            SILENT_MONITOR,
          );
          output.stored?.close();
        }
        const file = await openRawFile(path);
        assert.deepEqual(
          file.variables.map(({ name }) => name),
          [...new Set(steps.map(({ name }) => name))],
        );
        for (const variable of file.variables) {
          const sizes = variable.dimensions.map(({ size }) => size);
          const unwritten = variable.type === "char" ? 0 : FILL;
          const expected = indicesOf(
            sizes.map(() => 0),
            sizes,
          ).map((index) => model.get(`${variable.name} ${index}`) ?? unwritten);
          assert.equal(expected.length, productOf(sizes));
          assert.deepEqual(Array.from<unknown>(readWhole(file, variable)), expected);
          assert.equal(variable.attributes[0].value, `°${variable.name}`);
        }
        file.close();
      });
      await fc.assert(property, { seed: 3, numRuns: format === "netcdf4" ? 40 : 120 });
    });
  }

  it("take wider offsets and sizes only when the file needs them", () => {
    const versionFor = (...gibibytes: number[]) => {
      const dimensions = gibibytes.map((size, n) => ({ name: `d${n}`, size: size * 2 ** 27, unlimited: false }));
      const variables = dimensions.map((each) => ({
        name: each.name,
        type: "double" as const,
        dimensions: [each],
        attributes: [],
      }));
      return layOut({ dimensions, variables, attributes: [] }, 1).version;
    };
    assert.deepEqual([versionFor(1, 9), versionFor(3, 1), versionFor(5, 1)], [1, 2, 5]);
  });
});
