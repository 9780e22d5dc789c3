// How to open a data set, as plain data. A copy of a session opens its files again from these.
import type { Monitor } from "../diagnostics/monitor.js";
import type { GridStore } from "../grid/store.js";
import type { Descriptor } from "./aggregate/descriptor-file.js";
import { descriptorDataset, firstPresent } from "./aggregate/descriptor.js";
import { timeSeries, type TimeSeriesRequest } from "./aggregate/time-series.js";
import type { DecodeOptions } from "./cf/decode.js";
import { openNetcdf } from "./cf/open.js";
import type { ChunkCache } from "./netcdf/chunk-cache.js";
import { prepareFor } from "./netcdf/open.js";
import { changeWatcher } from "./netcdf/watched-file.js";
import type { StoredDataset } from "./stored.js";
import { openTable, type TableRequest } from "./tables.js";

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
  | ({ readonly kind: "table" } & TableRequest)
  | ({ readonly kind: "time series" } & TimeSeriesRequest);

export interface Opening {
  /** Gets the data set's axes and grids. */
  readonly grids: GridStore;
  readonly cache: ChunkCache;
  readonly monitor: Monitor;
}

/** Loads the libraries that its files need, so that `openOrigin` can open them in the middle of an evaluation. */
export async function prepareOrigin(origin: Origin): Promise<void> {
  if (origin.kind === "netcdf") await prepareFor(origin.location);
  if (origin.kind === "descriptor") await prepareFor(firstPresent(origin.descriptor));
  if (origin.kind === "time series") for (const location of origin.locations) await prepareFor(location);
}

export function openOrigin(origin: Origin, { grids, cache, monitor }: Opening): StoredDataset {
  switch (origin.kind) {
    case "netcdf":
      return openNetcdf(origin.location, grids, cache, { ...origin.decoding, monitor });
    case "descriptor": {
      const { location, descriptor, decoding } = origin;
      const dataset = descriptorDataset(location, descriptor, { grids, cache }, { ...decoding, monitor });
      return { ...dataset, hasChanged: changeWatcher(location) };
    }
    case "table":
      return openTable(origin, monitor);
    case "time series":
      return timeSeries(origin, grids, cache, monitor);
  }
}
