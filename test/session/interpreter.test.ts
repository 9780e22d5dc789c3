// Expected output is PyFerret's, except where a comment says that we accept more.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { TestSession } from "../support/ferret.js";

describe("the interpreter", () => {
  let ferret: TestSession;
  beforeEach(() => (ferret = new TestSession()));
  const prints = async (source: string, ...lines: string[]) => assert.deepEqual(await ferret.lines(source), lines);

  it("reads four letters of a command, in any case, and tries aliases first", async () => {
    await prints("MeSsAgEs/contin a; s b; defi sym c 1; mess/c ($c)", "a", "b", "1");
  });

  it("runs IF on one line, up to the semicolon", async () => {
    await prints(
      "if 1 then say a else say b; if `0` then say c; say d; if no then say e else (say f; say g) endif",
      "a",
      "d",
      "f",
      "g",
    );
  });

  it("runs nested blocks, and evaluates no condition that it passes over", async () => {
    const source = [
      "if 0 then",
      " if `nosuch` then",
      "  say a",
      " endif",
      "elif `2 gt 1` then",
      " say b",
      "elif `nosuch` then",
      "else",
      " say c",
      "endif",
    ];
    await prints(source.join("\n"), "b");
    await prints("if 1 then; say a; else; say b; endif", "a");
  });

  it("substitutes a loop's body afresh at each iteration", async () => {
    await prints(
      "define symbol sum 0; repeat/range=1:3/name=turn (define symbol sum `($sum) + turn`); say ($sum)",
      "6",
    );
    await prints("repeat/l=3:1:-1 say `l`", "3", "2", "1");
  });

  it("leaves an iteration, a loop or a script with EXIT", async () => {
    await prints("repeat/i=1:5 (if `i eq 2` then exit/cycle; if `i eq 4` then exit/loop; say `i`)", "1", "3");
    ferret.write("inner.jnl", "say in\nexit/script\nsay never");
    await prints("go inner; say out", "in", "out");
  });

  it("puts the region and a hidden variable back after a loop that fails", async () => {
    await ferret.error("let n = 7; set region/i=9; repeat/i=1:2 (repeat/range=1:2/name=n say `nosuch`)");
    await prints("say `i` `n`", "9 7");
  });

  it("takes a group of commands over several lines, and pasted prompts", async () => {
    await prints("yes? repeat/i=1:2 (  ! we accept more here\n  say `i`\n)\nyes? say a\\\n...? b", "1", "2", "ab");
  });

  it("gives a script its arguments, with defaults, choices and messages", async () => {
    ferret.write("args.jnl", 'say $1 $2"none" ($3"0|a>first|*>other *|") all=$*\nsay $4"<four are needed"');
    assert.match(await ferret.error('go args x "y z" q'), /\*\*ERROR: four are needed.*args\.jnl, line 2/s);
    assert.deepEqual(ferret.outputs[0], { type: "text", text: 'x y z other q all=x "y z" q\n' });
    await prints("go args x,,a,4", "x none first all=x,,a,4", "4");
  });

  it("finds a script by an absolute path without quotes", async () => {
    await prints(`go ${ferret.write("here.jnl", "say $1")} /a/b`, "/a/b");
  });

  it("reads a script in any encoding and with any line ends", async () => {
    ferret.write("a.jnl", Buffer.from("\uFEFFsay é\r\nsay b\r", "utf16le"));
    ferret.write("b.jnl", Buffer.from("say é\rsay b", "latin1"));
    await prints("go a; go b", "é", "b", "é", "b");
  });

  it("lets one symbol spell another, and an expression spell a qualifier", async () => {
    await prints("define symbol a1 = 5; define symbol n = 1; say ($a($n))($nope)", "5");
    await prints('let where = "i=4"; set region/`where`; say `i`', "4");
  });

  it("evaluates grave accents in the region of the qualifiers to their left", async () => {
    assert.match(await ferret.run("list/i=3 `i*100`"), /300/);
  });

  it("goes on after an error in mode IGNORE_ERROR, and keeps its text", async () => {
    await prints(
      "use etopo60; set mode ignore; say `nosuch`; say ($fer_last_error)",
      "**ERROR: variable unknown or not in data set: NOSUCH",
    );
  });

  it("points at the place of an error, in the cell or in the definition", async () => {
    assert.match(await ferret.error("say 1\nlist 1 + nosuch"), /line 2:\n {4}list 1 \+ nosuch\n {13}\^{6}$/);
    assert.match(await ferret.error("let a = 2*nosuch; list a"), /In:\n {4}2\*nosuch\n {6}\^{6}/);
  });

  it("says when a command seems to be broken across lines", async () => {
    assert.match(await ferret.error("let a\n= 1"), /Line 2 is not a command.*end this line with \\/);
    assert.match(await ferret.error("say a\n\nlat = 1"), /Did you mean LET lat = 1.*end that line with \\/s);
  });

  it("takes the loose forms that old scripts use", async () => {
    ferret.write("blank.jnl", "say $1%default%");
    await prints('let q 1 + 2; say//quiet `q` ($nope"0|*>1) after; go blank " "', "3 0 after", "default");
    assert.deepEqual(ferret.values('{"a", spawn:"echo b", "c"}'), ["a", "b", "c"]);
  });

  it("leaves a dollar sign in single quotes for the shell", async () => {
    ferret.write("quoted.jnl", "say $1 '$1'");
    await prints("go quoted a", "a '$1'");
  });

  it("joins an expression's lines, but not those after a parenthesis that is never closed", async () => {
    await prints("let a = max(1, ! first\n  2)\nsay `a`", "2");
    await prints("set mode ignore\nlist (1\nsay next", "next");
  });

  it("redirects output, and replaces no file unasked", async () => {
    await prints("set redirect/file=out.txt; say a; cancel redirect; say b", "b");
    assert.match(await ferret.error("say/outfile=out.txt c"), /already exists/);
    assert.equal(readFileSync(join(ferret.folder, "out.txt"), "utf8"), "a\n");
  });

  it("runs .ferret at the start", async () => {
    ferret.write(".ferret", "define symbol ready = yes");
    await ferret.session.runStartupFile();
    await prints("say ($ready)", "yes");
  });

  it("refuses SPAWN in both its forms when secure", async () => {
    ferret = new TestSession({ secure: true });
    assert.match(await ferret.error("spawn echo a"), /-secure/);
    assert.match(await ferret.error('say `{spawn:"echo a"}`'), /-secure/);
  });

  it("stops at an interrupt, even in mode IGNORE_ERROR, and keeps its definitions", async () => {
    const interruptFlag = new Int32Array(1);
    ferret = new TestSession({
      interruptFlag,
      onOutput: (output) => void (output.type === "text" && (interruptFlag[0] = 1)),
    });
    const outcome = await ferret.session.execute("set mode ignore; let a = 4; repeat/range=1:1e9 say again");
    assert.equal(outcome.status === "error" && outcome.error.name, "Interrupted");
    assert.deepEqual(ferret.values("a"), [4]);
  });

  it("refuses input past its limits", async () => {
    ferret.write("self.jnl", "go self");
    assert.match(await ferret.error("go self"), /nest 100 deep/);
    assert.match(await ferret.error(`list ${"(".repeat(5000)}1${")".repeat(5000)}`), /nest 100 deep/);
    assert.match(await ferret.error(`say ${"a".repeat(300_000)}`), /200000 characters/);
    assert.match(
      await ferret.error("define symbol s = ab; repeat/range=1:40 (define symbol s = ($s)($s))"),
      /200000 characters/,
    );
    assert.match(await ferret.error("list i[i=1:90000] + j[j=1:90000]"), /insufficient memory/);
    await prints(`say \`${"(".repeat(95)}1${")".repeat(95)}\``, "1");
  });

  it("gives only Ferret errors for any jumble of its own words", async () => {
    const words =
      "list|let|a|b|=| |say|if|then|else|endif|repeat|/range=1:2|/i=1:2|(|)|[|]|{|}|,|;|`|\"|$1|($a)|1|-2.5e3|+|*|^|x|i=|g=|@ave|@sbx:|:|.|sin|define|axis|/x=|set|region|1-jan-1990|'|\\|!|\n";
    const survives = async (pieces: string[]) => {
      const outcome = await ferret.session.execute(pieces.join(""));
      if (outcome.status === "error") assert.doesNotMatch(outcome.error.message, /^internal error/);
    };
    const start = fc.constantFrom(
      "list ",
      "let a = ",
      "say `",
      "define axis/x=",
      "repeat/i=",
      "if ",
      "set region/t=",
      "",
    );
    const command = fc
      .tuple(start, fc.array(fc.constantFrom(...words.split("|")), { maxLength: 12 }))
      .map(([first, rest]) => [first, ...rest]);
    await fc.assert(fc.asyncProperty(command, survives), { seed: 7, numRuns: 2000 });
  });
});
