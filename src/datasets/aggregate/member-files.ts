// The files of a time series. Each is opened when it is first needed, and only a few are held open.
import { type Monitor, SILENT_MONITOR } from "../../diagnostics/monitor.js";
import { GridStore } from "../../grid/store.js";
import type { DecodeOptions } from "../cf/decode.js";
import { openNetcdf } from "../cf/open.js";
import type { Opening } from "../origin.js";
import type { StoredDataset } from "../stored.js";

const MOST_OPEN = 16;

export class MemberFiles {
  private readonly decoded = new Map<string, StoredDataset>();
  private readonly open = new Set<StoredDataset>();

  constructor(
    private readonly opening: Pick<Opening, "cache" | "openSource">,
    private readonly options: DecodeOptions = {},
  ) {}

  /** Its axes are its own, and not among the session's. `monitor` gets the notes of its first opening. */
  at(location: string, monitor: Monitor = SILENT_MONITOR): StoredDataset {
    const { cache, openSource } = this.opening;
    const dataset =
      this.decoded.get(location) ??
      openNetcdf(openSource(location), new GridStore(), cache, { ...this.options, monitor });
    this.decoded.set(location, dataset);
    this.open.delete(dataset);
    this.open.add(dataset);
    if (this.open.size > MOST_OPEN) {
      const [oldest] = this.open;
      this.open.delete(oldest);
      oldest.close();
    }
    return dataset;
  }

  version(): string {
    return [...this.decoded.values()].flatMap((dataset) => (dataset.hasChanged?.() ? dataset.version() : [])).join();
  }

  close(): void {
    for (const dataset of this.open) dataset.close();
    this.open.clear();
  }
}
