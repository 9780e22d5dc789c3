// Tells a file's format by its first bytes, and opens it with the right reader.
import { closeSync, openSync, readSync, statSync } from "node:fs";
import { FerretError } from "../../diagnostics/errors.js";
import type { RawFile } from "../raw-file.js";
import { ChunkCache } from "./chunk-cache.js";
import { openClassic } from "./classic-reader.js";
import { unreadableFile } from "./faults.js";
import { loadedHdf5, loadHdf5, needsLoading } from "./hdf5-library.js";
import { openHdf5 } from "./hdf5-reader.js";

export type FileKind = "classic" | "hdf5" | "descriptor" | "empty" | "html" | "gzip" | "hdf4" | "grib" | "other";

const HDF5_SIGNATURE = "\x89HDF\r\n\x1a\n";
/** HDF5 lets a block of the user's own come first. */
const HDF5_STARTS = [0, 512, 1024, 2048];
const SIGNATURES: readonly (readonly [FileKind, string])[] = [
  ["classic", "CDF\x01"],
  ["classic", "CDF\x02"],
  ["classic", "CDF\x05"],
  ["gzip", "\x1f\x8b"],
  ["hdf4", "\x0e\x03\x13\x01"],
];

const NOT_NETCDF: Readonly<Partial<Record<FileKind, string>>> = {
  empty: "it is empty",
  html: "it is a web page, probably a server's error or login page that was saved in place of the data",
  gzip: "it is compressed with gzip, so gunzip it first",
  hdf4: "it is HDF4, which h4tonccf converts",
  grib: "it is GRIB, which cdo -f nc copy converts",
};

function firstBytes(location: string): string {
  const status = statSync(location);
  if (status.isDirectory()) throw new FerretError(`cannot read ${location}: it is a folder, not a file`);
  if (!status.isFile()) throw new FerretError(`cannot read ${location}: it is a pipe or a device, not a file`);
  const bytes = Buffer.alloc(8192);
  const descriptor = openSync(location, "r");
  try {
    return bytes.toString("latin1", 0, readSync(descriptor, bytes, 0, bytes.length, 0));
  } finally {
    closeSync(descriptor);
  }
}

function reading<T>(location: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    throw unreadableFile(location, error);
  }
}

export function kindOfFile(location: string): FileKind {
  const head = reading(location, () => firstBytes(location));
  if (head === "") return "empty";
  const signed = SIGNATURES.find(([, signature]) => head.startsWith(signature));
  if (signed) return signed[0];
  if (HDF5_STARTS.some((start) => head.startsWith(HDF5_SIGNATURE, start))) return "hdf5";
  if (head.startsWith("GRIB") && head.includes("\0")) return "grib";
  const text = head.replaceAll("\0", "").replace(/^(\xef\xbb\xbf|\xff\xfe|\xfe\xff)/, "");
  if (/^\s*<(!doctype|html|head|body|\?xml)/i.test(text)) return "html";
  return /^\s*[$&]FORMAT_RECORD/im.test(text) ? "descriptor" : "other";
}

/** Loads the library that a file needs, so that `openPrepared` can open it in the middle of an evaluation. */
export async function prepareFor(location: string): Promise<void> {
  if (needsLoading() && kindOfFile(location) === "hdf5") await loadHdf5();
}

export function openPrepared(location: string, cache: ChunkCache): RawFile {
  const kind = kindOfFile(location);
  if (kind === "classic") return reading(location, () => openClassic(location));
  if (kind !== "hdf5") {
    const cause = NOT_NETCDF[kind] ?? "it does not start as one does";
    throw new FerretError(`netCDF error: ${location} is not a NetCDF file: ${cause}`);
  }
  const hdf5 = loadedHdf5();
  if (!hdf5) throw new FerretError(`${location} has become a NetCDF-4 file since it was opened: open it again`);
  return openHdf5(hdf5, location, cache);
}

/** Opens a NetCDF file of any format. */
export async function openRawFile(location: string, cache = new ChunkCache()): Promise<RawFile> {
  await prepareFor(location);
  return openPrepared(location, cache);
}
