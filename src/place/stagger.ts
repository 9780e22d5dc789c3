// How a model's velocity points lie among the centres of its cells, and which way its rows run.
//
//        v(i,j)             In NEMO and ROMS, centre i is halfway from u(i-1) to u(i): its offset is -0.5.
//   u(i-1,j)  +  u(i,j)     In MITgcm it is halfway from u(i) to u(i+1), and its offset is 0.5.
//       v(i,j-1)            On a B-grid u and v share the corners, and there is an offset in both directions.
import { emptyPoints, type Points } from "./place.js";
import { meanPosition, positionBeyond, RADIANS, seenFrom, unitVector } from "./sphere.js";

/** Points in rows and columns, numbered along the rows. */
export interface Sheet extends Points {
  readonly width: number;
}

/** In columns and in rows. Each is a multiple of a half. */
export type Offset = readonly [number, number];

const SAMPLES_ACROSS = 15;
/** How far from a whole or a half step a stretched grid may put its points. */
const TOLERANCE = 0.15;
const LARGEST_OFFSET = 3;

function heightOf({ lons, width }: Sheet): number {
  return lons.length / width;
}

/** Where a point of `to` lies among the steps that lead on from the same column and row of `from`. */
function offsetAt(from: Sheet, to: Sheet, column: number, row: number): Offset {
  const [own, theirs] = [row * from.width + column, row * to.width + column];
  const [[x0, x1, x2], [y0, y1, y2]] = seenFrom(to.lons[theirs], to.lats[theirs], from, [
    own,
    own + 1,
    own + from.width,
  ]);
  const [xi, yi, xj, yj] = [x1 - x0, y1 - y0, x2 - x0, y2 - y0];
  const determinant = xi * yj - xj * yi;
  return [(y0 * xj - x0 * yj) / determinant, (x0 * yi - y0 * xi) / determinant];
}

function spreadOver(count: number): number[] {
  const length = Math.min(count, SAMPLES_ACROSS);
  return Array.from({ length }, (_, n) => Math.floor(((n + 0.5) * count) / length));
}

/** Point (i, j) of `to` lies at (i, j) plus this in `from`. Nothing if they are not two grids of one model. */
export function offsetBetween(from: Sheet, to: Sheet): Offset | undefined {
  const columns = spreadOver(Math.min(from.width - 1, to.width));
  const found = spreadOver(Math.min(heightOf(from) - 1, heightOf(to)))
    .flatMap((row) => columns.map((column) => offsetAt(from, to, column, row)))
    .filter(([across, up]) => Number.isFinite(across + up));
  const [across, up] = [0, 1].map((n) => {
    const median = Float64Array.from(found, (offset) => offset[n]).sort()[found.length >> 1];
    return Math.round(2 * median) / 2;
  });
  const agreeing = found.filter(([i, j]) => Math.abs(i - across) < TOLERANCE && Math.abs(j - up) < TOLERANCE);
  const isNear = Math.max(Math.abs(across), Math.abs(up)) <= LARGEST_OFFSET;
  return isNear && agreeing.length > found.length / 2 ? [across, up] : undefined;
}

/** The centres of `width` cells in each of the rows of u, which lie at an offset along those rows. */
export function centresAlongRows(u: Sheet, offset: number, width: number): Sheet {
  const centres = { ...emptyPoints(width * heightOf(u)), width };
  for (let cell = 0; cell < centres.lons.length; cell++) {
    const [first, at] = [Math.floor(cell / width) * u.width, (cell % width) + offset];
    const pointAt = (column: number): [number, number] => {
      if (column >= 0 && column < u.width) return [u.lons[first + column], u.lats[first + column]];
      const inward = column < 0 ? 1 : -1;
      return positionBeyond(...pointAt(column + 2 * inward), ...pointAt(column + inward));
    };
    const [before, after] = [pointAt(Math.floor(at)), pointAt(Math.ceil(at))];
    [centres.lons[cell], centres.lats[cell]] = meanPosition([before[0], after[0]], [before[1], after[1]]);
  }
  return centres;
}

/** Steps along a row and their weights, for its direction: centred if that can be, and else to one side. */
const DIFFERENCES = [
  { steps: [-1, 1], weights: [-1, 1] },
  { steps: [0, 1, 2], weights: [-3, 4, -1] },
  { steps: [-2, -1, 0], weights: [1, -4, 3] },
  { steps: [0, 1], weights: [-1, 1] },
  { steps: [-1, 0], weights: [-1, 1] },
];

/** The direction of the row at each point, in radians anticlockwise from east. */
export function rowAngles({ lons, lats, width }: Sheet): Float64Array {
  return lons.map((lon, point) => {
    const column = point % width;
    const exists = (step: number): boolean =>
      column + step >= 0 && column + step < width && !Number.isNaN(lons[point + step]);
    const difference = DIFFERENCES.find(({ steps }) => steps.every(exists));
    if (!difference) return NaN;
    let [x, y, z] = [0, 0, 0];
    difference.steps.forEach((step, n) => {
      const vector = unitVector(lons[point + step], lats[point + step]);
      x += difference.weights[n] * vector[0];
      y += difference.weights[n] * vector[1];
      z += difference.weights[n] * vector[2];
    });
    const [sine, cosine, lat] = [Math.sin(lon * RADIANS), Math.cos(lon * RADIANS), lats[point] * RADIANS];
    return Math.atan2(z * Math.cos(lat) - (x * cosine + y * sine) * Math.sin(lat), y * cosine - x * sine);
  });
}
