// The programs that are timed, and how each is started.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { PACKAGE_ROOT } from "../../src/system/package-root.js";

export const BENCH_FOLDER = join(PACKAGE_ROOT, "scripts", "bench");

const FLAGS = ["-nojnl", "-nodisplay", "-server", "-noverify"];
const GNU_TIME = "/usr/bin/time";
const PYTHON = process.env.PYTHON ?? "python3";

export interface Contender {
  readonly name: string;
  readonly speaksFerret: boolean;
  isInstalled(): boolean;
  /** The commands that do a workload's work, one after another. None if it has no equivalent. */
  commands(script: string, data: string): string[][];
}

export interface Timing {
  readonly seconds: number;
  /** Known only where GNU time is installed. */
  readonly megabytes?: number;
  readonly output: string;
}

function succeeds(program: string, ...args: string[]): boolean {
  return spawnSync(program, args, { stdio: "ignore" }).status === 0;
}

function isReduce(script: string): boolean {
  return basename(script) === "reduce.jnl";
}

/** Its launcher exits with 0 even if Python cannot find it. */
function hasPyFerret(): boolean {
  return /ferret v?\d/i.test(spawnSync("pyferret", ["-version"], { encoding: "utf8", input: "" }).stdout ?? "");
}

const HAS_GNU_TIME = existsSync(GNU_TIME) && succeeds(GNU_TIME, "-f", "%M", "true");

export const OURS: Contender = {
  name: "ferret-kernel",
  speaksFerret: true,
  isInstalled: () => true,
  commands: (script) => [[process.execPath, join(PACKAGE_ROOT, "dist", "cli.cjs"), ...FLAGS, "-script", script]],
};

export const OTHERS: readonly Contender[] = [
  {
    name: "PyFerret",
    speaksFerret: true,
    isInstalled: hasPyFerret,
    commands: (script) => [["pyferret", ...FLAGS, "-memsize", "2000", "-script", script]],
  },
  {
    name: "CDO",
    speaksFerret: false,
    isInstalled: () => succeeds("cdo", "--version"),
    commands(script, data) {
      const temperature = ["-selname,TEMP", join(data, "model.nc")];
      const inTime = ["cdo", "-s", "info", "-timmean", ...temperature];
      const inSpace = ["cdo", "-s", "output", "-timmean", "-vertmean", "-fldmean", ...temperature];
      return isReduce(script) ? [inTime, inSpace] : [];
    },
  },
  {
    name: "xarray",
    speaksFerret: false,
    isInstalled: () => succeeds(PYTHON, "-c", "import xarray"),
    commands: (script, data) =>
      isReduce(script) ? [[PYTHON, join(BENCH_FOLDER, "reduce.py"), join(data, "model.nc")]] : [],
  },
];

/** Runs a command in a folder, with the benchmark's data first on Ferret's path. */
export function timeCommand(command: readonly string[], folder: string, data: string): Timing {
  const peakFile = join(folder, "peak.txt");
  const [program, ...args] = HAS_GNU_TIME ? [GNU_TIME, "-f", "%M", "-o", peakFile, ...command] : command;
  const env = { ...process.env, FER_DATA: `${data} ${join(PACKAGE_ROOT, "notebooks", "data")}` };
  const began = performance.now();
  const { status, stdout, stderr } = spawnSync(program, args, { cwd: folder, env, encoding: "utf8", input: "" });
  const seconds = (performance.now() - began) / 1000;
  // PyFerret exits with 0 after an error.
  if (status !== 0 || stderr.includes("**ERROR")) throw new Error(`${command.join(" ")} failed:\n${stderr}`);
  const megabytes = HAS_GNU_TIME ? Number(readFileSync(peakFile, "utf8")) / 1024 : undefined;
  return { seconds, megabytes, output: stdout };
}
