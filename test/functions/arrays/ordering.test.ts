import assert from "node:assert/strict";
import { SILENT_MONITOR } from "../../../src/diagnostics/monitor.js";
import { sortByKeys } from "../../../src/functions/arrays/ordering.js";

const SIZE = 120_000;

const KEYS: Record<string, (n: number) => number> = {
  "of both signs and many sizes": (n) => Math.sin(n) * 10 ** (n % 40),
  "with many equal": (n) => Math.round(50 * Math.sin(n)) / 10 + 0,
  "that differ only in their last digits, in long runs": (n) => (n % 2 ? 1 : -1) * (1.7e9 + 5000 * Math.sin(n)),
  "that differ only in their last digits, in short runs": (n) => (n % 9000) + 1 + 1e-9 * Math.sin(n),
};

describe("sorting a long list", () => {
  for (const [name, keyOf] of Object.entries(KEYS)) {
    it(`is stable for keys ${name}`, () => {
      const keys = Float64Array.from({ length: SIZE }, (_, n) => keyOf(n));
      const order = Int32Array.from({ length: SIZE }, (_, n) => n);
      const expected = order.toSorted((a, b) => keys[a] - keys[b] || a - b);
      sortByKeys(keys, order, SIZE, SILENT_MONITOR);
      assert.deepEqual(order, expected);
    });
  }
});
