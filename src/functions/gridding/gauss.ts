import type { Monitor } from "../../diagnostics/monitor.js";
import { coordinatesOf } from "../../grid/cells.js";
import { lastAtOrBelow, ROUNDING } from "../../place/brackets.js";
import { intoPeriod, periodLengthOf } from "../../place/periods.js";
import { filledDoubles, kernelsAt, kernelsFor, withHeap, zeroIntegers } from "../../wasm/heap.js";
import type { Kernels } from "../../wasm/kernels.js";
import { positiveValue } from "../arguments.js";
import type { GriddingAxis, GriddingMethod } from "./scattered.js";

/** With a wider cutoff, the outermost weight is too small to work out the others from. */
const WIDEST_BY_RATIOS = 10;

/** The grid points along one side that a scattered point reaches, with the weight of each. */
class Reach {
  readonly points: Float64Array;
  readonly places: Int32Array;
  readonly weights: Float64Array;
  count = 0;
  private readonly period?: number;
  private readonly radius: number;
  /** On an even axis: the step in scales, and how the ratio of one weight to the next changes from step to step. */
  private readonly step: number = NaN;
  private readonly narrowing: number = NaN;

  constructor(
    private readonly side: GriddingAxis,
    private readonly scale: number,
    cutoff: number,
  ) {
    this.points = coordinatesOf(side.extent.axis, side.extent);
    this.period = periodLengthOf(side.extent);
    // On a modulo axis a point counts once, from the nearer side.
    this.radius =
      this.period === undefined ? cutoff * scale : Math.min(cutoff * scale * (1 + ROUNDING), this.period / 2);
    const { spacing } = side.extent.axis;
    if (spacing.regular && side.extent.lo >= 1 && side.extent.hi <= spacing.size && cutoff < WIDEST_BY_RATIOS) {
      this.step = spacing.step / scale;
      this.narrowing = Math.exp(-2 * this.step ** 2);
    }
    this.places = zeroIntegers(this.points.length);
    this.weights = filledDoubles(this.points.length, 0);
  }

  find(n: number): void {
    const { points, radius, period } = this;
    const position = this.side.positions[n];
    this.count = 0;
    if (!Number.isFinite(position)) return;
    if (period === undefined) return this.addAround(position);
    const end = points[points.length - 1] + radius;
    for (let at = intoPeriod(position, points[0] - radius, period); at <= end; at += period) this.addAround(at);
  }

  private addAround(position: number): void {
    const { points, places, weights, radius, scale, step, narrowing } = this;
    let place = Math.max(0, lastAtOrBelow(points, position - radius));
    if (points[place] < position - radius) place++;
    if (this.count > 0) place = Math.max(place, places[this.count - 1] + 1);
    if (place === points.length) return;
    const first = (points[place] - position) / scale;
    let weight = Math.exp(-first * first);
    let ratio = Math.exp(-step * (2 * first + step));
    let { count } = this;
    for (; place < points.length && points[place] <= position + radius; place++) {
      places[count] = place;
      weights[count++] = Number.isNaN(step) ? Math.exp(-(((points[place] - position) / scale) ** 2)) : weight;
      weight *= ratio;
      ratio *= narrowing;
    }
    this.count = count;
  }
}

/** Adds a value to the grid points that it reaches. Each has its weighted sum, and then its total weight. */
function spread(value: number, across: Reach, up: Reach, least: number, sums: Float64Array): void {
  const { places, weights, count } = across;
  for (let j = 0; j < up.count; j++) {
    const row = up.places[j] * across.points.length;
    const rowWeight = up.weights[j];
    for (let i = 0; i < count; i++) {
      const product = rowWeight * weights[i];
      // Multiplying by 0 or 1 is much faster here than a branch that cannot be predicted.
      const weight = product * +(product >= least);
      const at = 2 * (row + places[i]);
      sums[at] += weight * value;
      sums[at + 1] += weight;
    }
  }
}

type GaussianSpreader = typeof spread;

/** The same, for arrays in the heap. */
function vectorSpreader(kernels: Kernels, across: Reach, up: Reach, sums: Float64Array): GaussianSpreader {
  const arrays = [across.places, across.weights, up.places, up.weights, sums];
  const [placesAt, weightsAt, rowPlacesAt, rowWeightsAt, sumsAt] = arrays.map(({ byteOffset }) => byteOffset);
  const rowBytes = 16 * across.places.length;
  return (value, { count: columns }, { count: rows }, least) => {
    if (columns > 0 && rows > 0)
      kernels.spreadPoint(
        value,
        least,
        columns,
        placesAt,
        weightsAt,
        rows,
        rowPlacesAt,
        rowWeightsAt,
        sumsAt,
        rowBytes,
      );
  };
}

function weightedMeans(values: Float64Array, across: Reach, up: Reach, least: number, monitor: Monitor): Float64Array {
  const means = new Float64Array(across.points.length * up.points.length);
  const sums = filledDoubles(2 * means.length, 0);
  const kernels =
    [across, up].every(({ places, weights }) => kernelsAt(places) && kernelsAt(weights)) && kernelsFor(sums);
  const add = kernels ? vectorSpreader(kernels, across, up, sums) : spread;
  let work = 0;
  for (let n = 0; n < values.length; n++) {
    if (!Number.isFinite(values[n])) continue;
    across.find(n);
    up.find(n);
    add(values[n], across, up, least, sums);
    work += (across.count + 1) * (up.count + 1);
    if (work < 1e6) continue;
    monitor.progress("Gridding", n / values.length);
    work = 0;
  }
  for (let node = 0; node < means.length; node++) means[node] = sums[2 * node] / sums[2 * node + 1];
  return means;
}

export const GAUSS: GriddingMethod = {
  name: "SCAT2GRIDGAUSS",
  summary: "as means with Gaussian weights",
  settings: [
    { name: "SCALE1", description: "The distance along the first axis at which a weight falls to 1/e", example: 1 },
    { name: "SCALE2", description: "The same along the second axis", example: 1 },
    {
      name: "CUTOFF",
      description: "A point counts within this many scales along each axis, if its weight is at least exp(-2*CUTOFF)",
      example: 2,
    },
    { name: "UNUSED", description: "Any number", example: 0 },
  ],
  prepare(sides, settings, monitor) {
    const cutoff = positiveValue(settings[2], "CUTOFF");
    const scales = sides.map((_, n) => positiveValue(settings[n], `SCALE${n + 1}`));
    const least = Math.exp(-2 * cutoff) * (1 - 1e-10);
    return (values) =>
      withHeap(values.length, () => {
        const [across, up] = sides.map((side, n) => new Reach(side, scales[n], cutoff));
        return weightedMeans(values, across, up, least, monitor);
      });
  },
};
