import assert from "node:assert/strict";
import { BLUE, chartOf, GREEN, RED, WHITE } from "../plot/chart.js";
import { assertClose, sessionAfter, TestSession } from "../support/ferret.js";
import { INCH_AXES, lastLayer, piecesOf, stateOf } from "./drawn.js";

const MARK = "GO polymark POLYGON/OVERLAY/PALETTE=rgb/LEVELS=(0,3,1)";
const POINTS = "LET a = {2,4,6}; LET b = {1,3,5}; LET v = {0.5,1.5,2.5}\n";

function areaOf(x: number[], y: number[]) {
  return Math.abs(x.reduce((sum, _, i) => sum + x[i] * y[(i + 1) % x.length] - y[i] * x[(i + 1) % x.length], 0)) / 2;
}

describe("GO polymark", () => {
  it("puts a mark of its value's colour at each point, 0.16 inch wide at scale 1", async () => {
    const chart = await chartOf(`${INCH_AXES}${POINTS}${MARK} a b v square 5`);
    assert.deepEqual([chart.colourAt(2, 1), chart.colourAt(4, 3), chart.colourAt(6, 5)], [RED, GREEN, BLUE]);
    assert.deepEqual([chart.colourAt(4.37, 3.37), chart.colourAt(4.43, 3.2)], [GREEN, WHITE]);
  });

  it("keeps a shape upright and its size on reversed and logarithmic axes", async () => {
    const axes = "PLOT/VS/NOLABELS/HLOG/HLIMITS=1:1e8/VLIMITS=6:0 {1}, {0}\n";
    const chart = await chartOf(`${axes}${MARK} 1e4 3 0.5 triangle 10`);
    assert.deepEqual([chart.colourAt(10 ** 4.6, 3.7), chart.colourAt(10 ** 4.6, 2.3)], [RED, WHITE]);
  });

  it("gives each mark its own size from a list", async () => {
    const ferret = await sessionAfter(`${INCH_AXES}${POINTS}GO polymark POLYGON/OVERLAY a b v square a`);
    const [, second] = piecesOf(lastLayer(ferret, "polygons"));
    assertClose(second.flat(), [3.68, 2.68, 4.32, 2.68, 4.32, 3.32, 3.68, 3.32], 1e-6);
  });

  it("keeps the shape and size of marks too many to send one by one", async () => {
    const many = "LET n = I[I=1:200000]; LET a = 2 + 2*MOD(n,3); LET b = 3 + 0*n; LET v = MOD(n,3) + 0.5\n";
    const chart = await chartOf(`${INCH_AXES}${many}${MARK} a b v diamond 10`);
    assert.deepEqual([chart.colourAt(2.7, 3.05), chart.colourAt(4.3, 3.3), chart.colourAt(6, 3.7)], [RED, GREEN, BLUE]);
    assert.equal(chart.colourAt(4.55, 3.55), WHITE);
    assert.ok(JSON.stringify(chart.output.spec).length < 2e6);
  });

  it("uses the user's own outline, whole under any region, and skips missing points", async () => {
    const outline = "LET xpolyshape = {0,10,10,0}; LET ypolyshape = {0,0,5,5}; SET REGION/I=1:2\n";
    const chart = await chartOf(`${INCH_AXES}${POINTS}${outline}LET v = {,1.5,2.5}; ${MARK} a b v`);
    assert.deepEqual([chart.colourAt(4.1, 3.4), chart.colourAt(3.8, 2.8)], [GREEN, WHITE]);
    assert.deepEqual([chart.colourAt(2.3, 1.2), chart.colourAt(6.3, 5.2)], [WHITE, BLUE]);
  });

  it("names what is wrong", async () => {
    const ferret = await sessionAfter(`${INCH_AXES}${POINTS}LET w = {1,2}`);
    assert.match(await ferret.error("GO polymark POLYGON/OVERLAY a"), /usage: GO polymark/);
    assert.match(await ferret.error("GO polymark POLYGON/OVERLAY a b v blob"), /It was: blob.*triangle, delta/s);
    assert.match(await ferret.error("GO polymark POLYGON/OVERLAY a b w"), /no\. of values \(2\)/);
    assert.match(await ferret.error("GO polymark POLYGON/OVERLAY a b v star 1e6"), /within 10 inches/);
  });
});

describe("GO polyshape", () => {
  const ferret = new TestSession();
  const outlineOf = async (shape: string) => {
    await ferret.run(`GO polyshape ${shape}`);
    return ["xpolyshape", "ypolyshape"].map((name) => ferret.values(name) as number[]);
  };

  it("has 31 shapes, all different and all about their point", async () => {
    const help = await ferret.lines("GO/HELP polyshape");
    const shapes = help.flatMap((line) => /(?:Shapes|Slimmer|Letters): (.*)/.exec(line)?.[1].split(" ") ?? []);
    const seen = new Set<string>();
    for (const shape of shapes) {
      const [x, y] = await outlineOf(shape);
      assert.ok(areaOf(x, y) > 0.4, shape);
      for (const values of [x, y]) assert.ok(Math.min(...values) < -0.25 && Math.max(...values) > 0.25, shape);
      seen.add(String(x.map((_, i) => `${Math.round(100 * x[i])} ${Math.round(100 * y[i])}`).sort()));
    }
    assert.equal(seen.size, 31);
  });

  it("makes regular polygons, whatever the default grid", async () => {
    await ferret.run("DEFINE AXIS/X=1:3:1 few; DEFINE GRID/X=few small; SET GRID small");
    for (const [shape, n] of Object.entries({ diamond: 4, hexagon: 6, circle: 32 })) {
      const [x, y] = await outlineOf(shape);
      assertClose([areaOf(x, y)], [(n / 2) * 0.64 * Math.sin((2 * Math.PI) / n)], 1e-6);
    }
  });

  it("points each triangle its own way", async () => {
    const tips = { triangle: [0, 0.8], delta: [0, -0.8], ltriangle: [-0.8, 0], rtriangle: [0.8, 0] };
    for (const [shape, tip] of Object.entries(tips))
      assertClose(
        (await outlineOf(shape)).map((values) => values[2]),
        tip,
      );
  });
});

