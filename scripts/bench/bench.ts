// Times the workloads, start-up included, beside the other programs that are installed.
// npm run bench -- [--runs 3] [--scale 1] [--alone] [--data FOLDER] [WORKLOAD ...]
import { existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { BENCH_FOLDER, type Contender, OTHERS, OURS, timeCommand, type Timing } from "./contenders.js";

const WORKLOADS = join(BENCH_FOLDER, "workloads");

function wholeNumber(name: string, text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new Error(`--${name} needs a whole number above 0, not ${text}`);
  return Number(text);
}

function makeData(data: string, scale: number): void {
  const mark = join(data, "complete");
  if (existsSync(mark)) return;
  console.error(`Writing about ${700 * scale} MB of data in ${data}`);
  mkdirSync(data, { recursive: true });
  const [command] = OURS.commands(join(BENCH_FOLDER, "make-data.jnl"), data);
  timeCommand([...command, String(scale)], data, data);
  writeFileSync(mark, "");
}

function timeOnce(contender: Contender, script: string, folder: string, data: string): Timing | undefined {
  const timings = contender.commands(script, data).map((command) => timeCommand(command, folder, data));
  if (timings.length === 0) return undefined;
  return {
    seconds: timings.reduce((sum, { seconds }) => sum + seconds, 0),
    megabytes: timings[0].megabytes && Math.max(...timings.map(({ megabytes = 0 }) => megabytes)),
    output: timings.map(({ output }) => output).join(""),
  };
}

function median(timings: readonly (Timing | undefined)[]): Timing | undefined {
  return timings.filter((timing) => timing !== undefined).sort((a, b) => a.seconds - b.seconds)[timings.length >> 1];
}

function printRow(cells: readonly string[]): void {
  console.log(`| ${cells.map((cell) => cell.padEnd(16)).join(" | ")} |`);
}

function cellOf(timing?: Timing): string {
  if (!timing) return "";
  return `${timing.seconds.toFixed(2)} s${timing.megabytes ? `, ${timing.megabytes.toFixed(0)} MB` : ""}`;
}

function isSameListing(a: Timing, b: Timing): boolean {
  return a.output.replace(/\s/g, "") === b.output.replace(/\s/g, "");
}

/** Prints the table, and gives whether every listing is the same as PyFerret's. */
function race(names: string[], contenders: Contender[], runs: number, folder: string, data: string): boolean {
  const rival = contenders.findIndex((contender) => contender !== OURS && contender.speaksFerret);
  const headings = ["workload", ...contenders.map(({ name }) => name), ...(rival > 0 ? ["speed-up"] : [])];
  printRow(headings);
  printRow(headings.map(() => "-".repeat(16)));
  const ratios: number[] = [];
  let allAgree = true;
  for (const name of names) {
    const script = join(WORKLOADS, `${name}.jnl`);
    // The programs take turns, so that a change in the machine's load falls on them all.
    const rounds = Array.from({ length: runs }, () => contenders.map((each) => timeOnce(each, script, folder, data)));
    const timings = contenders.map((_, n) => median(rounds.map((round) => round[n])));
    const cells = [name, ...timings.map(cellOf)];
    const [ours, theirs] = [timings[0], timings[rival]];
    if (ours && theirs) {
      const agrees = isSameListing(ours, theirs);
      allAgree &&= agrees;
      ratios.push(theirs.seconds / ours.seconds);
      cells.push(`${ratios[ratios.length - 1].toFixed(1)}x${agrees ? "" : ", DIFFERS"}`);
    }
    printRow(cells);
  }
  const mean = Math.exp(ratios.reduce((sum, ratio) => sum + Math.log(ratio), 0) / ratios.length);
  if (ratios.length > 0) console.log(`\nGeometric mean: ${mean.toFixed(1)}x`);
  return allAgree;
}

function main(): boolean {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      runs: { type: "string", default: "3" },
      scale: { type: "string", default: "1" },
      alone: { type: "boolean", default: false },
      data: { type: "string" },
    },
  });
  const [runs, scale] = [wholeNumber("runs", values.runs), wholeNumber("scale", values.scale)];
  const known = readdirSync(WORKLOADS).map((file) => basename(file, ".jnl"));
  const unknown = positionals.find((name) => !known.includes(name));
  if (unknown) throw new Error(`there is no workload ${unknown}. They are: ${known.join(", ")}`);

  const others = values.alone ? [] : OTHERS.filter((contender) => contender.isInstalled());
  const folder = mkdtempSync(join(tmpdir(), "ferret-bench-"));
  try {
    const data = resolve(values.data ?? folder, `scale-${scale}`);
    makeData(data, scale);
    return race(positionals.length > 0 ? positionals : known, [OURS, ...others], runs, folder, data);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

try {
  process.exitCode = main() ? 0 : 1;
} catch (error) {
  console.error(`bench: ${(error as Error).message}`);
  process.exitCode = 2;
}
