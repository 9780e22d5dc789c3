// Reads selections of a classic file by position. A selection is runs of adjacent bytes. Runs that lie close
// together make a cluster, which is read through, gaps and all, a window at a time.
//
//   file:      ..###.###.###..............###.###.###..
//   clusters:    └─────────┘              └─────────┘
import type { Scratch } from "../../grid/scratch.js";
import { productOf, type RawFile, type RawSelection } from "../raw-file.js";
import type { ByteRange, Source } from "../sources/source.js";
import { type ClassicVariable, readClassicHeader } from "./classic-header.js";
import { truncatedFile } from "./faults.js";
import { numbersFrom, widthOf } from "./stored-types.js";

/** Reading through a gap of this many bytes costs about as much as one more system call. */
const WIDEST_GAP = 8192;
const WINDOW_SIZE = 1 << 18;

/** A block as runs of adjacent bytes, repeated `count[d]` times at intervals of `steps[d]`, the last fastest. */
interface ReadRuns {
  readonly first: number;
  readonly length: number;
  readonly count: readonly number[];
  readonly steps: readonly number[];
}

let window: Buffer | undefined;

function runsOf(variable: ClassicVariable, recordSize: number, { start, count, stride }: RawSelection): ReadRuns {
  const width = widthOf(variable.type);
  const sizes = variable.dimensions.map(({ size }) => size);
  const steps = sizes.map((_, d) => width * productOf(sizes.slice(d + 1)));
  if (variable.isRecord) steps[0] = recordSize;
  const first = start.reduce((position, index, d) => position + index * steps[d], variable.begin);
  stride?.forEach((every, d) => (steps[d] *= every));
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

/** The bytes that `gather` reads: one range for each cluster. */
function* rangesOf(runs: ReadRuns): Generator<ByteRange> {
  const { first, count, steps } = runs;
  const { size, span } = clusterOf(runs);
  const total = productOf(count);
  for (let run = 0; run < total; run += size) {
    let position = first;
    for (let d = count.length - 1, rest = run; d >= 0; rest = Math.floor(rest / count[d]), d--)
      position += (rest % count[d]) * steps[d];
    yield { position, length: span };
  }
}

function fetch(source: Source, target: Buffer, offset: number, length: number, position: number): void {
  if (source.read(target, offset, length, position) < length)
    throw truncatedFile(source.location, "it became shorter while it was being read");
}

function gather(runs: ReadRuns, source: Source, scratch?: Scratch): Buffer {
  const { length, count, steps } = runs;
  const total = productOf(count);
  const lent = scratch?.bytes(total * length);
  const bytes = lent ? Buffer.from(lent.buffer, lent.byteOffset, lent.length) : Buffer.allocUnsafeSlow(total * length);
  const cluster = clusterOf(runs);
  const held = (window ??= Buffer.allocUnsafeSlow(WINDOW_SIZE));
  const index = count.map(() => 0);
  let [position, clusterEnd, heldStart, heldEnd] = [runs.first, 0, 0, 0];
  for (let run = 0, to = 0; run < total; run++, to += length) {
    if (cluster.size === 1) fetch(source, bytes, to, length, position);
    else {
      if (run % cluster.size === 0) clusterEnd = position + cluster.span;
      if (position + length > heldEnd) {
        heldStart = position;
        heldEnd = Math.min(clusterEnd, position + WINDOW_SIZE);
        fetch(source, held, 0, heldEnd - heldStart, position);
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

export function openClassic(source: Source): RawFile {
  const { dimensions, variables, attributes, recordSize } = readClassicHeader(source);

  function* rangesIn(variable: ClassicVariable, selections: readonly RawSelection[]): Generator<ByteRange> {
    for (const selection of selections)
      if (!selection.count.includes(0)) yield* rangesOf(runsOf(variable, recordSize, selection));
  }

  return {
    dimensions,
    variables,
    attributes,
    read(variable: ClassicVariable, start, count, scratch, stride) {
      const bytes = count.includes(0)
        ? Buffer.alloc(0)
        : gather(runsOf(variable, recordSize, { start, count, stride }), source, scratch);
      return numbersFrom(bytes, variable.type, "BE");
    },
    expect:
      source.expect && ((variable, selections) => source.expect?.(rangesIn(variable as ClassicVariable, selections))),
    close: () => source.close(),
  };
}
