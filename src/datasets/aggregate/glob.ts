import { join, parse, sep } from "node:path";
import { entriesOf, kindOf } from "../../system/search-path.js";

const IN_NATURAL_ORDER = (a: string, b: string): number => a.localeCompare(b, "en", { numeric: true });

export function isGlob(name: string): boolean {
  return /[*?[{]/.test(name);
}

/** The paths that an absolute pattern matches, with run_2 before run_10. Each part of it matches one level. */
export async function expandGlob(pattern: string): Promise<string[]> {
  const { default: picomatch } = await import("picomatch");
  const { root } = parse(pattern);
  let paths = [root];
  for (const part of pattern.slice(root.length).split(sep)) {
    const matches = picomatch(part || ".");
    paths = paths.flatMap((folder) => {
      // A folder's own name may have brackets in it.
      if (kindOf(join(folder, part))) return [join(folder, part)];
      const names = entriesOf(folder).filter((name) => matches(name));
      return names.sort(IN_NATURAL_ORDER).map((name) => join(folder, name));
    });
  }
  return paths;
}
