// The smoothest surface through fixed nodes of a grid. It has the least sum of squared first differences plus
// `stiffness` times squared second differences, along rows and columns.
import type { Monitor } from "../../diagnostics/monitor.js";

/** The nodes of a grid, counted along its rows. */
export class Lattice {
  readonly size: number;

  constructor(
    readonly lengths: readonly number[],
    private readonly cyclic: readonly boolean[],
  ) {
    this.size = lengths[0] * lengths[1];
  }

  /** The next node (step 1) or the previous (step -1) along side 0 or 1, or -1 past the end. */
  neighbour(node: number, side: number, step: number): number {
    const [width, length] = [this.lengths[0], this.lengths[side]];
    const place = side === 0 ? node % width : Math.floor(node / width);
    const next = place + step;
    const outside = next < 0 || next >= length;
    if (outside && !this.cyclic[side]) return -1;
    return node + (((next + length) % length) - place) * (side === 0 ? 1 : width);
  }
}

const TOLERANCE = 1e-6;
const MOST_STEPS = 20_000;

export class SmoothSurface {
  /** Runs of two and of three nodes in line that have values, and are not all fixed. */
  private readonly pairs: Int32Array;
  private readonly triples: Int32Array;
  private readonly free: Int32Array;

  /** `heights` holds a first guess, and NaN where the surface does not go. `relax` changes it in place. */
  constructor(
    lattice: Lattice,
    private readonly heights: Float64Array,
    fixed: Uint8Array,
    private readonly stiffness: number,
  ) {
    const [pairs, triples, free]: number[][] = [[], [], []];
    const exists = (node: number): boolean => node >= 0 && !Number.isNaN(heights[node]);
    for (let node = 0; node < lattice.size; node++) {
      if (!exists(node)) continue;
      if (!fixed[node]) free.push(node);
      for (let side = 0; side < 2; side++) {
        const [before, after] = [lattice.neighbour(node, side, -1), lattice.neighbour(node, side, 1)];
        if (!exists(after)) continue;
        const isFixed = fixed[node] && fixed[after];
        if (!isFixed) pairs.push(node, after);
        if (stiffness > 0 && exists(before) && !(isFixed && fixed[before])) triples.push(before, node, after);
      }
    }
    [this.pairs, this.triples, this.free] = [pairs, triples, free].map((list) => Int32Array.from(list));
  }

  /** The gradient of the sum of squares. It is meaningful at the free nodes. */
  private slopeOf(surface: Float64Array, slope: Float64Array): void {
    const { pairs, triples } = this;
    const [tension, bending] = [1 / (1 + this.stiffness), this.stiffness / (1 + this.stiffness)];
    slope.fill(0);
    for (let n = 0; n < pairs.length; n += 2) {
      const pull = tension * (surface[pairs[n]] - surface[pairs[n + 1]]);
      slope[pairs[n]] += pull;
      slope[pairs[n + 1]] -= pull;
    }
    for (let n = 0; n < triples.length; n += 3) {
      const bend = bending * (surface[triples[n]] - 2 * surface[triples[n + 1]] + surface[triples[n + 2]]);
      slope[triples[n]] += bend;
      slope[triples[n + 1]] -= 2 * bend;
      slope[triples[n + 2]] += bend;
    }
  }

  private product(a: Float64Array, b: Float64Array): number {
    const { free } = this;
    let sum = 0;
    for (let n = 0; n < free.length; n++) sum += a[free[n]] * b[free[n]];
    return sum;
  }

  /** Moves the free nodes by conjugate gradients until they are in balance, to a small part of the data's range. */
  relax(range: number, monitor: Monitor): void {
    const { heights, free } = this;
    const [residual, direction, response] = [0, 1, 2].map(() => new Float64Array(heights.length));
    this.slopeOf(heights, residual);
    for (const node of free) direction[node] = residual[node];
    let imbalance = this.product(residual, residual);
    for (let steps = 0; imbalance > (TOLERANCE * range) ** 2; steps++) {
      if (steps === MOST_STEPS) return monitor.note("The gridded surface has not fully settled. Try a smaller NRNG.");
      monitor.poll();
      this.slopeOf(direction, response);
      const distance = imbalance / this.product(direction, response);
      for (let n = 0; n < free.length; n++) {
        heights[free[n]] -= distance * direction[free[n]];
        residual[free[n]] -= distance * response[free[n]];
      }
      const previous = imbalance;
      imbalance = this.product(residual, residual);
      const kept = imbalance / previous;
      for (let n = 0; n < free.length; n++) direction[free[n]] = residual[free[n]] + kept * direction[free[n]];
    }
  }
}
