// Runs the built program, and other programs, as a user would.
import assert from "node:assert/strict";
import { spawn, type SpawnOptions } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { setTimeout as sleep } from "node:timers/promises";
import { PACKAGE_ROOT } from "../../src/system/package-root.js";

export const CLI = join(PACKAGE_ROOT, "dist", "cli.js");

export interface RunOptions extends Pick<SpawnOptions, "cwd" | "env"> {
  readonly input?: string;
}

/** This process's environment, less what would bring in the user's own Ferret and Jupyter, with a folder as home. */
export function isolatedEnvironment(home: string): NodeJS.ProcessEnv {
  const kept = Object.entries(process.env).filter(([name]) => !/^(FER_|JUPYTER|XDG_|VIRTUAL_ENV|CONDA)/.test(name));
  return { ...Object.fromEntries(kept), HOME: home, USERPROFILE: home, APPDATA: home };
}

export async function runProgram(program: string, args: readonly string[], { input, ...options }: RunOptions = {}) {
  const child = spawn(program, args, options);
  child.stdin.end(input);
  const [stdout, stderr, [status]] = await Promise.all([text(child.stdout), text(child.stderr), once(child, "exit")]);
  return { status: status as number | null, stdout, stderr };
}

/** Runs a program that must succeed, and gives its standard output. */
export async function outputOf(program: string, args: readonly string[], options: RunOptions = {}) {
  const { status, stdout, stderr } = await runProgram(program, args, options);
  assert.equal(status, 0, `${program} ${args.join(" ")}\n${stdout}\n${stderr}`);
  return stdout;
}

/** Runs `ferret-kernel` in a folder that is also its home. */
export function runCli(folder: string, args: readonly string[], { env, input }: RunOptions = {}) {
  const environment = { ...isolatedEnvironment(folder), ...env };
  return runProgram(process.execPath, [CLI, ...args], { cwd: folder, env: environment, input });
}

/** Waits for something to become true, for a minute at most. */
export async function until(condition: () => unknown) {
  for (let tries = 0; tries < 1200; tries++) {
    if (await condition()) return;
    await sleep(50);
  }
  assert.fail(`never became true: ${condition}`);
}
