// A file that others may append to, rewrite or replace while it is open.
import { isDeepStrictEqual } from "node:util";
import { FerretError } from "../diagnostics/errors.js";
import { findAttribute } from "../grid/attributes.js";
import type { Scratch } from "../grid/scratch.js";
import { openArrays } from "./formats.js";
import type { ChunkCache } from "./netcdf/chunk-cache.js";
import type { RawArray, RawFile, RawVariable } from "./raw-file.js";
import { stamper } from "./sources/changes.js";
import type { Source } from "./sources/source.js";

const DECODING_ATTRIBUTES = ["scale_factor", "add_offset", "missing_value", "_FillValue", "units", "calendar"];

/** Whether a variable can still be read as before. It may have gained records. */
function continues(before: RawVariable, now: RawVariable): boolean {
  const decoding = ({ attributes }: RawVariable): unknown[] =>
    DECODING_ATTRIBUTES.map((name) => findAttribute(attributes, name)?.value);
  return (
    before.type === now.type &&
    before.dimensions.length === now.dimensions.length &&
    before.dimensions.every(({ name, size, unlimited }, d) => {
      const current = now.dimensions[d];
      return name === current.name && (unlimited ? size <= current.size : size === current.size);
    }) &&
    isDeepStrictEqual(decoding(before), decoding(now))
  );
}

export class WatchedFile implements RawFile {
  readonly dimensions: RawFile["dimensions"];
  readonly variables: RawFile["variables"];
  readonly attributes: RawFile["attributes"];
  readonly omitted: RawFile["omitted"];
  readonly location: string;
  readonly expect: RawFile["expect"];
  private readonly stampNow: () => string | undefined;
  private handle: RawFile | undefined;
  private readonly firstStamp: string | undefined;
  private stamp: string | undefined;
  private stale = false;
  /** Each variable as first seen, and what it is in the file that is open now. */
  private counterparts: Map<RawVariable, RawVariable>;
  /** The blocks that were read to build the axes, which a changed file must still hold. */
  private readonly foundations: { variable: RawVariable; count: readonly number[]; values: RawArray }[] = [];

  constructor(
    private readonly source: Source,
    private readonly cache: ChunkCache,
  ) {
    this.location = source.location;
    this.stampNow = stamper(source);
    this.stamp = this.firstStamp = this.stampNow();
    this.handle = openArrays(source, cache);
    this.expect =
      source.expect && ((variable, selections) => this.current().expect?.(this.counterpartOf(variable), selections));
    ({ dimensions: this.dimensions, variables: this.variables } = this.handle);
    ({ attributes: this.attributes, omitted: this.omitted } = this.handle);
    this.counterparts = new Map(this.variables.map((variable) => [variable, variable]));
  }

  /** The same file, for reading coordinates whole. */
  get forCoordinates(): RawFile {
    const { dimensions, variables, attributes } = this;
    const read: RawFile["read"] = (variable, start, count) => {
      const values = this.read(variable, start, count);
      this.foundations.push({ variable, count, values: values.slice() });
      return values;
    };
    return { dimensions, variables, attributes, read, close: () => this.close() };
  }

  /** A file that has been deleted keeps its version, since it can be read for as long as it is open. */
  version(): string {
    const stamp = this.stampNow();
    if (stamp !== undefined && stamp !== this.stamp) [this.stamp, this.stale] = [stamp, true];
    return this.stamp ?? "";
  }

  hasChanged(): boolean {
    return this.version() !== this.firstStamp;
  }

  read(
    variable: RawVariable,
    start: readonly number[],
    count: readonly number[],
    scratch?: Scratch,
    stride?: readonly number[],
  ): RawArray {
    return this.current().read(this.counterpartOf(variable), start, count, scratch, stride);
  }

  /** Lets go of the file. A later read opens it again. */
  close(): void {
    const { handle } = this;
    [this.handle, this.stale] = [undefined, false];
    handle?.close();
  }

  /** The file as it is now, which is opened again if it has changed. */
  private current(): RawFile {
    if (this.stale && this.source.version() !== undefined) this.close();
    return this.handle ?? this.reopen();
  }

  private counterpartOf(variable: RawVariable): RawVariable {
    const counterpart = this.counterparts.get(variable);
    if (counterpart) return counterpart;
    throw this.changed(`${variable.name} is gone, or has another shape or encoding`);
  }

  private reopen(): RawFile {
    const handle = (this.handle = openArrays(this.source, this.cache));
    const byName = new Map(handle.variables.map((variable) => [variable.name, variable]));
    this.counterparts = new Map();
    for (const variable of this.variables) {
      const now = byName.get(variable.name);
      if (now && continues(variable, now)) this.counterparts.set(variable, now);
    }
    const moved = this.foundations.find(({ variable, count, values }) => {
      const now = this.counterparts.get(variable);
      const start = count.map(() => 0);
      return !now || !isDeepStrictEqual(values, handle.read(now, start, count));
    });
    if (!moved) return handle;
    this.close();
    throw this.changed(`the coordinates in ${moved.variable.name} are not the same`);
  }

  private changed(cause: string): FerretError {
    return new FerretError(`netCDF error: ${this.location} has changed since it was opened: ${cause}`, {
      details: ["USE it again to read it as it is now."],
    });
  }
}
