// Writes classic NetCDF files: anew, as a copy with additions, or in place.
import { fstatSync, ftruncateSync, readSync } from "node:fs";
import type { Monitor } from "../../diagnostics/monitor.js";
import type { ClassicVersion } from "../netcdf/header-syntax.js";
import { type FixedType, widthOf } from "../netcdf/stored-types.js";
import { productOf, type RawVariable } from "../raw-file.js";
import {
  bigEndianBytes,
  byteSizeOf,
  type ClassicLayout,
  encodeCount,
  encodeHeader,
  endOfData,
  isRecordVariable,
  layOut,
  RECORD_COUNT_POSITION,
  recordCountOf,
} from "./classic-layout.js";
import {
  type BlockSink,
  type Patch,
  type Schema,
  variableNamed,
  wholeBlock,
  type WrittenContents,
} from "./contents.js";
import { fillPatches } from "./gaps.js";
import { RunWriter, writeFully } from "./run-writer.js";

export interface OpenClassic {
  readonly descriptor: number;
  readonly schema: Schema;
  readonly layout: ClassicLayout;
}

const COPY_BLOCK = 1 << 22;
/** New values for stored places wait in memory until all are known. Past this many bytes, the file is copied. */
const MOST_HELD = 1 << 29;

function sinkInto({ descriptor, schema, layout }: OpenClassic, name: string): BlockSink {
  const index = schema.variables.findIndex((each) => each.name === name);
  const variable = schema.variables[index];
  const width = widthOf(variable.type as FixedType);
  const sizes = wholeBlock(variable).count;
  const steps = sizes.map((_, d) => width * productOf(sizes.slice(d + 1)));
  if (isRecordVariable(variable)) steps[0] = layout.recordSize;

  return ({ start, count }, values) => {
    const bytes = bigEndianBytes(values);
    let outer = count.length;
    let run = width;
    while (outer > 0 && steps[outer - 1] === run) run *= count[--outer];
    const first = start.reduce((position, offset, d) => position + offset * steps[d], layout.begins[index]);
    const writer = new RunWriter(descriptor);
    for (let n = 0; n * run < bytes.length; n++) {
      let position = first;
      for (let d = outer - 1, rest = n; d >= 0; rest = Math.floor(rest / count[d--]))
        position += (rest % count[d]) * steps[d];
      writer.write(bytes.subarray(n * run, (n + 1) * run), position);
    }
    writer.flush();
  };
}

function shapesIn(schema: Schema | undefined): (variable: RawVariable) => readonly number[] | undefined {
  return ({ name }) => {
    const stored = schema && variableNamed(schema, name);
    return stored && wholeBlock(stored).count;
  };
}

/** Where `count` equal runs of bytes lie. */
interface WriteRuns {
  readonly descriptor: number;
  readonly begin: number;
  readonly step: number;
}

function copyRuns(from: WriteRuns, to: WriteRuns, length: number, count: number, monitor: Monitor): void {
  const together = Math.max(1, Math.floor(COPY_BLOCK / from.step));
  const buffer = Buffer.alloc(Math.min(COPY_BLOCK, from.step * count));
  const writer = new RunWriter(to.descriptor);
  for (let first = 0; first < count; first += together) {
    for (let done = 0; done < length; done += COPY_BLOCK) {
      monitor.progress("Copying the file", (first + done / length) / count);
      readSync(from.descriptor, buffer, 0, buffer.length, from.begin + first * from.step + done);
      for (let n = 0; n < Math.min(together, count - first); n++) {
        const run = buffer.subarray(n * from.step, n * from.step + Math.min(COPY_BLOCK, length - done));
        writer.write(run, to.begin + (first + n) * to.step + done);
      }
      writer.flush();
    }
  }
}

/** New variables follow the stored ones, so each stored record is the start of a new one. */
function copyData(source: OpenClassic, target: OpenClassic, monitor: Monitor): void {
  const { variables } = source.schema;
  const runs = ({ descriptor, layout }: OpenClassic, n: number, step: number): WriteRuns => ({
    descriptor,
    begin: layout.begins[n],
    step,
  });
  variables.forEach((variable, n) => {
    const size = byteSizeOf(variable);
    if (!isRecordVariable(variable)) copyRuns(runs(source, n, size), runs(target, n, size), size, 1, monitor);
  });
  const first = variables.findIndex(isRecordVariable);
  if (first < 0) return;
  const [from, to] = [source, target].map((file) => runs(file, first, file.layout.recordSize));
  copyRuns(from, to, from.step, recordCountOf(source.schema), monitor);
}

/** Writes into an empty file. With a `source`, the contents are a change to it, and its data are copied first. */
export function writeClassic(
  descriptor: number,
  contents: WrittenContents,
  least: ClassicVersion,
  monitor: Monitor,
  source?: OpenClassic,
): void {
  const { schema } = contents;
  const target = { descriptor, schema, layout: layOut(schema, least) };
  const header = encodeHeader(schema, target.layout);
  writeFully(descriptor, header, 0);
  if (source) copyData(source, target, monitor);
  for (const patch of [...fillPatches(contents, shapesIn(source?.schema), monitor), ...contents.patches])
    patch.produce(sinkInto(target, patch.variable));
  ftruncateSync(descriptor, Math.max(header.length, endOfData(schema, target.layout)));
}

function touchesStored(patch: Patch, stored: Schema): boolean {
  const variable = variableNamed(stored, patch.variable) as RawVariable;
  return !isRecordVariable(variable) || patch.start[0] < recordCountOf(stored);
}

/** Whether a change leaves the header as it is, but for the number of records, and is small enough to hold. */
export function fitsInPlace({ schema, patches }: WrittenContents, stored: Schema): boolean {
  const globals = ({ attributes }: Schema): Buffer =>
    encodeHeader({ dimensions: [], variables: [], attributes }, { version: 5, begins: [] });
  const hasMore =
    schema.variables.length > stored.variables.length || schema.dimensions.length > stored.dimensions.length;
  if (hasMore || !globals(schema).equals(globals(stored))) return false;
  const bytes = (patch: Patch): number =>
    productOf(patch.count) * widthOf(variableNamed(schema, patch.variable)?.type as FixedType);
  return patches.reduce((sum, patch) => sum + (touchesStored(patch, stored) ? bytes(patch) : 0), 0) <= MOST_HELD;
}

/**
 * Adds records and overwrites blocks. New records go past the end, where no reader looks until the count of records
 * changes, which comes last. Nothing stored is touched until every value has been computed and all space has been had.
 */
export function extendClassic(file: OpenClassic, contents: WrittenContents, monitor: Monitor): void {
  const { descriptor, layout } = file;
  const target = { ...file, schema: contents.schema };
  const sizeBefore = fstatSync(descriptor).size;
  const held: (() => void)[] = [];
  try {
    for (const patch of [...fillPatches(contents, shapesIn(file.schema), monitor), ...contents.patches]) {
      const put = sinkInto(target, patch.variable);
      if (touchesStored(patch, file.schema)) patch.produce((block, values) => held.push(() => put(block, values)));
      else patch.produce(put);
    }
    const end = endOfData(target.schema, layout);
    if (end > sizeBefore) ftruncateSync(descriptor, end);
    for (const write of held) write();
  } catch (error) {
    if (fstatSync(descriptor).size > sizeBefore) ftruncateSync(descriptor, sizeBefore);
    throw error;
  }
  const records = recordCountOf(target.schema);
  if (records > recordCountOf(file.schema))
    writeFully(descriptor, encodeCount(records, layout.version), RECORD_COUNT_POSITION);
}
