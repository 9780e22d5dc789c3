// Installs the npm packages, unless they are already as the lock file has them. It runs before any is there.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";

const readJson = (path) => JSON.parse(readFileSync(path, "utf8"));
const { packages } = readJson("package-lock.json");

function isInstalled(name) {
  const folder = `node_modules/${name}`;
  return (
    existsSync(`${folder}/package.json`) && readJson(`${folder}/package.json`).version === packages[folder]?.version
  );
}

if (Number.parseInt(process.versions.node) < 20) {
  console.error(`ferret-kernel needs Node 20 or later, and this is ${process.version}.`);
  process.exit(1);
}

const { dependencies, devDependencies } = readJson("package.json");
if (!Object.keys({ ...dependencies, ...devDependencies }).every(isInstalled)) {
  console.log("Installing the npm packages...");
  const command =
    "npm install --include=dev --no-save --no-audit --no-fund --loglevel=error --foreground-scripts=false";
  process.exitCode = spawnSync(command, { shell: true, stdio: "inherit" }).status ?? 1;
}
