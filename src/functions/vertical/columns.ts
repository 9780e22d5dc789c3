// Moving one column of values, each at its own depth, onto the cells of an axis.
import { X, Y, Z } from "../../grid/dimensions.js";
import type { Field, NumberField } from "../../grid/field.js";
import { lastAtOrBelow } from "../../place/brackets.js";
import { kernelsFor } from "../../wasm/heap.js";

/** The levels of a column that have a depth, turned if need be so that the last is deeper than the first. */
class WaterColumn {
  readonly depths: Float64Array;
  readonly values: Float64Array;
  /** 1 where a level without a depth was left out between this one and the next. */
  readonly gaps: Uint8Array;
  count = 0;
  private readonly allValues: Float64Array;
  private readonly allDepths: Float64Array;
  private readonly valueStep: number;
  private readonly depthStep: number;

  constructor(source: NumberField, sourceDepths: NumberField) {
    const length = source.shape[Z];
    this.depths = new Float64Array(length);
    this.values = new Float64Array(length);
    this.gaps = new Uint8Array(length);
    [this.allValues, this.valueStep] = [source.values, source.strides[Z]];
    [this.allDepths, this.depthStep] = [sourceDepths.values, sourceDepths.strides[Z]];
  }

  read(valueStart: number, depthStart: number): void {
    const { depths, values, gaps, allValues, allDepths, valueStep, depthStep } = this;
    let count = 0;
    for (let k = 0; k < depths.length; k++) {
      const depth = allDepths[depthStart + k * depthStep];
      if (Number.isNaN(depth)) {
        if (count > 0) gaps[count - 1] = 1;
        continue;
      }
      depths[count] = depth;
      values[count] = allValues[valueStart + k * valueStep];
      gaps[count++] = 0;
    }
    this.count = count;
    if (count > 1 && depths[0] > depths[count - 1]) this.turnOver();
  }

  private turnOver(): void {
    this.depths.subarray(0, this.count).reverse();
    this.values.subarray(0, this.count).reverse();
    this.gaps.subarray(0, this.count - 1).reverse();
  }
}

/** The axis that columns are moved onto, and the result. */
export interface Levels {
  readonly points: Float64Array;
  readonly edges: Float64Array;
  /** All NaN at first. A column's levels are `step` apart in it. */
  readonly results: Float64Array;
  readonly step: number;
  /** Space for the total weight in each cell of one column. */
  readonly weights: Float64Array;
}

/** Values and their depths, with where each column starts in them and in the result. */
export interface WaterColumns {
  readonly source: NumberField;
  readonly depths: NumberField;
  readonly result: Field;
  readonly sourceStarts: Int32Array;
  readonly depthStarts: Int32Array;
  readonly resultStarts: Int32Array;
}

/** Moves the columns from `first` up to `end`. */
export type ColumnMethod = (columns: WaterColumns, levels: Levels, first: number, end: number) => void;

/** Whether two fields have a column in the same places of each layer. */
function sameLayers(a: readonly number[], b: readonly number[]): boolean {
  return a[X] === b[X] && a[Y] === b[Y];
}

/**
 * Where a column passes a depth more than once, the first crossing counts. This is the busiest method, so it reads
 * each column where it lies, from its shallower end.
 */
