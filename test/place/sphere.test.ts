import assert from "node:assert/strict";
import fc from "fast-check";
import { OrderedIndex, SphereIndex } from "../../src/place/sphere.js";
import { assertClose } from "../support/ferret.js";

function unitVector([lon, lat]: number[]) {
  const [east, north] = [(lon * Math.PI) / 180, (lat * Math.PI) / 180];
  return [Math.cos(north) * Math.cos(east), Math.cos(north) * Math.sin(east), Math.sin(north)];
}

function angleBetween(a: number[], b: number[]) {
  const other = unitVector(b);
  return 2 * Math.asin(Math.min(1, Math.hypot(...unitVector(a).map((part, n) => part - other[n])) / 2));
}

const PLACE = fc.tuple(fc.integer({ min: -360, max: 720 }), fc.integer({ min: -90, max: 90 }));
const POINTS = fc.array(PLACE, { minLength: 1, maxLength: 80, size: "max" });

function columnsOf(points: number[][]) {
  return [Float64Array.from(points, ([lon]) => lon), Float64Array.from(points, ([, lat]) => lat)] as const;
}

describe("the indexes of points on a sphere", () => {
  it("find the nearest, as a search of every point does", () => {
    const property = fc.property(POINTS, PLACE, (points, at) => {
      const found = new SphereIndex(...columnsOf(points)).nearest(at[0], at[1], 4, Infinity);
      const expected = points.map((point) => angleBetween(point, at)).sort((a, b) => a - b);
      assertClose(
        found.map(({ distance }) => distance),
        expected.slice(0, 4),
        1e-7,
      );
    });
    fc.assert(property, { seed: 4 });
  });

  it("find the first within a radius, as a search of every point does", () => {
    const property = fc.property(POINTS, PLACE, (points, at) => {
      const expected = points.findIndex((point) => angleBetween(point, at) <= 0.4);
      assert.equal(new OrderedIndex(...columnsOf(points)).firstWithin(at[0], at[1], 0.4), expected);
    });
    fc.assert(property, { seed: 6 });
  });
});
