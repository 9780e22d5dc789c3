// Expected output is PyFerret's.
import assert from "node:assert/strict";
import { TestSession } from "../../support/ferret.js";

describe("the text of a script", () => {
  let ferret: TestSession;
  beforeEach(() => (ferret = new TestSession()));

  function called(script: string): string {
    ferret.write("script.jnl", script);
    return 'go script hello "b c"';
  }

  const scripts: Record<string, string> = {
    'say $1"|xxx|hello>y<a message"': "y",
    'say $1">other|red|blue"': "other",
    'say $1"|hello>*-*|"': "hello-*",
    "say a$3$none$b": "anoneb",
    "say $`1+1`%none% $`1+2`%none%": "b c none",
    "define symbol n = 1; say $($n) ($($n))": "hello hello",
    "say $3%$1% ($3%($1)%)": "hello hello",
    "say ($*)": '(hello "b c")',
    "say {'$1'}": "{'$1'}",
    'define symbol w " "; say [($w"d")] [($w"d" )]': "[d] [d]",
    "define symbol q = a\\!b; say ($q) c": "a!b c",
    [`define symbol ${"q".repeat(120)}a = 6; say ($${"q".repeat(120)})`]: "6",
    "say a\\ ! a comment\nb": "ab",
    "say a ! a comment \\\nsay b": "a b",
    'say "a\\\nb"': "ab",
    "let s = _DQ_open (_DQ_\nsay between\nsay closed )": "between closed )",
    "let a = 4; say `_SQ_A_SQ_` `_DQ_=_DQ_ EQ _DQ_=_DQ_`": "4 1",
    "say a\\(b\\) \\;c": "a\\(b\\) ;c",
    'let/title="a "b" c" v = 1; say `v,return=title`': 'a "b" c',
    'define symbol t = "mine"; let/title="($t)" v = 1; say `v,return=title`': "mine",
    "say /tmp": "/tmp",
    "set region / i = 2 : 4//; say `i,return=isize`": "3",
    "set region/i=2: 4/j=1 :2; say `i+j,return=size`": "6",
    'use coads_climatology; let/units="`sst[t="15-jan-1990 12:00"],return=units`" a = 1; say `a,return=units`': "Deg C",
    "use coads_climatology; say `(coadsx)[d=1].units`": "degrees_east",
    "use coads_climatology; say `sst[x=180,y=0,t=_DQ_15-jan-1990 12:00_DQ_],return=lsize`": "1",
    "let a = {1,4,10}; say `a[i=2@sbx=3]` `a[i=2@sbx 3]`": "5 5",
    "let a = {NaN,2}; say `a[i=1]` `a[i=2]`": "bad 2",
    "say [`1,return=units`]": "[ ]",
    "say `1,zw=3,w=5`": "00001",
  };
  for (const [script, expected] of Object.entries(scripts)) {
    it(`${JSON.stringify(script.slice(0, 70))} prints ${expected}`, async () => {
      assert.equal((await ferret.lines(called(script))).join(" "), expected);
    });
  }

  const refusals: Record<string, RegExp> = {
    'say $1"|red|blue<red or blue"': /\*\*ERROR: red or blue/,
    'say $3">other|red|blue"': /Valid value needed for argument \$3/,
    'say ($nope"a"x)': /stray characters at symbol end/,
    "cancel symbol": /CANCEL what/,
    unalias: /CANCEL what/,
  };
  for (const [script, expected] of Object.entries(refusals)) {
    it(`${script} is refused`, async () => assert.match(await ferret.error(called(script)), expected));
  }

  it("takes the outer quotes off an argument that holds others, and off a lone one in $*", async () => {
    ferret.write("all.jnl", "say [$1] [$*]");
    assert.deepEqual(await ferret.lines('go all "a[t="1-jan-1990"]"'), ['[a[t="1-jan-1990"]] [a[t="1-jan-1990"]]']);
    assert.deepEqual(await ferret.lines('go all "\\"(-10,10,2)"\\"'), ['["(-10,10,2)"] ["(-10,10,2)"]']);
  });

  it("keeps an escaped space in an argument", async () => {
    ferret.write("first.jnl", "say [$1]");
    assert.deepEqual(await ferret.lines("go first a\\ b c"), ["[a b]"]);
  });
});
