// Which polygons hold a point, on a plane or on the sphere.
import Flatbush from "flatbush";
import type { Monitor } from "../diagnostics/monitor.js";
import { intoPeriod } from "./periods.js";
import { Ring } from "./ring.js";
import { shorterWay } from "./sphere.js";

/** The vertices of one ring. */
export interface Outline {
  readonly xs: readonly number[];
  readonly ys: readonly number[];
}

/** The runs of vertices between missing values. */
export function outlinesOf(xs: Float64Array, ys: Float64Array): Outline[] {
  const outlines: Outline[] = [];
  for (let first = 0, end = 0; end <= xs.length; end++) {
    if (Number.isFinite(xs[end] + ys[end])) continue;
    if (end > first) outlines.push({ xs: [...xs.subarray(first, end)], ys: [...ys.subarray(first, end)] });
    first = end + 1;
  }
  return outlines;
}

/** An edge goes the shorter way round the globe, unless it is exactly a whole period, as the side of a band is. */
function eastwardLength(from: number, to: number): number {
  const step = to - from;
  return Math.abs(step) <= 180 || Math.abs(Math.abs(step) - 360) < 1e-6 ? step : shorterWay(step);
}

/** Makes longitudes run on across the date line. A ring that goes round a pole is closed through it. */
function unwrapped({ xs, ys }: Outline): Outline {
  const follow = (measure: (from: number, to: number) => number): number[] => {
    let periods = 0;
    return [...xs, xs[0]].map((x, n) => {
      if (n > 0) periods += Math.round((measure(xs[n - 1], x) - (x - xs[n - 1])) / 360);
      return x + 360 * periods;
    });
  };
  const path = follow(eastwardLength);
  const isClosed = (lons: readonly number[]): boolean => lons[xs.length] === xs[0];
  // A parallel drawn from -180 to 180, or 0 to 360, and closed by one edge along itself has no area as it stands.
  const isParallel = ys.every((y) => y === ys[0]);
  if (isClosed(path) && !isParallel) return { xs: path.slice(0, -1), ys };
  const round = follow((from, to) => shorterWay(to - from));
  if (isClosed(round)) return { xs: round.slice(0, -1), ys };
  const pole = ys.reduce((sum, y) => sum + y) < 0 ? -91 : 91;
  return { xs: [...round, round[xs.length], round[0]], ys: [...ys, ys[0], pole, pole] };
}

function hasAmbiguousEdge({ xs }: Outline): boolean {
  return xs.some((x, n) => {
    const length = Math.abs(x - xs[(n + 1) % xs.length]);
    return length > 180 && length < 300;
  });
}

export class PolygonIndex {
  /** The rings of each polygon. */
  readonly polygons: readonly (readonly Ring[])[];
  private readonly rings: { readonly ring: Ring; readonly polygon: number }[];
  private readonly tree?: Flatbush;

  constructor(
    polygons: readonly (readonly Outline[])[],
    readonly onSphere: boolean,
    monitor: Monitor,
  ) {
    this.polygons = polygons.map((outlines) =>
      outlines.map((outline) => {
        const { xs, ys } = onSphere ? unwrapped(outline) : outline;
        // The pole itself is inside a polygon that reaches it.
        const reaching = onSphere ? ys.map((y) => (y === 90 ? 90 + 1e-12 : y)) : ys;
        return new Ring(xs, reaching, onSphere ? 360 : undefined);
      }),
    );
    this.rings = this.polygons.flatMap((rings, polygon) => rings.map((ring) => ({ ring, polygon })));
    if (onSphere && polygons.flat().some(hasAmbiguousEdge)) {
      monitor.note(
        "A polygon's edge of over 180 degrees goes the shorter way round. For the longer, add a vertex on it.",
      );
    }
    if (this.rings.length === 0) return;
    this.tree = new Flatbush(this.rings.length);
    for (const { ring } of this.rings) {
      const west = onSphere ? intoPeriod(ring.west, 0, 360) : ring.west;
      this.tree.add(west - 1e-9, ring.south, west + ring.east - ring.west + 1e-9, ring.north);
    }
    this.tree.finish();
  }

  /** The polygons, counted from 0, in which a point is inside an odd number of rings. */
  holding(x: number, y: number): number[] {
    const { tree, rings } = this;
    if (!tree || !Number.isFinite(x + y)) return [];
    const at = this.onSphere ? intoPeriod(x, 0, 360) : x;
    const near = tree.search(at, y, at, y);
    if (this.onSphere) near.push(...tree.search(at + 360, y, at + 360, y).filter((entry) => !near.includes(entry)));
    const polygons: number[] = [];
    for (const entry of near) {
      const { ring, polygon } = rings[entry];
      if (!ring.holds(x, y)) continue;
      if (polygons.includes(polygon)) polygons.splice(polygons.indexOf(polygon), 1);
      else polygons.push(polygon);
    }
    return polygons;
  }
}
