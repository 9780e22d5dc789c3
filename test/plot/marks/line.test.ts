import assert from "node:assert/strict";
import { BLUE, chartOf, GREEN, RED, symbolsAfter } from "../chart.js";
import { assertClose, TestSession } from "../../support/ferret.js";

describe("PLOT", () => {
  it("joins the points, with a gap at a missing one", async () => {
    const { lines } = await chartOf("plot {1,4,,2,3}");
    assert.deepEqual(
      lines.map(({ points }) => points),
      [
        [
          [1, 1],
          [2, 4],
        ],
        [
          [4, 2],
          [5, 3],
        ],
      ],
    );
  });

  it("gives several variables their own colours, a legend and their shared units", async () => {
    const chart = await chartOf("use coads_climatology; plot/x=180/y=0 sst, airt");
    assert.equal(new Set(chart.lines.map(({ stroke }) => stroke)).size, 2);
    for (const text of ["SST", "AIRT", "Deg C"]) assert.ok(chart.texts.includes(text), text);
    assert.deepEqual(chart.labels("x"), "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" "));
    assert.deepEqual(chart.tooltips[0], { title: "SST", Time: "16 Jan 06:00", Value: "28.2022 Deg C" });
  });

  it("tells lines apart by where they lie", async () => {
    const names = await symbolsAfter("use coads_climatology; plot/x=180 sst[y=0], sst[y=10]", "LAB6", "LAB7");
    assert.deepEqual(names, ["SST[Y=1S]", "SST[Y=9N]"]);
  });

  it("draws a profile downward", async () => {
    const chart = await chartOf("use levitus_climatology; plot/x=180/y=0/vlimits=0:1000 temp");
    assert.deepEqual(
      chart.lines[0].points.slice(0, 3).map(([, depth]) => depth),
      [0, 10, 20],
    );
    assert.deepEqual([0, 1000].map(chart.view.scale("y")), [0, chart.view.height()]);
  });

  it("chooses the ends of axes as Ferret does", async () => {
    const limits = (command: string) => symbolsAfter(command, "XAXIS_MIN", "XAXIS_MAX", "YAXIS_MIN", "YAXIS_MAX");
    assert.deepEqual(await limits("use coads_climatology; plot/x=180/y=0 sst, airt"), [
      "0.00000000",
      "8784.00000",
      "27.20000",
      "29.00000",
    ]);
    assert.deepEqual(await limits("plot/vs {0,10}, {0,10}"), ["-0.100000000", "10.1000000", "0.000000", "11.00000"]);
    assert.deepEqual((await limits("plot {5,5}")).slice(2), ["4.50000000", "5.50000000"]);
    assert.deepEqual(await limits("plot/i=1:100/hlog/vlog i^2"), [
      "0.00000000",
      "2.00000000",
      "0.00000000",
      "4.00000000",
    ]);
  });

  it("marks the points of /VS, and joins them only with /LINE", async () => {
    const scatter = await chartOf("plot/vs {3,1,2}, {5,6,4}");
    assert.deepEqual(
      scatter.marks("symbol").map(({ datum }) => [datum.x, datum.y]),
      [
        [3, 5],
        [1, 6],
        [2, 4],
      ],
    );
    assert.deepEqual(scatter.lines, []);
    const track = await chartOf("plot/vs/line/transpose/color=(0,0,100)/thick=3/dash {3,1,2}, {5,6,4}");
    const [{ points, stroke, dashed, width }] = track.lines;
    assert.deepEqual(
      [points, stroke, dashed],
      [
        [
          [5, 3],
          [6, 1],
          [4, 2],
        ],
        BLUE,
        true,
      ],
    );
    assert.ok((width as number) >= 3);
  });

  it("marks every nth point, in a named symbol with an outline", async () => {
    const symbols = (
      await chartOf("plot/symbol=boxfill/skipsym=2/color=(100,0,0)/highlight=(0,0,100) {1,2,3,4,5}")
    ).marks("symbol");
    assert.deepEqual(
      symbols.map(({ datum, fill, stroke }) => [datum.x, fill, stroke]),
      [1, 3, 5].map((x) => [x, RED, BLUE]),
    );
  });

  it("draws steps across cells", async () => {
    const points = async (step: string) =>
      (await chartOf(`plot/step${step} {1,2}`)).lines.map((line) => line.points.flat());
    assert.deepEqual(await points(""), [
      [0.5, 1, 1.5, 1],
      [1.5, 2, 2.5, 2],
    ]);
    assert.deepEqual(await points("=connected"), [[0.5, 1, 1.5, 1, 1.5, 2, 2.5, 2]]);
  });

  it("draws a line for each position with /ALONG", async () => {
    const chart = await chartOf("plot/along=y 10*i[i=1:3] + j[j=1:2]");
    assert.deepEqual(
      chart.lines.map(({ points }) => points.map(([, y]) => y)),
      [
        [11, 12],
        [21, 22],
        [31, 32],
      ],
    );
    assert.ok(chart.texts.includes("X=2"));
  });

  it("changes a ribbon's colour where its value crosses a level, or halfway with /FAST", async () => {
    const pieces = async (fast: string) => {
      const { lines } = await chartOf(`ribbon/vs/line${fast}/palette=rgb/levels=(0,3,1) {0,10}, {0,1}, {0.5,2.5}`);
      return lines.map(({ stroke, points }) => [stroke, ...points.map(([x]) => x)]);
    };
    assert.deepEqual(await pieces(""), [
      [RED, 0, 2.5],
      [GREEN, 2.5, 7.5],
      [BLUE, 7.5, 10],
    ]);
    assert.deepEqual(await pieces("/fast"), [
      [RED, 0, 5],
      [BLUE, 5, 10],
    ]);
  });

  it("breaks a ribbon after each marked point", async () => {
    const { lines } = await chartOf("ribbon/vs/line/gaploc {1,2,3,4}, {1,2,3,4}, {1,1,1,1}, {0,1,0,0}");
    assert.deepEqual(
      lines.map(({ points }) => points.map(([x]) => x)),
      [
        [1, 2],
        [3, 4],
      ],
    );
  });

  it("carries a track across the date line, onto a map in other longitudes", async () => {
    const { lines } = await chartOf(
      "use etopo60; shade/x=100:300 rose; plot/vs/over/line {170,179,-179,-170}, {0,1,2,3}",
    );
    assert.deepEqual(
      lines.map(({ points }) => points.map(([x]) => x)),
      [[170, 179, 181, 190]],
    );
  });

  it("shows points on both sides of the date line as one region, with no caption for their count", async () => {
    const chart = await chartOf("let/units=degrees_east lon = {150,175,-175,-130}; plot/vs lon, {1,2,3,4}");
    const inView = chart.marks("symbol").filter(({ x }) => x >= 0 && x <= chart.view.width());
    assert.deepEqual(
      inView.map(({ datum }) => datum.x),
      [150, 175, 185, 230],
    );
    assert.ok(!chart.texts.some((text) => text.startsWith("X:")));
  });

  it("names lines by the titles that the user gave them", async () => {
    const { texts } = await chartOf('let/title="North" n = {1,2}; let/title="South" s = {2,1}; plot n, s');
    assert.ok(texts.includes("North") && texts.includes("South"));
  });

  it("labels the right side when /AXES leaves out the left", async () => {
    const chart = await chartOf("plot/axes=0,0,0,1/vlimits=0:2:1 {1,2}");
    assert.deepEqual([chart.labels("x"), chart.labels("y")], [[], ["0", "1", "2"]]);
  });

  it("overlays times that count in other units from another origin", async () => {
    const { lines } = await chartOf(`define axis/t=0:10:1/units=days/t0=1-jan-2000 daily
      define axis/t=0:24:12/units=hours/t0=3-jan-2000 hourly
      plot l[gt=daily]; plot/over l[gt=hourly]`);
    assertClose(
      lines[1].points.map(([t]) => t),
      [2, 2.5, 3],
    );
  });

  it("lays a line along the vertical axis when the plot beneath has its direction there", async () => {
    const { lines } = await chartOf("shade i[i=1:9]*j[j=1:3]; plot/over 2*j[j=1:3]");
    assert.deepEqual(lines[0].points, [
      [2, 1],
      [4, 2],
      [6, 3],
    ]);
  });

  it("reverses an axis for a negative step, and spaces a log axis by ratio", async () => {
    const chart = await chartOf("plot/hlimits=0:4:-2/vlog/vlimits=1:100 {1,10,100}");
    assert.deepEqual(chart.labels("x"), ["0", "2", "4"]);
    assertClose([chart.view.scale("x")(4), chart.view.scale("y")(10)], [0, chart.view.height() / 2]);
  });

  for (const [command, message] of Object.entries({
    "plot i[i=1:2]*j[j=1:2]": /not a line - its a 2D region/,
    "plot i[i=1:2], j[j=1:2]": /differing axes/,
    "plot/vs {1,2}, {1,2,3}": /unequal line lengths.*Expression 2 has 3 points/s,
    "plot/vs {1,2}": /vs what/,
    'plot {"a","b"}': /illegal data type/,
    "plot/vlog {-1,2}": /Limits for log axis negative or too small: -1 : 2/,
    "plot/color=pink {1,2}": /color=pink.*Colors are/s,
    "plot/symbol=99 {1,2}": /symbol=99/,
    "plot/hlimits=3 {1,2}": /lo:hi/,
    "plot/hlimits=3:3 {1,2}": /an axis from 3 to 3/,
    "ribbon {1,2}": /takes 2 expressions/,
  }))
    it(`refuses ${command}`, async () => assert.match(await new TestSession().error(command), message));
});
