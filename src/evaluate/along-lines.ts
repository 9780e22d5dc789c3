// Transforms that work on one line of values at a time, such as smoothers, fillers and running sums.
//
// A transform says which input indices a range of its output needs: `v[i=4:6@sbx:3]` needs 3 to 7.
// Those beyond the source's reach are missing. Its kernel is prepared for that range, and then runs
// on every line of the slab.
import type { Monitor } from "../diagnostics/monitor.js";
import { hasVoid, lowerEdge, upperEdge } from "../grid/cells.js";
import { type Dimension, X, Y } from "../grid/dimensions.js";
import { collapseExtent, declareExtent, type Extent } from "../grid/extent.js";
import { convergesAt, meanCosine, standardUnitSize } from "../grid/metric.js";
import { doublesToFill, Scratch } from "../grid/scratch.js";
import { layoutAlong, lengthOf, overlap, type Range, shapeOf, sizeOf, type Slab, withRange } from "../grid/slab.js";
import { missingValues, type Numbers, takeLine, type Values } from "../grid/values.js";
import { convolveLines, type Lines } from "../transforms/convolution.js";
import type { Convolution, LineKernel, LineTransform, Search } from "../transforms/declaration.js";
import { staged } from "../wasm/heap.js";
import { assemble, checkBounded, piecesOf, readPadded, readSlab } from "./load.js";
import { readPeriods } from "./periodic.js";
import { extentsKey, keyOf, type Plan, reachKey } from "./plan.js";
import type { Scope } from "./scope.js";

/** A window rereads its margins if lines are cut, but lines longer than this would not fit in a chunk. */
const LONGEST_UNCUT_LINE = 1 << 15;

/** Metres or seconds in one unit of the axis, for each block of lines. Along a parallel it depends on the latitude. */
function unitSizes({ extents }: Plan, dimension: Dimension, slab: Slab): (block: number) => number {
  const size = standardUnitSize((extents[dimension] as Extent).axis);
  const latitudes = extents[Y]?.axis;
  if (dimension !== X || !latitudes || !convergesAt(extents[X], extents[Y])) return () => size;
  return (block) => {
    const row = slab[Y].lo + (block % lengthOf(slab[Y]));
    return size * meanCosine(lowerEdge(latitudes, row), upperEdge(latitudes, row));
  };
}

/** Moves a line's values to places `step` apart, and leaves it all missing. */
export function putLine(line: Float64Array, values: Float64Array, to: number, step: number): void {
  for (let n = 0; n < line.length; n++) {
    values[to + n * step] = line[n];
    line[n] = NaN;
  }
}

/** A kernel with the lines that it runs on. */
interface LineJob {
  readonly source: Plan;
  readonly dimension: Dimension;
  /** The indices that the kernel takes. Those beyond the source's reach are missing. */
  readonly input: Range;
  readonly kernel: LineKernel | Convolution | Search;
  readonly inputScratch: Scratch;
}

function runKernel(
  job: LineJob,
  kernel: LineKernel,
  { values, skipped, count }: Lines,
  piece: Slab,
  result: Float64Array,
): void {
  const { inner, length, outer } = layoutAlong(shapeOf(piece), job.dimension);
  const [line, transformed] = [missingValues("number", lengthOf(job.input)), missingValues("number", length)];
  const unitSizeOf = unitSizes(job.source, job.dimension, piece);
  for (let block = 0; block < outer; block++) {
    const unitSize = unitSizeOf(block);
    for (let i = 0; i < inner; i++) {
      takeLine(values, block * count * inner + i, inner, line, skipped, count);
      kernel(line, transformed, unitSize);
      putLine(transformed, result, block * length * inner + i, inner);
    }
  }
}

function searchLines(kernel: Search, { values, skipped, count }: Lines, inner: number, result: Float64Array): void {
  for (let first = 0; first < result.length; first += inner) {
    for (let i = 0; i < inner; i++) result[first + i] = kernel.search(values, first * count + i, inner, count, skipped);
  }
}

