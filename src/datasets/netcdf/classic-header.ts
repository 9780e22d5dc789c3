// Where everything lies in a classic file (CDF-1, CDF-2 or CDF-5), checked against the file's size.
import type { Attribute } from "../../grid/attributes.js";
import { type RawDimension, type RawVariable, rowShape } from "../raw-file.js";
import { readStart, type Source } from "../sources/source.js";
import { corruptFile, truncatedFile } from "./faults.js";
import { type ClassicVersion, type ParsedHeader, parseHeader } from "./header-syntax.js";
import { type FixedType, widthOf } from "./stored-types.js";

export interface ClassicVariable extends RawVariable {
  readonly type: FixedType;
  /** The position in the file of its first value. */
  readonly begin: number;
  readonly isRecord: boolean;
  /** The bytes that its values take, in one record if it has records, without padding. */
  readonly byteLength: number;
}

export interface ClassicHeader {
  readonly version: ClassicVersion;
  readonly recordCount: number;
  /** The bytes from one record to the next. */
  readonly recordSize: number;
  readonly dimensions: readonly RawDimension[];
  readonly attributes: readonly Attribute[];
  readonly variables: readonly ClassicVariable[];
}

const LONGEST_HEADER = 64 * 2 ** 20;

/** A header's length is known only by parsing it, so ever more of the file is tried. */
function parseFile(source: Source, fileSize: number): ParsedHeader & { version: ClassicVersion } {
  const { location } = source;
  for (let length = 1 << 14; ; length *= 8) {
    const bytes = readStart(source, Math.min(length, fileSize));
    const version = bytes[3];
    if (version !== 1 && version !== 2 && version !== 5) throw corruptFile(location, "its format version is unknown");
    try {
      return { version, ...parseHeader(bytes, version) };
    } catch (error) {
      const cause = (error as Error).message.replace(/^Not a valid NetCDF.*?: /, "");
      if (!(error instanceof RangeError)) throw corruptFile(location, `its header is malformed (${cause})`);
      if (length >= fileSize)
        throw truncatedFile(location, `its header claims more than the ${fileSize} bytes it holds`);
      if (length >= LONGEST_HEADER) throw corruptFile(location, "its header claims to be longer than 64 MiB");
    }
  }
}

function recordSizeOf(records: readonly { byteLength: number }[]): number {
  // The records of a file's only record variable are not padded.
  if (records.length === 1) return records[0].byteLength;
  return records.reduce((sum, { byteLength }) => sum + Math.ceil(byteLength / 4) * 4, 0);
}

function checkExtent({ variables, recordCount, recordSize }: ClassicHeader, location: string, fileSize: number): void {
  for (const { name, begin, isRecord, byteLength } of variables) {
    if (isRecord && recordCount === 0) continue;
    const end = begin + byteLength + (isRecord ? (recordCount - 1) * recordSize : 0);
    if (end <= fileSize) continue;
    const [claimed, held] = [end, fileSize].map((size) => size.toLocaleString("en-US"));
    throw truncatedFile(location, `its header says that ${name} ends at byte ${claimed}, but it holds ${held} bytes`);
  }
}

export function readClassicHeader(source: Source): ClassicHeader {
  const { location } = source;
  const fileSize = source.size();
  const parsed = parseFile(source, fileSize);
  const dimensions = parsed.dimensions.map(({ name, size }) => ({ name, size, unlimited: size === 0 }));
  const variables = parsed.variables.map(({ dimensionIds, ...variable }): ClassicVariable => {
    const own = dimensionIds.map((id) => dimensions[id]);
    if (own.some((dimension, d) => dimension === undefined || (d > 0 && dimension.unlimited)))
      throw corruptFile(location, `variable ${variable.name} has a dimension that cannot be`);
    const byteLength = own.reduce((length, { size }) => length * (size || 1), widthOf(variable.type));
    const isRecord = own[0]?.unlimited ?? false;
    const chunkShape = isRecord ? own.map(({ size }) => size).with(0, 1) : rowShape(own);
    return { ...variable, dimensions: own, isRecord, byteLength, chunkShape };
  });

  const records = variables.filter(({ isRecord }) => isRecord);
  const recordSize = recordSizeOf(records);
  // A file that was written as a stream has all ones for its count of records.
  const isStream = parsed.recordCount === (parsed.version === 5 ? 2 ** 64 : 2 ** 32 - 1);
  const recordsHeld = records.length > 0 ? Math.max(0, Math.floor((fileSize - records[0].begin) / recordSize)) : 0;
  const recordCount = isStream ? recordsHeld : parsed.recordCount;
  for (const dimension of dimensions) if (dimension.unlimited) dimension.size = recordCount;

  const header = { ...parsed, recordCount, recordSize, dimensions, variables };
  checkExtent(header, location, fileSize);
  return header;
}
