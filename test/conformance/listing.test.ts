import assert from "node:assert/strict";
import fc from "fast-check";
import { differences, resultsOf } from "../../scripts/conformance/listing.js";

const agree = (expected: string, actual: string) => differences([expected], [actual]).length === 0;

describe("the results in a listing", () => {
  it("are its lines that are not blank, with single spaces", () => {
    assert.deepEqual(resultsOf("  1   /  1:\t2.5  \r\n\n\fnext\n", ""), ["1 / 1: 2.5", "next"]);
  });

  it("leave out echoed commands and comments", () => {
    assert.deepEqual(resultsOf("list  x\n !-> list 3\nlist y\n", "let x = 3\n  list x"), ["list y"]);
  });

  it("leave out versions, paths, histories and the day's date, but no date in the data", () => {
    const varying = ["FERRET V7.65", "FILEPATH : /a/", ':history = "x" ;', "Linux 6.1", "20-Dec-26 07:48"];
    assert.deepEqual(resultsOf([...varying, "16-JAN-1985 06:00"].join("\n"), ""), ["16-JAN-1985 06:00"]);
  });

  it("name files without their folders, and keep units whole", () => {
    const results = resultsOf("1> /usr/share/a.nc ./b.nc ../c/d.nc data/e.nc m/s 1 / 2", "");
    assert.deepEqual(results, ["1> a.nc b.nc d.nc e.nc m/s 1 / 2"]);
  });
});

describe("the comparison of listings", () => {
  it("allows a decimal to be off by one in its last digit, and no more", () => {
    assert.ok(agree("28.28", "28.29") && agree("28.28", "28.27") && agree("1.338E-07", "1.339E-07"));
    assert.ok(!agree("28.28", "28.30") && !agree("1.338E-07", "1.340E-07") && !agree("1.338E-07", "1.338E-06"));
    assert.ok(!agree("28.28", "-28.28"));
  });

  it("takes the last digit from PyFerret's number", () => {
    assert.ok(agree("28.3", "28.25"));
    assert.ok(!agree("28.25", "28.3"));
  });

  it("asks for no more than twelve digits", () => {
    assert.ok(agree("1.000000000000000", "1.000000000000900"));
    assert.ok(!agree("1.000000000000000", "1.000000000002000"));
  });

  it("wants whole numbers equal", () => {
    assert.ok(agree("12 points", "12.0 points"));
    assert.ok(!agree("12 points", "13 points"));
  });

  it("wants the same words, whatever the spaces round a number", () => {
    assert.ok(agree("X: 1.5E", "X:1.5 E"));
    assert.ok(!agree("X: 1.5E", "X: 1.5W") && !agree("sst", "SST") && !agree("1: ....", "1: 0.000"));
    assert.ok(!agree("1 2", "1 2 3"));
  });

  it("takes EX#2 for a name from PyFerret's own tables", () => {
    assert.ok(agree("A (C001,V002)", "A EX#2"));
    assert.ok(!agree("A (C001,V002)", "A B"));
  });

  it("shows only the lines that are lacking, added or changed", () => {
    const expected = ["title", "lacking", "a 1.00", "b 2.00", "c 3.00", "end"];
    const actual = ["title", "a 1.00", "b 2.50", "c 3.01", "end", "added"];
    assert.deepEqual(differences(expected, actual), ["- lacking", "- b 2.00", "+ b 2.50", "+ added"]);
  });

  it("finds no difference just when the lines match one for one, in order", () => {
    const listing = fc.array(fc.constantFrom("a", "b 1.0", "b 1.1"), { maxLength: 4 });
    const rounded = (lines: string[]) => lines.join().replaceAll("1.1", "1.0");
    const law = fc.property(listing, listing, (left, right) => {
      assert.equal(differences(left, right).length === 0, rounded(left) === rounded(right));
    });
    fc.assert(law, { seed: 1, numRuns: 1000 });
  });
});
