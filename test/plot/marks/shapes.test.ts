import assert from "node:assert/strict";
import { BLUE, type Chart, chartOf, GREEN, RED, symbolsAfter, WHITE } from "../chart.js";
import { assertClose, TestSession } from "../../support/ferret.js";

const RGB = "/palette=rgb/levels=(0,3,1)";

/** Each arrow's direction on the page, in degrees anticlockwise from the right. */
function directions(chart: Chart) {
  return chart
    .marks("symbol")
    .filter(({ datum }) => "angle" in datum && !("shape" in datum))
    .map(({ angle }) => -(angle as number) + 0);
}

describe("VECTOR", () => {
  const FIELD = "let one = 1 + 0*i[i=1:3]*j[j=1:3]\n";

  it("thins and scales vectors as Ferret does", async () => {
    const chosen = (command: string) => symbolsAfter(command, "PPL_VECLEN", "PPL_VEC_XSKIP", "PPL_VEC_YSKIP");
    assert.deepEqual(await chosen("use coads_climatology; vector/l=1 uwnd, vwnd"), ["  8.33", "5", "3"]);
    assert.deepEqual(await chosen("vector/i=1:300/j=1:200 i/j, j/i"), ["  22.8", "8", "7"]);
  });

  it("draws a vector of the size of /LENGTH half an inch long, with a key", async () => {
    const chart = await chartOf(`${FIELD}let/units="m/s" u = 3*one; vector/length=5 u, 4*one`);
    const [head] = chart.marks("symbol");
    assertClose([head.x - chart.view.scale("x")(1), chart.view.scale("y")(1) - head.y], [0.3 * 80.3, 0.4 * 80.3], 0.2);
    assert.ok(chart.texts.includes("5 m/s"));
  });

  it("points arrows along the stretched axes with /ASPECT", async () => {
    const chart = await chartOf(`${FIELD}vector/aspect/hlimits=0:8/vlimits=0:60 one, 10*one`);
    assert.deepEqual(new Set(directions(chart)), new Set([45]));
  });

  it("turns components with the rows of a curvilinear grid", async () => {
    const chart = await chartOf(`${FIELD}vector one, 0*one, -1*j[j=1:3]*one, i[i=1:3]*one`);
    assert.deepEqual(new Set(directions(chart)), new Set([90]));
  });

  it("follows a rotation in circles with /FLOWLINE", async () => {
    const { lines } = await chartOf(
      "let xx = x[x=-5:5:0.5] + 0*y[y=-5:5:0.5]; let yy = y[y=-5:5:0.5] + 0*xx\nflowline/aspect -1*yy, xx",
    );
    assert.ok(lines.length > 10);
    for (const { points } of lines) {
      const radii = points.map(([x, y]) => Math.hypot(x, y));
      assertClose(
        radii,
        radii.map(() => radii[0]),
        0.02,
      );
    }
  });
});

describe("POLYGON", () => {
  it("fills polygons that a missing vertex separates", async () => {
    const chart = await chartOf(`polygon${RGB} {0,2,1,,3,5,4}, {0,0,2,,0,0,2}, {0.5,2.5}`);
    assert.deepEqual(
      [1, 2.5, 4].map((x) => chart.colourAt(x, 1)),
      [RED, WHITE, BLUE],
    );
  });

  it("takes a table of vertices, and drops a missing polygon with its value", async () => {
    const chart = await chartOf(
      `polygon${RGB} ysequence({0,2,1}) + {0,,3}, ysequence({0,0,2}) + {0,0,0}, {0.5,2.5,1.5}`,
    );
    assert.deepEqual(
      [1, 4].map((x) => chart.colourAt(x, 1)),
      [RED, GREEN],
    );
  });

  it("only outlines with /LINE, and lets later polygons cover earlier ones", async () => {
    const outlined = await chartOf(`polygon/line/hlimits=-1:3 {0,2,1}, {0,0,2}, {0.5}`);
    assert.equal(outlined.colourAt(1, 1), WHITE);
    const stacked = await chartOf(`polygon${RGB} {0,2,1,,0,2,1,,0,2,1}, {0,0,2,,0,0,2,,0,0,2}, {0.5,2.5,0.5}`);
    assert.equal(stacked.colourAt(1, 1), RED);
  });

  it("paints many polygons as one picture, in the same places", async () => {
    const chart = await chartOf(`let n = i[i=1:10000] - 1
      polygon${RGB} mod(n,100) + ysequence({0,1,1,0}), int(n/100) + ysequence({0,0,1,1}), mod(n,3) + 0.5`);
    assert.equal(chart.marks("image").length, 1);
    assert.deepEqual(
      [10.5, 11.5, 12.5].map((x) => chart.colourAt(x, 3.5)),
      [GREEN, BLUE, RED],
    );
  });

  it("draws outside the axes after PPL WINDOW OFF", async () => {
    const { lines } = await chartOf(
      "plot/vs {0,1}, {0,1}; ppl window off; polygon/over/nolabels {1.1,1.2,1.2}, {0,0,0.1}",
    );
    assert.deepEqual(lines[0].points.toSorted(), [
      [1.1, 0],
      [1.2, 0],
      [1.2, 0.1],
    ]);
  });

  it("leaves a hole where one ring of a polygon lies in another", async () => {
    const chart = await chartOf(
      `polygon${RGB} ysequence({0,6,6,0,,2,4,4,2}) + {0,10}, ysequence({0,0,6,6,,2,2,4,4}) + {0,0}, {0.5,2.5}`,
    );
    assert.deepEqual(
      [1, 3, 5, 11, 13].map((x) => chart.colourAt(x, 3)),
      [RED, WHITE, RED, BLUE, WHITE],
    );
  });

  it("crosses the date line the short way, but leaves a wide box wide", async () => {
    const map = "use etopo60; shade/x=0:360/palette=white rose; polygon/over/palette=rgb";
    const crossing = await chartOf(`${map} {140,160,-160,-140}, {0,40,38,0}`);
    assert.deepEqual(
      [90, 170, 190, 270].map((x) => crossing.colourAt(x, 20)),
      [WHITE, RED, RED, WHITE],
    );
    const box = await chartOf(`${map} {100,300,300,100}, {0,0,40,40}`);
    assert.deepEqual(
      [50, 200].map((x) => box.colourAt(x, 20)),
      [WHITE, RED],
    );
  });

  it("refuses a count of values that is not the count of polygons", async () => {
    assert.match(
      await new TestSession().error("polygon {0,2,1}, {0,0,2}, {1,2}"),
      /no. of values \(2\) doesnt match no. of polygons \(1\)/,
    );
  });
});

describe("WIRE", () => {
  it("draws a facet for each square, the farthest first", async () => {
    const { lines } = await chartOf("wire/viewpoint=2,-20,30/zlimits=0,30 0*i[i=1:3] + j[j=1:4]");
    const heights = lines.filter(({ fill }) => fill).map(({ points }) => Math.min(...points.map(([, y]) => y)));
    assert.equal(heights.length, 6);
    assert.ok(heights[0] > heights[2] && heights[2] > heights[4]);
  });
});
