// Runs random calculations on both programs, and prints those that disagree.
import type { Engines } from "../engine.js";
import { AGREE, type Score, scoreLine } from "../score.js";
import { answersOf, runnerOf } from "./batch.js";
import { randomCalculations } from "./calculation.js";
import { type Family, STEPS } from "./families.js";
import { agrees, describeAnswers } from "./fingerprint.js";
import { NOAA_DATA, setupOf } from "./sources.js";

interface Verdict {
  readonly families: readonly Family[];
  readonly agreed: boolean;
}

function scoreOf(name: string, verdicts: readonly Verdict[]): Score {
  return { name, passed: verdicts.filter(({ agreed }) => agreed).length, total: verdicts.length, verdict: AGREE };
}

/** Only the calculations that PyFerret answers are counted. */
export async function checkRandom(engines: Engines, seed: number, count: number): Promise<Score> {
  const calculations = randomCalculations(NOAA_DATA, seed, count);
  const [theirs, ours] = await Promise.all(
    [engines.pyferret, engines.ours].map((engine) => answersOf(runnerOf(engine), NOAA_DATA, calculations)),
  );

  const verdicts: Verdict[] = [];
  const reports: string[] = [];
  for (const [n, { commands, families }] of calculations.entries()) {
    const expected = theirs[n];
    if (expected === undefined) continue;
    const agreed = agrees(expected, ours[n]);
    verdicts.push({ families, agreed });
    if (!agreed) reports.push(describeAnswers(n, commands, expected, ours[n]));
  }
  if (reports.length > 0) console.log(["! setup", ...setupOf(NOAA_DATA), ...reports].join("\n"));

  for (const family of Object.keys(STEPS) as Family[]) {
    const members = verdicts.filter(({ families }) => families.includes(family));
    if (members.length > 0) console.log(scoreLine(scoreOf(family, members)));
  }
  console.log(`PyFerret gave no answer to ${count - verdicts.length} of the ${count} calculations.`);
  return scoreOf(`random, seed ${seed}`, verdicts);
}
