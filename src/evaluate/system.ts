// What functions such as SPAWN and TEST_OPENDAP see of the world outside.
import { isNetcdf } from "../datasets/formats.js";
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
      return kind === "file" && isNetcdf(path) ? "netcdf" : "other";
    },
  };
}
