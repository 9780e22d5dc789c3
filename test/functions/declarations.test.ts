import assert from "node:assert/strict";
import { BUILT_IN_FUNCTIONS } from "../../src/functions/built-in.js";
import { TestSession } from "../support/ferret.js";

const ON_GRIDS = /^(SORT[I-N]$|SAMPLE|RESHAPE|SCAT2|BIN_|FILL_XY|ZAXREPLACE|CURV_|RECT_TO|PT_IN|POLY_)/;

describe("the examples of the functions that sample and grid", () => {
  for (const { name, example } of BUILT_IN_FUNCTIONS.filter((each) => ON_GRIDS.test(each.name))) {
    it(`${name} gives some values`, async () => {
      const ferret = new TestSession();
      const [, before, expression] = /^(.*)LIST\S* (.*)$/.exec(example) ?? [];
      await ferret.run(before.replace(/; $/, ""));
      assert.ok(ferret.values(expression).some(Number.isFinite));
    });
  }
});
