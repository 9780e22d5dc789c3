import { syntaxError } from "../../diagnostics/errors.js";
import { bytesIn } from "../../language/memory-size.js";
import type { Command } from "../command.js";

const SET_MEMORY: Command = {
  name: "SET MEMORY",
  usage: "",
  summary: "Bounds the cache of computed results. Calculations stream, so they need no setting",
  example: "SET MEMORY/SIZE=250Mb",
  qualifiers: {
    MAX: "The same as /SIZE",
    SIZE: "The bound, in Kb, Mb or Gb. A bare number is millions of 8-byte words",
  },
  run(call, { cache }) {
    const size = call.value("SIZE") ?? call.value("MAX");
    if (call.argument !== "") throw syntaxError(call.argument, "Write the size with no space, as in /SIZE=200Mb.");
    if (size !== undefined) cache.resize(bytesIn(size));
  },
};

const CANCEL_MEMORY: Command = {
  name: "CANCEL MEMORY",
  usage: "",
  summary: "Empties the cache of computed results",
  example: "CANCEL MEMORY/ALL",
  qualifiers: {
    ALL: "Empty all of it, which is always so here",
    TEMPORARY: "The same as /ALL",
    PERMANENT: "The same as /ALL",
  },
  run(_call, { cache, definitions }) {
    cache.clear();
    for (const definition of definitions.all) definition.loadedOn = undefined;
  },
};

export const MEMORY_COMMANDS: readonly Command[] = [SET_MEMORY, CANCEL_MEMORY];
