// Gridding by a smooth surface. Each point fixes the grid node nearest to it, the nodes within reach are made
// smooth, and the fixed nodes are then adjusted for the distance between them and their points.
import type { Monitor } from "../../diagnostics/monitor.js";
import { cellSize, lowerEdge } from "../../grid/cells.js";
import { lengthOf } from "../../grid/slab.js";
import { ROUNDING } from "../../place/brackets.js";
import { cellsBeforeRepeat, intoPeriod, periodLengthOf } from "../../place/periods.js";
import { positiveValue, singleValue } from "../arguments.js";
import { ArgumentError } from "../declaration.js";
import type { GriddingAxis, GriddingMethod } from "./scattered.js";
import { Lattice, SmoothSurface } from "./smooth-surface.js";

/** The scattered points, placed on the grid. */
interface NodePlacement {
  readonly lattice: Lattice;
  /** The nearest node to each point, or -1 outside the grid. */
  readonly nodes: Int32Array;
  /** For each side, how many steps each point lies from its node. */
  readonly offsets: readonly Float64Array[];
  /** For each side, the most that one step's distance may adjust a value, as a part of the data's range. */
  readonly steepest: readonly number[];
}

const MOST_ADJUSTMENTS = 10;

/** Adjustment stops once it moves the surface between the data by less than this part of their range. */
const SETTLED = 0.002;

function stepOf({ extent: { axis, lo, hi } }: GriddingAxis): number {
  const step = cellSize(axis, lo);
  for (let index = lo; index <= hi; index++) {
    if (Math.abs(cellSize(axis, index) - step) <= 1e-3 * step) continue;
    throw new ArgumentError(`the points of axis ${axis.name} are not evenly spaced`, "SCAT2GRIDGAUSS takes any axis.");
  }
  return step;
}

function place(sides: readonly GriddingAxis[]): NodePlacement {
  const cycles = sides.map(({ extent }) => cellsBeforeRepeat(extent));
  const lengths = sides.map(({ extent }, side) => cycles[side] ?? lengthOf(extent));
  const steps = sides.map(stepOf);
  const nodes = new Int32Array(sides[0].positions.length);
  const offsets = sides.map(({ extent, positions }, side) => {
    const [start, period] = [lowerEdge(extent.axis, extent.lo), periodLengthOf(extent)];
    return positions.map((position, n) => {
      const slack = period ? ROUNDING : 0;
      const distance =
        ((period ? intoPeriod(position, start - slack * steps[side], period) : position) - start) / steps[side];
      const cell = Math.floor(distance + slack);
      const inside = nodes[n] >= 0 && cell >= 0 && cell < lengths[side];
      nodes[n] = inside ? nodes[n] + cell * (side === 0 ? 1 : lengths[0]) : -1;
      return distance - cell - 0.5;
    });
  });
  const shorterSide = Math.min(...steps.map((step, side) => step * Math.max(1, lengths[side] - 1)));
  const lattice = new Lattice(
    lengths,
    cycles.map((cycle) => cycle !== undefined),
  );
  // Ferret's limit, which keeps two close points of different value from making a spike.
  return { lattice, nodes, offsets, steepest: steps.map((step) => (1.6 * step) / shorterSide) };
}

/** The mean of the values that fall to each node, and NaN where none does. */
function meansAtNodes({ lattice, nodes }: NodePlacement, values: Float64Array): Float64Array {
  const [sums, counts] = [new Float64Array(lattice.size), new Int32Array(lattice.size)];
  values.forEach((value, n) => {
    if (nodes[n] < 0 || Number.isNaN(value)) return;
    sums[nodes[n]] += value;
    counts[nodes[n]]++;
  });
  return sums.map((sum, node) => sum / counts[node]);
}

/** Gives a first value to each node that is within `reach` steps, along rows and columns, of one that has a value. */
function spread(lattice: Lattice, heights: Float64Array, reach: number): void {
  let front = [...heights.keys()].filter((node) => !Number.isNaN(heights[node]));
  for (let distance = 1; distance <= reach && front.length > 0; distance++) {
    const next: number[] = [];
    for (const node of front) {
      for (let way = 0; way < 4; way++) {
        const neighbour = lattice.neighbour(node, way >> 1, way % 2 === 0 ? -1 : 1);
        if (neighbour < 0 || !Number.isNaN(heights[neighbour])) continue;
        heights[neighbour] = heights[node];
        next.push(neighbour);
      }
    }
    front = next;
  }
}

