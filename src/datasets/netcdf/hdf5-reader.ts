// Reads blocks of a NetCDF-4 file through h5wasm.
import type { File as Hdf5File } from "h5wasm/node";
import { FerretError, notSupported } from "../../diagnostics/errors.js";
import { numberAttribute } from "../../grid/attributes.js";
import {
  DEFAULT_FILLS,
  productOf,
  type RawArray,
  type RawFile,
  type RawNumbers,
  type RawSelection,
} from "../raw-file.js";
import type { Source } from "../sources/source.js";
import { boundsOf, copyBlock, placesWithin, tilesOf } from "./blocks.js";
import type { ChunkCache } from "./chunk-cache.js";
import { corruptFile, truncatedFile } from "./faults.js";
import { type Hdf5, reportCrash } from "./hdf5-library.js";
import { type Hdf5Variable, structureOf } from "./hdf5-structure.js";
import { type FixedType, numbersFrom, widthOf } from "./stored-types.js";

let filesOpened = 0;

/** Runs a call to HDF5, whose errors come as a printed stack with the first cause last. */
function guarded<T>(location: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    if (error instanceof FerretError) throw error;
    if (error instanceof Error && error.name === "RuntimeError") reportCrash();
    const report = error instanceof Error ? error.message : String(error);
    const sizes = /truncated file: eof = (\d+).*stored_eof = (\d+)/.exec(report);
    if (sizes) throw truncatedFile(location, `its header claims ${sizes[2]} bytes, but it holds ${sizes[1]}`);
    if (/required filter|plugin/.test(report)) {
      throw new FerretError(`not supported: ${location} is compressed with a filter that is not built in`, {
        details: ["nccopy -F none, or nccopy -d1, rewrites it in a form that can be read."],
      });
    }
    const cause = [...report.matchAll(/\(\): (.*)/g)].at(-1)?.[1] ?? report.split("\n")[0];
    throw corruptFile(location, `HDF5 reports "${cause}"`);
  }
}

function readNumbers(
  { Module }: Hdf5,
  { array, type }: Hdf5Variable,
  { start, count, stride }: RawSelection,
): RawNumbers {
  const length = productOf(count) * widthOf(type as FixedType);
  const pointer = length < Module.MAXIMUM_MEMORY ? Module._malloc(length) : 0;
  if (pointer === 0) throw new FerretError(`insufficient memory: ${array.path.slice(1)} has pieces too large to read`);
  try {
    const selection = (values: readonly number[]): bigint[] | null => (count.length > 0 ? values.map(BigInt) : null);
    const strides = selection(stride ?? count.map(() => 1));
    Module.get_dataset_data(array.file_id, array.path, selection(count), selection(start), strides, BigInt(pointer));
    return numbersFrom(Buffer.from(Module.HEAPU8.slice(pointer, pointer + length).buffer), type as FixedType, "LE");
  } finally {
    Module._free(pointer);
  }
}

function readStrings({ array }: Hdf5Variable, selection: RawSelection): string[] {
  const { start, count } = boundsOf(selection);
  const ranges = start.map((first, d): [number, number, number] => [
    first,
    first + count[d],
    selection.stride?.[d] ?? 1,
  ]);
  const strings = count.length === 0 ? array.value : array.slice(ranges);
  return [strings as string | string[]].flat();
}

function unwritten({ type, attributes }: Hdf5Variable, size: number): RawArray {
  if (type === "string") return new Array<string>(size).fill("");
  const fill = numberAttribute(attributes, "_FillValue") ?? DEFAULT_FILLS[type] ?? 0;
  return numbersFrom(Buffer.from(new ArrayBuffer(size * widthOf(type))), type, "LE").fill(fill);
}

/**
 * HDF5 shares all that it remembers of a file among the openings that have one inode, and one that has met an error
 * is never wholly closed. So that a file rewritten in place is read afresh, each opening is shown an inode of its own.
 */
function openApart(hdf5: Hdf5, path: string, identity: number): Hdf5File {
  const system = hdf5.Module.FS as unknown as { fstat(descriptor: number): { ino: number } };
  const { fstat } = system;
  system.fstat = (descriptor) => Object.assign(fstat.call(system, descriptor), { ino: -identity });
  try {
    return new hdf5.File(path, "r");
  } finally {
    system.fstat = fstat;
  }
}

export function openHdf5(hdf5: Hdf5, source: Source, cache: ChunkCache): RawFile {
  const { location, localPath } = source;
  if (localPath === undefined) throw notSupported(`${location} is NetCDF-4, which is read only from a local file`);
  // h5wasm opens the file by itself.
  source.close();
  const identity = ++filesOpened;
  const file = guarded(location, () => openApart(hdf5, localPath, identity));
  const filtered = new Map<Hdf5Variable, boolean>();

  // h5wasm opens an array anew for each read, so HDF5's own cache of decompressed chunks is always empty.
  function isCached(variable: Hdf5Variable): boolean {
    if (!filtered.has(variable))
      filtered.set(variable, variable.type !== "string" && variable.array.filters.length > 0);
    return filtered.get(variable) === true;
  }

  function read(variable: Hdf5Variable, wanted: RawSelection): RawArray {
    const { shape, chunks } = variable.array.metadata;
    const size = productOf(wanted.count);
    const direct = (selection: RawSelection): RawArray =>
      variable.type === "string" ? readStrings(variable, selection) : readNumbers(hdf5, variable, selection);
    // A variable may stop short of the end of an unlimited dimension.
    const zeros = wanted.start.map(() => 0);
    const places = placesWithin(wanted, { start: zeros, count: shape ?? [] });
    if (productOf(places.count) === 0) return unwritten(variable, size);
    if (productOf(places.count) === size && !isCached(variable)) return direct(wanted);

    const stored = { ...wanted, count: places.count };
    const values = unwritten(variable, size);
    if (!chunks || !shape || !isCached(variable)) {
      copyBlock(direct(stored), places, values, { start: zeros, count: wanted.count });
      return values;
    }
    for (const tile of tilesOf(boundsOf(stored), chunks, shape)) {
      if (wanted.stride && placesWithin(wanted, tile).count.includes(0)) continue;
      const key = `${identity} ${variable.name} ${tile.start.join()}`;
      const piece = cache.fetch(key, () => readNumbers(hdf5, variable, tile));
      copyBlock(piece, tile, values, wanted);
    }
    return values;
  }

  const close = (): void => void guarded(location, () => file.close());
  try {
    return {
      ...guarded(location, () => structureOf(hdf5, file)),
      read: (variable: Hdf5Variable, start, count, _scratch, stride) =>
        guarded(location, () => read(variable, { start, count, stride })),
      close,
    };
  } catch (error) {
    close();
    throw error;
  }
}
