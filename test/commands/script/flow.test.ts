// Expected output is PyFerret's.
import assert from "node:assert/strict";
import fc from "fast-check";
import { TestSession } from "../../support/ferret.js";

describe("the flow of a script", () => {
  let ferret: TestSession;
  beforeEach(() => (ferret = new TestSession()));

  /** What a script prints, and then "back" if the script that called it goes on. */
  async function printed(script: string): Promise<string> {
    ferret.write("inner.jnl", script);
    ferret.write("outer.jnl", "go inner\nsay back");
    return (await ferret.lines("go outer")).join(" ");
  }

  const scripts: Record<string, string> = {
    "say a\nexit\nsay b": "a back",
    "if 1 then quit\nsay b": "back",
    "if 1 then\nexit\nendif\nsay b": "back",
    "say a; exit; say b\nsay c": "a c back",
    "if 1 then (say a; exit; say b)\nsay c": "a c back",
    "say a; exit/script; say b\nsay c": "a back",
    "repeat/i=1:2 exit\nsay c": "c back",
    "repeat/i=1:2 (say a; exit; say b)\nsay c": "a a c back",
    "repeat/i=1:2 (say a; if 1 then; exit; endif; say b)\nsay c": "a a c back",
    "repeat/i=1:2 (say a; exit/script; say b)\nsay c": "a back",
    "exit/loop\nexit/cycle\nsay c": "c back",
    "say a\nexit/prompt\nsay b": "a",
    "say a\nexit/topython\nsay b": "a",
    "(say a; if 0 then; say b)\nsay c": "a c back",
    "if 0 then\nsay a\nendi\nsay c": "c back",
    "if 1 then\nsay a\nend\nsay c": "a c back",
    "if 0 then endif\nsay c": "c back",
    "if 0 then say a else if 1 then say b endif endif": "b back",
    "if 1 then\nsay a\nelse\nsay b\nelif 1 then\nsay c\nendif": "a back",
    'if " " then say a else say b': "b back",
    "define symbol limits = /i=1:2\nrepeat($limits) say `i`\nrepeat ($limits) (say `i`)": "1 2 1 2 back",
    "repeat/i=1:2 (say ``i`` `i``i`)": "1 11 2 22 back",
    "repeat/range=1:0 say a": "back",
    "repeat/range=3:7:-1 say a": "back",
    "repeat/range=3:-3:3 say a": "back",
    "repeat/range=3:-3:-3/name=s say `s`": "3 0 -3 back",
    "repeat/i=3:1 say `i`": "1 2 3 back",
    "repeat/i=1:3:1.5 say `i`": "1 2 back",
    "repeat/j=1:2/loop=2 say `j`": "1 2 1 2 back",
    'alias both "say a; say b"\nboth': "a b back",
    "alias both (say a; say b)\nboth": "a b back",
    "alias once = say a\nonce": "a back",
    "alias maybe if 1 then say a\nmaybe": "a back",
  };
  for (const [script, expected] of Object.entries(scripts)) {
    it(`of ${JSON.stringify(script)} prints ${expected}`, async () => assert.equal(await printed(script), expected));
  }

  it("leaves a loop from a script that the loop calls", async () => {
    ferret.write("leave.jnl", "say in\nexit/loop\nsay never");
    assert.equal(await printed("repeat/i=1:2 (go leave; say b)\nsay c"), "in c back");
  });

  for (const command of ["exit/program", "exit/command"]) {
    it(`leaves the program with ${command}`, async () => {
      ferret.write("leave.jnl", command);
      assert.equal((await ferret.session.execute("go leave")).status, "exit");
    });
  }

  it("counts /RANGE as a Fortran DO loop does", async () => {
    const limit = fc.integer({ min: -6, max: 6 });
    const counts = async (first: number, last: number, step: number): Promise<void> => {
      const iterations = Math.max(0, Math.trunc((last - first + step) / step));
      const expected = Array.from({ length: iterations }, (_, iteration) => String(first + iteration * step));
      assert.deepEqual(await ferret.lines(`repeat/range=${first}:${last}:${step}/name=s say \`s\``), expected);
    };
    await fc.assert(fc.asyncProperty(limit, limit, fc.constantFrom(-3, -2, -1, 1, 2, 3), counts), { seed: 3 });
  });

  for (const letter of "ijklmnxyztef") {
    it(`sets the region at each iteration of REPEAT/${letter.toUpperCase()}`, async () => {
      const variable = "mnef".includes(letter) ? `_${letter}` : letter;
      assert.deepEqual(await ferret.lines(`repeat/${letter}=2:3 say \`${variable}\``), ["2", "3"]);
    });
  }

  it("refuses an IF that cannot mean what it seems to", async () => {
    assert.match(await ferret.error("if 0 then say a elif 1 then say b"), /ELIF cannot be used in single line IF/);
    assert.match(await ferret.error("if 0 then\nelseif 1 then\nendif"), /word is ELIF/);
  });

  it("stops an alias that calls itself", async () => {
    assert.match(await ferret.error('alias again "query/ignore; again"\nagain'), /nest 100 deep/);
  });
});