/** How far the surface rises from a node to a place `offset` steps along one side: by a parabola, or a line at an end. */
function riseFrom(lattice: Lattice, heights: Float64Array, node: number, side: number, offset: number): number {
  const back = heights[node] - (heights[lattice.neighbour(node, side, -1)] ?? NaN);
  const ahead = (heights[lattice.neighbour(node, side, 1)] ?? NaN) - heights[node];
  if (Number.isNaN(back + ahead)) return offset * (back || ahead || 0);
  return (offset * (ahead + back) + offset * offset * (ahead - back)) / 2;
}

/** What each point's node would have to be for the surface to pass through the point. */
function valuesAtNodes(
  placement: NodePlacement,
  heights: Float64Array,
  values: Float64Array,
  range: number,
): Float64Array {
  const { lattice, nodes, offsets, steepest } = placement;
  return values.map((value, n) => {
    if (nodes[n] < 0) return NaN;
    let [rise, limit] = [0, 0];
    for (let side = 0; side < 2; side++) {
      rise += riseFrom(lattice, heights, nodes[n], side, offsets[side][n]);
      limit += range * steepest[side] * Math.abs(offsets[side][n]);
    }
    return value - Math.max(-limit, Math.min(limit, rise));
  });
}

function rangeOf({ nodes }: NodePlacement, values: Float64Array): number {
  let [least, most] = [Infinity, -Infinity];
  values.forEach((value, n) => {
    if (nodes[n] >= 0 && value < least) least = value;
    if (nodes[n] >= 0 && value > most) most = value;
  });
  return most - least;
}

function surfaceThrough(
  placement: NodePlacement,
  values: Float64Array,
  stiffness: number,
  reach: number,
  monitor: Monitor,
): Float64Array {
  const heights = meansAtNodes(placement, values);
  const fixed = Uint8Array.from(heights, (height) => Number(!Number.isNaN(height)));
  spread(placement.lattice, heights, reach);
  const range = rangeOf(placement, values);
  if (!(range > 0)) return heights;

  const surface = new SmoothSurface(placement.lattice, heights, fixed, stiffness);
  surface.relax(range, monitor);
  for (let round = 0; round < MOST_ADJUSTMENTS; round++) {
    monitor.progress("Gridding", round / MOST_ADJUSTMENTS);
    meansAtNodes(placement, valuesAtNodes(placement, heights, values, range)).forEach((height, node) => {
      if (fixed[node]) heights[node] = height;
    });
    const before = heights.slice();
    surface.relax(range, monitor);
    if (!heights.some((height, node) => Math.abs(height - before[node]) > SETTLED * range)) break;
  }
  return heights;
}

/** The lattice has each place once. The grid may have it again, as X=0:360:10 has its first column. */
function onGrid(heights: Float64Array, { lengths }: Lattice, sides: readonly GriddingAxis[]): Float64Array {
  const [width, height] = sides.map(({ extent }) => lengthOf(extent));
  return Float64Array.from({ length: width * height }, (_, node) => {
    const [column, row] = [node % width, Math.floor(node / width)];
    return heights[(column % lengths[0]) + (row % lengths[1]) * lengths[0]];
  });
}

export const LAPLACE: GriddingMethod = {
  name: "SCAT2GRIDLAPLACE",
  summary: "as a smooth surface through them. The axes must be evenly spaced",
  settings: [
    {
      name: "KAY",
      description: "0 for a surface like a tent, with no peaks between points; more for a spline",
      example: 5,
    },
    { name: "NRNG", description: "Grid points more than this many steps from any data are missing", example: 5 },
  ],
  prepare(sides, settings, monitor) {
    const stiffness = singleValue(settings[0], "KAY");
    if (stiffness < 0) throw new ArgumentError(`KAY must not be negative, and is ${stiffness}`);
    const reach = positiveValue(settings[1], "NRNG");
    const placement = place(sides);
    return (values) => onGrid(surfaceThrough(placement, values, stiffness, reach, monitor), placement.lattice, sides);
  },
};
