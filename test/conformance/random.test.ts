import assert from "node:assert/strict";
import { answersOf } from "../../scripts/conformance/random/batch.js";
import { agrees, fingerprintOf } from "../../scripts/conformance/random/fingerprint.js";
import { PythonRandom } from "../../scripts/conformance/random/python-random.js";
import { SHIPPED_DATA } from "../../scripts/conformance/random/sources.js";

const output = (values: string, shape = "3*1*1*1*1*1") => `Total # of data points: 3 (${shape})\n#values\n${values}\n`;

function fingerprint(values: string, shape?: string) {
  const found = fingerprintOf(output(values, shape));
  assert.ok(found);
  return found;
}

describe("the seeded generator", () => {
  it("draws what Python 3.11 draws", () => {
    const random = new PythonRandom("1/0");
    assert.equal(random.random(), 0.9064717269000477);
    assert.deepEqual(random.sample([..."xyzt"], 3), ["t", "y", "x"]);
    const later = Array.from({ length: 1000 }, () => random.choice([..."abcde"]));
    assert.equal(later.slice(-10).join(""), "adebcbaaca");
  });
});

describe("a fingerprint", () => {
  it("sums up the values, and not the gaps or the headings of planes", () => {
    const placedMean = (-1 * (1 + Math.sin(1)) + 25 * (1 + Math.sin(9))) / 2;
    const expected = { shape: "3*1*1*1*1*1", count: 2, min: -1, max: 25, mean: 12, placedMean };
    assert.deepEqual(fingerprint(" ---- L:1 T: 366\n -1.0 ....\n 2.5E+01"), expected);
  });

  it("is lacking if STAT or LIST printed nothing", () => {
    assert.equal(fingerprintOf(output("")), undefined);
    assert.equal(fingerprintOf("#values\n1 2 3"), undefined);
  });

  it("agrees to six digits", () => {
    assert.ok(agrees(fingerprint("1 2 3"), fingerprint("1 2 3.000001")));
    assert.ok(!agrees(fingerprint("1 2 3"), fingerprint("1 2 3.0001")));
  });

  it("tells a refusal, another shape, and values or gaps that have moved", () => {
    const expected = fingerprint("1 2 ....");
    const others = [
      undefined,
      fingerprint("1 2 ....", "1*3*1*1*1*1"),
      fingerprint("2 1 ...."),
      fingerprint("1 .... 2"),
    ];
    for (const other of others) assert.ok(!agrees(expected, other));
  });
});

describe("a batch of calculations", () => {
  it("goes on after one that prints nothing, or that kills the program", async () => {
    const runner = async (script: string) => {
      const values = [...script.split("crash")[0].matchAll(/^stat (\d)$/gm)].map(([, value]) => value);
      return values.map((value, n) => (value === "0" ? "" : `#begin ${n}\n${output(value)}#end ${n}\n`)).join("");
    };
    const calculations = ["list 0", "list 1", "list crash", "list 3"].map((command) => ({ commands: [command] }));
    const answers = await answersOf(runner, SHIPPED_DATA, calculations);
    const means = answers.map((answer) => answer?.mean);
    assert.deepEqual(means, [undefined, 1, undefined, 3]);
  });
});
