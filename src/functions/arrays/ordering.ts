// Sorting numbers together with their indices.
import type { Monitor } from "../../diagnostics/monitor.js";

/** Up to this many, equal keys come in Ferret's order. Longer lists take a faster way, which keeps them as given. */
const LONGEST_HEAP = 100_000;

const LONGEST_INSERTION = 100;

const DIGIT_BITS = 11;
const DIGIT_MASK = (1 << DIGIT_BITS) - 1;

/** Lets a key sink from `start` to its place in the heap of the first `size` entries. */
function siftDown(
  keys: Float64Array,
  order: Int32Array,
  start: number,
  size: number,
  key: number,
  index: number,
): void {
  let hole = start;
  for (let child = 2 * hole + 1; child < size; child = 2 * hole + 1) {
    if (child + 1 < size && keys[child] < keys[child + 1]) child++;
    if (key >= keys[child]) break;
    keys[hole] = keys[child];
    order[hole] = order[child];
    hole = child;
  }
  keys[hole] = key;
  order[hole] = index;
}

/** A heap sort leaves equal keys in the order that Ferret does. */
function heapSort(keys: Float64Array, order: Int32Array, size: number): void {
  for (let start = (size >> 1) - 1; start >= 0; start--) siftDown(keys, order, start, size, keys[start], order[start]);
  for (let last = size - 1; last > 0; last--) {
    const key = keys[last];
    const index = order[last];
    keys[last] = keys[0];
    order[last] = order[0];
    siftDown(keys, order, 0, last, key, index);
  }
}

/** Each entry is three integers: the two halves of a key, changed to compare as unsigned integers do, and its index. */
const ENTRY = 3;
const LOW = 0;
const HIGH = 1;
const INDEX = 2;

/** Copies entries in the order of one digit of one half, keeping the order of equal ones. */
function distribute(from: Int32Array, to: Int32Array, half: number, shift: number): void {
  const starts = new Int32Array(DIGIT_MASK + 2);
  for (let at = half; at < from.length; at += ENTRY) starts[((from[at] >>> shift) & DIGIT_MASK) + 1]++;
  for (let digit = 1; digit <= DIGIT_MASK; digit++) starts[digit] += starts[digit - 1];
  for (let at = 0; at < from.length; at += ENTRY) {
    const place = ENTRY * starts[(from[at + half] >>> shift) & DIGIT_MASK]++;
    to[place] = from[at];
    to[place + 1] = from[at + 1];
    to[place + 2] = from[at + 2];
  }
}

/** Sorts by the three digits of one half. Both are overwritten, and the result is in the second. */
function sortByHalf(from: Int32Array, to: Int32Array, half: number, afterDigit?: (done: number) => void): void {
  for (let digit = 0; digit < 3; digit++) {
    if (digit === 1) distribute(to, from, half, DIGIT_BITS);
    else distribute(from, to, half, digit * DIGIT_BITS);
    afterDigit?.(digit + 1);
  }
}

/** Sorts entries whose high halves are equal. */
function insertionSort(entries: Int32Array, start: number, end: number): void {
  for (let next = start + ENTRY; next < end; next += ENTRY) {
    const low = entries[next + LOW];
    const index = entries[next + INDEX];
    let at = next;
    for (; at > start && entries[at - ENTRY + LOW] >>> 0 > low >>> 0; at -= ENTRY) {
      entries[at + LOW] = entries[at - ENTRY + LOW];
      entries[at + INDEX] = entries[at - ENTRY + INDEX];
    }
    entries[at + LOW] = low;
    entries[at + INDEX] = index;
  }
}

/** Sorts each run of equal high halves by the low halves. */
function breakTies(entries: Int32Array, spare: Int32Array): void {
  for (let start = 0, end = ENTRY; start < entries.length; start = end, end += ENTRY) {
    let isSorted = true;
    for (; end < entries.length && entries[end + HIGH] === entries[start + HIGH]; end += ENTRY) {
      if (entries[end - ENTRY + LOW] >>> 0 > entries[end + LOW] >>> 0) isSorted = false;
    }
    if (isSorted) continue;
    if (end - start <= ENTRY * LONGEST_INSERTION) insertionSort(entries, start, end);
    else {
      sortByHalf(entries.subarray(start, end), spare.subarray(start, end), LOW);
      entries.set(spare.subarray(start, end), start);
    }
  }
}

function entriesOf(keys: Float64Array, order: Int32Array, size: number): Int32Array {
  const halves = new Int32Array(keys.buffer, keys.byteOffset, 2 * size);
  const entries = new Int32Array(ENTRY * size);
  for (let n = 0; n < size; n++) {
    const sign = halves[2 * n + 1] >> 31;
    entries[ENTRY * n + LOW] = halves[2 * n] ^ sign;
    entries[ENTRY * n + HIGH] = halves[2 * n + 1] ^ (sign | (1 << 31));
    entries[ENTRY * n + INDEX] = order[n];
  }
  return entries;
}

/** The high half of a key is enough to place most, so only ties are sorted by the low half. */
function radixSort(keys: Float64Array, order: Int32Array, size: number, monitor: Monitor): void {
  const [given, sorted] = [entriesOf(keys, order, size), new Int32Array(ENTRY * size)];
  sortByHalf(given, sorted, HIGH, (done) => monitor.progress("Sorting", done / 4));
  breakTies(sorted, given);
  monitor.poll();
  for (let n = 0; n < size; n++) order[n] = sorted[ENTRY * n + INDEX];
}

/** Puts the first `size` increasing indices of `order` into the order of their keys, which it may change. */
export function sortByKeys(keys: Float64Array, order: Int32Array, size: number, monitor: Monitor): void {
  if (size <= LONGEST_HEAP) heapSort(keys, order, size);
  else radixSort(keys, order, size, monitor);
}