describe("GO polytube", () => {
  it("gives each point a piece from midpoint to midpoint, half an inch wide at scale 1", async () => {
    const chart = await chartOf(
      `${INCH_AXES}${POINTS}GO polytube POLYGON/OVERLAY/PALETTE=rgb/LEVELS=(0,3,1) a 3+0*a v 2`,
    );
    assert.deepEqual(
      [1.9, 2.9, 3.1, 4.9, 5.1, 6.1].map((x) => chart.colourAt(x, 3.45)),
      [WHITE, RED, GREEN, GREEN, BLUE, WHITE],
    );
    assert.equal(chart.colourAt(4.2, 3.55), WHITE);
  });

  it("is square to the track on the page when the axes have different scales", async () => {
    const axes = "PLOT/VS/NOLABELS/HLIMITS=0:8/VLIMITS=0:600 {0}, {0}\n";
    const ferret = await sessionAfter(`${axes}${POINTS}GO polytube POLYGON/OVERLAY a 100*b v`);
    const step = 0.25 / Math.SQRT2;
    const corners = [3 - step, 2 + step, 5 - step, 4 + step, 5 + step, 4 - step, 3 + step, 2 - step];
    assertClose(
      piecesOf(lastLayer(ferret, "polygons"))[1].flatMap(([x, y]) => [x, y / 100]),
      corners,
    );
  });

  it("thins a very long track to an unbroken band with the right values", async () => {
    const ferret = await sessionAfter(
      `${INCH_AXES}LET a = 1 + I[I=1:200000]/40000; GO polytube POLYGON/OVERLAY a 3+0*a 2*a`,
    );
    const layer = lastLayer(ferret, "polygons");
    const pieces = piecesOf(layer);
    assert.ok(pieces.length > 10000 && pieces.length <= 20000, `${pieces.length} pieces`);
    assertClose([pieces[0][0][0], pieces[pieces.length - 1][1][0]], [1, 6], 1e-3);
    assertClose([pieces[5000][1][0]], [pieces[5001][0][0]]);
    assertClose([layer.colouring?.values[5000]], [pieces[5000][0][0] + pieces[5000][1][0]]);
  });

  it("crosses the date line, stops at a gap, and waits at a station", async () => {
    const track = "LET a = {176,178,178,178,-178,-176,,-170,-168}; LET b = {0,0,0,0,0,0,,0,0}\n";
    const map = 'GO basemap x=160:200 y=-15:15 " " " " hollow\n';
    const ferret = await sessionAfter(`${map}${track}GO polytube POLYGON/OVERLAY a b b`);
    const pieces = piecesOf(lastLayer(ferret, "polygons"));
    const ends = [176, 177, 177, 178, 178, 178, 178, 180, 180, 183, 183, 184, 190, 191, 191, 192];
    assertClose(
      pieces.flatMap((piece) => [piece[0][0], piece[1][0]]),
      ends,
    );
    for (const piece of pieces) assertClose([piece[0][1], piece[3][1]], [1.25, -1.25]);
  });
});

describe("GO trackplot", () => {
  it("sets values off to the left by units to the inch, from the baseline", async () => {
    const ferret = await sessionAfter(`${INCH_AXES}${POINTS}GO trackplot PLOT/VS/OVERLAY/LINE a 3+0*a v 2 1.5`);
    assertClose(lastLayer(ferret, "series").y, [2.5, 3, 3.5]);
    await ferret.run("GO trackplot PLOT/VS/OVERLAY/LINE 4+0*a b v 0.5");
    assertClose(lastLayer(ferret, "series").x, [3, 1, -1]);
  });

  it("chooses a scale, and tells it", async () => {
    const ferret = await sessionAfter(`${INCH_AXES}${POINTS}GO trackplot PLOT/VS/OVERLAY/LINE a 3+0*a v`);
    const inches = lastLayer(ferret, "series").y[2] - 3;
    assertClose([inches], [0.6], 0.02);
    assertClose([Number(ferret.workspace.symbols.get("TRACKPLOTSCALE"))], [2.5 / inches], 1e-6);
    await ferret.run("GO trackplot PLOT/VS/OVERLAY/LINE a 3+0*a 0*v");
    assertClose(lastLayer(ferret, "series").y, [3, 3, 3]);
  });

  it("follows the region along a time axis, and leaves the session as it was", async () => {
    const track = "DEFINE AXIS/T=1:7:1 days; LET a = t[gt=days]; LET b = 3 + 0*a; SET REGION/L=2:4\n";
    const ferret = await sessionAfter(INCH_AXES + track);
    const before = await stateOf(ferret);
    await ferret.run("GO polytube POLYGON/OVERLAY a b a; GO trackplot PLOT/VS/OVERLAY/LINE a b a 4");
    assertClose(piecesOf(lastLayer(ferret, "series")).flat(2), [2, 3.5, 3, 3.75, 4, 4]);
    assert.deepEqual(await stateOf(ferret), before);
  });

  it("needs a plot and a track", async () => {
    const ferret = await sessionAfter(POINTS);
    assert.match(await ferret.error("GO trackplot PLOT/VS/OVERLAY a b v"), /no plot to draw on/);
    assert.match(
      await ferret.error(`${INCH_AXES}GO trackplot PLOT/VS/OVERLAY a YSEQUENCE(b) v`),
      /a track is two lists/,
    );
  });
});
