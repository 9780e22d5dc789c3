// A copy of a session's state must answer as the session does. The session is the copy's reference.
import assert from "node:assert/strict";
import { resolve } from "node:path";
import { type Output, Session } from "../../src/index.js";
import { sessionAfter, TestSession } from "../support/ferret.js";

async function copyOf(original: TestSession) {
  const texts: string[] = [];
  const session = await Session.withState(structuredClone(original.session.copyState()), {
    onOutput: (output) => texts.push(output.type === "text" ? output.text : ""),
    workingFolder: original.folder,
    environment: {},
  });
  return async (source: string) => {
    texts.length = 0;
    const outcome = await session.execute(source);
    assert.equal(outcome.status, "ok", JSON.stringify(outcome));
    return texts.join("");
  };
}

function answersAlike(title: string, setup: string, questions: string, files: Record<string, string> = {}) {
  it(title, async () => {
    const original = new TestSession();
    for (const [name, text] of Object.entries(files)) original.write(name, text);
    await original.run(setup);
    const copy = await copyOf(original);
    const expected = await original.run(questions);
    assert.match(expected, /\d/);
    assert.equal(await copy(questions), expected);
  });
}

const MEMBERS = `
  define axis/t=1-jan-2000:4-jan-2000:1/units=days days; let v = l[gt=days] + 10*i[i=1:2]
  save/quiet/file=a.nc/l=1:2 v; save/quiet/file=b.nc/l=3:4/ncformat=4 v
  let v = 2*l[gt=days] + 10*i[i=1:2]; save/quiet/file=c.nc/l=1:2 v; cancel variable v`;

describe("a copy of a session's state", () => {
  answersAlike(
    "has its definitions, regions, symbols, aliases, modes and settings",
    `use coads_climatology; let/title="Twice" twice = 2*sst; define region/x=180:184/y=0 box; set region/l=2
     define symbol where = /@box; define alias look list/precision=6; set mode interpolate; set list/precision=3
     define axis/x=181:185:1/units=degrees_east fine; define grid/x=fine line; set grid line; list/y=1/x=181 twice`,
    "look($where) twice[gx=fine]; list x; list/y=3/x=181; show region; show grid; list {1,2,3} + i[gx=abstract,i=1:3]",
  );

  answersAlike(
    "goes on with its random streams",
    "list randn(i[i=1:3]); list randn2(i[i=1:3], 7); let noise = randu(0*i[i=1:2]); stat noise; cancel memory/all",
    "list randn(0*i[i=1:3]); list randn2(i[i=1:3], 0); list noise; list noise; list randu(0*i[i=1:2])",
  );

  answersAlike(
    "has the changes to a file's axes and variables",
    `use coads_climatology; set axis/stride=3/offset=1 coadsx; set variable/scale=10/offset=1/name=warm/units=x sst
     set axis/t0=1-jan-1900 time; define attribute (coadsy).note = "mine"; set variable/outtype=int airt`,
    `list/i=1:3/y=0/l=1 warm; show attribute/all (coadsy); show attribute/all (time); show data
     cancel axis/stride coadsx; list/i=1:3/y=0/l=1 warm`,
  );

  answersAlike(
    "opens text files again as they were described",
    `define axis/x=1:2:1 two; define axis/y=1:3:1 three; define grid/x=two/y=three flat; define grid/x=two line
     file/variables=a/columns=2/skip=1/grid=flat t.dat; set variable/bad=4 a; define axis/x=10:20:10 two
     use u.csv; set variable/grid=line depth`,
    "list a[d=1]; list depth; list name",
    { "t.dat": "title\n1 2\n3 4\n5 6\n", "u.csv": "name,depth\na,5\nb,7\nc,9\n" },
  );

  answersAlike(
    "reads aggregations, and members that definitions supply",
    `${MEMBERS}; tseries both = a.nc, b.nc; use a.nc; use c.nc; let/d=c v = 5*v0; set variable/name=v0 'v'[d=c]
     ensemble runs = a, -, c; union all = both, runs`,
    "list v[d=both]; list v[d=runs]; list member_dset[d=all]; show data; let/d=c v = 7*v0; list v[d=runs]",
  );

  answersAlike("has the files that COLLECT gathered", 'collect casts = "one.csv", "two.csv"', "list temp", {
    "one.csv": "depth,temp\n0,20\n10,18\n",
    "two.csv": "depth,temp\n0,22\n5,21\n",
  });

  answersAlike(
    "has a collection's features and masks",
    `use "${resolve("test/stored/version-1/profiles.nc")}"; let first = longitude lt longitude[e=@max]; set data/fmask=first`,
    "show data; list salt; list/z=0:10 salt[z=@ave]",
  );

  it("changes apart from the original", async () => {
    const original = await sessionAfter("use coads_climatology");
    const copy = await copyOf(original);
    await copy("set variable/scale=0 sst; set axis/stride=2 coadsx; cancel data 1");
    assert.deepEqual(await original.lines("say `sst,return=isize` `sst[x=181,y=1,l=1],precision=4`"), ["180 28.28"]);
  });
});

