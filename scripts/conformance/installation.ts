// Finds an installed PyFerret: the Python that imports it, and the folders of its scripts, palettes and data.
import { spawnSync } from "node:child_process";
import { existsSync, realpathSync } from "node:fs";
import { basename, delimiter, dirname, join } from "node:path";
import { type EnvironmentVariables, kindOf } from "../../src/system/search-path.js";
import { SetupError } from "./setup-error.js";

/** Where an installation keeps its files. */
export interface Layout {
  readonly root: string;
  readonly tools: readonly string[];
  readonly examples: string;
  readonly data: readonly string[];
  readonly palettes: string;
  readonly fonts: string;
  readonly functions: string;
}

export interface Installation extends Layout {
  readonly python: string;
  /** Changes when PyFerret is replaced. */
  readonly stamp: string;
}

const DEBIAN = {
  python: "/usr/bin/python3",
  root: "/usr/share/ferret-vis",
  functions: "/usr/lib/ferret-vis/external_functions/pylibs",
};
const HOW_TO_INSTALL = "docs/conformance.md says how to install it, and --pyferret names it.";
/** Prints the module's file and its date, without the cost of importing it. */
const PROBE =
  "import importlib.util, os; f = importlib.util.find_spec('pyferret').origin; print(f, os.stat(f).st_mtime)";

/** The Pythons that go with an installation's folder, with its `pyferret` launcher, or with a Python itself. */
function pythonsOf(path: string): string[] {
  const isFolder = kindOf(path) === "folder";
  if (!isFolder && basename(path).startsWith("python")) return [path];
  const bin = isFolder ? join(path, "bin") : dirname(realpathSync(path));
  return [join(bin, "python3"), join(bin, "python")];
}

function candidatePythons(environment: EnvironmentVariables): string[] {
  const folders = (environment.PATH ?? "").split(delimiter).filter((folder) => folder !== "");
  const onPath = (...names: string[]) => folders.flatMap((folder) => names.map((name) => join(folder, name)));
  const leads = [environment.FER_DIR ?? "", ...onPath("pyferret", "pyferret3"), ...onPath("python3"), DEBIAN.python];
  return [...new Set(leads.filter(existsSync).flatMap(pythonsOf))];
}

/** The layout under a folder, if Ferret's GO tools are there as NOAA and conda, or as Debian, put them. */
export function layoutAt(root: string, environment: EnvironmentVariables): Layout | undefined {
  const scripts = [root, join(root, "jnls")].find((folder) => kindOf(join(folder, "go")) === "folder");
  if (scripts === undefined) return undefined;
  const isDebian = scripts !== root;
  const dataSets = environment.FER_DSETS ?? join(root, "share", "fer_dsets");
  const data = [join(root, "data"), join(dataSets, "data"), ...(environment.FER_DATA ?? "").split(/\s+/)];
  const functions = isDebian ? DEBIAN.functions : join(root, "ext_func", "pylibs");
  return {
    root,
    tools: [join(scripts, "go"), join(scripts, "contrib")],
    examples: join(scripts, "examples"),
    data: [...new Set(data.filter((folder) => folder !== "." && kindOf(folder) === "folder"))],
    palettes: isDebian ? join(root, "ppl", "palettes") : join(root, "ppl"),
    fonts: join(root, "ppl", "fonts"),
    functions: environment.PYFER_EXTERNAL_FUNCTIONS ?? functions,
  };
}

function findLayout(python: string, named: string | undefined, environment: EnvironmentVariables): Layout {
  const roots = [named, environment.FER_DIR, dirname(dirname(python)), DEBIAN.root].filter(
    (root) => root !== undefined,
  );
  for (const root of roots) {
    const layout = layoutAt(root, environment);
    if (layout) return layout;
  }
  throw new SetupError(`${python} has PyFerret, but its go/ folder is under none of ${roots.join(", ")}. Set FER_DIR.`);
}

/** The installation that the user named, or else the first of FER_DIR, the PATH and Debian's packages. */
export function findInstallation(named: string | undefined, environment: EnvironmentVariables): Installation {
  if (named !== undefined && !existsSync(named)) throw new SetupError(`--pyferret: there is no ${named}`);
  const pythons = named === undefined ? candidatePythons(environment) : pythonsOf(named);
  for (const python of pythons) {
    const probe = spawnSync(python, ["-c", PROBE], { encoding: "utf8", env: environment });
    if (probe.status === 0) return { python, stamp: probe.stdout.trim(), ...findLayout(python, named, environment) };
  }
  const tried = pythons.length > 0 ? `none of ${pythons.join(", ")} can import it` : "there is no Python";
  throw new SetupError(`PyFerret was not found: ${tried}.\n${HOW_TO_INSTALL}`);
}

/** Refuses to go on without NOAA's sample data, as every use of a missing file would count as a disagreement. */
export function requireData(layout: Layout, files: readonly string[]): void {
  const missing = files.filter((file) => !layout.data.some((folder) => existsSync(join(folder, file))));
  if (missing.length === 0) return;
  throw new SetupError(
    `Ferret's sample data is missing: ${missing.join(", ")}.\n` +
      "Install ferret_datasets (conda) or ferret-datasets (Debian), or add its folder to FER_DATA.",
  );
}
