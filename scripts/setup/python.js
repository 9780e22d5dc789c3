// The private Python environment, in .venv. Run as a script, this makes it if it can.
import { spawnSync } from "node:child_process";
import { copyFileSync, existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const REQUIREMENTS = fileURLToPath(new URL("requirements.txt", import.meta.url));
const ENVIRONMENT = fileURLToPath(new URL("../../.venv", import.meta.url));
/** A copy of the requirements, made once they are all installed. */
const STAMP = join(ENVIRONMENT, "requirements.txt");

export const PYTHON = join(ENVIRONMENT, process.platform === "win32" ? "Scripts/python.exe" : "bin/python");

export function hasPythonEnvironment() {
  return existsSync(PYTHON) && existsSync(STAMP) && readFileSync(STAMP).equals(readFileSync(REQUIREMENTS));
}

function succeeds(program, args, stdio = "inherit") {
  return spawnSync(program, args, { stdio }).status === 0;
}

/** Gives the reason if it cannot be made. */
export function makePythonEnvironment() {
  if (hasPythonEnvironment()) return undefined;
  const isRecent = ["-c", "import sys; sys.exit(sys.version_info < (3, 9))"];
  const python = ["python3", "python", "py"].find((name) => succeeds(name, isRecent, "ignore"));
  if (!python) return "no Python 3.9 or later is on the PATH";
  console.log("Installing JupyterLab and other Jupyter clients in .venv. This takes a minute or two, once...");
  if (!succeeds(python, ["-m", "venv", ENVIRONMENT])) return `${python} -m venv failed`;
  const install = ["-m", "pip", "install", "--quiet", "--disable-pip-version-check", "-r", REQUIREMENTS];
  if (!succeeds(PYTHON, install)) return "pip failed";
  // Otherwise Node would take JupyterLab's own scripts for ES modules, as our package.json says ours are.
  writeFileSync(join(ENVIRONMENT, "package.json"), '{ "type": "commonjs" }\n');
  copyFileSync(REQUIREMENTS, STAMP);
  return undefined;
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const reason = makePythonEnvironment();
  if (reason) console.warn(`There is no Python environment, as ${reason}. The tests that need it will be skipped.`);
}
