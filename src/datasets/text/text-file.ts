// A text file in memory, whatever its encoding and line ends. Readers work on its bytes, and decode only what is text.
import { isUtf8, transcode } from "node:buffer";
import { FerretError } from "../../diagnostics/errors.js";
import type { Monitor } from "../../diagnostics/monitor.js";
import { countOfByte } from "../../wasm/decoding.js";
import { readAll, type Source } from "../sources/source.js";

export const NEWLINE = 10;
const RETURN = 13;
const DOS_END_OF_FILE = 26;

/** The characters 128 to 159 of Windows-1252. Some releases of Node decode that code page as Latin-1. */
const WINDOWS_CHARACTERS = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

const OTHER_FORMATS: readonly (readonly [signature: string, what: string, advice: string])[] = [
  ["PK\x03\x04", "a zip archive or a spreadsheet", "Unpack it, or save the sheet as CSV."],
  ["\xd0\xcf\x11\xe0", "an Excel or other Office file", "Save the sheet as CSV."],
  ["\x1f\x8b", "compressed with gzip", "Unpack it with gunzip."],
  ["CDF\x01", "a NetCDF file", "USE opens it."],
  ["CDF\x02", "a NetCDF file", "USE opens it."],
  ["\x89HDF", "a NetCDF-4 or HDF5 file", "USE opens NetCDF files."],
];

export function unreadable(location: string, what: string, ...details: string[]): FerretError {
  return new FerretError(`error reading file: ${location} ${what}`, { details });
}

/** By the byte-order mark or, with none, by the zero half of each plain character. */
function utf16Order(bytes: Buffer): "little" | "big" | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "little";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "big";
  const pairs = Math.min(bytes.length >> 1, 200);
  const plain = [0, 0];
  for (let i = 0; i < 2 * pairs; i++) if (bytes[i] >= 9 && bytes[i] < 127 && bytes[i ^ 1] === 0) plain[i & 1]++;
  return plain[0] > 0.8 * pairs ? "little" : plain[1] > 0.8 * pairs ? "big" : undefined;
}

function withoutUtf16(location: string, bytes: Buffer): Buffer {
  const order = utf16Order(bytes);
  if (order === undefined) return bytes;
  if (bytes.length % 2 === 1) throw unreadable(location, "is UTF-16 text that ends in the middle of a character");
  try {
    return transcode(order === "big" ? bytes.swap16() : bytes, "utf16le", "utf8");
  } catch {
    throw unreadable(location, "is damaged UTF-16 text");
  }
}

/** Makes every line end one newline, in place. */
function withPlainLineEnds(bytes: Buffer): Buffer {
  let length = bytes.indexOf(RETURN);
  if (length < 0) return bytes;
  for (let i = length; i < bytes.length; i++) {
    const byte = bytes[i];
    if (byte !== RETURN) bytes[length++] = byte;
    else if (bytes[bytes[i + 1] === RETURN ? i + 2 : i + 1] !== NEWLINE) bytes[length++] = NEWLINE;
  }
  return bytes.subarray(0, length);
}

function plainBytes(source: Source): Buffer {
  const { location } = source;
  const raw = readAll(source);
  const other = OTHER_FORMATS.find(([signature]) => raw.toString("latin1", 0, signature.length) === signature);
  if (other) throw unreadable(location, `is ${other[1]}, not text`, other[2]);

  let bytes = withoutUtf16(location, raw);
  while (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf) bytes = bytes.subarray(3);
  if (bytes.at(-1) === DOS_END_OF_FILE) bytes = bytes.subarray(0, -1);
  if (bytes.length === 0) throw unreadable(location, "is empty");
  if (bytes.includes(0)) {
    const advice = "FILE/FORMAT=STREAM and FILE/FORMAT=UNFORMATTED read plain binary files.";
    throw unreadable(location, `is neither text nor NetCDF: byte ${bytes.indexOf(0) + 1} is zero`, advice);
  }
  if (/^\s*<(!doctype|html|head|body|\?xml)/i.test(bytes.toString("latin1", 0, 200)))
    throw unreadable(location, "is an HTML or XML page, not data", "A download may have saved a server's error page.");
  bytes = withPlainLineEnds(bytes);
  return bytes.at(-1) === NEWLINE ? bytes : Buffer.concat([bytes, Buffer.of(NEWLINE)]);
}

export class TextFile {
  readonly location: string;
  /** Every line, the last too, ends with one newline. */
  readonly bytes: Buffer;
  private readonly allUtf8: boolean;

  constructor(source: Source, monitor: Monitor) {
    this.location = source.location;
    this.bytes = plainBytes(source);
    this.allUtf8 = isUtf8(this.bytes);
    if (!this.allUtf8)
      monitor.note(`${this.location} is not UTF-8, and is read as Windows-1252. iconv converts other code pages`);
  }

  /** Text that is not valid UTF-8 is taken as Windows-1252. */
  text(start: number, end: number): string {
    const { bytes } = this;
    if (this.allUtf8 || isUtf8(bytes.subarray(start, end))) return bytes.toString("utf8", start, end);
    const latin = bytes.toString("latin1", start, end);
    return latin.replace(/[\x80-\x9f]/g, (character) => WINDOWS_CHARACTERS[character.charCodeAt(0) - 128]);
  }

  /** Where the line that is `count` lines after the one at `offset` starts, or the end of the file. */
  skipLines(offset: number, count = 1): number {
    for (let i = 0; i < count && offset < this.bytes.length; i++) offset = this.bytes.indexOf(NEWLINE, offset) + 1;
    return offset;
  }

  /** The number of lines that end between two offsets. */
  countLines(start: number, end = this.bytes.length): number {
    return countOfByte(this.bytes.subarray(start, end), NEWLINE);
  }

  /** "line 3 of obs.csv". It counts from the top of the file, so it is for messages only. */
  place(offset: number): string {
    return `line ${this.lineNumber(offset)} of ${this.location}`;
  }

  lineNumber(offset: number): number {
    return this.countLines(0, offset) + 1;
  }

  /** The first 200 bytes of the line that holds an offset. */
  lineAt(offset: number): string {
    const start = offset === 0 ? 0 : this.bytes.lastIndexOf(NEWLINE, offset - 1) + 1;
    return this.text(start, Math.min(start + 200, this.skipLines(start) - 1));
  }

  fault(offset: number, what: string, ...advice: string[]): FerretError {
    const details = [this.lineAt(offset), ...advice];
    return new FerretError(`error reading file: ${this.place(offset)}: ${what}`, { details });
  }
}

/** A value from a file, quoted and cut short for a message. */
export function shown(text: string): string {
  return `"${text.length > 40 ? `${text.slice(0, 40)}...` : text}"`;
}
