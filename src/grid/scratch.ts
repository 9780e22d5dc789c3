import { heapBytes, withHeap } from "../wasm/heap.js";

const NO_SPACE = new Uint8Array(0);

/**
 * Memory that a reader of many chunks lends for one after another. Fresh arrays for each would cost as much as the
 * arithmetic on them. What was taken before is overwritten, and nothing is cleared.
 */
export class Scratch {
  constructor(private space: Uint8Array = NO_SPACE) {}

  bytes(length: number): Uint8Array {
    if (this.space.length < length) this.space = new Uint8Array(length);
    return this.space.subarray(0, length);
  }

  /** Space for so many doubles in the heap, where the vector kernels reach it, or else this. It ends with `withHeap`. */
  inHeap(size: number): Scratch {
    const space = heapBytes(8 * size);
    return space ? new Scratch(space) : this;
  }

  /** Lends space for so many doubles, in the heap if that pays. Nothing that is put there may outlive the work. */
  lend<Result>(size: number, work: (scratch: Scratch) => Result): Result {
    return withHeap(size, () => work(this.inHeap(size)));
  }
}

/** An array whose every value the caller is about to set. */
export function doublesToFill(length: number, scratch?: Scratch): Float64Array {
  if (!scratch) return new Float64Array(length);
  const { buffer, byteOffset } = scratch.bytes(8 * length);
  return new Float64Array(buffer, byteOffset, length);
}
