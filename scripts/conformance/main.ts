// `npm run conformance`: holds this project's answers against an installed PyFerret. See docs/conformance.md.
import { constants } from "node:os";
import { checkScripts } from "./check-scripts.js";
import { type Engines, enginesOf, requireWorking } from "./engine.js";
import { findInstallation, requireData } from "./installation.js";
import { type CheckName, type Options, parseOptions, USAGE } from "./options.js";
import { checkRandom } from "./random/check.js";
import { record } from "./random/recording.js";
import { NOAA_DATA } from "./random/sources.js";
import { reaches, type Score, scoreLine } from "./score.js";
import type { Script } from "./script.js";
import { demoScripts, regressionScripts, userScripts } from "./script-sets.js";
import { SetupError } from "./setup-error.js";

type Check = Exclude<CheckName, "all" | "record">;

/** Finds what a check needs, so that anything missing is reported before the first long run. */
function prepare(name: Check, options: Options, engines: Engines): () => Promise<Score> {
  const { names, bench } = options;
  const { layout } = engines.pyferret;
  const linesShown = names.length > 0 ? 60 : 1;
  const checkOf = (scripts: Script[], compareListings: boolean) => {
    return () => checkScripts({ name, scripts, compareListings, linesShown }, engines, options.jobs);
  };
  if (name !== "scripts") requireData(layout, NOAA_DATA.files);
  switch (name) {
    case "suite":
      return checkOf(regressionScripts(name, bench, names), true);
    case "to-end":
      return checkOf(regressionScripts(name, bench, names), false);
    case "demos":
      return checkOf(demoScripts(layout, names), false);
    case "scripts":
      return checkOf(userScripts(names), true);
    case "random":
      return () => checkRandom(engines, options.seed, options.count);
  }
}

async function main(options: Options): Promise<number> {
  if (options.help) {
    console.log(USAGE);
    return 0;
  }
  const engines = enginesOf(findInstallation(options.pyferret, process.env), options.alone);
  await requireWorking(engines.pyferret);
  if (options.check === "record") {
    await record(engines.pyferret, options.seed, options.count);
    return 0;
  }
  const names: Check[] = options.check === "all" ? ["suite", "to-end", "demos", "random"] : [options.check];
  const checks = names.map((name) => prepare(name, options, engines));
  const scores: Score[] = [];
  for (const [n, check] of checks.entries()) {
    if (checks.length > 1) console.log(`== ${names[n]}`);
    scores.push(await check());
  }
  console.log(["", ...scores.map(scoreLine)].join("\n"));
  return scores.every((score) => reaches(score, options.atLeast)) ? 0 : 1;
}

// Leaving through `exit` ends the running scripts and removes their folders.
for (const signal of ["SIGINT", "SIGTERM"] as const)
  process.on(signal, () => process.exit(128 + constants.signals[signal]));

try {
  // npm runs this in the project's root, and says in INIT_CWD where the user is.
  process.exitCode = await main(parseOptions(process.argv.slice(2), process.env.INIT_CWD ?? process.cwd()));
} catch (error) {
  if (!(error instanceof SetupError)) throw error;
  console.error(error.message);
  process.exitCode = 2;
}
