import { contains, type Slab } from "../grid/slab.js";
import { reframe, type Values } from "../grid/values.js";

interface CacheEntry {
  readonly key: string;
  readonly slab: Slab;
  /** The values over the slab, or what `keep` was given. */
  readonly values: unknown;
  readonly bytes: number;
}

const DEFAULT_CAPACITY = 128e6;
const ENTRY_OVERHEAD = 1000;
const BYTES_PER_STRING = 48;

/**
 * Results that were costly to compute, least recently used first. A plan's key spells out all that its values
 * depend on, so a changed definition or file simply stops matching.
 */
export class ResultCache {
  private readonly entries = new Set<CacheEntry>();
  private readonly byKey = new Map<string, Set<CacheEntry>>();
  private capacity = DEFAULT_CAPACITY;
  private used = 0;

  get usage(): { bytes: number; capacity: number; entries: number } {
    return { bytes: this.used, capacity: this.capacity, entries: this.entries.size };
  }

  resize(bytes: number): void {
    this.capacity = bytes;
    this.evict();
  }

  clear(): void {
    this.entries.clear();
    this.byKey.clear();
    this.used = 0;
  }

  /** The values over a slab: cut from a stored result that covers it, or else computed and stored. */
  read(key: string, slab: Slab, compute: () => Values): Values {
    for (const entry of this.byKey.get(key) ?? []) {
      if (!contains(entry.slab, slab)) continue;
      this.entries.delete(entry);
      this.entries.add(entry);
      return reframe(entry.values as Values, entry.slab, slab);
    }
    const values = compute();
    const bytes = ENTRY_OVERHEAD + (Array.isArray(values) ? values.length * BYTES_PER_STRING : values.byteLength);
    if (bytes <= this.capacity) this.store({ key, slab, values, bytes });
    return values;
  }

  /** Anything else that is costly to make, such as weights. It shares the room with the results. */
  keep<Kept>(key: string, make: () => Kept, bytesOf: (kept: Kept) => number): Kept {
    for (const entry of this.byKey.get(`kept ${key}`) ?? []) {
      this.entries.delete(entry);
      this.entries.add(entry);
      return entry.values as Kept;
    }
    const values = make();
    const bytes = ENTRY_OVERHEAD + bytesOf(values);
    if (bytes <= this.capacity) this.store({ key: `kept ${key}`, slab: [], values, bytes });
    return values;
  }

  private store(entry: CacheEntry): void {
    this.entries.add(entry);
    this.byKey.set(entry.key, (this.byKey.get(entry.key) ?? new Set()).add(entry));
    this.used += entry.bytes;
    this.evict();
  }

  private evict(): void {
    for (const entry of this.entries) {
      if (this.used <= this.capacity) return;
      this.entries.delete(entry);
      const siblings = this.byKey.get(entry.key);
      siblings?.delete(entry);
      if (siblings?.size === 0) this.byKey.delete(entry.key);
      this.used -= entry.bytes;
    }
  }
}
