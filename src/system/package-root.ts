import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

function findRoot(folder: string): string {
  const atTop = dirname(folder) === folder;
  return atTop || existsSync(join(folder, "package.json")) ? folder : findRoot(dirname(folder));
}

/** The folder that holds package.json, whether the code runs from src/ or from the bundle in dist/. */
export const PACKAGE_ROOT: string = findRoot(dirname(fileURLToPath(import.meta.url)));
