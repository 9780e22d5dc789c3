import assert from "node:assert/strict";
import { TestSession } from "../../support/ferret.js";

describe("SET MEMORY", () => {
  const sizes = {
    "/SIZE=250Mb": "31.25 250Mb",
    "/SIZE=2Gb": "250 2Gb",
    "/SIZE=30m": "3.75 30Mb",
    "/SIZE=20000Kb": "2.5 20Mb",
    '/SIZE=".2 gigabytes"': "25 200Mb",
    "/SIZE=20MW": "20 160Mb",
    "/MAX=0.05": "0.05 400Kb",
  };
  for (const [qualifier, expected] of Object.entries(sizes)) {
    it(`takes ${qualifier}`, async () => {
      const lines = await new TestSession().lines(`SET MEMORY${qualifier}; SAY ($FERRET_MEMORY) ($FERRET_BYTES_MEM)`);
      assert.deepEqual(lines, [expected]);
    });
  }

  it("refuses what is not a size", async () => {
    const ferret = new TestSession();
    assert.match(await ferret.error("SET MEMORY/SIZE=3xx"), /3xx is not a size of memory/);
    assert.match(await ferret.error("SET MEMORY/SIZE=20 megabytes"), /with no space/);
  });
});
