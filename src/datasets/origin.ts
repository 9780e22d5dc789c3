// How to open a data set, as plain data. A copy of a session opens its files again from these.
import { dirname, resolve } from "node:path";
import type { Monitor } from "../diagnostics/monitor.js";
import type { GridStore } from "../grid/store.js";
import type { SearchPath } from "../system/search-path.js";
import type { Descriptor } from "./aggregate/descriptor-file.js";
import { descriptorDataset, firstPresent } from "./aggregate/descriptor.js";
import { timeSeries, type TimeSeriesRequest } from "./aggregate/time-series.js";
import type { DecodeOptions } from "./cf/decode.js";
import { openNetcdf } from "./cf/open.js";
import { findDataFile } from "./find-file.js";
import type { TableRequest } from "./format.js";
import { formatAt, prepareFor } from "./formats.js";
import type { ChunkCache } from "./netcdf/chunk-cache.js";
import { changeWatcher } from "./sources/changes.js";
import { existsAt, openSource } from "./sources/open.js";
import { closing, type SourceOpener } from "./sources/source.js";
import type { StoredDataset } from "./stored.js";
import { openTable } from "./tables.js";

/** The choices of USE about a NetCDF file. */
export type Decoding = Omit<DecodeOptions, "monitor" | "coordinateSource">;

export type Origin =
  | { readonly kind: "netcdf"; readonly location: string; readonly decoding: Decoding }
  | {
      readonly kind: "descriptor";
      readonly location: string;
      readonly decoding: Decoding;
      readonly descriptor: Descriptor;
    }
  | ({ readonly kind: "table"; readonly location: string } & TableRequest)
  | ({ readonly kind: "time series" } & TimeSeriesRequest);

export interface Opening {
  /** Gets the data set's axes and grids. */
  readonly grids: GridStore;
  readonly cache: ChunkCache;
  readonly monitor: Monitor;
  readonly openSource: SourceOpener;
}

interface FileSearch {
  readonly paths: SearchPath;
  readonly monitor: Monitor;
}

/** The files of a descriptor are looked for beside it, and then on the search path. */
function withFilesFound(written: Descriptor, location: string, { paths, monitor }: FileSearch): Descriptor {
  const stepFiles = written.stepFiles.map(({ name, ...steps }) => {
    monitor.poll();
    const beside = resolve(dirname(location), name);
    return { name: existsAt(beside) ? beside : (findDataFile(name, paths) ?? beside), ...steps };
  });
  return { ...written, stepFiles };
}

/** Whether a file is NetCDF or a descriptor, or by its name ought to be. Any other is read as a table. */
export function isGridded(location: string): boolean {
  return formatAt(location).holds !== "table";
}

/** How to open what has to be NetCDF or a descriptor. */
export function griddedOrigin(location: string, decoding: Decoding, search: FileSearch): Origin {
  const format = formatAt(location);
  if (format.holds !== "descriptor") return { kind: "netcdf", location, decoding };
  const descriptor = withFilesFound(closing(openSource(location), format.open), location, search);
  return { kind: "descriptor", location, decoding, descriptor };
}

/** The files of arrays that opening it reads. */
function arrayFilesOf(origin: Origin): readonly string[] {
  if (origin.kind === "table") return [];
  if (origin.kind === "time series") return origin.locations;
  return [origin.kind === "descriptor" ? firstPresent(origin.descriptor) : origin.location];
}

/** Loads the libraries that its files need, so that `openOrigin` can open them in the middle of an evaluation. */
export async function prepareOrigin(origin: Origin): Promise<void> {
  for (const location of arrayFilesOf(origin)) await prepareFor(openSource(location));
}

export function openOrigin(origin: Origin, opening: Opening): StoredDataset {
  const { grids, cache, monitor } = opening;
  if (origin.kind === "time series") return timeSeries(origin, opening);
  const source = opening.openSource(origin.location);
  switch (origin.kind) {
    case "netcdf":
      return openNetcdf(source, grids, cache, { ...origin.decoding, monitor });
    case "descriptor": {
      const { location, descriptor, decoding } = origin;
      const dataset = descriptorDataset(location, descriptor, opening, { ...decoding, monitor });
      return { ...dataset, hasChanged: changeWatcher(source) };
    }
    case "table":
      return openTable(source, origin, monitor);
  }
}
