// Applies weights to each horizontal layer of a plan. The weights are made once, and the layers stream through them.
import { FerretError, notSupported } from "../../diagnostics/errors.js";
import { DIMENSIONS, WORLD_LETTERS } from "../../grid/dimensions.js";
import { type Extent, type Extents, slabOf } from "../../grid/extent.js";
import { forEachLine, lengthOf, shapeOf, SINGLE, sizeOf, type Slab, stridesOf } from "../../grid/slab.js";
import { missingValues, type Numbers, reframe } from "../../grid/values.js";
import { cellAreas } from "../../place/overlaps.js";
import type { PointRule, Points } from "../../place/place.js";
import { SphereIndex } from "../../place/sphere.js";
import { type Combination, combine, type Weights, WeightsBuilder } from "../../place/weights.js";
import { checkBounded, forEachPiece, load, readSlab } from "../load.js";
import { extentsKey, keyOf, type Plan } from "../plan.js";
import type { Scope } from "../scope.js";
import { directionsOf, type Horizontal, once } from "./position.js";

const BYTES_PER_WEIGHT = 16;

/** The cells or points that values move to, numbered in storage order. */
export interface HorizontalTarget {
  /** In its own directions only. */
  readonly extents: Extents;
  /** Equal for equal weights from the same place. */
  readonly key: string;
  weights(): Weights;
}

/** What weights need of where they come from. */
export type HorizontalCells = Pick<Horizontal, "extents" | "key">;

/** Weights whose sources count within the least box of cells that holds them all. */
interface BoxedWeights {
  readonly weights: Weights;
  readonly box: Slab;
}

export function pointsTarget(
  from: Horizontal,
  extents: Extents,
  key: string,
  points: () => Points,
  rule: PointRule,
): HorizontalTarget {
  return { extents, key: keyOf(rule, key), weights: () => from.place().weightsAt(points(), rule) };
}

/** A target whose weights are areas. Where the file gives its cells' areas, those hold. */
export function areasTarget(
  from: Horizontal,
  extents: Extents,
  key: string,
  overlaps: () => Weights,
  { monitor }: Scope,
): HorizontalTarget {
  function weights(): Weights {
    const found = overlaps();
    if (!from.areas) return found;
    const given = load(from.areas, monitor).values as Float64Array;
    const own = from.place().forEachCell ? cellAreas(from.place(), monitor) : given.map(() => 1);
    const scaled = (amount: number, cell: number): number =>
      given[cell] > 0 ? (amount * given[cell]) / own[cell] : amount;
    return { ...found, amounts: found.amounts.map((amount, n) => scaled(amount, found.sources[n])) };
  }
  return { extents, key: keyOf("areas", key, from.areas?.key), weights };
}

/** Leaves out the cells that a plan does not select. A point that needs one of them loses all its weights. */
function boxed(all: Weights, cells: Extents, selected: Extents, needsAll: boolean): BoxedWeights {
  const [first, second] = directionsOf({ extents: cells });
  const [columns, rows] = [first, second].map((d) => cells[d] ?? SINGLE);
  const [across, up] = [first, second].map((d) => selected[d] ?? SINGLE);
  const width = lengthOf(columns);
  // On a modulo axis the selection may be in another period.
  const period =
    cells[first]?.axis.period && width === cells[first].axis.size ? cells[first].axis.period.cells : Infinity;
  const columnOf = (source: number): number => {
    const column = columns.lo + (source % width);
    return period < Infinity && (column < across.lo || column > across.hi)
      ? column - period * Math.floor((column - across.lo) / period)
      : column;
  };
  const isLost = new Uint8Array(all.size);
  const isInside = (source: number): boolean => {
    const [column, row] = [columnOf(source), rows.lo + Math.floor(source / width)];
    return column >= across.lo && column <= across.hi && row >= up.lo && row <= up.hi;
  };
  const kept = new Int32Array(all.sources.length);
  let count = 0;
  if (needsAll) all.sources.forEach((source, n) => isInside(source) || (isLost[all.targets[n]] = 1));
  const [xs, ys] = [
    { lo: Infinity, hi: -Infinity },
    { lo: Infinity, hi: -Infinity },
  ];
  for (let n = 0; n < kept.length; n++) {
    const source = all.sources[n];
    if (isLost[all.targets[n]] || !isInside(source)) continue;
    kept[count++] = n;
    const column = columnOf(source);
    const row = rows.lo + Math.floor(source / width);
    xs.lo = Math.min(xs.lo, column);
    xs.hi = Math.max(xs.hi, column);
    ys.lo = Math.min(ys.lo, row);
    ys.hi = Math.max(ys.hi, row);
  }
  const [targets, sources, amounts] = [new Int32Array(count), new Int32Array(count), new Float64Array(count)];
  for (let n = 0; n < count; n++) {
    const source = all.sources[kept[n]];
    targets[n] = all.targets[kept[n]];
    amounts[n] = all.amounts[kept[n]];
    sources[n] = columnOf(source) - xs.lo + (rows.lo + Math.floor(source / width) - ys.lo) * lengthOf(xs);
  }
  const ranges = count > 0 ? [xs, ys] : [across, up].map(({ lo }) => ({ lo, hi: lo }));
  const box = DIMENSIONS.map((d) => (d === first ? ranges[0] : d === second ? ranges[1] : SINGLE));
  return { weights: { size: all.size, targets, sources, amounts }, box };
}

