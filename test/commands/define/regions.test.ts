// Expected values are PyFerret's, or the User's Guide's where it says so.
import assert from "node:assert/strict";
import { TestSession } from "../../support/ferret.js";

async function limitsAfter(commands: string, name = "") {
  const lines = await new TestSession().lines(`${commands}; show region ${name}`);
  return lines
    .slice(1)
    .filter((line) => !line.endsWith("unspecified"))
    .join(" ");
}

describe("SET REGION", () => {
  const cases = {
    "define region/x=1:5 r; set region/y=3/l=1; set region r": "X=1:5",
    "define region/x=1:5 r; set region/y=3/l=1; set region/@r": "X=1:5 Y=3 L=1",
    "define region/default/x=1:5 r; set region/y=3; set region/@r": "X=1:5 Y=3",
    "define region/x=1:5/y=2 r; set region/l=1; set region/z=4/x=7 r": "X=7 Y=2 Z=4",
    "set region/z=2; set region/@t/dx=2": "X=132:292 Y=-23.5:23.5 Z=2",
    "set region/j=20:30; set region/dj=-10:10": "J=10:40",
    "set region/x=20:10": "X=10:20",
    "set region/x=1/y=2; cancel region/i": "Y=2",
  };
  for (const [commands, limits] of Object.entries(cases)) {
    it(`${commands} gives ${limits}`, async () => assert.equal(await limitsAfter(commands), limits));
  }

  it("moves each of the twelve kinds of limits", async () => {
    for (const letter of "IJKLMNXYZTEF")
      assert.equal(await limitsAfter(`set region/${letter}=3:5; set region/d${letter}=2`), `${letter}=5:7`);
  });

  it("is shown for the last grid used", async () => {
    const used = "use coads_climatology; set region/y=-5:5; load/l=1 sst";
    assert.equal(await limitsAfter(used), "Y=5S:5N");
    assert.equal(await limitsAfter(`${used}; load i[i=1]`), "Y=-5:5");
  });
});

describe("DEFINE REGION", () => {
  const cases = {
    "define region r": "X=180:184 L=1",
    "define region/default/l=5 r": "X=180:184 L=5",
    "define region/y=1/dx=3 r": "X=183:187 Y=1",
    "define region/x=1:5/dx=2 r": "X=3:7",
    "define region/x=1:5 r; define region/dx=3 r": "X=4:8",
    "define region/x=1:5 r; define region/y=3 r": "Y=3",
    // The Guide's rule. PyFerret stores nothing.
    "define region/x r": "X=180:184",
  };
  for (const [commands, limits] of Object.entries(cases)) {
    it(`${commands} gives ${limits}`, async () =>
      assert.equal(await limitsAfter(`set region/x=180:184/l=1; ${commands}`, "r"), limits));
  }
});
