import assert from "node:assert/strict";
import { assertClose, sessionAfter } from "../../support/ferret.js";

const DAYS = "DEFINE AXIS/T=0:90:1/UNITS=days/T0=1-JAN-2001 days; LET v = t[gt=days]";

describe("SAMPLET_DATE", () => {
  it("interpolates between the first time and the last", async () => {
    const ferret = await sessionAfter(DAYS);
    assertClose(ferret.values("samplet_date(v, 2001, {1,1,4,4,1}, {1,2,1,1,}, {0,12,0,6,0}, 0, 0)"), [
      0,
      1.5,
      90,
      NaN,
      NaN,
    ]);
  });

  it("wraps a climatology at the year's end, alike in every year", async () => {
    const ferret = await sessionAfter("USE coads_climatology; LET here = sst[x=180,y=0]");
    const months = ferret.values("here") as number[];
    // January's point is 366 hours into the year, and the points are 730.485 hours apart.
    const newYear = months[0] + ((months[11] - months[0]) * 366) / 730.485;
    assertClose(
      ferret.values("samplet_date(here, {1988,1990,2023}, 1, 1, 0, 0, 0)"),
      [newYear, newYear, newYear],
      1e-6,
    );
    assertClose(ferret.values("samplet_date(here, 1990, {3,1}, {17,1}, 0, 0, 0)"), [28.35, 28.42], 0.005);
  });

  it("counts day 0 back into the month before, and hours and minutes on past their ends", async () => {
    const ferret = await sessionAfter(DAYS);
    assertClose(ferret.values("samplet_date(v, 2001, 2, {0,1,1}, {0,36,0}, {0,0,720}, 0)"), [30, 32.5, 31.5]);
  });

  it("reports dates that do not exist", async () => {
    const ferret = await sessionAfter(DAYS);
    assertClose(ferret.values("samplet_date(v, 2001, 2, {28,29}, 0, 0, 0)"), [58, NaN]);
    assert.match(ferret.notes, /1 of the dates are not in the GREGORIAN calendar/);
    assert.match(await ferret.error("LIST samplet_date(v, 2001, 2, {1,-999}, 0, 0, 0)"), /DAY is -999 in date 2/);
  });
});
