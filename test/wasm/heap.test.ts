// The vector kernels against the plain loops beside them.
import assert from "node:assert/strict";
import fc from "fast-check";
import { deviations, maxima, means, minima, sums, validCounts, variances } from "../../src/transforms/accumulators.js";
import { convolveLines } from "../../src/transforms/convolution.js";
import { blankSingles, countOfByte, swapFours } from "../../src/wasm/decoding.js";
import { filledWith, heapBytes, kernelsFor, resident, staged, stagedIntegers, withHeap } from "../../src/wasm/heap.js";
import { assertClose } from "../support/ferret.js";

const LARGE = 1e6;
const value = fc.oneof(
  { weight: 4, arbitrary: fc.integer({ min: -999, max: 999 }).map((n) => n / 7) },
  { weight: 1, arbitrary: fc.constant(NaN) },
);
const line = (length: number) =>
  fc.array(value, { minLength: length, maxLength: length }).map((values) => Float64Array.from(values));

describe("vector kernels", () => {
  it("serve arrays in the heap, and only while the work is large", () => {
    assert.ok(withHeap(LARGE, () => kernelsFor(staged(new Float32Array(9)))));
    assert.equal(
      withHeap(9, () => kernelsFor(staged(new Float32Array(9)))),
      undefined,
    );
  });

  it("leave an array that is too large for the heap where it is", () => {
    const huge = new Float32Array(2 ** 24 + 1);
    assert.equal(
      withHeap(huge.length, () => staged(huge)),
      huge,
    );
  });

  it("accumulate as the plain loops do", () => {
    const several = (cells: number) => deviations(cells, (_squares, _weight, isSeveral) => Number(isSeveral));
    const kinds = fc.constantFrom(means, sums, validCounts, minima, maxima, variances, several);
    const property = fc.property(kinds, line(200), fc.integer({ min: 1, max: 60 }), (make, given, count) => {
      const accumulate = () => {
        const [accumulator, values] = [make(62), staged(given)];
        const weights = staged(given.map((_, n) => 1 + (n % 5)));
        for (const from of [0, 61, 131]) accumulator.addToEach(values, from, count, 1, 0.5 + from);
        accumulator.addToOne(values, 3, count, 0, 1.5, weights, 7);
        return accumulator.finish();
      };
      assertClose(withHeap(LARGE, accumulate), accumulate(), 1e-8);
    });
    fc.assert(property, { seed: 3, numRuns: 200 });
  });

  it("sum the runs of a row as the plain loop does", () => {
    const run = fc.tuple(fc.nat(150), fc.integer({ min: 1, max: 19 }), fc.nat(4));
    const property = fc.property(line(200), fc.array(run, { minLength: 1, maxLength: 9 }), (values, runs) => {
      const weights = values.map((_, n) => 1 + (n % 7));
      const plain = means(6);
      let term = 0;
      for (const [first, count, cell] of runs) {
        plain.addToOne(values, 11 + first, count, 1 + cell, 0.3, weights, term);
        term += count;
      }
      const byKernel = withHeap(LARGE, () => {
        const accumulator = means(6);
        const addRow = accumulator.rowAdder?.(
          staged(values),
          stagedIntegers(Int32Array.from(runs.flat())),
          staged(weights),
        );
        assert.ok(addRow);
        addRow(11, 1, 0.3);
        return accumulator.finish();
      });
      assertClose(byKernel, plain.finish(), 1e-10);
    });
    fc.assert(property, { seed: 7, numRuns: 200 });
  });

  it("keep a resident array until other work takes its room", () => {
    const values = Float64Array.of(1, 2, 3);
    const first = withHeap(LARGE, () => resident(values));
    assert.ok(kernelsFor(first));
    assert.equal(
      withHeap(LARGE, () => resident(values)),
      first,
    );
    withHeap(LARGE, () => {
      heapBytes(first.buffer.byteLength)?.fill(0, first.byteOffset);
      assert.equal(resident(values), values);
    });
    assert.deepEqual(
      withHeap(LARGE, () => resident(values)),
      values,
    );
  });

  it("fill an array of any length, and nothing beyond it", () => {
    for (const length of [4096, 4097, 4099]) {
      withHeap(LARGE, () => {
        const values = staged(new Float64Array(length + 8));
        filledWith(values.subarray(1, 1 + length), 7);
        assertClose(
          values,
          values.map((_, n) => (n >= 1 && n <= length ? 7 : 0)),
        );
      });
    }
  });

  it("convolve as the definition says", () => {
    const property = fc.property(fc.integer({ min: 1, max: 9 }), fc.integer({ min: 1, max: 7 }), (inner, width) => {
      const count = 4099;
      const values = Float32Array.from({ length: inner * count }, (_, n) => (n % 97 === 0 ? NaN : Math.sin(n)));
      const weights = Float64Array.from({ length: width }, (_, n) => n + 1);
      const result = new Float64Array(values.length);
      convolveLines(weights, { values, skipped: 0, count }, { inner, length: count, outer: 1 }, result, () => {});
      assertClose(
        result,
        result.map((_, at) => weights.reduce((sum, weight, n) => sum + weight * values[at + n * inner], 0)),
      );
    });
    fc.assert(property, { seed: 4, numRuns: 15 });
  });

  it("count a byte in any part of an array", () => {
    const bytes = Uint8Array.from({ length: 70_000 }, (_, n) => (n * n) % 13);
    const property = fc.property(fc.nat(99), fc.nat(bytes.length), fc.nat(12), (start, end, byte) => {
      const part = bytes.subarray(start, end);
      assert.equal(countOfByte(part, byte), part.filter((each) => each === byte).length);
    });
    fc.assert(property, { seed: 6, numRuns: 30 });
  });

  it("swap and blank singles of any count", () => {
    const property = fc.property(fc.integer({ min: 4000, max: 20000 }), (length) => {
      const values = Float32Array.from({ length }, (_, n) => n % 11);
      const expected = values.map((each) => (each === 3 || each === 0 ? NaN : each));
      swapFours(Buffer.from(values.buffer).swap32());
      blankSingles(values, 3, 0);
      assertClose(values, expected);
    });
    fc.assert(property, { seed: 5, numRuns: 15 });
  });
});