/** What some commands print and draw in a session, and in a copy that was made just before them. */
async function drawnByBoth(setup: string, commands: string) {
  const [own, copied]: Output[][] = [[], []];
  const optionsFor = (outputs: Output[]) => ({
    onOutput: (output: Output) => void outputs.push(output),
    rich: true,
    environment: {},
  });
  const original = new Session(optionsFor(own));
  assert.equal((await original.execute(setup)).status, "ok");
  const copy = await Session.withState(structuredClone(original.copyState()), optionsFor(copied));
  own.length = 0;
  // The copy goes first, so that anything it shared with the original would be drawn twice.
  for (const session of [copy, original]) assert.equal((await session.execute(commands)).status, "ok");
  return [own, copied].map((outputs) => ({
    specs: outputs.flatMap((output) => (output.type === "figure" ? [output.spec] : [])),
    text: outputs.map((output) => (output.type === "text" ? output.text : "")).join(""),
  }));
}

describe("a copy of a session's plots", () => {
  it("overlays the original's figure", async () => {
    const [original, copy] = await drawnByBoth(
      "use coads_climatology; set region/x=160:200/y=-10:10/l=1; set viewport upper; ppl axlint 1,1; shade sst",
      "contour/overlay/levels airt; say ($ppl$ylen)",
    );
    assert.equal(original.specs.length, 1);
    assert.match(JSON.stringify(original.specs), /SEA SURFACE TEMPERATURE/);
    assert.match(JSON.stringify(original.specs), /AIR TEMPERATURE/);
    assert.match(copy.text, /1\.60000/);
    assert.deepEqual(copy, original);
  });

  for (const [command, verb] of [
    ["plot/set_up/ribbon/i=1:5 i, i^2", "ribbon"],
    ["plot/set_up/i=1:5 i, i^2", "plotuv"],
    ["contour/set_up/i=1:4/j=1:4 i*j", "fill"],
    ["vector/set_up/i=1:4/j=1:4 i+0*j, j+0*i", "vector"],
    ["vector/set_up/flowline/i=1:4/j=1:4 i+0*j, j+0*i", "vector"],
    ["polygon/set_up {1,2,3}, {1,3,1}, 7", "polygon"],
    ["wire/set_up/i=1:4/j=1:4 i*j", "view"],
  ])
    it(`draws what ${command} prepared`, async () => {
      const [original, copy] = await drawnByBoth(
        `${command}; ppl title Waiting; ppl aline 1,1,1,3,3,on`,
        `ppl ${verb}`,
      );
      assert.match(JSON.stringify(copy.specs), /Waiting/);
      assert.deepEqual(copy, original);
    });
});

describe("two sessions", () => {
  it("each have their own built-in axes", async () => {
    await sessionAfter("define axis/x=1:5:1 ez; set axis/stride=2 month_reg");
    const other = await sessionAfter("let a = x[gx=ez]; let b = t[gt=month_reg]");
    assert.deepEqual(await other.lines("say `a,return=isize` `b,return=lsize`"), ["20480 12"]);
  });
});
