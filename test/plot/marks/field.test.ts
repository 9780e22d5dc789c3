import assert from "node:assert/strict";
import { BLUE, chartOf, GREEN, Notebook, RED, symbolsAfter, WHITE } from "../chart.js";
import { assertClose, TestSession } from "../../support/ferret.js";

const RGB = "/palette=rgb/levels=(0,3,1)";
const RAMP = "let v = i[i=1:3] - 0.5 + 0*j[j=1:2]\n";

describe("SHADE and FILL", () => {
  it("labels a map with its title, units, time, data set and degrees", async () => {
    const chart = await chartOf("use coads_climatology; fill/l=1 sst; go land");
    for (const text of ["SEA SURFACE TEMPERATURE (Deg C)", "Time: 16-JAN 06:00", "Data set: coads_climatology"])
      assert.ok(chart.texts.includes(text), text);
    assert.deepEqual(chart.labels("x"), ["60°E", "120°E", "180°", "120°W", "60°W", "0°"]);
    assert.deepEqual(chart.labels("y"), ["60°S", "30°S", "0°", "30°N", "60°N"]);
    assert.deepEqual(chart.overlaps, []);
    assert.equal(chart.colourAt(90, 45), WHITE);
  });

  it("gives the position and value of a cell in its tooltip", async () => {
    const chart = await chartOf("use coads_climatology; shade/l=1 sst");
    const tip = chart.tooltips.find((each) => each.Longitude === "179°E" && each.Latitude === "1°S");
    assert.deepEqual(tip, {
      title: "SEA SURFACE TEMPERATURE",
      Longitude: "179°E",
      Latitude: "1°S",
      Value: "28.2022 Deg C",
    });
    assert.equal(chart.tooltips.length, 16200 - 6694);
  });

  it("shades to the true edges of irregular cells, with depth downward", async () => {
    const chart = await chartOf(`define axis/z/depth/edges/units=m zax = {0,10,90,100}
      shade${RGB} k[gz=zax] - 0.5 + 0*i[i=1:2]`);
    assert.deepEqual(
      [1, 9, 11, 89, 91].map((z) => chart.colourAt(1, z)),
      [RED, RED, GREEN, GREEN, BLUE],
    );
    assert.equal(chart.view.scale("y")(0), 0);
  });

  it("fills between points, and leaves values beyond the levels blank", async () => {
    const chart = await chartOf("fill/palette=rgb/levels=(1.2,2.7,0.5) i[i=1:3] + 0*j[j=1:2]");
    const colours = [1.18, 1.22, 1.68, 1.72, 2.22, 2.68, 2.72].map((x) => chart.colourAt(x, 1.5));
    assert.deepEqual(colours, [WHITE, RED, RED, GREEN, BLUE, BLUE, WHITE]);
  });

  it("colours values beyond the levels when their ends are open", async () => {
    const chart = await chartOf(`${RAMP}shade/palette=rgb/levels=(-inf)(1)(2)(inf) v`);
    assert.deepEqual(
      [1, 2, 3].map((x) => chart.colourAt(x, 1)),
      [RED, GREEN, BLUE],
    );
  });

  it("puts time across, except against X, and exchanges the axes for /TRANSPOSE", async () => {
    const axesOf = (command: string) => symbolsAfter(`use coads_climatology; ${command}`, "AX_HORIZ", "AX_VERT");
    assert.deepEqual(await axesOf("shade/x=180 sst"), ["T", "Y"]);
    assert.deepEqual(await axesOf("shade/y=0 sst"), ["X", "T"]);
    const chart = await chartOf(`${RAMP}shade/transpose${RGB} v`);
    assert.deepEqual(
      [1, 2, 3].map((y) => chart.colourAt(1, y)),
      [RED, GREEN, BLUE],
    );
  });

  it("ends SHADE at the cells' limits, and FILL and /TRIM at the points", async () => {
    const limits = (verb: string) =>
      symbolsAfter(`use coads_climatology; ${verb}/l=1/x=160.5e:140w sst`, "XAXIS_MIN", "XAXIS_MAX");
    assert.deepEqual(await limits("shade"), ["160.500000", "220.000000"]);
    assert.deepEqual(await limits("fill"), ["161.000000", "219.000000"]);
    assert.deepEqual(await limits("shade/trim"), ["161.000000", "219.000000"]);
  });

  it("shows a climatology of part of the year only as far as it has cells", async () => {
    const limits = await symbolsAfter(
      `define axis/edges/t/units=days/t0=1-jan-0001/modulo=365.25 spring = {31,59,90,120}
      shade/t=1-jan-0001:1-jan-0002 t[gt=spring]*i[i=1:2]`,
      "YAXIS_MIN",
      "YAXIS_MAX",
    );
    assert.deepEqual(limits, ["31.0000000", "120.000000"]);
  });

  it("overlays a field whose longitudes are a turn away, in a later cell", async () => {
    const notebook = new Notebook();
    await notebook.chart("use etopo60; shade/x=-180:0/palette=white rose");
    const chart = await notebook.chart(`shade/over/x=200:220/y=0:20${RGB} 0*rose + 1.5`);
    assert.deepEqual(
      [-150, -130].map((x) => chart.colourAt(x, 10)),
      [GREEN, WHITE],
    );
  });

  it("says so when there is no valid value, one, or a constant one", async () => {
    const said = async (expression: string) => (await chartOf(`${RAMP}shade ${expression}`)).texts;
    assert.ok((await said("v/0")).includes("No valid data"));
    assert.ok((await said("0*v + 3")).includes("Constant value: 3"));
    assert.ok((await said("if v gt 2 and j[j=1:2] eq 1 then v")).includes("One valid value: 2.5"));
  });

  it("keeps a lone valid cell of a field that is too fine to show whole", async () => {
    const chart = await chartOf(`shade${RGB} if abs(i[i=1:9000] - 4321) lt 1 and j[j=1:2] eq 1 then 1.5`);
    const near = Array.from({ length: 21 }, (_, n) => chart.colourAt(4311 + n, 1));
    assert.ok(near.includes(GREEN));
  });

  it("names the directions of a result that is not a plane", async () => {
    const report = await new TestSession().error("use coads_climatology; shade sst");
    assert.match(report, /must be a 2D region.*SST varies along X, Y, T/s);
  });
});

