import { readdirSync, statSync } from "node:fs";
import { homedir } from "node:os";
import { basename, delimiter, isAbsolute, join, resolve, sep } from "node:path";
import { PACKAGE_ROOT } from "./package-root.js";

export type PathVariable = "FER_DATA" | "FER_DESCR" | "FER_GRIDS" | "FER_GO" | "FER_PALETTE" | "FER_EXTERNAL_FUNCTIONS";
export type EnvironmentVariables = Readonly<Record<string, string | undefined>>;

const SHIPPED_DATA = join(PACKAGE_ROOT, "notebooks", "data");
const SHIPPED_TOOLS = join(PACKAGE_ROOT, "src", "tools");

export function kindOf(path: string): "file" | "folder" | undefined {
  try {
    return statSync(path).isDirectory() ? "folder" : "file";
  } catch {
    return undefined;
  }
}

export function entriesOf(folder: string): string[] {
  try {
    return readdirSync(folder).sort();
  } catch {
    return [];
  }
}

/** Where a session looks for files: its working folder, Ferret's environment variables, and what ships with us. */
export class SearchPath {
  /** How the user wrote the paths that have a folder in them. */
  private readonly spellings = new Map<string, string>();

  constructor(
    readonly workingFolder: string,
    readonly environment: EnvironmentVariables,
  ) {}

  /** The absolute path of a file that the user names, whether or not it exists. */
  resolve(name: string): string {
    return resolve(
      this.workingFolder,
      name.replace(/^~(?=$|[\\/])/, () => this.environment.HOME ?? homedir()),
    );
  }

  /** How to show a path: as the user wrote it, or from the working folder if it is under it. */
  display(path: string): string {
    const prefix = this.workingFolder + sep;
    return this.spellings.get(path) ?? (path.startsWith(prefix) ? `.${sep}${path.slice(prefix.length)}` : path);
  }

  /** Ferret separates folders with spaces. The system's own separator works too, and allows spaces in names. */
  folders(variable: PathVariable): string[] {
    const pieces = (this.environment[variable] ?? "").split(delimiter).filter((piece) => piece.trim() !== "");
    const listed = pieces.flatMap((piece) => (kindOf(this.resolve(piece)) ? [piece] : piece.trim().split(/\s+/)));
    // Code is loaded only from folders that the user has named.
    const here = variable === "FER_EXTERNAL_FUNCTIONS" ? [] : ["."];
    const before = variable === "FER_GO" ? [...here, SHIPPED_TOOLS] : here;
    const after = variable === "FER_DATA" ? [SHIPPED_DATA] : [];
    return [...new Set([...before, ...listed, ...after].map((folder) => this.resolve(folder)))];
  }

  /** The paths of all that the folders of a variable hold. A folder that cannot be read holds nothing. */
  entries(variable: PathVariable): string[] {
    return this.folders(variable).flatMap((folder) => entriesOf(folder).map((name) => join(folder, name)));
  }

  /** The first file of this name, as it is or with one of the extensions. A folder is found only if no file is. */
  find(name: string, variables: readonly PathVariable[], extensions: readonly string[] = []): string | undefined {
    const anchored = isAbsolute(name) || name.startsWith("~");
    const bases = anchored
      ? [this.resolve(name)]
      : variables.flatMap((each) => this.folders(each)).map((folder) => join(folder, name));
    const candidates = bases.flatMap((base) => [base, ...extensions.map((extension) => base + extension)]);
    const found =
      candidates.find((path) => kindOf(path) === "file") ?? candidates.find((path) => kindOf(path) === "folder");
    const direct = this.resolve(name);
    if (found?.startsWith(direct) && basename(name) !== name)
      this.spellings.set(found, name + found.slice(direct.length));
    return found;
  }
}
