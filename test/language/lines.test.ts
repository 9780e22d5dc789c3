import assert from "node:assert/strict";
import { logicalLines } from "../../src/language/lines.js";
import { parseVariablePatterns } from "../../src/language/parse.js";

describe("continued lines", () => {
  const cases: [string, string[]][] = [
    ["list \\ ! why\nsst", ["list sst"]],
    ["list sst ! why \\\nsay a", ["list sst ! why \\", "say a"]],
    ['say "a \\\nb ! c \\\nd"', ['say "a b ! c d"']],
    ['let a = max(1, ! ")"\n2)', ["let a = max(1,  2)"]],
    ['let a = f("!(", \n2)', ['let a = f("!(", 2)']],
    ["let a = _DQ_(_DQ_\nlist (a)", ["let a = _DQ_(_DQ_", "list (a)"]],
    ["repeat/i=1:2 (say it's\nsay Bob's)", ["repeat/i=1:2 (say it's;say Bob's)"]],
    ["say :-(\nsay :-)", ["say :-(", "say :-)"]],
  ];
  for (const [source, expected] of cases) {
    it(`reads ${JSON.stringify(source)}`, () => {
      assert.deepEqual(
        logicalLines(source).map(({ text }) => text),
        expected,
      );
    });
  }
});

describe("the names of CANCEL VARIABLE", () => {
  it("may have wildcards, quotes and a data set", () => {
    assert.deepEqual(parseVariablePatterns(`a, b* 'c-d' e [dset="my, file.nc"],f[D=2]`), [
      { name: "a", dataset: undefined },
      { name: "b*", dataset: undefined },
      { name: "c-d", dataset: undefined },
      { name: "e", dataset: "my, file.nc" },
      { name: "f", dataset: "2" },
    ]);
  });
});
