// Streams a source into the cells of a smaller result. Reductions and regridding by cells both come
// to this.
//
// Each direction has a *spread*: terms that say which source index goes to which result cell, with
// what weight. A value's weight is the product of its terms' weights in the six directions.
//
//   source   | 1 | 2 | 3 | 4 | 5 |      terms: 1>A, 2>A, 3>A (half), 3>B (half), 4>B, 5>B
//   result   |    A    |    B    |
//
// The source is read chunk by chunk, and an accumulator keeps each cell's running statistic. The
// innermost loop runs over adjacent values: all into one cell if the first direction is reduced, and
// otherwise each into a cell of its own.
import type { Monitor } from "../diagnostics/monitor.js";
import { DIMENSIONS } from "../grid/dimensions.js";
import type { Scratch } from "../grid/scratch.js";
import { lengthOf, type Range, shapeOf, sizeOf, type Slab, stridesOf } from "../grid/slab.js";
import { checkSize, type Numbers } from "../grid/values.js";
import type { Accumulator, RowAdder } from "../transforms/accumulators.js";
import { evenSpread, type Spread, type Terms } from "../transforms/spread.js";
import { staged, stagedIntegers, withHeap } from "../wasm/heap.js";
import { forEachPiece } from "./load.js";
import type { Plan } from "./plan.js";

/** Terms, and the runs in which adjacent sources go to one target: the first source, the count and the target of each. */
interface TermRuns extends Terms {
  readonly runs: Int32Array;
}

function withRuns({ sources, targets, weights }: Terms): TermRuns {
  const runs = new Int32Array(3 * sources.length);
  let end = 0;
  for (let n = 0; n < sources.length; n++) {
    if (n === 0 || targets[n] !== targets[n - 1] || sources[n] !== sources[n - 1] + 1) {
      runs[end] = sources[n];
      runs[end + 2] = targets[n];
      end += 3;
    }
    runs[end - 2]++;
  }
  return { sources, targets, weights, runs: runs.subarray(0, end) };
}

/** Consecutive chunks mostly have the same range in a direction, so the latest terms are kept. */
function runsOf(spread: Spread): (piece: Range) => TermRuns {
  let latest: { piece: Range; runs: TermRuns } | undefined;
  return (piece) => {
    if (latest?.piece.lo !== piece.lo || latest.piece.hi !== piece.hi)
      latest = { piece, runs: withRuns(spread.terms(piece)) };
    return latest.runs;
  };
}

/** Adds rows whose values are adjacent, into cells that lie `cellStride` apart. */
function rowAdderOf(
  accumulator: Accumulator,
  values: Numbers,
  { runs, weights }: TermRuns,
  cellStride: number,
): RowAdder {
  const faster = cellStride <= 1 && accumulator.rowAdder?.(values, stagedIntegers(runs), staged(weights));
  if (faster) return faster;
  return (from, cell, weight) => {
    for (let run = 0, term = 0; run < runs.length; term += runs[run + 1], run += 3)
      accumulator.addToOne(
        values,
        from + runs[run],
        runs[run + 1],
        cell + runs[run + 2] * cellStride,
        weight,
        weights,
        term,
      );
  };
}

/** How many of a chunk's first directions pass straight through, as one run of values into one run of cells. */
function straightDirections(chunk: Slab, result: Slab, spreads: readonly (Spread | undefined)[]): number {
  let count = 0;
  while (count < chunk.length && !spreads[count]) {
    count++;
    if (lengthOf(chunk[count - 1]) < lengthOf(result[count - 1])) break;
  }
  return count;
}

function addChunk(
  accumulator: Accumulator,
  values: Numbers,
  shape: readonly number[],
  runs: readonly TermRuns[],
  straight: number,
  cellStrides: readonly number[],
): void {
  const strides = stridesOf(shape);
  let [count, firstCell] = [1, 0];
  for (let d = 0; d < straight; d++) {
    count *= shape[d];
    firstCell += runs[d].targets[0] * cellStrides[d];
  }

  const addRow = count === 1 && rowAdderOf(accumulator, values, runs[straight], cellStrides[straight]);

  function visit(d: number, from: number, cell: number, weight: number): void {
    if (d === straight && addRow) return addRow(from, cell, weight);
    const { sources, targets, weights } = runs[d];
    for (let n = 0; n < sources.length; n++) {
      const start = from + sources[n] * strides[d];
      const target = cell + targets[n] * cellStrides[d];
      if (d > straight) visit(d - 1, start, target, weight * weights[n]);
      else accumulator.addToEach(values, start, count, target, weight * weights[n]);
    }
  }
  visit(shape.length - 1, 0, firstCell, 1);
}

/** Accumulates a slab of results. A direction with no spread passes through. Chunks that add nothing are not read. */
export function gather(
  source: Plan,
  result: Slab,
  spreads: readonly (Spread | undefined)[],
  makeAccumulator: (cells: number) => Accumulator,
  monitor: Monitor,
  scratch: Scratch,
): Float64Array {
  checkSize(sizeOf(result));
  const cellStrides = stridesOf(shapeOf(result));
  const allSpreads = DIMENSIONS.map((d) => spreads[d] ?? evenSpread(result[d], "each"));
  const runMakers = allSpreads.map(runsOf);
  const input = allSpreads.map(({ range }) => range);

  function addPiece(accumulator: Accumulator, chunk: Slab): void {
    const runs = runMakers.map((make, d) => make(chunk[d]));
    if (runs.some(({ sources }) => sources.length === 0)) return;
    const straight = straightDirections(chunk, result, spreads);
    scratch.lend(sizeOf(chunk), (buffer) => {
      const values = source.read(chunk, buffer) as Numbers;
      addChunk(accumulator, staged(values), shapeOf(chunk), runs, straight, cellStrides);
    });
  }

  return withHeap(sizeOf(input), () => {
    const accumulator = makeAccumulator(sizeOf(result));
    forEachPiece(source, input, monitor, (chunk) => addPiece(accumulator, chunk));
    return accumulator.finish();
  });
}
