// Reductions such as @AVE, and the weights that they give to cells.
import { coordinate, wrapIndex } from "../grid/cells.js";
import { type Dimension, DIMENSIONS, X, Y } from "../grid/dimensions.js";
import { collapseExtent, coveredPart, type Extent, type Extents } from "../grid/extent.js";
import { bandArea, convergesAt, meanCosine, standardUnitSize } from "../grid/metric.js";
import { Scratch } from "../grid/scratch.js";
import { layoutAlong, shapeOf, sizeOf, type Slab } from "../grid/slab.js";
import type { Reduction } from "../transforms/declaration.js";
import { evenSpread } from "../transforms/spread.js";
import { gather } from "./gather.js";
import { checkBounded } from "./load.js";
import { extentsKey, keyOf, NOWHERE_WHOLE, type Plan } from "./plan.js";
import type { Scope } from "./scope.js";

type Weigher = (index: number) => number;

/**
 * The weight of each cell along one direction, or nothing where all count the same.
 * `latitude` says where the length of a degree is taken, in an integral along X that is not also along Y.
 */
function weigherAlong(
  extents: Extents,
  weighting: Reduction["weighting"],
  reduced: readonly Dimension[],
  dimension: Dimension,
  latitude: "cell" | "point",
): Weigher | undefined {
  const extent = extents[dimension];
  if (!extent || weighting === "none") return undefined;
  const isReduced = reduced.includes(dimension);
  const integrates = weighting === "standard";
  // Ferret narrows longitudes towards the poles in an integral along X, but in a mean only when it is over X and Y.
  const narrows =
    dimension === Y && reduced.includes(X) && (isReduced || integrates) && convergesAt(extents[X], extent);
  if (!isReduced && !narrows) return undefined;
  if (!isReduced && latitude === "point") {
    return (index) => meanCosine(coordinate(extent.axis, index), coordinate(extent.axis, index));
  }
  const unit = integrates ? standardUnitSize(extent.axis) : 1;
  const cells: Extent = isReduced ? extent : { ...extent, world: [0, 0] };
  return (index) => {
    const [lo, hi] = coveredPart(cells, index);
    if (!isReduced) return meanCosine(lo, hi);
    return unit * (narrows ? bandArea(lo, hi) : hi - lo);
  };
}

/** A reduction that covers few cells reads its weights many times over, so they are worked out once. */
function tabulated(weigher: Weigher | undefined, { lo, hi }: Extent): Weigher | undefined {
  if (!weigher || hi - lo > 100_000) return weigher;
  let table: Float64Array | undefined;
  return (index) => (table ??= Float64Array.from({ length: hi - lo + 1 }, (_, n) => weigher(lo + n)))[index - lo];
}

function extentsIn({ extents }: Plan, dimensions: readonly Dimension[]): Extents {
  const chosen = DIMENSIONS.map((d) => (dimensions.includes(d) ? extents[d] : undefined));
  checkBounded(chosen);
  return chosen;
}

/** Reduces a plan in one or more directions at once. The source streams through in chunks. */
export function reductionPlan(source: Plan, reduction: Reduction, reduced: readonly Dimension[], scope: Scope): Plan {
  const over = extentsIn(source, reduced);
  const key = keyOf(reduction.code, source.key, extentsKey(over));
  const weighers = over.map((extent, d) => {
    const weigher = weigherAlong(
      source.extents,
      reduction.weighting,
      reduced,
      d as Dimension,
      reduced.length > 1 ? "point" : "cell",
    );
    return extent ? tabulated(weigher, extent) : weigher;
  });
  // An integral over one coordinate is 0, though in a multiple integral a coordinate stands for its whole cell.
  const [lo, hi] = (over[reduced[0]] as Extent).world;
  const vanishes = reduction.weighting === "standard" && reduced.length === 1 && lo === hi;

  const scratch = new Scratch();

  function compute(slab: Slab): Float64Array {
    const spreads = over.map((extent, d) =>
      extent
        ? evenSpread({ lo: extent.lo, hi: extent.hi }, "one", weighers[d])
        : weighers[d] && evenSpread(slab[d], "each", weighers[d]),
    );
    const values = gather(source, slab, spreads, reduction.accumulator, scope.monitor, scratch);
    return vanishes ? values.map((value) => value - value) : values;
  }

  return {
    extents: source.extents.map((extent, d) => (over[d] ? collapseExtent(over[d]) : extent)),
    type: "number",
    provenance: source.provenance,
    key,
    whole: source.whole.map((whole, d) => whole && !over[d]),
    read: (slab) => scope.cache.read(key, slab, () => compute(slab)),
  };
}

function isVoid(extent: Extent | undefined, index: number): boolean {
  return extent !== undefined && wrapIndex(extent.axis, index) > extent.axis.size;
}

/** The weights that an integral over these directions would give to a plan's cells. */
export function weightsPlan(source: Plan, dimensions: readonly Dimension[]): Plan {
  const over = extentsIn(source, dimensions);

  const weighers = DIMENSIONS.map((d) => weigherAlong(source.extents, "standard", dimensions, d, "cell"));
  return {
    extents: source.extents.map((extent, d) =>
      extent && over[d] ? { ...extent, reach: { lo: extent.lo, hi: extent.hi } } : extent,
    ),
    type: "number",
    provenance: source.provenance,
    key: keyOf("WGT", dimensions.join(""), extentsKey(source.extents)),
    whole: NOWHERE_WHOLE,
    read(slab) {
      const values = new Float64Array(sizeOf(slab)).fill(1);
      for (const d of DIMENSIONS) {
        const weigher = weighers[d];
        if (!weigher) continue;
        const { inner, length } = layoutAlong(shapeOf(slab), d);
        const weights = Float64Array.from({ length }, (_, n) =>
          isVoid(over[d], slab[d].lo + n) ? NaN : weigher(slab[d].lo + n),
        );
        for (let at = 0; at < values.length; at++) values[at] *= weights[Math.floor(at / inner) % length];
      }
      return values;
    },
  };
}
