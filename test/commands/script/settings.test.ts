// Expected output is PyFerret's, but for the words of notes and errors.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { TestSession } from "../../support/ferret.js";

describe("the settings that scripts make", () => {
  let ferret: TestSession;
  beforeEach(() => (ferret = new TestSession()));
  const prints = async (source: string, ...lines: string[]) => assert.deepEqual(await ferret.lines(source), lines);
  const contentOf = (name: string): string => readFileSync(join(ferret.folder, name), "utf8");

  describe("modes", () => {
    const states: Record<string, string> = {
      "set mode calendar:da": "CALENDAR SET days",
      "set mode calendar m": "CALENDAR SET months",
      "set mode calendar:days; set mode/last calendar": "CALENDAR SET minutes",
      "set mode date:i": "DATE_FORMAT SET ISO8601",
      "set mode date:iso; cancel mode date": "DATE_FORMAT SET DEFAULT",
      "set mode nlevels 40; cancel mode nlevels": "NLEVELS SET 40",
      "set mode linecolors:8; cancel mode linecolors": "LINECOLORS SET 6",
      "set mode lat:-3": "LATIT_LABEL SET -3",
    };
    for (const [commands, state] of Object.entries(states)) {
      it(`are ${state} after ${commands}`, async () => {
        assert.equal((await ferret.lines(`${commands}; show mode ${state.split(" ")[0]}`))[1], state);
      });
    }

    for (const mode of ["calendar:junk", "long:2.5", "long:20", "nlevels:0", "verify:junk", "interpolate:3"]) {
      it(`refuse ${mode}`, async () => assert.match(await ferret.error(`set mode ${mode}`), /illegal mode argument/));
    }

    it("echo a command again after substitution, with VERIFY", async () => {
      await prints("define symbol a = 1; set mode verify; say ($a) `1+1`", "!-> MESSAGE/CONTINUE 1 2", "1 2");
    });

    it("echo a silent script and the commands of a group, with VERIFY:ALWAYS", async () => {
      ferret.write("silent.jnl", "cancel mode verify\nsay a; say b");
      const echoed = ["cancel mode verify", "say a; say b", "!-> say a", "a", "!-> say b", "b"];
      await prints("set mode verify:always\ngo silent", ...echoed);
      await prints("cancel mode verify\ngo silent", "a", "b");
    });
  });

  it("cancels all symbols but the program's own, and all aliases", async () => {
    await prints("define symbol mine = 1; cancel symbol/all; say ($mine) ($ferret_version)", "7.65");
    assert.match(await ferret.error("cancel alias/all; let a = 1"), /unknown command: let/);
  });

  it("forgets the expression", async () => {
    await prints("set expression 1 + 1; list/nohead", "2.000");
    assert.match(await ferret.error("cancel expression/all; list"), /no expression/);
  });

  for (const qualifier of ["ALL", "TEMPORARY", "PERMANENT"]) {
    it(`empties the cache with CANCEL MEMORY/${qualifier}`, async () => {
      await ferret.run("use coads_climatology; load sst[l=@ave]");
      assert.ok(ferret.workspace.cache.usage.bytes > 0);
      await ferret.run(`cancel memory/${qualifier}`);
      assert.equal(ferret.workspace.cache.usage.bytes, 0);
    });
  }

  it("writes messages to a file, which /APPEND keeps even with /CLOBBER", async () => {
    await prints("say/outfile=o.txt a; say/outfile=o.txt/clobber b; say/quiet/outfile=o.txt/append c");
    await prints("say/outfile=o.txt/clobber/append d");
    assert.equal(contentOf("o.txt"), "b\nc\nd\n");
  });

  it("writes messages to the journal, or to standard error", async () => {
    await prints("set mode journal:log.jnl; say/journal a; message/error b");
    assert.match(contentOf("log.jnl"), /^! +a$/m);
    assert.equal(ferret.notes, "b\n");
  });

  it("redirects each stream to a file or to the journal", async () => {
    await prints("set redirect/tee/file=r.txt; say a; set redirect/append/file=r.txt; say b; cancel redirect", "a");
    assert.equal(contentOf("r.txt"), "a\nb\n");
    await prints("set redirect/clobber/file=r.txt stderr; say/error c; say d; cancel redirect stderr", "d");
    assert.equal(contentOf("r.txt"), "c\n");
    await prints("set mode journal:log.jnl; set redirect/journal; say e; cancel redirect");
    assert.equal(contentOf("log.jnl"), "! e\n");
  });

  it("takes either kind of quotes off a shell command", async () => {
    await prints("spawn _DQ_echo \"a\"_DQ_; say `{spawn:'echo b'}`", "a", "b");
  });

  it("describes a script with GO/HELP, and GO itself when none is named", async () => {
    ferret.write("tool.jnl", "! Does nothing.\nsay never");
    await prints("go/help tool", "! Does nothing.");
    await ferret.run("go/help");
    assert.match(ferret.notes, /GO name runs a script/);
  });

  it("checks an argument with QUERY/IGNORE", async () => {
    ferret.write("check.jnl", 'query/ignore $1"|red|<not red"');
    await prints("go check red");
    assert.match(await ferret.error("go check blue"), /not red/);
  });

  for (const command of ["cancel movie/all", "show movie", "set giffile a.gif", "show giffile", "show queries"]) {
    it(`notes ${command}, and goes on`, async () => {
      await prints(`${command}; say on`, "on");
      assert.match(ferret.notes, /has no effect/);
    });
  }
});
