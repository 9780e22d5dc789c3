import assert from "node:assert/strict";
import fc from "fast-check";
import { completenessOf } from "../../src/language/completeness.js";
import { parseAssignment, parseCommand, parseWords, splitStatements } from "../../src/language/parse.js";
import { TestSession } from "../support/ferret.js";

describe("the grammar", () => {
  const ferret = new TestSession();

  it("splits a line at semicolons outside quotes and parentheses, and drops its comment", () => {
    assert.deepEqual(splitStatements('a "b;!"; c (d; e) ;; f\\;g ! h; i'), ['a "b;!"', "c (d; e)", "f\\;g"]);
  });

  it("keeps slashes inside a qualifier's quotes and brackets", () => {
    assert.deepEqual(parseCommand('fill /title = "m/s"/lev=(1/2)(3)/over a/b'), {
      word: "fill",
      qualifiers: [
        { name: "title", value: '"m/s"' },
        { name: "lev", value: "(1/2)(3)" },
        { name: "over", value: undefined },
      ],
      rest: "a/b",
    });
  });

  it("splits arguments at spaces and commas", () => {
    assert.deepEqual(parseWords('a, "b c",,d[i=1, j=2] f(g,h)'), ["a", '"b c"', "", "d[i=1, j=2]", "f(g,h)"]);
  });

  it("has PyFerret's precedence", () => {
    const values = [
      "-2^2",
      "2^3^2",
      "2^-1",
      "1 - -1",
      "8/4/2",
      "1 or 0 and 0",
      "0 and 0 or 1",
      "3 gt 2 + 2",
      "1d2",
    ].flatMap((text) => ferret.values(text));
    assert.deepEqual(values, [4, 512, 0.5, 2, 1, 1, 1, 0, 100]);
  });

  it("agrees with JavaScript on arithmetic, though texts of one shape share a parse", () => {
    const term = fc.tuple(fc.constantFrom("+", "-", "*"), fc.integer({ min: 1, max: 99 }));
    const agrees = (terms: [string, number][]) => {
      const text = `7${terms.flat().join(" ")}`;
      assert.deepEqual(ferret.values(text), [new Function(`return ${text}`)()]);
    };
    fc.assert(fc.property(fc.array(term, { maxLength: 5 }), agrees), { seed: 3, numRuns: 300 });
  });

  it("knows when a console should wait for more", () => {
    const statuses = [
      "list 1",
      "if 1 then",
      "if 1 then\nendif",
      "if 1 then say a",
      "list \\",
      "repeat/i=1:2 (say a",
      "say (a",
      "list max(1,",
      "list max(1,\n2)",
      "endif",
    ];
    assert.deepEqual(
      statuses.map((text) => completenessOf(text).status),
      [
        "complete",
        "incomplete",
        "complete",
        "complete",
        "incomplete",
        "incomplete",
        "complete",
        "incomplete",
        "complete",
        "invalid",
      ],
    );
  });
});

describe("a command with a plain opening", () => {
  it("is parsed as it is when a leading space makes Ohm read all of it", () => {
    const piece = fc.constantFrom("list", "a_1", "/", "/x", "=", " ", " ", "\t", '"', "(", ")", "`", "{", "5");
    const property = fc.property(fc.array(piece, { maxLength: 12 }), (pieces) => {
      const text = `say${pieces.join("")}`;
      assert.deepEqual(parseCommand(text), parseCommand(` ${text}`));
    });
    fc.assert(property, { seed: 21, numRuns: 1500 });
  });
});

describe("an assignment to a plain name", () => {
  it("is parsed as it is when a leading space makes Ohm read all of it", () => {
    const piece = fc.constantFrom("a", "_1", "_DQ_", "=", "=", " ", "\t", '"', "(", ")", "5");
    const property = fc.property(fc.array(piece, { maxLength: 10 }), (pieces) =>
      assert.deepEqual(parseAssignment(pieces.join("")), parseAssignment(` ${pieces.join("")}`)),
    );
    fc.assert(property, { seed: 22, numRuns: 1500 });
  });
});
