// Random calculations against PyFerret's recorded answers. Those that are known to differ are in disagreements.json.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { answersOf, BATCH_SIZE } from "../../scripts/conformance/random/batch.js";
import { agrees, describeAnswers } from "../../scripts/conformance/random/fingerprint.js";
import { readRecording } from "../../scripts/conformance/random/recording.js";
import { SHIPPED_DATA } from "../../scripts/conformance/random/sources.js";
import { TestSession } from "../support/ferret.js";

const recording = readRecording();
const kinds: Record<string, number[]> = JSON.parse(
  readFileSync(new URL("disagreements.json", import.meta.url), "utf8"),
);
const listed = Object.values(kinds).flat();

async function runInProcess(script: string) {
  const ferret = new TestSession();
  ferret.write("batch.jnl", script);
  const output = await ferret.run("go batch.jnl");
  assert.doesNotMatch(ferret.notes, /internal error/);
  ferret.session.close();
  return output;
}

describe("random calculations, against PyFerret's recorded answers", () => {
  it("lists as disagreeing only calculations that are recorded, each once", () => {
    const numbers = new Set(recording.map(({ number }) => number));
    assert.ok(numbers.size >= 300);
    const strays = listed.filter((number, n) => !numbers.has(number) || listed.indexOf(number) !== n);
    assert.deepEqual(strays, []);
  });

  for (let start = 0; start < recording.length; start += BATCH_SIZE) {
    const batch = recording.slice(start, start + BATCH_SIZE);

    it(`agrees on ${batch[0].number} to ${batch[batch.length - 1].number}, except on just those listed`, async () => {
      const answers = await answersOf(runInProcess, SHIPPED_DATA, batch);
      const surprises = batch.flatMap(({ number, commands, expected }, n) => {
        const agreed = agrees(expected, answers[n]);
        if (listed.includes(number)) return agreed ? [`! ${number} now agrees: take it off disagreements.json`] : [];
        return agreed ? [] : [describeAnswers(number, commands, expected, answers[n])];
      });
      assert.ok(surprises.length === 0, surprises.join("\n"));
    });
  }
});
