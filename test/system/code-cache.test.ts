import assert from "node:assert/strict";
import { readdirSync, readFileSync, renameSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { runCached } from "../../src/system/code-cache.js";
import { scratchFolder } from "../support/ferret.js";

describe("the code cache", () => {
  let [file, cache] = ["", ""];
  const run = () => runCached(file, { given: 5 }, cache);
  const entry = () => join(cache, readdirSync(cache)[0]);

  beforeEach(() => {
    const folder = scratchFolder();
    [file, cache] = [join(folder, "sum.cjs"), join(folder, "cache")];
    writeFileSync(file, "module.exports = given + 1; // No line end follows this comment.");
  });

  it("is written by the first run and used by the second", () => {
    assert.equal(run(), 6);
    const { ino } = statSync(entry());
    assert.equal(run(), 6);
    assert.deepEqual([statSync(entry()).ino, readdirSync(cache).length], [ino, 1]);
  });

  it("sees a change that keeps the file's length", () => {
    run();
    writeFileSync(file, readFileSync(file, "utf8").replace("+ 1", "+ 2"));
    assert.equal(run(), 7);
  });

  it("replaces an entry that was cut short", () => {
    run();
    const whole = readFileSync(entry());
    for (const length of [0, 20, whole.length - 9]) {
      // V8 would remember a file that this process has run.
      const copy = join(scratchFolder(), "sum.cjs");
      renameSync(file, copy);
      file = copy;
      writeFileSync(entry(), whole.subarray(0, length));
      assert.equal(run(), 6);
      assert.ok(statSync(entry()).size > length);
    }
  });

  it("is done without where it cannot be written", () => {
    cache = join(file, "not a folder");
    assert.equal(run(), 6);
  });
});
