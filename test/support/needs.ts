// Programs that some tests need and a machine may lack. Such a test is skipped with a warning, or fails under CI=true.
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { hasPythonEnvironment, PYTHON } from "../../scripts/setup/python.js";

export { PYTHON };

const CHROMIUM_NAMES = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable"];
const CHROMIUM_PATHS = [
  "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
  "/Applications/Chromium.app/Contents/MacOS/Chromium",
  "C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe",
  "C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe",
];

const warned = new Set<string>();

function findProgram(name: string) {
  const file = process.platform === "win32" ? `${name}.exe` : name;
  return (process.env.PATH ?? "")
    .split(delimiter)
    .map((folder) => join(folder, file))
    .find(existsSync);
}

export function findChromium() {
  const candidates = [process.env.CHROMIUM, ...CHROMIUM_NAMES.map(findProgram), ...CHROMIUM_PATHS];
  return candidates.find((path) => path !== undefined && existsSync(path));
}

function skip(test: Mocha.Context, lacking: string): never {
  if (process.env.CI === "true") throw new Error(`CI may skip no test, and this one needs ${lacking}`);
  if (warned.size === 0)
    process.on("exit", () => warned.forEach((what) => console.warn(`SKIPPED: tests that need ${what}`)));
  warned.add(lacking);
  return test.skip();
}

/** Call these with `this`, first thing in a test or in a `before` hook. Each gives the path of the program. */
export function needPython(test: Mocha.Context) {
  return hasPythonEnvironment() ? PYTHON : skip(test, "the Python environment that `npm test` makes in .venv");
}

export function needChromium(test: Mocha.Context) {
  return findChromium() ?? skip(test, "Chromium or Chrome (the variable CHROMIUM may name it)");
}

export function needProgram(test: Mocha.Context, name: string) {
  return findProgram(name) ?? skip(test, `${name} on the PATH`);
}

export function needPosix(test: Mocha.Context) {
  if (process.platform === "win32") skip(test, "POSIX signals, terminals or sockets");
}
