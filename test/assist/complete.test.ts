import assert from "node:assert/strict";
import { mkdirSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { sessionAfter, type TestSession } from "../support/ferret.js";

describe("completion", () => {
  let ferret: TestSession;
  const texts = (code: string) => ferret.session.complete(code, code.length).matches.map(({ text }) => text);

  before(async () => {
    ferret = await sessionAfter(
      "use levitus_climatology; use coads_climatology; let speed = wspd; define symbol basin = x",
    );
    ferret.write("my_tool.jnl", "! Does little.");
    ferret.write("mine.spk", "0 0 0 0\n100 100 100 100\n");
    mkdirSync(join(ferret.folder, "cruise data"));
    ferret.write("cruise data/cast é.csv", "a\n1\n");
  });

  const cases: [string, string][] = [
    ["lis", "list"],
    ["LIS", "LIST"],
    ["list sst[lo", "lon="],
    ["LIST SST[LON=180, LA", "LAT="],
    ["list temp[dep", "depth="],
    ["let a = 1; defi", "define"],
    ["repeat/i=1:3 (lis", "list"],
    ["if `1` then lis", "list"],
    ["cancel sy", "symbol"],
    ["list/x=1/prec", "precision"],
    ["let/tit", "title"],
    ["define axis/npo", "npoints"],
    ["list 2*ss", "sst"],
    ["list tem", "temp"],
    ["list spee", "speed"],
    ["list xseq", "xsequence"],
    ["list sst[l=@sb", "sbx"],
    ["list sst[gx=coadsx@as", "asn"],
    ["list sst[l=1,gt=month_r", "month_reg"],
    ["list sst[d=lev", "levitus_climatology"],
    ["list/d=coa", "coads_climatology"],
    ["list sst.long", "long_name"],
    ["say ($bas", "basin"],
    ["say `sst,return=isi", "isize"],
    ["set mode interp", "interpolate"],
    ["fill/pal=viri", "viridis"],
    ["shade/palette=mi", "mine"],
    ["palette viri", "viridis"],
    ["go polym", "polymark"],
    ["go my_", "my_tool"],
    ["use eto", "etopo60.cdf"],
    ['use "cruise d', "cruise data/"],
    ['use "cruise data/c', "cruise data/cast é.csv"],
  ];
  for (const [code, expected] of cases) {
    it(`offers ${expected} after "${code}"`, () => assert.ok(texts(code).includes(expected), texts(code).join(" ")));
  }

  it("offers only the qualifiers of the command at hand", () => {
    assert.deepEqual(texts("go/"), ["help"]);
  });

  it("replaces only the word being typed, and labels each match", () => {
    const code = 'let/title="温度 🌊" a = ai + 1';
    const cursor = code.indexOf(" + 1");
    assert.deepEqual(ferret.session.complete(code, cursor), {
      start: cursor - 2,
      end: cursor,
      matches: [{ text: "airt", type: "variable" }],
    });
  });

  it("offers nothing in a comment", () => assert.deepEqual(texts("list sst ! the ss"), []));

  it("answers at every position of any text", () => {
    const piece = fc.constantFrom(
      ...'list|set|use|go|repeat|if|then| |/|=|[|]|(|)|@|`|"|;|,|sst|x|g|.|$|\n|\\'.split("|"),
    );
    const answers = (pieces: string[]) => {
      const code = pieces.join("");
      for (let cursor = 0; cursor <= code.length; cursor++) {
        const { start, end } = ferret.session.complete(code, cursor);
        assert.ok(start >= 0 && start <= end && end === cursor);
        ferret.session.inspect(code, cursor);
      }
    };
    fc.assert(fc.property(fc.array(piece, { maxLength: 10 }), answers), { seed: 1, numRuns: 150 });
  });
});