export function interpolateColumns(columns: WaterColumns, levels: Levels, first: number, end: number): void {
  const { source, sourceStarts, depthStarts, resultStarts } = columns;
  const { points, results, step } = levels;
  const { values } = source;
  const depths = columns.depths.values;
  const valueStep = source.strides[Z];
  const depthStep = columns.depths.strides[Z];
  const length = source.shape[Z];
  const count = points.length;
  const isAlike = length > 1 && [columns.depths, columns.result].every(({ shape }) => sameLayers(shape, source.shape));
  const kernels = isAlike && kernelsFor(points, results) ? kernelsFor(values, depths) : undefined;
  const [valuesAt, depthsAt, pointsAt, resultsAt] = [values, depths, points, results].map((array) => array.byteOffset);
  for (let n = first; n < end; n++) {
    if (kernels) {
      const adjacent = Math.min(end - n, valueStep - (n % valueStep));
      const done = kernels.interpolateColumns(
        valuesAt + 8 * sourceStarts[n],
        depthsAt + 8 * depthStarts[n],
        8 * depthStep,
        length,
        adjacent,
        pointsAt,
        count,
        resultsAt + 8 * resultStarts[n],
        8 * step,
      );
      n += Math.min(done, adjacent - 1);
      if (done === adjacent) continue;
    }
    const depthStart = depthStarts[n];
    let lo = 0;
    let hi = length - 1;
    while (lo < hi && Number.isNaN(depths[depthStart + lo * depthStep])) lo++;
    while (lo < hi && Number.isNaN(depths[depthStart + hi * depthStep])) hi--;
    const way = depths[depthStart + lo * depthStep] > depths[depthStart + hi * depthStep] ? -1 : 1;
    const valueStart = sourceStarts[n];
    const resultStart = resultStarts[n];
    let above = way > 0 ? lo : hi;
    let top = depths[depthStart + above * depthStep];
    let level = 0;
    let depth = points[0];
    for (let k = above + way; k >= lo && k <= hi && level < count; k += way) {
      const bottom = depths[depthStart + k * depthStep];
      if (bottom !== bottom) continue;
      while (depth <= bottom || depth < top) {
        const upper = values[valueStart + above * valueStep];
        const lower = values[valueStart + k * valueStep];
        const at = resultStart + level * step;
        if (depth === top) results[at] = upper;
        else if (depth === bottom && depth > top) results[at] = lower;
        else if (depth > top && k === above + way)
          results[at] = upper + ((lower - upper) * (depth - top)) / (bottom - top);
        if (++level === count) break;
        depth = points[level];
      }
      above = k;
      top = bottom;
    }
  }
}

function oneByOne(move: (column: WaterColumn, levels: Levels, start: number) => void): ColumnMethod {
  return ({ source, depths, sourceStarts, depthStarts, resultStarts }, levels, first, end) => {
    const column = new WaterColumn(source, depths);
    for (let n = first; n < end; n++) {
      column.read(sourceStarts[n], depthStarts[n]);
      move(column, levels, resultStarts[n]);
    }
  };
}

function addTo({ results, step, weights }: Levels, start: number, cell: number, value: number, weight: number): void {
  if (cell < 0 || cell >= weights.length || Number.isNaN(value)) return;
  const at = start + cell * step;
  results[at] = weights[cell] === 0 ? weight * value : results[at] + weight * value;
  weights[cell] += weight;
}

function divideByWeights({ results, step, weights }: Levels, start: number): void {
  for (let cell = 0; cell < weights.length; cell++) {
    results[start + cell * step] /= weights[cell];
    weights[cell] = 0;
  }
}

function binColumn({ depths, values, count }: WaterColumn, levels: Levels, start: number): void {
  for (let k = 0; k < count; k++) addTo(levels, start, lastAtOrBelow(levels.edges, depths[k]), values[k], 1);
  divideByWeights(levels, start);
}

/**
 * A level stands for the layer that reaches halfway to its neighbours. As in Ferret, the first layer starts at its
 * level and the last is centred on its own, and a layer's weight in a cell is the fraction of it that lies there.
 */
function averageColumn({ depths, values, gaps, count }: WaterColumn, levels: Levels, start: number): void {
  const { edges } = levels;
  for (let k = 0; k < count; k++) {
    const before = k > 0 && !gaps[k - 1] ? (depths[k - 1] + depths[k]) / 2 : depths[k];
    const after = k + 1 < count && !gaps[k] ? (depths[k] + depths[k + 1]) / 2 : 2 * depths[k] - before;
    const top = Math.min(before, after);
    const bottom = Math.max(before, after);
    const first = lastAtOrBelow(edges, top);
    // Ferret counts a layer twice if it starts exactly on the edge between two cells and stays within the second.
    const isDoubled = k > 0 && first > 0 && top === edges[first] && top < bottom && bottom <= edges[first + 1];
    if (count === 1 || isDoubled) addTo(levels, start, first, values[k], 1);
    for (let cell = Math.max(0, first); top < bottom && cell + 1 < edges.length && edges[cell] < bottom; cell++) {
      const inside = Math.min(bottom, edges[cell + 1]) - Math.max(top, edges[cell]);
      addTo(levels, start, cell, values[k], inside / (bottom - top));
    }
  }
  divideByWeights(levels, start);
}

export const binColumns = oneByOne(binColumn);
export const averageColumns = oneByOne(averageColumn);
