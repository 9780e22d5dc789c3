import { heapBytes, withHeap } from "../wasm/heap.js";

const NO_ROOM = new Uint8Array(0);

/**
 * Memory that a reader of many chunks lends for each in turn. Fresh arrays for each would cost as much as the
 * arithmetic on them. What was taken before is overwritten, and nothing is cleared.
 */
export class Scratch {
  constructor(private room: Uint8Array = NO_ROOM) {}

  bytes(length: number): Uint8Array {
    if (this.room.length < length) this.room = new Uint8Array(length);
    return this.room.subarray(0, length);
  }

  /** Room for so many doubles in the heap, where the vector kernels reach it, or else this. It ends with `withHeap`. */
  inHeap(size: number): Scratch {
    const room = heapBytes(8 * size);
    return room ? new Scratch(room) : this;
  }

  /** Lends room for so many doubles, in the heap if that pays. Nothing that is put there may outlive the work. */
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
