// Boxes of indices in a file's own order: counted from 0, the last dimension fastest.
import { productOf, type RawArray, type RawNumbers, type RawSelection } from "../raw-file.js";

export interface Block {
  readonly start: readonly number[];
  readonly count: readonly number[];
}

/** Compressed chunks are read in groups of about this many values, as each call to HDF5 has a price. */
const TILE_SIZE = 1 << 16;

function forEachIndex(count: readonly number[], visit: (index: readonly number[]) => void): void {
  const index = count.map(() => 0);
  for (let left = productOf(count); left > 0; left--) {
    visit(index);
    for (let d = count.length - 1; d >= 0 && ++index[d] === count[d]; d--) index[d] = 0;
  }
}

/** The smallest block that holds a selection. */
export function boundsOf({ start, count, stride }: RawSelection): Block {
  return { start, count: count.map((length, d) => (length - 1) * (stride?.[d] ?? 1) + 1) };
}

/**
 * Which of a selection's own values lie in a block, counted from the selection's first.
 * Of the indices 1, 4, 7 and 10, the block from 3 to 8 has `{start: [1], count: [2]}`.
 */
export function placesWithin({ start, count, stride }: RawSelection, block: Block): Block {
  const placeOf = (index: number, d: number): number => {
    const place = Math.ceil((index - start[d]) / (stride?.[d] ?? 1));
    return Math.max(0, Math.min(count[d], place));
  };
  const first = block.start.map(placeOf);
  return { start: first, count: first.map((place, d) => placeOf(block.start[d] + block.count[d], d) - place) };
}

/** Copies the values of a selection that lie in a block. They have at least one dimension. */
export function copyBlock(source: RawArray, from: Block, target: RawArray, to: RawSelection): void {
  const { start, count } = placesWithin(to, from);
  const stride = to.stride ?? count.map(() => 1);
  const [length, step] = [count[count.length - 1], stride[count.length - 1]];
  forEachIndex(count.with(-1, 1), (index) => {
    let [sourceOffset, targetOffset] = [0, 0];
    for (let d = 0; d < index.length; d++) {
      const place = start[d] + index[d];
      sourceOffset = sourceOffset * from.count[d] + to.start[d] + place * stride[d] - from.start[d];
      targetOffset = targetOffset * to.count[d] + place;
    }
    if (length > 32 && step === 1 && !Array.isArray(source))
      (target as RawNumbers).set(source.subarray(sourceOffset, sourceOffset + length), targetOffset);
    else for (let i = 0; i < length; i++) target[targetOffset + i] = source[sourceOffset + i * step];
  });
}

/** The tiles that a block touches. A tile is a whole number of chunks, cut off at the array's ends. */
export function tilesOf({ start, count }: Block, chunk: readonly number[], shape: readonly number[]): Block[] {
  const tile = [...chunk];
  for (let d = tile.length - 1; d >= 0; d--)
    tile[d] *= Math.max(1, Math.min(Math.ceil(shape[d] / chunk[d]), Math.floor(TILE_SIZE / productOf(tile))));
  const first = start.map((index, d) => Math.floor(index / tile[d]));
  const tiles: Block[] = [];
  forEachIndex(
    first.map((index, d) => Math.ceil((start[d] + count[d]) / tile[d]) - index),
    (index) => {
      const corner = index.map((step, d) => (first[d] + step) * tile[d]);
      tiles.push({ start: corner, count: corner.map((at, d) => Math.min(tile[d], shape[d] - at)) });
    },
  );
  return tiles;
}
