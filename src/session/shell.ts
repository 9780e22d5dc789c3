import { spawnSync } from "node:child_process";
import type { Workspace } from "../commands/workspace.js";
import { invalidCommand } from "../diagnostics/errors.js";

function linesOf(text: string): string[] {
  return text === "" ? [] : text.replace(/\r?\n$/, "").split(/\r?\n/);
}

type ShellStores = Pick<Workspace, "secure" | "paths" | "printer" | "symbols" | "monitor">;

/** Runs a command in the system's shell, and gives the lines of its standard output. */
export function runShell(command: string, { secure, paths, printer, symbols, monitor }: ShellStores): string[] {
  if (secure) throw invalidCommand("SPAWN is not allowed: this session was started with -secure");
  const { stdout, stderr, status, error } = spawnSync(command, {
    shell: true,
    cwd: paths.workingFolder,
    env: paths.environment,
    encoding: "utf8",
    stdio: ["ignore", "pipe", "pipe"],
    maxBuffer: 1 << 28,
  });
  monitor.poll();
  if (error) throw invalidCommand(`SPAWN failed: ${error.message}`);
  symbols.set("SPAWN_OK", status === 0 ? "1" : "0");
  symbols.set("SPAWN_STATUS", String((status ?? 1) * 256));
  printer.printError(linesOf(stderr));
  return linesOf(stdout);
}
