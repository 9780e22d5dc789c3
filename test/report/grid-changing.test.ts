// The expected texts are PyFerret's.
import assert from "node:assert/strict";
import { sessionAfter } from "../support/ferret.js";

describe("functions that change the grid", () => {
  it("head their columns by their places in the command, whatever else is defined", async () => {
    const ferret = await sessionAfter("let w = {1,2}");
    const lines = await ferret.lines("list/i=1/norow w, sin(w+1), xsequence(w+2)");
    assert.equal(lines.at(-2), "W EX#2 EX#3");
  });

  it("are described by their text alone when an argument is computed", async () => {
    const ferret = await sessionAfter("let w = {1,2}");
    const lines = await ferret.lines("list xsequence(w+1), xsequence(w)");
    assert.deepEqual(lines.slice(1, 3), ["Column 1: XSEQUENCE(W+1)", "Column 2: EX#2 is XSEQUENCE(W)"]);
  });

  it("have their points counted by SHOW GRID only once square brackets limit them", async () => {
    const ferret = await sessionAfter("let all = xsequence({4,5,6}); let some = all[i=1:2]; let order = sorti(all)");
    const subsets = (await ferret.lines("show grid all some[i=2] some order")).filter((line) => /^ABSTRACT/.test(line));
    assert.deepEqual(
      subsets.map((line) => line.split("1.E+08 ")[1]),
      ["full", "1 pt", "2 pts", "(axis from grid-changing func)"],
    );
  });
});

describe("other columns with no name", () => {
  it("are headed by what they are", async () => {
    const ferret = await sessionAfter("use coads_climatology");
    assert.equal((await ferret.lines("list sst.units, sst.missing_value, -5")).at(-2), "attr EX#2 cnst");
    assert.equal((await ferret.lines("list {1,2}*2, {3,4}")).at(-3), "EX#1 {3,4}");
  });
});
