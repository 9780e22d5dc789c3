import { DEFAULT_CHUNK_CACHE } from "../../datasets/netcdf/chunk-cache.js";
import { invalidCommand } from "../../diagnostics/errors.js";
import type { Command } from "../command.js";

const SET_NCCACHE: Command = {
  name: "SET NCCACHE",
  usage: "",
  summary: "Sets how much decompressed NetCDF-4 data is kept for further reads",
  example: "SET NCCACHE/SIZE=500",
  qualifiers: {
    SIZE: "Megabytes to keep",
    NELEMS: "The most pieces to keep",
    PREEMPT: "Has no effect: the piece used longest ago always goes first",
  },
  run(call, { datasets: { chunkCache }, monitor }) {
    if (call.qualifierNames.length === 0) throw invalidCommand("SET NCCACHE needs /SIZE or /NELEMS");
    const bytes = (call.number("SIZE") ?? chunkCache.limits.bytes / 1e6) * 1e6;
    const entries = call.number("NELEMS") ?? chunkCache.limits.entries;
    if (bytes < 0 || entries < 0) throw invalidCommand("/SIZE and /NELEMS cannot be negative");
    if (call.has("PREEMPT")) monitor.note("/PREEMPT has no effect: the piece used longest ago always goes first");
    chunkCache.limits = { bytes, entries };
  },
};

const SHOW_NCCACHE: Command = {
  name: "SHOW NCCACHE",
  usage: "",
  summary: "Shows the limits of the NetCDF-4 chunk cache",
  example: "SHOW NCCACHE",
  qualifiers: {},
  run(_call, { datasets, printer }) {
    const { bytes, entries } = datasets.chunkCache.limits;
    printer.print(`Current NCDF Chunk Cache size ${Number((bytes / 1e6).toPrecision(4))} MB, n_elems = ${entries}`);
  },
};

const CANCEL_NCCACHE: Command = {
  name: "CANCEL NCCACHE",
  usage: "",
  summary: "Restores the limits of the NetCDF-4 chunk cache",
  example: "CANCEL NCCACHE",
  qualifiers: {},
  run(_call, { datasets, printer }) {
    datasets.chunkCache.limits = DEFAULT_CHUNK_CACHE;
    printer.print(" Restoring default chunk cache settings");
  },
};

export const NCCACHE_COMMANDS: readonly Command[] = [SET_NCCACHE, SHOW_NCCACHE, CANCEL_NCCACHE];
