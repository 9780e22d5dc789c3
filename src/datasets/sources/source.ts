// Where a data set's bytes come from. Formats read through a Source, and know nothing of file systems.
//
//   location ──openSource──▶ Source ──a format──▶ RawFile or columns ──▶ StoredDataset
import { FerretError } from "../../diagnostics/errors.js";

export interface ByteRange {
  readonly position: number;
  readonly length: number;
}

export interface SourceVersion {
  /** Differs after any change to the bytes. */
  readonly tag: string;
  /** False so soon after a change that another might leave the tag as it is. */
  readonly isSettled: boolean;
}

/** Bytes with a version. Nothing is opened until it is asked for its size or its bytes. */
export interface Source {
  /** Its name in messages and in a session's state. */
  readonly location: string;
  /** For a library that opens files by itself. Nothing if it is not a file on this computer. */
  readonly localPath?: string;
  size(): number;
  /** Copies bytes from `position` into `target` at `offset`. Gives how many: fewer than `length` only at the end. */
  read(target: Uint8Array, offset: number, length: number, position: number): number;
  /** Of what is at the location now, which may no longer be what is open. Nothing if there is nothing there. */
  version(): SourceVersion | undefined;
  /**
   * Is told of reads to come, in their order, so that it can fetch ahead. They may never come, and others may.
   * A source that gains nothing by this lacks it, and then no one works out the ranges.
   */
  expect?(ranges: Iterable<ByteRange>): void;
  /** Lets go of what is open. A later read opens whatever is then at the location. */
  close(): void;
}

export type SourceOpener = (location: string) => Source;

/** What is read whole must fit one buffer. */
const MOST_BYTES = 2_000_000_000;

/** The first bytes, or all if there are fewer. */
export function readStart(source: Source, length: number): Buffer {
  const bytes = Buffer.allocUnsafeSlow(length);
  return bytes.subarray(0, source.read(bytes, 0, length, 0));
}

export function readAll(source: Source): Buffer {
  const size = source.size();
  if (size > MOST_BYTES) {
    throw new FerretError(`insufficient memory: ${source.location} is larger than 2 GB`, {
      details: ["Split it, or keep such data in NetCDF or a stream file, which are read in parts."],
    });
  }
  return readStart(source, size);
}

/** Does some work with a source, and then closes it. */
export function closing<Result>(source: Source, work: (source: Source) => Result): Result {
  try {
    return work(source);
  } finally {
    source.close();
  }
}
