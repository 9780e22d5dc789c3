import assert from "node:assert/strict";
import fc from "fast-check";
import { SILENT_MONITOR } from "../../../src/diagnostics/monitor.js";
import { sortByKeys } from "../../../src/functions/arrays/ordering.js";
import { assertClose, sessionAfter, TestSession } from "../../support/ferret.js";

function orderOf(keys: readonly number[]) {
  const order = Int32Array.from(keys.keys());
  sortByKeys(Float64Array.from(keys), order, keys.length, SILENT_MONITOR);
  return [...order];
}

describe("sorting", () => {
  it("leaves ties in PyFerret's order, and missing values last", () => {
    const ferret = new TestSession();
    assertClose(ferret.values("sorti({3,,1,3,2,1,3})"), [3, 6, 5, 4, 7, 1, NaN]);
    assertClose(ferret.values("sorti({2,1,2,1,2,1,2,1,2,1})"), [4, 8, 2, 10, 6, 7, 3, 5, 9, 1]);
  });

  it("sorts strings by character code", () => {
    assertClose(new TestSession().values('sorti_str({"b","","A","a","B","_"})'), [3, 5, 6, 4, 1, NaN]);
  });

  it("gives the indices of the variable, not of its subset", async () => {
    const ferret = await sessionAfter("LET a = {30,50,20,10,40}");
    assertClose(ferret.values("sorti(a[i=2:4])"), [4, 3, 2]);
  });

  it("sorts each line by itself", async () => {
    const ferret = await sessionAfter("LET a = reshape({3,1,1,2,2,3}, i[i=1:2] + j[j=1:3])");
    assertClose(ferret.values("sortj(a)"), [2, 1, 3, 2, 1, 3]);
    assertClose(ferret.values("samplej_multi(a, sortj(a))"), [1, 1, 2, 2, 3, 3]);
  });

  it("orders any short list", () => {
    const property = fc.property(fc.array(fc.integer({ min: -9, max: 9 })), (keys) => {
      assert.deepEqual(
        orderOf(keys).map((n) => keys[n]),
        keys.toSorted((a, b) => a - b),
      );
    });
    fc.assert(property, { seed: 1 });
  });

  it("keeps the order of ties in a long list", () => {
    const pool = [-Infinity, -1e300, -2.5, -2.5000000001, -1e-300, 0, 1e-300, 1, 1 + 2 ** -40, 7e22, Infinity];
    const keys = Array.from({ length: 100_100 }, (_, n) => pool[(n * n + 7 * (n >> 3)) % pool.length]);
    assert.deepEqual(
      orderOf(keys),
      [...keys.keys()].sort((a, b) => Math.sign(keys[a] - keys[b]) || a - b),
    );
  });

  it("passes over missing values in a long list", async () => {
    const ferret = await sessionAfter("LET n = i[i=1:150000]; LET a = IF n NE 149999 THEN 0 - n; LET order = sorti(a)");
    assertClose(ferret.values("order[i=1:2]"), [150000, 149998]);
    assertClose(ferret.values("order[i=149999:150000]"), [1, NaN]);
  });
});
