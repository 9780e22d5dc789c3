// Derived: each source holds its own date as the number MMDD.
import assert from "node:assert/strict";
import { sessionAfter } from "../../support/ferret.js";
import { rule } from "../samples.js";

const AXES = `
  define axis/t=1-jan-2000:30-dec-2000:1/units=days/t0=1-jan-1850/calendar=360_day thirty
  define axis/t=1-jan-2000:31-dec-2000:1/units=days/t0=1-jan-1900/calendar=noleap common
  define axis/t=1-jan-2000:31-dec-2000:1/units=days/t0=1-jan-1950 real
  let a = 100*tax_month(t[gt=thirty], t[gt=thirty]) + tax_day(t[gt=thirty], t[gt=thirty])
  let b = 100*tax_month(t[gt=common], t[gt=common]) + tax_day(t[gt=common], t[gt=common])
`;

describe("regridding between calendars", () => {
  rule(
    "matches by date with @DATE, and is missing where the source has no such date",
    {
      "a[gt=real@date,t=29-jul-2000:2-aug-2000]": "729 730 _ 801 802",
      "b[gt=real@date,t=27-feb-2000:2-mar-2000]": "227 228 _ 301 302",
      "b[gt=thirty@date,t=28-feb-2000:1-mar-2000]": "228 _ _ 301",
    },
    AXES,
  );

  it("says that the other methods move dates", async () => {
    const ferret = await sessionAfter(`${AXES}; list/l=1 a[gt=real]`);
    assert.match(ferret.notes, /360_DAY calendar to GREGORIAN stretches the year.*@DATE/);
    await ferret.run("list/l=1 a[gt=real@date]");
    assert.equal(ferret.notes, "");
  });
});

describe("regridding in two directions", () => {
  // Each box holds 0, 1, 10 and 11, plus a constant. In `gappy` the 11 is missing.
  rule(
    "takes a statistic of all the points in a box",
    {
      "v[gxy=boxes@var,i=1,j=1]": "25.25",
      "gappy[gxy=boxes@ngd,i=1,j=1]": "3",
      "gappy[gxy=boxes@nbin,i=1,j=1]": "3",
      "gappy[gxy=boxes@bin,i=1,j=1] - 11": "3.666667",
    },
    `let v = x[x=1:4:1] + 10*y[y=1:4:1]; let gappy = if v ne 22 then v
     let boxes = x[x=1.5:3.5:2] + y[y=1.5:3.5:2]`,
  );
});
