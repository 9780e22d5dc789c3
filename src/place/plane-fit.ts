// A few points on a plane whose origin is the place that is asked for.

/** The x and the y of each. */
export type NearPoints = readonly [readonly number[], readonly number[]];

/** How far outside a side, as a part of the polygon, a point may be and still count as on it. */
const ROUNDING = 1e-9;

/** The weights of a triangle's corners, if it holds the origin. */
function barycentric([[x0, x1, x2], [y0, y1, y2]]: NearPoints): number[] | undefined {
  const areas = [x1 * y2 - x2 * y1, x2 * y0 - x0 * y2, x0 * y1 - x1 * y0];
  const whole = areas[0] + areas[1] + areas[2];
  if (!areas.every((area) => area / whole >= -ROUNDING)) return undefined;
  const kept = areas.map((area) => (area / whole < ROUNDING ? 0 : area));
  const sum = kept[0] + kept[1] + kept[2];
  return kept.map((area) => area / sum);
}

/** The first triangle of a polygon's fan that holds the origin: its corners' places in the polygon, and their weights. */
export function inFan([xs, ys]: NearPoints): { corners: number[]; weights: number[] } | undefined {
  for (let n = 2; n < xs.length; n++) {
    const weights = barycentric([
      [xs[0], xs[n - 1], xs[n]],
      [ys[0], ys[n - 1], ys[n]],
    ]);
    if (weights) return { corners: [0, n - 1, n], weights };
  }
  return undefined;
}

export function holdsOrigin(polygon: NearPoints): boolean {
  return inFan(polygon) !== undefined;
}

/** Whether no line through the origin has all the points on one side. */
export function surroundOrigin([xs, ys]: NearPoints): boolean {
  const bearings = xs.map((x, n) => Math.atan2(ys[n], x)).sort((a, b) => a - b);
  const gaps = bearings.map((bearing, n) => (bearings[n + 1] ?? bearings[0] + 2 * Math.PI) - bearing);
  return gaps.length > 2 && gaps.every((gap) => gap <= Math.PI);
}

/**
 * The weights that give the origin's value on a plane through the first point, with the slope that best fits the
 * others. Nothing if they are all in one line.
 */
export function planeFit([xs, ys]: NearPoints): number[] | undefined {
  const steps = xs.map((x, n) => [x - xs[0], ys[n] - ys[0]]);
  const nearness = steps.map(([dx, dy]) => (dx === 0 && dy === 0 ? 0 : 1 / (dx * dx + dy * dy)));
  const moment = (a: number, b: number): number =>
    steps.reduce((sum, step, n) => sum + nearness[n] * step[a] * step[b], 0);
  const [xx, xy, yy] = [moment(0, 0), moment(0, 1), moment(1, 1)];
  const determinant = xx * yy - xy * xy;
  if (!(determinant > 1e-6 * (xx + yy) ** 2)) return undefined;
  const [towardX, towardY] = [(xy * ys[0] - yy * xs[0]) / determinant, (xy * xs[0] - xx * ys[0]) / determinant];
  const weights = steps.map(([dx, dy], n) => nearness[n] * (towardX * dx + towardY * dy));
  return weights.with(0, 1 - weights.reduce((sum, weight) => sum + weight, 0));
}
