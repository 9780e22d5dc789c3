import assert from "node:assert/strict";
import { assertClose, sessionAfter, TestSession } from "../../support/ferret.js";
import { _, gives, refuses } from "../expectations.js";

describe("random numbers", () => {
  gives({
    "RANDU2({1, 2, 3}, 1)": [0.470920695656008, 0.117344790254862, 0.669951405538209],
    "RANDU2({1, 2, , 4}, 2)": [0.470924719, 0.117316627, _, 0.142655935],
  });
  gives({ "RANDN2({1, 2, 3, 4}, 1)": [-1.02581731, -0.07795544, 1.17278511, 1.34567473] }, "", 1e-8);
  gives(
    {
      "RANDU({, 1, , 5, 6})": [_, 0.33757489, _, 0.72382154, 0.03040289],
      "RANDU({-1, 5})": [0.46257489, 0.34882154],
      "RANDU({0, 5, 6})": [0.82137516, 0.61613819, 0.17249062],
      "RANDN({1, 5, 6})": [-0.26718052, 0.28276241, -0.32292483],
    },
    "",
    1e-8,
  );
  refuses({ "RANDU2(1, -2)": /ISEED/ });

  it("goes on from the last seed, and keeps a LET's values until it is defined again", async () => {
    const ferret = await sessionAfter("LET r = RANDU2({1, 2}, 0)\nLIST RANDU2(1, 5)");
    new TestSession().values("RANDU2(1, 99)");
    assertClose(ferret.values("r"), [0.1173, 0.9669], 1e-4);
    assertClose(ferret.values("r"), [0.1173, 0.9669], 1e-4);
    await ferret.run("LET r = RANDU2({1, 2}, 0)");
    assertClose(ferret.values("r"), [0.8454, 0.5196], 1e-4);
  });

  it("repeats RANDU in a new session, for the same first value only", () => {
    const draw = (first: number) => new TestSession().values(`RANDU({${first}, 5, 6})`);
    assert.deepEqual(draw(0.1), draw(0.1));
    assert.notDeepEqual(draw(0.1), draw(0.2));
  });

  it("goes on with RANDU's last stream when the first value is 0", async () => {
    const ferret = await sessionAfter("LIST RANDU({0, 1, 2, 3})");
    assertClose(ferret.values("RANDU({0, 1, 2})"), [0.85427412, 0.00506607, 0.7083346], 1e-8);
  });

  it("has the mean and variance of each distribution", async () => {
    const ferret = await sessionAfter("LET u = RANDU(I[I=1:100000])\nLET g = RANDN(I[I=1:100000])");
    assertClose(
      ["u[I=@AVE]", "u[I=@VAR]", "g[I=@AVE]", "g[I=@VAR]"].flatMap((moment) => ferret.values(moment)),
      [0.5, 1 / 12, 0, 1],
      0.015,
    );
  });
});
