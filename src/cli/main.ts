// Scripts are run by the thousand, so whatever a script does not need is loaded on demand.
import { parseFlags, UsageError } from "./flags.js";
import { runScript } from "./script.js";

const USAGE_STATUS = 2;

const SUBCOMMANDS = new Map<string, (args: string[]) => Promise<number>>([
  ["install", async (args) => (await import("../../install-kernelspec.js")).install(args)],
  ["uninstall", async (args) => (await import("../../install-kernelspec.js")).uninstall(args)],
  ["run", async (args) => (await import("./run/run.js")).run(args)],
]);

async function main(args: string[]): Promise<number> {
  const subcommand = SUBCOMMANDS.get(args[0]);
  if (subcommand) return args.some((word) => /^(--?help|-h)$/.test(word)) ? main(["-help"]) : subcommand(args.slice(1));
  const flags = parseFlags(args);
  if (flags.help) console.log((await import("./usage.js")).USAGE);
  else if (flags.version) console.log((await import("./version.js")).banner());
  else if (flags.script) return runScript(flags.script.name, flags.script.args, flags.session);
  else return (await import("./prompt.js")).runPrompt(flags);
  return 0;
}

function reportFailure(error: NodeJS.ErrnoException): number {
  const misused = error instanceof UsageError || error.code?.startsWith("ERR_PARSE_ARGS");
  console.error(`ferret-kernel: ${error.message}${misused ? "\nSee ferret-kernel -help." : ""}`);
  return misused ? USAGE_STATUS : 1;
}

void main(process.argv.slice(2))
  .catch(reportFailure)
  .then((status) => (process.exitCode = status));
