// The file of PyFerret's answers that `npm test` holds the evaluator against.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { PACKAGE_ROOT } from "../../../src/system/package-root.js";
import type { Engine } from "../engine.js";
import { SetupError } from "../setup-error.js";
import { answersOf, runnerOf } from "./batch.js";
import { randomCalculations } from "./calculation.js";
import { fieldsOf, type Fingerprint } from "./fingerprint.js";
import { SHIPPED_DATA } from "./sources.js";

export interface Recorded {
  readonly number: number;
  readonly commands: readonly string[];
  readonly expected: Fingerprint;
}

const FILE = join(PACKAGE_ROOT, "test", "conformance", "calculations.tsv");
const COLUMNS = ["number", "shape", "count", "min", "max", "mean", "placed mean", "commands"];

export function readRecording(): Recorded[] {
  const lines = readFileSync(FILE, "utf8").split("\n");
  return lines
    .filter((line) => /^\d/.test(line))
    .map((line) => {
      const [number, shape, ...rest] = line.split("\t");
      const [count, min, max, mean, placedMean] = rest.map(Number);
      const commands = rest[rest.length - 1].split("; ");
      return { number: Number(number), commands, expected: { shape, count, min, max, mean, placedMean } };
    });
}

/** PyFerret reads the project's own copies of the data, as the test does. */
export async function record(pyferret: Engine, seed: number, count: number): Promise<void> {
  const calculations = randomCalculations(SHIPPED_DATA, seed, count);
  const shipped = SHIPPED_DATA.files.map((file) => join(PACKAGE_ROOT, "notebooks", "data", file));
  const runner = runnerOf(pyferret, shipped);
  const answers = await answersOf(runner, SHIPPED_DATA, calculations);
  const rows = answers.flatMap((answer, n) => {
    return answer ? [[n, ...fieldsOf(answer, 9), calculations[n].commands.join("; ")].join("\t")] : [];
  });
  if (rows.length === 0) throw new SetupError("PyFerret answered no calculation, so nothing was recorded.");

  const version = (await runner("say ($FERRET_VERSION)\n")).trim();
  const heading = [
    `# The answers of PyFerret ${version}, written by: npm run conformance -- record --seed ${seed} --count ${count}`,
    "# The data sets and axes are in scripts/conformance/random/sources.ts. PyFerret gave no answer to a missing number.",
    COLUMNS.join("\t"),
  ];
  writeFileSync(FILE, [...heading, ...rows, ""].join("\n"));
  console.log(`Recorded the answers to ${rows.length} of ${count} calculations in ${FILE}`);
}
