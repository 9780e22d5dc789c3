import fc from "fast-check";
import { assertClose, sessionAfter, TestSession } from "../../support/ferret.js";
import { _, gives, listOf, refuses } from "../expectations.js";

describe("empirical orthogonal functions", () => {
  const boxes =
    "USE coads_climatology\nLET s = sst[I=91:93,J=45:46,L=1:5]\nLET space = EOFSVD_SPACE(s)\nLET time = EOFSVD_TFUNC(s)\nLET coast = EOFSVD_SPACE(sst[X=279:285,Y=1])";
  gives(
    {
      "EOFSVD_STAT(s)": [6, 6, 6, 6, 6, 6, 96.2509, 2.7695, 0.7326, 0.2469, 0, 0, 1.3938, 0.0401, 0.0106, 0.0036, 0, 0],
      "space[L=1]": [-0.40346, -0.591952, -0.47046, -0.459641, -0.541027, -0.394087],
      "space[L=6]": [0, 0, 0, 0, 0, 0],
      "time[I=1]": [1.01936, 1.30576, -0.22554, -1.02857, -1.07102],
      "ABS(coast[L=1])": [0.2373, 0.2782, _, _],
    },
    boxes,
    1e-4,
  );
  gives({ "EOF_STAT(TSEQUENCE({1, , 3, 2}), 0.7)": [1, 100, 0.5], "EOF_STAT(TSEQUENCE({1, , 3, 2}), 0.8)": [_, _, _] });
  refuses({
    "EOFSVD_STAT({1, 2})": /at least 2 points in T/,
    "EOF_SPACE(L[L=1:3], 80)": /from 0 to 1/,
    "EOFSVD_STAT(I[I=1:1501] + L[L=1:1501])": /at most 1500/,
  });

  it("makes one mode of a global field without the other 16,199", async () => {
    const ferret = await sessionAfter(
      "USE coads_climatology\nLET space = EOFSVD_SPACE(sst)\nLET square = space[L=1]^2\nLET stat = EOFSVD_STAT(sst)",
    );
    assertClose(ferret.values("square[X=@SUM,Y=@SUM]"), ferret.values("stat[I=1,J=3]") as number[], 1e-6);
  });

  it("rebuilds each level's departures from its modes", async () => {
    const ferret = new TestSession();
    const values = fc.array(fc.nat(99), { minLength: 72, maxLength: 72 });
    const property = fc.asyncProperty(
      values,
      fc.integer({ min: 1, max: 6 }),
      fc.integer({ min: 2, max: 6 }),
      async (list, points, times) => {
        await ferret.run(`LET a = RESHAPE(${listOf(list)}, Y[Y=1:${points}:1] + Z[Z=1:2:1] + T[T=1:${times}:1])`);
        const rebuilt = "DOT_X(TRANSPOSE_XT(EOFSVD_SPACE(a)), EOFSVD_TFUNC(a))";
        assertClose(ferret.values(rebuilt), ferret.values("a - a[T=@AVE]") as number[], 1e-6);
      },
    );
    await fc.assert(property, { seed: 1, numRuns: 25 });
  });
});
