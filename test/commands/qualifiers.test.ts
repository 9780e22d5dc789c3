// The qualifiers that no test of a whole subject reaches. Expected values are PyFerret's, unless a comment says otherwise.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { savedFile } from "../save/saved-file.js";
import { sessionAfter, TestSession } from "../support/ferret.js";

const TWO_FILES = "let v = x[i=1:3]; save/file=b.nc v; save/file=c.nc v; cancel variable v; use b.nc; use c.nc";

describe("qualifiers of regions", () => {
  for (const letters of ["XYZTEF", "IJKLMN"]) {
    const each = (write: (letter: string, n: number) => string) => [...letters].map(write).join("");
    const start = `set region${each((letter) => `/${letter}=1:2`)}`;
    const shifts = each((letter, n) => `/d${letter}=${n + 1}:${n + 2}`);
    const moved = [...letters].map((letter, n) => `${letter}=${n + 2}:${n + 4}`);

    it(`move the limits along ${letters}`, async () => {
      const ferret = await sessionAfter(`${start}; define region${shifts} r; set region${shifts}`);
      assert.deepEqual(await ferret.lines("show region"), ["default region:", ...moved]);
      assert.deepEqual(await ferret.lines("show region r"), ["region r", ...moved]);
    });
  }

  it("keep a moved index whole", async () => {
    assert.ok((await new TestSession().lines("set region/l=1:3; set region/dl=0.5; show region")).includes("L=2:4"));
  });

  it("cancel and show all regions", async () => {
    const ferret = await sessionAfter("set region/x=1; define region/y=2 r");
    assert.ok((await ferret.lines("show region/all")).includes("region r"));
    const lines = await ferret.lines("cancel region/all; show region/all");
    assert.deepEqual(
      lines.filter((line) => !line.endsWith("is unspecified")),
      ["default region:"],
    );
  });
});

describe("qualifiers of axes and grids", () => {
  it("/QUIET replaces an axis without a word, and /LIKE takes its units", async () => {
    const ferret = await sessionAfter("define axis/x=1:3:1 a; define axis/x=1:4:1 a");
    assert.match(ferret.notes, /Replacing definition of axis A/);
    await ferret.run("define axis/quiet/x=1:4:1/units=km a; define axis/like=a/x=5:6:1 b");
    assert.equal(ferret.notes, "");
    assert.deepEqual(await ferret.lines("say `x[gx=b],return=xunits`"), ["KM"]);
  });

  it("SET AXIS/OUTTYPE chooses the type that SAVE writes", async () => {
    const ferret = await sessionAfter(`define axis/x/from_data/name=a {1, 2, 3}; set axis/outtype=float a
      let v = x[gx=a]; save/file=a.nc v`);
    assert.equal((await savedFile(ferret)).declarations[0], "float A(A)");
  });

  it("CANCEL AXIS/ALL leaves the axes of grids", async () => {
    const ferret = await sessionAfter("def axis/x=1:2:1 a; def axis/x=1:3:1 b; def grid/x=a g; cancel axis/all");
    assert.deepEqual(ferret.values("x[gx=a]"), [1, 2]);
    assert.match(await ferret.error("list x[gx=b]"), /unknown defining grid/);
  });

  it("SET GRID/RESTORE goes back to the grid of /SAVE", async () => {
    const ferret = await sessionAfter(`def axis/x=1:3:1 a; def axis/x=1:4:1 b; def grid/x=a ga; def grid/x=b gb
      set grid ga; set grid/save; set grid gb`);
    const size = "say `x,return=isize`";
    assert.deepEqual(await ferret.lines(`${size}; set grid/restore; ${size}`), ["4", "3"]);
  });
});

describe("/DATASET", () => {
  it("chooses where a variable is defined, listed and cancelled", async () => {
    const ferret = await sessionAfter(`${TWO_FILES}; let/dataset=b/quiet w = 2*v`);
    assert.equal((await ferret.lines("list/nohead/dataset=b w")).at(-1), "3 / 3: 6.000");
    assert.ok((await ferret.lines("stat/brief/dataset=b w")).includes("Maximum value: 6"));
    assert.deepEqual(await ferret.lines("show variable/dataset=b"), ["W[D=b] = 2*V"]);
    assert.match(await ferret.error("list w"), /variable unknown/);
    assert.match(await ferret.error("cancel variable/dataset=b w; list w[d=b]"), /variable unknown/);
  });

  // PyFerret passes over the qualifier here, and changes the current data set's variable.
  it("chooses whose title changes", async () => {
    const ferret = await sessionAfter(`${TWO_FILES}; set variable/dataset=b/title="New" v`);
    assert.deepEqual(await ferret.lines("say `v[d=b],return=title` `v[d=c],return=title`"), ["New X[I=1:3]"]);
  });

  it("chooses whose attributes change", async () => {
    const ferret = await sessionAfter(`${TWO_FILES}; define attribute/dataset=b/quiet v.note = "hi"`);
    const counts = "say `v.nattrs[d=b]` `v.nattrs[d=c]`";
    assert.deepEqual(await ferret.lines(counts), ["4 3"]);
    await ferret.run('set attribute/dataset=b/quiet/type=string v.note = "ho"');
    assert.deepEqual(ferret.values("v.note[d=b]"), ["ho"]);
    assert.deepEqual(await ferret.lines(`cancel attribute/dataset=b v.note; ${counts}`), ["3 3"]);
  });
});

