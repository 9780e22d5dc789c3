// One column of water, whose layers may be stored from the top or from the bottom. Depths are positive down.
import { combine, type Statistic, type Weights } from "./weights.js";

export interface WaterColumn {
  readonly values: Float64Array;
  /** Of each layer's value. */
  readonly depths: Float64Array;
  readonly tops: Float64Array;
  readonly bottoms: Float64Array;
}

/** The part of a layer within which a depth is at its value, so that a missing neighbour does not count. */
const ROUNDING = 1e-9;

/** Linear between the layers' values. From the outer ones to the surface and the floor it is constant. */
export function valueAtDepth({ values, depths, tops, bottoms }: WaterColumn, depth: number): number {
  let before = -1;
  for (let layer = 0; layer < values.length; layer++) {
    if (Number.isNaN(depths[layer])) continue;
    const part = before < 0 ? NaN : (depth - depths[before]) / (depths[layer] - depths[before]);
    if (Math.abs(part) <= ROUNDING) return values[before];
    if (Math.abs(part - 1) <= ROUNDING) return values[layer];
    if (part > 0 && part < 1) return values[before] + part * (values[layer] - values[before]);
    before = layer;
  }
  return valueOfLayer({ values, depths, tops, bottoms }, depth);
}

/** The value of the layer that holds a depth. */
export function valueOfLayer({ values, tops, bottoms }: WaterColumn, depth: number): number {
  for (let layer = 0; layer < values.length; layer++)
    if (depth >= tops[layer] && depth <= bottoms[layer] && tops[layer] < bottoms[layer]) return values[layer];
  return NaN;
}

/** The shallowest depth within limits at which the column has a value, as for @LOC. */
export function depthOfValue({ values, depths }: WaterColumn, wanted: number, top: number, bottom: number): number {
  let found = NaN;
  for (let layer = 0; layer < values.length; layer++) {
    const part = (wanted - values[layer]) / (values[layer + 1] - values[layer]);
    const between = part >= 0 && part <= 1 ? depths[layer] + part * (depths[layer + 1] - depths[layer]) : NaN;
    const depth = values[layer] === wanted ? depths[layer] : between;
    if (depth >= top && depth <= bottom && !(found <= depth)) found = depth;
  }
  return found;
}

/** Reduces columns of one length between two depths. A layer counts by its part inside. */
export class ColumnReducer {
  private readonly layers: Int32Array;
  private readonly thicknesses: Float64Array;
  /** The weights of the first 0, 1, 2 ... layers that are inside. */
  private readonly weights: readonly Weights[];
  private readonly result = new Float64Array(1);
  private readonly total = new Float64Array(1);

  constructor(length: number) {
    [this.layers, this.thicknesses] = [new Int32Array(length), new Float64Array(length)];
    const targets = new Int32Array(length);
    this.weights = Array.from({ length: length + 1 }, (_, count) => ({
      size: 1,
      targets: targets.subarray(0, count),
      sources: this.layers,
      amounts: this.thicknesses,
    }));
  }

  reduce(code: Statistic, { values, tops, bottoms }: WaterColumn, top: number, bottom: number): number {
    let count = 0;
    for (let layer = 0; layer < values.length; layer++) {
      const inside = Math.min(bottom, bottoms[layer]) - Math.max(top, tops[layer]);
      if (!(inside > 0)) continue;
      this.layers[count] = layer;
      this.thicknesses[count++] = inside;
    }
    combine(code, this.weights[count], { values, start: 0 }, this.result, this.total);
    return this.result[0];
  }

  /** The thickness of valid values that the last mean took. */
  get thickness(): number {
    return this.total[0];
  }
}

/**
 * The edge on one side of each layer, halfway to the next. The outer ones are the surface and the floor. Where those
 * are NaN they lie half a step beyond, and never above the sea.
 */
export function halfwayEdges(depths: Float64Array, side: "top" | "bottom", end: number, edges: Float64Array): void {
  const sense = side === "top" ? -1 : 1;
  for (let layer = 0; layer < depths.length; layer++) {
    const [depth, before, after] = [depths[layer], depths[layer - 1], depths[layer + 1]];
    const beyond = sense * (after - depth) > 0 ? after : sense * (before - depth) > 0 ? before : NaN;
    const mirrored = depth + (sense * Math.abs(depth - (Number.isFinite(before) ? before : after))) / 2;
    const outer = Number.isNaN(end) ? Math.max(mirrored, Math.min(0, depth)) : end + 0 * depth;
    edges[layer] = Number.isNaN(beyond) ? outer : (depth + beyond) / 2;
  }
}

/** Metres from decibars, by Saunders (1981), Journal of Physical Oceanography 11, 573-574. */
export function depthOfPressure(decibars: number, latitude: number): number {
  const gravity = (5.92 + 5.25 * Math.sin((latitude * Math.PI) / 180) ** 2) * 1e-3;
  return (1 - gravity) * decibars - 2.21e-6 * decibars ** 2;
}
