import assert from "node:assert/strict";
import { sessionAfter } from "../../support/ferret.js";

describe("PPL AXTYPE", () => {
  it("changes only the plot that /SET_UP has prepared, as in PyFerret", async () => {
    const ferret = await sessionAfter("PLOT {-1,1}; PPL AXTYPE 1,2");
    const isLogarithmic = () => Boolean(ferret.workspace.plots.window.panel?.vertical.log);
    assert.equal(isLogarithmic(), false);
    await ferret.run("PLOT/SET_UP {2,300}; PPL AXTYPE 1,2; PPL PLOT");
    assert.equal(isLogarithmic(), true);
    await ferret.run("PLOT {2,300}");
    assert.equal(isLogarithmic(), false);
  });
});
