// Expected values are PyFerret's, except where a test says that it derives them.
import assert from "node:assert/strict";
import { sessionAfter } from "../support/ferret.js";
import { rule } from "../transforms/samples.js";

describe("transforms in square brackets", () => {
  rule(
    "goes from X to F, doing a joint transform at its last direction",
    {
      "h[x=@ave,z=@ave]": "15 22 27.4",
      "h[x=@ave,y=@max,z=@ave]": "24.33333",
      "h[x=@ave,y=@ave,z=@var]": "15.62132",
      "h[x=@var,y=@var]": "89.22222 61.38776",
      "h[x=@max,y=@min,z=@max]": "23",
      "h[x=@fnr,y=@ave,z=@ave]": "15.5 18.83333 27.66667",
    },
    "let g = x[gx=1:3:1]^2 * y[gy=1:3:1] + z[gz=1:2:1]*7; let h = if g ne 15 and g ne 10 and g ne 16 then g",
  );

  rule(
    "ignores a direction that the variable lacks, and refuses most transforms of a point",
    {
      "square[y=@var]": "1 4 9 16 25 36",
      "square[i=2:3@nul]": "4 9",
      "two[x=@ave]": "2",
      "two[x=@ngd]": "1",
      "two[x=@ddc]": /applied to point/,
      "mean[i=@var]": /applied to point/,
    },
    "let two = 2; let mean = full[i=@ave]",
  );

  rule(
    "works a definition out over all that an outer transform reads",
    {
      "total[i=3:5]": "9 25 50",
      "total[i=3:5@sbx]": "15.33333 32 57.66667",
      "total[i=3@shf]": "16",
    },
    "let total = square[i=@rsum]",
  );

  rule(
    "takes an anomaly over the months that an outer transform reads",
    {
      "anomaly[l=3:5@sbx]": "-0.03623988 0.005203629 -0.007547633",
      "anomaly[l=3@shf]": "0",
    },
    "use coads_climatology; set region/x=180/y=0; let anomaly = sst - sst[l=@ave]",
  );

  rule(
    "leaves a definition missing in the void of a modulo axis",
    { "one[x=279:380]": "1 _", "one[x=279:380@din]": "111194.9" },
    "define axis/x=279:280:1/modulo=360/units=degrees_east/edges cell; let one = 1 + 0*x[gx=cell]",
  );

  rule(
    "covers a variable's own limits in a reduction, whatever the region",
    {
      "square[i=@ngd]": "3",
      "some[i=@ngd]": "5",
      "strided[i=@ngd]": "3",
      "moved[i=@ngd]": "5",
    },
    "set region/i=3:5; let some = square[i=1:5]; let strided = square[i=1:6:2]; let moved = some[gx=fine]",
  );

  rule(
    "finds a limited variable in any period of a modulo axis",
    {
      "some[i=6:7]": "20 40",
      "some[i=1:8]": "_ 20 40 _ _ 20 40 _",
    },
    "let some = round[i=2:3]",
  );

  rule(
    "interpolates each variable with a coordinate of its own in MODE INTERPOLATE",
    {
      "full[x=5]*full[x=5]": "40.11111",
      "product[x=5]": "43.66667",
      "full[x=4@sbx]": "5",
      "full[x=5@sbx]": /cannot perform interpolation/,
    },
    "set mode interpolate; let product = full*full",
  );

  rule(
    "interpolates the whole result at a coordinate of the region",
    {
      "x[gx=uneven]^2": "27",
      "i[gx=uneven]": "3.333333",
    },
    "set mode interpolate; set region/x=5",
  );

  it("shifts strings", async () => {
    const ferret = await sessionAfter('let words = {"a","b",,"d"}');
    assert.deepEqual(ferret.values("words[i=@shf]"), ["b", "", "d", ""]);
  });
});
