import assert from "node:assert/strict";
import { parseFortranFormat } from "../../src/fortran/format.js";

describe("Fortran formats", () => {
  it("writes out repeat counts and groups, and starts again at the last outermost group", () => {
    const { edits, reversion } = parseFortranFormat("(i4, 2(3x,f8.2),/)");
    assert.deepEqual(
      edits.map(({ kind }) => kind),
      ["data", "move", "data", "move", "data", "newRecord"],
    );
    assert.equal(reversion, 1);
  });

  it("reads text, scale factors and tabs", () => {
    assert.deepEqual(parseFortranFormat("('it''s',3H a),-1PE12.4E3,TL2,T7)").edits, [
      { kind: "text", text: "it's" },
      { kind: "text", text: " a)" },
      { kind: "scale", power: -1 },
      { kind: "data", letter: "E", width: 12, digits: 4, exponentDigits: 3 },
      { kind: "move", by: -2 },
      { kind: "tab", column: 7 },
    ]);
  });

  it("names what is wrong", () => {
    assert.throws(() => parseFortranFormat("(F8.2"), /not closed/);
    assert.throws(() => parseFortranFormat("(Q8)"), /starts Q8/);
    assert.throws(() => parseFortranFormat("(9999(9999F8.2))"), /more than 1000000 fields/);
  });
});
