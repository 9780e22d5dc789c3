// FILE/FORMAT=STREAM: bare binary values, read by slab.
import type { Monitor } from "../../diagnostics/monitor.js";
import type { Grid } from "../../grid/axis.js";
import { sizeOf, type Slab } from "../../grid/slab.js";
import { missingValues } from "../../grid/values.js";
import { closing, type Source } from "../sources/source.js";
import { type ReadOptions, settingsOf, SKIPPED } from "../text/column.js";
import type { FileContents, PlacedVariable } from "../text/dataset.js";
import { countingGrid, fileStrides, forEachRun, fullOrder, shapeOfGrid, sizeOfGrid } from "../text/placement.js";
import { namesOf } from "../text/records.js";
import { unreadable } from "../text/text-file.js";
import { type BinaryType, binaryTypes, totalSize } from "./types.js";

/** Ferret's /SKIP counts 8-byte words, whatever the /TYPE. */
const WORD = 8;
const WINDOW = 1 << 16;

/** Where one variable lies, in bytes. */
interface StreamLayout {
  readonly type: BinaryType;
  readonly start: number;
  readonly strides: readonly number[];
  readonly littleEndian: boolean;
}

function readSlab(source: Source, storage: StreamLayout, slab: Slab, monitor: Monitor): Float64Array {
  const { type, start, strides, littleEndian } = storage;
  const values = missingValues("number", sizeOf(slab));
  const window = new Uint8Array(WINDOW);
  const view = new DataView(window.buffer);
  let [windowStart, windowEnd] = [0, 0];
  closing(source, () =>
    forEachRun(slab, strides, ({ from, fromStep, to, toStep, length }) => {
      for (let i = 0, at = start + from; i < length; i++, at += fromStep) {
        if (at < windowStart || at + type.size > windowEnd) {
          monitor.poll();
          windowStart = at;
          windowEnd = at + source.read(window, 0, fromStep > WINDOW / 4 ? type.size : WINDOW, at);
          if (at + type.size > windowEnd) throw unreadable(source.location, "has been cut short since it was opened");
        }
        values[to + i * toStep] = type.read(view, at - windowStart, littleEndian);
      }
    }),
  );
  return values;
}

function checkedGrid(source: Source, grid: Grid | undefined, skipped: number, pointSize: number): Grid {
  const available = Math.max(0, source.size() - skipped);
  const needed = (grid ? sizeOfGrid(grid) : Math.max(1, Math.ceil(available / pointSize))) * pointSize;
  if (needed <= available) return grid ?? countingGrid(available / pointSize);
  throw unreadable(
    source.location,
    "doesn't match the size specified by variables/grid",
    `They need ${needed} bytes, and it has ${available}${skipped > 0 ? " after /SKIP" : ""}.`,
    "Values have 8 bytes unless /TYPE says otherwise, as /TYPE=R4 does.",
  );
}

/** Each variable is whole before the next starts, unless a V in /ORDER interleaves them. */
export function readStream(
  source: Source,
  given: Grid | undefined,
  options: ReadOptions,
  monitor: Monitor,
): FileContents {
  const types = binaryTypes(options);
  const [skipped, pointSize] = [(options.skip ?? 0) * WORD, totalSize(types)];
  const grid = checkedGrid(source, given, skipped, pointSize);
  const order = fullOrder(options);
  const faster = order.slice(0, options.order?.includes("V") ? options.order.indexOf("V") : undefined);
  const block = faster.reduce((size: number, d) => size * shapeOfGrid(grid)[d], 1);
  const variables = namesOf(options).flatMap((name, v): PlacedVariable[] => {
    const storage: StreamLayout = {
      type: types[v],
      start: skipped + block * totalSize(types.slice(0, v)),
      strides: fileStrides(grid, order).map(
        (step, d) => step * (faster.some((f) => f === d) ? types[v].size : pointSize),
      ),
      littleEndian: !options.swap,
    };
    const read = (slab: Slab): Float64Array => readSlab(source, storage, slab, monitor);
    return name === SKIPPED ? [] : [{ name, title: name, type: "number", grid, read }];
  });
  return { format: "stream", variables, settings: settingsOf("STREAM", options, options.columns ?? types.length) };
}
