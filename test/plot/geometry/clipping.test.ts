import assert from "node:assert/strict";
import fc from "fast-check";
import type { PlotAxis } from "../../../src/plot/figure.js";
import { clippedTo } from "../../../src/plot/geometry/clipping.js";
import { frameOf } from "../../../src/plot/geometry/frame.js";
import { assertClose } from "../../support/ferret.js";

const axis = (start: number, end: number, log = false) => ({ start, end, log }) as PlotAxis;
/** So many pixels that the half of one which may stick out is nothing. */
const PIXELS = 1e9;
const SQUARE = frameOf(axis(0, 10), axis(0, 10), PIXELS, PIXELS);

function lengthOf({ x, y }: { x: ArrayLike<number>; y: ArrayLike<number> }) {
  return Array.from(x).reduce((sum, _, i) => sum + (Math.hypot(x[i] - x[i - 1], y[i] - y[i - 1]) || 0), 0);
}

describe("a line cut to a frame", () => {
  it("ends at the edge, and starts again where it comes back", () => {
    const { x, y } = clippedTo({ x: [5, 15, 15, 5], y: [2, 4, 6, 8] }, SQUARE);
    assertClose(x, [5, 10, NaN, 10, 5], 1e-6);
    assertClose(y, [2, 3, NaN, 7, 8], 1e-6);
  });

  it("keeps its breaks, its lone points, and what runs along an edge", () => {
    const line = { x: [0, 10, NaN, 3, NaN, 4, 5], y: [0, 0, NaN, 3, NaN, 4, 5] };
    assert.deepEqual(clippedTo(line, SQUARE), line);
  });

  it("stays straight on a log axis", () => {
    const { y } = clippedTo({ x: [0, 20], y: [1, 100] }, frameOf(axis(0, 10), axis(1, 1000, true), PIXELS, PIXELS));
    assertClose([y[0], y[1]], [1, 10], 1e-6);
  });

  it("is as long as the parts of the whole line that are inside", () => {
    const coordinate = fc.integer({ min: -100, max: 200 }).map((n) => n / 10 + 0.03);
    const property = fc.property(fc.array(fc.tuple(coordinate, coordinate), { maxLength: 8 }), (points) => {
      const STEPS = 2000;
      let inside = 0;
      points.slice(1).forEach(([x2, y2], i) => {
        const [x1, y1] = points[i];
        for (let step = 0.5; step < STEPS; step++) {
          const place = [x1 + ((x2 - x1) * step) / STEPS, y1 + ((y2 - y1) * step) / STEPS];
          if (place.every((value) => value >= 0 && value <= 10)) inside += Math.hypot(x2 - x1, y2 - y1) / STEPS;
        }
      });
      const cut = clippedTo({ x: points.map(([x]) => x), y: points.map(([, y]) => y) }, SQUARE);
      assert.ok(Math.abs(lengthOf(cut) - inside) < 0.1, `${lengthOf(cut)} is not ${inside}`);
    });
    fc.assert(property, { seed: 32, numRuns: 150 });
  });
});