/** Makes a slab by running a kernel on each line of the source. */
export function mapLines(job: LineJob, slab: Slab, monitor: Monitor, scratch?: Scratch): Values {
  const { source, dimension, input, kernel } = job;
  const stored = overlap(input, (source.extents[dimension] as Extent).reach);

  function transformPiece(values: Numbers, piece: Slab, pieceScratch?: Scratch): Float64Array {
    const lines = {
      values,
      skipped: stored ? stored.lo - input.lo : 0,
      count: stored ? lengthOf(stored) : 0,
    };
    const result = doublesToFill(sizeOf(piece), pieceScratch);
    if (typeof kernel === "function") runKernel(job, kernel, lines, piece, result);
    else if ("search" in kernel) searchLines(kernel, lines, layoutAlong(shapeOf(piece), dimension).inner, result);
    else convolveLines(kernel.weights, lines, layoutAlong(shapeOf(piece), dimension), result, () => monitor.poll());
    return result;
  }

  function mapPiece(piece: Slab, pieceScratch?: Scratch): Float64Array {
    if (!stored) return transformPiece(new Float64Array(0), piece, pieceScratch);
    const needed = withRange(piece, dimension, stored);
    return job.inputScratch.lend(sizeOf(needed), (buffer) =>
      transformPiece(staged(readSlab(source, needed, monitor, buffer) as Numbers), piece, pieceScratch),
    );
  }

  const pieces = piecesOf(withRange(slab, dimension, input), source.whole.with(dimension, true));
  return assemble(
    "number",
    slab,
    pieces.map((piece) => withRange(piece, dimension, slab[dimension])),
    mapPiece,
    monitor,
    scratch,
  );
}

/** The extent of a result that has its source's points. Unless it is `open`, nothing beyond them can be read. */
function followingExtent(extent: Extent, open: boolean): Extent {
  const { lo, hi, reach } = extent;
  if (open && reach.lo <= lo && hi <= reach.hi) return extent;
  return { ...extent, reach: { lo, hi }, declared: extent.declared && declareExtent(extent).declared };
}

/** Applies a transform to every line of a plan in one direction. */
export function linePlan(
  source: Plan,
  transform: LineTransform,
  dimension: Dimension,
  argument: number,
  { cache, monitor }: Scope,
): Plan {
  const extent = source.extents[dimension] as Extent;
  const { collapses, bounded } = transform;
  if (collapses || bounded) checkBounded(source.extents.map((each, d) => (d === dimension ? each : undefined)));
  const key = keyOf(transform.code, dimension, argument, source.key, extentsKey([extent]), reachKey([extent]));

  const inputScratch = new Scratch();

  function transformWithin(part: Extent, slab: Slab, scratch?: Scratch): Values {
    const output = slab[dimension];
    const input = transform.needs(output, part, argument);
    const kernel = transform.prepare({ extent: part, input, output, argument, poll: () => monitor.poll() });
    const limited = { ...source, extents: source.extents.with(dimension, part) };
    return mapLines({ source: limited, dimension, input, kernel, inputScratch }, slab, monitor, scratch);
  }

  /** Nothing reaches across the void of a modulo axis: each period is transformed by itself. */
  function transformPeriods(slab: Slab): Values {
    return readPeriods("number", extent.axis, dimension, slab, monitor, (piece, period) => {
      const reach = overlap(extent.reach, period) ?? extent.reach;
      return transformWithin({ ...extent, ...overlap(extent, period), reach }, piece);
    });
  }

  const whole = (slab: Slab, scratch?: Scratch): Values => transformWithin(extent, slab, scratch);
  return {
    extents: source.extents.with(dimension, collapses ? collapseExtent(extent) : followingExtent(extent, !bounded)),
    type: "number",
    provenance: source.provenance,
    key,
    whole: source.whole.with(
      dimension,
      !collapses && (bounded || source.whole[dimension] || lengthOf(extent) <= LONGEST_UNCUT_LINE),
    ),
    read: collapses
      ? (slab) => cache.read(key, slab, () => whole(slab))
      : hasVoid(extent.axis)
        ? transformPeriods
        : whole,
  };
}

/** Gives each index the value `steps` further along. */
export function shiftPlan(source: Plan, dimension: Dimension, steps: number, { monitor }: Scope): Plan {
  const extent = source.extents[dimension] as Extent;
  const shifted = (slab: Slab): Values =>
    readPadded(
      source,
      withRange(slab, dimension, { lo: slab[dimension].lo + steps, hi: slab[dimension].hi + steps }),
      monitor,
    );
  return {
    extents: source.extents.with(dimension, followingExtent(extent, true)),
    type: source.type,
    provenance: source.provenance,
    key: keyOf("SHF", dimension, steps, source.key, reachKey([extent])),
    whole: source.whole,
    read: hasVoid(extent.axis)
      ? (slab) => readPeriods(source.type, extent.axis, dimension, slab, monitor, shifted)
      : shifted,
  };
}
