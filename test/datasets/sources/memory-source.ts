import type { ByteRange, Source, SourceVersion } from "../../../src/datasets/sources/source.js";

/** Bytes in memory, with a record of what was asked of them. */
export class MemorySource implements Source {
  /** The ranges that it has been told of. */
  readonly expected: ByteRange[] = [];
  readonly reads: ByteRange[] = [];
  /** The reads that lay in no range that it had been told of by then. */
  readonly surprises: ByteRange[] = [];
  isOpen = false;
  private changes = 0;

  constructor(
    readonly location: string,
    private bytes: Uint8Array,
  ) {}

  size(): number {
    this.isOpen = true;
    return this.bytes.length;
  }

  read(target: Uint8Array, offset: number, length: number, position: number): number {
    this.isOpen = true;
    const covers = (range: ByteRange): boolean =>
      range.position <= position && position + length <= range.position + range.length;
    this.reads.push({ position, length });
    if (!this.expected.some(covers)) this.surprises.push({ position, length });
    const part = this.bytes.subarray(position, position + length);
    target.set(part, offset);
    return part.length;
  }

  version(): SourceVersion {
    return { tag: String(this.changes), isSettled: true };
  }

  expect(ranges: Iterable<ByteRange>): void {
    this.expected.push(...ranges);
  }

  close(): void {
    this.isOpen = false;
  }

  rewrite(bytes: Uint8Array): void {
    this.bytes = bytes;
    this.changes++;
  }

  forget(): void {
    for (const record of [this.expected, this.reads, this.surprises]) record.length = 0;
  }
}

export function totalLength(ranges: readonly ByteRange[]): number {
  return ranges.reduce((sum, { length }) => sum + length, 0);
}
