// What the qualifiers of the plotting commands do. The numbers in symbols are PyFerret's.
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { inflateSync } from "node:zlib";
import { decode } from "fast-png";
import type { Layer } from "../../../src/plot/layers.js";
import { chartOf, Notebook, symbolsAfter } from "../../plot/chart.js";
import { TestSession } from "../../support/ferret.js";

async function endsAfter(source: string) {
  return (await symbolsAfter(source, "XAXIS_MIN", "XAXIS_MAX", "YAXIS_MIN", "YAXIS_MAX")).map(Number);
}

async function panelAfter(source: string) {
  const ferret = new TestSession();
  await ferret.run(source);
  return ferret.workspace.plots.window.figure.panels[0];
}

async function layerAfter<Kind extends Layer["kind"]>(kind: Kind, source: string) {
  const layer = (await panelAfter(source)).layers.find((each) => each.kind === kind);
  return layer as Extract<Layer, { kind: Kind }>;
}

describe("the axes of a plot", () => {
  const DAYS = "define axis/t=0:800:1/units=days/t0=1-jan-1990 days";

  it("take /XLIMITS for the first direction and /YLIMITS for the other, whichever way they lie", async () => {
    const limits = "/xlimits=0:7/ylimits=0:20";
    for (const upright of ["plot/i=1:5# i", "shade/i=1:5/j=1:9# i+j", "plot/k=1:5/transpose# k"])
      assert.deepEqual(await endsAfter(upright.replace("#", limits)), [0, 7, 0, 20], upright);
    const turned = [
      "plot/k=1:5# k",
      "plot/i=1:5/transpose# i",
      "shade/j=1:5/l=1:9# j+l",
      "vector/i=1:5/j=1:9/transpose# i+j, i-j",
      "shade/i=1:5/j=1:9/transpose# i+j, i+j, i-j",
      "polygon/transpose# {1,2,1}, {3,4,5}, 3",
    ];
    for (const source of turned) assert.deepEqual(await endsAfter(source.replace("#", limits)), [0, 20, 0, 7], source);
  });

  it("take dates for limits when they are not labelled with dates", async () => {
    const source = `${DAYS}; cancel mode calendar; plot/hlimits=1-feb-1990:1-jan-1991 t[gt=days]`;
    assert.deepEqual((await endsAfter(source)).slice(0, 2), [31, 365]);
  });

  it("leave out the void of a modulo axis that covers part of the globe", async () => {
    const axis = "define axis/x=137:144:1/units=degrees_east lon; let a = x[gx=lon] + y[y=1:3]";
    assert.deepEqual((await endsAfter(`${axis}; shade/x=130:200 a`)).slice(0, 2), [136.5, 144.5]);
    assert.deepEqual((await endsAfter(`${axis}; fill/x=130:200 a`)).slice(0, 2), [137, 144]);
  });

  it("go a hundredth beyond latitudes that are plotted against longitudes", async () => {
    const points = "let/units=degrees_east lon = {250,300,333}; let/units=degrees_north lat = {0,10,60}";
    assert.deepEqual(await endsAfter(`${points}; plot/vs lon, lat`), [249.17, 333.83, -0.6, 60.6]);
  });

  it("end on whole months in a climatology", async () => {
    const axis = "define axis/t=0:364:1/units=days/t0=1-jan-0001/modulo year";
    assert.deepEqual((await endsAfter(`${axis}; plot/l=10:50 l[gt=year]`)).slice(0, 2), [0, 59]);
  });

  it("give the year a label's number when they count days", async () => {
    const after = (range: string) => symbolsAfter(`${DAYS}; plot/l=${range} l[gt=days]`, "LABNUM_YEAR", "LAB4");
    assert.deepEqual(await after("10:50"), ["4", "YEAR : 1990"]);
    assert.deepEqual(await after("10:500"), [undefined, undefined]);
  });

  it("leave no title from the plot before in LABY", async () => {
    assert.deepEqual(await symbolsAfter("shade/i=1:3/j=1:3 i+j; plot/i=1:3 i", "LABY"), [""]);
    const mixed = "let/units=m a = i; let/units=s b = i; shade/i=1:3/j=1:3 i+j; plot/i=1:3 a, b";
    assert.deepEqual(await symbolsAfter(mixed, "LABY"), [undefined]);
  });

  it("have minutes with /DEGMINSEC, and a space with /HALFSPACE", async () => {
    const source = "define axis/x=10:11:0.25/units=degrees_east lon; plot/degminsec/halfspace/hlim=10:11:0.5 x[gx=lon]";
    assert.ok((await chartOf(source)).labels("x").some((label) => /^10°\s?30['′]\sE$/.test(label)));
  });

  it("have grid lines with /GRATICULE, /HGRATICULE and /VGRATICULE", async () => {
    const pens = async (qualifier: string) => {
      const { horizontal, vertical } = await panelAfter(`plot/i=1:3/${qualifier} i`);
      return [horizontal.graticule, vertical.graticule].map((pen) => pen && Boolean(pen.dashes));
    };
    assert.deepEqual(await pens("graticule=(dash,color=red)"), [true, true]);
    assert.deepEqual(await pens("hgraticule"), [false, undefined]);
    assert.deepEqual(await pens("vgraticule=dash"), [undefined, true]);
  });
});

describe("the qualifiers of lines", () => {
  it("drop the legend with /NOKEY, and keep the axes in place with /NOYADJUST", async () => {
    assert.deepEqual((await panelAfter("plot/nokey/i=1:3 i, 2*i")).legend, []);
    assert.deepEqual(await symbolsAfter("plot/noyadjust/i=1:3 i, 2*i, 3*i", "PPL$YORG"), ["1.40000"]);
  });

  it("name lines in symbols as Ferret does, while the legend has their units", async () => {
    const source = "let/units=m a = i; let/units=s b = i; plot/i=1:3 a, b";
    assert.deepEqual(await symbolsAfter(source, "LAB4", "LABKEY"), ["A", "B"]);
    assert.deepEqual(
      (await panelAfter(source)).legend.map(({ text }) => text),
      ["A (m)", "B (s)"],
    );
    assert.deepEqual(await symbolsAfter("let f = i+j; plot/along=x/i=1:3/j=1:2 f", "LABKEY"), ["F[Y=2]"]);
  });

  it("give a pen its /OPACITY, and no dashes where /DASH has no gaps", async () => {
    const { pen } = await layerAfter("series", "plot/i=1:3/opacity=40/dash=(0.1,0,0.1,0) i");
    assert.deepEqual([pen?.colour[3], pen?.dashes], [0.4 * 255, undefined]);
  });

  it("take their usual values when /SIZE and /SKIPSYM have none", async () => {
    const { marker, markerInterval } = await layerAfter("series", "plot/i=1:3/symbol/size/skipsym i");
    assert.deepEqual([marker?.size, markerInterval], [0.08, 1]);
  });

  it("leave a gap in a ribbon with /MISSING=blank", async () => {
    const missing = async (qualifier: string) =>
      (await layerAfter("series", `ribbon${qualifier} {1,2,3}, {1,,3}`)).colouring?.missing;
    assert.equal(await missing("/missing=blank"), undefined);
    assert.deepEqual(await missing("/missing=black"), [0, 0, 0, 255]);
  });

  it("get a note if they need a ribbon and there is none, as /PATTERN does", async () => {
    const ferret = new TestSession();
    await ferret.run("plot/i=1:3/palette=rainbow i; shade/i=1:3/j=1:3/pattern=solid i+j");
    assert.match(ferret.notes, /PALETTE has no effect without \/RIBBON.*PATTERN has no effect/s);
  });
});

describe("the qualifiers of fields", () => {
  const FIELD = "/i=1:9/j=1:9 i+j";

  it("style contours with /PEN, /SIGDIG and /SPACING", async () => {
    const { levels, labelSpacing } = await layerAfter("contours", `contour/pen=8/sigdig=3/spacing=2/lev=(5)${FIELD}`);
    const [{ pen, decimals }] = levels;
    assert.deepEqual([decimals, labelSpacing], [3, 2]);
    // Pen 8 is red, and twice as thick as pen 2.
    const [thin] = (await layerAfter("contours", `contour/color=red/lev=(5)${FIELD}`)).levels;
    assert.deepEqual(pen, { ...thin.pen, thickness: 2 * thin.pen.thickness });
  });

  it("show a key beside /LINE only with /KEY", async () => {
    assert.equal((await panelAfter(`contour/fill/line${FIELD}`)).keys.length, 0);
    const [key] = (await panelAfter(`contour/fill/line/key=cont,horiz${FIELD}`)).keys;
    assert.deepEqual([key.continuous, key.horizontal], [true, true]);
  });

  it("take 500 levels, whose colours still run the length of the palette", async () => {
    const notebook = new Notebook();
    notebook.write("two.spk", "0 100 0 0\n100 0 0 100\n");
    const chart = await notebook.chart("shade/palette=two/levels=(0,499,1)/i=1:499/j=1:2 i - 0.5 + 0*j");
    assert.deepEqual([chart.colourAt(10, 1).slice(1, 2), chart.colourAt(490, 1).slice(5, 6)], ["f", "f"]);
    assert.match(notebook.notes, /neighbours share a colour/);
  });

  it("find the last corners of cells when a region cuts both alike", async () => {
    const axes =
      "define axis/x=1:5:1 xc; define axis/x=0.5:5.5:1 xe; define axis/y=1:2:1 yc; define axis/y=0.5:2.5:1 ye";
    const fields = "let a = x[gx=xc] + y[gy=yc]; let ex = x[gx=xe] + 0*y[gy=ye]; let ey = 0*x[gx=xe] + y[gy=ye]";
    assert.deepEqual(await endsAfter(`${axes}; ${fields}; shade/i=2:4 a, ex, ey`), [1.5, 4.5, 0.5, 2.5]);
  });

  it("take coordinates at the cells' middles along one side and at their edges along the other", async () => {
    const axes = "define axis/x=1:3:1 xc; define axis/y=1:2:1 yc; define axis/y=0.5:2.5:1 ye";
    const source = `${axes}; shade x[gx=xc] + y[gy=yc], x[gx=xc], (y[gy=ye] - 0.5)^2 + x[gx=xc]`;
    const { mesh } = await layerAfter("field", source);
    const corners = mesh.kind === "curvilinear" ? mesh.corners : undefined;
    const across = [0.5, 1.5, 2.5, 3.5];
    assert.deepEqual(Array.from(corners?.x ?? []), [...across, ...across, ...across]);
    assert.deepEqual(
      Array.from(corners?.y ?? []),
      [0, 1, 4].flatMap((edge) => across.map((x) => edge + x)),
    );
  });

  it("thin vectors with /XSKIP and /YSKIP, and flow lines with /DENSITY", async () => {
    assert.equal((await layerAfter("arrows", `vector/xskip=3/yskip=5${FIELD}, i-j`)).x.length, 3 * 2);
    const points = async (density: number) =>
      (await layerAfter("series", `vector/flowline/density=${density}${FIELD}, 1+0*i*j`)).x.length;
    assert.ok((await points(10)) > (await points(2)));
  });

  it("give /ASPECT a label's number, and a note to /DENSITY with no flow lines", async () => {
    const ferret = new TestSession();
    await ferret.run(`vector/aspect/density=3${FIELD}, i-j`);
    assert.equal(ferret.workspace.symbols.get("LABNUM_ASPECT"), "4");
    assert.match(ferret.notes, /DENSITY has no effect without/);
  });

  it("flatten a surface with /ZSCALE", async () => {
    const drawn = async (scale: number) => JSON.stringify((await panelAfter(`wire/zscale=${scale}${FIELD}`)).layers);
    assert.notEqual(await drawn(0.1), await drawn(1));
  });

  it("find polygons along /COORD_AX", async () => {
    const table = "{1,2,1,0} + ysequence({0,5,10}), {0,1,2,1} + ysequence({0,1,0})";
    const count = async (axis: string) =>
      (await layerAfter("polygons", `polygon/coord_ax=${axis} ${table}`)).colouring?.values.length;
    assert.deepEqual([await count("x"), await count("y")], [3, 4]);
  });

  it("draw one outline at each point with /XMARK and /YMARK", async () => {
    const { x, marker } = await layerAfter("series", "polygon/xmark={-.1,.1,0}/ymark={0,0,.2} {1,2}, {3,4}, {5,6}");
    assert.deepEqual([x.length, marker?.size, marker?.vertices?.length], [2, 0.4, 3]);
  });
});

describe("the qualifiers of text", () => {
  it("place and turn an annotation", async () => {
    const first = "annotate/normalized/xpos=.5/ypos=1/halign=0/angle=30 a";
    const { annotations } = await panelAfter(`plot/i=1:3 i; ${first}; annotate/user/xpos=2/ypos=3 b`);
    assert.deepEqual(
      annotations.map(({ units, x, horizontalAlignment, angle }) => [units, x, horizontalAlignment, angle]),
      [
        ["fraction", 0.5, 0, 30],
        ["data", 2, -1, 0],
      ],
    );
  });

  it("set and cancel /FONT, /BOLD and /ISIZ", async () => {
    const titleAfter = async (source: string) =>
      (await chartOf(`${source}; plot/title=Hello/i=1:3 i`)).items.find(({ text }) => String(text) === "Hello");
    const styled = "set text/font=Courier/bold/isiz=4 title";
    const [set, cancelled] = [await titleAfter(styled), await titleAfter(`${styled}; cancel text/font/isiz title`)];
    assert.match(String(set?.font), /Courier/);
    assert.doesNotMatch(String(cancelled?.font), /Courier/);
    assert.ok(Number(set?.fontSize) > Number(cancelled?.fontSize));
    assert.equal(cancelled?.fontWeight, "bold");
  });
});

describe("the qualifiers of the page", () => {
  it("shape it, and set the viewport's symbols", async () => {
    const ferret = new TestSession();
    await ferret.run("plot/i=1:3 i; set window/xinches=6/yinches=3/textprom=2/opacity=0/clear");
    const { page, panels } = ferret.workspace.plots.window.figure;
    assert.deepEqual([(page.height / page.width).toFixed(3), page.prominence, page.background?.[3]], ["0.500", 2, 0]);
    assert.deepEqual([panels, ferret.workspace.symbols.get("VP_XHI")], [[], "1.000"]);
  });

  it("place a viewport by /XLIMITS and /YLIMITS, or by /ORIGIN and /CLIP", async () => {
    for (const place of ["xlimits=.2,.6/ylimits=.3,.9", "origin=.2,.3/clip=.6,.9"]) {
      const corners = await symbolsAfter(`define view/${place} v; set view v`, "VP_XLO", "VP_XHI", "VP_YLO", "VP_YHI");
      assert.deepEqual(corners.map(Number), [0.2, 0.6, 0.3, 0.9]);
    }
  });

  it("pass over a viewport that does not exist, with a note, and take wildcards", async () => {
    const ferret = new TestSession();
    const lines = await ferret.lines("set view ul; cancel view all; show view u*");
    assert.deepEqual(
      lines.map((line) => line.split(" ")[0]),
      ["name", "UPPER", "UL", "UR", "current"],
    );
    assert.match(lines[4], /is UL/);
    assert.match(ferret.notes, /No viewport is named ALL/);
  });
});

describe("a saved figure", () => {
  async function folderAfter(source: string) {
    const ferret = new TestSession();
    await ferret.run(source);
    return ferret.folder;
  }

  it("is a PDF if it is named as a metafile", async () => {
    const folder = await folderAfter("set mode metafile a.plt; plot/i=1:3 i; frame/file=b.plt");
    assert.deepEqual(readdirSync(folder), ["a.pdf", "b.pdf"]);
    assert.equal(readFileSync(join(folder, "a.pdf"), "latin1").slice(0, 5), "%PDF-");
  });

  it("is PostScript of the size asked for, with a colour for each pixel", async () => {
    const folder = await folderAfter("plot/i=1:3 i; frame/format=eps/xinches=2/xpixels=500/file=a");
    const text = readFileSync(join(folder, "a"), "latin1");
    assert.match(text, /^%!PS-Adobe-3.0 EPSF-3.0\n%%BoundingBox: 0 0 144 /);
    const [, width, height, digits] = /\{ (\d+) (\d+) 8 .*exec\n([^>]*)>/s.exec(text) ?? [];
    const colours = inflateSync(Buffer.from(digits.replaceAll("\n", ""), "hex"));
    assert.deepEqual([colours.length, colours[0]], [3 * Number(width) * Number(height), 255]);
  });

  it("is a PNG of /YINCHES at 96 pixels each, and has the lines of /ANNOTATE", async () => {
    const folder = await folderAfter(
      'plot/i=1:3 i; frame/yinches=2/file=a.png; let lines = {"First","Second"}; frame/annotate=lines/file=b.svg',
    );
    assert.ok(Math.abs(decode(readFileSync(join(folder, "a.png"))).height - 192) <= 1);
    const svg = readFileSync(join(folder, "b.svg"), "utf8");
    assert.ok(svg.includes(">First<") && svg.includes(">Second<"));
  });
});
