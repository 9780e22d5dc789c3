import { appendFileSync } from "node:fs";
import type { Monitor } from "../diagnostics/monitor.js";
import type { ModeStore } from "../language/modes.js";
import type { SearchPath } from "../system/search-path.js";

interface JournalStores {
  readonly modes: ModeStore;
  readonly paths: SearchPath;
  readonly monitor: Monitor;
}

/** Adds text to the journal file, if mode JOURNAL is set. A folder that cannot be written to ends the journal. */
export function writeJournal(text: string, { modes, paths, monitor }: JournalStores): void {
  if (!modes.isSet("JOURNAL") || text.trim() === "") return;
  const name = modes.argument("JOURNAL") ?? "ferret.jnl";
  try {
    appendFileSync(paths.resolve(name), `${text.trimEnd()}\n`);
  } catch (error) {
    modes.change("JOURNAL", false);
    monitor.note(`No journal is kept, as ${name} cannot be written: ${(error as Error).message}`);
  }
}
