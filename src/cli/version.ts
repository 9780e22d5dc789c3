import { readFileSync } from "node:fs";
import { join } from "node:path";
import { PACKAGE_ROOT } from "../system/package-root.js";

/** The release of Ferret whose language and numbers we follow. */
export const FERRET_VERSION = "7.65";

export function packageVersion(): string {
  return (JSON.parse(readFileSync(join(PACKAGE_ROOT, "package.json"), "utf8")) as { version: string }).version;
}

export function banner(): string {
  return `ferret-kernel ${packageVersion()}: the language of Ferret ${FERRET_VERSION}, independent of NOAA`;
}
