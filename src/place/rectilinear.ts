// A grid of longitudes by latitudes.
import { cellSize, coordinatesOf, edgesOf } from "../grid/cells.js";
import type { Extent } from "../grid/extent.js";
import { lengthOf } from "../grid/slab.js";
import { type BracketedPoints, bracketsOn } from "./brackets.js";
import { lapsOf } from "./periods.js";
import { type CellVisitor, emptyPoints, latticeOf, type Place, type PointRule, type Points } from "./place.js";
import { type Weights, WeightsBuilder } from "./weights.js";

/** The widest piece of a cell, so that no side goes half way round the Earth. */
const WIDEST = 90;

/** Either axis may be lacking, as in a zonal mean. A point is then found by the other alone. */
export class RectilinearPlace implements Place {
  readonly kind = "rectilinear";
  readonly size: number;
  readonly spacing: number;
  private readonly width: number;
  private lattice?: Points;

  constructor(
    private readonly x: Extent | undefined,
    private readonly y: Extent | undefined,
  ) {
    this.width = x ? lengthOf(x) : 1;
    this.size = this.width * (y ? lengthOf(y) : 1);
    this.spacing = Math.min(...[x, y].map((extent) => (extent ? cellSize(extent.axis, extent.lo) : Infinity)));
  }

  get centres(): Points {
    const along = (extent?: Extent): Float64Array => (extent ? coordinatesOf(extent.axis, extent) : Float64Array.of(0));
    return (this.lattice ??= latticeOf(along(this.x), along(this.y)));
  }

  weightsAt({ lons, lats }: Points, rule: PointRule): Weights {
    const count = lons.length;
    const bracket = (extent: Extent | undefined, positions: Float64Array): BracketedPoints =>
      extent
        ? bracketsOn(extent, positions, rule)
        : { lower: new Int32Array(count), upper: new Int32Array(count), weight: new Float64Array(count) };
    const [across, up] = [bracket(this.x, lons), bracket(this.y, lats)];
    const builder = new WeightsBuilder(count);
    for (let n = 0; n < count; n++) {
      const [s, t] = [across.weight[n], up.weight[n]];
      if (Number.isNaN(s + t)) continue;
      const [below, above] = [up.lower[n] * this.width, up.upper[n] * this.width];
      builder.add(n, below + across.lower[n], (1 - s) * (1 - t));
      builder.add(n, below + across.upper[n], s * (1 - t));
      builder.add(n, above + across.lower[n], (1 - s) * t);
      builder.add(n, above + across.upper[n], s * t);
    }
    return builder.build();
  }

  readonly forEachCell = (visit: CellVisitor): void => {
    const { x, y, width } = this;
    if (!x || !y) return;
    const [xs, ys] = [edgesOf(x.axis, x), edgesOf(y.axis, y).map((lat) => Math.max(-90, Math.min(90, lat)))];
    const columns = lengthOf(lapsOf(x)[0]);
    const corners = emptyPoints(4);
    const { lons, lats } = corners;
    for (let row = 0; row + 1 < ys.length; row++) {
      // A cell from pole to pole is cut at the equator.
      const bands = ys[row + 1] - ys[row] < 180 ? [ys[row], ys[row + 1]] : [-90, 0, 90];
      for (let column = 0; column < columns; column++) {
        for (let band = 1; band < bands.length; band++) {
          lats.fill(bands[band - 1], 0, 2).fill(bands[band], 2, 4);
          for (let west = xs[column]; west < xs[column + 1]; west += WIDEST) {
            lons[0] = lons[3] = west;
            lons[1] = lons[2] = Math.min(xs[column + 1], west + WIDEST);
            visit(row * width + column, corners, 4);
          }
        }
      }
    }
  };
}
