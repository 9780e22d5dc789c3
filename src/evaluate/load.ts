// Reading a plan in chunks, so that intermediate results stay small whatever the size of the whole.
//
// `forEachChunk` streams them, `readSlab` joins them into one array, and `load` makes a field of that.
// A chunk is never cut in a direction that the plan marks as `whole`.
import { FerretError, illegalLimits } from "../diagnostics/errors.js";
import { LIMITS } from "../diagnostics/limits.js";
import type { Monitor } from "../diagnostics/monitor.js";
import { WORLD_LETTERS } from "../grid/dimensions.js";
import { type Extents, slabOf } from "../grid/extent.js";
import { type Field, makeField } from "../grid/field.js";
import { doublesToFill, Scratch } from "../grid/scratch.js";
import { chunksOf, EVERYWHERE, lengthOf, overlap, sizeOf, type Slab } from "../grid/slab.js";
import {
  checkSize,
  copyShared,
  missingValues,
  reframe,
  toDoubles,
  type Values,
  type ValueType,
} from "../grid/values.js";
import type { Plan } from "./plan.js";

/** Values read at a time: few enough to stay in the processor's cache, and enough to make each file read count. */
const CHUNK_SIZE = 1 << 18;

/** A chunk that must hold long lines whole grows, so that it still takes a fair run of adjacent values from a file. */
const SHORTEST_RUN_PART = 1 / 256;
const LARGEST_GROWTH = 16;

/** It differs from CHUNK_SIZE only during a call of `withChunkSize`, so no session ever sees another's. */
let chunkSize = CHUNK_SIZE;

/** Does some work with another size of chunk. No result depends on it. */
export function withChunkSize<Result>(size: number, work: () => Result): Result {
  const previous = chunkSize;
  chunkSize = size;
  try {
    return work();
  } finally {
    chunkSize = previous;
  }
}

/** Whether a slab is read at one go. There is space for the margin that a smoother or regridding adds to a chunk. */
export function fitsOneChunk(slab: Slab, whole: readonly boolean[]): boolean {
  return sizeOf(slab) <= 2 * targetSize(slab, whole);
}

function targetSize(slab: Slab, whole: readonly boolean[]): number {
  const uncut = slab.reduce((size, range, d) => (whole[d] && d > 0 ? size * lengthOf(range) : size), 1);
  return chunkSize * Math.max(1, Math.min(LARGEST_GROWTH, uncut * SHORTEST_RUN_PART));
}

/** The chunks in which to read a slab, in storage order. The directions marked in `whole` are not cut. */
export function piecesOf(slab: Slab, whole: readonly boolean[]): Slab[] {
  if (sizeOf(slab) > LIMITS.streamSize) {
    const most = LIMITS.streamSize.toLocaleString("en-US");
    throw new FerretError(`a program limit has been reached: one calculation may pass over ${most} values`, {
      details: ["Ask for a smaller region."],
    });
  }
  return fitsOneChunk(slab, whole) ? [slab] : chunksOf(slab, targetSize(slab, whole), whole);
}

export function checkBounded(extents: Extents): void {
  const dimension = extents.findIndex((extent) => extent?.unbounded);
  if (dimension < 0) return;
  const letter = WORLD_LETTERS[dimension];
  throw illegalLimits(
    "Limits must be provided for pseudo-variable.",
    `Give a range such as /${letter}=1:10, or a grid with G${letter}=.`,
  );
}

/** Visits the chunks in which a plan is best read, and shows the progress. */
export function forEachPiece(plan: Plan, slab: Slab, monitor: Monitor, visit: (chunk: Slab) => void): void {
  const chunks = piecesOf(slab, plan.whole);
  if (chunks.length > 1) plan.expect?.(chunks);
  chunks.forEach((chunk, done) => {
    monitor.progress(plan.provenance.name || "Computing", done / chunks.length);
    checkSize(sizeOf(chunk));
    visit(chunk);
  });
}

/** Reads a slab piece by piece, in storage order, in memory that does not grow: each piece may overwrite the last. */
export function forEachChunk(
  plan: Plan,
  slab: Slab,
  monitor: Monitor,
  visit: (values: Values, chunk: Slab) => void,
): void {
  const scratch = new Scratch();
  forEachPiece(plan, slab, monitor, (chunk) =>
    scratch.lend(sizeOf(chunk), (buffer) => visit(plan.read(chunk, buffer), chunk)),
  );
}

/** Puts a slab together from separate pieces of it. What they leave out is missing. */
export function assemble(
  type: ValueType,
  slab: Slab,
  pieces: readonly Slab[],
  read: (piece: Slab, scratch?: Scratch) => Values,
  monitor: Monitor,
  scratch?: Scratch,
): Values {
  const [size, covered] = [sizeOf(slab), pieces.reduce((sum, piece) => sum + sizeOf(piece), 0)];
  if (pieces.length === 1 && covered === size) return read(slab, scratch);
  checkSize(size);
  const result = type === "number" && covered === size ? doublesToFill(size, scratch) : missingValues(type, size);
  const pieceScratch = new Scratch();
  for (const piece of pieces) {
    monitor.poll();
    pieceScratch.lend(sizeOf(piece), (buffer) => copyShared(read(piece, buffer), piece, result, slab));
  }
  return result;
}

/** Reads a slab into one array, through chunks if it is large, so that intermediate results stay small. */
export function readSlab(plan: Plan, slab: Slab, monitor: Monitor, scratch?: Scratch): Values {
  const size = sizeOf(slab);
  checkSize(size);
  if (fitsOneChunk(slab, plan.whole)) return plan.read(slab, scratch);
  const pieceScratch = new Scratch();
  let result: Values | undefined;
  forEachPiece(plan, slab, monitor, (chunk) => {
    if (sizeOf(chunk) === size) return void (result = plan.read(chunk));
    const whole = (result ??= plan.type === "number" ? doublesToFill(size) : missingValues(plan.type, size));
    pieceScratch.lend(sizeOf(chunk), (buffer) => copyShared(plan.read(chunk, buffer), chunk, whole, slab));
  });
  return result as Values;
}

/** Reads a slab that may stick out of what the plan can reach. Values there are missing. */
export function readPadded(plan: Plan, slab: Slab, monitor: Monitor, scratch?: Scratch): Values {
  const inside = slab.map((range, d) => overlap(range, plan.extents[d]?.reach ?? EVERYWHERE));
  if (inside.includes(undefined)) return missingValues(plan.type, sizeOf(slab));
  return reframe(readSlab(plan, inside as Slab, monitor, scratch), inside as Slab, slab);
}

export function fieldOf(extents: Extents, values: Values): Field {
  return makeField(extents, Array.isArray(values) ? values : toDoubles(values));
}

/** Reads all that a plan selects. */
export function load(plan: Plan, monitor: Monitor): Field {
  checkBounded(plan.extents);
  return fieldOf(plan.extents, readSlab(plan, slabOf(plan.extents), monitor));
}
