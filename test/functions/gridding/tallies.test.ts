import { assertClose, TestSession } from "../../support/ferret.js";

describe("tallies", () => {
  it("BIN_INDEX_WT sums weights, with one bin to spare", () => {
    assertClose(
      new TestSession().values("bin_index_wt({1,1,3,3,4,0,9,}, {1,2,4,8,16,1,1,1}, 5)"),
      [3, 0, 12, 16, 0, 0],
    );
  });

  it("SCAT2DDUPS groups points around the first of them", () => {
    const flags = new TestSession().values("scat2ddups({1,1.08,1.16,0.92}, {1,1,1,1}, 0.1, 0.1)");
    assertClose(flags, [2, 2, 0, 2, 0, 1, 0, 2]);
  });
});
