import assert from "node:assert/strict";
import { ALL_COMMANDS } from "../../../src/commands/all.js";
import { BUILT_IN_FUNCTIONS } from "../../../src/functions/built-in.js";
import { REGRID_METHODS } from "../../../src/transforms/regrid/methods.js";
import { TRANSFORMS } from "../../../src/transforms/table.js";
import { TestSession } from "../../support/ferret.js";

async function runExample(example: string) {
  const ferret = new TestSession();
  const printed = await ferret.run(example);
  ferret.session.close();
  return printed;
}

describe("the examples in the help", () => {
  it("of commands run, and each qualifier has a line of help", async () => {
    for (const { name, example, qualifiers } of ALL_COMMANDS) {
      await runExample(example);
      assert.ok(
        Object.values(qualifiers).every((line) => line.includes(" ")),
        name,
      );
    }
  });

  it("of functions use the function and print something", async () => {
    for (const { name, example } of BUILT_IN_FUNCTIONS) {
      assert.ok(example.toUpperCase().includes(`${name}(`), name);
      const printed = await runExample(example);
      assert.ok(printed !== "" || /PLOT|SHADE|FILL|POLYGON/i.test(example), name);
    }
  });

  it("of transforms use the transform and print something", async () => {
    for (const { code, example } of [...TRANSFORMS, ...REGRID_METHODS]) {
      assert.ok(example.toUpperCase().includes(`@${code}`), code);
      assert.notEqual(await runExample(example), "", code);
    }
  });
});
