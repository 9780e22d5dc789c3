import assert from "node:assert/strict";
import fc from "fast-check";
import { SILENT_MONITOR } from "../../../src/diagnostics/monitor.js";
import { midpointEdges } from "../../../src/grid/axis.js";
import { contoursOf } from "../../../src/plot/geometry/contours.js";
import { interpolate } from "../../../src/plot/geometry/streamlines.js";
import type { CellMesh } from "../../../src/plot/layers.js";

const SIDE = 6;

function meshOf(values: number[]): CellMesh {
  const points = Float64Array.from({ length: SIDE }, (_, i) => i);
  const edges = midpointEdges(points);
  return {
    kind: "rectilinear",
    columns: SIDE,
    rows: SIDE,
    values: Float64Array.from(values),
    x: points,
    y: points,
    xEdges: edges,
    yEdges: edges,
  };
}

describe("contours", () => {
  it("lie on their level, and either close or end at the edge", () => {
    const field = fc.array(fc.integer({ min: 0, max: 9 }), { minLength: SIDE ** 2, maxLength: SIDE ** 2 });
    const property = fc.property(field, (values) => {
      const levels = [2.5, 6.5];
      contoursOf(meshOf(values), levels, SILENT_MONITOR).forEach((lines, n) => {
        for (const { x, y } of lines) {
          x.forEach((_, i) => assert.ok(Math.abs(interpolate(values, SIDE, SIDE, [x[i], y[i]]) - levels[n]) < 1e-9));
          const last = x.length - 1;
          const isAtEdge = (i: number) => [x[i], y[i]].some((place) => place === 0 || place === SIDE - 1);
          assert.ok((x[0] === x[last] && y[0] === y[last]) || (isAtEdge(0) && isAtEdge(last)));
        }
      });
    });
    fc.assert(property, { seed: 7, numRuns: 300 });
  });

  it("stop at a missing value", () => {
    const values = Array.from({ length: SIDE ** 2 }, (_, i) => (i === 2 * SIDE + 2 ? NaN : i % SIDE));
    const [lines] = contoursOf(meshOf(values), [2.5], SILENT_MONITOR);
    assert.deepEqual(
      lines.map(({ y }) => y.toSorted()),
      [
        [0, 1],
        [3, 4, 5],
      ],
    );
  });
});
