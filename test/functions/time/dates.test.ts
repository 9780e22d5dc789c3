import fc from "fast-check";
import { assertClose, TestSession } from "../../support/ferret.js";
import { _, gives, refuses } from "../expectations.js";

describe("dates from 1900", () => {
  gives({
    "DAYS1900({1900, 1990.7, 2000, 0, 1990, 1990}, {1, 2.7, 13, 1, 2, 1}, {1, 1, 1, 1, 31, -3})": [
      0,
      32903,
      _,
      -693961,
      32933,
      _,
    ],
    "DAYS1900(1990, 1, {0, 3.5, 40})": [32871, 32874, 32911],
    "DAYS1900TOYMDHMS(36524.51)": [2000, 1, 1, 12, 14, 24],
    "DAYS1900TOYMDHMS(0.9999999)": [1900, 1, 2, 0, 0, 0],
    'DATE1900({"2-Feb-1990", "15-MAR-2001 12:00", "1990-01-02", "1/2/1990"})': [32904, 36963, 32873, 32873],
    'DATE1900({"1-jan-29", "1-jan-30", "junk", "31-feb-1990"})': [47117, 10957, _, _],
    'MINUTES24({"12:24:13", "1:05", "noon"})': [744 + 13 / 60, 65, _],
    'TIME_REFORMAT({"1992-04-23 12:30:01", "1990-01-02T03:04:05Z", "1990-01-02"})': [
      "23-APR-1992 12:30:01",
      "02-JAN-1990 03:04:05",
      "02-JAN-1990",
    ],
  });
  refuses({ 'TIME_REFORMAT("19900102")': /Could not translate.*19900102/, "DAYS1900TOYMDHMS(K[K=1:2])": /vary in Z/ });

  it("agrees with JavaScript's calendar in both directions", () => {
    const ferret = new TestSession();
    const property = fc.property(fc.integer({ min: -100_000, max: 100_000 }), (days) => {
      const date = new Date(Date.UTC(1900, 0, 1 + days));
      const parts = [date.getUTCFullYear(), date.getUTCMonth() + 1, date.getUTCDate()];
      assertClose(ferret.values(`DAYS1900TOYMDHMS(${days})`), [...parts, 0, 0, 0]);
      assertClose(ferret.values(`DAYS1900(${parts.join()})`), [days]);
    });
    fc.assert(property, { seed: 1, numRuns: 50 });
  });
});
