// A file as dimensions, variables and attributes, apart from any format. The writers take this and nothing else.
import type { Block } from "../netcdf/blocks.js";
import { productOf, type RawFile, type RawNumbers, type RawVariable } from "../raw-file.js";

export type Schema = Pick<RawFile, "dimensions" | "variables" | "attributes">;

/** Values in an array of the variable's type. Characters are bytes. */
export type StoredArray = RawNumbers | BigInt64Array | BigUint64Array;

/** The writer may overwrite `values`. */
export type BlockSink = (block: Block, values: StoredArray) => void;

/** Values for a block of one variable. They are made on demand, block by block, so they need not fit in memory. */
export interface Patch extends Block {
  readonly variable: string;
  produce(put: BlockSink): void;
}

/** All that a file is to hold, or to gain. Whatever no patch covers is the variable's fill value. */
export interface WrittenContents {
  readonly schema: Schema;
  readonly patches: readonly Patch[];
}

/** How NetCDF-4 stores variables. */
export interface StorageOptions {
  /** From 0, for none, to 9. */
  readonly deflate: number;
  readonly shuffle: boolean;
  /** The length of a chunk along the dimension of each name, where the user chose one. */
  readonly chunks: ReadonlyMap<string, number>;
}

export function wholeBlock({ dimensions }: RawVariable): Block {
  return { start: dimensions.map(() => 0), count: dimensions.map(({ size }) => size) };
}

export function variableNamed({ variables }: Schema, name: string): RawVariable | undefined {
  return variables.find((variable) => variable.name === name);
}

/** Cuts a block into blocks of at most `target` values, in storage order. */
export function* piecesOf({ start, count }: Block, target: number): Generator<Block> {
  if (productOf(count) === 0) return;
  if (productOf(count) <= target) return yield { start, count };
  const along = count.findIndex((length) => length > 1);
  const step = Math.max(1, Math.floor(target / productOf(count.slice(along + 1))));
  for (let done = 0; done < count[along]; done += step) {
    const length = Math.min(step, count[along] - done);
    yield* piecesOf({ start: start.with(along, start[along] + done), count: count.with(along, length) }, target);
  }
}
