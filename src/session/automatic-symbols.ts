import { endianness, platform } from "node:os";
import type { Workspace } from "../commands/workspace.js";
import { MONTH_NAMES } from "../grid/calendar.js";
import { memorySizeText } from "../language/memory-size.js";

type SymbolSources = Pick<Workspace, "symbols" | "datasets" | "cache" | "control">;

/** The release of PyFerret whose language this is. Scripts test it to learn what they may use. */
const FERRET_VERSION = "7.65";

function dateText(date: Date): string {
  const month = MONTH_NAMES[date.getMonth()];
  const year = String(date.getFullYear() % 100).padStart(2, "0");
  return `${date.getDate()}-${month[0]}${month.slice(1).toLowerCase()}-${year}`;
}

function clockText(date: Date): string {
  return date.toTimeString().slice(0, "hh:mm:ss".length);
}

/** Processor seconds since it was last asked. */
function processorClock(): () => string {
  let last = process.cpuUsage();
  return () => {
    const { user, system } = process.cpuUsage(last);
    last = process.cpuUsage();
    return String((user + system) / 1e6);
  };
}

export function defineAutomaticSymbols({ symbols, datasets, cache, control }: SymbolSources): void {
  const started = new Date();
  const values = {
    PPL$XPIXEL: "0",
    PPL$YPIXEL: "0",
    BYTEORDER: endianness() === "LE" ? "LITTLE" : "BIG",
    FERRET_VERSION,
    FERRET_PLATFORM: `ferret-kernel on ${platform()}`,
    FERRET_PRECISION: "double",
    NETCDF_VERSION: "4",
    FERRET_MEMORY: () => String(cache.usage.capacity / 8e6),
    FERRET_BYTES_MEM: () => memorySizeText(cache.usage.capacity),
    SESSION_DATE: dateText(started),
    SESSION_TIME: clockText(started).slice(0, "hh:mm".length),
    SESSION_PID: String(process.pid),
    DELTA_CPU: processorClock(),
    CLOCK_SECS: () => String((Date.now() - started.getTime()) / 1000),
    CURRENT_DATE: () => dateText(new Date()),
    CURRENT_TIME: () => clockText(new Date()),
    N_OPEN_DSETS: () => String(datasets.all.length),
    // Scripts choose PyFerret's commands over those of classic Ferret by this name, and it is PyFerret's that we have.
    PROGRAM_NAME: "PyFerret",
    PEAK_MEMORY: () => String(Math.round(cache.usage.bytes / 8)),
    SPAWN_OK: "1",
    SPAWN_STATUS: "0",
  };
  for (const [name, value] of Object.entries(values)) symbols.setPermanent(name, value);
  symbols.set("GO_FILE", () => control.currentScript ?? "");
}
