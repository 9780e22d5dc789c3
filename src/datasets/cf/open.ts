import type { GridStore } from "../../grid/store.js";
import { openCollection } from "../features/open.js";
import type { ChunkCache } from "../netcdf/chunk-cache.js";
import type { Source } from "../sources/source.js";
import type { StoredDataset } from "../stored.js";
import { WatchedFile } from "../watched-file.js";
import { decodeDataset, type DecodeOptions } from "./decode.js";

/**
 * Opens a file of arrays, for which `prepareFor` has been called, as a data set that follows changes to the file.
 * Closing it only lets go of the file, which a later read opens again.
 */
export function openNetcdf(source: Source, grids: GridStore, cache: ChunkCache, options: DecodeOptions): StoredDataset {
  const file = new WatchedFile(source, cache);
  try {
    const dataset =
      openCollection(file, grids, options) ??
      decodeDataset(file, source.location, grids, { ...options, coordinateSource: file.forCoordinates });
    return { ...dataset, version: () => file.version(), hasChanged: () => file.hasChanged() };
  } catch (error) {
    file.close();
    throw error;
  }
}
