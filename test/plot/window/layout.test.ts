import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { decode } from "fast-png";
import { assertValid, BLUE, Chart, chartOf, Notebook, RED, symbolsAfter } from "../chart.js";
import { assertClose, sessionAfter, TestSession } from "../../support/ferret.js";

describe("the figures of a cell", () => {
  it("shows each once, in order with the text", async () => {
    const notebook = new Notebook();
    await notebook.run('plot/title="A" {1,2}; say between; plot/over {2,1}; plot/title="B" {1,2}');
    assert.deepEqual(
      notebook.outputs.map(({ type }) => type),
      ["place", "text", "figure", "figure"],
    );
    assert.deepEqual(
      notebook.figures.map(({ place, text }) => [place, text]),
      [
        [1, "Figure: A"],
        [undefined, "Figure: B"],
      ],
    );
    await notebook.run("say nothing is drawn");
    assert.deepEqual(notebook.figures, []);
  });

  it("keeps the figure when an overlay fails", async () => {
    const notebook = new Notebook();
    await notebook.error("plot {1,2}; plot/over/color=pink {2,1}");
    assert.equal((await Chart.of(notebook.figures[0])).lines.length, 1);
  });

  it("writes a user's text as text, whatever is in it", async () => {
    const text = "<b>it's</b> \\ ] + datum.x & more";
    const chart = await chartOf(`let/title="${text}"/units="toString" v = {1,2}; plot/vs v, v`);
    assert.ok(chart.texts.includes(`${text} (toString)`));
    assert.equal(chart.tooltips[0].title, text);
  });

  it("draws a figure whose line lies far off the page", async () => {
    const chart = await chartOf("plot/vlimits=0:1 {-99,-99}; plot/over {0.5,1e300}");
    assert.equal(chart.lines.length, 2);
  });

  it("makes one figure with a slider of REPEAT/ANIMATE", async () => {
    const chart = await chartOf("repeat/range=1:3/name=turn/animate plot {0,1}*turn");
    const ends = async (frame: number) => {
      await chart.view.signal("frame", frame).runAsync();
      return chart.lines.map(({ points }) => points[1][1]);
    };
    assert.deepEqual([await ends(1), await ends(3)], [[1], [3]]);
    assert.ok(chart.view.scale("y")(3) >= 0);
  });
});

describe("viewports and windows", () => {
  it("measures them as Ferret does", async () => {
    const sizes = (source: string) => symbolsAfter(source, "VP_WIDTH", "VP_HEIGHT", "VP_SCALE");
    assert.deepEqual(await sizes("set view ul"), ["7.212", "6.223", "1.414"]);
    assert.deepEqual(await sizes("define view/x=0.1:0.5/y=0.2:0.9 a; set view a"), ["5.609", "8.468", "1.375"]);
    assert.deepEqual(await symbolsAfter("set view ul", "PPL$XLEN", "PPL$YLEN"), ["5.01200", "3.42300"]);
    assert.deepEqual(await symbolsAfter("set window/aspect=0.5", "PPL$WIDTH", "PPL$HEIGHT"), ["13.3990", "6.69900"]);
    assert.deepEqual(await symbolsAfter("set window/aspect=2:axis", "PPL$WIDTH"), ["7.11100"]);
  });

  it("puts panels where their viewports are, even one inside another", async () => {
    const chart = await chartOf(`define view/axes/x=0.1:0.9/y=0.1:0.9 outer; define view/axes/x=0.5:0.8/y=0.6:0.8 inset
      set view outer; plot {1,2}; set view inset; plot {1,2}`);
    const [outer, , inset] = chart.marks("line");
    assertClose([inset.left - outer.left, inset.top - outer.top], [0.4 * 819, 0.1 * 707], 1.5);
  });

  it("keeps the text of four panels apart", async () => {
    const chart = await chartOf(`use coads_climatology
      set view ul; shade/l=1 sst; set view ur; plot/x=180/y=0 sst, airt, wspd
      set view ll; fill/x=180 slp; set view lr; vector/l=1 uwnd, vwnd`);
    assert.deepEqual(chart.overlaps, []);
  });

  it("shows a page before a viewport on it is drawn again", async () => {
    const notebook = new Notebook();
    await notebook.run("repeat/range=1:2 (set view left; plot {1,2}; set view right; plot {2,1})");
    assert.equal(notebook.figures.length, 2);
  });

  it("gives a map its true proportions, unless a script has measured it", async () => {
    const shape = async (more: string) => {
      const { view } = await chartOf(`use etopo60; shade rose; ${more}`);
      return view.height() / view.width();
    };
    assertClose([await shape(""), await shape("say ($ppl$ylen)")], [0.5, 0.75], 0.005);
  });

  it("lists viewports and windows", async () => {
    const ferret = await sessionAfter("define view/x=0.1:0.5/y=0.2:0.9 a; set window/new; set window/new");
    assert.deepEqual((await ferret.lines("show view a")).slice(1), [
      "A 0.53 0.10,0.50 0.20,0.90 edges",
      "current viewport is NONE",
    ]);
    assert.deepEqual((await ferret.lines("cancel window 1; show window")).slice(1), ["2 * YES HIGH NO 1.00 1.00"]);
    assert.match(await ferret.error("cancel view a; set view a"), /Unknown argument:a/);
    assert.match(await ferret.error("define view/x=0:2 b"), /out of legal range/);
  });
});