/** Where each value of a layer lies in an array of several layers. Nothing if the layer is all together. */
function layerOffsets(layer: Slab, strides: readonly number[]): Int32Array | undefined {
  const shape = shapeOf(layer);
  const own = stridesOf(shape);
  if (shape.every((length, d) => length === 1 || own[d] === strides[d])) return undefined;
  const [first, second] = DIMENSIONS.filter((d) => shape[d] > 1);
  const offsetOf = (n: number): number =>
    (n % shape[first]) * strides[first] + Math.floor(n / shape[first]) * (strides[second] ?? 0);
  return Int32Array.from({ length: sizeOf(layer) }, (_, n) => offsetOf(n));
}

function checkMovable(source: Plan, from: HorizontalCells, target: HorizontalTarget): void {
  if (source.type === "string") throw new FerretError("illegal data type: strings cannot be interpolated or averaged");
  checkBounded(source.extents);
  const taken = DIMENSIONS.find(
    (d) => target.extents[d] && !from.extents[d] && lengthOf(source.extents[d] ?? SINGLE) > 1,
  );
  if (taken === undefined) return;
  throw notSupported(
    `true position for a variable that has another axis along ${WORLD_LETTERS[taken]}`,
    "Choose one point of that axis, or move it with USE/ORDER.",
  );
}

/** `factors` has the source's extents, and multiplies the weights of a mean. */
export function movedHorizontally(
  source: Plan,
  from: HorizontalCells,
  target: HorizontalTarget,
  code: Combination,
  scope: Scope,
  factors?: Plan,
): Plan {
  const { cache, monitor } = scope;
  checkMovable(source, from, target);
  const isOfLayer = (d: number): boolean => !!(from.extents[d] ?? target.extents[d]);
  const selected = source.extents.map((extent, d) => from.extents[d] && extent);
  const weightsKey = keyOf(from.key, target.key, extentsKey(selected), code === "ITP" ? "all" : "any");
  const make = (): BoxedWeights => boxed(target.weights(), from.extents, selected, code === "ITP");
  const weighted = once(() => cache.keep(weightsKey, make, ({ weights }) => weights.targets.length * BYTES_PER_WEIGHT));
  const layer = slabOf(target.extents);
  const inLayers = { ...source, whole: source.whole.map((whole, d) => whole || isOfLayer(d)) };

  function compute(slab: Slab): Numbers {
    const { weights, box } = weighted();
    const results = missingValues("number", sizeOf(slab));
    const resultStrides = stridesOf(shapeOf(slab));
    const [sums, totals] = [new Float64Array(weights.size), new Float64Array(weights.size)];
    const places = layerOffsets(layer, resultStrides);
    const read = slab.map((range, d) =>
      from.extents[d] ? box[d] : target.extents[d] ? (source.extents[d] ?? SINGLE) : range,
    );
    forEachPiece(inLayers, read, monitor, (piece) => {
      const [values, scales] = [source, factors].map((plan) => plan && (readSlab(plan, piece, monitor) as Numbers));
      const strides = stridesOf(shapeOf(piece));
      const offsets = layerOffsets(box, strides);
      const spread = offsets ? { ...weights, sources: weights.sources.map((cell) => offsets[cell]) } : weights;
      const first = piece.reduce(
        (sum, { lo }, d) => sum + (isOfLayer(d) ? 0 : (lo - slab[d].lo) * resultStrides[d]),
        0,
      );
      const others = shapeOf(piece).map((length, d) => (isOfLayer(d) ? 1 : length));
      forEachLine(others, directionsOf(from)[0], [strides, resultStrides], ([start, to]) => {
        combine(code, spread, { values: values as Numbers, start, factors: scales }, sums, totals);
        if (places) places.forEach((place, n) => (results[first + to + place] = sums[n]));
        else results.set(sums, first + to);
      });
    });
    return results;
  }

  const key = keyOf(code, weightsKey, extentsKey(target.extents), source.key, factors?.key);
  return {
    extents: source.extents.map((extent, d) => (isOfLayer(d) ? target.extents[d] : extent)),
    type: "number",
    provenance: { ...source.provenance, gridName: "" },
    key,
    whole: inLayers.whole,
    read(slab) {
      const full = slab.map((range, d) => (isOfLayer(d) ? layer[d] : range));
      return reframe(
        cache.read(key, full, () => compute(full)),
        full,
        slab,
      );
    },
  };
}

/** From one of a model's staggered grids to another. Points beyond the first take the nearest values. */
export function movedToNeighbour(plan: Plan, from: Horizontal, to: Horizontal, scope: Scope): Plan {
  if (!directionsOf(from).every((d) => plan.extents[d])) return plan;
  function weights(): Weights {
    const [place, { centres }] = [from.place(), to.place()];
    const inside = place.weightsAt(centres, "linear");
    const builder = new WeightsBuilder(inside.size);
    const isInside = new Uint8Array(inside.size);
    inside.targets.forEach((target, n) => {
      isInside[target] = 1;
      builder.add(target, inside.sources[n], inside.amounts[n]);
    });
    const index = once(() => new SphereIndex(place.centres.lons, place.centres.lats));
    isInside.forEach((found, target) => {
      if (found) return;
      for (const { point } of index().nearest(centres.lons[target], centres.lats[target], 1, Math.PI))
        builder.add(target, point, 1);
    });
    return builder.build();
  }
  return movedHorizontally(plan, from, { extents: to.extents, key: keyOf("neighbour", to.key), weights }, "AVE", scope);
}

/** The cells of a new axis that a result has, and no more. */
export function closed(extent: Extent): Extent {
  return { ...extent, reach: { lo: extent.lo, hi: extent.hi } };
}
