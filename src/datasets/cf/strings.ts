// Strings as arrays of characters, whose last dimension is the length of each.
import { FerretError } from "../../diagnostics/errors.js";
import type { Attribute } from "../../grid/attributes.js";
import { checkSize } from "../../grid/values.js";
import { textFrom } from "../netcdf/stored-types.js";
import { productOf, type RawFile, type RawSelection, type RawVariable } from "../raw-file.js";
import type { StoredArray } from "../write/contents.js";
import type { Draft, DraftDimension } from "../write/draft.js";

export function charAttribute(name: string, value: string): Attribute {
  return { name, type: "char", value };
}

/** A selection of strings also takes all of each one's characters. */
export function withCharacters({ type, dimensions }: RawVariable, selection: RawSelection): RawSelection {
  const length = dimensions.at(-1)?.size;
  if (type !== "char" || length === undefined) return selection;
  const { start, count, stride } = selection;
  return { start: [...start, 0], count: [...count, length], stride: stride && [...stride, 1] };
}

export function decodeStrings(file: RawFile, variable: RawVariable, selection: RawSelection): string[] {
  const { start, count, stride } = withCharacters(variable, selection);
  checkSize(productOf(count));
  const bytes = file.read(variable, start, count, undefined, stride) as Uint8Array;
  const width = count.at(-1) ?? 1;
  const length = productOf(selection.count);
  return Array.from({ length }, (_, i) => textFrom(bytes.subarray(i * width, (i + 1) * width)));
}

/** In bytes. */
export function longestString(strings: readonly string[]): number {
  return strings.reduce((longest, each) => Math.max(longest, Buffer.byteLength(each)), 0);
}

/** As UTF-8, each padded with zeros to the length. */
export function encodeStrings(strings: readonly string[], { name, dimensions }: RawVariable): StoredArray {
  const length = dimensions.at(-1)?.size ?? 1;
  const longest = longestString(strings);
  if (longest > length) {
    throw new FerretError(`String length for variable ${name} inconsistent w/ CDF file`, {
      details: [`It has room for ${length} bytes. On first write, use /STRLEN= at least ${longest}`],
    });
  }
  const bytes = Buffer.alloc(strings.length * length);
  strings.forEach((each, n) => bytes.write(each, n * length));
  return bytes;
}

/** The dimension of the characters. Variables with strings of one length share it. */
export function characterDimension(draft: Draft, length: number, name = `STRING1_${length}`): DraftDimension {
  return draft.plainDimension(name, length);
}
