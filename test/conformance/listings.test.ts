// Each NAME.jnl in these folders must print its NAME.out. The listings are PyFerret's, except where the script's
// opening comment works the answer out because PyFerret is wrong.
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { differences, linesOf, resultsOf } from "../../scripts/conformance/listing.js";
import { sourceOf } from "../../scripts/conformance/script.js";
import { PACKAGE_ROOT } from "../../src/system/package-root.js";
import { TestSession } from "../support/ferret.js";

const FOLDERS = { cases: "everyday workflows", faults: "rules that are easy to get wrong" };

for (const [name, title] of Object.entries(FOLDERS)) {
  const folder = join(PACKAGE_ROOT, "test", "conformance", name);

  describe(`recorded listings of ${title}`, () => {
    for (const file of readdirSync(folder).filter((each) => each.endsWith(".out"))) {
      const script = `${basename(file, ".out")}.jnl`;

      it(script, async () => {
        const ferret = new TestSession({ environment: { FER_GO: folder, FER_DATA: folder } });
        const results = resultsOf(await ferret.run(`go ${script}`), sourceOf(join(folder, script), [folder]));
        const expected = linesOf(readFileSync(join(folder, file), "utf8"));
        assert.deepEqual(differences(expected, results), []);
      });
    }
  });
}
