// The table of formats. A new one is one more entry.
import { DESCRIPTOR } from "./aggregate/descriptor-file.js";
import { headOf, type SourceFormat, type TableFormat } from "./format.js";
import { GEOJSON } from "./geojson/read.js";
import { ChunkCache } from "./netcdf/chunk-cache.js";
import { CLASSIC, HDF5, NOT_NETCDF } from "./netcdf/formats.js";
import type { RawFile } from "./raw-file.js";
import { openSource } from "./sources/open.js";
import { closing, type Source } from "./sources/source.js";
import { TABLE } from "./table-readers.js";

/** The first that recognises a file reads it. The last takes any. */
const FORMATS: readonly SourceFormat[] = [CLASSIC, HDF5, DESCRIPTOR, NOT_NETCDF, GEOJSON, TABLE];

const ARRAY_FORMATS = FORMATS.filter((format) => format.holds === "arrays");
const TABLE_FORMATS = FORMATS.filter((format) => format.holds === "table");

function firstOf<Each extends SourceFormat>(formats: readonly Each[], source: Source): Each | undefined {
  const head = headOf(source);
  return formats.find((format) => format.recognises(head, source.location));
}

export function formatAt(location: string): SourceFormat {
  return closing(openSource(location), (source) => firstOf(FORMATS, source)) ?? TABLE;
}

export function isNetcdf(location: string): boolean {
  const format = formatAt(location);
  return format === CLASSIC || format === HDF5;
}

/** The format of what has to be a table. */
export function tableFormatOf(source: Source): TableFormat {
  return firstOf(TABLE_FORMATS, source) ?? TABLE;
}

/** Loads the library that a file needs, so that it can be opened in the middle of an evaluation. */
export async function prepareFor(source: Source): Promise<void> {
  await closing(source, () => firstOf(FORMATS, source))?.prepare?.();
}

/** Opens what has to hold arrays, after `prepareFor`. If that fails, the source is closed. */
export function openArrays(source: Source, cache: ChunkCache): RawFile {
  try {
    return (firstOf(ARRAY_FORMATS, source) ?? NOT_NETCDF).open(source, cache);
  } catch (error) {
    source.close();
    throw error;
  }
}

/** Opens a NetCDF file of any format. */
export async function openRawFile(location: string, cache = new ChunkCache()): Promise<RawFile> {
  const source = openSource(location);
  await prepareFor(source);
  return openArrays(source, cache);
}
