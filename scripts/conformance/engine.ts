// Runs one script on PyFerret or on our build, under the same conditions.
import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { closeSync, existsSync, mkdtempSync, openSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { PACKAGE_ROOT } from "../../src/system/package-root.js";
import type { Installation, Layout } from "./installation.js";
import { SetupError } from "./setup-error.js";

/** A program that speaks Ferret, with the installed files that it may use. */
export interface Engine {
  readonly command: readonly string[];
  readonly layout: Layout;
  /** Leave NOAA's GO tools and palettes off the paths, as on a machine with no Ferret. */
  readonly alone: boolean;
}

export interface Engines {
  readonly pyferret: Engine;
  readonly ours: Engine;
  /** Tells this PyFerret's listings from another's. */
  readonly stamp: string;
}

export interface Job {
  /** The script's name in the working folder. */
  readonly script: string;
  /** Puts the script, and what it needs, in a new working folder. */
  readonly prepare: (folder: string) => void;
  /** Folders to search after the working folder, and before NOAA's own. */
  readonly go: readonly string[];
  readonly data: readonly string[];
  readonly seconds: number;
}

export interface Run {
  /** The exit status, or else why there is none. */
  readonly status: number | NodeJS.Signals | "timeout";
  readonly out: string;
  readonly err: string;
}

const FLAGS = ["-nojnl", "-nodisplay", "-server", "-noverify"];
const START_PYFERRET = "import sys, pyferret; pyferret.init(sys.argv[1:], True)";

export function enginesOf(installation: Installation, alone: boolean): Engines {
  const entry = join(PACKAGE_ROOT, "dist", "cli.cjs");
  if (!existsSync(entry)) throw new SetupError("The project is not built: run `npm run build`.");
  const pyferret = [installation.python, "-u", "-c", START_PYFERRET, ...FLAGS, "-memsize", "2000"];
  return {
    pyferret: { command: pyferret, layout: installation, alone: false },
    ours: { command: [process.execPath, entry, ...FLAGS], layout: installation, alone },
    stamp: installation.stamp,
  };
}

function environmentOf({ layout, alone }: Engine, { go, data }: Job): NodeJS.ProcessEnv {
  const searchPath = (...folders: string[]) => [".", ...folders].join(" ");
  return {
    ...process.env,
    FER_DIR: layout.root,
    FER_GO: searchPath(...go, ...(alone ? [] : layout.tools), layout.examples),
    FER_DATA: searchPath(...data, ...layout.data, ...layout.tools, layout.examples),
    FER_DESCR: searchPath(...data),
    FER_GRIDS: searchPath(...data),
    FER_PALETTE: alone ? searchPath() : searchPath(layout.palettes),
    FER_FONTS: layout.fonts,
    PYFER_EXTERNAL_FUNCTIONS: layout.functions,
    GFORTRAN_UNBUFFERED_PRECONNECTED: "1",
  };
}

/** Ends a child and whatever it has SPAWNed. */
function killGroup(child: ChildProcess): void {
  if (child.pid !== undefined && child.exitCode === null && child.signalCode === null)
    process.kill(-child.pid, "SIGKILL");
}

async function statusOf(child: ChildProcess, seconds: number): Promise<Run["status"]> {
  let timedOut = false;
  const stop = () => killGroup(child);
  const timer = setTimeout(() => {
    timedOut = true;
    stop();
  }, seconds * 1000);
  process.prependListener("exit", stop);
  try {
    const [code, signal] = (await once(child, "exit")) as [number, null] | [null, NodeJS.Signals];
    return timedOut ? "timeout" : (code ?? signal);
  } finally {
    clearTimeout(timer);
    process.off("exit", stop);
  }
}

export async function run(engine: Engine, job: Job): Promise<Run> {
  const scratch = mkdtempSync(join(tmpdir(), "ferret-conformance-run-"));
  const clean = () => rmSync(scratch, { recursive: true, force: true });
  process.on("exit", clean);
  try {
    const cwd = mkdtempSync(join(scratch, "work-"));
    job.prepare(cwd);
    // Files rather than pipes, which a SPAWNed program could hold open.
    const paths = [join(scratch, "out"), join(scratch, "err")];
    const files = paths.map((path) => openSync(path, "w"));
    const [program, ...args] = [...engine.command, "-script", job.script];
    const env = environmentOf(engine, job);
    const child = spawn(program, args, { cwd, env, stdio: ["ignore", ...files], detached: true });
    files.forEach((file) => closeSync(file));
    const status = await statusOf(child, job.seconds);
    const [out, err] = paths.map((path) => readFileSync(path, "utf8"));
    return { status, out, err };
  } finally {
    process.off("exit", clean);
    clean();
  }
}

/** Fails early if PyFerret is there but cannot start, as when a library is missing. */
export async function requireWorking(engine: Engine): Promise<void> {
  const prepare = (folder: string) => writeFileSync(join(folder, "hello.jnl"), "say `6*7`\n");
  const { out, err } = await run(engine, { script: "hello.jnl", prepare, go: [], data: [], seconds: 60 });
  if (!/^\s*42\s*$/m.test(out)) throw new SetupError(`PyFerret does not start with ${engine.command[0]}:\n${err}`);
}
