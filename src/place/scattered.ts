// Points with no cells and no order, such as the rows of a table. Between them, values come from Delaunay's triangles.
import Delaunator from "delaunator";
import { Faces } from "./faces.js";
import { boxAround } from "./overlaps.js";
import { intoPeriod } from "./periods.js";
import { type Place, type PointRule, type Points, typicalSize } from "./place.js";
import { RADIANS, SphereIndex } from "./sphere.js";
import { nodeWeights } from "./unstructured.js";
import type { Weights } from "./weights.js";

export class ScatteredPlace implements Place {
  readonly kind = "scattered";
  readonly size: number;
  private usualGap?: number;
  private triangles?: Faces;

  constructor(readonly centres: Points) {
    this.size = centres.lons.length;
  }

  get spacing(): number {
    if (this.usualGap !== undefined) return this.usualGap;
    const { lons, lats } = this.centres;
    const index = new SphereIndex(lons, lats);
    const gapAt = (point: number): number =>
      (index.nearest(lons[point], lats[point], 4, Math.PI).at(-1)?.distance ?? 0) / RADIANS;
    return (this.usualGap = typicalSize(this.size, gapAt));
  }

  /** A place outside the points' convex hull is outside the grid. */
  weightsAt(points: Points, rule: PointRule): Weights {
    return nodeWeights((this.triangles ??= this.triangulate()), points, rule);
  }

  private triangulate(): Faces {
    const { lons, lats } = this.centres;
    const { west, east, south, north } = boxAround(this) ?? { west: 0, east: 0, south: 0, north: 0 };
    const placed = [...lons.keys()].filter((point) => !Number.isNaN(lons[point] + lats[point]));
    const xOf = (point: number): number => intoPeriod(lons[point], west - 1e-9, 360);
    // Points that go round the Earth come again past the seam, so that triangles cross it.
    const again = east - west < 360 ? [] : placed.filter((point) => xOf(point) < west + 90);
    const [points, narrowing] = [[...placed, ...again], Math.cos(((south + north) / 2) * RADIANS)];
    const xs = points.map((point, n) => xOf(point) + (n < placed.length ? 0 : 360));
    const { triangles } = new Delaunator(
      Float64Array.from(points.flatMap((point, n) => [xs[n] * narrowing, lats[point]])),
    );
    const kept: number[] = [];
    for (let first = 0; first < triangles.length; first += 3) {
      const corners = [...triangles.subarray(first, first + 3)];
      const [least, greatest] = [Math.min(...corners.map((n) => xs[n])), Math.max(...corners.map((n) => xs[n]))];
      // The copies make each triangle near the seam twice. The one that is kept is well inside the points.
      const isCopy = again.length > 0 && (least < west + 45 || least >= west + 405);
      if (!isCopy && greatest - least < 180) kept.push(...corners.map((n) => points[n]));
    }
    return new Faces(this.centres, Int32Array.from(kept), 3);
  }
}
