// Runs a set of scripts, and prints those that stop or that disagree with PyFerret.
import { basename } from "node:path";
import type { Engines } from "./engine.js";
import { differences, squeeze } from "./listing.js";
import { AGREE, type Score } from "./score.js";
import { expectedResults, runScript, type Script } from "./script.js";

export interface ScriptCheck {
  readonly name: string;
  readonly scripts: readonly Script[];
  /** If not, a script need only run to its end. */
  readonly compareListings: boolean;
  /** How many lines to print about each script that fails. */
  readonly linesShown: number;
}

async function faultsOf(script: Script, check: ScriptCheck, engines: Engines): Promise<string[]> {
  const { status, err, results } = await runScript(script, engines.ours);
  const stopped = status === 0 ? [] : [`stopped (${status}): ${squeeze(err).slice(-240)}`];
  if (!check.compareListings) return stopped;
  return [...stopped, ...differences(await expectedResults(script, engines), results)];
}

export async function checkScripts(check: ScriptCheck, engines: Engines, jobs: number): Promise<Score> {
  // Each lane runs its scripts one after another, and they are reported in the list's order.
  const faults: Promise<string[]>[] = [];
  for (const [n, script] of check.scripts.entries()) {
    const turn = faults[n - jobs] ?? Promise.resolve();
    faults.push(turn.then(() => faultsOf(script, check, engines)));
  }
  let passed = 0;
  for (const [n, script] of check.scripts.entries()) {
    const lines = await faults[n];
    if (lines.length === 0) passed++;
    else console.log([`${basename(script.path, ".jnl")}:`, ...lines.slice(0, check.linesShown)].join("\n    "));
  }
  const verdict = check.compareListings ? AGREE : "run to their end";
  return { name: check.name, passed, total: check.scripts.length, verdict };
}
