/** History lasts as long as the process, so there is one session. */
const SESSION = 1;

export interface HistoryQuery {
  readonly hist_access_type?: string;
  readonly output?: boolean;
  readonly session?: number | null;
  readonly start?: number | null;
  readonly stop?: number | null;
  readonly n?: number | null;
  readonly pattern?: string | null;
  readonly unique?: boolean;
}

interface HistoryEntry {
  readonly line: number;
  readonly code: string;
}

type HistoryRow = [session: number, line: number, input: string | [input: string, output: null]];

/** `*` is any text and `?` any character. Each piece is taken at its first place, so no pattern is slow. */
function matchesGlob(pattern: string, text: string): boolean {
  const pieces = pattern.split("*");
  let position = 0;
  return pieces.every((piece, index) => {
    const literal = piece.replace(/[\\^$.+()[\]{}|]/g, "\\$&").replaceAll("?", ".");
    const search = new RegExp(`${index === 0 ? "^" : ""}${literal}${index === pieces.length - 1 ? "$" : ""}`, "gsu");
    search.lastIndex = position;
    const found = search.test(text);
    position = search.lastIndex;
    return found;
  });
}

function lastOf(entries: readonly HistoryEntry[], count?: number | null): readonly HistoryEntry[] {
  return entries.slice(Math.max(0, entries.length - (count ?? Infinity)));
}

/** The cells that have been run. */
export class History {
  private readonly entries: HistoryEntry[] = [];

  /** The execution count of the latest cell. */
  get count(): number {
    return this.entries.length;
  }

  add(code: string): void {
    this.entries.push({ line: this.count + 1, code });
  }

  query(query: HistoryQuery): HistoryRow[] {
    return this.select(query).map(({ line, code }) => [SESSION, line, query.output ? [code, null] : code]);
  }

  private select({
    hist_access_type,
    session,
    start,
    stop,
    n,
    pattern,
    unique,
  }: HistoryQuery): readonly HistoryEntry[] {
    if (hist_access_type === "range") {
      // Session 0 means the current one.
      if (session && session !== SESSION) return [];
      return this.entries.filter(({ line }) => line >= (start ?? 0) && line < (stop || Infinity));
    }
    if (hist_access_type !== "search") return lastOf(this.entries, n);
    const found = this.entries.filter(({ code }) => matchesGlob(pattern ?? "*", code));
    const latest = new Map(found.map((entry) => [entry.code, entry]));
    return lastOf(unique ? found.filter((entry) => latest.get(entry.code) === entry) : found, n);
  }
}
