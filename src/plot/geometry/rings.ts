// The rings of one polygon, made ready to fill.
import { extremesOf } from "../round-numbers.js";
import { nearestCopy } from "./frame.js";

export interface PlottedRing {
  readonly x: Float64Array;
  readonly y: Float64Array;
}

/**
 * A ring whose long edges go the shorter way, across the seam. An edge along a parallel may well be long, as in a box
 * round the Pacific, so it must be three quarters of a period. A ring that would then not close is left as it is.
 */
function acrossSeam(ring: PlottedRing, period: number): PlottedRing {
  const { x, y } = ring;
  const unwrapped = x.slice();
  let shift = 0;
  for (let i = 1; i <= x.length; i++) {
    const next = i % x.length;
    const jump = Math.abs(x[next] - x[i - 1]);
    if (jump < period && jump > (y[next] === y[i - 1] ? 0.75 : 0.5) * period)
      shift += Math.sign(x[i - 1] - x[next]) * period;
    if (next > 0) unwrapped[next] += shift;
  }
  return shift === 0 ? { x: unwrapped, y } : ring;
}

function isAnticlockwise({ x, y }: PlottedRing): boolean {
  let area = 0;
  for (let i = 0, j = x.length - 1; i < x.length; j = i++) area += (x[j] - x[i]) * (y[j] + y[i] - 2 * y[0]);
  return area >= 0;
}

function encloses({ x, y }: PlottedRing, across: number, up: number): boolean {
  let isInside = false;
  for (let i = 0, j = x.length - 1; i < x.length; j = i++)
    if (y[i] > up !== y[j] > up && across < x[i] + ((up - y[i]) / (y[j] - y[i])) * (x[j] - x[i])) isInside = !isInside;
  return isInside;
}

export function middleOf(values: ArrayLike<number>): number {
  const { least, greatest } = extremesOf(values);
  return (least + greatest) / 2;
}

/** Rings in one period of longitude, with holes running the other way from the rest, which is how Vega knows them. */
export function tidyRings(rings: readonly PlottedRing[], period: number | undefined): PlottedRing[] {
  const whole = period === undefined ? rings : rings.map((ring) => acrossSeam(ring, period));
  const gathered = whole.map((ring, n) => {
    const shift = n === 0 ? 0 : nearestCopy(middleOf(ring.x), middleOf(whole[0].x), period) - middleOf(ring.x);
    return shift === 0 ? ring : { x: ring.x.map((x) => x + shift), y: ring.y };
  });
  return gathered.map((ring) => {
    const isHole = gathered.filter((other) => other !== ring && encloses(other, ring.x[0], ring.y[0])).length % 2 === 1;
    return isAnticlockwise(ring) === isHole ? { x: ring.x.toReversed(), y: ring.y.toReversed() } : ring;
  });
}
