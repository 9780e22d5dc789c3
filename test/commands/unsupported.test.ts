import assert from "node:assert/strict";
import { TestSession } from "../support/ferret.js";

describe("what is left out of PyFerret's language", () => {
  const refusals = {
    "set movie/file=a.mgm": "SET MOVIE",
    "cancel pyvar a": "CANCEL PYVAR",
    "define pyfunc mine": "DEFINE PYFUNC",
    "let/remote a = 1": "DEFINE VARIABLE/REMOTE",
    "define axis/file=a.grd": "DEFINE AXIS/FILE",
  };
  for (const [command, name] of Object.entries(refusals)) {
    it(`is refused by name: ${name}`, async () => {
      assert.ok((await new TestSession().error(command)).includes(`not supported: ${name}`));
    });
  }

  it("includes modes that have no effect, each noted when it is first set", async () => {
    const ferret = new TestSession();
    await ferret.run("cancel mode diagnostic; set mode interpolate");
    assert.equal(ferret.notes, "");
    await ferret.run("set mode diagnostic; set mode diagnostic");
    assert.equal(ferret.notes.match(/MODE DIAGNOSTIC has no effect/g)?.length, 1);
  });
});
