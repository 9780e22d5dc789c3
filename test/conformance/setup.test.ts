import assert from "node:assert/strict";
import { mkdirSync, realpathSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { findInstallation, layoutAt, requireData } from "../../scripts/conformance/installation.js";
import { parseOptions } from "../../scripts/conformance/options.js";
import { reaches } from "../../scripts/conformance/score.js";
import { regressionScripts } from "../../scripts/conformance/script-sets.js";
import { scratchFolder } from "../support/ferret.js";
import { needPosix } from "../support/needs.js";

function folderWith(...folders: string[]) {
  const root = scratchFolder();
  for (const folder of folders) mkdirSync(join(root, folder), { recursive: true });
  return root;
}

/** A folder laid out as conda's, whose Python does nothing but exit with this status. */
function condaPrefix(status: number) {
  const root = folderWith("bin", "go", "share/fer_dsets/data");
  writeFileSync(join(root, "bin", "python3"), `#!/bin/sh\nexit ${status}\n`, { mode: 0o755 });
  writeFileSync(join(root, "bin", "pyferret"), "");
  return root;
}

describe("finding PyFerret", () => {
  it("goes by a named folder, launcher or Python, by FER_DIR, or by the PATH", function () {
    needPosix(this);
    const root = condaPrefix(0);
    const bin = join(root, "bin");
    const named = [root, join(bin, "pyferret"), join(bin, "python3")].map((path) => findInstallation(path, {}));
    const unnamed = [{ FER_DIR: root }, { PATH: bin }].map((environment) => findInstallation(undefined, environment));
    const realRoot = realpathSync(root);
    for (const found of [...named, ...unnamed]) assert.equal(realpathSync(found.root), realRoot);
  });

  it("uses no other installation in place of the one that is named", function () {
    needPosix(this);
    assert.throws(() => findInstallation(condaPrefix(1), { FER_DIR: condaPrefix(0) }), /not found: none of .*python3/);
  });

  it("knows Debian's layout", () => {
    const root = folderWith("jnls/go", "data");
    assert.equal(layoutAt(root, {})?.examples, join(root, "jnls", "examples"));
    assert.deepEqual(layoutAt(root, {})?.data, [join(root, "data")]);
  });

  it("names the sample data that is missing", () => {
    const root = folderWith("go", "sets/data");
    writeFileSync(join(root, "sets", "data", "here.cdf"), "");
    const layout = layoutAt(root, { FER_DSETS: join(root, "sets") });
    assert.ok(layout);
    assert.throws(() => requireData(layout, ["here.cdf", "gone.cdf"]), /missing: gone\.cdf\./);
  });
});

describe("the conformance command", () => {
  it("takes paths from the user's folder", () => {
    assert.deepEqual(parseOptions(["scripts", "a.jnl"], "/work").names, [resolve("/work", "a.jnl")]);
  });

  it("refuses what it does not understand", () => {
    assert.throws(() => parseOptions(["suit"], "."), /no check "suit"/);
    assert.throws(() => parseOptions(["random", "30"], "."), /takes no names/);
    assert.throws(() => parseOptions(["--count", "0"], "."), /--count takes a whole number from 1/);
    assert.throws(() => parseOptions(["--at-least", "most"], "."), /percentage/);
  });

  it("says what is wrong with the folder of regression scripts", () => {
    assert.throws(() => regressionScripts("suite", undefined, []), /needs --bench/);
    assert.throws(() => regressionScripts("suite", scratchFolder(), []), /is not the bench/);
    assert.throws(() => regressionScripts("suite", folderWith("v7jnls", "data"), ["bench_eof"]), /lacks .*bench_eof/);
  });

  it("reaches a percentage without rounding up, and never with nothing checked", () => {
    const score = (passed: number, total: number) => ({ name: "", verdict: "", passed, total });
    assert.ok(reaches(score(9, 10), 90));
    assert.ok(!reaches(score(382, 425), 90) && !reaches(score(0, 0), 0));
  });
});