describe("qualifiers of SAVE, SET LIST and SHOW", () => {
  for (const [y, e, f] of ["jmn", "yef"]) {
    it(`/${y}limits, /${e}limits and /${f}limits make the file's axes longer than the data`, async () => {
      const ferret = await sessionAfter(`let q = y[j=1:2] + _e[m=1:2] + _f[n=1:2]
        save/file=a.nc/${y}limits=1:3/${e}limits=1:4/${f}limits=1:5 q`);
      const file = await savedFile(ferret);
      const sizes = ["YAX1_3", "EAX1_4", "FAX1_5"].map((name) => file.variable(name).values.length);
      assert.deepEqual(sizes, [3, 4, 5]);
    });
  }

  // PyFerret's CANCEL LIST lacks some of these. Each must bring back the state of a new session.
  const settings = `precision=9 file=zz append ncformat=4 xchunk=1 ychunk=2 zchunk=3 tchunk=4 echunk=5 fchunk=6
    deflate=2 endian=big outtype=float`;
  for (const setting of settings.split(/\s+/)) {
    it(`CANCEL LIST undoes /${setting}`, async () => {
      const ferret = new TestSession();
      const before = await ferret.run("show list/all");
      assert.notEqual(await ferret.run(`set list/${setting}; show list`), before);
      assert.equal(await ferret.run(`cancel list/${setting.split("=")[0]}; show list`), before);
    });
  }

  for (const shown of ["data% b", "axis% a", "grid% g", "variable% w"]) {
    it(`SHOW ${shown.split("%")[0]} writes, adds to and replaces a file`, async () => {
      const ferret = await sessionAfter(`${TWO_FILES}; define axis/x=1:3:1 a; define grid/x=a g; let w = 1`);
      const show = (qualifiers: string) => `show ${shown.replace("%", qualifiers)}`;
      const written = () => readFileSync(join(ferret.folder, "o.txt"), "utf8");
      const text = await ferret.run(show(""));
      assert.equal(await ferret.run(`${show("/outfile=o.txt")}; ${show("/outfile=o.txt/append")}`), "");
      assert.equal(written(), text + text);
      await ferret.run(show("/outfile=o.txt/clobber"));
      assert.equal(written(), text);
    });
  }

  it("SHOW GRID/XML and SHOW AXIS/XML name the axis", async () => {
    const ferret = await sessionAfter("define axis/x=1:3:1 xa; define grid/x=xa ga");
    const grid = ['<grid name="GA">', "<axes>", "<xaxis>XA</xaxis>", "</axes>", "</grid>"];
    assert.deepEqual(await ferret.lines("show grid/xml ga"), grid);
    assert.deepEqual((await ferret.lines("show axis/xml xa")).slice(0, 2), ["<axes>", '<axis name="XA">']);
  });

  it("SET MEMORY/MAX counts megawords", async () => {
    assert.deepEqual(await new TestSession().lines("set memory/max=20; say ($ferret_memory)"), ["20"]);
  });
});

// Figures are ours, so these hold each qualifier to its line of help.
describe("qualifiers of plots", () => {
  const FIELD = 'let/title="Heights" h = x[i=1:4] + y[j=1:3]';
  const SHAPE = "{1,2,2}, {1,1,2}, {5}";

  async function specOf(commands: string) {
    const ferret = await sessionAfter(`${FIELD}; ${commands}`, { rich: true });
    const figure = ferret.outputs.find((output) => output.type === "figure");
    return JSON.stringify(figure?.spec ?? null);
  }

  const plots = { plot: "h[j=1]", shade: "h", contour: "h", vector: "h, h", polygon: SHAPE, wire: "h" };
  for (const [command, argument] of Object.entries(plots)) {
    const drawn = (qualifiers: string) => specOf(`${command}${qualifiers} ${argument}`);

    it(`${command} takes /TITLE, /NOLABELS and /SET_UP`, async () => {
      assert.match(await drawn("/title=Chosen"), /Chosen/);
      const title = /"text":\[?"(Heights|\{)/;
      assert.match(await drawn(""), title);
      assert.doesNotMatch(await drawn("/nolabels"), title);
      assert.equal(await drawn("/set_up"), "null");
    });

    if (command === "wire") continue;
    it(`${command} takes the older names of its limits, and grid lines in each direction`, async () => {
      const limited = await drawn("/xlimits=0:9/ylimits=0:8");
      assert.equal(limited, await drawn("/hlimits=0:9/vlimits=0:8"));
      assert.notEqual(limited, await drawn(""));
      const both = await drawn("/graticule");
      assert.equal(await drawn("/hgraticule/vgraticule"), both);
      assert.notEqual(await drawn("/hgraticule"), both);
    });
  }

  it("PLOT/KEY=TITLE puts titles in the legend", async () => {
    const spec = await specOf('let/title="First" a = i[i=1:3]; let/title="Second" b = 2*a; plot/key=title a, b');
    assert.match(spec, /"First".*"Second"/);
  });

  it("/ORIGIN with /CLIP or /SIZE places a viewport as its limits do", async () => {
    const placed = (qualifiers: string) => specOf(`define viewport${qualifiers} v; set viewport v; shade h`);
    const expected = await placed("/xlimits=0.25,0.75/ylimits=0.25,0.75");
    assert.equal(await placed("/origin=0.25,0.25/clip=0.75,0.75"), expected);
    // The size is a part of the page's area.
    assert.equal(await placed("/origin=0.25,0.25/size=0.25"), expected);
  });

  const windows = "LOCATION=0,0 TITLE=t QUALITY=high ANTIALIAS NOANTIALIAS ENGINE=cairo OUTLINE=1 WMARK=a WMSCALE=1";
  for (const qualifier of `${windows} WMOPAC=1 WMXLOC=1 WMYLOC=1`.split(" ")) {
    it(`SET WINDOW/${qualifier} says that it has no effect`, async () => {
      const ferret = await sessionAfter(`set window/${qualifier}`);
      assert.match(ferret.notes, new RegExp(`/${qualifier.split("=")[0]} has no effect`));
    });
  }
});
