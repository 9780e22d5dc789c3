// Opens JupyterLab on the tour. Arguments go on to `jupyter lab`.
import { execFileSync, spawn, spawnSync } from "node:child_process";
import { delimiter, join, resolve } from "node:path";
import { makePythonEnvironment, PYTHON } from "./python.js";

/** The user's own JupyterLab if it is recent enough, and otherwise the private one. */
function labCommand() {
  const { stdout } = spawnSync("jupyter", ["lab", "--version"], { encoding: "utf8" });
  if (Number.parseInt(stdout) >= 4) return ["jupyter", "lab"];
  const reason = makePythonEnvironment();
  if (!reason) return [PYTHON, "-m", "jupyterlab"];
  console.error(`JupyterLab 4 was not found and cannot be installed, as ${reason}.`);
  process.exit(1);
}

const [program, ...args] = labCommand();

// The kernel is registered for this server only, so the user's own Jupyter folders are left as they are.
const prefix = resolve("output", "jupyter");
execFileSync(process.execPath, ["dist/cli.js", "install", "--prefix", prefix], { stdio: "inherit" });
const JUPYTER_PATH = [join(prefix, "share", "jupyter"), process.env.JUPYTER_PATH].filter(Boolean).join(delimiter);

// In a container, root is often the only user.
if (process.getuid?.() === 0) args.push("--allow-root");
args.push("--LabApp.default_url=/lab/tree/tour.ipynb", ...process.argv.slice(2));
const lab = spawn(program, args, { cwd: "notebooks", stdio: "inherit", env: { ...process.env, JUPYTER_PATH } });

// Ctrl-C reaches JupyterLab too, which asks before it stops.
process.on("SIGINT", () => {});
process.on("SIGTERM", () => lab.kill());
lab.on("exit", (status) => (process.exitCode = status ?? 1));
