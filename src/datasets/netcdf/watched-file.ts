// A file that others may append to, rewrite or replace while it is open.
import { statSync } from "node:fs";
import { isDeepStrictEqual } from "node:util";
import { FerretError } from "../../diagnostics/errors.js";
import { findAttribute } from "../../grid/attributes.js";
import type { Scratch } from "../../grid/scratch.js";
import type { RawArray, RawFile, RawVariable } from "../raw-file.js";
import type { ChunkCache } from "./chunk-cache.js";
import { openPrepared } from "./open.js";

/** A file system's clock ticks coarsely, so a file written this lately could change again and keep its times. */
const SETTLING_MS = 20;
const DECODING_ATTRIBUTES = ["scale_factor", "add_offset", "missing_value", "_FillValue", "units", "calendar"];

let unsettled = 0;

function stampOf(location: string): string | undefined {
  try {
    const { ino, size, mtimeMs, ctimeMs } = statSync(location);
    return Math.abs(Date.now() - ctimeMs) < SETTLING_MS ? `${++unsettled}` : `${ino}:${size}:${mtimeMs}:${ctimeMs}`;
  } catch {
    return undefined;
  }
}

/** Gives a function that tells whether a file may have changed since now. */
export function changeWatcher(location: string): () => boolean {
  const stamp = stampOf(location);
  return () => stampOf(location) !== stamp;
}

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
  private handle: RawFile | undefined;
  private readonly firstStamp: string | undefined;
  private stamp: string | undefined;
  private stale = false;
  /** Each variable as first seen, and what it is in the file that is open now. */
  private counterparts: Map<RawVariable, RawVariable>;
  /** The blocks that were read to build the axes, which a changed file must still hold. */
  private readonly foundations: { variable: RawVariable; count: readonly number[]; values: RawArray }[] = [];

  constructor(
    readonly location: string,
    private readonly cache: ChunkCache,
  ) {
    this.stamp = this.firstStamp = stampOf(location);
    this.handle = openPrepared(location, cache);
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
    const stamp = stampOf(this.location);
    if (stamp !== undefined && stamp !== this.stamp) [this.stamp, this.stale] = [stamp, true];
    return this.stamp ?? "";
  }

  hasChanged(): boolean {
    return this.version() !== this.firstStamp;
  }

  read(variable: RawVariable, start: readonly number[], count: readonly number[], scratch?: Scratch): RawArray {
    if (this.stale && stampOf(this.location) !== undefined) this.close();
    const handle = this.handle ?? this.reopen();
    const current = this.counterparts.get(variable);
    if (!current) throw this.changed(`${variable.name} is gone, or has another shape or encoding`);
    return handle.read(current, start, count, scratch);
  }

  /** Lets go of the file. A later read opens it again. */
  close(): void {
    const { handle } = this;
    [this.handle, this.stale] = [undefined, false];
    handle?.close();
  }

  private reopen(): RawFile {
    const handle = (this.handle = openPrepared(this.location, this.cache));
    const byName = new Map(handle.variables.map((variable) => [variable.name, variable]));
    this.counterparts = new Map();
    for (const variable of this.variables) {
      const now = byName.get(variable.name);
      if (now && continues(variable, now)) this.counterparts.set(variable, now);
    }
    const moved = this.foundations.find(({ variable, count, values }) => {
      const now = this.counterparts.get(variable);
      return (
        !now ||
        !isDeepStrictEqual(
          values,
          handle.read(
            now,
            count.map(() => 0),
            count,
          ),
        )
      );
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