describe("CONTOUR", () => {
  it("draws a level where it lies, with a label in a gap", async () => {
    const chart = await chartOf("contour/levels=(5) (x[x=-10:10:0.1]^2 + y[y=-10:10:0.1]^2)^0.5");
    const radii = chart.lines.flatMap(({ points }) => points.map(([x, y]) => Math.hypot(x, y)));
    assert.ok(radii.length > 100);
    assertClose(
      radii,
      radii.map(() => 5),
      0.01,
    );
    const [label] = chart.marks("text").filter(({ text, datum }) => text === "5" && Math.abs(datum.x as number) < 6);
    assertClose([Math.hypot(label.datum.x as number, label.datum.y as number)], [5], 0.05);
    assert.ok(chart.lines.length > 1);
  });

  it("dashes negative levels and darkens zero, unless told otherwise", async () => {
    const looks = async (levels: string) => {
      const { lines } = await chartOf(`contour/levels="(-1,1,1,-3)${levels}" x[x=-2:2:1] + 0*j[j=1:2]`);
      return lines.map(({ points, dashed, width }) => [points[0][0], dashed, (width as number) > 1.5]);
    };
    assert.deepEqual(await looks(""), [
      [-1, true, false],
      [0, false, true],
      [1, false, false],
    ]);
    assert.deepEqual(await looks("LINE(-1) DEL(0) DARK(1)"), [
      [-1, false, false],
      [1, false, true],
    ]);
  });
});

describe("fields with coordinates of their own", () => {
  const GRID = "let col = i[i=1:3] + 0*j[j=1:3]; let row = j[j=1:3] + 0*i[i=1:3]\n";

  it("shades sheared cells around their points", async () => {
    const chart = await chartOf(`${GRID}shade${RGB} col - 0.5, col + row, row`);
    assert.deepEqual(
      [3, 4, 5, 5.8].map((x) => chart.colourAt(x, 2)),
      [RED, GREEN, BLUE, WHITE],
    );
  });

  it("takes coordinates that are one larger as the cells' corners", async () => {
    const chart = await chartOf(
      `shade${RGB} i[i=1:3] - 0.5 + 0*j[j=1:2], {0,1,9,10} + 0*j[j=1:3], j[j=1:3] + 0*{0,1,9,10}`,
    );
    assert.deepEqual(
      [0.9, 1.1, 8.9, 9.1].map((x) => chart.colourAt(x, 2)),
      [RED, GREEN, GREEN, BLUE],
    );
  });

  for (const verb of ["shade", "fill"]) {
    it(`leaves no streak where longitudes jump, with ${verb}`, async () => {
      const chart = await chartOf(`let row = j[j=1:3] + 0*i[i=1:4]
        let/units=degrees_east lon = {160,175,-170,-155} + 0*row
        ${verb}/hlimits=-180:180${RGB} 0*row + 1.5, lon, row`);
      assert.deepEqual(
        [-178, -160, -100, 0, 100, 170, 178].map((x) => chart.colourAt(x, 2)),
        [GREEN, GREEN, WHITE, WHITE, WHITE, GREEN, GREEN],
      );
    });
  }

  it("draws a variable on the coordinates that its file names", async () => {
    const chart = await chartOf(`${GRID}let/units=degrees_east lon = 100 + 10*col + row
      let/units=degrees_north lat = 10*row
      let v = col - 0.5
      define attribute/output v.coordinates = "lon lat"
      save/file=curved.nc v, lon, lat
      cancel variable/all; use curved.nc
      shade${RGB} v`);
    assert.deepEqual(
      [113, 122, 131].map((x) => chart.colourAt(x, 20)),
      [RED, GREEN, BLUE],
    );
  });

  it("refuses coordinates of another size", async () => {
    assert.match(await new TestSession().error(`${GRID}shade col, col[i=1:2], row`), /3 by 3, and COL is 2 by 3/i);
  });
});
