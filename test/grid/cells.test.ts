import assert from "node:assert/strict";
import fc from "fast-check";
import { makeAxis, spacingOf } from "../../src/grid/axis.js";
import { cellAt, coordinate, lowerEdge, upperEdge } from "../../src/grid/cells.js";
import { chunksOf, sizeOf } from "../../src/grid/slab.js";

describe("cells", () => {
  const axes = fc
    .tuple(fc.uniqueArray(fc.integer({ min: 0, max: 50 }), { minLength: 1 }), fc.boolean())
    .map(([points, repeats]) => {
      const spacing = spacingOf(points.sort((a, b) => a - b));
      return makeAxis({ name: "A", direction: 0, spacing, modulo: repeats ? 200 : undefined });
    });

  it("tile an axis, over every period of a modulo one, and each holds its own point", () => {
    fc.assert(
      fc.property(axes, fc.integer({ min: -40, max: 40 }), (axis, any) => {
        const index = axis.modulo ? any : 1 + (Math.abs(any) % axis.size);
        assert.equal(cellAt(axis, coordinate(axis, index)), index);
        assert.equal(cellAt(axis, upperEdge(axis, index), "lower"), index);
        assert.equal(cellAt(axis, lowerEdge(axis, index), "upper"), index);
      }),
      { seed: 5, numRuns: 500 },
    );
  });
});

describe("chunks", () => {
  it("cover a slab once, and are not cut where they must be whole", () => {
    const six = { minLength: 6, maxLength: 6 };
    const slabs = fc.array(
      fc.integer({ min: 1, max: 4 }).map((length) => ({ lo: 3, hi: 2 + length })),
      six,
    );
    fc.assert(
      fc.property(slabs, fc.integer({ min: 1, max: 300 }), fc.array(fc.boolean(), six), (slab, target, whole) => {
        const chunks = chunksOf(slab, target, whole);
        assert.equal(
          chunks.reduce((total, chunk) => total + sizeOf(chunk), 0),
          sizeOf(slab),
        );
        assert.equal(new Set(chunks.map((chunk) => chunk.map(({ lo }) => lo).join())).size, chunks.length);
        assert.ok(chunks.every((chunk) => chunk.every((range, d) => !whole[d] || range === slab[d])));
      }),
      { seed: 6 },
    );
  });
});
