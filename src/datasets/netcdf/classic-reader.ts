// Reads blocks of a classic file by position.
import { closeSync, openSync, readSync } from "node:fs";
import type { Scratch } from "../../grid/scratch.js";
import { productOf, type RawFile } from "../raw-file.js";
import { type ClassicHeader, type ClassicVariable, readClassicHeader } from "./classic-header.js";
import { truncatedFile } from "./faults.js";
import { numbersFrom, widthOf } from "./stored-types.js";

/** Reading through a gap of this many bytes costs about as much as one more system call. */
const WIDEST_GAP = 8192;
const WINDOW_SIZE = 1 << 18;
const LONGEST_READ = 1 << 30;

/** Fills part of a buffer from a position in the file. */
type Fetch = (target: Buffer, offset: number, length: number, position: number) => void;

/** A block as runs of adjacent bytes, repeated `count[d]` times at intervals of `steps[d]`, the last fastest. */
interface ReadRuns {
  readonly first: number;
  readonly length: number;
  readonly count: readonly number[];
  readonly steps: readonly number[];
}

let window: Buffer | undefined;

function runsOf(
  variable: ClassicVariable,
  recordSize: number,
  start: readonly number[],
  count: readonly number[],
): ReadRuns {
  const width = widthOf(variable.type);
  const sizes = variable.dimensions.map(({ size }) => size);
  const steps = sizes.map((_, d) => width * productOf(sizes.slice(d + 1)));
  if (variable.isRecord) steps[0] = recordSize;
  const first = start.reduce((position, index, d) => position + index * steps[d], variable.begin);
  const moving = [...count.keys()].filter((d) => count[d] > 1);
  let length = width;
  while (moving.length > 0 && steps[moving[moving.length - 1]] === length) length *= count[moving.pop() as number];
  return { first, length, count: moving.map((d) => count[d]), steps: moving.map((d) => steps[d]) };
}

/** How many consecutive runs lie close enough to be read through, and the bytes from the first's start to the last's end. */
function clusterOf({ length, count, steps }: ReadRuns): { size: number; span: number } {
  let [size, span] = [1, length];
  if (length > WINDOW_SIZE / 4) return { size, span };
  for (let d = count.length - 1; d >= 0 && steps[d] - span <= WIDEST_GAP; d--) {
    size *= count[d];
    span += (count[d] - 1) * steps[d];
  }
  return { size, span };
}

function gather(runs: ReadRuns, fetch: Fetch, scratch?: Scratch): Buffer {
  const { length, count, steps } = runs;
  const total = productOf(count);
  const room = scratch?.bytes(total * length);
  const bytes = room ? Buffer.from(room.buffer, room.byteOffset, room.length) : Buffer.allocUnsafeSlow(total * length);
  const cluster = clusterOf(runs);
  const held = (window ??= Buffer.allocUnsafeSlow(WINDOW_SIZE));
  const index = count.map(() => 0);
  let [position, clusterEnd, heldStart, heldEnd] = [runs.first, 0, 0, 0];
  for (let run = 0, to = 0; run < total; run++, to += length) {
    if (cluster.size === 1) fetch(bytes, to, length, position);
    else {
      if (run % cluster.size === 0) clusterEnd = position + cluster.span;
      if (position + length > heldEnd) {
        heldStart = position;
        heldEnd = Math.min(clusterEnd, position + WINDOW_SIZE);
        fetch(held, 0, heldEnd - heldStart, position);
      }
      const from = position - heldStart;
      if (length > 64) held.copy(bytes, to, from, from + length);
      else for (let i = 0; i < length; i++) bytes[to + i] = held[from + i];
    }
    for (let d = count.length - 1; d >= 0; d--) {
      position += steps[d];
      if (++index[d] < count[d]) break;
      position -= count[d] * steps[d];
      index[d] = 0;
    }
  }
  return bytes;
}

function headerOrClose(descriptor: number, location: string): ClassicHeader {
  try {
    return readClassicHeader(descriptor, location);
  } catch (error) {
    closeSync(descriptor);
    throw error;
  }
}

export function openClassic(location: string): RawFile {
  const descriptor = openSync(location, "r");
  const { dimensions, variables, attributes, recordSize } = headerOrClose(descriptor, location);
  const fetch: Fetch = (target, offset, length, position) => {
    for (let done = 0; done < length;) {
      const got = readSync(descriptor, target, offset + done, Math.min(length - done, LONGEST_READ), position + done);
      if (got === 0) throw truncatedFile(location, "it became shorter while it was being read");
      done += got;
    }
  };
  return {
    dimensions,
    variables,
    attributes,
    read(variable: ClassicVariable, start, count, scratch) {
      const bytes = count.includes(0)
        ? Buffer.alloc(0)
        : gather(runsOf(variable, recordSize, start, count), fetch, scratch);
      return numbersFrom(bytes, variable.type, "BE");
    },
    close: () => closeSync(descriptor),
  };
}
