// A NetCDF file to be written, in any format. Whatever stops the writing, all that the file held stays readable.
import { closeSync, constants, copyFileSync, openSync, statfsSync } from "node:fs";
import { dirname } from "node:path";
import { getSystemErrorMap } from "node:util";
import { FerretError } from "../../diagnostics/errors.js";
import type { Monitor } from "../../diagnostics/monitor.js";
import { replaceFile } from "../../system/replace-file.js";
import { formatAt, openRawFile } from "../formats.js";
import { readClassicHeader } from "../netcdf/classic-header.js";
import { HDF5 } from "../netcdf/formats.js";
import { loadHdf5 } from "../netcdf/hdf5-library.js";
import type { ClassicVersion } from "../netcdf/header-syntax.js";
import type { RawFile } from "../raw-file.js";
import { openSource } from "../sources/open.js";
import { closing } from "../sources/source.js";
import { endOfData, layOut } from "./classic-layout.js";
import { extendClassic, fitsInPlace, type OpenClassic, writeClassic } from "./classic-writer.js";
import type { StorageOptions, WrittenContents } from "./contents.js";
import { writeNetcdf4 } from "./netcdf4-writer.js";

export type FileFormat = "classic" | "64-bit offset" | "netcdf4";

export interface OutputFile {
  readonly format: FileFormat;
  /** What the file holds, if it is to be appended to. The caller closes it. */
  readonly stored?: RawFile;
  /** When appending, the contents' schema is the stored one with additions at the ends of its lists. */
  write(contents: WrittenContents, storage: StorageOptions, monitor: Monitor): void;
}

function withDescriptor(path: string, flags: string, use: (descriptor: number) => void): void {
  const descriptor = openSync(path, flags);
  try {
    use(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

/** Refuses at once a file that would only fill the disk. Some file systems do not tell their size. */
function checkDiskSpace(path: string, { schema }: WrittenContents): void {
  const { bavail, bsize, blocks } = statfsSync(dirname(path));
  const size = endOfData(schema, layOut(schema, 1));
  if (blocks === 0 || size <= bavail * bsize) return;
  const [needed, free] = [size, bavail * bsize].map((bytes) => bytes.toLocaleString("en-US"));
  throw new FerretError(`error writing file: ${path}: it needs ${needed} bytes, and the disk has ${free} free`);
}

function writeClassicFile(
  path: string,
  contents: WrittenContents,
  least: ClassicVersion,
  monitor: Monitor,
  source?: OpenClassic,
): void {
  checkDiskSpace(path, contents);
  replaceFile(path, (draft) =>
    withDescriptor(draft, "wx+", (descriptor) => writeClassic(descriptor, contents, least, monitor, source)),
  );
}

/** Puts the system's refusals, such as a full disk, into a message about this file. */
function explaining(path: string, write: OutputFile["write"]): OutputFile["write"] {
  return (contents, storage, monitor) => {
    try {
      write(contents, storage, monitor);
    } catch (error) {
      const { errno, message } = error as NodeJS.ErrnoException;
      const isFromHdf5 = !(error instanceof FerretError) && /^HDF5/.test(message);
      const cause =
        getSystemErrorMap().get(errno ?? 0)?.[1] ?? (isFromHdf5 ? "HDF5 failed. Is the disk full?" : undefined);
      throw cause === undefined ? error : new FerretError(`error writing file: ${path}: ${cause}`);
    }
  };
}

async function netcdf4File(path: string, stored?: RawFile): Promise<OutputFile> {
  const hdf5 = await loadHdf5();
  // HDF5 that is stopped while it changes a file may leave it unreadable, so it only ever changes a copy.
  const write = explaining(path, (contents, storage, monitor) =>
    replaceFile(path, (draft) => {
      if (stored) copyFileSync(path, draft, constants.COPYFILE_FICLONE);
      else closeSync(openSync(draft, "wx"));
      writeNetcdf4(hdf5, draft, contents, storage, monitor, stored);
    }),
  );
  return { format: "netcdf4", stored, write };
}

/** A file to make, or to put in the place of one. A classic file takes wider offsets by itself if it needs them. */
export async function newFile(path: string, format: FileFormat): Promise<OutputFile> {
  if (format === "netcdf4") return netcdf4File(path);
  const write = explaining(path, (contents, _storage, monitor) =>
    writeClassicFile(path, contents, format === "classic" ? 1 : 2, monitor),
  );
  return { format, write };
}

function classicFile(path: string, stored: RawFile): OutputFile {
  const write = explaining(path, (contents, _storage, monitor) =>
    withDescriptor(path, "r+", (descriptor) => {
      const { version, variables, recordSize } = closing(openSource(path), readClassicHeader);
      const layout = { version, recordSize, begins: variables.map(({ begin }) => begin) };
      const source = { descriptor, schema: stored, layout };
      if (fitsInPlace(contents, stored)) extendClassic(source, contents, monitor);
      else writeClassicFile(path, contents, version, monitor, source);
    }),
  );
  return { format: "classic", stored, write };
}

/** A file to append to. */
export async function storedFile(path: string): Promise<OutputFile> {
  const stored = await openRawFile(path);
  return formatAt(path) === HDF5 ? netcdf4File(path, stored) : classicFile(path, stored);
}
