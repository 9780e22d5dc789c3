import assert from "node:assert/strict";
import { sessionAfter } from "../../support/ferret.js";

describe("TEST_OPENDAP", () => {
  it("gives PyFerret's status for a NetCDF file, another file, a folder and no file", async () => {
    const ferret = await sessionAfter("LET v = {1, 2}; SAVE/FILE=a.nc v");
    ferret.write("b.txt", "text");
    const statuses = ["a.nc", "b.txt", ".", "a"].flatMap((name) => ferret.values(`TEST_OPENDAP("${name}")`));
    assert.deepEqual(statuses, [0, -51, -51, 2]);
  });

  it("says that it does not try a URL", async () => {
    const ferret = await sessionAfter('LET status = TEST_OPENDAP("https://example.invalid/a.nc"); LIST status');
    assert.match(ferret.notes, /Remote data is not supported/);
    assert.deepEqual(ferret.values("status"), [-128]);
  });
});
