// What functions such as SPAWN and TEST_OPENDAP see of the world outside.
import { kindOfFile } from "../datasets/netcdf/open.js";
import type { System } from "../functions/declaration.js";
import { kindOf } from "../system/search-path.js";
import type { Scope } from "./scope.js";

export function systemOf({ spawn, paths, monitor }: Scope): System {
  return {
    spawn,
    monitor,
    kindOfFile(name) {
      const path = paths.resolve(name);
      const kind = kindOf(path);
      if (kind === undefined) return undefined;
      return kind === "file" && ["classic", "hdf5"].includes(kindOfFile(path)) ? "netcdf" : "other";
    },
  };
}
