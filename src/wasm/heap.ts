// The memory that the vector kernels work in. A loop uses its kernel for arrays that lie there, and is plain for others.
import { KERNELS_BASE64 } from "./kernels.bundle.js";
import type { Kernels } from "./kernels.js";

interface Runtime {
  readonly kernels: Kernels;
  readonly memory: ArrayBuffer;
}

/** Node's types leave WebAssembly to the browser's. */
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object, imports?: object) => { exports: Kernels & { memory: { buffer: ArrayBuffer } } };
};

/** For fewer values than this, copying them in saves nothing. */
const FEWEST_VALUES = 4096;

/** Null once it is known that there can be none. */
let runtime: Runtime | null | undefined;
let used = 0;
let isOpen = false;
/** The array that `resident` has put at the top of the heap, until other work needs the space. */
let kept: { original: Float64Array; copy: Float64Array } | undefined;

function startRuntime(): Runtime | null {
  try {
    const { exports } = new WebAssembly.Instance(new WebAssembly.Module(Buffer.from(KERNELS_BASE64, "base64")));
    return { kernels: exports, memory: exports.memory.buffer };
  } catch {
    // An old processor, or a limit on address space. The plain loops give the same answers.
    return null;
  }
}

/** The exports of another module, which works in the same memory. It is for use once `kernelsAt` has given kernels. */
export function instantiate(bytes: Uint8Array): object {
  return new WebAssembly.Instance(new WebAssembly.Module(bytes), { heap: runtime?.kernels }).exports;
}

/** Does work on so many values, in the heap if that pays. No array taken from the heap may outlive the work. */
export function withHeap<Result>(size: number, work: () => Result): Result {
  const [usedBefore, wasOpen] = [used, isOpen];
  isOpen = size >= FEWEST_VALUES;
  if (isOpen && runtime === undefined) runtime = startRuntime();
  try {
    return work();
  } finally {
    [used, isOpen] = [usedBefore, wasOpen];
  }
}

function take<View>(bytes: number, view: (memory: ArrayBuffer, at: number) => View): View | undefined {
  if (!isOpen || !runtime || used + bytes > runtime.memory.byteLength) return undefined;
  const at = used;
  used += Math.ceil(bytes / 64) * 64;
  if (kept && used > kept.copy.byteOffset) kept = undefined;
  return view(runtime.memory, at);
}

/** Space for doubles that are about to be set, if the heap is open and has it. */
export function heapDoubles(length: number): Float64Array | undefined {
  return take(8 * length, (memory, at) => new Float64Array(memory, at, length));
}

export function heapIntegers(length: number): Int32Array | undefined {
  return take(4 * length, (memory, at) => new Int32Array(memory, at, length));
}

export function heapBytes(length: number): Uint8Array | undefined {
  return take(length, (memory, at) => new Uint8Array(memory, at, length));
}

/** The kernels, if an array lies in the heap. Its `byteOffset` is then its address. */
export function kernelsAt(array: ArrayBufferView): Kernels | undefined {
  return runtime && array.buffer === runtime.memory ? runtime.kernels : undefined;
}

/** The kernels, if both arrays lie in the heap and the first holds doubles. */
export function kernelsFor(a: Float32Array | Float64Array, b: Float64Array | Float32Array = a): Kernels | undefined {
  return a.BYTES_PER_ELEMENT === 8 && kernelsAt(a) ? kernelsAt(b) : undefined;
}

/** Some values as doubles in the heap, or else the values themselves. */
export function staged<Values extends Float32Array | Float64Array>(values: Values): Values | Float64Array {
  const copy = kernelsFor(values) ? undefined : heapDoubles(values.length);
  if (!copy) return values;
  const kernels = values.length >= 4 ? kernelsAt(values) : undefined;
  const done = kernels ? values.length & ~3 : 0;
  kernels?.widenSingles(values.byteOffset, done, copy.byteOffset);
  copy.set(values.subarray(done), done);
  return copy;
}

export function stagedIntegers(values: Int32Array): Int32Array {
  const copy = heapIntegers(values.length);
  copy?.set(values);
  return copy ?? values;
}

/**
 * Like `staged`, for an array that never changes and that chunk after chunk needs: it is copied in only once.
 * The copy has space after it for one more value, and lasts until anything else is taken from the heap.
 */
export function resident(values: Float64Array): Float64Array {
  if (!isOpen || !runtime) return values;
  if (kept?.original === values) return kept.copy;
  const at = runtime.memory.byteLength - 8 * (values.length + 1);
  if (at < used) return values;
  kept = { original: values, copy: new Float64Array(runtime.memory, at, values.length) };
  kept.copy.set(values);
  return kept.copy;
}

/** Sets every value, faster in the heap than V8 does. */
export function filledWith(values: Float64Array, value: number): Float64Array {
  const kernels = values.length >= FEWEST_VALUES ? kernelsAt(values) : undefined;
  kernels?.fillDoubles(values.byteOffset, values.length & ~3, value);
  return values.fill(value, kernels ? values.length & ~3 : 0);
}

/** An array of one value: in the heap if that is open and has space, and else a plain one. */
export function filledDoubles(length: number, value: number): Float64Array {
  return filledWith(heapDoubles(length) ?? new Float64Array(length), value);
}

export function zeroIntegers(length: number): Int32Array {
  return heapIntegers(length)?.fill(0) ?? new Int32Array(length);
}