describe("ANNOTATE, LABEL and SET TEXT", () => {
  it("places text by data, by fractions and by inches", async () => {
    const chart = await chartOf(`plot/hlimits=0:8/vlimits=0:6 {1,2}
      annotate/xpos=2/ypos=3/valign=0 one; annotate/norm/xpos=0.25/ypos=0.25/valign=0 two
      label/nouser 2,5,-1,0,0.1 "@P2three"`);
    const [one, two, three] = ["one", "two", "three"].map(
      (word) => chart.marks("text").filter(({ text }) => text === word)[0],
    );
    assertClose([one.x, one.y, two.x, two.y, three.x], [160.5, 241, 160.5, 361.5, 160.5], 0.5);
    assert.notEqual(three.fill, one.fill);
  });

  it("lifts the heading above a label that the user has put there", async () => {
    const chart = await chartOf(
      'use coads_climatology; shade/l=1 sst; annotate/norm/xpos=0/ypos=1.02 "A label of my own"',
    );
    assert.deepEqual(chart.overlaps, []);
  });

  it("styles one group of text", async () => {
    const chart = await chartOf('set text/color=(0,0,100)/italic title; plot/title="T" {1,2}');
    const [title] = chart.marks("text").filter(({ text }) => text === "T");
    assert.deepEqual([title.fill, title.fontStyle], [BLUE, "italic"]);
  });
});

describe("/SET_UP and PPL", () => {
  it("draws only when PPL says so, with the changes", async () => {
    const notebook = new Notebook();
    await notebook.run("use coads_climatology; plot/set/x=180/y=0 sst");
    assert.deepEqual(notebook.figures, []);
    const chart = await notebook.chart(`ppl ylab "Warmth"; ppl title New; ppl yaxis 20,30,5; ppl axlen 4,2
      ppl color 2,100,0,0; ppl pen 1,2; ppl labs ($labnum_x); ppl plot`);
    assert.deepEqual(chart.labels("y"), ["20", "25", "30"]);
    assert.deepEqual([chart.view.width(), chart.lines[0].stroke], [321, RED]);
    for (const text of ["Warmth", "New", "Latitude: 1°S"]) assert.ok(chart.texts.includes(text), text);
  });

  it("changes levels, the palette and the key", async () => {
    const chart = await chartOf(
      "palette rgb; shade/set i[i=1:3] + 0*j[j=1:2]\nppl lev () (0.5,3.5,1); ppl shakey 0; ppl shade",
    );
    assert.deepEqual([chart.colourAt(1, 1), chart.colourAt(3, 1), chart.marks("rect")], [RED, BLUE, []]);
  });

  it("gives later overlays the scale of a second axis", async () => {
    const chart = await chartOf(
      "plot/vlimits=0:2 {1,1}; plot/set/over {50,50}; ppl %yaxis/nouser 0,100,50,8,,,,1; ppl plot/over",
    );
    const [first, , second] = chart.marks("line");
    assert.equal(second.top + second.y, first.top + first.y);
    assert.ok(chart.texts.includes("100"));
  });

  it("works out symbols with PPL SET", async () => {
    const source = "define symbol s = abcdefgh; ppl set a $LENGTH( s ); ppl set b $EXTRACT(3,4,s); ppl set c 'a' - 2.5";
    assert.deepEqual(await symbolsAfter(source, "a", "b", "c"), ["8", "cdef", "5.500000"]);
  });

  it("notes a cosmetic command once, and refuses what it cannot do", async () => {
    const ferret = await sessionAfter("ppl dfltfnt tr; ppl dfltfnt sr");
    assert.equal(ferret.notes.match(/has no effect/g)?.length, 1);
    assert.match(await ferret.error("ppl linfit 1"), /not supported: PPL LINFIT/);
    assert.match(await ferret.error("ppl foo"), /Command not recognized: PPLUS FOO/);
    assert.match(await ferret.error("ppl plot"), /SET_UP/);
  });
});

describe("FRAME", () => {
  it("writes PNG, SVG, PDF and Vega-Lite in a script, and a PNG for a GIF", async () => {
    const files = ["a.png/xpixels=500", "a.svg", "a.pdf", "a.json", "b.gif/transparent"];
    const ferret = await sessionAfter(
      `shade/title="Mine" i[i=1:3]*j[j=1:3]\n${files.map((file) => `frame/file=${file}`).join("\n")}`,
    );
    const read = (name: string) => readFileSync(join(ferret.folder, name));
    assert.equal(decode(read("a.png")).width, 500);
    assert.match(read("a.svg").toString(), /^<svg.*>Mine</s);
    assert.match(read("a.pdf").toString("latin1"), /^%PDF.*Arimo/s);
    assertValid(JSON.parse(read("a.json").toString()));
    assert.equal(decode(read("b.png")).data[3], 0);
  });

  it("gives a window of so many pixels just that size", async () => {
    const ferret = await sessionAfter("set window/xpixels=900/ypixels=600; shade i[i=1:3]*j[j=1:3]; frame/file=a.png");
    const { width, height } = decode(readFileSync(join(ferret.folder, "a.png")));
    assert.deepEqual([width, height], [900, 600]);
  });

  it("saves the finished figure in mode METAFILE, and nothing otherwise", async () => {
    assert.deepEqual(readdirSync((await sessionAfter("plot {1,2}")).folder), []);
    assert.deepEqual(readdirSync((await sessionAfter("set mode metafile:m.svg; plot {1,2}")).folder), ["m.svg"]);
  });

  it("says what is wrong when it cannot", async () => {
    const ferret = new TestSession();
    assert.match(await ferret.error("frame/file=a.png"), /no graphical output/);
    assert.match(await ferret.error("plot {1,2}; frame/file=a.xyz"), /XYZ.*PNG, SVG, PDF, PS, EPS and JSON/s);
    assert.match(await ferret.error('frame/file="nowhere/a.png"'), /unable to write nowhere\/a.png: no such file/);
  });
});
