// Rows and columns of points that each have their own position: a tripolar or a coastal model, or a satellite's swath.
import { derivedCorners } from "./derived-corners.js";
import type { Mesh } from "./mesh.js";
import { type CellVisitor, emptyPoints, type Place, type PointRule, type Points, typicalSize } from "./place.js";
import { holdsOrigin, planeFit, surroundOrigin } from "./plane-fit.js";
import { RADIANS, seenFrom } from "./sphere.js";
import { type Weights, WeightsBuilder } from "./weights.js";

/** The corners that a file gives: `count` for each cell, in order round it. */
export interface GivenCorners extends Points {
  readonly count: number;
}

/** A tripolar grid repeats points within this many rows of its top. */
const FOLD_ROWS = 4;
/** Points within this part of a step are at one place. */
const SAME_PLACE = 1e-2;

export class CurvilinearPlace implements Place {
  readonly kind = "curvilinear";
  readonly size: number;
  readonly centres: Points;
  readonly spacing: number;
  private given?: GivenCorners | null;
  private derived?: Points;
  private folded?: ReadonlySet<number>;

  constructor(
    readonly mesh: Mesh,
    private readonly readCorners: () => GivenCorners | undefined = () => undefined,
  ) {
    this.size = mesh.lons.length;
    this.centres = { lons: mesh.lons, lats: mesh.lats };
    this.spacing = typicalSize(this.size, (point) => mesh.stepAround(point)) / RADIANS;
  }

  weightsAt({ lons, lats }: Points, rule: PointRule): Weights {
    const builder = new WeightsBuilder(lons.length);
    lons.forEach((lon, n) => {
      const stencil = this.mesh.stencilAt(lon, lats[n]);
      if (rule === "nearest") {
        const point = this.mesh.nearestPoint(lon, lats[n]);
        if (point >= 0 && (stencil || this.cellHolds(point, lon, lats[n]))) builder.add(n, point, 1);
        return;
      }
      const { points, weights } = stencil ?? this.pastLastRow(lon, lats[n]);
      points.forEach((point, corner) => builder.add(n, point, weights[corner]));
    });
    return builder.build();
  }

  readonly forEachCell = (visit: CellVisitor): void => {
    const corners = emptyPoints(this.cornerCount);
    const folded = (this.folded ??= this.pointsPastFold());
    const firstFolded = Math.min(...folded);
    for (let cell = 0; cell < this.size; cell++) {
      if (this.mesh.isRepeat(cell) || Number.isNaN(this.centres.lons[cell])) continue;
      if (cell >= firstFolded && folded.has(cell)) continue;
      this.putCorners(cell, corners);
      visit(cell, corners, corners.lons.length);
    }
  };

  /** How many corners each cell has. */
  get cornerCount(): number {
    if (this.given === undefined) this.given = this.readCorners() ?? null;
    return this.given?.count ?? 4;
  }

  /** Puts a cell's corners in arrays of `cornerCount` points. */
  putCorners(cell: number, { lons, lats }: Points): void {
    const { given, mesh } = this;
    if (given) {
      for (let n = 0; n < given.count; n++) {
        lons[n] = given.lons[cell * given.count + n];
        lats[n] = given.lats[cell * given.count + n];
      }
      return;
    }
    const corners = (this.derived ??= derivedCorners(mesh));
    const first = cell + Math.floor(cell / mesh.width);
    for (let n = 0; n < 4; n++) {
      const at = first + (n === 1 || n === 2 ? 1 : 0) + (n > 1 ? mesh.width + 1 : 0);
      lons[n] = corners.lons[at];
      lats[n] = corners.lats[at];
    }
  }

  private cellHolds(cell: number, lon: number, lat: number): boolean {
    const corners = emptyPoints(this.cornerCount);
    this.putCorners(cell, corners);
    return holdsOrigin(seenFrom(lon, lat, corners, [...corners.lons.keys()]));
  }

  /** The points of the top rows that lie on an earlier one, as a tripolar grid's do where it folds over. */
  private pointsPastFold(): Set<number> {
    const { mesh } = this;
    const repeats = new Set<number>();
    if (!mesh.isCyclic) return repeats;
    const start = Math.max(0, mesh.height - FOLD_ROWS) * mesh.width;
    const index = mesh.indexFrom(start);
    for (let point = Math.max(start, this.size - 2 * mesh.width); point < this.size; point++) {
      // A row on a pole is all at one place, and its cells are still distinct.
      if (mesh.isRepeat(point) || Math.abs(mesh.lats[point]) > 90 - 1e-6) continue;
      const step = Math.min(mesh.arc(point, mesh.beside(point, 1)), mesh.arc(point, point - mesh.width));
      const twins = index.nearest(mesh.lons[point], mesh.lats[point], 3, SAME_PLACE * step || 1e-9);
      if (twins.some((twin) => start + twin.point < point)) repeats.add(point);
    }
    return repeats;
  }

  /** No four points hold the gap of a fold, or the grid's own pole, so a plane is fitted to those around it. */
  private pastLastRow(lon: number, lat: number): { points: readonly number[]; weights: readonly number[] } {
    const { mesh } = this;
    const none = { points: [], weights: [] };
    const nearest = mesh.isCyclic ? mesh.nearestPoint(lon, lat) : -1;
    if (nearest < 0 || (nearest >= mesh.width && nearest < this.size - mesh.width)) return none;
    const points = mesh.index.nearest(lon, lat, Infinity, 1.8 * mesh.stepAround(nearest)).map(({ point }) => point);
    const seen = seenFrom(lon, lat, this.centres, points);
    const weights = surroundOrigin(seen) ? planeFit(seen) : undefined;
    return weights ? { points, weights } : none;
  }
}
