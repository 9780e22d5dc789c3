// FILE/FORMAT=UNFORMATTED: Fortran's sequential records, each between two 4-byte counts of its bytes.
import type { Monitor } from "../../diagnostics/monitor.js";
import { readAll, type Source } from "../sources/source.js";
import { type ReadOptions, settingsOf, type Table } from "../text/column.js";
import { readRecords, recordLength, type RecordReader } from "../text/records.js";
import { unreadable } from "../text/text-file.js";
import { type BinaryType, binaryTypes } from "./types.js";

const COUNT = 4;

/** The length of the record at an offset, if its two counts agree. */
function lengthAt(view: DataView, offset: number, littleEndian: boolean): number | undefined {
  if (offset + 2 * COUNT > view.byteLength) return undefined;
  const length = view.getUint32(offset, littleEndian);
  const isWhole = offset + length + 2 * COUNT <= view.byteLength;
  return isWhole && view.getUint32(offset + COUNT + length, littleEndian) === length ? length : undefined;
}

class SequentialReader implements RecordReader {
  private readonly littleEndian: boolean;
  private position = 0;
  private number = 0;
  private types: BinaryType[] | undefined;

  constructor(
    private readonly location: string,
    private readonly view: DataView,
    private readonly options: ReadOptions,
  ) {
    // The counts show the byte order, so /SWAP is seldom needed.
    this.littleEndian = !options.swap && lengthAt(view, 0, true) !== undefined;
    for (let i = 0; i < (options.skip ?? 0) && this.fraction < 1; i++) this.advance();
  }

  get fraction(): number {
    return this.position / this.view.byteLength;
  }

  next(record: Float64Array): boolean {
    if (this.position === this.view.byteLength) return false;
    let at = this.position + COUNT;
    const length = this.advance();
    const end = at + length;
    this.types ??= binaryTypes(this.options, length === 4 * record.length ? "R4" : "R8");
    for (let i = 0; i < record.length; i++) {
      const type = this.types[i % this.types.length];
      if (at + type.size > end) {
        const what = `has ${length} bytes in record ${this.number}, too few for ${record.length} values`;
        throw unreadable(this.location, what, "Check /VARIABLES, /COLUMNS, /TYPE and /SKIP.");
      }
      record[i] = type.read(this.view, at, this.littleEndian);
      at += type.size;
    }
    return true;
  }

  /** Moves past a record, and gives its length. */
  private advance(): number {
    const length = lengthAt(this.view, this.position, this.littleEndian);
    this.number++;
    if (length === undefined) {
      const advice = "It is cut short, or has another layout. /FORMAT=STREAM reads a file with no record lengths.";
      throw unreadable(this.location, `has no whole Fortran record ${this.number} at byte ${this.position}`, advice);
    }
    this.position += length + 2 * COUNT;
    return length;
  }
}

export function readFortranRecords(source: Source, options: ReadOptions, monitor: Monitor): Table {
  const { location } = source;
  const { buffer, byteOffset, length } = readAll(source);
  const reader = new SequentialReader(location, new DataView(buffer, byteOffset, length), options);
  const columns = readRecords(location, reader, options, monitor);
  return { format: "unformatted", columns, settings: settingsOf("UNFORMATTED", options, recordLength(options)) };
}
