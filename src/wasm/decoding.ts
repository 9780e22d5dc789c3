// What values need on their way in from a file.
import { heapBytes, kernelsAt, withHeap } from "./heap.js";
import type { Kernels } from "./kernels.js";

/** Small enough to stay in the processor's nearest caches between the copy in and the copy out. */
const BATCH_BYTES = 32768;
const VECTOR_BYTES = 16;

type DecodingRun = (kernels: Kernels, address: number, bytes: number) => void;

/** Runs a kernel over as much of an array as it can, and gives how many bytes that was. */
function throughKernel(array: ArrayBufferView, effect: "reads" | "changes", run: DecodingRun): number {
  const end = array.byteLength - (array.byteLength % VECTOR_BYTES);
  const direct = end > 0 && kernelsAt(array);
  if (direct) {
    run(direct, array.byteOffset, end);
    return end;
  }
  return withHeap(end / 4, () => {
    const batch = heapBytes(BATCH_BYTES);
    const kernels = batch && kernelsAt(batch);
    if (!batch || !kernels) return 0;
    for (let at = 0; at < end; at += BATCH_BYTES) {
      const part = new Uint8Array(array.buffer, array.byteOffset + at, Math.min(BATCH_BYTES, end - at));
      batch.set(part);
      run(kernels, batch.byteOffset, part.length);
      if (effect === "changes") part.set(batch.subarray(0, part.length));
    }
    return end;
  });
}

/** Values that equal either flag become NaN. */
export function blankSingles(values: Float32Array, first: number, second: number): void {
  const exact = (flag: number): number => (Math.fround(flag) === flag ? flag : NaN);
  const done = throughKernel(values, "changes", (kernels, at, bytes) =>
    kernels.blankSingles(at, bytes / 4, exact(first), exact(second)),
  );
  for (let i = done / 4; i < values.length; i++) if (values[i] === first || values[i] === second) values[i] = NaN;
}

/** Reverses each group of four bytes. */
export function swapFours(bytes: Buffer): void {
  const done = throughKernel(bytes, "changes", (kernels, at, length) => kernels.swapSingles(at, length / 4));
  if (done < bytes.length) bytes.subarray(done).swap32();
}

export function countOfByte(bytes: Uint8Array, byte: number): number {
  let count = 0;
  const done = throughKernel(bytes, "reads", (kernels, at, length) => (count += kernels.countBytes(at, length, byte)));
  for (let i = done; i < bytes.length; i++) if (bytes[i] === byte) count++;
  return count;
}
