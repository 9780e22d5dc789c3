// The files that a session has open. They are no part of its state: a copy of that opens each when it is first read.
import { FerretError } from "../diagnostics/errors.js";
import { type Monitor, SILENT_MONITOR } from "../diagnostics/monitor.js";
import { GridStore } from "../grid/store.js";
import type { Dataset, Storage } from "./dataset.js";
import type { ChunkCache } from "./netcdf/chunk-cache.js";
import { openOrigin, type Origin } from "./origin.js";
import type { SourceOpener } from "./sources/source.js";
import { datasetOf, type StoredDataset, type StoredVariable } from "./stored.js";

export class OpenFiles {
  private readonly opened = new WeakMap<Origin, StoredDataset>();

  constructor(
    private readonly cache: ChunkCache,
    private readonly openSource: SourceOpener,
  ) {}

  /** Opens a data set for the first time. Its axes and grids go into `grids`, and its notes to `monitor`. */
  open(origin: Origin, grids: GridStore, monitor: Monitor): Dataset {
    const stored = openOrigin(origin, { grids, cache: this.cache, monitor, openSource: this.openSource });
    this.opened.set(origin, stored);
    return datasetOf(stored, origin);
  }

  at(origin: Origin): StoredDataset {
    if (!this.opened.has(origin)) this.open(origin, new GridStore(), SILENT_MONITOR);
    return this.opened.get(origin) as StoredDataset;
  }

  variable({ origin, index, name }: Extract<Storage, { kind: "file" }>): StoredVariable {
    const { location, variables } = this.at(origin);
    if (variables.at(index)?.name === name) return variables[index];
    throw new FerretError(`${location} has changed since it was opened: ${name} is not where it was`, {
      details: ["USE it again to read it as it is now."],
    });
  }

  close(origin: Origin): void {
    this.opened.get(origin)?.close();
  }
}
